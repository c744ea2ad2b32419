"""The table in which an iteration is worked by hand: on the worksheet, in the lesson and in Practise."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal

from vcmcc.instance import Instance
from vcmcc.support.rules import PUBLISHED, Rules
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

    @property
    def quantity(self) -> str:
        """Its key without the number of its constraint."""
        return self.key.rstrip("0123456789")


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
TIME_TO_TIGHT = Row(
    "time", "Slack ÷ speed", "Slack ÷ speed of", "vertices", "Divide its slack by its speed.", basic=True
)
LEAST_TIME = Row(
    "t", "Least time $t$", "Time t", "one", "Take the least slack ÷ speed. Skip speed 0.", basic=True
)
BOUGHT = Row(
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
        TIME_TO_TIGHT,
        LEAST_TIME,
        BOUGHT,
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
        table = before.beta if row.quantity == _BETA.key else raised.contribution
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


def cell_name(iteration: int, row: Row, column: str) -> str:
    """A cell is named by its iteration, its row and its column, as in "2 slack c"."""
    return f"{iteration} {row.key} {column}".strip()
