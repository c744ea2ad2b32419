"""Lays out vertices: stress majorization from several seeded starts, tidied by a clutter score."""

import math
from collections.abc import Sequence

import numpy as np

from vcmcc.drawing.clutter import Sketch
from vcmcc.drawing.geometry import Members, Points, Reals, middle, nearest, ring, size

_ASPECT = 16 / 9
_SPACING = 2.0
_FARTHEST = 1e12


def arrange(count: int, edges: Sequence[Members]) -> list[complex]:
    """Places for `count` vertices, rounded to two decimals, with the lower left corner at the origin."""
    distances = _distances(count, edges)
    parts = sorted({tuple(np.flatnonzero(np.isfinite(row)).tolist()) for row in distances})
    parts.sort(key=len, reverse=True)
    shapes = []
    for part in parts:
        index = {v: j for j, v in enumerate(part)}
        own = [tuple(index[v] for v in members) for members in edges if members[0] in index]
        shapes.append(_arrange_part(distances[np.ix_(part, part)], own, share=len(part) / count))
    points = np.zeros(count, dtype=np.complex128)
    for part, shape in zip(parts, _pack(shapes), strict=True):
        points[list(part)] = shape
    return [_rounded(point, 2) for point in _cornered(points)]


def fill_in(known: Sequence[complex | None], edges: Sequence[Members]) -> list[complex]:
    """Keep the known places, at least one, and find a free spot for each other vertex, in their unit."""
    spots = {v: spot for v, spot in enumerate(known) if spot is not None}
    distinct = np.unique(np.array(list(spots.values())))
    unit = max(float(np.median(nearest(distinct))) / _SPACING, 1e-290) if len(distinct) > 1 else 1.0
    origin = middle(distinct)
    scaled = {v: (spot - origin) / unit for v, spot in spots.items()}
    neighbours = _distances(len(known), edges, paths=False) < np.inf
    bounds = (-_FARTHEST * (1 + 1j) - origin) / unit, (_FARTHEST * (1 + 1j) - origin) / unit
    while len(scaled) < len(known):
        links = neighbours[:, list(scaled)].sum(axis=1)
        vertex = max((v for v in range(len(known)) if v not in scaled), key=lambda v: links[v])
        index = {v: j for j, v in enumerate([*scaled, vertex])}
        points = np.array([*scaled.values(), 0j])
        near = [spot for v, spot in scaled.items() if neighbours[vertex, v]]
        sketch = Sketch(len(index), [tuple(sorted(index[v] for v in e if v in index)) for e in edges])
        scaled[vertex] = _free_spot(sketch, points, sum(near) / len(near) if near else None, bounds)
        spots[vertex] = _rounded(origin + scaled[vertex] * unit, max(2, 1 - math.floor(math.log10(unit))))
    return [spots[v] for v in range(len(known))]


def grid(known: Sequence[complex | None]) -> list[complex]:
    """Keep the known places and put the other vertices in rows below them, in linear time."""
    placed = [spot for spot in known if spot is not None] or [0j]
    corner = complex(min(spot.real for spot in placed), min(spot.imag for spot in placed) - _SPACING)
    columns = math.ceil(math.sqrt(len(known) * _ASPECT))
    free = (corner + _SPACING * complex(j % columns, -(j // columns)) for j in range(len(known)))
    return [_rounded(next(free), 2) if spot is None else spot for spot in known]


def _free_spot(
    sketch: Sketch, points: Points, anchor: complex | None, bounds: tuple[complex, complex]
) -> complex:
    """A spot for the last of the points: near the anchor if there is one, and keeping a landscape shape."""
    others = points[:-1]
    centre, (width, height) = middle(others), size(others)
    anchor = centre if anchor is None else anchor
    rings = [radius * ring(12 * min(radius, 4)) for radius in range(1, 3 + math.isqrt(4 * len(points)))]
    spots = np.concatenate([[anchor], anchor + np.concatenate(rings), others + _SPACING, others - _SPACING])
    low, high = bounds
    spots = np.clip(spots.real, low.real, high.real) + 1j * np.clip(spots.imag, low.imag, high.imag)
    room = np.abs(spots[:, None] - others).min(axis=1)
    spots = spots[room >= min(0.8 * _SPACING, room.max())]
    outside = np.maximum(np.abs(spots.real - centre.real) - width / 2, 0) / _ASPECT**2
    outside += np.maximum(np.abs(spots.imag - centre.imag) - height / 2, 0)
    detour = 0.3 * np.abs(spots - anchor) + 0.4 * outside
    best = np.argsort(np.round(detour, 6), kind="stable")[:24]
    cost = detour[best] + sketch.clutter_at(points, len(others), spots[best])
    return complex(spots[best[np.argmin(np.round(cost, 6))]])


def _distances(count: int, edges: Sequence[Members], *, paths: bool = True) -> Reals:
    """The wanted distance of every two vertices: infinite without a path or, if not `paths`, an edge.

    An edge is longer when it has many members or busy ends, which opens up dense cores.
    """
    lengths = np.full((count, count), np.inf)
    for members in set(edges):
        block = np.ix_(members, members)
        lengths[block] = np.minimum(lengths[block], (len(members) / 2) ** 0.5)
    degrees = np.isfinite(lengths).sum(axis=1)
    lengths *= np.maximum(degrees[:, None] + degrees, 1) ** 0.3
    np.fill_diagonal(lengths, 0)
    if paths:
        for via in range(count):
            np.minimum(lengths, lengths[:, via, None] + lengths[via], out=lengths)
    return lengths


def _arrange_part(distances: Reals, edges: Sequence[Members], share: float) -> Points:
    """Lay out one connected part, which holds this share of all vertices."""
    count = len(distances)
    if count <= 2:
        return np.array([0, _SPACING][:count], dtype=np.complex128)
    sketch = Sketch(count, edges)
    lines = len(sketch.owners)
    starts = 12 if count <= 40 and lines <= 200 else 4
    shapes = [_landscape(points, stretch=share > 0.6) for points in _least_stress(distances, starts)]
    # All are shown in the same frame, so they are scored at the same size.
    frames = [max(width, height * _ASPECT) for width, height in map(size, shapes)]
    shapes = [points * np.median(frames) / frame for points, frame in zip(shapes, frames, strict=True)]
    shapes.sort(key=lambda points: round(sketch.clutter(points), 6))
    tries = 1 if lines > 100 or share < 0.3 else 4 if count <= 14 else 3
    tidied = [_tidy(sketch, points, sweeps=8 if lines <= 200 else 5) for points in shapes[:tries]]
    return min(tidied, key=lambda points: round(sketch.clutter(points), 6))


def _least_stress(distances: Reals, starts: int) -> Points:
    """One layout per start, each a local minimum of Kamada and Kawai's stress."""
    count = len(distances)
    rng = np.random.default_rng(0)
    # Distances from a few vertices give a start that is roughly unfolded; noise makes the starts differ.
    pivots = distances[rng.integers(count, size=(4, starts))]
    noise = rng.normal(size=(starts, count)) + 1j * rng.normal(size=(starts, count))
    points = pivots[0] - pivots[1] + 1j * (pivots[2] - pivots[3]) + noise
    weights = np.divide(1, distances**2, out=np.zeros_like(distances), where=distances > 0)
    laplacian = np.diag(weights.sum(axis=1)) - weights
    inverse = np.linalg.inv(laplacian + 1 / count)
    pull = weights * distances
    for _ in range(100):
        offsets = points[:, :, None] - points[:, None, :]
        forces = np.einsum("sij,sij->si", pull / (np.abs(offsets) + 1e-9), offsets)
        points = np.einsum("ij,sj->si", inverse, forces)
    return np.asarray(points)


def _landscape(points: Points, *, stretch: bool) -> Points:
    """Turn a layout to lie flat, bring it towards 16:9 and even out its density."""
    turned = (points - points.mean()) * ring(72)[:36, None]
    widths, heights = np.ptp(turned.real, axis=1), np.ptp(turned.imag, axis=1)
    points = _spaced(turned[np.argmin(np.round(heights * np.sqrt(widths + heights), 6))])
    width, height = size(points)
    if width > 4.5 * _SPACING and width > 4 * height:
        return _folded(points)
    if stretch and height > 0.2 * _SPACING:
        factor = min(max(_ASPECT * height / width, 0.7), 1.8)
        points = points.real * factor + 1j * points.imag
    return _spaced(_evened(points) if len(points) > 9 else points)


def _spaced(points: Points) -> Points:
    return points * (_SPACING / max(float(np.median(nearest(points))), 1e-6))


def _folded(points: Points) -> Points:
    """Wind a long thin layout into rows joined by half circles."""
    spine = np.polynomial.Polynomial.fit(points.real, points.imag, 2)
    points = points - 1j * spine(points.real)
    (length, height), points = size(points), points - middle(points)
    radius = max(height, _SPACING * 1.1) / 2
    bend = math.pi * radius
    rows = max(2, round(math.sqrt(length / (2 * radius * _ASPECT)) + 0.3))
    straight = max((length - (rows - 1) * bend) / rows, 0)
    along = points.real + length / 2
    row = np.minimum(along // (straight + bend), rows - 1)
    along -= row * (straight + bend)
    arm = radius + points.imag * (-1) ** row
    folded = np.minimum(along, straight) + 1j * arm * np.exp(-1j * np.maximum(along - straight, 0) / radius)
    return np.asarray(
        np.where(row % 2, straight - folded.real, folded.real) + 1j * (folded.imag - 2 * radius * row)
    )


def _evened(points: Points) -> Points:
    """Lloyd's relaxation: each vertex drifts to the centre of the part of the frame that is closest to it."""
    width, height = size(points)
    grid = np.linspace(-0.55, 0.55, 48)[:, None] * width + 1j * np.linspace(-0.55, 0.55, 28) * height
    samples, points = grid.ravel(), points - middle(points)
    for _ in range(min(len(points) // 4, 12)):
        closest = np.abs(samples[:, None] - points).argmin(axis=1)
        sums = points.copy()
        np.add.at(sums, closest, samples)
        points = sums / (np.bincount(closest, minlength=len(points)) + 1)
    return points


def _tidy(sketch: Sketch, points: Points, sweeps: int) -> Points:
    """Let each vertex in turn take a step, ever shorter, where that clearly lessens the clutter."""
    points = points - middle(points)
    width, height = size(points)
    across, upward = max(width / 2, 1.0), max(height / 2, 1.0)
    for sweep in range(sweeps):
        reach = 1.8 * 0.2 ** (sweep / sweeps)
        moves = reach * np.concatenate([[0], ring(8, sweep * 0.38), ring(5, sweep * 0.38) / 2.5])
        for vertex in range(len(points)):
            spots = points[vertex] + moves
            spots = np.clip(spots.real, -across, across) + 1j * np.clip(spots.imag, -upward, upward)
            cost = sketch.clutter_at(points, vertex, spots) + 0.3 * np.abs(moves)
            points[vertex] = spots[np.argmin(np.round(cost, 6))]
    return points


def _pack(shapes: Sequence[Points]) -> list[Points]:
    """Arrange the parts in the rows that fill a landscape frame best."""
    shapes = [_cornered(shape) for shape in shapes]
    widths = [size(shape)[0] + _SPACING for shape in shapes]
    limits = np.arange(max(widths), sum(widths) + _SPACING, _SPACING / 2)

    def frame(packed: list[Points]) -> tuple[float, float]:
        width, height = (side + _SPACING for side in size(np.concatenate(packed)))
        return round(max(width, height * _ASPECT), 6), round(width * height, 6)

    return min((_rows(shapes, float(limit)) for limit in limits), key=frame)


def _rows(shapes: Sequence[Points], limit: float) -> list[Points]:
    """Fill rows up to a width, stacking small parts in columns beside a tall one."""
    packed = []
    left = right = row_top = row_bottom = top = 0.0
    for shape in shapes:
        width, height = shape.real.max() + _SPACING, shape.imag.max() + _SPACING
        if top - height < row_bottom - 1e-6 or left + width > limit + 1e-6:
            left, top = right, row_top
            if left + width > limit + 1e-6:
                left = right = 0.0
                top = row_top = row_bottom
        packed.append(shape + complex(left, top - height))
        top -= height
        right, row_bottom = max(right, left + width), min(row_bottom, top)
    return packed


def _cornered(points: Points) -> Points:
    return points - complex(points.real.min(), points.imag.min())


def _rounded(point: complex, places: int) -> complex:
    x, y = (
        min(max(round(float(value), places), -_FARTHEST), _FARTHEST) for value in (point.real, point.imag)
    )
    return complex(x + 0.0, y + 0.0)
