"""The calls to SciPy's HiGHS. SciPy is imported on the first call, and HiGHS is kept from printing."""

import ctypes
import math
import os
import sys
import threading
import time
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from vcmcc.analysis.linear.program import Row


def solve_linear(
    costs: Sequence[float], rows: Sequence[Row], deadline: float
) -> tuple[list[float], list[float]] | None:
    """An optimal x and the rows' dual values, or None if there is none by the deadline."""
    from scipy.optimize import linprog

    matrix = _matrix(rows, len(costs))
    if (seconds := deadline - time.monotonic()) <= 0:
        return None
    with _silence:
        found = linprog(costs, -matrix, [-row.demand for row in rows], options={"time_limit": seconds})
    return (found.x.tolist(), (-found.ineqlin.marginals).tolist()) if found.status == 0 else None


def solve_integer(
    costs: Sequence[float], rows: Sequence[Row], allowed: Sequence[bool], deadline: float
) -> tuple[list[int] | None, float]:
    """Solve with the first variables in {0, 1}, or at 0 where not `allowed`, and no gap.

    Returns those that are 1 in the best solution found, if any, and a lower bound on the optimum.
    """
    from scipy.optimize import Bounds, LinearConstraint, milp

    others = len(costs) - len(allowed)
    matrix = _matrix(rows, len(costs))
    if (seconds := deadline - time.monotonic()) <= 0:
        return None, 0.0
    with _silence:
        found = milp(
            costs,
            constraints=LinearConstraint(matrix, [row.demand for row in rows]),
            integrality=[1] * len(allowed) + [0] * others,
            bounds=Bounds(0, [*map(int, allowed), *[1] * others]),
            options={"time_limit": seconds, "mip_rel_gap": 0},
        )
    if found.x is None or found.status not in (0, 1):
        return None, 0.0
    bound = found.mip_dual_bound
    chosen = [j for j in range(len(allowed)) if found.x[j] > 0.5]
    return chosen, float(bound) if bound is not None and math.isfinite(bound) else 0.0


def _matrix(rows: Sequence[Row], columns: int) -> Any:
    import numpy as np
    from scipy.sparse import csr_array

    starts = np.cumsum([0, *(len(row.terms) for row in rows)], dtype=np.int32)
    places = np.array([j for row in rows for j in row.terms], dtype=np.int32)
    values = np.array([a for row in rows for a in row.terms.values()], dtype=float)
    return csr_array((values, places, starts), shape=(len(rows), columns))


class _Silence:
    """Points the process's standard output at the null device while any thread is inside HiGHS.

    Some releases of HiGHS print from C++ whatever their options say, which would corrupt JSON output.
    """

    def __init__(self) -> None:
        self.lock = threading.Lock()
        self.inside = 0
        self.saved: int | None = None

    def __enter__(self) -> None:
        with self.lock:
            self.inside += 1
            if self.inside == 1:
                _flush_c_streams()
                with suppress(OSError):  # There may be no standard output at all.
                    self.saved = os.dup(1)
                    null = os.open(os.devnull, os.O_WRONLY)
                    os.dup2(null, 1)
                    os.close(null)

    def __exit__(self, *_: object) -> None:
        with self.lock:
            self.inside -= 1
            if self.inside == 0 and self.saved is not None:
                _flush_c_streams()
                os.dup2(self.saved, 1)
                os.close(self.saved)
                self.saved = None


def _flush_c_streams() -> None:
    with suppress(OSError, AttributeError):
        ctypes.CDLL("ucrtbase" if sys.platform == "win32" else None).fflush(None)


_silence = _Silence()
