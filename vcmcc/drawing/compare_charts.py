"""The Compare page's charts."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any

from vcmcc.analysis.compare import METHODS, Comparison
from vcmcc.analysis.compare.verdicts import optimum_text, relaxation_text
from vcmcc.analysis.experiments import Trial
from vcmcc.drawing.charts import Figure, figure, rows, titled
from vcmcc.drawing.palette import Theme
from vcmcc.support.exact_numbers import show

_SYMBOLS = ("circle", "x", "diamond", "square", "triangle-up")


def standings(found: Comparison, theme: Theme) -> Figure:
    """Every method's cost, the optimum and the lower bounds, on one scale."""
    best = found.optimum
    entries = [
        (
            m.title,
            m.cost,
            show(m.cost, found.values),
            theme.accent if m.key == "algorithm" else theme.neutral,
            "",
        )
        for m in sorted(found.methods, key=lambda method: -method.cost)
    ]
    entries.append(("<b>Optimum</b>", best.lower, optimum_text(best, found.values), theme.good, ""))
    for title, lp in (("Strong LP, LP-(S)", found.lp_strong), ("Natural LP, LP-(N)", found.lp_natural)):
        entries.append(
            (title, lp.value or Fraction(0), relaxation_text(lp, found.values), theme.neutral, "/")
        )
    entries.append(
        (
            "The algorithm's bound",
            found.result.lower_bound,
            show(found.result.lower_bound, found.values),
            theme.accent,
            "/",
        )
    )
    titles, sizes, texts, tints, hatches = zip(*entries, strict=True)
    bars = {
        "type": "bar",
        "orientation": "h",
        "y": list(range(len(entries))),
        "x": [float(size) for size in sizes],
        "width": 0.64,
        "marker": {
            "color": tints,
            "line": {"color": tints, "width": 1},
            "pattern": {"shape": hatches, "bgcolor": theme.paper},
        },
        "hoverinfo": "skip",
    }
    optimum = {
        "type": "rect",
        "layer": "between",
        "yref": "paper",
        "x0": float(best.lower),
        "x1": float(best.upper),
        "y0": 0,
        "y1": 1,
        "line": {"color": theme.good, "dash": "dash", "width": 1.5},
    }
    values = [
        {
            "x": float(size),
            "y": place,
            "text": f"<b>{text}</b>",
            "xanchor": "left",
            "xshift": 3,
            "showarrow": False,
            "bgcolor": theme.paper,
        }
        for place, (size, text) in enumerate(zip(sizes, texts, strict=True))
    ]
    return figure(
        [bars],
        theme,
        420,
        shapes=[optimum],
        annotations=values,
        xaxis=titled("cost (hatched: a lower bound)"),
        yaxis=rows(titles),
    )


def _curve(
    name: str, values: Sequence[tuple[int, Fraction]], colour: str, symbol: str, size: int | list[int] = 9
) -> dict[str, Any]:
    return {
        "type": "scatter",
        "name": name,
        "x": [x for x, _ in values],
        "y": [float(height) for _, height in values],
        "mode": "lines+markers",
        "line": {"color": colour},
        "marker": {"symbol": symbol, "size": size, "opacity": 1},
        "hovertext": [show(height) for _, height in values],
        "hoverinfo": "text",
    }


def star_gap(values: Sequence[tuple[int, Fraction, Fraction]], theme: Theme) -> Figure:
    """LP-(N) and LP-(S) as the star grows. `values` holds the number of edges and the two values."""
    return figure(
        [
            _curve("Strong LP, LP-(S)", [(d, strong) for d, _, strong in values], theme.good, "square"),
            _curve("Natural LP, LP-(N)", [(d, natural) for d, natural, _ in values], theme.accent, "circle"),
        ],
        theme,
        360,
        showlegend=True,
        xaxis=titled("edges in the star") | {"dtick": 1, "rangemode": "normal"},
        yaxis=titled("what the LP pays") | {"range": [0, 1.1]},
    )


def tightness(
    ratios: Sequence[tuple[int, Fraction, Fraction]],
    chosen: int,
    guarantee: Fraction,
    searched: Fraction | None,
    theme: Theme,
) -> Figure:
    """The tight family's cost ÷ optimum by m, before and after pruning, with the member on show marked."""
    sizes = [18 if m == chosen else 8 for m, _, _ in ratios]
    levels = [("the guarantee", guarantee, theme.ink), ("the search's best", searched, theme.muted)]
    lines = [
        {
            "type": "line",
            "xref": "paper",
            "x0": 0,
            "x1": 1,
            "y0": float(height),
            "y1": float(height),
            "line": {"color": colour, "dash": "dash", "width": 1.5},
            "label": {"text": f"{name}: {float(height):.4g}", "textposition": "end", "yanchor": "bottom"},
        }
        for name, height, colour in levels
        if height
    ]
    return figure(
        [
            _curve("The algorithm", [(m, ratio) for m, ratio, _ in ratios], theme.accent, "circle", sizes),
            _curve("After pruning", [(m, pruned) for m, _, pruned in ratios], theme.good, "square"),
        ],
        theme,
        330,
        showlegend=True,
        shapes=lines,
        xaxis=titled("parallel edges m") | {"type": "log", "tickvals": [m for m, _, _ in ratios]},
        yaxis=titled("cost ÷ optimum") | {"range": [0, 1.12 * float(guarantee)]},
    )


def spread(trials: Sequence[Trial], size_of: Callable[[Trial], int], axis_title: str, theme: Theme) -> Figure:
    """cost/OPT of every method in every trial, by f or by r."""
    sizes = sorted({size_of(trial) for trial in trials})
    boxes: list[dict[str, Any]] = []
    for place, (key, (title, _)) in enumerate(METHODS.items()):
        ran = [trial for trial in trials if key in trial.costs]
        boxes.append(
            {
                "type": "box",
                "name": title,
                "x": [sizes.index(size_of(trial)) for trial in ran],
                "y": [float(trial.ratio(key)) for trial in ran],
                "customdata": [[t.vertices, t.edge_size, t.constraints, t.seed] for t in ran],
                "hovertext": [
                    f"{title}: {show(t.costs[key])} against {show(t.optimum)}<br>Click to open" for t in ran
                ],
                "hoverinfo": "text",
                "hoveron": "points",
                "boxpoints": "all",
                "pointpos": 0,
                "jitter": 0.7,
                "marker": {"color": theme.constraints[place], "symbol": _SYMBOLS[place], "size": 5},
                "line": {"width": 1},
            }
        )
    guarantees = [min(trial.guarantee for trial in trials if size_of(trial) == size) for size in sizes]
    # The guarantee is far above any result, so it is written under each size and not drawn.
    names = [
        f"<b>{size}</b><br>guarantee {float(most):.3g}" for size, most in zip(sizes, guarantees, strict=True)
    ]
    worst = max(ratio for box in boxes for ratio in box["y"])
    room = max(worst - 1, 0.1) * 0.05
    return figure(
        boxes,
        theme,
        300,
        boxmode="group",
        boxgap=0.15,
        showlegend=True,
        xaxis=titled(axis_title)
        | {"tickvals": list(range(len(sizes))), "ticktext": names, "zeroline": False, "showgrid": False},
        yaxis=titled("cost ÷ optimum") | {"range": [1 - room, max(worst, 1.1) + room]},
    )
