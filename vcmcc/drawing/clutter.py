"""Scores how cluttered a drawing is, with neighbours meant to be about 2 apart and hubs at centroids."""

from collections.abc import Sequence

import numpy as np

from vcmcc.drawing.geometry import Members, Points, Reals, crosses, intrusion, segment_gap

_VERTEX_GAP = 1.9
_LINE_GAP = 0.7
_HUB_GAP = 0.8
_MOST_SPOKES = 800


class Sketch:
    """The lines of some edges: one for a pair, and a spoke per member for a larger edge.

    Past a few hundred lines no placement is tidy, so only the smallest edges are scored.
    """

    def __init__(self, count: int, edges: Sequence[Members]) -> None:
        ranked = sorted({members for members in edges if len(members) > 1}, key=lambda e: (len(e), e))
        totals = np.cumsum([len(members) for members in ranked])
        kept = ranked[: int(np.searchsorted(totals, _MOST_SPOKES, side="right"))]
        self.holds = np.zeros((len(kept), count), dtype=bool)
        for j, members in enumerate(kept):
            self.holds[j, list(members)] = True
        self.sizes = self.holds.sum(axis=1)
        lines = [(j, v, e[1]) for j, e in enumerate(kept) for v in (e[:1] if len(e) == 2 else e)]
        self.owners, self.tips, self.partners = np.array(lines, dtype=int).reshape(-1, 3).T

    def _lines(self, points: Points) -> tuple[Points, Points, Points]:
        hubs = (self.holds * points).sum(axis=1) / self.sizes
        ends = np.where(self.sizes[self.owners] == 2, points[self.partners], hubs[self.owners])
        return hubs, points[self.tips], ends

    def clutter(self, points: Points) -> float:
        """Crossings, crowded vertices and hubs, and lines through vertices, weighted and summed."""
        hubs, starts, ends = self._lines(points)
        crossings = crosses(starts[:, None], ends[:, None], starts, ends).sum() / 2
        grazing = intrusion(segment_gap(points, starts[:, None], ends[:, None]), _LINE_GAP)
        struck = intrusion(segment_gap(hubs, starts[:, None], ends[:, None]), _LINE_GAP / 2)
        struck[np.arange(len(self.owners)), self.owners] = 0
        return float(
            crossings
            + struck.sum()
            + 4 * (grazing[~self.holds[self.owners]] ** 2).sum()
            + 12 * np.triu(_crowding(points[:, None], points, _VERTEX_GAP), 1).sum()
            + 2 * np.triu(_crowding(hubs[:, None], hubs, _HUB_GAP), 1).sum()
            + 4 * _crowding(hubs[:, None], points, _HUB_GAP).sum()
        )

    def clutter_at(self, points: Points, vertex: int, spots: Points) -> Reals:
        """The clutter that involves one vertex, were it at each of these spots instead."""
        hubs, starts, ends = self._lines(points)
        own = self.holds[:, vertex]
        foreign = ~own[self.owners]
        starts, ends = starts[foreign], ends[foreign]
        others = np.delete(points, vertex)
        here = spots[:, None]
        own_hubs = hubs[own] + (here - points[vertex]) / self.sizes[own]
        own_ends = np.where(self.sizes[own] == 2, 2 * own_hubs - here, own_hubs)[:, :, None]
        grazing = intrusion(segment_gap(points, here[:, None], own_ends), _LINE_GAP) * ~self.holds[own]
        cost = 12 * _crowding(here, others, _VERTEX_GAP).sum(axis=1)
        cost += 4 * (intrusion(segment_gap(here, starts, ends), _LINE_GAP) ** 2).sum(axis=1)
        cost += 4 * (grazing**2).sum(axis=(1, 2))
        cost += 4 * _crowding(own_hubs[:, :, None], others, _HUB_GAP).sum(axis=(1, 2))
        cost += 0.04 * (np.abs(own_ends[:, :, 0] - here) ** 2).sum(axis=1)
        if len(self.owners) <= 200:
            cost += 0.6 * crosses(here[:, None], own_ends, starts, ends).sum(axis=(1, 2))
            struck = intrusion(segment_gap(own_hubs[:, :, None], starts, ends), _LINE_GAP / 2)
            cost += 0.6 * struck.sum(axis=(1, 2))
            cost += 2 * _crowding(own_hubs[:, :, None], hubs[~own], _HUB_GAP).sum(axis=(1, 2))
        else:
            # In a thicket of lines, keeping the discs apart is what still helps.
            cost += len(self.owners) / 4 * _crowding(here, others, _VERTEX_GAP).sum(axis=1)
        return np.asarray(cost)


def _crowding(points: Points, others: Points, wanted: float) -> Reals:
    return intrusion(np.abs(points - others), wanted) ** 2
