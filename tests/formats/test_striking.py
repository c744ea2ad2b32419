"""What is struck out might never have been written, and a guess that looks wrong says so."""

import csv
import io
import random
import shlex
import zipfile
from datetime import date

import pytest

import vcmcc
from tests.formats.examples import costs_of, edges_of, notices_of, refusal
from tests.formats.test_account import labels, read
from tests.formats.test_as_written import EXPECTED as AS_WRITTEN
from tests.formats.test_as_written import FOLDER, workbook
from tests.formats.test_choices import is_meant
from tests.formats.test_workbooks import FERRIES, ROADS, TWO_WEEKS
from tests.support import DATA, needs_data
from vcmcc import InputError, formats
from vcmcc.cli import main

UNTIDY = DATA / "untidy"
EXPECTED = list(csv.DictReader((UNTIDY / "expected.csv").read_text().splitlines())) if UNTIDY.is_dir() else []
CLEAN = [
    ["edge", "vertices", "constraints"],
    ["e1", "Ann, Bob, Cyd", "P1=2"],
    ["e2", "Bob, Dee", "P1 P2=1"],
    ["e3", "Ann, Dee", "P2"],
    [],
    ["vertex", "cost"],
    *(["Ann", "3"], ["Bob", "8"], ["Cyd", "2"], ["Dee", "5"]),
]
COSTS = [
    ["Prices of 2024"],
    ["Town", "Cost", "Seen"],
    ["Oslo", 2, date(2024, 1, 1)],
    ["Bern", 3],
    ["Riga", 4],
]
PRICES = [["Town", "Cost"], ["Oslo", 2], ["Bern", 3], ["Riga", 4]]


def as_csv(rows):
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue().encode()


def checks_of(content, **options):
    return [n for n in formats.read(content, **options).notices if n.startswith("Check this: ")]


@needs_data
@pytest.mark.parametrize("row", EXPECTED, ids=lambda row: row["file"])
def test_untidy_files(row, tmp_path, capsys):
    out = tmp_path / "out.json"
    code = main(["export", str(UNTIDY / row["file"]), *shlex.split(row["flags"]), "-o", str(out)])
    said = {"warn": "\nCheck this: ", "Strict": "Strict Open XML"}.get(row["may"])
    assert said in capsys.readouterr().err if said else (code == 0 and is_meant(row, vcmcc.load(out)))


@pytest.mark.parametrize("save", [as_csv, workbook])
@pytest.mark.parametrize("seed", range(6))
def test_what_is_left_reads_as_the_clean_file(save, seed):
    rng = random.Random(seed)
    rows = [row + [""] * (3 - len(row)) for row in CLEAN]
    columns, numbers = sorted(rng.sample(range(5), 2)), sorted(rng.sample(range(14), 4))
    for j in columns:
        rows = [[*row[:j], rng.choice(["", "cost", "see, too"]), *row[j:]] for row in rows]
    for j in numbers:
        rows.insert(j, rng.choice([["k = 1"], [], ["e9", "Zoe, Ann", "P1"]]))
    skip_rows, skip_columns = (",".join(str(j + 1) for j in own) for own in (numbers, columns))
    loaded = formats.read(save(rows), filename="a.csv", skip_rows=skip_rows, skip_columns=skip_columns)
    assert loaded.draft == formats.read(save(CLEAN), filename="a.csv").draft
    assert [c.k for c in loaded.draft.constraints] == [2, 1]


@pytest.mark.parametrize(
    ("content", "choices", "edges"),
    [
        ("p a b\np b c", {"skip_columns": "A"}, ["a b", "b c"]),
        ("x: {a, b} new\ny: {b, c} old", {"skip_columns": "1,4"}, ["a b", "b c"]),
        ("3 2\n2\nso far\n1 3\n2", {"skip_rows": "3", "format": "metis"}, ["1 2", "2 3"]),
        ('"Two\nlines",x\nfrom,to\na,b', {"skip_rows": "1", "filename": "t.csv"}, ["a b"]),
        ("1 x a b\n2 y b c\n3 z c d", {"skip_rows": 2, "skip_columns": "3", "columns": "2-"}, ["x b", "z d"]),
    ],
)
def test_in_a_text(content, choices, edges):
    assert edges_of(content, **choices) == edges


def test_each_sheet_has_its_own():
    data = workbook([["Read me"], ["version 2"]], [["Survey 7"], *ROADS], COSTS)
    struck = {"skip_sheet": "sheet1", "skip_rows": ["1", "Sheet3!1"], "skip_columns": "Sheet3!C"}
    assert costs_of(data, **struck) == {"Oslo": "2", "Bern": "3", "Riga": "4"}
    assert "skipped" not in notices_of(data, **struck).lower()
    assert "is called “Notes”" in str(refusal(data, skip_rows="Notes!1"))
    assert "Every sheet" in str(refusal(data, skip_sheet=["Sheet1", "Sheet2", "Sheet3"]))


@pytest.mark.parametrize(
    ("costs", "stray"),
    [
        ([*PRICES, ["Checked on 5 March"]], 5),
        ([*PRICES, ["checked", "today"]], 5),
        ([["Dues 2025"], *PRICES], 1),
    ],
)
def test_a_stray_row_on_a_sheet_of_costs_is_shown_and_can_be_struck_out(costs, stray):
    data = workbook(ROADS, costs)
    reading = read(data)
    assert [(row["sheet"], row["number"]) for row in reading["rows"] if row["faulty"]] == [("Sheet2", stray)]
    assert costs_of(data, skip_rows=f"Sheet2!{stray}") == {"Oslo": "2", "Bern": "3", "Riga": "4"}


def test_a_struck_line_has_no_say_in_where_the_columns_stand():
    content = "Who-can-do-which-job\nAnn  x     x\nBob     x  x"
    choices = {"row_is": "matrix", "named": True, "split": "position"}
    assert edges_of(content, skip_rows="1", **choices) == ["Ann", "Bob", "Ann Bob"]


def test_the_dialog_can_bring_any_sheet_back():
    assert read(TWO_WEEKS)["unread"] == ["Week 2"]
    assert read(TWO_WEEKS, prefer="Week 2")["unread"] == ["Week 1"]
    assert read(FERRIES, prefer="Old routes")["sheet"] == "Old routes"
    reading = read(TWO_WEEKS, skip_sheet="Week 1/Week 2")
    assert ("Every sheet" in reading["fault"], reading["sheets"]) == (True, ["Week 1", "Week 2"])


def test_places_count_in_the_source_as_it_is_shown():
    said = str(refusal("junk\nmore\ne1: a b\ne1: b c", skip_rows="1-2", format="text"))
    assert said == "Line 4: The edge name “e1” is used twice, here and on line 3."
    data = workbook([["x"], ["n", "Vertex", "Cost"], [1, "Oslo", 2], [2, "Bern", -3]], ROADS)
    assert "cell C4" in str(refusal(data, skip_rows="1", skip_columns="1"))
    assert labels(read("9 9 9\nRoads\n3 2\n1 2\n2 3", skip_rows="1")) == [
        *("struck out", "title", "counts", "edge", "edge")
    ]
    assert labels(read("Survey 7\nfrom,to\na,b", skip_rows="1")) == ["struck out", "header", "edge"]
    assert "Everything is struck out" in str(refusal("a b", skip_rows="1-"))
    assert "“x” is no range of rows" in str(refusal("a b", skip_rows="1,x"))


def test_a_column_of_costs():
    sets = {"row_is": "set", "named": True}
    assert costs_of("A 7/2 x y\nB 2 y", cost_column=2, **sets) == {"A": "7/2", "B": "2"}
    assert edges_of("A x y 4\nB y 2", cost_column="last", **sets) == ["A", "A B"]
    assert costs_of("4 A x\n2 B x", columns="2-", cost_column="A", **sets) == {"A": "4", "B": "2"}
    assert costs_of("A;x;2,5 €\nB;x;3", filename="t.csv", cost_column="last", **sets) == {
        "A": "5/2",
        "B": "3",
    }
    assert "Line 2: This row has no cost" in str(refusal("A x 4\nB x", cost_column=3, **sets))
    assert "Line 1: The cost of vertex “A”" in str(refusal("A x 4", cost_column=2, **sets))
    assert "“0” is no column" in str(refusal("A x 4", cost_column=0, **sets))
    assert "only if each row is a set" in str(refusal("A x 4", cost_column=3))


@pytest.mark.parametrize(
    ("content", "sign"),
    [
        ("a #jam\nb #tea\nc #rye", "3 of the 3 edges have only one vertex"),
        ("p a b\np a c\np b d\np c d", "“p” is in 4 of the 4 edges"),
        ("edge,vertices\ne1,b d b\ne2,c d", "“b” is repeated within one edge"),
        ("    | j1 j2 j3 j4\noak |  x  x\nelm |     x  x\nash |  x        x", "shorter than their header"),
    ],
)
def test_each_sign_of_a_misreading(content, sign):
    assert sign in " ".join(checks_of(content))
    assert sign in " ".join(read(content)["checks"])
    assert not checks_of(content, row_is="edge")


def test_no_signed_file_and_no_rightly_read_one_is_doubted():
    assert not checks_of("p edge 5 5\ne 1 1\ne 1 2\ne 1 3\ne 1 4\ne 1 5")
    said = []
    for row in AS_WRITTEN:
        try:
            said.append(checks_of((FOLDER / row["file"]).read_bytes(), filename=row["file"]))
        except InputError:
            assert row["may"]
    assert said == [[]] * 62


@pytest.mark.parametrize(
    ("content", "names"),
    [
        ("تونس، صور\nصور، حلب", ["تونس", "صور", "حلب"]),
        ("E＝｛（1，2），（2，3）｝\nw（1）＝3", ["1", "2", "3"]),
        ("edge,vertices\ne1,تونس، صور\ne2,صور، حلب", ["تونس", "صور", "حلب"]),
        ("東京（本社） 大阪\n大阪 京都", ["東京（本社）", "大阪", "京都"]),
        ('e1: "a，b" c\ne2: c d', ["a，b", "c", "d"]),
        ("from,to,note\n北京,上海,新，快\n上海,广州，南,", ["北京", "上海", "广州，南"]),
        ('edge,vertices\ne1,"Al Ud, Le Vu"\ne2,Le Vu\n\nvertex,cost\nAl Ud,2\nLe Vu,3', ["Al Ud", "Le Vu"]),
        (
            workbook([["Edge", "Vertices"], ["e1", "Al Ud; Le Vu"], ["e2", "Le Vu; Ely"]]),
            ["Al Ud", "Le Vu", "Ely"],
        ),
        (workbook([["Edge", "Vertices"], ["e1", "Ely_x000D_\nRye"], ["e2", "Rye"]]), ["Ely", "Rye"]),
        (
            workbook([["Edge", "Vertices"], ["e1", "Ely\nRye"], ["e2", "Ely Ayr"], ["e3", "Rye Ayr"]]),
            ["Ely", "Rye", "Ayr"],
        ),
        (r'graph { 1 [label="Gate"]; 2 [label="\N"]; 1 -- 2 }', ["Gate", "2"]),
        (r'graph { node [label="\N"]; 1 [name=Gate]; 2 [name=Hall]; 1 -- 2 }', ["Gate", "Hall"]),
        (r'graph { 1 [label="Main\nGate\l"]; 2 [label="Hall \N"]; 1 -- 2 }', ["Main Gate", "Hall 2"]),
        ("graph { a，b -- c }", ["a，b", "c"]),
    ],
    ids=lambda value: "workbook" if isinstance(value, bytes) else None,
)
def test_names_in_ordinary_files(content, names):
    assert list(costs_of(content)) == names


def test_a_column_that_is_left_out_is_named():
    assert "Ignored the column “Group”" in notices_of("from,to,Group\na,b,x\nb,c,y")
    assert "Ignored" not in notices_of("from,to,Group,k\na,b,x,1\nb,c,y,1")
    for header in ("Id,From,To", "Edge id,Node 1,Node 2"):
        content = f"{header}\n7,a,b\n7,b,c\n8,c,d"
        assert (edges_of(content), "(repeated)”" in notices_of(content)) == (["a b", "b c", "c d"], True)


def test_a_gexf_cost_that_is_spelt_twice_does_not_change():
    values = '<attvalue for="cost" value="2"/><attvalue for="cost" value="{}"/>'
    nodes = f'<nodes><node id="a"><attvalues>{values}</attvalues></node><node id="b"/></nodes>'
    content = f'<gexf><graph>{nodes}<edges><edge source="a" target="b"/></edges></graph></gexf>'
    assert costs_of(content.format("2.0")) == {"a": "2", "b": "1"}
    assert "changes over time" in str(refusal(content.format("2.5")))


def test_a_strict_workbook_is_refused_by_that_name():
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        archive.writestr(
            "xl/workbook.xml", '<workbook xmlns="http://purl.oclc.org/ooxml/spreadsheetml/main"/>'
        )
    assert "Strict Open XML" in str(refusal(data.getvalue()))
