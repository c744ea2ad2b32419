"""Finds a clear spot for each edge's label, its hub.

The work is done in the pixels of a nominal screen that the vertices are scaled to fill. Each edge in
turn tries a few spots around its natural one and takes the one that is least in the way.
"""

import math
from collections.abc import Sequence

import numpy as np

from vcmcc.drawing.geometry import Members, Points, Reals, intrusion, middle, ring, segment_gap, size

_SCREEN = (600.0, 290.0)
_FULL_SIZE_MARKS = 22
"""With more vertices and edges than this, discs and labels shrink."""
_FEW_EDGES = 120
_FEW_MEMBERS = 8

# At full size: a disc's radius, and the gaps at which two labels, or a label and a disc, just clear.
_DISC = 26.0
_LABEL_TO_LABEL = (58.0, 50.0)
_LABEL_TO_DISC = (56.0, 52.0)
_LABEL_TO_SPOKE = 26.0

_SLIDES = np.array([0.5, 0.43, 0.57, 0.36, 0.64, 0.29, 0.71, 0.22, 0.78])
_AROUND = np.concatenate([[0], 18 * ring(6, 0.5), 38 * ring(8), 62 * ring(10, 0.5), 95 * ring(8)])
_FAR_AROUND = np.concatenate([85 * ring(12), 120 * ring(12, 0.5), 165 * ring(16), 220 * ring(16, 0.5)])
_SIDEWAYS = np.array([side * step for step in (32, 56, 84, 112, 168) for side in (1j, -1j)])


def place_labels(spots: Sequence[complex], edges: Sequence[Members]) -> list[complex]:
    """The hub of each edge, in the coordinates of `spots`."""
    points = np.array(spots, dtype=np.complex128)
    centre, (width, height) = middle(points), size(points)
    pixel = max(width / _SCREEN[0], height / _SCREEN[1])
    if pixel < 1e-300:
        pixel = 0.01
    pixel /= max(1, math.sqrt((len(spots) + len(edges)) / _FULL_SIZE_MARKS))
    # Rounded, so that the unit and the origin do not decide between equally good spots.
    board = _Board(np.round((points - centre) / pixel, 4), edges)
    for _ in range(2 if len(edges) <= _FEW_EDGES else 1):
        for edge in board.order:
            board.settle(edge)
    return [
        sum(spots[v] for v in members) / len(members) + complex(shift) * pixel
        for members, shift in zip(edges, board.hubs - board.homes, strict=True)
    ]


class _Board:
    """The vertices, and the hubs as they stand. A hub is in nobody's way until it has settled."""

    def __init__(self, points: Points, edges: Sequence[Members]) -> None:
        self.points, self.edges = points, edges
        self.half_width, self.half_height = (side / 2 for side in size(points))
        self.owners = np.array([j for j, members in enumerate(edges) for _ in members])
        self.tips = points[[v for members in edges for v in members]]
        self.homes: Points = np.array([points[list(members)].mean() for members in edges])
        self.hubs = self.homes.copy()
        self.settled = np.zeros(len(edges), dtype=bool)
        first: dict[Members, int] = {}
        self.repeated = [first.setdefault(members, j) != j for j, members in enumerate(edges)]
        # Those with the least freedom choose first: short lines, long lines, hyperedges, then the rest.
        self.order = sorted(range(len(edges)), key=self._freedom)

    def _freedom(self, edge: int) -> tuple[bool, bool, int, float]:
        members = self.edges[edge]
        reach = abs(self.points[members[0]] - self.homes[edge])
        return len(members) == 1, self.repeated[edge], len(members), round(float(reach), 2)

    def settle(self, edge: int) -> None:
        """Move one hub to the best of its candidate spots."""
        self.settled[edge] = False
        members = self.points[list(self.edges[edge])]
        strangers = np.delete(self.points, self.edges[edge])
        spots, cost = self._candidates(edge, members, strangers)
        others = self.hubs[self.settled]
        cost += 12 * _overlap(spots, self.points, _LABEL_TO_DISC) + 10 * _overlap(
            spots, others, _LABEL_TO_LABEL
        )
        if len(members) <= _FEW_MEMBERS:
            cost += 8 * _grazing(strangers, spots, members, _DISC + 8)
        if len(self.edges) <= _FEW_EDGES and len(self.tips) <= 4 * _FEW_EDGES:
            foreign = self.owners != edge
            gaps = segment_gap(spots[:, None], self.hubs[self.owners[foreign]], self.tips[foreign])
            cost += 2 * intrusion(gaps, _LABEL_TO_SPOKE).sum(axis=1)
            cost += 2 * _grazing(others, spots, members, _LABEL_TO_SPOKE)
        self.hubs[edge] = spots[np.argmin(np.round(cost, 4))]
        self.settled[edge] = True

    def _candidates(self, edge: int, members: Points, strangers: Points) -> tuple[Points, Reals]:
        """Spots for a hub, each with the cost of straying there."""
        home = self.homes[edge]
        span = members[-1] - members[0]
        if len(members) == 2 and abs(span) > 2 * _DISC:
            spots = home + (_SLIDES - 0.5) * span
            cost = 2 * np.abs(_SLIDES - 0.5)
            if self.repeated[edge] or (segment_gap(strangers, members[:1], members[1:]) < _DISC).any():
                bent = (spots[[0, 3, 4], None] + _SIDEWAYS * span / abs(span)).ravel()
                spots, cost = np.append(spots, bent), np.append(cost, 1 + np.abs(bent - home) / 80)
            return spots, cost
        if np.abs(members - home).max() > 2 * _DISC:
            shifts = np.append(_AROUND, _FAR_AROUND[12:40]) if self.repeated[edge] else _AROUND
            return home + shifts, np.abs(shifts) / 50
        # A label beside its vertex keeps off the cost caption, and adds width rather than height.
        spots = home + _FAR_AROUND
        outside = np.maximum(np.abs(spots.imag) - self.half_height, 0)
        outside += np.maximum(np.abs(spots.real) - self.half_width, 0) / 3
        return spots, np.abs(_FAR_AROUND) / 40 + outside / 100 + 0.8 * (np.abs(_FAR_AROUND.real) < 60)


def _overlap(spots: Points, others: Points, clear: tuple[float, float]) -> Reals:
    """How deep a box at each spot reaches into the boxes at the other points, in all."""
    across = np.abs(spots.real[:, None] - others.real) / clear[0]
    upward = np.abs(spots.imag[:, None] - others.imag) / clear[1]
    return np.asarray(intrusion(np.maximum(across, upward), 1).sum(axis=1))


def _grazing(obstacles: Points, spots: Points, members: Points, wanted: float) -> Reals:
    """How much the spokes from each spot to the members run through the obstacles."""
    gaps = segment_gap(obstacles, spots[:, None, None], members[:, None])
    return np.asarray(intrusion(gaps.min(axis=1), wanted).sum(axis=1))
