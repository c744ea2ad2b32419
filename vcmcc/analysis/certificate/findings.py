"""What checking a run finds: each lemma's verdict, and the numbers that the proof is drawn from."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from vcmcc.analysis.certificate.ledger import Definitions
from vcmcc.instance import Instance
from vcmcc.snapshot import Dual
from vcmcc.support.exact_numbers import over_one_denominator
from vcmcc.support.rules import PUBLISHED, Rules


@dataclass(frozen=True, slots=True)
class Check:
    """One statement of the paper, such as "Lemma 4", tried on this run. `detail` gives the numbers.

    `holds` says whether the numbers fit. Where the statement rests on a lemma that fails, or on a rule that
    is off, they can fit only by luck, and `applies` is False.
    """

    lemma: str
    claim: str
    holds: bool
    detail: str
    applies: bool = True


@dataclass(frozen=True, slots=True)
class Term:
    """β_i(v,A)·z_{i,A}, where i is `constraint` and A is `cover`."""

    constraint: str
    cover: tuple[str, ...]
    beta: int
    z: Fraction

    @property
    def amount(self) -> Fraction:
        return self.beta * self.z


@dataclass(frozen=True, slots=True)
class Inequality:
    """One vertex's inequality (*) at one step: the terms that are not 0 add up to at most its cost.

    That of a bought vertex can come loose again, when a constraint that paid for it is reset.
    """

    vertex: str
    cost: Fraction
    terms: tuple[Term, ...]
    bought: bool
    offers: Mapping[str, Fraction]
    """The sum of each constraint's terms."""
    load: Fraction
    """The left side."""

    @property
    def slack(self) -> Fraction:
        return self.cost - self.load

    @property
    def holds(self) -> bool:
        return self.slack >= 0


@dataclass(frozen=True, slots=True)
class Account:
    """Lemma 5 for one constraint: what it pays, against the dual value it holds when it is fulfilled.

    Attributes:
        constraint: Its id.
        iteration: The iteration that fulfils it, π(i).
        last_vertex: The vertex that fulfils it.
        dual_value: Its dual value at that moment.
        last: What it pays for that vertex; at most the dual value (inequality 4).
        earlier: What it pays for the vertices before; at most f times the dual value (inequality 3).
        later: What it pays for the vertices after. The reset makes this 0.
        cap: (f + 1) times the dual value.
    """

    constraint: str
    iteration: int
    last_vertex: str
    dual_value: Fraction
    last: Fraction
    earlier: Fraction
    later: Fraction
    cap: Fraction

    @property
    def charge(self) -> Fraction:
        """cost(P_i): all that it pays."""
        return self.earlier + self.last + self.later

    @property
    def holds(self) -> bool:
        return self.charge <= self.cap


@dataclass(frozen=True, slots=True)
class Stair:
    """Lemma 6 for the i-th constraint fulfilled: `share` is 1/(r − i + 1), `cap` that share of the bound."""

    constraint: str
    dual_value: Fraction
    share: Fraction
    cap: Fraction

    @property
    def holds(self) -> bool:
        return self.dual_value <= self.cap


@dataclass(frozen=True, slots=True)
class Certificate:
    """The checker's own numbers for one run. A step is a position in the trace, from 0.

    Attributes:
        checks: Lemmas 2 to 6 and Theorem 1, in that order.
        cover: The picks, in order.
        cost: Their cost.
        lower_bound: The largest value of a z that was found feasible.
        guarantee: The factor (f + 1)·H_r.
        times: T at each step.
        dual_values: Each constraint's dual value at each step; those with k = 0 are left out.
        charges: Φ_{v,i} by bought vertex and then constraint, without zeros.
        accounts: Lemma 5, in order of fulfilment.
        staircase: Lemma 6, in the same order.
    """

    checks: tuple[Check, ...]
    cover: tuple[str, ...]
    cost: Fraction
    lower_bound: Fraction
    guarantee: Fraction
    times: tuple[Fraction, ...]
    dual_values: Mapping[str, tuple[Fraction, ...]]
    charges: Mapping[str, Mapping[str, Fraction]]
    accounts: tuple[Account, ...]
    staircase: tuple[Stair, ...]
    _instance: Instance = field(repr=False)
    _duals: tuple[Mapping[str, tuple[Dual, ...]], ...] = field(repr=False)
    _sizes: tuple[int, ...] = field(repr=False)
    _rules: Rules = field(default=PUBLISHED, repr=False)

    @property
    def holds(self) -> bool:
        """Whether every check holds."""
        return all(check.holds for check in self.checks)

    def check(self, lemma: str) -> Check:
        """The check named "Lemma 2", …, "Lemma 6" or "Theorem 1"."""
        return {check.lemma: check for check in self.checks}[lemma]

    def inequalities(self, step: int) -> tuple[Inequality, ...]:
        """Every vertex's inequality (*) at one step, in the order the vertices are listed."""
        definitions = Definitions(self._instance, self._rules)
        held = [(i, dual) for i, duals in self._duals[step].items() for dual in duals if dual.value]
        numerators, denominator = over_one_denominator([dual.value for _, dual in held])
        terms: dict[str, list[Term]] = {v: [] for v in self._instance.costs}
        sums: dict[str, Counter[str]] = {v: Counter() for v in terms}
        for (i, dual), numerator in zip(held, numerators, strict=True):
            residual, reach = definitions.outlook(i, dual.cover)
            for v, count in reach.items():
                beta = definitions.beta(count, residual)
                terms[v].append(Term(i, dual.cover, beta, dual.value))
                sums[v][i] += beta * numerator
        bought = self.cover[: self._sizes[step]]
        return tuple(
            Inequality(
                v,
                cost,
                tuple(terms[v]),
                v in bought,
                {i: Fraction(total, denominator) for i, total in sums[v].items()},
                Fraction(sums[v].total(), denominator),
            )
            for v, cost in self._instance.costs.items()
        )
