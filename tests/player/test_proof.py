"""The Proof view's answer, against the worked example, brute force and the definition of (∗)."""

import gzip
import json
import subprocess
import sys
from fractions import Fraction
from itertools import combinations

import pytest

import vcmcc
from vcmcc import calls, samples
from vcmcc.analysis.generate import random_instance
from vcmcc.formats import native
from vcmcc.player.proof import proof
from vcmcc.player.proof_shape import MOST_ROWS
from vcmcc.support.rules import Rules


def asked(instance, **options):
    return calls.answer(
        "proof", json.dumps({"instance": native.to_document(instance), **options}).encode(), {}
    )


def test_the_pictures_hold_the_worked_examples_numbers():
    found = proof(vcmcc.load("first_steps"))
    peak = found["steps"][found["peak"]]
    assert [part.amount.text for part in found["offers"][dict(peak["pictured"])[2]]] == ["3/2", "4"]
    assert [found["balances"][place].room for place in peak["balances"]] == ["0", "3", "1/2", "5/2", "0", "1"]
    bills = [
        [bill[key].size for key in ("value", "earlier", "last", "cap", "stair")] for bill in found["bills"]
    ]
    assert bills == [[4, 1, 3, 16, 4], [5, 2, 4, 20, 8]]
    assert [max(bill["values"]) for bill in found["bills"]] == [4, 5]
    flows = [(payer, purchase, paid.text) for payer, purchase, paid in found["payments"]["flows"]]
    assert flows == [(0, 0, "1"), (0, 1, "3"), (1, 0, "2"), (1, 2, "4")]
    scale = found["scale"]
    marks = [scale["bound"], *scale["optimum"], scale["cost"], scale["ceiling"]]
    assert [mark.text for mark in marks] == ["8", "9", "10", "48"]


@pytest.mark.parametrize("reset", [True, False])
@pytest.mark.parametrize("name", samples.NAMES)
def test_at_every_step_the_terms_and_the_offers_add_up_to_the_left_side(name, reset):
    instance = samples.sample(name)
    found = proof(instance, rules=Rules(reset=reset))
    for step, now in zip(found["steps"], vcmcc.steps(instance, reset=reset), strict=True):
        for v, vertex in enumerate(instance.vertices):
            load = sum(
                beta * Fraction(z.strip("()"))
                for i, beta, first, last in found["terms"][v]
                for z in found["duals"][i][: step["held"][i]][first : last + 1]
            )
            balance = found["balances"][step["balances"][v]]
            assert Fraction(balance.load) == load
            assert (
                Fraction(balance.room) == vertex.cost - load == now.slack.get(vertex.id, vertex.cost - load)
            )
            assert (balance.slack is None, balance.holds) == (vertex.id in now.cover, True)
            if (place := dict(step["pictured"]).get(v)) is not None:
                assert sum(Fraction(part.amount.text) for part in found["offers"][place]) == load


def test_a_crowded_flow_merges_the_small_payments_and_loses_none():
    instance = random_instance(40, 120, 30)
    payments = proof(instance)["payments"]
    assert len(payments["payers"]) == len(payments["purchases"]) == MOST_ROWS
    assert sum(paid.size for *_, paid in payments["flows"]) == pytest.approx(
        float(vcmcc.solve(instance).cost)
    )


def test_the_call_follows_a_choice_at_a_tie():
    instance = vcmcc.load("a_tie")
    tie = next(now for now in vcmcc.steps(instance) if len(now.ties) > 1)
    order = json.loads(asked(instance, choices={str(tie.iteration): tie.ties[1]}))["order"]
    assert instance.vertices[order[tie.iteration - 1]].id == tie.ties[1]


def test_every_samples_proof_fits_in_a_course_file():
    answers = [asked(samples.sample(name), reset=reset) for name in samples.NAMES for reset in (True, False)]
    assert len(gzip.compress(b"".join(answers))) < 300_000


IN_A_PAGE = """
import json, sys
from vcmcc.analysis.generate import random_instance
from vcmcc.player.proof import proof

scales = [proof(random_instance(16, 24, 3))["scale"]]
assert "scipy" not in sys.modules
sys.modules["scipy"] = None
print(json.dumps([*scales, proof(random_instance(70, 120, 3))["scale"]]))
"""


def test_without_scipy_a_small_optimum_is_exact_and_a_large_one_is_a_range():
    small, large = json.loads(subprocess.check_output([sys.executable, "-c", IN_A_PAGE]))
    instance = random_instance(16, 24, 3)
    sets = (chosen for size in range(17) for chosen in combinations(instance.costs, size))
    least = instance.cost_of(instance.costs)
    for chosen in sets:
        if instance.cost_of(chosen) < least and instance.is_cover(chosen):
            least = instance.cost_of(chosen)
    assert ([size for size, _ in small["optimum"]], small["needsApp"]) == ([least], False)
    (lower, _), (upper, _) = large["optimum"]
    assert large["needsApp"]
    assert large["bound"][0] <= lower < upper == large["cost"][0]
