"""Rules for the cells of a table, applied around the guess of what its header means.

A cell with commas or semicolons is split at those alone, ids that repeat name no edges, and a column that
gave nothing is named.
"""

import csv
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import zip_longest
from typing import NamedTuple

from vcmcc.formats.builder import Parsed
from vcmcc.formats.keywords import role_of
from vcmcc.formats.notices import Notice
from vcmcc.formats.source import Source
from vcmcc.formats.tokens import is_wordy
from vcmcc.instance import Draft, Edge
from vcmcc.support.errors import InputError, quote

_SPACE = "\u1427"
"""A letter that stands for a space within a name while the table is read."""
_LISTS = ("vertices", "universe", "neighbours")
_ID = re.compile(r"(?:edge[ _]?)?id", re.IGNORECASE)
_END = re.compile(r"(?:source|from|src|origin|u|\w+[ _](?:2|b)|[a-z]+2)", re.IGNORECASE)
_WIDE = re.compile("[，、،；؛]")
_LIST = re.compile(r"^[^,;:=\n]*+[,;][^:=\n]*+$", re.MULTILINE)
_PIECE = re.compile(r"[^\s,;|\"{}\[\]]++(?: ++[^\s,;|\"{}\[\]]++)*+")


class _Column(NamedTuple):
    """`line` is that of its header, from 0."""

    title: str
    cells: list[str]
    line: int
    header: list[str]


def read(source: Source, guess: Callable[[Source], tuple[str, Parsed]]) -> tuple[str, Parsed]:
    """What `guess` makes of the input, under these rules if it is a table."""
    lines = source.plain.split("\n")
    delimiter = max(" \t|;,", key=lambda mark: sum(mark in line for line in lines[:200] if mark != " "))
    columns, found = list(_columns(lines, delimiter)), None
    if _SPACE not in source.plain and (text := _respelt(lines, columns, delimiter)) != source.plain:
        with suppress(InputError):
            name, parsed = guess(Source(text))
            found = (name, _restored(parsed)) if name == "csv" else None
    name, parsed = found or guess(source)
    said = _left_out(columns, parsed) if name == "csv" else ()
    return name, replace(parsed, notices=(*said, *parsed.notices))


def _columns(lines: list[str], delimiter: str) -> Iterator[_Column]:
    """A header is the first row, or one with a known title that follows a gap or a title."""
    rows = [
        next(csv.reader([line[:100_000]], delimiter=delimiter, skipinitialspace=True))
        if '"' in line
        else line.split(delimiter)
        for line in (lines[:200] if delimiter == " " else lines)
    ]
    starts, depth = [0], 0
    for j, row in enumerate(rows):
        depth = depth + 1 if any(row) else 0
        if 0 < depth < 5 and row[1:] and any(role_of(cell) or _END.fullmatch(cell) for cell in row[:50]):
            starts, depth = [*starts[-200:], j], 5
    for start, end in zip(starts, [*starts[1:], len(rows)], strict=True):
        header = [cell.strip() for cell in rows[start][:50]]
        for title, cells in zip(header, zip_longest(*rows[start + 1 : end], fillvalue=""), strict=False):
            yield _Column(title, [*map(str.strip, cells)], start, header)


def _respelt(lines: list[str], columns: list[_Column], delimiter: str) -> str:
    lines, names = lines.copy(), set[str]()
    for title, cells, start, header in columns:
        role, filled = role_of(title), [*filter(None, cells)]
        lists_edges = any(_END.fullmatch(each) or role_of(each) == "vertices" for each in header)
        if _ID.fullmatch(title) and lists_edges and len(set(filled)) < len(filled):
            unknown = f"{title} (repeated)".replace(" ", _SPACE)
            lines[start] = re.sub(rf"\b{title}\b", unknown, lines[start], count=1)
        for j, cell in enumerate(cells if role in (*_LISTS, "constraints", "edges") else (), start + 1):
            if not cell.isascii():
                lines[j] = lines[j].replace(cell, _WIDE.sub("," if delimiter == ";" else ";", cell))
        if role in ("", *_LISTS):
            names.update(_short_names(_WIDE.sub(",", "\n".join(filled))))
    text = "\n".join(lines)
    return _PIECE.sub(lambda p: p[0].replace(" ", _SPACE) if p[0] in names else p[0], text) if names else text


def _short_names(column: str) -> list[str]:
    """The guess keeps a listed name whole only if one of its words is long, and is no name by itself."""
    spaced = [piece for cell in _LIST.findall(column) for piece in _PIECE.findall(cell) if " " in piece]
    whole = set(_PIECE.findall(column) if spaced else ())
    return [piece for piece in spaced if all(word in whole or not is_wordy(word) for word in piece.split())]


def _restored(parsed: Parsed) -> Parsed:
    def spaced(text: str) -> str:
        return text.replace(_SPACE, " ")

    old = parsed.draft
    draft = Draft(
        tuple(replace(v, id=spaced(v.id)) for v in old.vertices),
        tuple(Edge(spaced(e.id), tuple(map(spaced, e.vertices))) for e in old.edges),
        tuple(replace(c, id=spaced(c.id), edges=tuple(map(spaced, c.edges))) for c in old.constraints),
        spaced(old.name),
        spaced(old.description),
    )
    said = (
        Notice(spaced(n), n.kind, n.lines) if isinstance(n, Notice) else spaced(n) for n in parsed.notices
    )
    marks = [m._replace(name=m.name and spaced(m.name), parts=[*map(spaced, m.parts)]) for m in parsed.marks]
    return replace(parsed, draft=draft, notices=tuple(said), marks=marks)


def _left_out(columns: list[_Column], parsed: Parsed) -> Iterator[str]:
    """The guess names a column whose title it does not know. These have known titles."""
    draft = parsed.draft
    for title, cells, _, header in columns:
        role = role_of(title)
        if header[2:] and role in ("constraint", "constraints", "set", "universe", "vertex"):
            of_groups = role.startswith("constraint")
            ids = [c.id for c in draft.constraints] if of_groups else [*draft.costs, *draft.constraints_of]
            words = set(re.findall(r"\w+", " ".join(cells)))
            said = quote(title) in " ".join(parsed.notices)
            if words and words.isdisjoint(re.findall(r"\w+", " ".join(ids))) and not said:
                why = " A group is a constraint only if it has a k." * of_groups
                yield f"Ignored the column {quote(title)}.{why}"
