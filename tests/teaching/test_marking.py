from fractions import Fraction

import pytest

from tests.support import awkward, make
from vcmcc import steps
from vcmcc.samples import sample
from vcmcc.solving import summarise
from vcmcc.teaching.marking import Row, check_work, matches

FIRST = sample("first_steps")
ON_PAPER = [
    Row("e", "3", {"a": "1", "b": "5", "c": "2", "d": "3", "f": "2"}),
    Row("a", "1", {"b": "7", "c": "2", "d": "5", "f": "1"}),
    Row("f", "1", {"b": "9", "c": "6", "d": "5"}),
]


@pytest.mark.parametrize(
    ("value", "right", "wrong"),
    [
        (
            "2/3",
            ["2/3", " 4 / 6 ", "0.67", "0,67", ".667", "0.66", "0.666"],
            ["0.7", "0.6", "1", "0.68", "0.660"],
        ),
        ("3/2", ["1.5", "1,50", "+6/4"], ["2", "1", "1.49", "-1.5", "1 1/2"]),
        ("4/3", ["1.33"], ["1.3", "1.34"]),
        ("38/3", ["12.7", "12.66", "12.67"], ["12.6", "13", "13."]),
        ("1/15", ["0.067", "0.066"], ["0.07", "0.06", "0.1"]),
        ("1/8", ["0.12", "0.13", "0.125"], ["0.1", "0.124"]),
        ("1/1000", ["0.001"], ["0.00", "0"]),
        ("0", ["0", "0.0", "0/5", "−0"], ["", ".", "0/0", "zero", "0.01", "nan", "0" * 9000]),
        ("-2/3", ["−2/3", "-0.67", "-0.66"], ["0.67"]),
        (f"{10**200 + 1}/{3**400}", [f"{10**200 + 1}/{3**400}"], [f"{10**200}/{3**400}"]),
    ],
    ids=lambda value: str(value)[:8],
)
def test_which_entries_count(value, right, wrong):
    assert [entry for entry in right + wrong if matches(entry, Fraction(value))] == right


def test_the_worked_example_is_right_with_or_without_the_numbers():
    assert check_work(FIRST, ON_PAPER).status == "right"
    verdict = check_work(FIRST, [Row(" e "), Row(""), Row("a", " ", {"e": "0", "a": "-"}), Row("f"), Row("")])
    assert (verdict.status, verdict.row) == ("right", None)
    assert "cost of 10" in verdict.calculation


@pytest.mark.parametrize(
    ("rows", "place", "message", "calculation"),
    [
        ([Row("a")], (0, "vertex", "a"), "cheapest", "3 ÷ (2/3) = 9/2"),
        ([Row("e", "1")], (0, "t", "e"), "rate 1/k", "3 ÷ 1 = 3"),
        ([Row("e", "17")], (0, "t", "e"), "the time t is not 17.", "1/3 from P1 + 2/3 from P2"),
        ([Row("e", "3", {"b": "6"})], (0, "slack", "b"), "subtracted t alone", "9 − (4/3) × 3 = 5"),
        ([Row("e"), Row("c", "x")], (1, "vertex", "c"), "cap on β", "so a joins"),
        ([Row("e"), Row("a", "1", {"c": "0.5"})], (1, "slack", "c"), "forgot the refund", "1/2 + 3/2 = 2"),
        ([Row("e"), Row("a", "1", {"c": "1"})], (1, "slack", "c"), "cap on β", "2 − (3/2) × 1"),
        ([Row("e"), Row("a"), Row("c")], (2, "vertex", "c"), "forgot the refund", "so f joins"),
        ([Row("e"), Row("a", "", {"e": "1"})], (1, "slack", "e"), "no refund", "stays 0"),
        ([Row("e"), Row(""), Row("e")], (2, "vertex", "e"), "already bought in iteration 1", "so a joins"),
        ([Row("z")], (0, "vertex", "z"), "no vertex “z”", ""),
        ([Row("e", "3", {"z": "1"})], (0, "slack", "z"), "no vertex “z”", ""),
        ([Row("e", "three")], (0, "t", "e"), "“three” is not a number", ""),
        ([Row("e", "3", {"a": "1/0"})], (0, "slack", "a"), "“1/0” is not a number", ""),
        ([*ON_PAPER, Row("b")], (3, "vertex", "b"), "one too many", "cost of 10"),
    ],
)
def test_the_first_wrong_entry_is_explained(rows, place, message, calculation):
    verdict = check_work(FIRST, rows)
    assert (verdict.status, verdict.row, verdict.field, verdict.vertex) == ("wrong", *place)
    assert message in verdict.message
    assert calculation in verdict.calculation


def test_a_slip_kept_up_through_rows_without_numbers_is_recognised():
    # Without the rate: t = 3/3 = 1 leaves a with 3 − 2 = 1 and f with 4 − 2 = 2; t = 1/2 leaves f with 3/2.
    verdict = check_work(FIRST, [Row("e"), Row("a"), Row("f", "3/2")])
    assert "forgot the rate 1/k: in iteration 1" in verdict.message


def test_rough_rounding_is_told_apart_from_a_slip():
    instance = make({"a": Fraction(4, 3)}, ["a"], [(1, [1])])
    assert "more decimal places" in check_work(instance, [Row("a", "1.3")]).message


def test_unfinished_work_does_not_give_the_next_vertex_away():
    verdict = check_work(FIRST, ON_PAPER[:2])
    assert (verdict.status, verdict.row, verdict.calculation) == ("unfinished", None, "")
    assert "P2 is not fulfilled" in verdict.message
    assert check_work(FIRST, []).status == "unfinished"
    verdict = check_work(FIRST, [Row("e"), Row("", "1")])
    assert (verdict.status, verdict.row, verdict.field) == ("unfinished", 1, "vertex")


def test_the_reset_can_be_switched_off():
    assert check_work(FIRST, [Row("e"), Row("a"), Row("c", "1/2")], reset=False).status == "right"


@pytest.mark.parametrize("seed", range(60))
def test_any_tie_break_is_followed_and_any_spoilt_entry_is_found(seed):
    instance, choices = awkward(seed), {}
    for iteration in range(1, len(instance.vertices) + 1):
        for snapshot in steps(instance, choices=choices):
            if (snapshot.event, snapshot.iteration) == ("raise", iteration):
                choices[iteration] = snapshot.ties[-1]
    run = summarise(steps(instance, choices=choices), trace=True).iterations
    rows = [Row(it.vertex, str(it.t), {v: str(slack) for v, slack in it.slack.items()}) for it in run]
    assert check_work(instance, rows).status == "right"
    for j, it in enumerate(run):
        spoilt = [("t", Row(it.vertex, str(it.t + 1)))]
        spoilt += [("slack", Row(it.vertex, "", {v: str(slack + 1)})) for v, slack in it.slack.items()]
        spoilt += [("vertex", Row(v)) for v in it.slack if instance.costs[v] > sum(x.t for x in run) * 4]
        for field, row in spoilt:
            verdict = check_work(instance, [*rows[:j], row, *rows[j + 1 :]])
            assert (verdict.status, verdict.row, verdict.field) == ("wrong", j, field)
