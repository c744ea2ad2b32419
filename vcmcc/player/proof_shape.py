"""The shape of a proof as its view gets it. As in a run, things are referred to by index."""

from typing import Literal, NamedTuple, TypedDict

from vcmcc.drawing.scene import Amount
from vcmcc.player.run import Terms
from vcmcc.snapshot import Event
from vcmcc.support.rules import Switches

MOST_ROWS = 14
"""A picture shows at most this many vertices or constraints; its table has them all."""


class Named(TypedDict):
    id: str


class Finding(NamedTuple):
    lemma: str
    holds: bool
    detail: str
    applies: bool


class Balance(NamedTuple):
    """One vertex's (∗). `room` is what the checker finds left, and `slack` the solver's, until bought."""

    load: str
    cost: str
    fits: bool
    room: str
    slack: str | None
    holds: bool


class Part(NamedTuple):
    """What one constraint offers a vertex; or, with no constraint, what they all do."""

    constraint: int | None
    amount: Amount


class Stand(TypedDict):
    """Every vertex's (∗) at one step.

    Attributes:
        held: How many of its `Proof.duals` each constraint holds.
        balances: Each vertex's place in `Proof.balances`.
        pictured: The tightest vertices, each with its place in `Proof.offers`.
    """

    event: Event
    time: float
    held: list[int]
    balances: list[int]
    pictured: list[tuple[int, int]]


class Bill(TypedDict):
    """Lemmas 4 to 6 for one constraint.

    Attributes:
        values: Its dual value at each step, until that changes no more.
        value: Its dual value when it is fulfilled.
        later: What it pays after that.
        pictured: Whether it is among those that come closest to their caps.
        share: The part of the lower bound that its dual value may reach.
        stair: That part's size.
    """

    constraint: int
    values: list[float]
    value: Amount
    earlier: Amount
    last: Amount
    lastVertex: int
    later: Amount
    charge: Amount
    cap: Amount
    holds: bool
    pictured: bool
    share: str
    stair: Amount


class Party(NamedTuple):
    """A constraint that pays or a vertex that is paid for; or the smallest several of them together."""

    members: list[int]
    amount: Amount


class Payments(TypedDict):
    """Who pays for each bought vertex. A flow goes from a place in `payers` to one in `purchases`."""

    payers: list[Party]
    purchases: list[Party]
    flows: list[tuple[int, int, Amount]]


class Scale(TypedDict):
    """Theorem 1's numbers.

    Attributes:
        optimum: The optimum, or the two ends of a range that holds it.
        needsApp: Whether it is a range where SciPy, which could narrow it, is missing.
        ceiling: The guarantee times the lower bound.
    """

    bound: Amount
    optimum: list[Amount]
    needsApp: bool
    cost: Amount
    ceiling: Amount


class Proof(Switches):
    """The checker's findings on one run.

    Attributes:
        without: The rules that are off, in words.
        harmonic: H_r, as it stands in a product.
        findings: Lemmas 2 to 6, and Theorem 1.
        order: The bought vertices.
        duals: Each z as it stands in a product, by constraint and then by iteration.
        terms: By vertex.
        peak: The step at which the dual values add up to the lower bound.
        bills: In order of fulfilment.
    """

    kind: Literal["proof"]
    without: str
    vertices: list[Named]
    costs: list[float]
    constraints: list[Named]
    f: int
    harmonic: str
    guarantee: str
    findings: list[Finding]
    order: list[int]
    duals: list[list[str]]
    terms: list[list[Terms]]
    steps: list[Stand]
    balances: list[Balance]
    offers: list[tuple[Part, ...]]
    peak: int
    bills: list[Bill]
    payments: Payments
    scale: Scale
    citation: str


class Undrawn(TypedDict):
    """Why a run has no proof to show. `large` says that its size is the reason."""

    kind: Literal["undrawn"]
    why: str
    large: bool
