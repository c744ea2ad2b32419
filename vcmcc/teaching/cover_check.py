"""Judges a set of vertices that someone picked."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING, NamedTuple, TypedDict

from vcmcc.instance import Instance
from vcmcc.support.errors import InputError, quote
from vcmcc.support.exact_numbers import show
from vcmcc.support.phrases import counted, leading, listed

if TYPE_CHECKING:
    from vcmcc.analysis.optimum import Optimum


class Count(NamedTuple):
    """How many of a constraint's edges are covered, and how many it asks for."""

    id: str
    covered: int
    k: int


@dataclass(frozen=True, slots=True)
class CoverReport:
    """What `check_cover` found.

    Attributes:
        vertices: The set, in the order given and without repeats.
        counts: One per constraint, in the instance's order.
        is_cover: Whether every constraint has enough covered edges.
        cost: The total cost of the set.
        redundant: The vertices of which any one can go and leave a cover; empty if it is no cover.
        summary: The findings in one to three sentences.
    """

    vertices: tuple[str, ...]
    counts: tuple[Count, ...]
    is_cover: bool
    cost: Fraction
    redundant: tuple[str, ...]
    summary: str


def check_cover(instance: Instance, vertices: Iterable[str], *, best: "Optimum | None" = None) -> CoverReport:
    """Count, price and sum up a set of vertices, in time linear in the instance.

    With `best`, the summary of a cover says how far it is from the optimum.

    >>> import vcmcc
    >>> check_cover(vcmcc.load("first_steps"), ["e"]).summary
    'Not a cover yet: P1 needs 2 more edges, P2 needs 1 more edge. The cost so far is 3.'
    """
    chosen = tuple(dict.fromkeys(vertices))
    for vertex in chosen:
        if vertex not in instance.costs:
            known = listed(list(instance.costs)) or "none"
            raise InputError(f"There is no vertex {quote(vertex)}. The instance has {known}.")
    covered = instance.counts(chosen)
    counts = tuple(Count(c.id, covered[c.id], c.k) for c in instance.constraints)
    cost = instance.cost_of(chosen)
    if unmet := [count for count in counts if count.covered < count.k]:
        return CoverReport(chosen, counts, False, cost, (), _shortfall(unmet, cost))

    redundant = _redundant(instance, chosen, counts)
    sentences = [f"This is a cover, and it costs {show(cost, [best.lower, best.upper] if best else ())}."]
    if len(redundant) == 1:
        sentences.append(f"Vertex {redundant[0]} is redundant: without it you still have a cover.")
    elif redundant:
        sentences.append(f"Vertices {listed(redundant)} are redundant: you can drop any one of them.")
    if best is not None:
        leanest = cost - max((instance.costs[v] for v in redundant), default=0)
        sentences.append(_distance(cost, best.lower, min(best.upper, leanest)))
    return CoverReport(chosen, counts, True, cost, redundant, " ".join(sentences))


class Report(TypedDict):
    """What the browser shows of a set of vertices."""

    summary: str
    isCover: bool


def judgement(report: CoverReport) -> Report:
    """A report for the browser."""
    return {"summary": report.summary, "isCover": report.is_cover}


def _redundant(instance: Instance, chosen: Sequence[str], counts: Sequence[Count]) -> tuple[str, ...]:
    spare = {count.id: count.covered - count.k for count in counts}
    holders = Counter(edge for v in chosen for edge in instance.edges_at[v])

    def removable(vertex: str) -> bool:
        alone = (edge for edge in instance.edges_at[vertex] if holders[edge] == 1)
        lost = Counter(i for edge in alone for i in instance.constraints_of[edge])
        return all(number <= spare[i] for i, number in lost.items())

    return tuple(filter(removable, chosen))


def _shortfall(unmet: Sequence[Count], cost: Fraction) -> str:
    needs = leading([f"{c.id} needs {counted(c.k - c.covered, 'more edge')}" for c in unmet[:4]], 110)
    if rest := len(unmet) - len(needs):
        needs.append(f"and {counted(rest, 'other constraint')} {'is' if rest == 1 else 'are'} short too")
    return f"Not a cover yet: {', '.join(needs)}. The cost so far is {show(cost)}."


def _distance(cost: Fraction, lower: Fraction, upper: Fraction) -> str:
    if cost <= lower:
        return "It is optimal: no cover costs less."
    if upper <= lower:
        return f"The optimum is {show(upper, [cost])}, so it costs {show(cost - upper)} more than it has to."
    span = f"The optimum is between {show(lower, [upper, cost])} and {show(upper, [lower, cost])}"
    if upper == cost:
        return f"{span}, so it may be optimal and is at most {show(cost - lower)} above."
    return f"{span}, so it costs between {show(cost - upper)} and {show(cost - lower)} more than it has to."
