"""An input as rows of cells, by fixed rules. A user's choices count these rows and cells."""

import csv
import io
import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import inf
from typing import NamedTuple

from vcmcc.formats.choices import Spans, Struck
from vcmcc.formats.remainder import Remainder
from vcmcc.formats.source import Source
from vcmcc.support import limits
from vcmcc.support.errors import InputError

_CELL = re.compile(r"((?:\([^()]*+\)|[^\s,;=:|{}\[\]])++)")
_RULE = re.compile(r"[-+=_|:─┼\s]*+")


class Row(NamedTuple):
    """`line` is its line in the text, and `number` what its user calls it. Only in a workbook do they differ.

    In a line of text, `gaps` has what stands before each cell and after the last.
    """

    line: int
    number: int
    cells: list[str]
    gaps: Sequence[str] = ()
    sheet: str = ""


class Grid:
    """Lines of text, cut at spaces and punctuation. `lines` are those at which a row starts."""

    def __init__(self, source: Source) -> None:
        self._texts = text.split("\n") if (text := source.plain.rstrip()) else []
        self.lines: Sequence[int] = range(1, len(self._texts) + 1)

    def row(self, line: int) -> Row:
        """The row that starts at a line.

        >>> Grid(Source("S1 = {(0, 1), #2}")).row(1).cells
        ['S1', '(0, 1)', '#2']
        """
        pieces = _CELL.split(self._texts[line - 1])
        return Row(line, line, pieces[1::2], pieces[::2])

    def number(self, line: int) -> int:
        """The number of that row."""
        return line

    def among(self, rows: slice) -> Sequence[int]:
        """The lines of the rows in a span."""
        start, stop = (
            bisect_right(self.lines, end, key=self.number) for end in (rows.start, rows.stop or inf)
        )
        return self.lines[start:stop]

    def check(self, row: Row, columns: Sequence[int]) -> None:
        """Refuse a cell that cannot be used, among some columns counted from 0."""

    def without(self, struck: Struck) -> Remainder:
        """The text as it would be if these rows and columns had never been written."""
        texts: list[str] = []
        lines: list[int] = []
        for line, end in pairwise([*self.lines, len(self._texts) + 1]):
            if line not in struck.rows:
                own = self._texts[line - 1 : end - 1]
                own = self._text_without(line, struck.columns).split("\n") if struck.columns.spans else own
                texts += own
                lines += range(line, line + len(own))
        return Remainder(Source("\n".join(texts)), lines)

    def _text_without(self, line: int, columns: Spans) -> str:
        """A cell takes the gap after it along, and one at the end the gap before it. Brackets stay."""
        _, _, cells, gaps, _ = self.row(line)
        last = max((j for j in range(1, len(cells) + 1) if j not in columns), default=0)
        text = gaps[0]
        for j, cell in enumerate(cells, 1):
            stays = j == len(cells) or (j < last and j not in columns)
            text += cell * (j not in columns) + (gaps[j] if stays else re.sub(r"[^{}\[\]]", "", gaps[j]))
        return text if last else ""


class Aligned(Grid):
    """Lines of text, cut at tabs; or, with none, where all the chosen lines have a gap."""

    def __init__(self, source: Source, chosen: slice, struck: Spans | tuple[()] = ()) -> None:
        super().__init__(source)
        kept = (self._texts[line - 1] for line in self.lines[chosen] if line not in struck)
        texts = [text for text in kept if not _RULE.fullmatch(text)]
        self._has_tabs = any("\t" in text for text in texts)
        self._starts: list[int] = []
        spans = set() if self._has_tabs else {cell.span() for text in texts for cell in _CELL.finditer(text)}
        end = -1
        for start, stop in sorted(spans):
            self._starts += [start] * (start > end)
            end = max(end, stop)
        limits.check_size(len(self._starts) * len(texts))

    def row(self, line: int) -> Row:
        """The row on a line.

        >>> Aligned(Source("Oslo  x\\nBern     x"), slice(None)).row(2).cells
        ['Bern', '', 'x']
        """
        text = self._texts[line - 1]
        if self._has_tabs:
            return Row(line, line, trimmed(text.split("\t")))
        words: list[list[str]] = [[] for _ in self._starts or [0]]
        for cell in () if _RULE.fullmatch(text) else _CELL.finditer(text):
            words[max(bisect_right(self._starts, cell.start()) - 1, 0)].append(cell[0])
        return Row(line, line, trimmed([" ".join(own) for own in words]))


class Delimited(Grid):
    """A .csv or a .tsv. The cells of a .csv are parted by the commonest of tab, semicolon and comma."""

    def __init__(self, source: Source, extension: str) -> None:
        super().__init__(source)
        unquoted = re.sub(r'"[^"]*+"', "", source.plain[:50_000])
        self._delimiter = "\t" if extension == ".tsv" else max("\t;,", key=unquoted.count)
        self._quoted = dict(self._records(source.plain.rstrip())) if '"' in source.plain else {}
        self.lines = list(self._quoted) or self.lines

    def _records(self, text: str) -> Iterator[tuple[int, list[str]]]:
        # A space between a closing quote and the end of its cell means nothing.
        text = re.sub(rf'" ++(?=[{self._delimiter}\n])', '"', text)
        reader = csv.reader(io.StringIO(text), delimiter=self._delimiter, skipinitialspace=True, strict=True)
        line = 1
        try:
            for cells in reader:
                yield line, cells
                line = reader.line_num + 1
        except csv.Error:
            raise InputError("This row cannot be read as CSV. Check its quotes.", line=line) from None

    def row(self, line: int) -> Row:
        """The row that starts at a line."""
        return Row(line, line, trimmed(self._cells(line)))

    def _cells(self, line: int) -> list[str]:
        return self._quoted[line] if self._quoted else self._texts[line - 1].split(self._delimiter)

    def _text_without(self, line: int, columns: Spans) -> str:
        return joined(
            [cell for j, cell in enumerate(self._cells(line), 1) if j not in columns], self._delimiter
        )


def joined(cells: list[str], delimiter: str) -> str:
    """Cells as a row of CSV; or nothing, if all are empty."""
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator="\n").writerow(cells if any(cells) else [])
    return text.getvalue()[:-1]


def trimmed(cells: list[str]) -> list[str]:
    """Cells with one space for each gap or line break in them, and without the empty ones at the end."""
    cells = [" ".join(cell.split()) for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells
