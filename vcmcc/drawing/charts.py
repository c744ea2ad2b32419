"""What all the Plotly charts share, and the number line. Figures are plain dictionaries."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from vcmcc.drawing.palette import Theme

Figure = dict[str, Any]


def figure(data: list[dict[str, Any]], theme: Theme, height: int, **layout: Any) -> Figure:
    """A figure in the theme's colours that neither zooms nor pans. `layout` adds to the axes' settings."""
    axis = {
        "gridcolor": theme.panel,
        "zerolinecolor": theme.line,
        "automargin": True,
        "fixedrange": True,
        "rangemode": "tozero",
    }
    return {
        "data": data,
        "layout": {
            "height": height,
            "margin": {"l": 8, "r": 12, "t": 8, "b": 8},
            "font": {"color": theme.ink},
            "paper_bgcolor": theme.paper,
            "plot_bgcolor": theme.paper,
            "showlegend": False,
            "legend": {"orientation": "h", "x": 0, "y": 1, "yanchor": "bottom", "traceorder": "normal"},
            "dragmode": False,
            "hovermode": "closest",
            "hoverlabel": {"bgcolor": theme.paper, "font": {"color": theme.ink, "size": 15}},
            **layout,
            "xaxis": axis | layout.get("xaxis", {}),
            "yaxis": axis | layout.get("yaxis", {}),
        },
    }


def rows(names: Sequence[str]) -> dict[str, Any]:
    """An axis with these names at 0, 1, 2, … from the top. As categories, Plotly would read some as dates."""
    return {
        "tickvals": list(range(len(names))),
        "ticktext": [f"{name} " for name in names],
        "range": [len(names) - 0.5, -0.5],
        "showgrid": False,
        "zeroline": False,
    }


def titled(text: str) -> dict[str, Any]:
    """An axis title."""
    return {"title": {"text": text, "standoff": 6}}


def translucent(colour: str, opacity: float) -> str:
    """A #rrggbb colour, partly see-through.

    >>> translucent("#0a6cb5", 0.5)
    'rgba(10,108,181,0.5)'
    """
    red, green, blue = bytes.fromhex(colour[1:])
    return f"rgba({red},{green},{blue},{opacity})"


@dataclass(frozen=True)
class Flag:
    """A value on a number line; with `until`, a range."""

    value: Fraction
    text: str
    colour: str
    until: Fraction | None = None


def number_line(flags: Sequence[Flag], theme: Theme, axis_title: str) -> Figure:
    """Values on one line. Flags are lower from left to right, so that no label crosses a pole."""
    ordered = sorted(flags, key=lambda flag: flag.value)
    end = float(max(flag.until or flag.value for flag in flags)) or 1.0
    data, labels = [], []
    for place, flag in enumerate(ordered):
        x, top = float(flag.value), len(ordered) - place
        stroke = {"type": "scatter", "hoverinfo": "skip", "cliponaxis": False}
        marker = {"size": [13, 0], "color": flag.colour, "opacity": 1, "line": {"width": 0}}
        data.append({**stroke, "x": [x, x], "y": [0, top], "line": {"color": flag.colour}, "marker": marker})
        if flag.until is not None:
            band = {"color": translucent(flag.colour, 0.4), "width": 13}
            data.append({**stroke, "mode": "lines", "x": [x, float(flag.until)], "y": [0, 0], "line": band})
        # Only the lowest flag may point left: above it, that side is crossed by taller poles.
        side = "right" if top == 1 and x > 0.7 * end else "left"
        labels.append(
            {
                "x": x,
                "y": top,
                "text": f"<b>{flag.text}</b>",
                "xanchor": side,
                "xshift": 3 if side == "left" else -3,
                "showarrow": False,
                "font": {"color": flag.colour},
            }
        )
    return figure(
        data,
        theme,
        80 + 30 * len(flags),
        annotations=labels,
        xaxis={
            **titled(axis_title),
            "range": [0, end * 1.04],
            "showgrid": False,
            "zeroline": False,
            "ticks": "outside",
        },
        yaxis={
            "range": [-0.35, len(flags) + 0.5],
            "showticklabels": False,
            "showgrid": False,
            "zerolinecolor": theme.muted,
        },
    )
