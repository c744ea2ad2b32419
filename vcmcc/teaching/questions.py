"""The questions of predict mode, with every answer and all feedback worked out in advance."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from vcmcc.instance import Instance
from vcmcc.snapshot import Snapshot
from vcmcc.support.exact_numbers import in_full, show
from vcmcc.support.phrases import equals, operand
from vcmcc.teaching import working
from vcmcc.teaching.slips import Cause, Slips
from vcmcc.teaching.working import Round

Kind = Literal["vertex", "number", "constraints"]

_MOST_RAISES, _MOST_OFFERS = 8, 3
_GAVE_THE_COST = Cause("gave the cost of the cover", "the bound comes from the dual values")


@dataclass(frozen=True, slots=True)
class Slip:
    """A wrong answer, and one thing that may have led to it.

    Attributes:
        answer: One vertex, one number or a set of constraints.
        text: What to say of it.
        deed: What the learner perhaps did, to follow “you”. Without one, the text is a plain fact.
        stories: In a table, the ways of working that give this answer. Other cells can rule each one out.
    """

    answer: tuple[str, ...]
    text: str
    deed: str = ""
    stories: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Question:
    """Something to predict.

    Attributes:
        step: The index of the snapshot that stays hidden until this is answered.
        kind: What sort of answer it takes.
        prompt: The question.
        answers: Every tied vertex, any of which is right; or one number that `Fraction` reads; or
            the whole set of constraints, which may be empty, in the instance's order.
        slips: Wrong answers that have an explanation, the likeliest first.
        hint: How to go about it, without the answer.
        worked: The answer with its calculation.
        vertex: The vertex that a number is about.
        working: The calculation without its result, shown with a wrong answer.
    """

    step: int
    kind: Kind
    prompt: str
    answers: tuple[str, ...]
    slips: tuple[Slip, ...]
    hint: str
    worked: str
    vertex: str = ""
    working: str = ""


def questions(instance: Instance, snapshots: Sequence[Snapshot]) -> tuple[Question, ...]:
    """The questions on one whole run of `steps`, in the order they are asked.

    >>> import vcmcc
    >>> instance = vcmcc.load("first_steps")
    >>> [(q.step, q.answers) for q in questions(instance, list(vcmcc.steps(instance)))][:3]
    [(1, ('e',)), (1, ('3',)), (2, ())]
    """
    slips = Slips(instance)
    past: list[Round] = []
    asked = []
    for current in working.rounds(snapshots):
        past.append(current)
        asked += [_which_vertex(slips, past), _how_long(slips, past), _which_constraints(slips, current)]
        if current.after.refunds:
            asked.append(_what_slack(slips, current))
    if 0 < len(past) <= _MOST_RAISES:
        asked.append(lower_bound_question(past, snapshots))
    return tuple(asked)


def lower_bound_question(past: Sequence[Round], snapshots: Sequence[Snapshot]) -> Question:
    """What a whole run proves."""
    last, reset = snapshots[-1], snapshots[-1].rules.reset
    if not last.rules.balance:
        return _unbalanced_bound(past, snapshots)
    times, sizes = [r.t for r in past], [len(r.before.unfulfilled) for r in past]
    totals = [size * r.raised.elapsed for size, r in zip(sizes, past, strict=True)]
    every_dual = sum((size * t for size, t in zip(sizes, times, strict=True)), Fraction(0))
    rule = "After each raise, multiply the time so far by the number of constraints in it. Take the largest."
    products = [f"{size} × {operand(r.raised.elapsed)}" for size, r in zip(sizes, past, strict=True)]
    listing = f"The totals are {', '.join(products)}. "
    last_total = "an earlier one is larger, and it is a bound too"
    worked = f"{listing}The largest is {products[totals.index(max(totals))]}"
    if not reset:
        rule = "With no reset every dual stays. Add up each t times the number of constraints in that raise."
        worked = " + ".join(f"{size} × {operand(t)}" for size, t in zip(sizes, times, strict=True))
        last_total = "with no reset, the duals of fulfilled constraints count too"
    found = [
        (totals[-1], Cause("took the last total", last_total)),
        *((total, Cause("took an earlier total", "another is larger")) for total in totals[:-1] if reset),
        (past[-1].raised.elapsed, Cause("gave the total time", "each constraint in a raise holds that much")),
        (every_dual, Cause("added up duals that were reset", "only those that stand together make a bound")),
        (
            sizes[0] * past[-1].raised.elapsed,
            Cause("counted a fulfilled constraint", "its duals stopped rising"),
        ),
        (last.cost, _GAVE_THE_COST),
    ]
    return Question(
        len(snapshots) - 1,
        "number",
        f"What lower bound does this run prove? Its raises took t = {', '.join(map(show, times))},"
        f" with {', '.join(map(str, sizes))} constraints unfulfilled.",
        (in_full(last.lower_bound),),
        wrong_numbers(found, last.lower_bound),
        rule,
        f"{worked} {equals(last.lower_bound)}. No cover costs less than that.",
        working=f"{listing}Which is the largest?" if reset else f"{worked} = ?",
    )


def _unbalanced_bound(past: Sequence[Round], snapshots: Sequence[Snapshot]) -> Question:
    """Where each z is the time itself, the constraints' values differ and must be added one by one."""
    last = snapshots[-1]
    totals = [sum(map(r.raised.dual_value, last.duals), Fraction(0)) for r in past]
    listing = f"After each raise, the k × z that stand add up to {', '.join(map(show, totals))}."
    found = [
        *((total, Cause("took another raise's total", "the largest is the best bound")) for total in totals),
        (
            sum((len(r.before.unfulfilled) * r.t for r in past), Fraction(0)),
            Cause("left out k", "each z counts k times"),
        ),
        (last.cost, _GAVE_THE_COST),
    ]
    needs = (str(sum(r.before.residual.values())) for r in past)
    return Question(
        len(snapshots) - 1,
        "number",
        f"What lower bound does this run prove? Its raises took t = {', '.join(show(r.t) for r in past)},"
        f" with {', '.join(needs)} edges still needed in all.",
        (in_full(last.lower_bound),),
        wrong_numbers(found, last.lower_bound),
        "With the rate 1/k off, each z is its raise's t, and is worth k × z. After each raise, add up all"
        f" that stand{', but none that was reset' * last.rules.reset}. Take the largest total.",
        f"{listing} The largest is {show(last.lower_bound)}. No cover costs less than that.",
        working=f"{listing} Which is the largest?",
    )


def _which_vertex(slips: Slips, past: Sequence[Round]) -> Question:
    current = past[-1]
    return Question(
        current.step,
        "vertex",
        "Which vertex gets tight next?",
        current.raised.ties,
        _as_slips(((v,), cause) for v, cause in slips.vertices(past) if v not in current.raised.ties),
        f"Tight means slack 0, so find the least slack ÷ speed. {working.speed_rule(current.before.rules)}",
        working.winner_working(current),
    )


def _how_long(slips: Slips, past: Sequence[Round]) -> Question:
    current, name = past[-1], past[-1].vertex
    tied = len(current.raised.ties) > 1
    return Question(
        current.step,
        "number",
        f"The tie goes to {name}. After how long does it get tight?"
        if tied
        else f"After how long does {name} get tight?",
        (in_full(current.t),),
        wrong_numbers(slips.times(past), current.t),
        f"Divide the slack of {name} by its speed. {working.speed_rule(current.before.rules)}",
        worked := working.time_working(current.before, current.vertex),
        current.vertex,
        _without_result(worked),
    )


def _which_constraints(slips: Slips, current: Round) -> Question:
    name = current.vertex
    return Question(
        current.step + 1,
        "constraints",
        f"Which constraints, if any, will buying {name} fulfil?",
        current.after.fulfilled,
        _as_slips(slips.constraints(current)),
        f"Buying {name} covers all of its edges. For each constraint, count those that were not covered "
        "before, and compare with how many it still needs.",
        worked := working.fulfilled_working(current),
        working=worked.rpartition(" So it ")[0],
    )


def _what_slack(slips: Slips, current: Round) -> Question:
    after = current.after
    # Most is learnt from a vertex that keeps one offer while it loses another, and is still in the race.
    vertex = max(after.refunds, key=lambda v: (bool(after.contribution[v]), bool(after.speed[v])))
    # The offers that go come first, so that a long list keeps them.
    held = {**after.refunds[vertex], **after.contribution[vertex]}
    offers = [f"{show(offer)} from {i}" for i, offer in held.items()]
    if len(offers) > _MOST_OFFERS:
        offers = [f"{show(current.refund(vertex))} from the fulfilled", "the rest from others"]
    return Question(
        current.step + 3,
        "number",
        f"What is the slack of {vertex} after the reset? It is {show(current.raised.slack[vertex])} now, with"
        f" offers of {' and '.join(offers)}.",
        (in_full(after.slack[vertex]),),
        wrong_numbers(slips.refunds(current, vertex), after.slack[vertex]),
        f"Slack is cost minus offers. A fulfilled constraint takes back all that it has offered to {vertex}; "
        "offers from unfulfilled constraints stay.",
        worked := working.refund_working(current, vertex),
        vertex,
        _without_result(worked),
    )


def _without_result(worked: str) -> str:
    return re.sub(r" [=≈] [^ ]+$", " = ?", worked)


def wrong_numbers(found: Iterable[tuple[Fraction | int | None, Cause]], right: Fraction) -> tuple[Slip, ...]:
    """The findings that are numbers, and not the right one."""
    wrong = ((value, cause) for value, cause in found if value is not None and value != right)
    return _as_slips(((in_full(Fraction(value)),), cause) for value, cause in wrong)


def _as_slips(found: Iterable[tuple[tuple[str, ...], Cause]]) -> tuple[Slip, ...]:
    slips: dict[object, Slip] = {}
    for answer, cause in found:
        slips.setdefault((answer, cause.deed), Slip(answer, cause.text, cause.deed))
    return tuple(slips.values())
