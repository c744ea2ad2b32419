"""The solves behind the pages, each with a time limit and a bounded cache."""

from collections.abc import Callable
from functools import lru_cache
from typing import TypeVar

from vcmcc.analysis.certificate import Certificate, certify
from vcmcc.analysis.compare import Comparison, compare
from vcmcc.analysis.optimum import Optimum, optimum
from vcmcc.instance import Instance
from vcmcc.snapshot import Snapshot
from vcmcc.solver import steps
from vcmcc.ui import workers

TIME_LIMIT = 4.0
"""Seconds for the optimum, and for each LP."""

# Up to here a solve takes less time than handing it to a worker.
_SMALL = 40

_T = TypeVar("_T")


def _is_small(instance: Instance) -> bool:
    return len(instance.vertices) + len(instance.edges) + len(instance.constraints) <= _SMALL


def _cached(solve: Callable[..., _T]) -> Callable[[Instance], _T]:
    """Many small instances are remembered, and only a few of the others, which may fill megabytes."""
    here = lru_cache(maxsize=128)(lambda instance: solve(instance, time_limit=TIME_LIMIT))
    away = lru_cache(maxsize=3)(lambda instance: workers.run(solve, instance, time_limit=TIME_LIMIT))
    return lambda instance: (here if _is_small(instance) else away)(instance)


comparison: Callable[[Instance], Comparison] = _cached(compare)
best: Callable[[Instance], Optimum] = _cached(optimum)


def certified(
    instance: Instance, reset: bool, choices: tuple[tuple[int, str], ...]
) -> tuple[tuple[Snapshot, ...], Certificate]:
    """A drawable instance's run, and the checker's findings on it."""
    return (_certified_small if _is_small(instance) else _certified_large)(instance, reset, choices)


def _certify(
    instance: Instance, reset: bool, choices: tuple[tuple[int, str], ...]
) -> tuple[tuple[Snapshot, ...], Certificate]:
    run = tuple(steps(instance, reset=reset, choices=dict(choices)))
    return run, certify(instance, run, reset=reset)


_certified_small = lru_cache(maxsize=64)(_certify)
_certified_large = lru_cache(maxsize=3)(_certify)
