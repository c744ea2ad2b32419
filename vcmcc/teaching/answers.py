"""The key to the table that is worked by hand: each cell's right entry, its working and its known slips."""

from collections.abc import Collection, Iterable, Sequence
from fractions import Fraction
from itertools import chain
from typing import TypedDict

from vcmcc.instance import Instance
from vcmcc.snapshot import Snapshot
from vcmcc.support.exact_numbers import in_full, show
from vcmcc.support.phrases import equals, listed, operand
from vcmcc.teaching import working
from vcmcc.teaching.questions import Kind, Slip, lower_bound_question
from vcmcc.teaching.slips import Cause, Findings, Slips
from vcmcc.teaching.table import BOUGHT, LEAST_TIME, TIME_TO_TIGHT, Row, Value, cell_name, rows, values
from vcmcc.teaching.working import Round

_MOST_MIXED_UP = 4
"""How many constraints' k are tried as the one that was used by mistake."""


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
        bought: The vertex that each iteration buys.
        waiting: The unfulfilled constraints before each iteration.
        costs: By vertex. They bound how far rounding can move a slack.
        total: The cover and its cost.
    """

    cells: dict[str, Cell]
    bought: Sequence[str]
    waiting: list[str]
    costs: dict[str, float]
    total: str


def answer_key(
    instance: Instance,
    snapshots: Sequence[Snapshot],
    wanted: Collection[str] | None = None,
    *,
    bare: bool = False,
) -> AnswerKey:
    """The key to a run with all three rules, or to its `wanted` cells. A `bare` one explains no number."""
    run, slips, last = list(working.rounds(snapshots)), Slips(instance, carried=True), snapshots[-1]
    cells: dict[str, Cell] = {}
    for number, current in enumerate(run, 1):
        # A wrong t or purchase is judged by the other one, and by the times of all vertices.
        race = {cell_name(number, row, "") for row in (LEAST_TIME, BOUGHT)}
        racing = wanted is None or not race.isdisjoint(wanted)
        for row in rows(instance):
            for column, value in values(current, row).items():
                name = cell_name(number, row, column)
                explained = wanted is None or name in wanted or (racing and name in race)
                if explained and not bare:
                    cells[name] = _cell(instance, slips, run[:number], row, column, value)
                elif explained or (racing and row == TIME_TO_TIGHT):
                    cells[name] = _bare_cell(current, value)
    if run:
        q = lower_bound_question(run, snapshots)
        cells["bound"] = Cell(kind=q.kind, answers=q.answers, slips=q.slips, hint=q.hint, worked=q.worked)
    return {
        "cells": cells,
        "bought": last.cover,
        "waiting": [listed(current.before.unfulfilled) for current in run],
        "costs": {v: float(cost) for v, cost in instance.costs.items()},
        "total": f"The cover is {listed(last.cover, 100) or 'empty'}, at a cost of {show(last.cost)}.",
    }


def _bare_cell(current: Round, value: Value) -> Cell:
    if isinstance(value, str):
        return Cell(kind="vertex", answers=current.raised.ties, slips=(), hint="", worked=f"It is {value}.")
    # Nobody types more digits than these, and there may be thousands.
    near = Fraction(value).limit_denominator(10**9)
    return Cell(kind="number", answers=[in_full(near)], slips=(), hint="", worked=f"It is {show(near)}.")


def _cell(
    instance: Instance, slips: Slips, past: Sequence[Round], row: Row, column: str, value: Value
) -> Cell:
    current, hint = past[-1], row.rule
    before, ties = current.before, current.raised.ties
    if isinstance(value, str):
        known = [
            Slip((v,), f"Vertex {v} is already bought, in iteration {j}.")
            for j, v in enumerate(before.cover, 1)
        ]
        known += _by_story(slips.vertices(past), ties, len(past))
        worked = f"{working.time_working(before, value)} None is sooner, so {value} joins."
        return Cell(kind="vertex", answers=ties, slips=known, hint=hint, worked=worked)
    if row.quantity == "offer":
        hint = f"{hint} So far it is {show(before.contribution[column].get(row.constraint, Fraction(0)))}."
    elif row.key in ("time", "raised"):
        hint = f"{hint} Its slack so far is {show(before.slack[column])}."
    answers = (in_full(Fraction(value)),)
    found = (
        ("" if x is None else in_full(Fraction(x)), cause) for x, cause in _findings(slips, past, row, column)
    )
    worked = _worked(instance, current, row, column, Fraction(value))
    return Cell(
        kind="number", answers=answers, slips=_by_story(found, answers, len(past)), hint=hint, worked=worked
    )


def _by_story(found: Iterable[tuple[str, Cause]], right: Collection[str], iteration: int) -> list[Slip]:
    """Every answer of each story that can go wrong in a cell. Any other entry there rules that story out."""
    stories: dict[str, dict[str, Cause]] = {}
    for answer, cause in found:
        stories.setdefault(cause.story or f"{cause.deed} in {iteration}", {}).setdefault(answer, cause)
    alike: dict[tuple[str, str, str], list[str]] = {}
    for story, causes in stories.items():
        for answer, cause in causes.items() if causes.keys() != set(right) else ():
            said = ("", "") if answer in ("", *right) or not cause.reason else (cause.text, cause.deed)
            alike.setdefault((answer, *said), []).append(story)
    return [Slip((answer,), text, deed, tuple(own)) for (answer, text, deed), own in alike.items()]


def _worked(instance: Instance, current: Round, row: Row, column: str, value: Fraction) -> str:
    before = current.before
    if row.quantity == "beta":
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
    if row.key == "t":
        return slips.times(past)
    vertex, constraint = (column, row.constraint) if row.over == "vertices" else ("", column)
    own = _slips_of_one_row(slips, past, row, column)
    return own if row.key == "value" else chain(slips.by_habit(past, row.quantity, vertex, constraint), own)


def _slips_of_one_row(slips: Slips, past: Sequence[Round], row: Row, column: str) -> Findings:
    """Those that start from the right numbers in the rows above."""
    current, before = past[-1], past[-1].before
    match row.quantity:
        case "k":
            original = past[0].before.residual[column]
            yield original, Cause("used the original k", "k drops as edges get covered")
            yield (
                original - before.residual[column],
                Cause("gave the edges covered", "k is what is still missing"),
            )
        case "beta":
            yield from slips.betas(before, column, row.constraint)
        case "speed":
            yield from slips.speeds(before, column)
        case "time":
            yield from slips.quotients(before, column)
            yield from (
                (before.slack[column] / speed, cause) for speed, cause in slips.speeds(before, column)
            )
        case "z":
            yield from _dual_slips(current, column)
        case "offer":
            yield from _offer_slips(current, column, row.constraint)
        case "value":
            yield from _value_slips(current, column)
        case "raised":
            for value, cause in slips.falls(current, column):
                yield value, cause
                # Anyone may write 0 for a tight vertex, however they find the others.
                if column in current.raised.ties:
                    yield 0, cause
        case "refund":
            left = current.raised.slack[column]
            yield from (
                (value - left, cause) for value, cause in slips.refunds(current, column) if value >= left
            )
        case "slack":
            yield from slips.refunds(current, column)
            yield from (
                (value + current.refund(column), cause) for value, cause in slips.falls(current, column)
            )


def _offer_slips(current: Round, vertex: str, constraint: str) -> Findings:
    before = current.before
    old, z = before.contribution[vertex].get(constraint, Fraction(0)), current.t / before.residual[constraint]
    reason = "only z starts afresh in each iteration, and the earlier offers stay"
    yield before.beta[vertex].get(constraint, 0) * z, Cause("dropped the old offer", reason)
    yield old + z, Cause("left out β", "z is offered once for each edge that counts")


def _dual_slips(current: Round, constraint: str) -> Findings:
    before, t = current.before, current.t
    k = before.residual[constraint]
    yield t, Cause("gave t for z", f"{constraint} still needs {k} edges, so its z rises at the rate 1/{k}")
    for other in before.unfulfilled[:_MOST_MIXED_UP]:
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
