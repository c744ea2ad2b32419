"""The table in which an iteration is worked by hand: on the worksheet, in the lesson and in Practise."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import chain
from typing import Literal, TypedDict

from vcmcc.instance import Instance
from vcmcc.snapshot import Snapshot
from vcmcc.support.exact_numbers import in_full, show
from vcmcc.support.phrases import equals, listed, operand
from vcmcc.support.rules import PUBLISHED, Rules
from vcmcc.teaching import working
from vcmcc.teaching.questions import Kind, Question, Slip, lower_bound_question, merged, wrong_numbers
from vcmcc.teaching.slips import Cause, Findings, Slips, rate_forgotten
from vcmcc.teaching.working import Round

_MOST_ON_SCREEN, _MOST_ON_PAPER = 12, 4
"""With more constraints than this, they get no rows of β and Φ."""

Value = Fraction | int | str


@dataclass(frozen=True, slots=True)
class Row:
    """One quantity of an iteration.

    Attributes:
        key: Its part of each cell's name. Tables are kept under these names, so they never change.
        title: Its heading, with formulas between dollar signs. The constraint's name, if any, goes before it.
        label: What a cell is called, up to the name of its vertex or constraint.
        over: What it has a cell for. One over the constraints is a column, beside those of the vertices.
        rule: How it is worked out.
        constraint: The constraint whose row this is.
        columns: The keys of that constraint's columns that are filled in on this row.
        basic: Whether it is among the few that are shown at first.
    """

    key: str
    title: str
    label: str
    over: Literal["vertices", "constraints", "one", "none"]
    rule: str
    constraint: str = ""
    columns: tuple[str, ...] = ()
    basic: bool = False


class Cell(TypedDict):
    """The parts of a `Question` that marking needs."""

    kind: Kind
    answers: Sequence[str]
    slips: Sequence[Slip]
    hint: str
    worked: str


class AnswerKey(TypedDict):
    """The right entries of a table, and the known wrong ones.

    Attributes:
        cells: By name, such as "2 slack c". One that should stay empty is missing.
        waiting: The unfulfilled constraints before each iteration.
        total: The cover and its cost.
    """

    cells: dict[str, Cell]
    waiting: list[str]
    total: str


_K = Row("k", "Needs $k$", "k of", "constraints", "How many edges it asks for, less those covered so far.")
_BETA = Row(
    "beta", "counts $β$", "β", "vertices", "Count its uncovered edges in this constraint, but k at most."
)
_SPEED = Row(
    "speed",
    "Speed",
    "Speed of",
    "vertices",
    "Add β/k over the unfulfilled constraints. β counts its uncovered edges, k at most.",
    basic=True,
)
_TIME = Row(
    "time", "Slack ÷ speed", "Slack ÷ speed of", "vertices", "Divide its slack by its speed.", basic=True
)
_T = Row("t", "Least time $t$", "Time t", "one", "Take the least slack ÷ speed. Skip speed 0.", basic=True)
_VERTEX = Row(
    "vertex", "buys", "Vertex bought", "one", "Buy the one with the least slack ÷ speed.", basic=True
)
_Z = Row("z", "Dual $z$", "New dual z of", "constraints", "Each iteration starts a new z = t ÷ k.")
_OFFER = Row(
    "offer", "offers $Φ$", "Offer from", "vertices", "The offer so far stays, and β × the new z is added."
)
_VALUE = Row(
    "value", "Value $T$", "Dual value of", "constraints", "The dual value so far stays, and k × z is added."
)
_RAISED = Row(
    "raised",
    "Slack after the raise",
    "Slack after the raise of",
    "vertices",
    "Its cost less all offers; or its old slack − speed × t.",
)
_REFUND = Row(
    "refund", "Refund", "Refund of", "vertices", "All offers from a constraint that this purchase fulfils."
)
_SLACK = Row(
    "slack",
    "New slack $ŵ$",
    "Slack of",
    "vertices",
    "Old slack − speed × t, plus all its offers from any constraint that this purchase fulfils.",
    basic=True,
)


def rows(instance: Instance, *, rules: Rules = PUBLISHED, on_paper: bool = False) -> list[Row]:
    """The quantities, in the order in which they are worked."""
    needy = list(enumerate(c.id for c in instance.constraints if c.k))
    if len(needy) > (_MOST_ON_PAPER if on_paper else _MOST_ON_SCREEN):
        betas = [Row(f"own{j}", "", "", "none", "", i, ("k", "z", "value")) for j, i in needy]
        offers = []
    else:
        betas = [
            replace(_BETA, key=f"beta{j}", label=f"β for {i} of", constraint=i, columns=("k",))
            for j, i in needy
        ]
        offers = [
            replace(
                _OFFER,
                key=f"offer{j}",
                label=f"Offer from {i} to",
                constraint=i,
                columns=("z", "value"),
            )
            for j, i in needy
        ]
    return [
        _K,
        *betas,
        _SPEED,
        _TIME,
        _T,
        _VERTEX,
        _Z,
        *offers,
        _VALUE,
        _RAISED,
        *[_REFUND, _SLACK] * rules.reset,
    ]


def values(current: Round, row: Row) -> Mapping[str, Value]:
    """A row's right entries by column; the one cell of a row is under "". What is missing gets a dash."""
    before, raised = current.before, current.raised
    if i := row.constraint:
        if i not in before.unfulfilled or row.over == "none":
            return {}
        table = before.beta if _counts(row) else raised.contribution
        return {v: table[v].get(i, 0) for v in before.slack}
    found: dict[str, Mapping[str, Value]] = {
        "k": {i: before.residual[i] for i in before.unfulfilled},
        "speed": before.speed,
        "time": {v: time for v, time in before.time_to_tight.items() if time is not None},
        "t": {"": current.t},
        "vertex": {"": current.vertex},
        "z": {i: raised.duals[i][-1].value for i in before.unfulfilled},
        "value": {i: raised.dual_value(i) for i in before.unfulfilled},
        "raised": raised.slack,
        "refund": {v: current.refund(v) for v in current.after.slack if current.after.fulfilled},
        "slack": current.after.slack,
    }
    return found[row.key]


def _counts(row: Row) -> bool:
    return row.key.startswith(_BETA.key)


def cell_name(iteration: int, row: Row, column: str) -> str:
    """A cell is named by its iteration, its row and its column, as in "2 slack c"."""
    return f"{iteration} {row.key} {column}".strip()


def answer_key(
    instance: Instance, snapshots: Sequence[Snapshot], wanted: Collection[str] | None = None
) -> AnswerKey:
    """The key to a run with the reset on. Slips are found for `wanted` cells."""
    run, slips = list(working.rounds(snapshots)), Slips(instance, carried=True)
    cells = {}
    for number, current in enumerate(run, 1):
        for row in rows(instance):
            for column, value in values(current, row).items():
                name = cell_name(number, row, column)
                if wanted is None or name in wanted:
                    cells[name] = _as_cell(_question(instance, slips, run[:number], row, column, value))
    if run:
        cells["bound"] = _as_cell(lower_bound_question(run, snapshots))
    cover = snapshots[-1].cover
    return {
        "cells": cells,
        "waiting": [listed(current.before.unfulfilled) for current in run],
        "total": f"The cover is {listed(cover, 100) or 'empty'}, at a cost of {show(snapshots[-1].cost)}.",
    }


def _as_cell(q: Question) -> Cell:
    return {"kind": q.kind, "answers": q.answers, "slips": q.slips, "hint": q.hint, "worked": q.worked}


def _question(
    instance: Instance, slips: Slips, past: Sequence[Round], row: Row, column: str, value: Value
) -> Question:
    current, hint = past[-1], row.rule
    before = current.before
    if isinstance(value, str):
        causes = {slip.answer[0]: slip.text for slip in merged(((v,), c) for v, c in slips.vertices(past))}
        wrong = tuple(
            Slip((v,), f"{causes.get(v, 'Check your arithmetic.')} {working.time_working(before, v)}")
            for v in before.slack
            if v not in current.raised.ties
        ) + tuple(
            Slip((v,), f"Vertex {v} is already bought, in iteration {number}.")
            for number, v in enumerate(before.cover, 1)
        )
        worked = f"{working.time_working(before, value)} None is sooner, so {value} joins."
        return Question(current.step, "vertex", "", current.raised.ties, wrong, hint, worked)
    if row.constraint and not _counts(row):
        hint = f"{hint} So far it is {show(before.contribution[column].get(row.constraint, Fraction(0)))}."
    elif row.key in ("time", "raised"):
        hint = f"{hint} Its slack so far is {show(before.slack[column])}."
    found = wrong_numbers(_findings(slips, past, row, column), Fraction(value))
    worked = _worked(instance, current, row, column, Fraction(value))
    return Question(current.step, "number", "", (in_full(Fraction(value)),), found, hint, worked)


def _worked(instance: Instance, current: Round, row: Row, column: str, value: Fraction) -> str:
    before = current.before
    if _counts(row):
        return working.beta_working(before, column, row.constraint)
    if i := row.constraint:
        old, z = before.contribution[column].get(i, Fraction(0)), current.t / before.residual[i]
        beta = before.beta[column].get(i, 0)
        return (
            f"For {i}, {column} counts β = {beta}. Old offer + β × z = {show(old)} + {beta} ×"
            f" {operand(z)} {equals(value)}."
        )
    match row.key:
        case "k":
            own = next(c for c in instance.constraints if c.id == column)
            met = [edge for edge in own.edges if edge in before.covered]
            return (
                f"{column} asks for {own.k}. Covered so far: {listed(met) or 'none'}. So k = {own.k} −"
                f" {len(met)} = {value}."
            )
        case "speed":
            return working.speed_working(before, column)
        case "time" | "t":
            return working.time_working(before, column or current.vertex)
        case "z":
            return (
                f"For {column}, z = t ÷ k = {operand(current.t)} ÷ {before.residual[column]} {equals(value)}."
            )
        case "value":
            k = before.residual[column]
            return (
                f"For {column}, old value + k × z = {show(before.dual_value(column))} + {k} ×"
                f" {operand(current.t / k)} {equals(value)}."
            )
        case "raised":
            return working.fall_working(current, column)
        case "refund" if not value:
            return f"No fulfilled constraint has made {column} an offer."
        case "refund":
            givers = listed(current.after.refunds[column], 40)
            return f"The reset takes back the {show(value)} that {givers} offered to {column}."
    return working.slack_working(current, column)


def _findings(slips: Slips, past: Sequence[Round], row: Row, column: str) -> Findings:
    current = past[-1]
    before = current.before
    if _counts(row):
        return slips.betas(before, column, row.constraint)
    if i := row.constraint:
        offered = slips.by_habit(past, column, lambda redone: redone.offers[column].get(i, 0), i)
        return chain(_offer_slips(current, column, i), offered)
    match row.key:
        case "k":
            original = past[0].before.residual[column]
            own = [
                (Fraction(original), Cause("used the original k", "k drops as edges get covered")),
                (
                    Fraction(original - before.residual[column]),
                    Cause("gave the edges covered", "k is what is still missing"),
                ),
            ]
            return chain(own, slips.by_habit(past, "", lambda redone: redone.k[column], column))
        case "speed":
            return chain(
                slips.by_habit(past, column, lambda redone: redone.speed[column]),
                slips.speeds(before, column),
            )
        case "time":
            return chain(
                slips.by_habit(past, column, lambda redone: redone.time.get(column)),
                slips.quotients(before, column),
            )
        case "t":
            return slips.times(past)
        case "z":
            redone_z = slips.by_habit(past, "", lambda redone: redone.z.get(column), column)
            return chain(_dual_slips(current, column), redone_z)
        case "value":
            return _value_slips(current, column)
        case "raised":
            return chain(
                slips.by_habit(past, column, lambda redone: redone.raised[column]),
                slips.falls(current, column),
            )
        case "refund":
            left = current.raised.slack[column]
            own = [(value - left, cause) for value, cause in slips.refunds(current, column) if value >= left]
            return chain(own, slips.by_habit(past, column, lambda redone: redone.refund[column]))
    falls = ((value + current.refund(column), cause) for value, cause in slips.falls(current, column))
    return chain(
        slips.refunds(current, column),
        slips.by_habit(past, column, lambda redone: redone.slack[column]),
        falls,
    )


def _offer_slips(current: Round, vertex: str, constraint: str) -> Iterator[tuple[Fraction, Cause]]:
    before = current.before
    old, z = before.contribution[vertex].get(constraint, Fraction(0)), current.t / before.residual[constraint]
    reason = "only z starts afresh in each iteration, and the earlier offers stay"
    yield before.beta[vertex].get(constraint, 0) * z, Cause("dropped the old offer", reason)
    yield old + z, Cause("left out β", "z is offered once for each edge that counts")


def _dual_slips(current: Round, constraint: str) -> Findings:
    before, t = current.before, current.t
    k = before.residual[constraint]
    yield t, rate_forgotten(constraint, k)
    for other in before.unfulfilled[:_MOST_ON_PAPER]:
        reason = f"each constraint divides t by its own k, and {constraint} still needs {k}"
        yield t / before.residual[other], Cause(f"used the k of {other}", reason)
    yield (
        _sum_of_duals(current, constraint),
        Cause("added to the earlier z", "each iteration starts a new z from 0"),
    )
    yield t * k, Cause("multiplied by k", "z rises at the rate 1/k")
    yield current.raised.elapsed / k, Cause("used the total time", "a z rises only in its own raise")


def _value_slips(current: Round, constraint: str) -> Findings:
    yield current.t, Cause("dropped the old value", "the earlier duals stay, each with its own k")
    yield _sum_of_duals(current, constraint), Cause("left out k", "each z counts k times")
    latest = current.before.residual[constraint] * _sum_of_duals(current, constraint)
    yield latest, Cause("used the new k for every z", "an old z keeps its old k")


def _sum_of_duals(current: Round, constraint: str) -> Fraction:
    return sum((dual.value for dual in current.raised.duals[constraint]), Fraction(0))
