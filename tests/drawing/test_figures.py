from fractions import Fraction

import plotly.graph_objects as go
import pytest

import vcmcc
from tests.support import make
from vcmcc.analysis.certificate import certify
from vcmcc.analysis.compare import compare
from vcmcc.analysis.experiments import trial
from vcmcc.analysis.generate import random_instance
from vcmcc.drawing import compare_charts, proof_charts
from vcmcc.drawing.charts import Flag, number_line
from vcmcc.drawing.palette import DARK, LIGHT

FIRST_STEPS = vcmcc.load("first_steps")


def drawn(chart, instance=FIRST_STEPS):
    """Passing through go.Figure checks every key against Plotly's schema."""
    certificate = certify(instance, vcmcc.steps(instance))
    subject = certificate.inequalities(3) if chart is proof_charts.loads else certificate
    return go.Figure(chart(subject, proof_charts.colours(instance, LIGHT), LIGHT))


def test_the_proofs_pictures_hold_the_worked_examples_numbers():
    offers, costs = drawn(proof_charts.loads).data
    assert [x for x, y in zip(offers.x, offers.y, strict=True) if y == 2] == [1.5, 4]
    assert costs.x == (3, 9, 6, 5, 3, 4)
    p2, p1 = drawn(proof_charts.dual_values).data
    assert (max(filter(None, p1.y)), max(filter(None, p1.x)), max(filter(None, p2.y))) == (8, 4, 5)
    (flow,) = drawn(proof_charts.payments).data
    assert flow.node.label == ("P1 pays 4", "P2 pays 6", "e costs 3", "a costs 3", "f costs 4")
    assert set(zip(flow.link.source, flow.link.target, flow.link.value, strict=True)) == {
        (0, 2, 1),
        (1, 2, 2),
        (0, 3, 3),
        (1, 4, 4),
    }
    assert [bars.x for bars in drawn(proof_charts.charges).data] == [(1, 2), (3, 4), (16, 20)]
    assert [trace.y for trace in drawn(proof_charts.staircase).data] == [(4, 5), (4, 4, 8, 8)]


def test_a_crowded_flow_merges_the_small_payments_and_loses_none():
    instance = random_instance(40, 120, 30)
    (flow,) = drawn(proof_charts.payments, instance).data
    assert len(flow.node.label) <= 2 * proof_charts.MOST_ROWS
    assert sum(flow.link.value) == pytest.approx(float(vcmcc.solve(instance).cost))


def test_names_are_escaped():
    (flow,) = drawn(proof_charts.payments, make({"<b>&": 1}, ["<b>&"], [(1, [1])])).data
    assert flow.node.label[1] == "&lt;b&gt;&amp; costs 1"


def test_the_comparisons_pictures():
    (bars,) = go.Figure(compare_charts.standings(compare(FIRST_STEPS), LIGHT)).data
    assert bars.x == (12, 10, 10, 10, 9, 9, 9, 8.25, 8)
    trials = [trial(6, f, 2, seed) for f in (2, 3) for seed in (0, 1)]
    spread = go.Figure(compare_charts.spread(trials, lambda t: t.f, "f", LIGHT))
    algorithm = spread.data[0]
    assert algorithm.y == tuple(float(t.costs["algorithm"] / t.optimum) for t in trials)
    assert [text.split()[-1] for text in spread.layout.xaxis.ticktext] == ["4.5", "6"]
    assert 0 < spread.layout.yaxis.range[1] - max(max(box.y) for box in spread.data) < 0.1
    line = go.Figure(
        number_line(
            [Flag(Fraction(9), "b", LIGHT.ink, Fraction(11)), Flag(Fraction(8), "a", LIGHT.ink)],
            LIGHT,
            "cost",
        )
    )
    assert [trace.x for trace in line.data] == [(8, 8), (9, 9), (9, 11)]


def luminance(colour):
    channels = [value / 255 for value in bytes.fromhex(colour[1:])]
    linear = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels]
    return sum(weight * c for weight, c in zip((0.2126, 0.7152, 0.0722), linear, strict=True))


@pytest.mark.parametrize("theme", [LIGHT, DARK], ids=["light", "dark"])
def test_every_text_colour_is_legible_on_every_ground(theme):
    for colour in (
        *theme.constraints,
        theme.neutral,
        theme.muted,
        theme.ink,
        theme.accent,
        theme.good,
        theme.bad,
    ):
        for ground in (theme.paper, theme.panel, theme.mark):
            darker, lighter = sorted(map(luminance, (colour, ground)))
            assert (lighter + 0.05) / (darker + 0.05) >= 4.5, (colour, ground)
