"""PD-VC-MCC as Figure 2 of the paper states it: explicit z, and slacks read from inequality (*).

It keeps no slack and no Φ, and shares no logic with `vcmcc.solver`, so each is a check on the other
(Lemma 3). It works everything out afresh each time and suits small instances only.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction

from vcmcc.instance import Constraint, Instance

Z = Mapping[tuple[str, frozenset[str]], Fraction]
"""z_{i,A} by constraint and set. Those left out are 0."""


@dataclass(frozen=True, slots=True)
class State:
    """S, K and z just after one event. The events are named as in `Snapshot`."""

    event: str
    cover: tuple[str, ...]
    unfulfilled: tuple[str, ...]
    z: Z


def process(
    instance: Instance,
    *,
    cap: bool = True,
    balance: bool = True,
    reset: bool = True,
    choices: Mapping[int, str] | None = None,
) -> Iterator[State]:
    """Run Figure 2. The arguments are those of `vcmcc.steps`.

    >>> import vcmcc
    >>> list(process(vcmcc.load("first_steps")))[-1].cover
    ('e', 'a', 'f')
    """
    S: tuple[str, ...] = ()
    K = [i for i in instance.constraints if i.k > 0]
    z: dict[tuple[str, frozenset[str]], Fraction] = {}

    def state(event: str) -> State:
        return State(event, S, tuple(i.id for i in K), dict(z))

    yield state("start")
    while K:
        # 2a. The left side of (*) is linear in z, so the rates put in for z give how fast it grows.
        rates = {
            (i.id, frozenset(S)): Fraction(1, residual(instance, i, frozenset(S)) if balance else 1)
            for i in K
        }
        tight_after = {
            v.id: (v.cost - load(instance, z, v.id, cap=cap)) / growth
            for v in instance.vertices
            if v.id not in S and (growth := load(instance, rates, v.id, cap=cap))
        }
        t = min(tight_after.values())
        z.update({variable: rate * t for variable, rate in rates.items()})
        yield state("raise")

        # 2b.
        tight = [v for v in tight_after if load(instance, z, v, cap=cap) == instance.costs[v]]
        wish = (choices or {}).get(len(S) + 1)
        S = (*S, next((v for v in tight if v == wish), tight[0]))
        yield state("select")

        # 2c.
        if met := [i.id for i in K if residual(instance, i, frozenset(S)) == 0]:
            K = [i for i in K if i.id not in met]
            yield state("fulfil")
            if reset:
                z = {(i, A): value for (i, A), value in z.items() if i not in met}
                yield state("reset")
    yield state("done")


def residual(instance: Instance, i: Constraint, A: frozenset[str]) -> int:
    """k_i(A) = max(k_i − |P_i(A)|, 0)."""
    return max(i.k - len(_incident(instance, i, A)), 0)


def beta(instance: Instance, i: Constraint, v: str, A: frozenset[str], *, cap: bool = True) -> int:
    """β_i(v,A) = min(|P_i(v) ∖ P_i(A)|, k_i(A)); with no cap, the first unless k_i(A) = 0."""
    new = _incident(instance, i, frozenset([v])) - _incident(instance, i, A)
    need = residual(instance, i, A)
    return min(len(new), need) if cap or not need else len(new)


def load(instance: Instance, z: Z, v: str, *, cap: bool = True) -> Fraction:
    """The left side of v's inequality (*): Σ β_i(v,A)·z_{i,A} over all i and all A without v."""
    named = {i.id: i for i in instance.constraints}
    terms = (beta(instance, named[i], v, A, cap=cap) * value for (i, A), value in z.items() if v not in A)
    return sum(terms, Fraction(0))


def objective(instance: Instance, z: Z) -> Fraction:
    """The value of z in LP-Dual-(S): Σ k_i(A)·z_{i,A}."""
    named = {i.id: i for i in instance.constraints}
    return sum((residual(instance, named[i], A) * value for (i, A), value in z.items()), Fraction(0))


def _incident(instance: Instance, i: Constraint, A: frozenset[str]) -> set[str]:
    """P_i(A)."""
    return {edge.id for edge in instance.edges if not A.isdisjoint(edge.vertices)}.intersection(i.edges)
