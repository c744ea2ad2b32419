"""What the app and `vcmcc read` say of each row."""

import json

import pytest

from tests.formats.examples import FILES
from tests.formats.test_workbooks import FAULTS, TWO_WEEKS
from vcmcc import calls, formats, samples


def read(content, **query):
    data = content.encode() if isinstance(content, str) else content
    return json.loads(calls.answer("read", data, query))


def labels(reading):
    return [" + ".join(label for _, label, _ in row["tags"]) for row in reading["rows"]]


@pytest.mark.parametrize(
    "rows",
    [
        {
            "Roads of Oslo": "skipped",
            "V = {a, b, c}": "3 vertices",
            "E = {ab,": "2 edges",
            "     bc}": "continued",
            "": "",
            "# w(b) = 9": "skipped",
            "w(a) = 3, k = 1": "cost + constraint",
            "Solution: b": "skipped",
        },
        {"U = {1, 2}": "2 elements", "S1 = {1} cost 2": "set + cost", "S2 = {1, 2} cost 3": "set + cost"},
        {"Roads": "title", "3 2": "counts", "1 2": "edge", "2 3": "edge"},
        {"a-b": "edge", "b-c": "edge", "": "", "a 3": "cost", "b 2": "cost", "c 4": "cost"},
        {"edge,vertex": "header", "e1,a": "edge", "e1,b": "continued", "e2,b": "edge"},
        {",e1,e2,cost": "names", "a,1,0,3": "cost", "b,1,1,2": "cost", "c,0,1,1": "cost"},
        {",a,b,c": "names", "e1,1,1,0": "edge", "e2,0,1,1": "edge"},
        {
            "edges = [('a', 'b')]": "2 edges",
            "edges.append(('b', 'c'))": "continued",
            "print(edges)": "skipped",
        },
    ],
    ids=lambda rows: next(iter(rows)),
)
def test_each_line_is_marked(rows):
    assert labels(read("\n".join(rows))) == list(rows.values())


def test_a_mark_says_what_the_line_gave():
    (row,) = read("owl #chess", row_is="edge", shown="yes")["rows"]
    assert (row["cells"], row["tags"]) == (["owl", "#chess"], [["edge", "edge", "{owl, #chess}"]])
    assert read("owl #chess\nfox #jazz")["rows"][0]["tags"] == [["edge", "edge", "{owl}"]]


def test_only_a_guess_is_shown():
    ours = [formats.write(samples.sample(name), "text") for name in samples.NAMES]
    for content in (*ours, "e1: a b\ne2: b c", FILES["json"], FILES["dimacs"]):
        assert read(content)["sure"]
    assert read("a b\nb c", format="edgelist")["sure"]
    for content in ("a b\nb c", "a b c\nb c d", "e1: a b\ne2: b c\nSolution: b"):
        reading = read(content)
        assert (reading["sure"], len(reading["scene"]["edges"])) == (False, 2)


def test_other_readings_and_other_sheets_are_choices():
    reading = read("2 3\n1 2\n2 3\n")
    assert (reading["format"], list(reading["formats"])) == ("hmetis", ["hmetis", "edgelist"])
    reading = read(TWO_WEEKS)
    assert (reading["sheet"], reading["sheets"]) == ("Week 1", ["Week 1", "Week 2"])
    assert (reading["question"], labels(reading)) == (
        "More than one sheet holds edges.",
        ["header", "edge", "edge"],
    )


def test_a_refusal_comes_with_the_rows():
    reading = read(FAULTS, sheet="Word")
    assert [(row["number"], row["faulty"]) for row in reading["rows"]] == [
        (9, False),
        (10, False),
        (11, True),
    ]
    assert (reading["instance"], "cell E11" in reading["fault"]) == (None, True)
    reading = read("a b\nb c", rows="2-1", row_is="edge")
    assert (len(reading["rows"]), "no range" in reading["fault"]) == (2, True)


def test_cells_pasted_from_a_spreadsheet_stay_cells():
    assert read("From\tTo\nSan José\tLima")["rows"][1]["cells"] == ["San José", "Lima"]


def test_of_a_long_file_only_part_is_shown():
    content = "".join(f"v{j} v{j + 1} " + "x " * 70 + "\n" for j in range(6000))
    reading = read(content, rows="1000-", columns="1-2", shown="yes")
    rows = reading["rows"]
    assert {1, 1000, 6000} <= {row["number"] for row in rows}
    assert (len(rows) < 200, sum(1 + row["left_out"] for row in rows)) == (True, 6000)
    assert (len(rows[0]["cells"]), rows[0]["more"]) == (60, 12)
    assert (labels(reading)[0], labels(reading)[-21], labels(reading)[-1]) == ("skipped", "edge", "")
    assert reading["sizes"] == "2,001 vertices, 2,000 edges and 1 constraint in the first 2,000 rows"
    assert reading["instance"] is None
    whole = json.loads(calls.answer("load", content.encode(), {"rows": "1000-", "columns": "1-2"}))
    assert len(whole["instance"]["edges"]) == 5001
