import csv
import dataclasses
import io
import json
import subprocess
import sys
from fractions import Fraction

import pytest

from tests.support import awkward, make
from vcmcc import Constraint, Edge, Instance, Snapshot, Vertex, solve, steps
from vcmcc.export.trace import result_document, trace_csv, trace_json
from vcmcc.samples import sample
from vcmcc.support.rules import Rules

FIRST = sample("first_steps")
UNDRAWN = make({f"v{j}": j + 1 for j in range(101)}, ["v0 v1", "v2 v100"], [(2, [1, 2])])


def table(instance, **options):
    return list(csv.DictReader(io.StringIO(trace_csv(instance, **options))))


def exact(row):
    return Fraction(int(row["numerator"]), int(row["denominator"]))


def test_the_result_document_of_the_worked_example():
    summary = {"vertices": 6, "edges": 7, "constraints": 2, "exact": True}
    summary |= {"cover": ["e", "a", "f"], "cost": "10", "lower_bound": "8"}
    result = solve(FIRST, trace=True)
    assert result_document(FIRST, result, trace=False) == summary
    document = result_document(FIRST, result, trace=True)
    slack = {"b": "7", "c": "2", "d": "5", "f": "1"}
    assert document.pop("iterations")[1] == {"vertex": "a", "t": "1", "fulfilled": ["P1"], "slack": slack}
    assert document == summary


def test_numbers_too_long_for_str_are_written_in_full():
    result = dataclasses.replace(solve(FIRST), lower_bound=Fraction(1, 10**5000))
    assert result_document(FIRST, result, trace=False)["lower_bound"] == "1/1" + "0" * 5000


@pytest.mark.parametrize("seed", range(20))
def test_the_json_holds_every_field_of_every_step_and_balances(seed):
    instance = awkward(seed)
    document = json.loads(trace_json(instance))
    written = document.pop("steps")
    assert document == result_document(instance, solve(instance, trace=True), trace=True)
    assert [step["event"] for step in written] == [s.event for s in steps(instance)]
    for step in written:
        assert list(step) == [field.name for field in dataclasses.fields(Snapshot) if field.name != "rules"]
        for v, cost in instance.costs.items():
            assert (
                Fraction(step["slack"].get(v, 0)) + sum(map(Fraction, step["contribution"][v].values()))
                == cost
            )


def test_both_follow_the_options():
    assert json.loads(trace_json(FIRST, rules=Rules(reset=False)))["cover"] == ["e", "a", "c"]
    assert [r["vertex"] for r in table(FIRST, rules=Rules(reset=False)) if r["quantity"] == "bought"] == [
        "e",
        "a",
        "c",
    ]
    tie = make({"a": 1, "b": 1}, ["a b"], [(1, [1])])
    assert json.loads(trace_json(tie, choices={1: "b"}))["cover"] == ["b"]
    assert [r["vertex"] for r in table(tie, choices={1: "b"}) if r["quantity"] == "bought"] == ["b"]


def test_the_csv_is_exact_without_a_fraction_in_any_cell():
    rows = table(FIRST)
    refunds = {r["vertex"]: exact(r) for r in rows if (r["quantity"], r["constraint"]) == ("refund", "P1")}
    assert refunds == {"b": 4, "c": Fraction(3, 2), "d": Fraction(5, 2)}
    assert all(float(row["value"]) == pytest.approx(float(exact(row))) for row in rows)
    assert "/" not in trace_csv(FIRST)
    assert len({(r["step"], r["quantity"], r["vertex"], r["constraint"]) for r in rows}) == len(rows)


@pytest.mark.parametrize("name", ["=1+1", "+a", "-a", "@a", " =a", "3/2", "1-2", "'a"])
def test_a_name_that_a_spreadsheet_would_interpret_stays_text(name):
    instance = Instance([Vertex(name), Vertex('a,"b"')], [Edge("e", [name])], [Constraint(name, ["e"], 1)])
    rows = table(instance)
    assert {row["vertex"] for row in rows} == {"", "'" + name, 'a,"b"'}
    assert {row["constraint"] for row in rows} == {"", "'" + name}


def test_past_the_drawing_limit_there_are_only_iterations():
    document = json.loads(trace_json(UNDRAWN))
    assert "steps" not in document
    assert [sorted(entry) for entry in document["iterations"]] == [["fulfilled", "t", "vertex"]] * 2
    rows = table(UNDRAWN)
    assert [(r["vertex"], exact(r)) for r in rows if r["quantity"] == "t"] == [("v0", 2), ("v2", 2)]
    assert "slack" not in {row["quantity"] for row in rows}


def test_it_loads_nothing_heavy():
    heavy = "{'numpy', 'scipy', 'networkx', 'plotly', 'streamlit'}"
    code = f"import sys, vcmcc.export.trace; assert not {heavy} & set(sys.modules)"
    subprocess.run([sys.executable, "-c", code], check=True)
