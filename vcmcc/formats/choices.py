"""What a user may say about a file, so that it is read with no guessing."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import reduce

from vcmcc.support.errors import InputError, quote

ROW_IS: Mapping[str, str] = {
    "edge": "Rows of edges",
    "set": "Rows of sets",
    "neighbours": "Rows of neighbours",
    "pair": "Rows of an edge and a vertex",
    "matrix": "Matrix",
}
_SPAN = re.compile(r" *+([0-9]{1,9}) *+(?:([-–]) *+([0-9]{1,9})? *+)?")
_LETTERS = re.compile(r"\b[A-Za-z]{1,2}\b")

OneOrMore = str | Sequence[str] | None


@dataclass(frozen=True)
class Spans:
    """Some rows, or some columns. They count from 1."""

    spans: tuple[slice, ...] = ()

    def __contains__(self, number: int) -> bool:
        return bool(self.spans) and any(each.start < number <= (each.stop or number) for each in self.spans)


@dataclass(frozen=True)
class Struck:
    """What is struck out of a text or of one sheet."""

    rows: Spans = Spans()
    columns: Spans = Spans()


@dataclass(frozen=True)
class Choices:
    """The arguments of `read` with these names."""

    sheet: str | None = None
    rows: str | None = None
    columns: str | None = None
    row_is: str | None = None
    named: bool = False
    split: str | None = None
    skip_rows: OneOrMore = None
    skip_columns: OneOrMore = None
    skip_sheet: OneOrMore = None
    cost_column: int | str | None = None

    def __post_init__(self) -> None:
        span(self.rows, "rows")
        span(self.columns, "columns")
        if self.row_is not in (None, *ROW_IS):
            raise InputError(f"A row is one of: {', '.join(ROW_IS)}. It cannot be {quote(self.row_is)}.")
        if self.split not in (None, "position"):
            raise InputError(f"Cells can be split by “position”, but not by {quote(self.split)}.")
        if self.cost_column is not None and self.row_is != "set":
            raise InputError("A column can hold the costs only if each row is a set.")

    @property
    def are_strict(self) -> bool:
        """Whether they say how to read the rows. A sheet, and striking out, leave that to be found out."""
        return any((self.rows, self.columns, self.row_is, self.named, self.split))

    @property
    def cost_place(self) -> int | None:
        """The column of the costs, from 0. The last cell of each row is -1."""
        if self.cost_column is None or self.cost_column == "last":
            return -1 if self.cost_column else None
        if re.fullmatch(r"[1-9][0-9]{0,8}|[A-Za-z]{1,2}", str(self.cost_column)):
            return int(span(str(self.cost_column), "columns").start)
        raise InputError(f"{quote(self.cost_column)} is no column. Write its number, its letter or “last”.")

    @property
    def sheets_named(self) -> list[str]:
        """Those that are struck out, or have something struck out."""
        ranges = (*each_of(self.skip_rows), *each_of(self.skip_columns))
        return [*each_of(self.skip_sheet), *(text.rpartition("!")[0] for text in ranges if "!" in text)]

    def struck(self, sheet: str = "", *, is_first: bool = True) -> Struck:
        """What they strike out of a sheet. Ranges are of the first, unless they name one, as “Costs!1-2”."""

        def spans(given: OneOrMore, things: str) -> Spans:
            parts = (text.rpartition("!") for text in each_of(given))
            own = (text for name, _, text in parts if (is_same_sheet(name, sheet) if name else is_first))
            return Spans(tuple(span(each, things) for text in own for each in text.split(",")))

        return Struck(spans(self.skip_rows, "rows"), spans(self.skip_columns, "columns"))


def each_of(given: OneOrMore) -> list[str]:
    """The values of an argument that may be repeated."""
    values = given if isinstance(given, list | tuple) else [given]
    return [str(value) for value in values if value not in (None, "")]


def is_same_sheet(one: object, other: str) -> bool:
    """No two sheets of a workbook differ only in case."""
    return str(one).casefold() == other.casefold()


def span(text: str | None, things: str) -> slice:
    """A range as a user writes it, from 1 and inclusive. A column may be given by its letter.

    >>> span("2-6", "rows"), span("2-", "rows"), span("C", "columns")
    (slice(1, 6, None), slice(1, None, None), slice(2, 3, None))
    """
    written = "1-" if text is None else str(text)
    if found := _SPAN.fullmatch(_LETTERS.sub(_number, written) if things == "columns" else written):
        first, last = int(found[1]), found[3] if found[2] else found[1]
        if 0 < first <= int(last or first):
            return slice(first - 1, int(last) if last else None)
    raise InputError(
        f"{quote(text)} is no range of {things}. Write 2-6, or 2- to run to the end. The first is 1."
    )


def _number(letters: re.Match[str]) -> str:
    return str(reduce(lambda number, letter: 26 * number + ord(letter) - 64, letters[0].upper(), 0))
