"""The generator against the explicit process of Figure 2, brute force, and runs worked out by hand."""

import dataclasses
import pickle
import random
from fractions import Fraction

import pytest

import vcmcc
from tests.families import harmonic_family, reset_family
from tests.support import awkward, brute_force, feasible, make
from vcmcc import Constraint, Instance, solve, solver, steps
from vcmcc.analysis import explicit
from vcmcc.analysis.compare.baselines import greedy
from vcmcc.analysis.generate import random_instance
from vcmcc.support.exact_numbers import harmonic
from vcmcc.support.rules import EVERY

FIRST_STEPS = vcmcc.load("first_steps")


def row(text):
    return {name: Fraction(value) for name, value in (pair.split() for pair in text.split(", "))}


def each_edge(instance):
    return dataclasses.replace(instance, constraints=[Constraint(e.id, [e.id], 1) for e in instance.edges])


def random_choices(instance, seed):
    rng = random.Random(seed)
    return {j: rng.choice(instance.vertices).id for j in range(1, len(instance.vertices) + 1)}


@pytest.mark.parametrize("rules", EVERY, ids=str)
@pytest.mark.parametrize("choose", [False, True])
def test_every_step_agrees_with_the_explicit_process(rules, choose):
    other_picks, cap = 0, rules.cap
    for seed in range(150):
        instance = awkward(seed)
        named = {c.id: c for c in instance.constraints}
        options = {**rules.switches, "choices": random_choices(instance, seed) if choose else None}
        best = 0
        for shot, state in zip(
            steps(instance, **options), explicit.process(instance, **options), strict=True
        ):
            assert (shot.event, shot.cover, shot.unfulfilled) == (state.event, state.cover, state.unfulfilled)
            assert {(i, frozenset(d.cover)): d.value for i in named for d in shot.duals[i]} == state.z
            S = frozenset(state.cover)
            slack = {
                v: cost - explicit.load(instance, state.z, v, cap=cap) for v, cost in instance.costs.items()
            }
            assert min(slack.values()) >= 0
            assert min(state.z.values(), default=0) >= 0
            assert shot.slack == {v: left for v, left in slack.items() if v not in S}
            for i, c in named.items():
                own = {key: value for key, value in state.z.items() if key[0] == i}
                assert shot.residual[i] == explicit.residual(instance, c, S)
                assert shot.dual_value(i) == explicit.objective(instance, own)
                for v in shot.slack:
                    assert shot.beta[v].get(i, 0) == explicit.beta(instance, c, v, S, cap=cap)
                    assert shot.contribution[v].get(i, 0) == explicit.load(instance, own, v, cap=cap)
            assert all(shot.dual_value(i) == shot.elapsed for i in shot.unfulfilled) or not rules.balance
            best = max(best, explicit.objective(instance, state.z))
            assert shot.lower_bound == best
            other_picks += shot.event == "raise" and shot.vertex != shot.ties[0]
    assert (other_picks > 10) if choose else (other_picks == 0)


def test_bound_optimum_cost_and_guarantee_are_in_order():
    for seed in range(300):
        instance = awkward(seed)
        best = brute_force(instance)
        for choices in (None, random_choices(instance, seed)):
            *_, last = steps(instance, choices=choices)
            assert feasible(instance, last.cover)
            guarantee = (instance.f + 1) * harmonic(instance.r)
            assert last.lower_bound <= best <= last.cost <= guarantee * last.lower_bound
        for rules in EVERY:
            without = solve(instance, **rules.switches)
            assert feasible(instance, without.cover)
            assert without.lower_bound <= best <= without.cost


def test_first_steps_table():
    shots = list(steps(FIRST_STEPS))
    raises = [shot for shot in shots if shot.event == "raise"]
    assert [tuple(shot.residual.values()) for shot in raises] == [(3, 3), (2, 1), (0, 1)]
    assert [shot.speed for shot in raises] == [
        row("a 2/3, b 4/3, c 4/3, d 2/3, e 1, f 2/3"),
        row("a 1, b 2, c 3/2, d 1/2, f 1"),
        row("b 1, c 1, d 0, f 1"),
    ]
    assert (raises[1].reach["c"]["P2"], raises[1].beta["c"]["P2"]) == (2, 1)
    result = solve(FIRST_STEPS, trace=True)
    assert [(it.t, it.vertex, it.fulfilled, it.slack) for it in result.iterations] == [
        (3, "e", (), row("a 1, b 5, c 2, d 3, f 2")),
        (1, "a", ("P1",), row("b 7, c 2, d 5, f 1")),
        (1, "f", ("P2",), row("b 9, c 6, d 5")),
    ]
    assert (result.cost, result.lower_bound, brute_force(FIRST_STEPS)) == (10, 8, 9)
    without = solve(FIRST_STEPS, reset=False)
    assert (without.cover, without.cost) == (("e", "a", "c"), 12)


def test_why_the_reset_matters():
    small, large = reset_family(3), reset_family(60)
    assert (solve(small).cost, brute_force(small), solve(small, reset=False).cost) == (104, 104, 149)
    kept, lost = solve(large).cost, solve(large, reset=False).cost
    assert (kept, lost) == (2099, 37199)
    assert (round(float(lost / kept), 1), round(float(large.guarantee), 1)) == (17.7, 16.1)


def test_the_harmonic_factor_is_real():
    instance = harmonic_family(4)
    assert (solve(instance).cost, brute_force(instance)) == (25, 13)
    assert solve(harmonic_family(9)).cost == 12 * harmonic(9)


def test_one_constraint_per_edge_is_greedy_set_cover():
    for seed in range(100):
        instance = each_edge(awkward(seed))
        assert solve(instance).cover == greedy(instance)


def test_it_contains_the_classical_f_approximation():
    for seed in range(100):
        instance = awkward(seed)
        ids = [edge.id for edge in instance.edges]
        whole = dataclasses.replace(instance, constraints=[Constraint("all", ids, len(ids))])
        for result in (solve(each_edge(instance), reset=False), solve(whole)):
            assert result.cost <= instance.f * result.lower_bound <= instance.f * brute_force(whole)


def test_a_free_vertex_of_speed_zero_is_never_bought():
    assert solve(make({"a": 0, "b": 2}, ["a", "b"], [(1, [2])])).cover == ("b",)


def test_a_reset_can_take_a_vertex_out_of_a_tie():
    raises = [shot for shot in steps(vcmcc.load("a_tie")) if shot.event == "raise"]
    assert [shot.ties for shot in raises] == [("a", "c", "e"), ("e",)]
    assert raises[1].t == 0


def test_a_bought_vertex_keeps_what_paid_for_it():
    *_, last = steps(FIRST_STEPS)
    assert {v: sum(paid.values()) for v, paid in last.contribution.items() if paid} == row("e 3, a 3, f 4")


@pytest.mark.parametrize("instance", [Instance(), make({"a": 1}, ["a"], [(0, [1])])])
def test_nothing_asked_nothing_bought(instance):
    assert [shot.event for shot in steps(instance)] == ["start", "done"]
    assert (solve(instance).cover, solve(instance).ratio) == ((), 1)


def test_snapshots_are_frozen():
    run = steps(FIRST_STEPS)
    start, first = next(run), next(run)
    with pytest.raises(dataclasses.FrozenInstanceError):
        first.cost = 0
    for mapping in (first.slack, first.residual, first.duals, first.beta["a"], first.contribution["a"]):
        with pytest.raises(TypeError):
            mapping["a"] = 0
    list(run)
    assert (start.slack, first.contribution["b"]) == (FIRST_STEPS.costs, row("P1 3, P2 1"))


def test_the_generator_is_lazy(monkeypatch):
    calls = []
    real = solver._Run.raise_duals
    monkeypatch.setattr(solver._Run, "raise_duals", lambda *args: calls.append(real(*args)))
    run = steps(random_instance(50, 150, 5))
    assert (next(run).event, len(calls)) == ("start", 0)
    assert (next(run).event, next(run).event, len(calls)) == ("raise", "select", 1)


def test_a_traced_result_survives_pickling():
    result = solve(FIRST_STEPS, trace=True)
    assert pickle.loads(pickle.dumps(result)) == result
