"""The checker's own books: k, β, Φ and dual values, from the instance and a trace's z alone."""

from collections import Counter
from collections.abc import Mapping, Sequence
from fractions import Fraction

from vcmcc.instance import Instance
from vcmcc.snapshot import Dual
from vcmcc.support.exact_numbers import over_one_denominator
from vcmcc.support.rules import PUBLISHED, Rules

ZERO = Fraction(0)


class Definitions:
    """k_i(A) and the uncovered edges at each vertex, for any set A, and β_i(v,A) from the two."""

    def __init__(self, instance: Instance, rules: Rules = PUBLISHED) -> None:
        self._rules = rules
        members = {edge.id: frozenset(edge.vertices) for edge in instance.edges}
        self._constraints = {c.id: (c.k, [members[e] for e in c.edges]) for c in instance.constraints}
        self._known: dict[tuple[str, tuple[str, ...]], tuple[int, Mapping[str, int]]] = {}

    def outlook(self, i: str, chosen: tuple[str, ...]) -> tuple[int, Mapping[str, int]]:
        """k_i(A) and, unless that is 0, |P_i(v) ∖ P_i(A)| for each v at which it is not 0."""
        if (i, chosen) not in self._known:
            k, edges = self._constraints[i]
            inside = frozenset(chosen)
            uncovered = [edge for edge in edges if inside.isdisjoint(edge)]
            residual = max(k - len(edges) + len(uncovered), 0)
            reach = Counter(v for edge in uncovered for v in edge) if residual else {}
            self._known[i, chosen] = residual, reach
        return self._known[i, chosen]

    def beta(self, reach: int, residual: int) -> int:
        return min(reach, residual) if self._rules.cap else reach


class Ledger:
    """Follows whatever z a trace holds, right or wrong.

    Attributes:
        duals: The z being followed.
        paid: Φ_{v,i} = Σ_A β_i(v,A)·z_{i,A}, by vertex and constraint, without zeros.
        slack: Each vertex's cost less the left side of its inequality (*).
        value: Σ_A k_i(A)·z_{i,A} of each constraint.
        total: The sum of those values.
        negative: The constraints with a z below 0.
    """

    def __init__(self, instance: Instance, rules: Rules) -> None:
        self.definitions = Definitions(instance, rules)
        self.duals: dict[str, tuple[Dual, ...]] = {c.id: () for c in instance.constraints}
        self.paid: dict[str, dict[str, Fraction]] = {v: {} for v in instance.costs}
        self.slack = dict(instance.costs)
        self.value = dict.fromkeys(self.duals, ZERO)
        self.total = ZERO
        self.negative: set[str] = set()

    def follow(self, duals: Mapping[str, Sequence[Dual]]) -> bool:
        """Move to this z. Returns whether it differs from the one before."""
        changed = False
        added: list[tuple[str, Dual]] = []
        for i, old in self.duals.items():
            new = tuple(duals.get(i, ()))
            if new == old:
                continue
            kept = len(old)
            if new[:kept] != old:
                self._clear(i)
                kept = 0
            added += [(i, dual) for dual in new[kept:] if dual.value]
            self.duals[i] = new
            changed = True
        self._add(added)
        return changed

    def _add(self, added: Sequence[tuple[str, Dual]]) -> None:
        # Over one denominator, so that each slack is reduced to lowest terms only once.
        numerators, denominator = over_one_denominator([dual.value for _, dual in added])
        loads: Counter[str] = Counter()
        for (i, dual), numerator in zip(added, numerators, strict=True):
            if numerator < 0:
                self.negative.add(i)
            residual, reach = self.definitions.outlook(i, dual.cover)
            self.value[i] += residual * dual.value
            self.total += residual * dual.value
            betas = {count: self.definitions.beta(count, residual) for count in set(reach.values())}
            amounts = {count: beta * dual.value for count, beta in betas.items()}
            for v, count in reach.items():
                self.paid[v][i] = self.paid[v].get(i, ZERO) + amounts[count]
                loads[v] += betas[count] * numerator
        for v, load in loads.items():
            self.slack[v] -= Fraction(load, denominator)

    def _clear(self, i: str) -> None:
        self.negative.discard(i)
        self.total -= self.value[i]
        self.value[i] = ZERO
        for v, row in self.paid.items():
            if i in row:
                self.slack[v] += row.pop(i)
