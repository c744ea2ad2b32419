"""CSV and TSV with a header: “source,target” or “edge,vertices”, with optional “constraints” and “k”."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from vcmcc import limits
from vcmcc.errors import InputError, quote
from vcmcc.exact_numbers import parse_number
from vcmcc.formats import prose
from vcmcc.formats.builder import EDGE_WEIGHTS_IGNORED, Builder, Parsed
from vcmcc.formats.source import Source
from vcmcc.instance import Constraint
from vcmcc.phrases import counted, listed

_SPELLINGS = {
    "source": ("source", "from", "src"),
    "target": ("target", "to", "dst"),
    "edge": ("edge", "hyperedge", "edge id", "id"),
    "vertices": ("vertices", "nodes", "members"),
    "vertex": ("vertex", "node"),
    "constraints": ("constraints", "constraint"),
    "k": ("k",),
}
_ROLES = {spelling: role for role, spellings in _SPELLINGS.items() for spelling in spellings}
_LINES_SEARCHED = 30
_TYPED_TEXT = re.compile(r"\s*(?:costs?|e\d+)\s*[:=]", re.IGNORECASE)
_COMMENT = re.compile(r'("[^"]*+")|^[ \t]*+#.*|(?<=[ \t])#(?!\d).*', re.MULTILINE)
_LIST_SEPARATOR = re.compile(r"[,;|\n]")
_WITH_K = re.compile(r"(.+?) ?[=:] ?(\S+)")


class Header(NamedTuple):
    """A header row, with the column of each role."""

    line: int
    delimiter: str
    cells: list[str]
    columns: dict[str, int]


class _Row(NamedTuple):
    line: int
    cells: dict[str, str]


def find_header(source: Source) -> Header | None:
    """The header row, which may stand under a title or comments."""
    lines = enumerate(source.plain[:100_000].split("\n"), 1)
    filled = ((i, text) for i, text in lines if text.strip(' \t,;"') and not text.lstrip().startswith("#"))
    first = True
    for line, content in islice(filled, _LINES_SEARCHED):
        if _TYPED_TEXT.match(content):
            return None
        content = _without_comments(content)
        for delimiter in "\t;,| " if first and not re.search(r"[:=]", content) else "\t;,|":
            cells = _cells(content, delimiter)
            roles = [_ROLES.get(cell.lower().replace("_", " "), "") for cell in cells]
            columns = {role: roles.index(role) for role in roles if role}
            if columns.keys() >= {"source", "target"} or "vertices" in columns or "vertex" in columns:
                if len(columns) < 2 or re.search(r"[:=]", cells[0]):
                    continue
                return Header(line, delimiter, cells, columns)
        first = False
    return None


def read(source: Source) -> Parsed:
    """Read a table of edges."""
    header = find_header(source)
    if header is None:
        raise InputError("The table needs the header “source,target” or “edge,vertices”.", line=1)
    pairs = header.columns.keys() >= {"source", "target"}
    builder = Builder(merge=pairs)
    _note_unused(source, header, builder)
    if source.row_count > limits.MAX_VERTICES:
        _check_size(source, header, pairs)
    rows = list(_rows(source, header))
    indices = _add_pairs(rows, builder) if pairs else _add_hyperedges(rows, header, builder)
    groups, demands = _groups(rows, indices, builder)
    parsed = builder.finish()
    edges = parsed.draft.edges
    constraints = tuple(
        Constraint(name, tuple(edges[i].id for i in group), demands.get(name, len(group)))
        for name, group in groups.items()
    )
    return replace(parsed, draft=replace(parsed.draft, constraints=constraints))


def _without_comments(text: str) -> str:
    return _COMMENT.sub(lambda match: match[1] or "", text) if "#" in text else text


def _cells(content: str, delimiter: str) -> list[str]:
    try:
        cells = next(csv.reader([content.strip(" ")], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error:
        return []
    return [cell.strip() for cell in cells]


def _note_unused(source: Source, header: Header, builder: Builder) -> None:
    for line, content in enumerate(source.plain.split("\n", header.line)[: header.line - 1], 1):
        if content.strip(' \t,;"') and not content.lstrip().startswith("#"):
            builder.note(f"Line {line}, {quote(content.strip(',; '))}, is above the header and was skipped.")
    if re.search(r"^#[^\s#]", source.plain, re.MULTILINE):
        builder.note("Lines that start with # were skipped as comments. Put quotes around such a name.")
    unused = [cell for i, cell in enumerate(header.cells) if cell and i not in header.columns.values()]
    for cell in unused:
        if cell.lower() in header.columns:
            raise InputError(f"The column {quote(cell)} is there twice.", line=header.line)
        if cell.lower() in ("weight", "cost"):
            builder.note(EDGE_WEIGHTS_IGNORED)
    if unused:
        builder.note(f"Ignored {counted(len(unused), 'column')}: {listed(unused, quoted=True)}.")


def _check_size(source: Source, header: Header, pairs: bool) -> None:
    """Count in one light pass, before any row is kept."""
    ends = [header.columns[role] for role in (("source", "target") if pairs else ())]
    row_is_edge = pairs or "vertices" in header.columns
    names: set[str] = set()
    for count, (line, cells) in enumerate(_records(source, header), 1):
        names.update([cells[i].strip() for i in ends if i < len(cells)])
        if len(names) > limits.MAX_VERTICES or (row_is_edge and count > limits.MAX_EDGES):
            limits.check_count(len(names), "vertices", line)
            limits.check_count(count, "edges", line)


def _records(source: Source, header: Header) -> Iterator[tuple[int, list[str]]]:
    body = "".join(source.plain.split("\n", header.line)[header.line :])
    if header.delimiter == " ":
        body = re.sub(r"(?m)^ +", "", body.replace("\t", " "))
    body = re.sub(r'" +(?=[,;\t\n]|\Z)', '"', _without_comments(body))
    reader = csv.reader(io.StringIO(body), delimiter=header.delimiter, skipinitialspace=True, strict=True)
    line = header.line + 1
    try:
        for cells in reader:
            if any(cells):
                yield line, cells
            line = header.line + reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"This row cannot be read as CSV ({error}). Check its quotes.", line=line) from None


def _rows(source: Source, header: Header) -> Iterator[_Row]:
    width = max(i for i, cell in enumerate(header.cells) if cell) + 1
    # Under “edge,vertices”, the row “e1,a,b,c” is one edge over three vertices.
    spills = width - 1 in (header.columns.get("vertices"), header.columns.get("constraints"))
    spills = spills and not (header.columns.get("vertices", width) < width - 1)
    for line, record in _records(source, header):
        cells = [cell.strip() for cell in record]
        if not any(cells) or cells[:width] == header.cells[:width]:
            continue
        if any(cells[width:]):
            if not spills:
                raise InputError(
                    f"This row has more cells than the header's {width}. "
                    f"Put quotes around a cell that holds {quote(header.delimiter)}.",
                    line=line,
                )
            cells[width - 1] = ",".join(cells[width - 1 :])
        cells += [""] * (width - len(cells))
        yield _Row(line, {role: cells[i] for role, i in header.columns.items()})


def _add_pairs(rows: list[_Row], builder: Builder) -> list[int]:
    indices = []
    for line, cells in rows:
        for role in ("source", "target"):
            if not cells[role]:
                raise InputError(f"This row has no {role}. Put # before it if it is a remark.", line=line)
        ends = [" ".join(cells[role].split()) for role in ("source", "target")]
        indices.append(builder.edge(ends, line, cells.get("edge") or None))
    return indices


def _add_hyperedges(rows: list[_Row], header: Header, builder: Builder) -> list[int]:
    role = "vertices" if "vertices" in header.columns else "vertex"
    split = _splitter([cells[role] for _, cells in rows], builder) if role == "vertices" else _whole_cell
    edges: list[tuple[list[str], int, str | None]] = []
    index_of: dict[str, int] = {}
    indices = []
    for line, cells in rows:
        members, name = split(cells[role]), cells.get("edge") or None
        if not members:
            raise InputError(f"This row has no {role}. Put # before it if it is a remark.", line=line)
        for member in members:
            builder.vertex(member, line)
        # Under “edge,vertex” each row adds one vertex to its edge.
        index = index_of.setdefault(name, len(edges)) if name and role == "vertex" else len(edges)
        if index == len(edges):
            edges.append(([], line, name))
            limits.check_count(len(edges), "edges", line)
        edges[index][0].extend(members)
        indices.append(index)
    for edge in edges:
        builder.edge(*edge)
    return indices


def _whole_cell(cell: str) -> list[str]:
    return [cell] if cell else []


def _splitter(column: list[str], builder: Builder) -> Callable[[str], list[str]]:
    """How to split a column's cells into names. Spaces separate, unless the column has other separators."""

    def pieces(cell: str) -> list[str]:
        if cell[:1] + cell[-1:] in ("{}", "[]", "()"):
            return [piece.strip("'\"") for piece in pieces(cell[1:-1].strip("{}[]() "))]
        return [piece for piece in map(str.strip, _LIST_SEPARATOR.split(cell)) if piece]

    punctuated = any(map(_LIST_SEPARATOR.search, column))
    whole = {piece for cell in column for piece in pieces(cell)} if punctuated else set()

    def split(cell: str) -> list[str]:
        names: list[str] = []
        for piece in pieces(cell):
            words = piece.split()
            if len(words) > 1 and punctuated and any(prose.is_wordy(w) and w not in whole for w in words):
                builder.note(
                    "Where commas or semicolons separate the names in a column, a name may hold spaces."
                )
                words = [piece]
            elif len(words) > 1 and any(map(prose.is_wordy, words)):
                builder.note(
                    "Spaces in a cell separate names. To keep them in a name, end the name with “;”."
                )
            names += words
        return names

    return split


def _read_k(text: str, line: int) -> int:
    # A spreadsheet may write 2 as 2.0 or 2E+00.
    with suppress(InputError):
        k = parse_number(text)
        if k.denominator == 1 and 0 <= k < 10**9:
            return k.numerator
    raise InputError(f"A k must be a whole number from 0 to below 10⁹, not {quote(text)}.", line=line)


def _groups(
    rows: list[_Row], indices: list[int], builder: Builder
) -> tuple[dict[str, dict[int, None]], dict[str, int]]:
    """The edges of each constraint, by index, and the values of k that were given."""
    column = [re.sub(r" ?([=:]) ?", r"\1", cells.get("constraints", "")) for _, cells in rows]
    split = _splitter(column, builder)
    groups: dict[str, dict[int, None]] = {}
    demands: dict[str, int] = {}
    for (line, cells), cell, index in zip(rows, column, indices, strict=True):
        entries = split(cell) if cell else []
        if cells.get("k") and len(entries) != 1:
            raise InputError("A k needs exactly one constraint in its row. Or write “P1=2 P2=1”.", line=line)
        for entry in entries:
            given = _WITH_K.fullmatch(entry[:1000])
            name = given[1] if given else entry
            groups.setdefault(name, {})[index] = None
            limits.check_count(len(groups), "constraints", line)
            for text in filter(None, (given and given[2], cells.get("k"))):
                k = _read_k(text, line)
                if demands.setdefault(name, k) != k:
                    raise InputError(
                        f"Constraint {quote(name)} has k = {demands[name]} and k = {k}.", line=line
                    )
    if open_ended := [name for name in groups if name not in demands]:
        builder.note(
            "A constraint with no k (write it like P1=2) asks for all its edges:"
            f" {listed(open_ended, quoted=True)}."
        )
    if groups and (free := builder.edge_count - len({i for group in groups.values() for i in group})):
        builder.note(f"No constraint asks for {counted(free, 'edge')}.")
    return groups, demands
