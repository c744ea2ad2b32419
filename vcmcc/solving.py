"""`solve`: run to the end and keep the outcome."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import replace
from importlib.util import find_spec

from vcmcc.budget import RESULT_BUDGET, OverBudget, Preview, budgeted_steps, is_worth_a_preview
from vcmcc.instance import Instance
from vcmcc.result import Iteration, Progress, Result
from vcmcc.snapshot import Snapshot
from vcmcc.solver import steps
from vcmcc.support.errors import InputError
from vcmcc.support.rules import PUBLISHED, Rules

_TOO_LONG = (
    "and this one would take too long. Switch the rules back on, or try a smaller instance."
    " vcmcc solve --exact and solve(exact=True) go on however long it takes."
)


def solve(
    instance: Instance,
    *,
    cap: bool = True,
    balance: bool = True,
    reset: bool = True,
    exact: bool | None = None,
    trace: bool = False,
    progress: Progress | None = None,
) -> Result:
    """Find a cover that costs at most (f + 1)·H_r times the optimum (Hong and Kao, Theorem 1).

    Args:
        instance: The problem.
        cap: As in `steps`. Without it or the balance, a run is in fractions or not at all.
        balance: As in `steps`.
        reset: As in `steps`. With any of the three off, the guarantee is gone.
        exact: True for fractions, False for floating point. None takes fractions if the run fits in
            `budget.RESULT_BUDGET`, and `Result.exact` says whether it did.
        trace: Whether to keep the slacks after each iteration.
        progress: Called after each iteration with the share of the demand that is met. It starts
            again from 0 if the run is made a second time, in the other arithmetic.
    """
    rules = Rules(cap, balance, reset)
    if exact:
        return summarise(steps(instance, **rules.switches), trace=trace, progress=progress)
    budget = RESULT_BUDGET if exact is None else None
    return solve_within(instance, budget, rules=rules, trace=trace, progress=progress)


def solve_within(
    instance: Instance,
    budget: int | None,
    *,
    rules: Rules = PUBLISHED,
    trace: bool = False,
    progress: Progress | None = None,
) -> Result:
    """`solve` in fractions if that fits in the budget; otherwise, or with no budget, in floating point."""
    roundable = rules.cap and rules.balance

    def rounded(count: Callable[[int], bool] | None = None) -> Result:
        if not roundable:
            raise InputError(
                f"Without {replace(rules, reset=True).missing} a run is made only in exact fractions, "
                + ("not in floating point." if budget is None else _TOO_LONG)
            )
        # Imported here because NumPy and SciPy take longer to load than a small instance takes to solve.
        from vcmcc.fast import solve_fast

        return solve_fast(instance, reset=rules.reset, trace=trace, progress=progress, count_offers=count)

    if budget is None:
        return rounded()
    preview = Preview(instance, budget)
    previewed = roundable and is_worth_a_preview(instance, budget) and find_spec("scipy")
    first = rounded(preview.count) if previewed else None
    if preview.may_fit:
        with suppress(OverBudget):
            return summarise(budgeted_steps(instance, budget, rules=rules), trace=trace, progress=progress)
    return first or rounded()


def summarise(
    snapshots: Iterable[Snapshot], *, trace: bool = False, progress: Progress | None = None
) -> Result:
    """The result of a whole run of `steps`."""
    iterations: list[Iteration] = []
    demand = 0
    for snapshot in snapshots:
        if snapshot.event == "start":
            demand = sum(snapshot.residual.values())
        elif snapshot.vertex is not None and snapshot.t is not None:
            if snapshot.event == "raise":
                iterations.append(Iteration(snapshot.vertex, snapshot.t))
            slack = dict(snapshot.slack) if trace else None
            iterations[-1] = replace(iterations[-1], fulfilled=snapshot.fulfilled, slack=slack)
            if progress and snapshot.event == "select":
                progress(1 - sum(snapshot.residual.values()) / demand)
    return Result(snapshot.cover, snapshot.cost, snapshot.lower_bound, True, tuple(iterations))
