"""The hypergraph as the browser draws it: a Plotly figure, and the same things by index."""

import html
import math
from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from vcmcc.drawing.layout import hubs
from vcmcc.exact_numbers import show
from vcmcc.instance import Draft

Point = tuple[float, float]

# Where a caption can go, as Plotly names it, with its direction and a penalty: above and below read best.
_SIDES = (
    ("bottom center", -90, 0),
    ("top center", 90, 0),
    ("middle left", 180, 22),
    ("middle right", 0, 22),
    ("bottom left", -135, 26),
    ("bottom right", -45, 26),
    ("top left", 135, 26),
    ("top right", 45, 26),
)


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
    at = {v.id: (v.x or 0.0, v.y or 0.0) for v in draft.vertices}
    hub = hubs(draft)
    middle = sum(y for _, y in at.values()) / max(len(at), 1)
    sides = [_caption_side(at[v], [hub[e] for e in draft.edges_at[v]], middle) for v in at]
    return {
        "vertices": [
            {"id": v.id, "cost": amount(v.cost), "x": v.x, "y": v.y, "side": side}
            for v, side in zip(draft.vertices, sides, strict=True)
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
        "figure": _figure(
            list(at.values()), sides, [(hub[e.id], at[v]) for e in draft.edges for v in e.vertices]
        ),
    }


def _figure(
    points: Sequence[Point], sides: Sequence[str], spokes: Sequence[tuple[Point, Point]]
) -> dict[str, Any]:
    """Three traces: the spokes, the discs, the captions. The browser fits sizes and labels to its window.

    This is a plain dictionary because building plotly.graph_objects costs more than the whole run.
    """
    x, y = [p[0] for p in points], [p[1] for p in points]
    common = {"type": "scatter", "hoverinfo": "skip"}
    axis = {"visible": False, "type": "linear"}
    return {
        "data": [
            {
                **common,
                "name": "spokes",
                "mode": "lines",
                "x": [value for hub, end in spokes for value in (hub[0], end[0], None)],
                "y": [value for hub, end in spokes for value in (hub[1], end[1], None)],
                "line": {"simplify": False},
            },
            {
                **common,
                "name": "vertices",
                "mode": "markers+text",
                "x": x,
                "y": y,
                "textposition": "middle center",
            },
            {
                **common,
                "name": "captions",
                "mode": "markers+text",
                "x": x,
                "y": y,
                "textposition": list(sides),
            },
        ],
        "layout": {
            "xaxis": axis,
            "yaxis": axis,
            "showlegend": False,
            "hovermode": False,
            "margin": {"l": 0, "r": 0, "t": 0, "b": 0},
            "paper_bgcolor": "rgba(0,0,0,0)",
            "plot_bgcolor": "rgba(0,0,0,0)",
        },
    }


def _caption_side(point: Point, ends: Sequence[Point], middle: float) -> str:
    """The side of a vertex that is freest of spokes; all else equal, the one facing out of the drawing."""
    angles = [math.degrees(math.atan2(y - point[1], x - point[0])) for x, y in ends]
    outwards = 90 if point[1] > middle else -90

    def merit(side: tuple[str, int, int]) -> float:
        _, direction, penalty = side
        room = min((abs((angle - direction + 180) % 360 - 180) for angle in angles), default=180)
        return min(room, 75) - penalty + (direction == outwards)

    return max(_SIDES, key=merit)[0]
