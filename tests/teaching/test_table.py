import random
import re
import shutil
from fractions import Fraction

import pytest

from tests.fixtures.student import outcomes, student, verdicts
from tests.support import awkward, make
from vcmcc import solve, steps
from vcmcc.samples import sample
from vcmcc.teaching.answers import answer_key
from vcmcc.teaching.exercises import exercise
from vcmcc.teaching.table import rows


def cells_of(instance, **options):
    return answer_key(instance, list(steps(instance, **options)))["cells"]


needs_node = pytest.mark.skipif(shutil.which("node") is None, reason="no Node.js on the PATH")
FIRST = cells_of(sample("first_steps"))


def test_the_worked_example_has_its_published_numbers():
    def row(prefix):
        return {
            name.split()[-1]: cell["answers"][0] for name, cell in FIRST.items() if name.startswith(prefix)
        }

    assert row("2 speed") == {"a": "1", "b": "2", "c": "3/2", "d": "1/2", "f": "1"}
    assert row("2 slack") == {"b": "7", "c": "2", "d": "5", "f": "1"}
    assert (row("2 z"), row("3 k"), row("bound")) == ({"P1": "1/2", "P2": "1"}, {"P2": "1"}, {"bound": "8"})


@pytest.mark.parametrize("seed", range(9))
def test_a_student_who_makes_no_slip_agrees_with_every_cell(seed):
    instance = exercise(seed, 1 + seed % 3, series=2)
    written = {name: (str(value),) for name, value in student(instance, "", random.Random(0))}
    cells = cells_of(instance)
    assert written == {
        name: cell["answers"] for name, cell in cells.items() if "refund" not in name and name != "bound"
    }


@pytest.mark.parametrize(
    ("name", "entry", "cause", "working"),
    [
        ("1 vertex", "a", "cheapest", "so e joins"),
        ("1 t", "1", "rate 1/k", "3 ÷ 1 = 3"),
        ("1 t", "1", "gave z for t", "3 ÷ 1 = 3"),
        ("1 slack b", "6", "subtracted t alone", "9 − (4/3) × 3 = 5"),
        ("1 speed b", "1", "second constraint", "1/3 from P2"),
        ("2 vertex", "c", "cap on β", "so a joins"),
        ("2 slack c", "1/2", "forgot the refund", "1/2 + 3/2 = 2"),
        ("2 z P1", "3/2", "added to the earlier z", "1 ÷ 2 = 1/2"),
        ("2 offer0 b", "1", "dropped the old offer", "3 + 2 × (1/2) = 4"),
        ("2 beta1 c", "2", "cap on β", "The smaller is β = 1"),
        ("2 value P1", "1", "dropped the old value", "3 + 2 × (1/2) = 4"),
        ("3 vertex", "e", "already bought, in iteration 1", "so f joins"),
        ("3 vertex", "c", "forgot the refund", "so f joins"),
        # Without the rate: t = 1 leaves a with 1 and f with 2, and then t = 1/2 leaves f with 3/2.
        ("3 t", "3/2", "forgot the rate 1/k: in iteration", "1 ÷ 1 = 1"),
        ("bound", "5", "took the last total", "are 2 × 3, 2 × 4, 1 × 5. The largest is 2 × 4 = 8"),
        ("bound", "6", "took an earlier total", "are 2 × 3, 2 × 4, 1 × 5. The largest is 2 × 4 = 8"),
    ],
)
def test_a_wrong_entry_gets_its_cause_and_the_working(name, entry, cause, working):
    assert any(cause in slip.text for slip in FIRST[name]["slips"] if slip.answer == (entry,))
    assert working in FIRST[name]["worked"]


@needs_node
def test_in_whole_and_partial_tables_the_true_slip_is_named_and_no_contradicted_one():
    for slip, counts in outcomes(6).items():
        assert counts["tables"], slip
        assert counts["contradicted"] == 0, slip
        assert (
            counts["named"] + counts["alike"] == counts["tables"] < 2 * counts["named"]
            or slip == "arithmetic"
        ), slip


def said(instance, entries):
    """The verdict on entries that follow the right purchases of earlier iterations."""
    number = max(int(name[0]) for name in entries)
    earlier = {f"{j} vertex": v for j, v in enumerate(solve(instance).cover[: number - 1], 1)}
    return verdicts(instance, [earlier | entries])[0]


@needs_node
def test_an_overlooked_vertex_is_told_as_such_and_named_only_in_the_answer():
    instance = exercise(1, 1, series=2)
    verdict = said(instance, {"2 t": 19, "2 vertex": "a"})
    assert verdict["working"] == "Your arithmetic for a is right, but another vertex is tight sooner."
    assert verdict["answer"].startswith(f"{solve(instance).cover[1]} is tight sooner.")
    alone = said(instance, {"2 t": 19})["working"]
    assert alone == "That is the time of a, but another vertex is tight sooner."
    assert "arithmetic for a" not in said(instance, {"2 t": 18, "2 vertex": "a"})["working"]


@needs_node
@pytest.mark.parametrize(
    ("name", "entries", "words"),
    [
        ("opening_example", {"2 t": "10/3"}, "used the original k: .* both the cap on β and the rate"),
        ("first_steps", {"1 t": 1}, "forgot the rate"),
        ("first_steps", {"1 speed a": "2/3", "1 t": 1}, "^Perhaps you gave z for t[^.]*[.] If not"),
        ("first_steps", {"1 speed a": 2}, "forgot the rate"),
        ("first_steps", {"1 speed a": 2, "1 speed b": "4/3"}, "^$"),
        ("first_steps", {"2 slack c": "1/2", "2 slack b": 7}, "^$"),
        ("first_steps", {"1 t": 17}, "^$"),
        ("first_steps", {"1 speed a": "0.67", "1 time a": "4.48"}, "only by rounding: 0.67 is not quite 2/3"),
        (
            "first_steps",
            {"1 speed b": "1.33", "1 slack b": "5.01"},
            "only by rounding: 1.33 is not quite 4/3",
        ),
        ("first_steps", {"1 speed a": "0.67", "1 time a": "4.1"}, "^$"),
        ("first_steps", {"1 time a": "4.48"}, "may be rounding"),
    ],
)
def test_what_is_said_depends_on_the_other_entries(name, entries, words):
    verdict = said(sample(name), entries)
    assert verdict["status"] == "wrong"
    assert re.search(words, verdict["working"])


@pytest.mark.parametrize("seed", range(40))
def test_awkward_instances_follow_any_tie_break_and_call_no_right_entry_a_slip(seed):
    instance = awkward(seed)
    choices = {s.iteration: s.ties[-1] for s in steps(instance) if s.event == "raise"}
    run, cells = list(steps(instance, choices=choices)), cells_of(instance, choices=choices)
    last = {s.iteration: s for s in run[1:-1]}
    for number, snapshot in last.items():
        assert {
            v: Fraction(cells[f"{number} slack {v}"]["answers"][0]) for v in snapshot.slack
        } == snapshot.slack
    assert not any(s.text for cell in cells.values() for s in cell["slips"] if s.answer[0] in cell["answers"])


def test_a_wrong_dual_is_explained_by_its_own_k():
    said = [(*slip.answer, slip.text) for slip in cells_of(sample("opening_example"))["1 z P2"]["slips"]]
    said = {entry: " ".join(text for answer, text in said if answer == entry) for entry in "14"}
    assert "gave t for z: P2 still needs 2 edges" in said["4"]
    assert "used the k of P1: each constraint divides t by its own k, and P2 still needs 2" in said["1"]


@pytest.mark.parametrize("seed", range(9))
def test_a_diagnosis_is_true_of_the_numbers(seed):
    instance = exercise(seed, 1 + seed % 3, series=2)
    run, keys = list(steps(instance)), {row.key: row.constraint for row in rows(instance)}
    starts = [run[j - 1] for j, s in enumerate(run) if s.event == "raise"]
    for name, cell in cells_of(instance).items():
        if name == "bound":
            continue
        number, key, *column = name.split()
        own = keys[key] or (column[0] if key in ("k", "z", "value") else "")
        for slip in cell["slips"]:
            reason = slip.text.partition(": ")[2].partition(". ")[0]
            when = re.match(r"in iteration (\d)", reason)
            now = starts[int(when[1] if when else number) - 1]
            for i, k in re.findall(r"(P\d) still needs (\d)", reason):
                assert now.residual[i] == int(k), (name, slip)
            if own and "changes the time" not in reason and "counts for" not in reason:
                assert set(re.findall(r"P\d", reason)) <= {own}, (name, slip)
            if re.search("cheapest vertex(?! among)", slip.text):
                assert instance.costs[slip.answer[0]] == min(instance.costs[v] for v in now.slack)
            if key == "vertex":
                assert ("already bought" in slip.text) == (slip.answer[0] in starts[int(number) - 1].cover)


@pytest.mark.parametrize("count", [2, 5, 13])
def test_every_constraint_has_one_place_for_its_k_z_and_value(count):
    instance = make({"a": 1, "b": 2}, ["a b"], [(1, [1])] * count)
    for on_paper in (False, True):
        places = [(row.constraint, key) for row in rows(instance, on_paper=on_paper) for key in row.columns]
        assert sorted(places) == sorted(
            (c.id, key) for c in instance.constraints for key in ("k", "z", "value")
        )
