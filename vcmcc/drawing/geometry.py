"""Plane geometry on arrays of points. A point is the complex number x + iy, and arguments broadcast."""

import numpy as np
from numpy.typing import NDArray

Points = NDArray[np.complex128]
Reals = NDArray[np.float64]
Members = tuple[int, ...]
"""An edge, as the ascending indices of its vertices."""


def ring(count: int, turn: float = 0.0) -> Points:
    """Evenly spaced points on the unit circle, the first `turn` of a step from the x-axis."""
    return np.asarray(np.exp(2j * np.pi * (np.arange(count) + turn) / count), dtype=np.complex128)


def size(points: Points) -> tuple[float, float]:
    """The width and the height of the bounding box."""
    return float(np.ptp(points.real)), float(np.ptp(points.imag))


def middle(points: Points) -> complex:
    """The centre of the bounding box."""
    return complex(points.real.min() + points.real.max(), points.imag.min() + points.imag.max()) / 2


def nearest(points: Points) -> Reals:
    """Each point's distance to the closest other one."""
    gaps = np.abs(points[:, None] - points)
    np.fill_diagonal(gaps, np.inf)
    return np.asarray(gaps.min(axis=1))


def segment_gap(points: Points, starts: Points, ends: Points) -> Reals:
    """The distance from points to line segments."""
    span = ends - starts
    span = np.where(span == 0, 1e-9, span)
    length = np.abs(span)
    flat = (points - starts) * (span.conj() / length)
    beyond = np.maximum(np.abs(flat.real - length / 2) - length / 2, 0)
    return np.asarray(np.sqrt(beyond * beyond + flat.imag * flat.imag))


def crosses(starts: Points, ends: Points, other_starts: Points, other_ends: Points) -> NDArray[np.bool_]:
    """Whether segments cross other segments. Sharing an end is not crossing."""
    span, other_span, offset = ends - starts, other_ends - other_starts, other_starts - starts
    turn = (span.conj() * other_span).imag
    first, second = (offset * span.conj()).imag, (offset * other_span.conj()).imag
    return np.asarray((first * (first + turn) < -1e-9) & (second * (second + turn) < -1e-9))


def intrusion(gaps: Reals, wanted: float) -> Reals:
    """0 where a gap is at least the wanted one, rising evenly to 1 where there is no gap."""
    return np.maximum(1 - gaps / wanted, 0)
