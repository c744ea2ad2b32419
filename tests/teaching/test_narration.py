import re

import pytest

import vcmcc
from tests.support import awkward, make
from vcmcc.support.exact_numbers import show
from vcmcc.teaching.narration import narrate


def story(instance, **options):
    run = list(vcmcc.steps(instance, **options))
    return list(zip(run, map(str, narrate(instance, run)), strict=True))


@pytest.mark.parametrize(
    ("sample", "step", "words"),
    [
        ("first_steps", 0, "each constraint has enough edges covered"),
        ("first_steps", 2, "e is paid for in full, so it is bought for 3"),
        ("first_steps", 9, "the bought vertices are a cover"),
        ("first_steps", 1, "t = 3"),
        (
            "first_steps",
            3,
            "c touches 2 uncovered edges of P2, which needs only 1, so its count β is capped at 1",
        ),
        ("first_steps", 6, "4 from b, 3/2 from c and 5/2 from d"),
        ("first_steps", 7, "d helps no unfulfilled constraint (speed 0)"),
        ("first_steps", 11, "at most 5/4 times the optimum"),
        ("first_steps", 11, "in iteration 2, the dual values added up to 2 × 4 = 8"),
        ("clinics", 4, "the rest from 2 other vertices"),
        ("a_tie", 1, "c and e tie with it"),
        ("a_tie", 2, "a tie goes to the vertex listed first"),
        ("a_tie", 4, "takes c out of the tie"),
        ("a_tie", 5, "No time passes (t = 0)"),
        ("why_the_reset_matters", 3, "P1, P2 and P3 are fulfilled at once"),
        ("redundant_vertex", -1, "a is now redundant"),
    ],
)
def test_the_special_cases_are_explained(sample, step, words):
    assert words in story(vcmcc.load(sample))[step][1]


def test_a_free_vertex_of_speed_0_a_chosen_tie_and_no_reset():
    assert "free has no slack but speed 0" in story(make({"free": 0, "a": 1}, ["a"], [(1, [1])]))[1][1]
    assert "your choice" in story(vcmcc.load("a_tie"), choices={1: "e"})[2][1]
    assert "The reset is off" in story(vcmcc.load("first_steps"), reset=False)[5][1]


@pytest.mark.parametrize("reset", [True, False])
def test_every_step_gets_one_or_two_sentences_with_its_own_numbers(reset):
    for seed in range(200):
        for snapshot, text in story(awkward(seed), reset=reset):
            assert 1 <= len(re.findall(r"\.(?: |$)", text)) <= 2, text
            if snapshot.event == "raise":
                assert show(snapshot.t) in text
            if snapshot.event == "done":
                assert f"costs {show(snapshot.cost)}" in text
