"""A workbook's sheets as tab-separated text for the readers, and the way back from a line to its cells."""

import io
import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from vcmcc.formats import notices
from vcmcc.formats.builder import AmbiguousFormat, BadNumber, Parsed
from vcmcc.formats.cells import Grid, Row, joined, trimmed
from vcmcc.formats.choices import Struck
from vcmcc.formats.keywords import role_of
from vcmcc.formats.remainder import Remainder
from vcmcc.formats.source import Source, as_seen
from vcmcc.formats.workbook import Fault, Sheet
from vcmcc.support import limits
from vcmcc.support.errors import InputError, quote

_WIDEST_GAP = 3
_LISTS = ("vertices", "edges", "universe", "neighbours", "constraints")
_STAND_IN = re.compile(r"Unusable(\d{6,7})")
"""Stands for a date or an error in the text. It does no harm unless a reader makes use of it."""


class Book(Grid):
    """Some sheets, one under another. Their `remainder` is the text of what is not struck out."""

    def __init__(self, sheets: Sequence[Sheet], struck: Mapping[str, Struck]) -> None:
        self.sheets = sheets
        self._origins: dict[int, tuple[Sheet, int]] = {}
        self._unusable: list[tuple[int, int]] = []
        text, line, kept = io.StringIO(), 0, []
        for sheet in sheets:
            out, above = struck[sheet.name], 0
            rows = [row for number, row in sheet.rows.items() if number not in out.rows]
            filled = {j for row in rows for j, cell in row.items() if cell and j not in out.columns} or {1}
            columns = [j for j in range(min(filled), max(filled) + 1) if j not in out.columns]
            limits.check_size(sum(bisect_left(columns, max(row)) for row in rows))
            lists: dict[int, str] = {}
            for count, (number, row) in enumerate(sheet.rows.items()):
                for blank in range(max(above + 1, number - _WIDEST_GAP), number):
                    line += 1
                    if blank not in out.rows:
                        kept.append(line)
                        text.write("\n")
                line, above = line + 1, number
                self._origins[line] = sheet, number
                if number in out.rows:
                    continue
                kept.append(line)
                cells = self._texts_of(line, columns[: bisect_right(columns, max(row))], lists)
                text.write(joined([*cells], "\t") + "\n")
                for j, cell in row.items() if count < 30 else ():
                    if j not in lists and role_of(cell) in _LISTS:
                        lists[j] = _separator([each.get(j, "") for each in rows])
                limits.check_size(text.tell())
            kept.append(line := line + text.write("\n"))
        self.remainder = Remainder(Source(text.getvalue()), kept if len(kept) < line else ())
        self.lines = list(self._origins)

    def _texts_of(self, line: int, columns: list[int], lists: Mapping[int, str]) -> Iterator[str]:
        sheet, number = self._origins[line]
        row = sheet.rows[number]
        for column in columns:
            if (number, column) in sheet.faults:
                yield f"Unusable{len(self._unusable):06}"
                self._unusable.append((line, column))
            else:
                # Under a title such as “Vertices”, each line of a cell is one item.
                yield lists.get(column, " ").join(row.get(column, "").splitlines())

    def row(self, line: int) -> Row:
        """The cells of a line's row, from column A."""
        sheet, number = self._origins[line]
        row = sheet.rows[number]
        cells = [as_seen(row.get(j, "")) for j in range(1, max(j for j, cell in row.items() if cell) + 1)]
        return Row(line, number, trimmed(cells), sheet=sheet.name)

    def number(self, line: int) -> int:
        """The number of a line's row in its sheet."""
        return self._origins[line][1]

    def sheet_of(self, line: int) -> str:
        """The name of a line's sheet."""
        return self._origins[line][0].name if line in self._origins else ""

    def check(self, row: Row, columns: Sequence[int]) -> None:
        """Refuse a date, an error or a formula with no value."""
        if faults := self._origins[row.line][0].faults:
            for column in columns:
                if (row.number, column + 1) in faults:
                    raise self._fault(row.line, column + 1)

    def check_formulas(self) -> None:
        """Refuse a formula with no value, wherever it is: there is no telling whether it would be read."""
        for line, column in self._unusable:
            sheet, number = self._origins[line]
            if sheet.faults[number, column] is Fault.NO_VALUE:
                raise self._fault(line, column)

    def checked(self, parsed: Parsed) -> Parsed:
        """A reading of the text, unless it made a name of a date or an error. Its notices speak of cells."""
        draft = parsed.draft
        for name in (*draft.costs, *draft.constraints_of, *(c.id for c in draft.constraints)):
            if self._unusable and (found := self._stood_for(name)):
                raise self._fault(*found)
        said = (self._of_cells(notice) for notice in parsed.notices)
        return replace(parsed, draft=replace(draft, name=self._restored(draft.name)), notices=tuple(said))

    def placed(self, error: InputError) -> InputError:
        """An error about the text, as one about the cells."""
        on_its_line = (cell for cell in self._unusable if cell[0] == error.line and not error.column)
        if found := self._stood_for(str(error)) or next(on_its_line, None):
            error = self._fault(*found)
        if error.line is not None and not isinstance(error, AmbiguousFormat):
            if isinstance(error, BadNumber) and error.line in self._origins:
                cells = self.row(error.line).cells
                error.column = cells.index(error.text) + 1 if cells.count(error.text) == 1 else None
            error.restate(self._place)
        return error

    def _place(self, line: int, column: int | None = None) -> str:
        if line not in self._origins:
            sheet = next((own for at, (own, _) in self._origins.items() if at > line), self.sheets[-1])
            return f"sheet {quote(sheet.name)}"
        from openpyxl.utils import get_column_letter

        sheet, number = self._origins[line]
        filled = [column] if column else [j for j, cell in sheet.rows[number].items() if cell]
        ends = [f"{get_column_letter(j)}{number}" for j in sorted({min(filled), max(filled)})]
        return f"sheet {quote(sheet.name)}, cell{'s' * (len(ends) - 1)} {':'.join(ends)}"

    def _fault(self, line: int, column: int) -> InputError:
        sheet, number = self._origins[line]
        said = sheet.faults[number, column].value.format(quote(sheet.rows[number][column]))
        return InputError(said, line=line, column=column)

    def _stood_for(self, text: str) -> tuple[int, int] | None:
        found = _STAND_IN.search(text)
        return self._unusable[int(found[1])] if found and int(found[1]) < len(self._unusable) else None

    def _restored(self, text: str) -> str:
        def shown(match: re.Match[str]) -> str:
            found = self._stood_for(match[0])
            return self.row(found[0]).cells[found[1] - 1] if found else match[0]

        return _STAND_IN.sub(shown, text)

    def _of_cells(self, notice: str) -> str:
        if isinstance(notice, notices.Notice):
            if lines := [line for line in notice.lines if line in self._origins]:
                return notices.restated(notice.kind, lines, self._place)
            return notice
        return self._restored(notice)


def _separator(column: list[str]) -> str:
    """What to put between the lines of a cell: a space, if the column's other cells list such items so."""
    items = {item.strip() for cell in column if "\n" in cell for item in cell.splitlines()}
    spaced = [cell.split() for cell in column if " " in cell and "\n" not in cell]
    are_lists = len(spaced) > 1 and not any(map(items.isdisjoint, spaced))
    return "; " if not are_lists or " " in "".join(items) or re.search("[,;|]", "".join(column)) else " "
