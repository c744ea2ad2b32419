"""How a file was read: its rows, each beside what it was taken for."""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice, zip_longest
from typing import NamedTuple, TypedDict

from vcmcc.formats.cells import Row
from vcmcc.formats.choices import span
from vcmcc.formats.loading import Loaded
from vcmcc.formats.marks import Mark
from vcmcc.formats.notices import Notice, kind_of
from vcmcc.formats.opened import BY_CHOICES, Opened
from vcmcc.formats.signature import FORMATS
from vcmcc.support.errors import InputError, excerpt
from vcmcc.support.phrases import counted, leading

_FIRST_ROWS, _LAST_ROWS, _ROWS_AROUND = 150, 20, 3
_MOST_CELLS, _LONGEST_CELL, _ROOM = 60, 80, 48
_TITLE = re.compile(r"\s*+(?:name|title|description)\s*+[:=]", re.IGNORECASE)
_PLURAL = {"vertex": "vertices", "counts": "counts"}


class Tag(NamedTuple):
    """What a row gave of one kind: the kind, as it is to be counted, and the things themselves."""

    kind: str
    label: str
    text: str


class ShownRow(TypedDict):
    """A row of the input.

    Attributes:
        gaps: In a line of text, what stands before each cell and after the last.
        left_out: How many rows before it are not shown.
        more: How many of its cells are not shown.
    """

    sheet: str
    number: int
    cells: list[str]
    gaps: list[str]
    tags: list[Tag]
    faulty: bool
    left_out: int
    more: int


def rows(opened: Opened, loaded: Loaded | None, fault: int | None = None) -> list[ShownRow]:
    """Of a long input, only the rows around its ends, the ends of the choice, skipped lines and any fault."""
    try:
        grid = opened.grid
    except InputError:
        return []
    chosen = span(opened.choices.rows, "rows")
    said = {
        line: n.kind for n in (loaded.notices if loaded else ()) if isinstance(n, Notice) for line in n.lines
    }
    places = [bisect_left(grid.lines, line) for line in (*islice(said, _LAST_ROWS), fault or 0)]
    spans = [chosen, *(each for struck in opened.struck.values() for each in struck.rows.spans[:_LAST_ROWS])]
    places += [bisect_left(grid.lines, end or 0, key=grid.number) for s in spans for end in (s.start, s.stop)]
    count = len(grid.lines)
    wanted = {*range(_FIRST_ROWS), *range(count - _LAST_ROWS, count)}
    wanted.update(j for place in places for j in range(place - _ROWS_AROUND, place + _ROWS_AROUND + 1))
    indices = sorted(j for j in wanted if 0 <= j < count)
    found = [grid.row(grid.lines[j]) for j in indices]
    # A format with a signature leaves nothing to doubt, and its readers keep no lines.
    kept = [row for row in found if row.number not in opened.struck[row.sheet].rows]
    given = _tags(kept, loaded, said) if loaded and loaded.format not in FORMATS else ([] for _ in kept)
    by_line = dict(zip((row.line for row in kept), given, strict=True))
    tags = [by_line.get(row.line, [Tag("struck", "struck out", "")]) for row in found]
    if loaded and opened.most_rows:
        # The chosen rows past the sample were not read, and nor were they skipped.
        lines, last = grid.among(chosen), max(mark.line for mark in loaded.marks)
        tags = [[] if last < row.line <= lines[-1] else own for row, own in zip(found, tags, strict=True)]
    return [
        {
            "sheet": row.sheet,
            "number": row.number,
            "cells": [excerpt(cell, _LONGEST_CELL) for cell in row.cells[:_MOST_CELLS]],
            "gaps": [excerpt(gap, _LONGEST_CELL) for gap in row.gaps[: _MOST_CELLS + 1]],
            "tags": own,
            "faulty": row.line == fault,
            "left_out": j - above - 1,
            "more": max(len(row.cells) - _MOST_CELLS, 0),
        }
        for j, above, row, own in zip(indices, [-1, *indices], found, tags, strict=False)
    ]


def assumptions(loaded: Loaded) -> list[str]:
    """The notices, less the summary, the `checks` and those that the rows show."""
    tagged = loaded.format not in FORMATS
    said = (notice for notice in loaded.notices[2:] if kind_of(notice) != "check")
    return [n for n in said if not (tagged and isinstance(n, Notice) and n.lines)]


def checks(loaded: Loaded) -> list[str]:
    """The notices that say that the reading looks wrong."""
    return [notice for notice in loaded.notices if kind_of(notice) == "check"]


def _tags(shown: list[Row], loaded: Loaded, said: Mapping[int, str]) -> Iterator[list[Tag]]:
    """A reader marks a statement at its first line. Any further lines of it are told by what they hold."""
    marks: dict[int, list[Mark]] = {row.line: [] for row in shown}
    for mark in loaded.marks:
        if mark.line in marks:
            marks[mark.line].append(mark)
    names = {*loaded.draft.costs, *(edge.id for edge in loaded.draft.edges)}
    above: list[Mark] = []
    brackets, is_open = 0, False
    for row, below in zip_longest(shown, shown[1:]):
        text = "".join(row.gaps) + " ".join(row.cells)
        if own := marks[row.line]:
            above = own
            yield list(_of_marks(own))
        elif not any(map(str.isalnum, text)):
            yield []
        else:
            if row.line in said or loaded.format == BY_CHOICES or text.lstrip().startswith(("#", "%", "//")):
                kind = said.get(row.line, "skipped")
            elif is_open or _adds_to(row, above):
                kind = "continued"
            elif _TITLE.match("".join([*row.cells[:1], *row.gaps[1:2]])):
                kind = "title"
            elif loaded.format == "csv" and row.cells[1:] and below and marks[below.line]:
                kind = "header"
            else:
                kind = "names" if 2 * len(names.intersection(row.cells)) > len(row.cells) else "skipped"
            yield [Tag(kind, kind, "")]
        brackets = max(brackets + sum(map(text.count, "([{")) - sum(map(text.count, ")]}")), 0)
        ending = (row.gaps[-1].strip() or "".join(row.cells[-1:])) if row.gaps else ""
        is_open = bool(own or is_open) and (brackets > 0 or ending.endswith((",", "-")))


def _adds_to(row: Row, above: list[Mark]) -> bool:
    """Whether it holds an edge that is marked above, or that edge's name and one of its vertices."""
    words = {*row.cells, *re.findall(r"\w+", " ".join(row.cells))}
    return any(
        words.issuperset(mark.parts) or (row.cells[0] in ("", mark.name) and not words.isdisjoint(mark.parts))
        for mark in above
        if mark.meaning == "edge"
    )


def _of_marks(marks: Iterable[Mark]) -> Iterator[Tag]:
    kinds: dict[str, list[Mark]] = defaultdict(list)
    for mark in marks:
        kinds[mark.meaning].append(mark)
    # Every other mark mentions vertices too.
    if len(kinds) > 1:
        kinds.pop("vertex", None)
    for kind, own in kinds.items():
        # A k by itself has no name, and says less than the constraint on its line.
        if kind == "constraint":
            own = [mark for mark in own if mark.name] or own
        texts = list(dict.fromkeys(map(_in_words, own[:200])))
        count = len(texts) if len(own) <= 200 else len(own)
        yield Tag(
            kind, counted(count, kind, _PLURAL.get(kind, "")) if count > 1 else kind, _first(texts, count)
        )


def _in_words(mark: Mark) -> str:
    name = mark.name or ""
    if mark.meaning in ("edge", "set"):
        return f"{name}{': ' * bool(name)}{{{_first(mark.parts[:20], len(mark.parts))}}}"
    if mark.meaning == "cost":
        return f"{name} = {mark.parts[0]}"
    return " ".join(filter(None, [name, *mark.parts]))


def _first(texts: Sequence[str], count: int) -> str:
    kept = leading(texts, _ROOM)
    return ", ".join(kept) + ", …" * (len(kept) < count)
