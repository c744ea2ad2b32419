"""Places for vertices that join a drawing whose other vertices stay put."""

import math
from collections.abc import Sequence

import numpy as np

from vcmcc.drawing.geometry import Members, Points, intrusion, middle, nearest, ring, segment_gap, size

SPACING = 2.0
"""How far apart neighbours are, in the coordinates of an instance."""
_ASPECT = 2.0
_FARTHEST = 1e12


def fill_in(known: Sequence[complex | None], edges: Sequence[Members]) -> list[complex]:
    """Keep the known places, at least one, and find a free spot for each other vertex, in their unit."""
    spots = {v: spot for v, spot in enumerate(known) if spot is not None}
    distinct = np.unique(np.array(list(spots.values())))
    unit = max(float(np.median(nearest(distinct))) / SPACING, 1e-290) if len(distinct) > 1 else 1.0
    origin = middle(distinct)
    scaled = {v: (spot - origin) / unit for v, spot in spots.items()}
    neighbours = np.zeros((len(known), len(known)), dtype=bool)
    for members in set(edges):
        neighbours[np.ix_(members, members)] = True
    bounds = (-_FARTHEST * (1 + 1j) - origin) / unit, (_FARTHEST * (1 + 1j) - origin) / unit
    while len(scaled) < len(known):
        links = neighbours[:, list(scaled)].sum(axis=1)
        vertex = max((v for v in range(len(known)) if v not in scaled), key=lambda v: links[v])
        ends = ([scaled[v] for v in members if v in scaled] for members in edges)
        lines = [(end, sum(own) / len(own)) for own in ends if 1 < len(own) < 9 for end in own]
        others = np.array(list(scaled.values()))
        near = others[neighbours[vertex, list(scaled)]]
        scaled[vertex] = _free_spot(others, near, np.array(lines, dtype=np.complex128).reshape(-1, 2), bounds)
        spots[vertex] = rounded(origin + scaled[vertex] * unit, max(2, 1 - math.floor(math.log10(unit))))
    return [spots[v] for v in range(len(known))]


def grid(known: Sequence[complex | None]) -> list[complex]:
    """Keep the known places and put the other vertices in rows below them, in linear time."""
    placed = [spot for spot in known if spot is not None] or [0j]
    corner = complex(min(spot.real for spot in placed), min(spot.imag for spot in placed) - SPACING)
    columns = math.ceil(math.sqrt(len(known) * _ASPECT))
    free = (corner + SPACING * complex(j % columns, -(j // columns)) for j in range(len(known)))
    return [rounded(next(free), 2) if spot is None else spot for spot in known]


def rounded(point: complex, places: int) -> complex:
    """A point as an instance keeps it."""
    x, y = (
        min(max(round(float(value), places), -_FARTHEST), _FARTHEST) for value in (point.real, point.imag)
    )
    return complex(x + 0.0, y + 0.0)


def _free_spot(others: Points, near: Points, lines: Points, bounds: tuple[complex, complex]) -> complex:
    """A spot close to the neighbours, off the lines, with a clear way to each, and in a landscape shape."""
    centre, (width, height) = middle(others), size(others)
    anchor = near.mean() if len(near) else centre
    rings = [radius * ring(12 * min(radius, 4)) for radius in range(1, 3 + math.isqrt(4 * len(others) + 4))]
    spots = np.concatenate([[anchor], anchor + np.concatenate(rings), others + SPACING, others - SPACING])
    low, high = bounds
    spots = np.clip(spots.real, low.real, high.real) + 1j * np.clip(spots.imag, low.imag, high.imag)
    room = np.abs(spots[:, None] - others).min(axis=1)
    spots = spots[room >= min(0.9 * SPACING, room.max())]
    outside = np.maximum(np.abs(spots.real - centre.real) - width / 2, 0) / _ASPECT**2
    outside += np.maximum(np.abs(spots.imag - centre.imag) - height / 2, 0)
    cost = 0.3 * np.abs(spots - anchor) + 0.4 * outside
    best = np.argsort(np.round(cost, 6), kind="stable")[:32]
    spots, cost = spots[best], cost[best]
    cost += 4 * intrusion(segment_gap(spots[:, None], lines[:, 0], lines[:, 1]), 0.7).sum(axis=1)
    cost += 4 * intrusion(segment_gap(others, spots[:, None, None], near[:8, None]), 0.7).sum(axis=(1, 2))
    return complex(spots[np.argmin(np.round(cost, 6))])
