"""The paper's analysis (Section 3.2) worked through on one run, exactly, without trusting the solver."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction

from vcmcc.analysis.certificate.audit import Audit
from vcmcc.analysis.certificate.findings import Account, Certificate, Check, Stair
from vcmcc.analysis.certificate.ledger import ZERO
from vcmcc.instance import Instance
from vcmcc.snapshot import Snapshot
from vcmcc.support.exact_numbers import show
from vcmcc.support.rules import Rules


def certify(
    instance: Instance,
    snapshots: Iterable[Snapshot],
    *,
    cap: bool = True,
    balance: bool = True,
    reset: bool = True,
) -> Certificate:
    """Check a whole trace, and lay out the proof of its guarantee.

    Only the trace's z and its picks are taken as given. All else is worked out from the instance and
    compared with what the trace says. Any tight vertex may be picked. `cap`, `balance` and `reset` say which
    process the trace is meant to follow.

    >>> import vcmcc
    >>> instance = vcmcc.load("first_steps")
    >>> certify(instance, vcmcc.steps(instance)).check("Theorem 1").detail
    'The cost 10 is at most 6 × 8 = 48, the guarantee times the lower bound.'
    """
    rules = Rules(cap, balance, reset)
    audit = Audit(instance, snapshots, rules)
    accounts = tuple(_account(instance, audit, i) for i in audit.fulfilments)
    shares = (Fraction(1, instance.r - before) for before in range(len(accounts)))
    staircase = tuple(
        Stair(account.constraint, account.dual_value, share, share * audit.lower_bound)
        for account, share in zip(accounts, shares, strict=True)
    )
    grounds = (
        _lemma_2(instance, audit),
        _lemma_3(audit),
        _lemma_4(instance, audit),
        _lemma_5(instance, audit, accounts, rules),
    )
    lemma_6 = _resting_on(grounds, rules, _lemma_6(instance, audit, staircase))
    return Certificate(
        checks=(*grounds, lemma_6, _resting_on((*grounds, lemma_6), rules, _theorem_1(instance, audit))),
        cover=audit.cover,
        cost=instance.cost_of(audit.cover),
        lower_bound=audit.lower_bound,
        guarantee=instance.guarantee,
        times=tuple(audit.times),
        dual_values={c.id: tuple(row[c.id] for row in audit.values) for c in instance.constraints if c.k},
        charges=audit.charges,
        accounts=accounts,
        staircase=staircase,
        _instance=instance,
        _duals=tuple(audit.duals),
        _sizes=tuple(audit.sizes),
        _rules=rules,
    )


def _account(instance: Instance, audit: Audit, i: str) -> Account:
    iteration, value = audit.fulfilments[i]
    paid = [audit.charges[v].get(i, ZERO) for v in audit.cover]
    return Account(
        constraint=i,
        iteration=iteration,
        last_vertex=audit.cover[iteration - 1],
        dual_value=value,
        last=paid[iteration - 1],
        earlier=sum(filter(None, paid[: iteration - 1]), ZERO),
        later=sum(filter(None, paid[iteration:]), ZERO),
        cap=(instance.f + 1) * value,
    )


def _verdict(lemma: str, claim: str, faults: Sequence[str], success: str) -> Check:
    fault = next(filter(None, faults), "")
    return Check(lemma, claim, not fault, fault or success)


def _resting_on(grounds: Sequence[Check], rules: Rules, check: Check) -> Check:
    """A conclusion, which is not claimed unless all that it rests on stands."""
    failed = next((ground.lemma for ground in grounds if not ground.holds), "")
    if not failed and not rules.off:
        return check
    why = f"It rests on {failed}, which fails." if failed else f"Its proof needs {rules.missing}."
    luck = " The numbers of this run fit all the same." * check.holds
    return replace(check, applies=False, detail=f"{why}{luck} {check.detail}")


def _lemma_2(instance: Instance, audit: Audit) -> Check:
    count = len(audit.cover)
    return _verdict(
        "Lemma 2",
        "The run ends, and S is then a cover.",
        [audit.unfinished, _not_a_cover(instance, audit)],
        f"After {count} iteration{'s' * (count != 1)}, every constraint has at least its k edges covered.",
    )


def _not_a_cover(instance: Instance, audit: Audit) -> str:
    counts = instance.counts(audit.cover)
    short = next((c for c in instance.constraints if counts[c.id] < c.k), None)
    return f"S is no cover: {short.id} has {counts[short.id]} covered and needs {short.k}." if short else ""


def _lemma_3(audit: Audit) -> Check:
    return _verdict(
        "Lemma 3",
        "The algorithm's slacks are those of the explicit dual solution, at every step.",
        [audit.mismatch, audit.infeasible, audit.unfinished],
        f"At all {len(audit.times)} steps, each slack is the cost less the left side of (*), "
        "and none is below 0.",
    )


def _lemma_4(instance: Instance, audit: Audit) -> Check:
    if instance.r > 1 and audit.fulfilments:
        *_, (_, reached) = audit.fulfilments.values()
        success = f"They rise together, and the last to be fulfilled reaches {show(reached)}."
    else:
        success = "With fewer than two constraints to fulfil, there is nothing to compare."
    claim = "All unfulfilled constraints hold the same dual value."
    return _verdict("Lemma 4", claim, [audit.unequal, audit.unfinished], success)


def _lemma_5(instance: Instance, audit: Audit, accounts: Sequence[Account], rules: Rules) -> Check:
    f = instance.f
    faults = [
        f"{v} costs {show(instance.costs[v])}, but the constraints pay {show(paid)} for it."
        for v, row in audit.charges.items()
        if (paid := sum(row.values(), ZERO)) != instance.costs[v]
    ]
    if over := [account for account in accounts if not account.holds]:
        worst = max(over, key=lambda account: account.charge - account.cap)
        others = len(over) - 1
        faults.append(
            f"{worst.constraint} pays {show(worst.charge)}, more than its limit of "
            f"{_product(f + 1, worst.dual_value)}.{_paid_late(audit, worst)}{_uncapped(worst)}"
            + f" The limit also fails for {others} other constraint{'s' * (others != 1)}."
            * (others > 0)
        )
    for a in accounts:
        if a.earlier > f * a.dual_value:
            faults.append(
                f"Inequality (3) fails: {a.constraint} pays {show(a.earlier)} for the vertices before "
                f"{a.last_vertex}, more than {_product(f, a.dual_value)}."
            )
        if a.last > a.dual_value and rules.cap:
            faults.append(f"Inequality (4) fails for {a.constraint}.{_uncapped(a)}")

    success = "No constraint pays anything."
    if paying := [account for account in accounts if account.cap > 0]:
        closest = max(paying, key=lambda account: account.charge / account.cap)
        success = (
            f"{closest.constraint} comes closest to its limit: it pays {show(closest.charge)}, "
            f"and may pay {_product(f + 1, closest.dual_value)}."
        )
    if unproved := [account for account in accounts if account.later or _uncapped(account)]:
        most = max(unproved, key=lambda account: account.later)
        success = (
            f"Every limit holds here, but not by the paper's argument. {most.constraint} pays "
            f"{show(most.charge)} against a limit of {show(most.cap)}."
            f"{_paid_late(audit, most)}{_uncapped(most)}"
        )
    elif not rules.reset:
        success += " No constraint pays after it is fulfilled, so this run does not miss the reset."
    claim = "Each constraint pays at most f + 1 times the dual value it holds when it is fulfilled."
    return _verdict("Lemma 5", claim, [*faults, audit.unfinished], success)


def _paid_late(audit: Audit, account: Account) -> str:
    bought = [v for v in audit.cover[account.iteration :] if account.constraint in audit.charges[v]]
    if not bought:
        return ""
    names = ", ".join(bought[:4]) + (f" and {len(bought) - 4} more" if len(bought) > 4 else "")
    return f" It pays {show(account.later)} for {names} after it is fulfilled, which the reset would prevent."


def _uncapped(account: Account) -> str:
    if account.last <= account.dual_value:
        return ""
    return (
        f" Its last vertex, {account.last_vertex}, gets {show(account.last)}, which is more than the dual"
        f" value of {show(account.dual_value)}. The cap would prevent that."
    )


def _lemma_6(instance: Instance, audit: Audit, staircase: Sequence[Stair]) -> Check:
    faults = [audit.infeasible] + [
        f"{stair.constraint} holds {show(stair.dual_value)}, more than its share of the lower bound, "
        f"{_product(stair.share, audit.lower_bound)}."
        for stair in staircase
        if not stair.holds
    ]
    cost = instance.cost_of(audit.cover)
    total = sum((stair.dual_value for stair in staircase), ZERO)
    limit = f"{_product(instance.f + 1, total)}, which is f + 1 times the sum of the dual values"
    if cost > (instance.f + 1) * total:
        faults.append(f"The cost {show(cost)} is more than {limit}.")
    return _verdict(
        "Lemma 6",
        "The dual values fit under a harmonic staircase, and f + 1 times their sum pays for the cover.",
        [audit.unfinished, *faults],
        f"Each dual value is within its share of the lower bound. The cost {show(cost)} is at most {limit}.",
    )


def _theorem_1(instance: Instance, audit: Audit) -> Check:
    cost = instance.cost_of(audit.cover)
    limit = f"{_product(instance.guarantee, audit.lower_bound)}, the guarantee times the lower bound"
    within = cost <= instance.guarantee * audit.lower_bound
    return _verdict(
        "Theorem 1",
        "The cover costs at most (f + 1)·H_r times the lower bound, and so times the optimum.",
        [_not_a_cover(instance, audit), "" if within else f"The cost {show(cost)} is more than {limit}."],
        f"The cost {show(cost)} is at most {limit}.",
    )


def _product(factor: Fraction | int, value: Fraction) -> str:
    """A product written out, with one ≈ in place of = if any of its numbers is rounded."""
    parts = [show(factor), show(value), show(factor * value)]
    sign = "≈" if any("≈" in part for part in parts) else "="
    left, right, result = (part.removeprefix("≈ ") for part in parts)
    return f"{left} × {right} {sign} {result}"
