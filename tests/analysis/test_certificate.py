import dataclasses
import pickle
from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction

import pytest

import vcmcc
from tests.families import reset_family
from tests.support import awkward, make
from vcmcc import Dual, Snapshot, steps
from vcmcc.analysis import explicit
from vcmcc.analysis.certificate import Term, certify
from vcmcc.analysis.generate import random_instance

FIRST_STEPS = vcmcc.load("first_steps")
TRACE = list(steps(FIRST_STEPS))
LEMMAS = ["Lemma 2", "Lemma 3", "Lemma 4", "Lemma 5", "Lemma 6", "Theorem 1"]


def failures(certificate):
    return {check.lemma: check.detail for check in certificate.checks if not check.holds}


def without_reset(instance):
    return certify(instance, steps(instance, reset=False), reset=False)


def altered(step, **changes):
    return [*TRACE[:step], replace(TRACE[step], **changes), *TRACE[step + 1 :]]


def scaled_z(factor, constraints):
    def scale(i, duals):
        return tuple(replace(d, value=d.value * factor) for d in duals) if i in constraints else duals

    return [replace(shot, duals={i: scale(i, duals) for i, duals in shot.duals.items()}) for shot in TRACE]


def test_true_traces_pass_whichever_way_ties_go():
    for instance in (vcmcc.Instance(), random_instance(30, 70, 6), *map(awkward, range(120))):
        latest = dict(enumerate(reversed(instance.costs), 1))
        for choices in (None, latest):
            trace = list(steps(instance, choices=choices))
            certificate = certify(instance, trace)
            assert failures(certificate) == {}
            assert (certificate.cost, certificate.lower_bound) == (trace[-1].cost, trace[-1].lower_bound)
            assert sum(account.charge for account in certificate.accounts) == certificate.cost
        assert set(failures(without_reset(instance))) <= {"Lemma 5", "Lemma 6", "Theorem 1"}


def test_the_numbers_of_first_steps():
    certificate = pickle.loads(pickle.dumps(certify(FIRST_STEPS, TRACE)))
    assert [check.lemma for check in certificate.checks] == LEMMAS
    assert (certificate.lower_bound, certificate.cost, certificate.guarantee) == (8, 10, 6)
    assert certificate.charges == {"e": {"P1": 1, "P2": 2}, "a": {"P1": 3}, "f": {"P2": 4}}
    assert [dataclasses.astuple(account) for account in certificate.accounts] == [
        ("P1", 2, "a", 4, 3, 1, 0, 16),
        ("P2", 3, "f", 5, 4, 2, 0, 20),
    ]
    stairs = [dataclasses.astuple(stair) for stair in certificate.staircase]
    assert stairs == [("P1", 4, Fraction(1, 2), 4), ("P2", 5, 1, 8)]
    assert certificate.times == (0, 3, 3, 4, 4, 4, 4, 5, 5, 5, 5, 5)
    assert certificate.dual_values["P1"] == (0, 3, 3, 4, 4, 4, 0, 0, 0, 0, 0, 0)
    c = certificate.inequalities(3)[2]
    assert c.terms == (
        Term("P1", (), 1, 1),
        Term("P1", ("e",), 1, Fraction(1, 2)),
        Term("P2", (), 3, 1),
        Term("P2", ("e",), 1, 1),
    )
    assert (c.vertex, c.slack, c.holds, c.bought) == ("c", Fraction(1, 2), True, False)


def test_the_inequalities_are_those_of_the_explicit_process():
    for instance in map(awkward, range(40)):
        certificate = certify(instance, steps(instance))
        for step, state in enumerate(explicit.process(instance)):
            assert [(q.load, q.bought) for q in certificate.inequalities(step)] == [
                (explicit.load(instance, state.z, v), v in state.cover) for v in instance.costs
            ]


def variants(value):
    """Each way to change one part of a value by a little."""
    if isinstance(value, Mapping):
        for key, item in value.items():
            yield {k: v for k, v in value.items() if k != key}
            yield from ({**value, key: other} for other in variants(item))
        yield {**value, "stranger": Fraction(1)}
    elif isinstance(value, Dual):
        for name in ("cover", "residual", "value"):
            yield from (replace(value, **{name: other}) for other in variants(getattr(value, name)))
    elif isinstance(value, tuple) and value:
        yield value[:-1]
        yield from ((*value[:-1], other) for other in variants(value[-1]))
    elif isinstance(value, frozenset):
        yield value ^ {"e1"}
    elif isinstance(value, Fraction | int):
        yield value + (Fraction(1, 10**30) if isinstance(value, Fraction) else 1)
    elif isinstance(value, str):
        yield from ("d", "stranger")
    elif value is None:
        yield Fraction(1)


@pytest.mark.parametrize(
    "field", [field.name for field in dataclasses.fields(Snapshot) if field.name != "rules"]
)
def test_a_change_to_any_field_at_any_step_is_caught_there(field):
    tried = 0
    for step, shot in enumerate(TRACE):
        for value in variants(getattr(shot, field)):
            found = failures(certify(FIRST_STEPS, altered(step, **{field: value})))
            assert f"At step {step} " in found["Lemma 3"]
            tried += 1
    assert tried >= 4


@pytest.mark.parametrize(
    ("trace", "lemma", "words"),
    [
        ([], "Lemma 2", "stops before"),
        (TRACE[:7], "Theorem 1", "P2 has 2 covered and needs 3"),
        ([*TRACE[:7], TRACE[-1]], "Lemma 2", "calls for raise"),
        ([*TRACE, TRACE[-1]], "Lemma 2", "nothing more"),
        (TRACE[:6] + TRACE[7:], "Lemma 3", "calls for reset"),
        (list(steps(FIRST_STEPS, reset=False)), "Lemma 3", "calls for reset"),
        (altered(3, vertex="e"), "Lemma 2", "not a vertex outside S"),
        (altered(1, vertex="b"), "Lemma 3", "b is picked, but the raise makes {e} tight"),
        (altered(1, vertex="b"), "Lemma 5", "b costs 9, but the constraints pay 4"),
        (altered(2, slack={**TRACE[2].slack, "b": 6}), "Lemma 3", "the slack of b as 6, but it is 5"),
        (altered(11, lower_bound=9), "Lemma 3", "the lower bound as 9, but it is 8"),
        (scaled_z(Fraction(1, 2), ["P2"]), "Lemma 4", "P1 holds a dual value of 3 but P2 holds 3/2"),
        (scaled_z(2, ["P1", "P2"]), "Lemma 6", "(*) fails at a: it is offered 4 but costs 3"),
        (scaled_z(-1, ["P1"]), "Lemma 6", "P1 has a z below 0"),
        (scaled_z(Fraction(1, 100), ["P2"]), "Lemma 6", "P1 holds 4, more than its share"),
        (scaled_z(0, ["P1", "P2"]), "Theorem 1", "The cost 10 is more than 6 × 0 = 0"),
    ],
)
def test_a_tampered_trace_is_rejected_with_its_numbers(trace, lemma, words):
    certificate = certify(FIRST_STEPS, trace)
    assert not certificate.holds
    assert words in failures(certificate)[lemma]


def test_the_trace_of_another_instance_is_rejected():
    for seed in range(30):
        assert not certify(awkward(seed), steps(awkward(seed + 1))).holds


def test_without_the_reset_lemma_5_breaks_first():
    certificate = without_reset(reset_family(3))
    assert list(failures(certificate)) == ["Lemma 5"]
    assert "P1 pays 116/3, more than its limit of 3 × 29/3 = 29" in failures(certificate)["Lemma 5"]
    assert [account.later for account in certificate.accounts] == [29, 29, 29, 0, 0, 0]
    assert list(failures(without_reset(reset_family(30)))) == ["Lemma 5", "Lemma 6", "Theorem 1"]


def test_without_the_reset_it_says_when_nothing_breaks():
    lucky = without_reset(FIRST_STEPS)
    assert lucky.holds
    assert "pays 3/2 for c after it is fulfilled" in lucky.check("Lemma 5").detail
    untouched = without_reset(make({"a": 1, "b": 2}, ["a", "b"], [(1, [1]), (1, [2])]))
    assert "does not miss the reset" in untouched.check("Lemma 5").detail
