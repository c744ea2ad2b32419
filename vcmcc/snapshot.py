"""What the solver's generator yields."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from vcmcc.support.rules import PUBLISHED, Rules

Event = Literal["start", "raise", "select", "fulfil", "reset", "done"]


@dataclass(frozen=True, slots=True)
class Dual:
    """One dual variable z_{i,A}: the set A, what constraint i still needed then, k_i(A), and z itself."""

    cover: tuple[str, ...]
    residual: int
    value: Fraction


@dataclass(frozen=True, slots=True)
class Snapshot:
    """The whole state of a run just after one event. Keys are ids; every mapping is read-only.

    In a `raise` snapshot the outlook (`reach`, `beta`, `speed`, `time_to_tight`) is the one that drove
    the raise. In any other it is the outlook for the next raise. `reach`, `beta`, `contribution` and
    `refunds` map a vertex to a constraint to a number, and leave out zeros.

    Attributes:
        event: What just happened.
        iteration: The iteration this belongs to, from 1; 0 at the start.
        cover: S, in the order of joining.
        cost: The cost of S.
        unfulfilled: K, the constraints still in play.
        covered: The edges that S covers.
        residual: k_i(S), what each constraint still needs.
        reach: The uncovered edges of each needy constraint at each vertex outside S.
        beta: β_i(v,S), the reach capped at the residual; with the cap off, the reach itself.
        speed: s(v,S), how fast the slack of each vertex outside S falls.
        time_to_tight: Slack over speed, for the vertices outside S; None at speed 0.
        t: The length of this iteration's raise; None at `start` and `done`.
        ties: The vertices that became tight together in this iteration, in the order listed.
        vertex: The one of them that joins S; None at `start` and `done`.
        elapsed: T, the sum of every t so far. With the balance on, each unfulfilled constraint holds it.
        duals: Each constraint's z_{i,A}, one per iteration it took part in; empty once reset.
        slack: ŵ_v, for the vertices outside S.
        contribution: Φ_{v,i}, for every vertex. A vertex in S keeps what paid for it.
        fulfilled: The constraints that leave K; set in `fulfil` and `reset` snapshots.
        refunds: The Φ that returned to each slack; set in `reset` snapshots.
        lower_bound: The best dual value so far. No cover costs less.
        rules: Whether `cap`, `balance` and `reset` are in force in this run.
    """

    event: Event
    iteration: int
    cover: tuple[str, ...]
    cost: Fraction
    unfulfilled: tuple[str, ...]
    covered: frozenset[str]
    residual: Mapping[str, int]
    reach: Mapping[str, Mapping[str, int]]
    beta: Mapping[str, Mapping[str, int]]
    speed: Mapping[str, Fraction]
    time_to_tight: Mapping[str, Fraction | None]
    t: Fraction | None
    ties: tuple[str, ...]
    vertex: str | None
    elapsed: Fraction
    duals: Mapping[str, tuple[Dual, ...]]
    slack: Mapping[str, Fraction]
    contribution: Mapping[str, Mapping[str, Fraction]]
    fulfilled: tuple[str, ...]
    refunds: Mapping[str, Mapping[str, Fraction]]
    lower_bound: Fraction
    rules: Rules = PUBLISHED

    def dual_value(self, constraint: str) -> Fraction:
        """Σ_A k_i(A)·z_{i,A}: the dual value that one constraint holds."""
        return sum((dual.residual * dual.value for dual in self.duals[constraint]), Fraction(0))
