"""Workbooks. Those in the folder were saved by LibreOffice, and the others are written by openpyxl."""

from datetime import date
from pathlib import Path

import pytest

from tests.formats.examples import demands_of, edges_of, refusal
from tests.formats.test_as_written import workbook
from vcmcc import formats

FERRIES, TWO_WEEKS, FAULTS = (
    (Path(__file__).parent / "workbooks" / f"{name}.xlsx").read_bytes()
    for name in ("ferries", "two_weeks", "faults")
)
ROADS = [["From", "To"], ["Oslo", "Bern"], ["Bern", "Riga"]]


def test_merged_cells_formulas_a_line_break_and_a_hidden_sheet():
    loaded = formats.read(FERRIES)
    assert demands_of(loaded.draft) == [("North", 2, "e1 e2 e3"), ("West", 1, "e4")]
    assert loaded.draft.costs == {"Hook of Holland": 1, "Harwich": 3, "Esbjerg": 4, "Bergen": 2.5}
    assert loaded.notices[0].endswith("Format: Workbook.")
    assert "The hidden sheet “Old routes” was skipped." in loaded.notices
    assert edges_of(FERRIES, sheet="old routes") == ["Dover Calais"]


def test_choices_count_a_sheet_s_own_rows_and_columns():
    draft = formats.read(FERRIES, sheet="Routes", rows="3-4", columns="2-4").draft
    assert [edge.vertices for edge in draft.edges] == [
        ("Hook of Holland", "Harwich", "North=2"),
        ("Harwich", "Esbjerg", "North=2"),
    ]
    assert str(refusal(FERRIES, sheet="Routes", rows="4-6")).startswith("Sheet “Routes”, cell E4: ")
    assert "“Routes” and “Ports”" in str(refusal(FERRIES, rows="3-4"))
    assert "Choose from: “Routes”" in str(refusal(FERRIES, sheet="Roads"))


@pytest.mark.parametrize(
    ("sheet", "said"),
    [
        ("Date", "cell B3: “2026-01-02” is a date"),
        ("Error", "cell B2: The cell holds the error “#N/A”"),
        ("Cost", "cell E3: The cell holds the error “#DIV/0!”"),
        ("Word", "cell E11: The cost of vertex “Bern”"),
        ("Twice", "cells A4:B4: The edge name “e1” is used twice, here and on sheet “Twice”, cells A2:B2"),
    ],
)
def test_a_fault_is_named_by_its_sheet_and_cell(sheet, said):
    assert str(refusal(FAULTS, sheet=sheet)).startswith(f"Sheet “{sheet}”, {said}")


def test_a_formula_with_no_value_is_refused():
    data = workbook(ROADS, [["Vertex", "Cost"], ["Oslo", 2], ["Bern", "=B2*2"]])
    assert str(refusal(data)).startswith("Sheet “Sheet2”, cell B3: The formula “=B2*2”")


def test_a_date_above_the_table_does_no_harm():
    loaded = formats.read(workbook([["Survey", date(2026, 3, 1)], [], *ROADS]))
    assert list(loaded.draft.costs) == ["Oslo", "Bern", "Riga"]
    assert "Read as a header: sheet “Sheet1”, cells A1:B1." in loaded.notices


@pytest.mark.parametrize(
    "data",
    [TWO_WEEKS, workbook(*[[["Edge", "Vertices"], ["e1", names]] for names in ("a b", "c d")])],
    ids=lambda _: "content",
)
def test_two_sheets_of_edges_are_a_choice(data):
    sheets = refusal(data).sheets
    assert len(sheets) == 2
    assert len(edges_of(data, sheet=sheets[1])) == 1


def test_the_lines_of_a_cell_are_its_items_under_a_title_that_says_so():
    data = workbook([["Edge", "Vertices"], ["e1", "New York\nSan José"], ["e2", "San José\nLima"]])
    assert list(formats.read(data).draft.costs) == ["New York", "San José", "Lima"]
