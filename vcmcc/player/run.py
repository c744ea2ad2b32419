"""The shape of a run as the player gets it.

Things are referred to by index. Numbers travel as text to show, with a float where they are drawn.
"""

from collections.abc import Sequence
from typing import Literal, NamedTuple, TypedDict

from vcmcc.drawing.scene import Amount, Scene
from vcmcc.formats.native import Doc
from vcmcc.snapshot import Event
from vcmcc.support.rules import Switches
from vcmcc.teaching.questions import Question


class Target(TypedDict):
    kind: Literal["vertex", "edge", "constraint"]
    index: int


class Facts(TypedDict):
    name: str
    description: str
    vertices: int
    edges: int
    f: int
    r: int


class Step(TypedDict):
    """One snapshot.

    Attributes:
        brief: The sentence while presenting.
        bought: How many of `Run.order` are in the cover.
        held: How many of its `Run.duals` each constraint holds.
        rows: Each vertex's place in `Run.rows`.
        subject: The vertex whose inequality (∗) is shown, unless the visitor points at another.
    """

    event: Event
    iteration: int
    words: list[str | Target]
    brief: list[str | Target]
    vertex: int | None
    subject: int
    ties: list[int]
    bought: int
    covered: list[int]
    unfulfilled: list[int]
    fulfilled: list[int]
    residual: list[int]
    held: list[int]
    rows: list[int]
    cost: str
    bound: str


class VertexRow(NamedTuple):
    """A vertex at one step. `offers` and `betas` are places in the run's lists of those names.

    `load` is the left side of its inequality (∗).
    """

    offers: int
    betas: int
    slack: str | None
    speed: str | None
    time: str | None
    refund: str | None
    load: str


class Offer(NamedTuple):
    constraint: int
    size: float
    text: str


class Beta(NamedTuple):
    constraint: int
    beta: int
    reach: int


class Raise(TypedDict):
    t: Amount
    elapsed: Amount


class DualText(NamedTuple):
    residual: int
    z: str


class DualValue(NamedTuple):
    """What one z adds to its constraint's dual value, k × z, and that value after the raise."""

    added: Amount
    total: Amount


class Exact(TypedDict):
    """Each vertex's cost and each raise's time as a fraction, from which held time is counted."""

    costs: list[str]
    times: list[str]


class Prices(TypedDict):
    """The edges' prices. That of edge e at step s is `amounts[rows[steps[s]][e]]`."""

    amounts: list[Amount]
    rows: list[tuple[int, ...]]
    steps: list[int]


class Terms(NamedTuple):
    """A term β × z of (∗) for each raise from `first` to `last`, counted from 0."""

    constraint: int
    beta: int
    first: int
    last: int


class WhatIf(TypedDict):
    """A changed run beside the algorithm's own.

    That is on the instance as it is stored; but with a rule off, changed numbers apply to both runs.

    Attributes:
        title: What was changed.
        beside: What the other run is called.
        edited: The instance with its changed numbers, if it has any.
        published: The algorithm's own run, unless it is too long to replay.
        frames: The two runs' steps side by side, the changed one first.
        parting: The frame in which they first buy different vertices.
        how: Where they part, and why.
        verdict: The two costs.
    """

    title: str
    beside: str
    edited: Doc | None
    published: "Run | None"
    frames: list[tuple[int, int]]
    parting: int | None
    how: str
    verdict: str


class Run(Switches):
    """A whole run, and the rules in force in it.

    Attributes:
        decimal: Whether numbers are written as decimals where those end.
        duals: By constraint, then by iteration.
        values: Likewise. With the balance on there are none: each is its raise's `t` and `elapsed`.
        prices: Unless the cap cuts some β, so that offers are not the sums of prices.
        terms: By vertex.
        peak: The step at which the dual values add up to the lower bound.
    """

    kind: Literal["run"]
    facts: Facts
    scene: Scene
    decimal: bool
    choices: dict[int, str]
    order: list[int]
    rounds: list[Raise]
    exact: Exact
    duals: list[list[DualText]]
    values: list[list[DualValue]] | None
    prices: Prices | None
    terms: list[list[Terms]]
    steps: list[Step]
    rows: list[VertexRow]
    offers: list[tuple[Offer, ...]]
    betas: list[tuple[Beta, ...]]
    questions: Sequence[Question]
    peak: int
    whatIf: WhatIf | None


class Purchase(NamedTuple):
    vertex: str
    cost: str
    t: str
    fulfilled: Sequence[str]


class Outcome(TypedDict):
    """The result alone, of a run that cannot be replayed."""

    kind: Literal["outcome"]
    note: str
    cost: str
    bound: str
    ratio: str
    iterations: list[Purchase]
