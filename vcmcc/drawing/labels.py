"""Finds a clear spot for each edge's label and each caption, among vertices that stay where they are."""

import numpy as np

from vcmcc.drawing.clutter import DISC, Sketch
from vcmcc.drawing.geometry import Points, Reals, ring

_FEW_EDGES = 60
_SLIDES = np.array([0, -1, 1, -2, 2, -3, 3, -4, 4, -5, 5]) * 0.062
_AROUND = np.concatenate(
    [[0], 18 * ring(6, 0.5), 38 * ring(8), 62 * ring(10, 0.5), 95 * ring(10), 135 * ring(10)]
)
_BESIDE = np.concatenate([66 * ring(12), 92 * ring(12, 0.5), 130 * ring(12)])
_SIDEWAYS = np.array([side * step for step in (26, 46, 70, 104) for side in (1j, -1j)])
_SIDES = ring(8, -2)


def with_labels(sketch: Sketch, vertices: Points, *, bend: bool = True) -> Points:
    """A whole drawing. With `bend`, a pair's line may take a detour around what is in its way."""
    homes = [vertices[list(members)].mean() for members in sketch.edges]
    drawing = np.concatenate([vertices, homes, vertices[sketch.captioned] - 36j])
    if len(sketch.edges) > _FEW_EDGES:
        settle(sketch, drawing, bend=False)
        return drawing
    for sweep in range(5):
        before = drawing.copy()
        settle(sketch, drawing, bend=bend and sweep > 1)
        if (sweep > 1 or not sketch.contacts(drawing)) and np.array_equal(before, drawing):
            break
    return drawing


def settle(sketch: Sketch, drawing: Points, *, bend: bool, crossing: float = 0.7) -> None:
    """Move each label in turn to the best of its spots."""
    seen = set()
    for mark in range(sketch.count, len(drawing)):
        if mark < sketch.first_caption:
            members = sketch.edges[mark - sketch.count]
            spots, cost = _for_hub(drawing[list(members)], bend=bend, repeated=members in seen)
            seen.add(members)
        else:
            reach = (DISC + 12 + sketch.half_stroke[mark]) * _SIDES.real + (DISC + 12) * 1j * _SIDES.imag
            spots, cost = (
                drawing[sketch.captioned[mark - sketch.first_caption]] + reach,
                np.abs(_SIDES.real) / 2,
            )
        if len(sketch.edges) > _FEW_EDGES:
            spots, cost = spots[:15], cost[:15]
        # A label outside the frame makes the whole drawing smaller.
        cost = cost + np.maximum(np.abs(spots.real) - sketch.frame.real / 2 - 8, 0) / 40
        cost += np.maximum(np.abs(spots.imag) - sketch.frame.imag / 2 - 10, 0) / 14
        drawings = np.tile(drawing, (len(spots), 1))
        drawings[:, mark] = spots
        cost += sketch.cost(drawings, np.array([mark]), crossing * (len(sketch.edges) <= _FEW_EDGES))
        drawing[mark] = spots[np.argmin(np.round(cost, 4))]


def _for_hub(members: Points, *, bend: bool, repeated: bool) -> tuple[Points, Reals]:
    """Spots for a hub, each with the cost of straying there."""
    home, span = members.mean(), members[-1] - members[0]
    if len(members) == 2 and abs(span) > 2 * DISC:
        straight, cost = home + _SLIDES * span, 3 * np.abs(_SLIDES)
        if not (bend or repeated):
            return straight, cost
        bent = (straight[[0, 5, 6], None] + _SIDEWAYS * span / abs(span)).ravel()
        if repeated:
            return bent, np.abs(bent - home) / 60
        return np.append(straight, bent), np.append(cost, 5 + np.abs(bent - home) / 40)
    if np.abs(members - home).max() > 2 * DISC:
        return home + _AROUND, np.abs(_AROUND) / 45
    return home + _BESIDE, np.abs(_BESIDE) / 45
