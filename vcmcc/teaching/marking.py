"""Marks typed numbers, and a whole run worked by hand."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal

from vcmcc.errors import quote
from vcmcc.exact_numbers import show
from vcmcc.instance import Instance
from vcmcc.phrases import counted, listed, short
from vcmcc.solver import steps
from vcmcc.teaching import working
from vcmcc.teaching.slips import Cause, Slips, explain
from vcmcc.teaching.working import Round

_FRACTION = re.compile(r"([+-]?\d+)\s*/\s*(\d+)", re.ASCII)
_DECIMAL = re.compile(r"([+-]?)(?=[.,]?\d)(\d*)(?:[.,](\d*))?", re.ASCII)
_LONGEST_ENTRY = 4_000
_BLANKS = ("", "-", "–", "—")

Field = Literal["vertex", "t", "slack"]


@dataclass(frozen=True, slots=True)
class Row:
    """One iteration as written: who joins, after how long, and the slacks afterwards, after any reset."""

    vertex: str
    t: str = ""
    slacks: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Verdict:
    """The outcome of `check_work`.

    Attributes:
        status: "unfinished" where all is right so far but the run goes on.
        row: The index, from 0, of the row at fault, if one is.
        field: The entry at fault in that row.
        vertex: Whose slack it is, or else the vertex written in that row.
        message: What is wrong, with the likely slip where one gives the same entry.
        calculation: The right calculation; empty where there is none to show.
    """

    status: Literal["right", "wrong", "unfinished"]
    row: int | None
    field: Field | None
    vertex: str | None
    message: str
    calculation: str


def matches(entry: str, value: Fraction) -> bool:
    """Whether a typed number stands for this value.

    An exactly equal integer, fraction or decimal does. So does a decimal, with a point or a comma and at
    least two significant digits, that is the value rounded or cut off to two or more places, or rounded
    to one place if the value is 10 or more.

    >>> [matches(entry, Fraction(2, 3)) for entry in ("4/6", "0.67", "0,666", "0.7", "0.68")]
    [True, True, True, False, False]
    """
    reading = _read(entry)
    if reading is None:
        return False
    number, places = reading
    if number == value:
        return True
    unit = Fraction(1, 10**places)
    if places == 0 or abs(number) < 10 * unit:
        return False
    if abs(number - value) <= unit / 2 and (places >= 2 or value >= 10):
        return True
    return places >= 2 and int(value / unit) * unit == number


def _read(entry: str) -> tuple[Fraction, int] | None:
    """A typed number and how many decimal places it has, or None if it is unreadable."""
    text = entry.strip().replace("−", "-")
    if len(text) > _LONGEST_ENTRY:
        return None
    if match := _FRACTION.fullmatch(text):
        return (Fraction(int(match[1]), int(match[2])), 0) if int(match[2]) else None
    if match := _DECIMAL.fullmatch(text):
        sign, whole, decimals = match.groups("")
        return Fraction(int(sign + whole + decimals), 10 ** len(decimals)), len(decimals)
    return None


def check_work(instance: Instance, rows: Sequence[Row], *, reset: bool = True) -> Verdict:
    """Find the first wrong entry of a run worked by hand. Any valid tie-break is accepted and followed.

    A blank t, slack or whole row is skipped, and a dash counts as blank.

    >>> import vcmcc
    >>> check_work(vcmcc.load("first_steps"), [Row("e", "3"), Row("a"), Row("f", slacks={"b": "9"})]).status
    'right'
    """
    written = [(index, _name(instance, row.vertex), row) for index, row in enumerate(rows)]
    written = [(index, name, row) for index, name, row in written if name or _has_numbers(row)]
    choices = {iteration: name for iteration, (_, name, _) in enumerate(written, 1)}
    run = working.rounds(steps(instance, reset=reset, choices=choices))
    marker = _Marker(instance)
    for index, name, row in written:
        current = next(run, None)
        if current is None:
            done = f"after {counted(len(marker.past), 'iteration')}" if marker.past else "from the start"
            message = f"This row is one too many: every constraint is fulfilled {done}."
            return Verdict("wrong", index, "vertex", name or None, message, _total(instance, marker.past))
        if not name:
            message = f"Iteration {current.raised.iteration} needs the vertex that joins the cover."
            return Verdict("unfinished", index, "vertex", None, message, "")
        if fault := marker.first_fault(current, name, row):
            return Verdict("wrong", index, fault.field, fault.vertex, fault.message, fault.calculation)
    if following := next(run, None):
        needy = following.before.unfulfilled
        message = f"Right so far, but {listed(needy)} {'is' if len(needy) == 1 else 'are'} not fulfilled yet."
        message = message if written else "Enter the vertex that gets tight in the first iteration."
        return Verdict("unfinished", None, None, None, message, "")
    message = "Every entry is right, and every constraint is fulfilled."
    return Verdict("right", None, None, None, message, _total(instance, marker.past))


@dataclass(frozen=True, slots=True)
class _Fault:
    field: Field
    vertex: str
    message: str
    calculation: str = ""


class _Marker:
    """Marks the rows of one run in order."""

    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        self.slips = Slips(instance)
        self.past: list[Round] = []

    def first_fault(self, current: Round, name: str, row: Row) -> _Fault | None:
        self.past.append(current)
        fault = self._vertex(current, name) or self._time(current, row.t)
        for vertex, entry in row.slacks.items():
            fault = fault or self._slack(current, _name(self.instance, vertex), entry)
        return fault

    def _vertex(self, current: Round, name: str) -> _Fault | None:
        if name == current.vertex:
            return None
        if name not in self.instance.costs:
            known = listed(list(self.instance.costs))
            return _Fault("vertex", name, f"There is no vertex {quote(name)}. The instance has {known}.")
        before = current.before
        winner = (
            working.time_working(before, current.vertex)
            + f" None is sooner, so {short(current.vertex)} joins."
        )
        if name in before.cover:
            message = f"Vertex {short(name)} was already bought in iteration {before.cover.index(name) + 1}."
            return _Fault("vertex", name, message, winner)
        causes = [cause for v, cause in self.slips.vertices(self.past, carried=True) if v == name]
        message = f"Vertex {short(name)} is not the one to join in iteration {current.raised.iteration}."
        message = f"{message} {explain(causes)}" if causes else message
        return _Fault("vertex", name, message, f"{working.time_working(before, name)} {winner}")

    def _time(self, current: Round, entry: str) -> _Fault | None:
        if _is_blank(entry) or matches(entry, current.t):
            return None
        if _read(entry) is None:
            return _Fault("t", current.vertex, _unreadable(entry))
        subject = f"In iteration {current.raised.iteration}, the time t"
        message = _mismatch(subject, entry, current.t, self.slips.times(self.past, carried=True))
        return _Fault("t", current.vertex, message, working.time_working(current.before, current.vertex))

    def _slack(self, current: Round, vertex: str, entry: str) -> _Fault | None:
        if _is_blank(entry):
            return None
        if vertex not in self.instance.costs:
            return _Fault("slack", vertex, f"There is no vertex {quote(vertex)} to have a slack.")
        right = current.after.slack.get(vertex, Fraction(0))
        if matches(entry, right):
            return None
        if _read(entry) is None:
            return _Fault("slack", vertex, _unreadable(entry))
        if vertex in current.after.cover:
            message = f"Vertex {short(vertex)} is bought, so it gets no refund. Write 0 or leave it blank."
            paid = f"Offers pay its whole cost of {show(self.instance.costs[vertex])}, so its slack stays 0."
            return _Fault("slack", vertex, message, paid)
        subject = f"After iteration {current.raised.iteration}, the slack of {short(vertex)}"
        message = _mismatch(subject, entry, right, self.slips.slacks(self.past, vertex))
        return _Fault("slack", vertex, message, working.slack_working(current, vertex))


def _mismatch(subject: str, entry: str, right: Fraction, found: Iterable[tuple[Fraction, Cause]]) -> str:
    message = f"{subject} is not {short(entry.strip())}."
    if causes := [cause for value, cause in found if matches(entry, value)]:
        return f"{message} {explain(causes)}"
    number, places = _read(entry) or (right, 0)
    if places and abs(number - right) < Fraction(1, 10**places):
        return f"{message} It is close: give a fraction or more decimal places."
    return message


def _unreadable(entry: str) -> str:
    return f"{quote(entry.strip())} is not a number; write it like 3, 2.5 or 7/2."


def _total(instance: Instance, past: Sequence[Round]) -> str:
    cover = [r.vertex for r in past]
    return f"The cover is {listed(cover, 100) or 'empty'}, at a cost of {show(instance.cost_of(cover))}."


def _name(instance: Instance, entry: str) -> str:
    if entry in instance.costs:
        return entry
    return "" if _is_blank(entry) else entry.strip()


def _is_blank(entry: str) -> bool:
    return entry.strip() in _BLANKS


def _has_numbers(row: Row) -> bool:
    return not all(_is_blank(entry) for entry in (row.t, *row.slacks.values()))
