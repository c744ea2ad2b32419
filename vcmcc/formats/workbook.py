"""The cells of an Excel workbook that hold something."""

import io
import re
import warnings
from bisect import bisect_right
from dataclasses import dataclass, field
from datetime import datetime
from enum import Enum
from functools import lru_cache
from typing import Any

from vcmcc.support import limits
from vcmcc.support.errors import InputError


class Fault(Enum):
    """A cell that can be neither a name nor a number, by what to say of it."""

    DATE = "{} is a date or a time. For a name or a fraction, format the cell as text and type it again."
    ERROR = "The cell holds the error {}."
    NO_VALUE = (
        "The formula {} was saved without its value. Open the workbook in a spreadsheet program and save it."
    )


_FAULTS = {"d": Fault.DATE, "e": Fault.ERROR, "f": Fault.NO_VALUE}
_ESCAPE = re.compile("_x(000[9AaDd])_")
"""How a workbook spells a tab, a line feed or a carriage return."""


@dataclass
class Sheet:
    """`rows` has the text of each cell by its row and column, from 1. A cell with only a format is empty.

    A merged cell is in each of its rows.
    """

    name: str
    hidden: bool
    rows: dict[int, dict[int, str]] = field(default_factory=dict)
    faults: dict[tuple[int, int], Fault] = field(default_factory=dict)


# Correcting a reading asks for the same workbook again and again.
@lru_cache(1)
def sheets(data: bytes) -> list[Sheet]:
    """Every sheet. A formula gives the value that was saved with it."""
    try:
        _check(data)
        import openpyxl

        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            return [_sheet(book, each) for each in book.worksheets]
    except InputError:
        raise
    except Exception:
        # zipfile and openpyxl meet a damaged file with whatever exception comes first.
        raise InputError("This spreadsheet or zip archive is damaged. Save it again, or as CSV.") from None


def _check(data: bytes) -> None:
    import zipfile

    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if "xl/workbook.xml" not in archive.namelist():
            raise InputError(
                "This file is a zip archive. Unpack it, or save the spreadsheet as .xlsx or CSV."
            )
        unpacked = sum(member.file_size for member in archive.infolist())
        limits.check_count(unpacked, "bytes in an unpacked workbook", most=limits.MAX_WORKBOOK_BYTES)
        if b"purl.oclc.org/ooxml/spreadsheetml" in archive.read("xl/workbook.xml"):
            raise InputError("This is a Strict Open XML workbook. Save it as an ordinary .xlsx, or as CSV.")
        for part in map(archive.read, archive.namelist()):
            if b"<!ENTITY" in part:
                raise InputError(limits.NO_ENTITIES)
            filled = sum(b"</v>" in row or b"</is>" in row for row in part.split(b"</row>"))
            limits.check_bulk(filled, limits.MAX_EDGES + 30, "rows")


def _sheet(book: Any, stored: Any) -> Sheet:
    # openpyxl's public ways to a cell also make every empty one before it. The parser below them does not.
    from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

    class Parser(WorkSheetParser):  # type: ignore[misc]
        def parse_cell(self, element: Any) -> Any:
            cell = super().parse_cell(element)
            # Of type “str”, a formula's value is the empty text.
            if cell["value"] is None and cell["data_type"] != "str" and element.find(FORMULA_TAG) is not None:
                cell.update(value=f"={element.findtext(FORMULA_TAG)}", data_type="f")
            return cell

    sheet = Sheet(stored.title, stored.sheet_state != "visible")
    with stored._get_source() as xml:
        parser = Parser(xml, stored._shared_strings, True, book.epoch, book._date_formats)
        for number, cells in parser.parse():
            row = {cell["column"]: _text(cell["value"]) for cell in cells}
            if any(row.values()):
                sheet.rows[number] = row
                for cell in cells:
                    if cell["data_type"] in _FAULTS and cell["value"] is not None:
                        sheet.faults[number, cell["column"]] = _FAULTS[cell["data_type"]]
    sheet.rows = dict(sorted(sheet.rows.items()))
    _fill_merged(sheet, parser.merged_cells.mergeCell if parser.merged_cells else [])
    return sheet


def _fill_merged(sheet: Sheet, ranges: list[Any]) -> None:
    numbers, filled = list(sheet.rows), 0
    for merged in ranges:
        top, column = merged.min_row, merged.min_col
        if text := sheet.rows.get(top, {}).get(column):
            below = numbers[bisect_right(numbers, top) : bisect_right(numbers, merged.max_row)]
            limits.check_bulk(filled := filled + len(below), limits.MAX_MEMBERSHIPS, "merged cells")
            for number in below:
                sheet.rows[number][column] = text
                if fault := sheet.faults.get((top, column)):
                    sheet.faults[number, column] = fault


def _text(value: object) -> str:
    if isinstance(value, str):
        return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), value)
    if isinstance(value, datetime):
        return str(value).removesuffix(" 00:00:00")
    return "" if value is None else f"{value:.15g}" if isinstance(value, float) else str(value)
