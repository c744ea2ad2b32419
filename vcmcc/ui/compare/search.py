"""The "Find a bad instance" tab."""

from fractions import Fraction
from functools import partial

import streamlit as st

from vcmcc.analysis.search import Found, search
from vcmcc.calls.request import placed
from vcmcc.drawing.charts import Flag, number_line
from vcmcc.drawing.palette import Theme
from vcmcc.instance import Instance
from vcmcc.support.errors import InputError
from vcmcc.support.exact_numbers import harmonic, show
from vcmcc.ui import blocks, solves, workers
from vcmcc.ui.compare.solutions import as_cover
from vcmcc.ui.visit import stop_work_with_the_script

_SPELLS, _ROUNDS = 16, 2_000
OPEN_QUESTION = (
    "Whether another quick method can promise nearer to max(f, H(r)) was open as of the paper, in 2018."
)


@st.fragment
def show_search(theme: Theme) -> None:
    """The controls, and the worst instance found."""
    with st.container(horizontal=True, vertical_alignment="bottom"):
        vertices = st.number_input("Vertices", 4, 10, 7, width=150)
        f = st.number_input("Largest edge f", 2, 4, 2, width=150)
        r = st.number_input("Constraints r", 1, 6, 3, width=150)
        seed = st.number_input("Seed", 0, 10**6, 1, width=150)
        asked = st.button("Search", type="primary")
    status = st.empty()
    found: Found | None = st.session_state.get("found")
    if asked:
        stop_work_with_the_script()
        found = None
        try:
            for spell in range(_SPELLS):
                status.progress(
                    spell / _SPELLS, f"Worst ratio so far: {float(found.ratio) if found else 1:.3f}"
                )
                start: Instance | None = found.instance if found else None
                own_seed = seed * _SPELLS + spell
                job = partial(search, vertices, f, r, seed=own_seed, rounds=_ROUNDS, start=start)
                found = workers.run(workers.SLOW, job)
        except InputError as error:
            blocks.note(str(error))
        st.session_state["found"] = found
        st.session_state["searched"] = f"{vertices} vertices, f = {f}, r = {r} and seed {seed}"
        status.empty()
    if found is None:
        blocks.lead(
            "The paper, of 2018, leaves a gap. No quick method is expected to promise less"
            " than max(f, H(r)) times the optimum, and"
            " this one promises (f + 1)·H(r), where H(r) = 1 + 1/2 + … + 1/r."
            " How bad does it really get? The search keeps"
            " changing a small instance to push cost ÷ optimum up."
        )
    else:
        _result(found, st.session_state["searched"], theme)


def _result(found: Found, settings: str, theme: Theme) -> None:
    instance = placed(found.instance).finish()
    floor = max(Fraction(instance.f), harmonic(instance.r))
    blocks.lead(
        f"Here the algorithm pays {show(found.cost)} where the optimum is {show(found.optimum)}: a ratio of"
        f" {show(found.ratio)}. This is the worst that the search found with {settings}."
    )
    picture, scale = st.columns([3, 2], gap="large")
    with picture:
        solved = solves.comparison(instance)
        covers = [
            as_cover(instance, "The algorithm", solved.result.cover, "What the algorithm buys."),
            as_cover(instance, "Optimum", solved.optimum.cover, "The cheapest cover there is."),
        ]
        blocks.drawing("found", instance, covers, example=True)
    with scale:
        flags = [
            Flag(floor, f"max(f, H(r)): {show(floor)}", theme.muted),
            Flag(found.ratio, f"found: {float(found.ratio):.3f}", theme.accent),
            Flag(instance.guarantee, f"guarantee (f + 1)·H(r): {show(instance.guarantee)}", theme.ink),
        ]
        blocks.chart(
            "ratios", number_line(flags, theme, "cost ÷ optimum"), ", ".join(flag.text for flag in flags)
        )
        meaning = (
            "It is past max(f, H(r)), the paper's limit for any quick method,"
            f" so this algorithm does not close the gap. {OPEN_QUESTION}"
            if found.ratio > floor
            else "It is within max(f, H(r)), the paper's limit for any quick method. That proves nothing: the"
            " search may have missed worse, as the next tab shows."
        )
        blocks.note(f"{meaning} H(r) is 1 + 1/2 + … + 1/r. Here f = {instance.f} and r = {instance.r}.")
        blocks.opener("found-opener", "Step through this instance", instance)
