"""A file's content with its user's choices: as text, as cells, and as what its reader makes of it."""

from functools import cached_property
from itertools import islice
from pathlib import PureWindowsPath

from vcmcc.formats import cells, reading, strict, workbook
from vcmcc.formats.book import Book
from vcmcc.formats.builder import AmbiguousFormat, Parsed
from vcmcc.formats.choices import ROW_IS, Choices, Struck, each_of, is_same_sheet, span
from vcmcc.formats.keywords import role_of
from vcmcc.formats.registry import TITLES
from vcmcc.formats.remainder import Remainder
from vcmcc.formats.source import Source
from vcmcc.support import limits
from vcmcc.support.errors import InputError, PastLimit, quote
from vcmcc.support.phrases import listed

BY_CHOICES = "rows"
"""What stands for the format of a reading by the user's choices."""


class SeveralSheets(InputError):
    """More than one sheet could hold the instance."""

    def __init__(self, question: str, sheets: list[str]) -> None:
        self._options = f" Choose one of {listed(sheets, 200, quoted=True)}."
        super().__init__(question + self._options)
        self.sheets = sheets

    @property
    def question(self) -> str:
        """The message without the sheets."""
        return str(self).removesuffix(self._options)


class Opened:
    """Of a workbook, `book` has the chosen sheet or the visible ones. `sheets` names all but the empty."""

    def __init__(self, data: bytes | str, filename: str, encoding: str | None, choices: Choices) -> None:
        self.filename, self.choices = filename, choices
        # A Windows path splits at either kind of slash.
        self.path = PureWindowsPath(filename)
        self.extension = self.path.suffix.lower()
        self.book: Book | None = None
        self.sheets: list[str] = []
        self.struck = {"": choices.struck()}
        """What is struck out of each sheet. A text is the sheet with no name."""
        self.most_rows: int | None = None
        """How many of the chosen rows to read, if a sample of them will do."""
        named = [*each_of(choices.sheet), *choices.sheets_named]
        if isinstance(data, bytes) and data.startswith(b"PK\x03\x04"):
            limits.check_size(len(data))
            self.book = self._book(workbook.sheets(data), named)
            self.source = self.book.remainder.source
            if others := [s for s in self.sheets if s not in self.struck and not self._is_skipped(s)]:
                kind = "sheet" if choices.sheet else "hidden sheet"
                said = f"The {kind}{'s' * bool(others[1:])} {listed(others, 200, quoted=True)}"
                self.source.notices.append(f"{said} {'were' if others[1:] else 'was'} skipped.")
        elif named:
            raise InputError(f"This is no workbook, so it has no sheet {quote(named[0])}.")
        else:
            self.source = Source(data, encoding)

    def _book(self, sheets: list[workbook.Sheet], named: list[str]) -> Book:
        filled, wanted = [sheet for sheet in sheets if sheet.rows], self.choices.sheet
        if not filled:
            raise InputError("This workbook is empty.")
        self.sheets = [sheet.name for sheet in filled]
        options = f"Choose from: {listed(self.sheets, 200, quoted=True)}."
        for name in named:
            if not any(is_same_sheet(name, sheet.name) for sheet in (filled if name == wanted else sheets)):
                raise InputError(f"No sheet that holds anything is called {quote(name)}. {options}")
        chosen = [s for s in filled if (is_same_sheet(wanted, s.name) if wanted else not s.hidden)]
        if not chosen:
            raise InputError(f"No sheet that holds anything is visible. {options}")
        if not (chosen := [sheet for sheet in chosen if not self._is_skipped(sheet.name)]):
            raise InputError("Every sheet is struck out. Bring one back.")
        self.struck = {s.name: self.choices.struck(s.name, is_first=s is chosen[0]) for s in chosen}
        return Book(chosen, self.struck)

    def _is_skipped(self, sheet: str) -> bool:
        return any(is_same_sheet(name, sheet) for name in each_of(self.choices.skip_sheet))

    @cached_property
    def remainder(self) -> Remainder:
        """The text that a reader gets."""
        if self.book:
            return self.book.remainder
        return Remainder(self.source) if self.struck[""] == Struck() else self.grid.without(self.struck[""])

    @property
    def is_table(self) -> bool:
        """Whether its rows are shown as cells, and not as lines of text."""
        return bool(self.book or self.choices.split or self.extension in (".csv", ".tsv"))

    @cached_property
    def grid(self) -> cells.Grid:
        """The rows and cells that the choices count."""
        if self.book:
            return self.book
        if self.extension in (".csv", ".tsv"):
            return cells.Delimited(self.source, self.extension)
        if self.choices.split:
            return cells.Aligned(self.source, span(self.choices.rows, "rows"), self.struck[""].rows)
        return cells.Grid(self.source)

    def title(self, format: str) -> str:
        """What to call a way of reading this file."""
        if format == BY_CHOICES:
            return ROW_IS[self.choices.row_is or "edge"]
        if not self.book:
            return TITLES[format]
        return "Workbook" if format == "csv" else f"{TITLES[format]}, in a workbook"

    def read(self, format: str | None) -> tuple[str, Parsed]:
        """The format and what the file holds."""
        if format and self.choices.are_strict:
            raise InputError("Either name a format, or say which cells to read and what a row is; not both.")
        try:
            if not self.choices.are_strict:
                return self._read_book(self.book, format) if self.book else self._read_rest(format)
            if self.book and self.book.sheets[1:]:
                raise SeveralSheets(
                    "The workbook has several sheets.", [sheet.name for sheet in self.book.sheets]
                )
            (struck,) = self.struck.values()
            return BY_CHOICES, strict.read(
                self.grid, self.choices, struck, is_table=self.is_table, most=self.most_rows
            )
        except AmbiguousFormat as question:
            if not self.book:
                raise
            words = {
                name: self.title(name) + said.removeprefix(TITLES[name])
                for name, said in question.readings.items()
            }
            raise self.book.placed(AmbiguousFormat(question.question, question.formats, words)) from None
        except InputError as error:
            raise (self.book.placed(error) if self.book else error) from None

    def _read_rest(self, format: str | None) -> tuple[str, Parsed]:
        rest = self.remainder
        if any(struck != Struck() for struck in self.struck.values()) and not rest.source.text.strip():
            raise InputError("Everything is struck out. Bring a row or a column back.")
        with rest.placing():
            name, parsed = reading.read(rest.source, format, "" if self.book else self.extension)
        return name, rest.placed(parsed)

    def _read_book(self, book: Book, format: str | None) -> tuple[str, Parsed]:
        """The sheets together, as costs may be on one and edges on another. Edges must all be on one."""
        book.check_formulas()
        # A title or a footer makes a sheet of costs look like one of edges, but it is no rival to those.
        priced = [sheet.name for sheet in book.sheets if book.sheets[1:] and _lists_costs(sheet)]
        others = [sheet for sheet in book.sheets if sheet.name not in priced]
        try:
            name, parsed = self._read_rest(format)
        except InputError as error:
            if others[1:] and not isinstance(error, PastLimit):
                _check_one(
                    [sheet.name for sheet in others if _holds_edges(Book([sheet], self.struck), format)]
                )
            raise
        lines = {
            book.sheet_of(mark.line): mark.line for mark in parsed.marks if mark.meaning in ("edge", "set")
        }
        _check_one([sheet.name for sheet in others if sheet.name in lines])
        if len(lines) > 1 and (stray := next((lines[sheet] for sheet in priced if sheet in lines), None)):
            raise InputError("This row would be an edge, on a sheet of costs. Strike it out.", line=stray)
        return name, book.checked(parsed)


def _check_one(sheets: list[str]) -> None:
    if sheets[1:]:
        raise SeveralSheets("More than one sheet holds edges.", sheets)


def _lists_costs(sheet: workbook.Sheet) -> bool:
    """Whether a row near its top is a header such as “Town, Cost”."""
    rows = ([role_of(cell) for cell in row.values() if cell] for row in islice(sheet.rows.values(), 10))
    return any(roles in (["", "costs"], ["vertex", "costs"]) for roles in rows)


def _holds_edges(book: Book, format: str | None) -> bool:
    try:
        return bool(reading.read(book.remainder.source, format)[1].draft.edges)
    except InputError as error:
        return isinstance(error, AmbiguousFormat)
