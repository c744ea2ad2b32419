"""Exactness is decided by the work that a run takes."""

import json
from dataclasses import replace
from fractions import Fraction

import pytest

import vcmcc
from tests.fixtures.dense_instances import dense
from tests.support import awkward
from vcmcc import Constraint, InputError, budget, calls, cli, formats, solve, steps
from vcmcc.analysis.generate import random_instance
from vcmcc.export import size
from vcmcc.export.kinds import render
from vcmcc.solving import solve_within
from vcmcc.support import limits
from vcmcc.support.rules import Rules

SWOLLEN = dense(100, 300, 300)


def test_counts_do_not_decide():
    easy = replace(random_instance(5_000, 9_000, 0), constraints=[Constraint("P", ["e1"], 1)])
    assert solve(easy).exact
    assert SWOLLEN.drawable
    result = solve(SWOLLEN)
    assert not result.exact
    assert SWOLLEN.is_cover(result.cover)
    assert result.lower_bound <= result.cost <= SWOLLEN.guarantee * result.lower_bound


@pytest.mark.parametrize(
    "instance",
    [random_instance(200, 600, 20), random_instance(200, 3_000, 1), dense(100, 300, 20), dense(20, 60, 300)],
    ids=["200/600/20", "200/3000/1", "100/300/20", "20/60/300"],
)
def test_what_is_quick_is_exact(instance):
    assert solve(instance).exact


def test_a_hopeless_exact_run_is_not_begun(monkeypatch):
    monkeypatch.setattr("vcmcc.budget.steps", lambda *_, **__: pytest.fail("It was begun."))
    assert not solve(dense(1_000, 3_000, 20)).exact


def test_the_preview_refuses_no_run_that_fits():
    verdicts = set()
    for seed in range(6):
        instance = random_instance(30, 60, 5, seed=seed)
        for allowed in (2_000, 6_000, 9_000, 14_000):
            assert budget.is_worth_a_preview(instance, allowed)
            verdicts.add(fits := budget.replay(instance, allowed) is not None)
            assert solve_within(instance, allowed).exact == fits
    assert verdicts == {True, False}


def test_ordinary_instances_at_the_drawing_limit_can_be_stepped_through():
    for constraints, edge_size in ((1, 2), (20, 3), (50, 10), (300, 3)):
        assert budget.replay(random_instance(100, 300, constraints, edge_size=edge_size))[-1].event == "done"


def test_a_run_within_its_budget_is_the_run_of_steps():
    for seed in range(50):
        assert budget.replay(awkward(seed), rules=Rules(reset=seed % 2)) == list(
            steps(awkward(seed), reset=seed % 2)
        )


def test_asking_for_exactness_overrides_the_budget(monkeypatch, capsys):
    monkeypatch.setattr("vcmcc.solving.RESULT_BUDGET", 1)
    instance = vcmcc.load("plain_vertex_cover")
    assert not solve(instance).exact
    assert solve(instance, exact=True).lower_bound == Fraction(17, 2)
    for flags, rounded in (([], True), (["--exact"], False)):
        cli.main(["solve", "plain_vertex_cover", *flags])
        assert ("the times are rounded" in capsys.readouterr().out) == rounded


def test_past_the_budget_the_stepper_and_the_solution_give_the_iterations_and_say_they_are_rounded():
    request = json.dumps({"instance": formats.native.to_document(SWOLLEN)}).encode()
    answer = json.loads(calls.answer("run", request, {}))
    assert [vertex for vertex, *_ in answer["iterations"]] == list(solve(SWOLLEN, exact=False).cover)
    assert "rounded" in answer["note"]
    assert "the times are rounded" in render("solution", SWOLLEN)
    with pytest.raises(InputError, match="solution instead"):
        render("html", SWOLLEN)


@pytest.mark.parametrize("kind", ["trace-json", "trace-csv"])
def test_a_huge_trace_is_refused_before_a_number_is_written(kind, monkeypatch):
    monkeypatch.setattr("vcmcc.export.trace.in_full", lambda _: pytest.fail("It was being built."))
    with pytest.raises(InputError, match=r"larger than 50 MB.*vcmcc solve FILE"):
        render(kind, SWOLLEN)


@pytest.mark.parametrize(("kind", "measure"), [("trace-json", size.as_json), ("trace-csv", size.as_csv)])
def test_the_estimate_of_a_trace_is_close_and_never_too_high(kind, measure):
    for seed in range(20):
        assert sum(map(measure, steps(awkward(seed)))) <= len(render(kind, awkward(seed)))
    instance = dense(40, 120, 20)
    assert 0.85 < sum(map(measure, steps(instance))) / len(render(kind, instance)) <= 1


@pytest.mark.parametrize("kind", ["json", "text", "hif", "trace-json", "worksheet"])
def test_no_export_passes_the_limit(kind, monkeypatch):
    instance = vcmcc.load("first_steps")
    monkeypatch.setattr(limits, "MAX_EXPORT_BYTES", len(render(kind, instance).encode()) - 1)
    with pytest.raises(InputError, match=r"instead|shortest"):
        render(kind, instance)
