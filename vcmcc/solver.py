"""Approx-VC-MCC, one event at a time, in exact fractions.

E. Hong and M.-J. Kao, "Approximation Algorithm for Vertex Cover with Multiple Covering Constraints",
ISAAC 2018, doi:10.4230/LIPIcs.ISAAC.2018.43, Section 3.1.
"""

import math
from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from fractions import Fraction
from itertools import chain
from types import MappingProxyType
from typing import TypeVar

from vcmcc.instance import Instance
from vcmcc.snapshot import Dual, Event, Snapshot
from vcmcc.support.rules import Rules

_T = TypeVar("_T")
_ZERO = Fraction(0)


def steps(
    instance: Instance,
    *,
    cap: bool = True,
    balance: bool = True,
    reset: bool = True,
    choices: Mapping[int, str] | None = None,
) -> Iterator[Snapshot]:
    """Run the algorithm lazily and yield a snapshot after each event.

    The last snapshot holds a cover that costs at most (f + 1)·H_r times its lower bound (Theorem 1).
    With a rule off the lower bound stays valid, but that guarantee is gone.
    There are at most |V| iterations, each linear in the size of the instance, not counting the growth
    of the fractions.

    Args:
        instance: The problem.
        cap: With False β counts all of a vertex's uncovered edges, however few are needed.
        balance: With False every z rises at the rate 1, not 1/k_i(S).
        reset: With False a fulfilled constraint keeps its duals and no `reset` event occurs.
        choices: Maps an iteration, from 1, to the vertex to take if it is among the tied ones.
            Otherwise a tie goes to the vertex listed first.

    >>> import vcmcc
    >>> [snapshot.event for snapshot in steps(vcmcc.load("first_steps"))][:7]
    ['start', 'raise', 'select', 'raise', 'select', 'fulfil', 'reset']
    """
    run = _Run(instance, Rules(cap, balance, reset))
    yield run.snapshot("start")
    while run.unfulfilled:
        run.raise_duals(choices or {})
        yield run.snapshot("raise")
        run.select_tight_vertex()
        yield run.snapshot("select")
        if fulfilled := run.remove_fulfilled():
            yield run.snapshot("fulfil", fulfilled)
            if reset:
                refunds = run.reset_duals(fulfilled)
                yield run.snapshot("reset", fulfilled, refunds)
    yield run.snapshot("done")


class _Run:
    """The changing state of one run. Its fields are those of `Snapshot`.

    A vertex's row of `reach`, `beta` or `contribution` is frozen, so snapshots can share it.
    """

    def __init__(self, instance: Instance, rules: Rules) -> None:
        self.instance, self.rules = instance, rules
        self.iteration = 0
        self.cover: tuple[str, ...] = ()
        self.covered: frozenset[str] = frozenset()
        self.residual = {c.id: c.k for c in instance.constraints}
        self.unfulfilled = tuple(i for i, k in self.residual.items() if k > 0)
        self.slack = dict(instance.costs)
        self.contribution: dict[str, Mapping[str, Fraction]] = {v: _frozen({}) for v in self.slack}
        self.duals: dict[str, tuple[Dual, ...]] = dict.fromkeys(self.residual, ())
        self.t = self.elapsed = self.dual_value = self.lower_bound = _ZERO
        self.ties: tuple[str, ...] = ()
        self.vertex = ""
        self.cost = _ZERO
        self.reach = {u: _frozen(self._count_by_constraint(instance.edges_at[u])) for u in self.slack}
        self._measure_speeds()

    def raise_duals(self, choices: Mapping[int, str]) -> None:
        """Raise z_{i,S} at rate 1/k_i(S) for every i in K until a vertex is tight."""
        self.iteration += 1
        self.t = min(time for time in self.time_to_tight.values() if time is not None)
        self.ties = tuple(v for v, time in self.time_to_tight.items() if time == self.t)
        choice = choices.get(self.iteration, "")
        self.vertex = choice if choice in self.ties else self.ties[0]

        z = {i: self.t / self.rules.divisor(self.residual[i]) for i in self.unfulfilled}
        for i in self.unfulfilled:
            self.duals[i] += (Dual(self.cover, self.residual[i], z[i]),)
        if self.t:
            for u in self.slack:
                self.slack[u] -= self.speed[u] * self.t
                paid = dict(self.contribution[u].items())
                for i, beta in self.beta[u].items():
                    paid[i] = paid.get(i, _ZERO) + (z[i] if beta == 1 else beta * z[i])
                self.contribution[u] = _frozen(paid)

        self.elapsed += self.t
        self.dual_value += self.t * (len(z) if self.rules.balance else sum(self.residual.values()))
        self.lower_bound = max(self.lower_bound, self.dual_value)

    def select_tight_vertex(self) -> None:
        """Add the tight vertex to S; every constraint needs less by its newly covered edges."""
        self.cover += (self.vertex,)
        self.cost += self.instance.costs[self.vertex]
        del self.slack[self.vertex], self.reach[self.vertex]
        edges = frozenset(self.instance.edges_at[self.vertex]) - self.covered
        self.covered |= edges
        for i, beta in self.beta[self.vertex].items():
            self.residual[i] -= min(beta, self.residual[i])
        for u, row in self.reach.items():
            lost = self._count_by_constraint(edges.intersection(self.instance.edges_at[u]))
            kept = ((i, count - lost.get(i, 0)) for i, count in row.items() if self.residual[i])
            self.reach[u] = _frozen({i: count for i, count in kept if count})
        self._measure_speeds()

    def remove_fulfilled(self) -> tuple[str, ...]:
        """Take the constraints with k_i(S) = 0 out of K and return them."""
        fulfilled = tuple(i for i in self.unfulfilled if self.residual[i] == 0)
        self.unfulfilled = tuple(i for i in self.unfulfilled if self.residual[i] > 0)
        return fulfilled

    def reset_duals(self, fulfilled: tuple[str, ...]) -> dict[str, Mapping[str, Fraction]]:
        """Set these constraints' z to 0 and return their Φ to the slack of every vertex outside S."""
        if self.rules.balance:
            self.dual_value -= len(fulfilled) * self.elapsed
        else:
            self.dual_value -= sum(dual.residual * dual.value for i in fulfilled for dual in self.duals[i])
        self.duals.update(dict.fromkeys(fulfilled, ()))
        refunds = {}
        for u in self.slack:
            paid = self.contribution[u]
            if refund := {i: paid[i] for i in fulfilled if i in paid}:
                self.contribution[u] = _frozen({i: offer for i, offer in paid.items() if i not in refund})
                self.slack[u] += sum(refund.values())
                refunds[u] = _frozen(refund)
        self._measure_times()
        return refunds

    def _count_by_constraint(self, edges: Collection[str]) -> dict[str, int]:
        """How many of these edges each constraint lists, of those that still need any."""
        if not edges:
            return {}
        counts = Counter(chain.from_iterable(map(self.instance.constraints_of.__getitem__, edges)))
        return {i: count for i, count in counts.items() if self.residual[i]}

    def _measure_speeds(self) -> None:
        """s(u,S) = Σ_i β_i(u,S)/k_i(S), where β_i is u's uncovered edges in P_i, capped at k_i(S)."""
        k = self.residual
        self.beta = dict(self.reach)
        if self.rules.cap:
            self.beta = {
                u: _frozen({i: min(n, k[i]) for i, n in row.items()}) for u, row in self.reach.items()
            }
        if not self.rules.balance:
            k = dict.fromkeys(k, 1)
        common = math.lcm(*filter(None, set(k.values())))
        self.speed = {
            u: self.instance.number(sum(beta * (common // k[i]) for i, beta in row.items()), common)
            for u, row in self.beta.items()
        }
        self._measure_times()

    def _measure_times(self) -> None:
        self.time_to_tight = {u: self.slack[u] / speed if speed else None for u, speed in self.speed.items()}

    def snapshot(
        self,
        event: Event,
        fulfilled: tuple[str, ...] = (),
        refunds: dict[str, Mapping[str, Fraction]] | None = None,
    ) -> Snapshot:
        """A frozen copy of the present state."""
        iterating = event not in ("start", "done")
        return Snapshot(
            event=event,
            iteration=self.iteration,
            cover=self.cover,
            cost=self.cost,
            unfulfilled=self.unfulfilled,
            covered=self.covered,
            residual=_frozen(self.residual),
            reach=_frozen(self.reach),
            beta=_frozen(self.beta),
            speed=_frozen(self.speed),
            time_to_tight=_frozen(self.time_to_tight),
            t=self.t if iterating else None,
            ties=self.ties if iterating else (),
            vertex=self.vertex if iterating else None,
            elapsed=self.elapsed,
            duals=_frozen(self.duals),
            slack=_frozen(self.slack),
            contribution=_frozen(self.contribution),
            fulfilled=fulfilled,
            refunds=_frozen(refunds or {}),
            lower_bound=self.lower_bound,
            rules=self.rules,
        )


def _frozen(mapping: dict[str, _T]) -> Mapping[str, _T]:
    return MappingProxyType(mapping.copy())
