"""Where two runs part, and what is blamed."""

import json
import random
import re
from fractions import Fraction
from itertools import zip_longest

import pytest

import vcmcc
from tests.player.test_terms import in_a_row
from tests.support import awkward, make
from vcmcc import calls
from vcmcc.analysis import explicit
from vcmcc.analysis.generate import random_instance
from vcmcc.formats import native
from vcmcc.player.what_if import changed

FIRST_STEPS = vcmcc.load("first_steps")


def ask(instance, name="run", **fields):
    return json.loads(
        calls.answer(name, json.dumps({"instance": native.to_document(instance), **fields}).encode(), {})
    )


@pytest.mark.parametrize(
    ("fields", "how"),
    [
        (
            {"reset": False},
            "iteration 3: c instead of f. Without the reset, c is tight after t = 1/2, and f would need 1."
            " Though fulfilled, P1 still offers 3/2 to c.",
        ),
        (
            {"changes": {"costs": {"e": "5"}}},
            "iteration 1: a instead of e. With e at cost 5, a is tight after t = 9/2, and e would need 5.",
        ),
        (
            {"changes": {"costs": {"a": "2"}}},
            "With a at cost 2, they are tight together, and a is listed first.",
        ),
        ({"changes": {"k": {"P1": 0, "P2": 0}}}, "every constraint is fulfilled without e."),
        ({"changes": {"costs": {"b": "10"}}}, "Both runs buy the same vertices."),
    ],
)
def test_the_parting_is_explained(fields, how):
    assert ask(FIRST_STEPS, **fields)["whatIf"]["how"].endswith(how)


def test_a_tie_is_not_blamed_on_the_reset():
    # One constraint, so that the reset comes only after the last purchase.
    instance = in_a_row(make({"a": 1, "b": 2}, ["a b", "b"], [(2, [1, 2])]))
    found = ask(instance, reset=False, choices={"1": "b"})["whatIf"]
    assert found["title"] == "With another tie-break, and without the reset"
    assert found["how"].endswith("b instead of a. They are tight together, and you broke the tie.")
    assert found["verdict"] == (
        "With another tie-break the cover costs 2; as published, 3."
        " This run would buy the same with the reset on."
    )


def test_the_verdict_holds_of_the_rules_that_it_names():
    named = {"cap": "the cap", "balance": "the rate 1/k", "reset": "the reset"}
    narrowed = 0
    for instance in [FIRST_STEPS, *(in_a_row(random_instance(6, 9, 3, seed=seed)) for seed in range(60))]:
        verdict = ask(instance, cap=False, balance=False, reset=False)["whatIf"]["verdict"]
        if found := re.match(r"Without (.*) the cover costs (\S+);", verdict):
            rules = {rule: name not in found[1] for rule, name in named.items()}
            assert Fraction(found[2]) == vcmcc.solve(instance, **rules).cost
            narrowed += 1
    assert narrowed > 5


def test_the_reset_is_blamed_where_other_numbers_change_nothing():
    assert (
        "Without the reset, c"
        in ask(FIRST_STEPS, reset=False, changes={"costs": {"b": "10"}})["whatIf"]["how"]
    )


def test_any_change_parts_where_the_explicit_process_does():
    for seed in range(120):
        rng, instance = random.Random(seed), in_a_row(awkward(seed))
        c, reset = rng.choice(instance.constraints), rng.random() < 0.7
        changes = {
            "costs": {rng.choice(instance.vertices).id: "18/7"},
            "k": {c.id: rng.randint(0, len(c.edges))},
        }
        *_, own = explicit.process(changed(instance, changes), reset=reset)
        *_, usual = explicit.process(instance if reset else changed(instance, changes))
        differing = [j for j, (a, b) in enumerate(zip_longest(own.cover, usual.cover), 1) if a != b]
        run = ask(instance, reset=reset, changes=changes)
        found = run["whatIf"]
        assert native.from_document(found["edited"]).finish() == changed(instance, changes)
        assert (found["parting"] is None) == (not differing)
        if differing:
            steps = zip((run, found["published"]), found["frames"][found["parting"]], strict=True)
            assert max(each["steps"][step]["iteration"] for each, step in steps) == differing[0]
            assert f"iteration {differing[0]}" in found["how"]


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"costs": {"a": "-1"}}, "negative"),
        ({"costs": {"a": "x"}}, "not a number"),
        ({"k": {"Q": 1}}, "no “Q”"),
        ({"k": {"P1": "2"}}, "must be of type"),
    ],
)
def test_a_bad_number_is_refused_with_its_cause(changes, said):
    with pytest.raises(vcmcc.InputError, match=said):
        ask(FIRST_STEPS, changes=changes)


def test_a_what_ifs_files_say_that_they_are_one():
    written = ask(FIRST_STEPS, "export", kind="text", changes={"costs": {"a": "5"}})["text"]
    assert "First steps, with a at cost 5" in written
    assert "a=5" in written
