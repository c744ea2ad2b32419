"""The Experiments tab: many seeded random instances, and how far each method is from the optimum."""

from collections.abc import Sequence
from functools import partial
from statistics import mean

import streamlit as st

from vcmcc.analysis import experiments
from vcmcc.analysis.compare import METHODS
from vcmcc.analysis.experiments import Trial
from vcmcc.calls.request import placed
from vcmcc.drawing import compare_charts
from vcmcc.drawing.palette import Theme
from vcmcc.support.errors import InputError
from vcmcc.support.exact_numbers import show
from vcmcc.ui import blocks, workers
from vcmcc.ui.visit import stop_work_with_the_script

_USUAL_F, _USUAL_R = 3, 4
_SIZES = sorted({*((f, _USUAL_R) for f in (2, 3, 4, 5)), *((_USUAL_F, r) for r in (1, 2, 4, 8))})


@st.fragment
def show_experiments(theme: Theme) -> None:
    """The controls, and the last experiment's results."""
    with st.container(horizontal=True, vertical_alignment="bottom"):
        vertices = st.number_input("Vertices", 6, 14, 8, width=150)
        count = st.number_input("Instances per size", 5, 300, 30, step=5, width=150)
        seed = st.number_input("First seed", 0, 10**6, 1, width=150)
        asked = st.button("Run the experiment", type="primary")
        download = st.container(width="content")
    status = st.empty()
    if asked:
        stop_work_with_the_script()
        plan = [(f, r, seed + offset) for offset in range(count) for f, r in _SIZES]
        done: list[Trial] = []
        try:
            for f, r, own_seed in plan:
                if len(done) % len(_SIZES) == 0:
                    status.progress(len(done) / len(plan), f"Instance {len(done) + 1} of {len(plan)}")
                done.append(workers.run(workers.SLOW, partial(experiments.trial, vertices, f, r, own_seed)))
        except InputError as error:
            blocks.note(str(error))
        else:
            st.session_state["trials"] = done
        status.empty()
    trials: Sequence[Trial] = st.session_state.get("trials", ())
    if not trials:
        blocks.lead(
            "How good is the algorithm on ordinary instances? An experiment"
            " runs every method on seeded random ones,"
            " for several sizes f of the largest edge and numbers r of constraints,"
            " and divides each cost by the optimum."
        )
        return
    download.download_button(
        "Download CSV", experiments.to_csv(trials), "experiment.csv", "text/csv", on_click="ignore"
    )
    _results(trials, theme)


def _results(trials: Sequence[Trial], theme: Theme) -> None:
    ran = {key: [trial for trial in trials if key in trial.costs] for key in METHODS}
    means = {key: mean(float(trial.ratio(key)) for trial in own) for key, own in ran.items() if own}
    leader = min(means, key=lambda key: means[key])
    worst = max(trials, key=lambda trial: trial.ratio("algorithm"))
    rival = (
        "no method here does better on average"
        if leader == "algorithm"
        else f"“{METHODS[leader][0]}” does better, at {means[leader]:.3f}"
    )
    first, last = trials[0], trials[-1]
    blocks.lead(
        f"On {len(trials)} instances of {first.vertices} vertices (seeds {first.seed} to {last.seed}"
        " for each size), the algorithm averages"
        f" {means['algorithm']:.3f} times the optimum; {rival}."
        " Click any point to step through its instance."
    )
    by_f, by_r = st.columns(2, gap="large")
    with by_f:
        own = [trial for trial in trials if trial.constraints == _USUAL_R]
        figure = compare_charts.spread(
            own, lambda trial: trial.f, f"largest edge f, with r = {_USUAL_R}", theme
        )
        blocks.chart("by-f", figure, "Cost over optimum by the largest edge", opens_trials=True)
    with by_r:
        own = [trial for trial in trials if trial.edge_size == _USUAL_F]
        figure = compare_charts.spread(
            own, lambda trial: trial.r, f"constraints r, with f = {_USUAL_F}", theme
        )
        blocks.chart("by-r", figure, "Cost over optimum by the number of constraints", opens_trials=True)
    rows = (
        [
            METHODS[key][0],
            f"{average:.3f}",
            f"{float(max(trial.ratio(key) for trial in ran[key])):.3f}",
            f"{mean(trial.ratio(key) == 1 for trial in ran[key]):.0%}",
            f"{mean(trial.costs[key] < trial.costs['algorithm'] for trial in ran[key]):.0%}",
            f"{mean(trial.costs[key] > trial.costs['algorithm'] for trial in ran[key]):.0%}",
        ]
        for key, average in means.items()
    )
    header = ["Method", "Mean cost ÷ optimum", "Worst", "Optimal", "Beats the algorithm", "Loses to it"]
    blocks.table("Summary of the experiment", header, rows)
    instance = experiments.trial_instance(worst.vertices, worst.edge_size, worst.constraints, worst.seed)
    blocks.note(
        f"The algorithm's worst instance costs it {show(worst.costs['algorithm'])}, against an optimum of"
        f" {show(worst.optimum)}."
    )
    blocks.opener("worst", "Step through the worst instance", placed(instance).finish())
