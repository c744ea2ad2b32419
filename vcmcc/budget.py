"""How much exact arithmetic a run may use before `solve` rounds, or the stepper gives up drawing it.

Fractions swell when many large constraints overlap, so no count of vertices or edges tells what a run
will cost. Its operations are counted instead, weighted by the length of their numbers. No clock is read:
an instance gets the same verdict on every machine. The weights were fitted to timings of `steps`, so that
a unit is about a microsecond on the machine of docs/performance.md.
"""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from itertools import accumulate, chain

from vcmcc.instance import Instance
from vcmcc.snapshot import Snapshot
from vcmcc.solver import steps
from vcmcc.support.rules import PUBLISHED, Rules

RESULT_BUDGET = 1_700_000
"""For a run of which only the result is kept."""
REPLAY_BUDGET = 650_000
"""For a run whose every step is also narrated and packed, which takes as long again."""
PROOF_BUDGET = 400_000
"""For a run whose every step is checked, and whose proof is then drawn."""

# Work for each vertex outside S, each offer and each unfulfilled constraint, in one iteration.
_VERTEX, _OFFER, _CONSTRAINT = 10, 6, 7
# This many look-ups of an edge, at a vertex or in a constraint, make one unit.
_LOOK_UPS = 4


class OverBudget(Exception):
    """The exact run takes more work than it was allowed."""


def budgeted_steps(
    instance: Instance, budget: int, *, rules: Rules = PUBLISHED, choices: Mapping[int, str] | None = None
) -> Iterator[Snapshot]:
    """`steps`, but it raises OverBudget as soon as it is clear that the run does not fit."""
    spent = _work_to_start(instance, budget)
    for snapshot in steps(instance, **rules.switches, choices=choices):
        if snapshot.event in ("start", "select") and (needed := sum(snapshot.residual.values())):
            work = _work_of_next_iteration(instance, snapshot)
            spent += work
            later = _fewest_iterations((sum(row.values()) for row in snapshot.beta.values()), needed) - 1
            # Later iterations have fewer offers but longer numbers, and there are about twice as many of
            # them as there must be. So half of this one's work is a low estimate, once the run is under way.
            likely = later * work // 2 if spent > budget // 8 else 0
            if spent + max(likely, _least_work(len(snapshot.slack) - 1, later)) > budget:
                raise OverBudget
        yield snapshot


def replay(
    instance: Instance,
    budget: int = REPLAY_BUDGET,
    *,
    rules: Rules = PUBLISHED,
    choices: Mapping[int, str] | None = None,
) -> list[Snapshot] | None:
    """Every snapshot of a run, or None if it is too large to draw or past the budget."""
    try:
        run = budgeted_steps(instance, budget, rules=rules, choices=choices)
        return list(run) if instance.drawable else None
    except OverBudget:
        return None


def is_worth_a_preview(instance: Instance, budget: int) -> bool:
    """Whether a few exact iterations may cost more than a whole run in floating point."""
    vertices, listings = len(instance.vertices), sum(len(c.edges) for c in instance.constraints)
    offers = min(listings * instance.f, vertices * instance.r)
    return _VERTEX * vertices + _OFFER * offers > budget // 64


class Preview:
    """The least work of an exact run, added up along the same run in floating point."""

    def __init__(self, instance: Instance, budget: int) -> None:
        self._outside, self._left = len(instance.vertices), budget

    @property
    def may_fit(self) -> bool:
        return self._left >= 0

    def count(self, offers: int) -> bool:
        """Add an iteration with this many offers. Returns whether the run may still fit."""
        self._left -= _VERTEX * self._outside + _OFFER * offers
        self._outside -= 1
        return self.may_fit


def _work_to_start(instance: Instance, budget: int) -> int:
    """The work of counting each vertex's edges by constraint, if a run can fit at all."""
    if sum(len(c.edges) for c in instance.constraints) > _LOOK_UPS * budget:
        raise OverBudget
    listings = Counter(chain.from_iterable(c.edges for c in instance.constraints))
    links = [sum(listings[e] for e in edges) for edges in instance.edges_at.values()]
    work = sum(links) // _LOOK_UPS
    offers = sum(min(count, instance.r) for count in links)
    iterations = _fewest_iterations(links, sum(c.k for c in instance.constraints))
    if work + _OFFER * offers + _least_work(len(links), iterations) > budget:
        raise OverBudget
    return work


def _work_of_next_iteration(instance: Instance, now: Snapshot) -> int:
    work = _CONSTRAINT * len(now.unfulfilled)
    shared = now.elapsed.denominator.bit_length()
    for v, slack in now.slack.items():
        work += _VERTEX + len(instance.edges_at[v]) // _LOOK_UPS
        if offers := len(now.beta[v]):
            # The slack and the time take three more operations. Each is a product and a gcd.
            bits = max(shared, slack.denominator.bit_length())
            work += _OFFER * offers + (offers + 3) * bits * (10_000 + bits) * 7 // 10**7
    return work


def _fewest_iterations(gains: Iterable[int], needed: int) -> int:
    """How many vertices it takes to meet the demand if none ever meets less of it than its gain now."""
    return bisect_left([0, *accumulate(sorted(gains, reverse=True))], needed)


def _least_work(vertices: int, iterations: int) -> int:
    return _VERTEX * iterations * (vertices - iterations // 2)
