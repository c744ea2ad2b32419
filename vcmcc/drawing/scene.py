"""The hypergraph as the browser draws it, with everything referred to by index."""

import html
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple, TypedDict

from vcmcc.drawing.layout import labelled
from vcmcc.instance import Draft
from vcmcc.support.exact_numbers import show


class Amount(NamedTuple):
    """A number for the browser: a float to draw with, and the text to show."""

    size: float
    text: str


class SceneVertex(TypedDict):
    id: str
    cost: Amount
    x: float
    y: float


class SceneEdge(TypedDict):
    id: str
    members: list[int]
    constraints: list[int]
    x: float
    y: float


class SceneConstraint(TypedDict):
    id: str
    k: int
    edges: list[int]


class Scene(TypedDict):
    """All that stays the same during a run. `legible` says whether it is clean enough to open with."""

    vertices: list[SceneVertex]
    edges: list[SceneEdge]
    constraints: list[SceneConstraint]
    legible: bool


_labelled = lru_cache(maxsize=16)(labelled)


def plain(text: str) -> str:
    """Make text safe for a Plotly label, which would otherwise read it as markup.

    >>> plain("<b>R&D")
    '&lt;b&gt;R&amp;D'
    """
    return html.escape(text, quote=False)


def amount(value: Fraction) -> Amount:
    """A number as the browser gets it."""
    return Amount(float(f"{float(value):.7g}"), show(value))


def scene(draft: Draft, labelled_as: Draft | None = None) -> Scene:
    """The scene of a placed draft. Its edges' labels may stay where they are in one with other numbers."""
    vertex_index = {v.id: index for index, v in enumerate(draft.vertices)}
    edge_index = {e.id: index for index, e in enumerate(draft.edges)}
    constraint_index = {c.id: index for index, c in enumerate(draft.constraints)}
    hub, legible = _labelled(labelled_as or draft, bundled=True)
    return {
        "vertices": [
            {"id": v.id, "cost": amount(draft.costs[v.id]), "x": v.x or 0.0, "y": v.y or 0.0}
            for v in draft.vertices
        ],
        "edges": [
            {
                "id": e.id,
                "members": [vertex_index[v] for v in e.vertices],
                "constraints": [constraint_index[i] for i in draft.constraints_of[e.id]],
                "x": hub[e.id][0],
                "y": hub[e.id][1],
            }
            for e in draft.edges
        ],
        "constraints": [
            {"id": c.id, "k": c.k, "edges": [edge_index[e] for e in c.edges]} for c in draft.constraints
        ],
        "legible": legible,
    }
