"""The questions of predict mode, with every answer and all feedback worked out in advance."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from vcmcc.exact_numbers import in_full
from vcmcc.instance import Instance
from vcmcc.phrases import short
from vcmcc.snapshot import Snapshot
from vcmcc.teaching import working
from vcmcc.teaching.slips import Cause, Slips, explain
from vcmcc.teaching.working import Round

Kind = Literal["vertex", "number", "constraints"]


@dataclass(frozen=True, slots=True)
class Slip:
    """A wrong answer, as one vertex, one number or a set of constraints, and what may have led to it."""

    answer: tuple[str, ...]
    text: str


@dataclass(frozen=True, slots=True)
class Question:
    """Something to predict.

    Attributes:
        step: The index of the snapshot that stays hidden until this is answered.
        kind: What sort of answer it takes.
        prompt: The question.
        answers: Every tied vertex, any of which is right; or one number that `Fraction` reads; or
            the whole set of constraints, which may be empty, in the instance's order.
        slips: Wrong answers that have an explanation, each listed once.
        hint: How to go about it, without the answer.
        worked: The answer with its calculation.
        vertex: The vertex that a number is about.
    """

    step: int
    kind: Kind
    prompt: str
    answers: tuple[str, ...]
    slips: tuple[Slip, ...]
    hint: str
    worked: str
    vertex: str = ""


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
    return tuple(asked)


def _which_vertex(slips: Slips, past: Sequence[Round]) -> Question:
    current = past[-1]
    return Question(
        current.step,
        "vertex",
        "Which vertex gets tight next?",
        current.raised.ties,
        _merged(((v,), cause) for v, cause in slips.vertices(past)),
        "Tight means slack 0, so find the least slack ÷ speed. Each unfulfilled constraint adds β/k to a "
        "speed: k is how many edges it still needs, and β its uncovered edges at that vertex, k at most.",
        working.winner_working(current),
    )


def _how_long(slips: Slips, past: Sequence[Round]) -> Question:
    current, name = past[-1], short(past[-1].vertex)
    tied = len(current.raised.ties) > 1
    return Question(
        current.step,
        "number",
        f"The tie goes to {name}. After how long does it get tight?"
        if tied
        else f"After how long does {name} get tight?",
        (in_full(current.t),),
        _wrong_numbers(slips.times(past), current.t),
        f"Divide the slack of {name} by its speed. Each unfulfilled constraint adds β/k to the speed: "
        "k is how many edges it still needs, and β its uncovered edges at this vertex, k at most.",
        working.time_working(current.before, current.vertex),
        current.vertex,
    )


def _which_constraints(slips: Slips, current: Round) -> Question:
    name = short(current.vertex)
    return Question(
        current.step + 1,
        "constraints",
        f"Which constraints, if any, will buying {name} fulfil?",
        current.after.fulfilled,
        _merged(slips.constraints(current)),
        f"Buying {name} covers all of its edges. For each constraint, count those that were not covered "
        "before, and compare with how many it still needs.",
        working.fulfilled_working(current),
    )


def _what_slack(slips: Slips, current: Round) -> Question:
    after = current.after
    # Most is learnt from a vertex that keeps one offer while it loses another, and is still in the race.
    vertex = max(after.refunds, key=lambda v: (bool(after.contribution[v]), bool(after.speed[v])))
    name = short(vertex)
    return Question(
        current.step + 3,
        "number",
        f"What is the slack of {name} after the reset?",
        (in_full(after.slack[vertex]),),
        _wrong_numbers(slips.refunds(current, vertex), after.slack[vertex]),
        f"Slack is cost minus offers. A fulfilled constraint takes back all that it has offered to {name}; "
        "offers from unfulfilled constraints stay.",
        working.refund_working(current, vertex),
        vertex,
    )


def _wrong_numbers(found: Iterable[tuple[Fraction, Cause]], right: Fraction) -> tuple[Slip, ...]:
    return _merged(((in_full(value),), cause) for value, cause in found if value != right)


def _merged(found: Iterable[tuple[tuple[str, ...], Cause]]) -> tuple[Slip, ...]:
    causes: dict[tuple[str, ...], list[Cause]] = {}
    for answer, cause in found:
        causes.setdefault(answer, []).append(cause)
    return tuple(Slip(answer, explain(same)) for answer, same in causes.items())
