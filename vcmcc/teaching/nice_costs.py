"""Whole costs that make a given drawing pleasant to work by hand, found by the exercises' search."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from vcmcc.budget import PROOF_BUDGET, replay
from vcmcc.instance import Instance
from vcmcc.snapshot import Snapshot
from vcmcc.support.errors import InputError
from vcmcc.support.exact_numbers import show
from vcmcc.support.phrases import counted, listed
from vcmcc.support.seeded_random import SeededRandom
from vcmcc.teaching.exercises import LARGEST_DENOMINATOR, does_reset_matter, search, with_costs

_SMALL_COST, _FAIR_COST, _LARGEST_COST = 20, 40, 99
_WORK = 80_000
"""Slacks and offers to work out in all. No clock is read, so a seed gives the same costs on every machine."""


class _Faults(NamedTuple):
    """What is wrong with some costs, the gravest first. Less is better."""

    unchanged: bool
    ties: int
    one_iteration: bool
    reset_idle: bool
    guessed: int
    denominator: int
    dear: bool
    time_denominator: int
    largest_cost: int


class NiceCosts(NamedTuple):
    """The instance with its new costs, and what they achieve and what they do not, in words."""

    instance: Instance
    summary: str


def nice_costs(instance: Instance, seed: int, *, tie: bool = False, reset_matters: bool = False) -> NiceCosts:
    """The best whole costs that a fixed amount of work finds. They differ from the present ones.

    The run is to have small fractions, two iterations or more, and a first winner that is neither the
    cheapest vertex nor the fastest. `tie` and `reset_matters` are as for an exercise.
    """
    if not instance.r:
        raise InputError("No constraint needs an edge, so the costs play no part.")
    rng = SeededRandom(f"{seed} {tie:d} {reset_matters:d}")
    judge = _Judge(instance, rng, tie=tie, reset_matters=reset_matters)
    while not judge.is_done:
        largest = rng.between(9, 30)
        start = with_costs(instance, {v: rng.between(2, largest) for v in instance.costs})
        search(start, judge.vertex_to_reprice, rng, largest)
        if not judge.is_done:
            search(judge.best[1], judge.vertex_to_reprice, rng, 2 * largest)
    faults, found = judge.best
    scale = faults.largest_cost // max(found.costs.values())
    found = with_costs(found, {v: cost * scale for v, cost in found.costs.items()})
    return NiceCosts(replace(found, description=""), _summary(_raises(_run(found)), faults, tie=tie))


class _Judge:
    """Notes the faults of all the costs that it is shown."""

    def __init__(self, original: Instance, rng: SeededRandom, *, tie: bool, reset_matters: bool) -> None:
        self._original, self._rng, self._tie, self._reset_matters = original, rng, tie, reset_matters
        self._work = 0
        self._tried: list[tuple[_Faults, Instance]] = []
        self.is_done = False

    @property
    def best(self) -> tuple[_Faults, Instance]:
        return min(self._tried, key=lambda each: each[0])

    def vertex_to_reprice(self, instance: Instance) -> str | None:
        run = _run(instance)
        raises, costs = _raises(run), {v: int(cost) for v, cost in instance.costs.items()}
        first = raises[0]
        numbers, times = [_denominators(_numbers(s)) for s in raises], _denominators(_times(raises))
        # A multiple of the costs gives the same run, with that multiple of every number but the speeds.
        every, dearest = set().union(*numbers), max(costs.values())
        sizes = min(
            (_largest(every, scale), scale * dearest > _FAIR_COST, _largest(times, scale), scale * dearest)
            for scale in range(1, _LARGEST_COST // dearest + 1)
        )
        tied = [s for s in raises if len(s.ties) > 1]
        guessed, unavoidable = _guessed(first, costs)
        faults = _Faults(
            all(cost * sizes[-1] == self._original.costs[v] * dearest for v, cost in costs.items()),
            int(not tied) if self._tie else len(tied),
            len(raises) < 2,
            self._reset_matters and not does_reset_matter(instance, run[-1].cost, tie=self._tie),
            guessed,
            *sizes,
        )
        self._tried.append((faults, instance))
        work = 20 + sum(10 + len(s.slack) + sum(map(len, s.beta.values())) for s in raises)
        self._work += work * (1 + self._reset_matters) * (1 + run[-1].elapsed.denominator.bit_length() // 200)
        ideal = (0, 0, 0, 0, unavoidable, LARGEST_DENOMINATOR, 0, LARGEST_DENOMINATOR, _SMALL_COST)
        self.is_done = faults <= ideal or self._work > _WORK
        if self.is_done:
            return None
        # Each step mends the earliest thing that is wrong, since all that follows depends on it.
        if guessed > unavoidable or faults.one_iteration:
            return self._rng.pick([*first.ties, self._rng.pick(list(costs))])
        for raised, own in zip(raises, numbers, strict=True):
            if len(raised.ties) > 1 + self._tie or max(own) > LARGEST_DENOMINATOR:
                return self._rng.pick(raised.ties)
        awkward = [
            v for s in raises for v, x in s.time_to_tight.items() if x and x.denominator > LARGEST_DENOMINATOR
        ]
        return self._rng.pick(list(costs) if any(faults[:4]) or not awkward else awkward)


def _run(instance: Instance) -> list[Snapshot]:
    if not (run := replay(instance, PROOF_BUDGET)):
        raise InputError("This instance is too large to be worked by hand, whatever its costs.")
    return run


def _raises(run: Iterable[Snapshot]) -> list[Snapshot]:
    return [snapshot for snapshot in run if snapshot.event == "raise"]


def _numbers(raised: Snapshot) -> list[Fraction | None]:
    """The t, z, offers and slacks of one iteration, from the slacks that it starts with."""
    offers = (offer for v in raised.slack for offer in raised.contribution[v].values())
    duals = (raised.duals[i][-1].value for i in raised.unfulfilled)
    before = (slack + raised.speed[v] * (raised.t or 0) for v, slack in raised.slack.items())
    return [raised.t, raised.elapsed, *duals, *offers, *before, *raised.slack.values()]


def _times(raises: Iterable[Snapshot]) -> list[Fraction | None]:
    return [time for raised in raises for time in raised.time_to_tight.values()]


def _denominators(numbers: Iterable[Fraction | None]) -> set[int]:
    return {1, *(number.denominator for number in numbers if number)}


def _largest(denominators: Iterable[int], scale: int) -> int:
    """The largest denominator with all costs multiplied by `scale`. Small ones count alike."""
    return max(LARGEST_DENOMINATOR, *(d // math.gcd(d, scale) for d in denominators))


def _guessed(first: Snapshot, costs: dict[str, int]) -> tuple[int, int]:
    """How many of "the cheapest" and "the fastest" win first, and how many must, whatever the costs."""
    moving = {v: speed for v, speed in first.speed.items() if speed}
    # A winner that is neither lies between a slower vertex and a faster one.
    rivals = moving if len(set(moving.values())) > 2 else first.speed
    cheapest = costs[first.ties[0]] == min(costs[v] for v in rivals)
    fastest = rivals[first.ties[0]] == max(rivals.values())
    return cheapest + fastest, max(3 - len(set(rivals.values())), 0)


def _summary(raises: Sequence[Snapshot], faults: _Faults, *, tie: bool) -> str:
    largest = max(_denominators(x for raised in raises for x in _numbers(raised)))
    aside = max(_denominators([*_times(raises), *(x for raised in raises for x in raised.speed.values())]))
    fractions = (
        f"denominators up to {show(largest)}" if largest > 1 else "whole numbers for t, z and the slacks"
    )
    ties = "a tie" if tie != bool(faults.ties) else "no tie"
    text = f"The run has {listed([counted(len(raises), 'iteration'), ties, fractions], 200)}."
    if aside > LARGEST_DENOMINATOR >= largest:
        text += f" Speeds and slack ÷ speed need denominators up to {show(aside)}."
    missed = {
        "a tie" if tie else "no tie": faults.ties,
        "a second iteration": faults.one_iteration,
        "a reset that matters": faults.reset_idle,
        "a first winner that is neither cheapest nor fastest": faults.guessed,
        f"denominators up to {LARGEST_DENOMINATOR}": largest > LARGEST_DENOMINATOR,
    }
    if wanting := [what for what, fault in missed.items() if fault]:
        text += f" These are the best found: none also gave {', or '.join(wanting)}."
    return text
