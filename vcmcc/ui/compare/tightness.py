"""The tab "The guarantee is tight": a family of instances whose ratio nears (f + 1)·H_r."""

from contextlib import suppress
from fractions import Fraction
from functools import cache, partial

import streamlit as st

from vcmcc.analysis.compare.baselines import prune
from vcmcc.analysis.generate import tight
from vcmcc.analysis.search import Found, search
from vcmcc.drawing import compare_charts
from vcmcc.drawing.palette import Theme
from vcmcc.solving import solve
from vcmcc.support.errors import InputError
from vcmcc.support.exact_numbers import show
from vcmcc.ui import blocks, workers
from vcmcc.ui.compare.search import OPEN_QUESTION
from vcmcc.ui.compare.solutions import as_cover

_SIZES = (1, 2, 3, 4, 6, 10, 20, 40, 100, 300)
_SEARCHED_VERTICES, _ROUNDS = 7, 8_000


@st.fragment
def show_tightness(theme: Theme) -> None:
    """One member of the family, and the ratios of all."""
    headline = st.container()
    with st.container(horizontal=True, vertical_alignment="bottom", gap="medium"):
        f = st.number_input("Largest edge f", 2, 4, 2, width=150, key="tight-f")
        r = st.number_input("Constraints r", 1, 6, 2, width=150, key="tight-r")
        m = st.select_slider("Parallel edges m", _SIZES, 2, width=280)
        opener = st.container(width=240)
    instance = tight(f, r, m)
    result = solve(instance)
    with headline:
        blocks.lead(
            f"The hub alone costs {show(instance.costs['hub'])}, yet the algorithm buys every other vertex,"
            f" for {show(result.cost)}, or {float(result.ratio):.3f} times the optimum. As m grows, that"
            f" nears the guarantee of {float(instance.guarantee):.4g}."
        )
    picture, curve = st.columns([3, 2], gap="large")
    with picture:
        if instance.drawable:
            covers = [
                as_cover(instance, "The algorithm", result.cover, "What the algorithm buys."),
                as_cover(instance, "Optimum", ("hub",), "The cheapest cover there is."),
            ]
            blocks.drawing("tight", instance, covers, example=True)
            with opener:
                blocks.opener("tight-opener", "Step through this instance", instance)
        else:
            blocks.note(f"With {len(instance.edges):,} edges, this instance is too large to draw.")
    with curve:
        figure = compare_charts.tightness(_ratios(f, r), m, instance.guarantee, _search_best(f, r), theme)
        blocks.chart("tightness", figure, "Cost over optimum as m grows, against the guarantee")
        blocks.note(
            f"{OPEN_QUESTION} This family, which is our own, settles it only for this algorithm: that cannot"
            " promise less than (f + 1)·H(r), where H(r) = 1 + 1/2 + … + 1/r. Pruning drops the vertices that"
            " the cover can do without. The search tries small instances only."
        )


@cache
def _ratios(f: int, r: int) -> list[tuple[int, Fraction, Fraction]]:
    """Each m, with cost ÷ optimum before and after pruning. The hub meets the lower bound."""
    ratios = []
    for m in _SIZES:
        instance = tight(f, r, m)
        result = solve(instance)
        ratios.append((m, result.ratio, instance.cost_of(prune(instance, result.cover)) / result.lower_bound))
    return ratios


@cache
def _short_search(f: int, r: int) -> Fraction:
    return workers.run(workers.SLOW, partial(search, _SEARCHED_VERTICES, f, r, seed=0, rounds=_ROUNDS)).ratio


def _search_best(f: int, r: int) -> Fraction | None:
    """The worst ratio of a short search, or of the visitor's own if its instance is within these sizes."""
    own: Found | None = st.session_state.get("found")
    ratios = [own.ratio] if own and own.instance.f <= f and own.instance.r <= r else []
    with suppress(InputError):
        ratios.append(_short_search(f, r))
    return max(ratios, default=None)
