"""The Compare page: the algorithm against the optimum, the LPs and other methods."""

from collections.abc import Sequence
from typing import Any

import streamlit as st

from vcmcc.analysis import generate
from vcmcc.analysis.compare import Comparison
from vcmcc.analysis.compare.verdicts import optimum_text, relaxation_text, winner
from vcmcc.calls.request import placed
from vcmcc.drawing import compare_charts
from vcmcc.drawing.palette import Theme
from vcmcc.instance import Instance
from vcmcc.result import ROUNDED
from vcmcc.support.errors import InputError
from vcmcc.support.exact_numbers import show
from vcmcc.support.phrases import counted, listed
from vcmcc.ui import blocks, solves
from vcmcc.ui.compare.experiments import show_experiments
from vcmcc.ui.compare.search import show_search
from vcmcc.ui.compare.solutions import as_cover, as_shares
from vcmcc.ui.compare.tightness import show_tightness
from vcmcc.ui.visit import Visit, open_toolbar

_MOST_EDGES = 12


def show_page() -> None:
    """Lay out the page. Only the open tab is worked out."""
    visit = open_toolbar()
    others = {
        "The natural LP's gap": _star,
        "Experiments": show_experiments,
        "Find a bad instance": show_search,
        "The guarantee is tight": show_tightness,
    }
    this, *tabs = st.tabs(["This instance", *others], key="compare-tab", on_change="rerun")
    if this.open:
        with this:
            _this_instance(visit)
    for tab, show_tab in zip(tabs, others.values(), strict=True):
        if tab.open:
            with tab:
                show_tab(visit.theme)


def _this_instance(visit: Visit) -> None:
    instance = visit.instance
    if instance is None:
        blocks.lead(visit.problem)
        return
    try:
        with st.spinner(
            f"Solving for the optimum and the LPs, in at most {solves.COMPARISON_SECONDS} seconds…"
        ):
            found = solves.comparison(instance)
    except InputError as error:
        blocks.lead(str(error))
        return
    with visit.report():
        _comparison(instance, found, visit.theme)


def _comparison(instance: Instance, found: Comparison, theme: Theme) -> None:
    best = found.optimum
    relaxations = (
        (
            "Strong LP, LP-(S)",
            found.lp_strong,
            "Parts of vertices are for sale, but none counts for more edges than are still needed.",
        ),
        (
            "Natural LP, LP-(N)",
            found.lp_natural,
            "Parts of vertices are for sale, and an edge is covered as far as its parts add up.",
        ),
    )
    exact = (
        "The cheapest cover there is."
        if best.proved
        else "The best cover found in the time allowed; not proved optimal."
    )
    blocks.lead(winner(found))
    scale, picture = st.columns([2, 3], gap="large") if instance.drawable else (st.container(), None)
    with scale:
        blocks.chart(
            "standings",
            compare_charts.standings(found, theme),
            "Each method's cost, the optimum and the lower bounds",
        )
    if picture:
        solutions: Sequence[dict[str, Any]] = [
            as_cover(instance, "Optimum" if best.proved else "Best cover found", best.cover, exact),
            *(as_shares(instance, title, lp, how) for title, lp, how in relaxations if lp.value is not None),
            *(as_cover(instance, m.title, m.cover, m.how) for m in found.methods),
        ]
        with picture:
            blocks.drawing("solutions", placed(instance).finish(), solutions)
    rows = [
        *(
            [m.title, show(m.cost, found.values), listed(m.cover, 30), f"{m.how} {m.promise}"]
            for m in found.methods
        ),
        ["Optimum", optimum_text(best, found.values), listed(best.cover, 30), exact],
        *(
            [title, relaxation_text(lp, found.values), "", f"{how} {lp.note}"]
            for title, lp, how in relaxations
        ),
    ]
    blocks.table("Methods and bounds", ["Method", "Cost", "Cover", "What it is"], rows, wraps=3)
    if not found.result.exact:
        blocks.note(ROUNDED)
    if found.lp_strong.value is None:
        blocks.note("LP rounding needs the strong LP's solution, so it is left out.")
    blocks.note(
        "Both LPs are lower bounds on the optimum. The strong one is usually"
        " the higher, but not on every instance."
    )


@st.fragment
def _star(theme: Theme) -> None:
    headline = st.container()
    edges = st.slider("Edges in the star", 1, _MOST_EDGES, 4, width=420)
    found = [solves.comparison(generate.star(d)) for d in range(1, edges + 1)]
    values = [
        (d, each.lp_natural.value, each.lp_strong.value)
        for d, each in enumerate(found, 1)
        if each.lp_natural.value and each.lp_strong.value
    ]
    _, natural, strong = values[-1]
    optimum = found[-1].optimum.upper
    with headline:
        blocks.lead(
            f"Every vertex costs 1 and any one edge will do. With {counted(edges, 'edge')} the optimum is"
            f" {show(optimum)} and"
            f" the strong LP pays {show(strong)}, while the natural LP pays {show(natural)}: a gap of"
            f" {show(optimum / natural)}."
        )
    picture, curve = st.columns([3, 2], gap="large")
    with picture:
        star = generate.star(edges)
        how = "It buys a sliver of the hub and counts it once for every edge."
        blocks.drawing("star", star, [as_shares(star, "Natural LP", found[-1].lp_natural, how)], example=True)
    with curve:
        blocks.chart("gap", compare_charts.star_gap(values, theme), "What each LP pays as the star grows")
