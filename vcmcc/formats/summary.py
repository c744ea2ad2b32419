"""A draft in a sentence or two, so that its author can see whether it was understood."""

from collections.abc import Sequence

from vcmcc.instance import Draft
from vcmcc.support.exact_numbers import as_typed
from vcmcc.support.phrases import counted, leading

_ROOM = 60


def sizes(draft: Draft) -> str:
    """How many vertices, edges and constraints it has."""
    vertices, edges = counted(len(draft.vertices), "vertex", "vertices"), counted(len(draft.edges), "edge")
    if draft.constraints:
        return f"{vertices}, {edges} and {counted(len(draft.constraints), 'constraint')}"
    return f"{vertices} and {edges}"


def details(draft: Draft) -> str:
    """Its first edges, and its first costs and constraints if it has any.

    >>> import vcmcc
    >>> details(vcmcc.load("natural_lp_gap"))[:26]
    'Edges: {hub, u1}, {hub, u2'
    """
    edges = ["{" + _first(e.vertices[:20], len(e.vertices)) + "}" for e in draft.edges[:20]]
    parts = [f"Edges: {_first(edges, len(draft.edges)) or 'none'}."]
    if any(cost != 1 for cost in draft.costs.values()):
        costs = [f"{v.id} = {as_typed(v.cost)}" for v in draft.vertices[:20]]
        parts.append(f"Costs: {_first(costs, len(draft.vertices))}.")
    if demands := [f"{c.id} needs {c.k} of {len(c.edges)}" for c in draft.constraints[:20]]:
        parts.append(f"{_first(demands, len(draft.constraints))}.")
    return " ".join(parts)


def in_words(draft: Draft) -> str:
    """Both of these."""
    return f"{sizes(draft)}. {details(draft)}"


def _first(parts: Sequence[str], total: int) -> str:
    kept = leading(parts, _ROOM)
    return ", ".join(kept) + f" and {total - len(kept):,} more" * (len(kept) < total)
