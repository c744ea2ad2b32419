"""The hypergraph as the browser draws it, with everything referred to by index."""

import html
from fractions import Fraction
from typing import Any

from vcmcc.drawing.layout import labelled
from vcmcc.exact_numbers import show
from vcmcc.instance import Draft


def plain(text: str) -> str:
    """Make text safe for a Plotly label, which would otherwise read it as markup.

    >>> plain("<b>R&D")
    '&lt;b&gt;R&amp;D'
    """
    return html.escape(text, quote=False)


def amount(value: Fraction) -> tuple[float, str]:
    """A number for the browser: a float to draw with, and the text to show."""
    return float(f"{float(value):.7g}"), show(value)


def scene(draft: Draft) -> dict[str, Any]:
    """Everything about a placed draft that stays the same during a run (`Scene` in types.js)."""
    vertex_index = {v.id: index for index, v in enumerate(draft.vertices)}
    edge_index = {e.id: index for index, e in enumerate(draft.edges)}
    constraint_index = {c.id: index for index, c in enumerate(draft.constraints)}
    hub, legible = labelled(draft)
    return {
        "vertices": [{"id": v.id, "cost": amount(v.cost), "x": v.x, "y": v.y} for v in draft.vertices],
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
