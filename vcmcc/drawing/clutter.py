"""The marks and lines of a drawing at the size they are drawn, and how much they are in each other's way.

Lengths are the pixels of the stepper in a laptop's window. A drawing is an array with a point for each
mark: first the vertices, then each edge's label, its hub, then the captions beside vertices.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from vcmcc.drawing.geometry import Members, Points, Reals, crosses, intrusion, middle, segment_gap, size

FRAME = 730 + 235j
"""Holds the centres of the marks."""
DISC, LABEL = 25.0, 13.5
"""A vertex's radius, and half of a label's height."""

_MOST_STRETCH = 1.5
"""The browser may draw one axis this much larger than the other."""
_FULL_SIZE_MARKS = 23
"""With more vertices and edges than this, everything is drawn smaller."""
_LETTER = 4.0
_CONTACT = 6.0
_MOST_LINES = 900

Indices = NDArray[np.intp]


@dataclass(frozen=True)
class Outline:
    """What there is to draw: each edge's members and letters, and the letters in each vertex's caption."""

    edges: Sequence[Members]
    labels: Sequence[int]
    captions: Sequence[int]


class Sketch:
    """Scores drawings of one outline. Each mark is a capsule: a horizontal stroke with a radius."""

    def __init__(self, outline: Outline) -> None:
        self.edges, self.count = outline.edges, len(outline.captions)
        self.captioned = [v for v, letters in enumerate(outline.captions) if letters]
        self.first_caption = self.count + len(self.edges)
        self.frame = FRAME * max(1, math.sqrt(self.first_caption / _FULL_SIZE_MARKS))
        letters = [0] * self.count + [*outline.labels, *filter(None, outline.captions)]
        self.half_stroke: Reals = np.maximum(np.array(letters) * _LETTER - 5, 0)
        self.radius: Reals = np.full(len(letters), LABEL)
        self.radius[: self.count], self.radius[self.first_caption :] = DISC, 9
        # Past a few hundred lines no placement is tidy, so only the smallest edges are scored.
        by_size = sorted(range(len(self.edges)), key=lambda j: len(self.edges[j]))
        lines = [(self.count + j, v) for j in by_size for v in self.edges[j]]
        self.work = 0
        """How often `cost` has been asked."""
        self.hubs, self.tips = np.array(lines[:_MOST_LINES], dtype=np.intp).reshape(-1, 2).T
        marks = np.arange(len(letters))[:, None]
        self._stranger = (marks != self.hubs) & (marks != self.tips)
        self._wanted = self.radius[:, None] + self.radius
        self._margin = np.full(self._wanted.shape, 16.0)
        self._margin[: self.count, : self.count] = 64
        self._other = ~np.eye(len(letters), dtype=bool)
        own = np.arange(self.first_caption, len(letters))
        self._other[own, self.captioned] = self._other[self.captioned, own] = False

    def fitted(self, points: Points, most_stretch: float = _MOST_STRETCH) -> tuple[Points, complex]:
        """Vertices scaled into the frame, around the origin, and the units per pixel along each axis."""
        width, height = size(points)
        across, upward = width / self.frame.real, height / self.frame.imag
        if max(across, upward) < 1e-300:
            across = upward = 0.01
        unit = complex(max(across, upward / most_stretch), max(upward, across / most_stretch))
        centred = points - middle(points)
        # Rounded, so that the unit and the origin do not decide between equally good spots.
        scaled = np.asarray(centred.real / unit.real + 1j * (centred.imag / unit.imag), dtype=np.complex128)
        return np.round(scaled, 4), unit

    def cost(self, drawings: Points, moved: Indices, crossing: float) -> Reals:
        """For each of several drawings, the clutter that involves the moved marks or their lines."""
        self.work += 1
        touched = np.flatnonzero(~self._stranger[moved].all(axis=0))
        every_mark, every_line = np.arange(drawings.shape[1]), np.arange(len(self.tips))
        cost = _penalty(self._between(drawings, moved), self._margin[moved], self._other[moved])
        cost += _penalty(self._beside(drawings, moved, every_line), 12, self._stranger[moved])
        cost += _penalty(self._beside(drawings, every_mark, touched), 12, self._stranger[:, touched])
        return cost + crossing * self._crossings(drawings, touched) if crossing else cost

    def contacts(self, drawing: Points) -> int:
        """How often a mark touches another, or a line that is not its own."""
        marks, lines = np.arange(len(drawing)), np.arange(len(self.tips))
        overlaps = (self._between(drawing[None], marks)[0] < 0) & self._other
        struck = (self._beside(drawing[None], marks, lines)[0] < 0) & self._stranger
        return int(overlaps.sum() // 2 + struck.sum())

    def crossings(self, drawing: Points) -> int:
        """How many pairs of lines cross."""
        return int(self._crossings(drawing[None], np.arange(len(self.tips)))[0] // 2)

    def _between(self, drawings: Points, marks: Indices) -> Reals:
        """The clear room from some marks to every mark."""
        offsets = drawings[:, marks, None] - drawings[:, None]
        across = np.maximum(np.abs(offsets.real) - self.half_stroke[marks, None] - self.half_stroke, 0)
        return np.asarray(np.sqrt(across * across + offsets.imag * offsets.imag) - self._wanted[marks])

    def _beside(self, drawings: Points, marks: Indices, lines: Indices) -> Reals:
        """The clear room from some marks to some lines."""
        starts, ends = drawings[:, None, self.hubs[lines]], drawings[:, None, self.tips[lines]]
        steepness = np.abs((ends - starts).imag) / (np.abs(ends - starts) + 1e-9)
        reach = self.radius[marks, None] + self.half_stroke[marks, None] * steepness + 3
        return np.asarray(segment_gap(drawings[:, marks, None], starts, ends) - reach)

    def _crossings(self, drawings: Points, lines: Indices) -> Reals:
        starts, ends = drawings[:, self.hubs], drawings[:, self.tips]
        found = crosses(starts[:, lines, None], ends[:, lines, None], starts[:, None], ends[:, None])
        return np.asarray(found.sum(axis=(1, 2)), dtype=np.float64)


def _penalty(room: Reals, margin: Reals | float, counts: NDArray[np.bool_]) -> Reals:
    """A step for each contact, and a slope that leads out of it and on to the margin."""
    near = intrusion(room / margin, 1)
    return np.asarray(((near * np.minimum(near, 2) * 2 + _CONTACT * (room < 0)) * counts).sum(axis=(1, 2)))
