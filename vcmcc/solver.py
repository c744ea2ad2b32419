"""Approx-VC-MCC, one event at a time, in exact fractions.

E. Hong and M.-J. Kao, "Approximation Algorithm for Vertex Cover with Multiple Covering Constraints",
ISAAC 2018, doi:10.4230/LIPIcs.ISAAC.2018.43, Section 3.1.
"""

from collections import Counter
from collections.abc import Iterator, Mapping
from fractions import Fraction
from types import MappingProxyType
from typing import TypeVar

from vcmcc.instance import Instance
from vcmcc.snapshot import Dual, Event, Snapshot

_T = TypeVar("_T")
_ZERO = Fraction(0)


def steps(
    instance: Instance, *, reset: bool = True, choices: Mapping[int, str] | None = None
) -> Iterator[Snapshot]:
    """Run the algorithm lazily and yield a snapshot after each event.

    The last snapshot holds a cover that costs at most (f + 1)·H_r times its lower bound (Theorem 1).
    There are at most |V| iterations, each linear in the size of the instance, not counting the growth
    of the fractions.

    Args:
        instance: The problem.
        reset: With False a fulfilled constraint keeps its duals and no `reset` event occurs. The lower
            bound stays valid, but the guarantee is gone.
        choices: Maps an iteration, from 1, to the vertex to take if it is among the tied ones.
            Otherwise a tie goes to the vertex listed first.

    >>> import vcmcc
    >>> [snapshot.event for snapshot in steps(vcmcc.load("first_steps"))][:7]
    ['start', 'raise', 'select', 'raise', 'select', 'fulfil', 'reset']
    """
    run = _Run(instance)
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
    """The changing state of one run. Its fields are those of `Snapshot`."""

    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        self.iteration = 0
        self.cover: tuple[str, ...] = ()
        self.covered: frozenset[str] = frozenset()
        self.residual = {c.id: c.k for c in instance.constraints}
        self.unfulfilled = tuple(i for i, k in self.residual.items() if k > 0)
        self.slack = dict(instance.costs)
        self.contribution: dict[str, dict[str, Fraction]] = {v: {} for v in self.slack}
        self.duals: dict[str, tuple[Dual, ...]] = dict.fromkeys(self.residual, ())
        self.t = self.elapsed = self.dual_value = self.lower_bound = _ZERO
        self.ties: tuple[str, ...] = ()
        self.vertex = ""
        self._measure_speeds()

    def raise_duals(self, choices: Mapping[int, str]) -> None:
        """Raise z_{i,S} at rate 1/k_i(S) for every i in K until a vertex is tight."""
        self.iteration += 1
        self.t = min(time for time in self.time_to_tight.values() if time is not None)
        self.ties = tuple(v for v, time in self.time_to_tight.items() if time == self.t)
        choice = choices.get(self.iteration, "")
        self.vertex = choice if choice in self.ties else self.ties[0]

        z = {i: self.t / self.residual[i] for i in self.unfulfilled}
        for i in self.unfulfilled:
            self.duals[i] += (Dual(self.cover, self.residual[i], z[i]),)
        if self.t:
            for u in self.slack:
                self.slack[u] -= self.speed[u] * self.t
                for i, beta in self.beta[u].items():
                    self.contribution[u][i] = self.contribution[u].get(i, _ZERO) + beta * z[i]

        self.elapsed += self.t
        self.dual_value += len(self.unfulfilled) * self.t
        self.lower_bound = max(self.lower_bound, self.dual_value)

    def select_tight_vertex(self) -> None:
        """Add the tight vertex to S; every constraint needs less by its newly covered edges."""
        self.cover += (self.vertex,)
        del self.slack[self.vertex]
        self.covered = self.covered.union(self.instance.edges_at[self.vertex])
        for i, beta in self.beta[self.vertex].items():
            self.residual[i] -= beta
        self._measure_speeds()

    def remove_fulfilled(self) -> tuple[str, ...]:
        """Take the constraints with k_i(S) = 0 out of K and return them."""
        fulfilled = tuple(i for i in self.unfulfilled if self.residual[i] == 0)
        self.unfulfilled = tuple(i for i in self.unfulfilled if self.residual[i] > 0)
        return fulfilled

    def reset_duals(self, fulfilled: tuple[str, ...]) -> dict[str, dict[str, Fraction]]:
        """Set these constraints' z to 0 and return their Φ to the slack of every vertex outside S."""
        self.duals.update(dict.fromkeys(fulfilled, ()))
        self.dual_value -= len(fulfilled) * self.elapsed
        refunds = {}
        for u in self.slack:
            if refund := {i: self.contribution[u].pop(i) for i in fulfilled if i in self.contribution[u]}:
                self.slack[u] += sum(refund.values())
                refunds[u] = refund
        self._measure_times()
        return refunds

    def _measure_speeds(self) -> None:
        """s(u,S) = Σ_i β_i(u,S)/k_i(S), where β_i is u's uncovered edges in P_i, capped at k_i(S)."""
        edges_at, constraints_of, k = self.instance.edges_at, self.instance.constraints_of, self.residual
        self.reach = {
            u: dict(
                Counter(i for e in edges_at[u] if e not in self.covered for i in constraints_of[e] if k[i])
            )
            for u in self.slack
        }
        self.beta = {u: {i: min(count, k[i]) for i, count in row.items()} for u, row in self.reach.items()}
        self.speed = {
            u: sum((Fraction(beta, k[i]) for i, beta in row.items()), _ZERO) for u, row in self.beta.items()
        }
        self._measure_times()

    def _measure_times(self) -> None:
        self.time_to_tight = {u: self.slack[u] / speed if speed else None for u, speed in self.speed.items()}

    def snapshot(
        self,
        event: Event,
        fulfilled: tuple[str, ...] = (),
        refunds: Mapping[str, Mapping[str, Fraction]] | None = None,
    ) -> Snapshot:
        """A frozen copy of the present state."""
        iterating = event not in ("start", "done")
        return Snapshot(
            event=event,
            iteration=self.iteration,
            cover=self.cover,
            cost=self.instance.cost_of(self.cover),
            unfulfilled=self.unfulfilled,
            covered=self.covered,
            residual=_frozen(self.residual),
            reach=_frozen_rows(self.reach),
            beta=_frozen_rows(self.beta),
            speed=_frozen(self.speed),
            time_to_tight=_frozen(self.time_to_tight),
            t=self.t if iterating else None,
            ties=self.ties if iterating else (),
            vertex=self.vertex if iterating else None,
            elapsed=self.elapsed,
            duals=_frozen(self.duals),
            slack=_frozen(self.slack),
            contribution=_frozen_rows(self.contribution),
            fulfilled=fulfilled,
            refunds=_frozen_rows(refunds or {}),
            lower_bound=self.lower_bound,
        )


def _frozen(mapping: Mapping[str, _T]) -> Mapping[str, _T]:
    return MappingProxyType(dict(mapping))


def _frozen_rows(rows: Mapping[str, Mapping[str, _T]]) -> Mapping[str, Mapping[str, _T]]:
    return MappingProxyType({key: _frozen(row) for key, row in rows.items()})
