"""Tables with a header: of edges, costs, constraints, sets or neighbours, under or beside each other."""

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
from vcmcc.formats import evidence
from vcmcc.formats.builder import EDGE_WEIGHTS_IGNORED, Builder, Demand, Fit, Parsed, constrained, with_point
from vcmcc.formats.source import Source
from vcmcc.instance import Edge
from vcmcc.phrases import counted, listed

_SPELLINGS = {
    "source": ("source", "from", "src", "start", "origin", "tail", "source id"),
    "target": ("target", "to", "dst", "destination", "dest", "end", "head", "target id"),
    "edge": ("edge", "hyperedge", "edge id", "id", "edge name"),
    "vertices": ("vertices", "nodes", "members", "endpoints", "ends"),
    "vertex": ("vertex", "node"),
    "constraints": ("constraints", "constraint"),
    "group": ("group", "colour", "color", "class"),
    "k": ("k", "required", "needed", "at least"),
    "cost": ("cost", "costs", "weight", "price", "w"),
    "set": ("set", "subset"),
    "elements": ("elements", "covers", "items"),
    "edges": ("edges",),
    "neighbours": ("neighbours", "neighbors", "adjacent"),
}
_KINDS = {
    "pairs": ("source", "target"),
    "columns": ("end 0", "end 1"),
    "sets": ("set", "elements"),
    "incident": ("vertex", "edges"),
    "neighbours": ("vertex", "neighbours"),
    "constraints": ("constraints", "edges"),
    "lists": ("vertices",),
    "memberships": ("vertex",),
    "demands": ("constraints", "k"),
}
"""What a table is, by the first set of columns that it has."""
_END = re.compile(r"(?:vertex|node|end|endpoint|member) ?(?:\d+|[a-z])|(?:first|second) (?:vertex|node)")
_TOTAL = re.compile(r"(?:grand )?totals?:?|sum:?|count:?", re.IGNORECASE)
_RULE = re.compile(r"^[ \t]*+\|?[-: ]*--[-:|+ ]*+$", re.MULTILINE)
_ROLES = {spelling: role for role, spellings in _SPELLINGS.items() for spelling in spellings}
_LISTS = ("vertices", "elements", "edges", "neighbours")
_LINES_SEARCHED = 30
_TYPED_TEXT = re.compile(r"\s*(?:costs?|e\d+)\s*[:=]", re.IGNORECASE)
_COMMENT = re.compile(r'("[^"]*+")|^[ \t]*+(?:#|% |// ).*|(?<=[ \t])#(?!\d).*', re.MULTILINE)
_LIST_SEPARATOR = re.compile(r"[,;|\n]")
_WITH_K = re.compile(r"(.+?) ?[=:] ?(\S+)")


class Header(NamedTuple):
    """A header row, with the column of each role."""

    line: int
    delimiter: str
    cells: list[str]
    columns: dict[str, int]
    kind: str


class _Row(NamedTuple):
    line: int
    cells: dict[str, str]


def find_header(source: Source) -> Header | None:
    """The first header row with known words in it. It may stand under a title or comments."""
    for first, (line, content) in enumerate(islice(_filled(source), _LINES_SEARCHED)):
        if _TYPED_TEXT.match(content):
            return None
        for delimiter in "\t;,|" if first or re.search(r"[:=]", content) else "\t;,| ":
            header = _header(line, delimiter, _cells(content, delimiter))
            # Spaces part the words of any title, so there every word must name a column.
            if header and (
                delimiter != " " or header.kind == "pairs" or len(header.columns) == len(header.cells)
            ):
                return header
    return None


def read(source: Source) -> Parsed:
    """Read one table, or several. Under a header of other words, the first two columns are an edge's ends."""
    known = find_header(source)
    first = known or _any_header(source)
    if source.row_count > limits.MAX_VERTICES:
        _check_size(source, first)
    tables = _tables(source, first)
    if any(header.kind == "demands" for header, _ in tables):
        tables = _tables(source, _header(first.line, first.delimiter, first.cells, grouped=True) or first)
    builder = Builder(merge=all(header.kind in ("pairs", "costs", "neighbours") for header, _ in tables))
    _note_unused(source, first, builder)
    listings: list[tuple[_Row, int]] = []
    demands: list[_Row] = []
    given: dict[str, tuple[int, int]] = {}
    for header, rows in tables:
        _note_columns(header, builder)
        rows = _without_total(rows, header, builder)
        if header.kind == "constraints":
            demands += rows
        elif header.kind == "demands":
            given |= {row["constraints"]: (line, _read_k(row["k"], line)) for line, row in rows}
        else:
            indices = _add(rows, header, builder)
            listings += zip(rows, indices, strict=False)
    groups, ks = _groups([row for row, _ in listings], [index for _, index in listings], given, builder)
    parsed = builder.finish()
    edges = parsed.draft.edges
    grouped = [
        Demand(first.line, name, ks.get(name), [edges[i].id for i in group]) for name, group in groups.items()
    ]
    parsed = constrained(parsed, grouped + [_demand(row, edges) for row in demands])
    return parsed if known else _weigh_header(parsed, first)


def _filled(source: Source) -> Iterator[tuple[int, str]]:
    for line, text in enumerate(source.plain[:100_000].split("\n"), 1):
        if text.strip(' \t,;"') and not text.lstrip().startswith(("#", "%", "//")):
            yield line, _without_comments(text)


def _header(line: int, delimiter: str, cells: list[str], *, grouped: bool = False) -> Header | None:
    words = [cell.strip("*").lower().replace("_", " ") for cell in cells]
    roles = [_ROLES.get(word, "") for word in words]
    named = "edge" in roles
    ends = [
        j
        for j, word in enumerate(words)
        if _END.fullmatch(word) or (named and re.fullmatch(r"[uv]\d*", word))
    ]
    if len(ends) > 1 and not {"source", "target"} <= set(roles):
        for place, j in enumerate(ends):
            roles[j] = f"end {place}" if len(ends) > 2 else ("source", "target")[place]
    columns = {role: roles.index(role) for role in dict.fromkeys(roles) if role}
    # A group is a constraint only if it is said how many of its edges are needed.
    if "group" in columns and (grouped or "k" in columns):
        columns.setdefault("constraints", columns["group"])
    columns.pop("group", None)
    if columns.keys() - {"k"} in ({"vertex", "cost"}, {"vertices", "cost"}) and roles.count("cost") == 1:
        kind = "costs" if "vertex" in columns else "lists"
    else:
        kind = next((kind for kind, needed in _KINDS.items() if columns.keys() >= set(needed)), "")
    lone = kind in ("lists", "memberships") and columns.keys().isdisjoint(
        ("edge", "constraints", "k", "cost")
    )
    return (
        Header(line, delimiter, cells, columns, kind)
        if kind and not lone and not re.search(r"[:=]", cells[0])
        else None
    )


def _any_header(source: Source) -> Header:
    line, content = next(_filled(source), (1, ""))
    for delimiter in "\t;,|" + " " * (not evidence.is_wordy(content)):
        cells = _cells(content, delimiter)
        filled = [
            j for j, cell in enumerate(cells) if cell and not (j > 1 and _ROLES.get(cell.lower()) == "cost")
        ]
        if len(filled) == 2 and not re.search(r"[:={}()\[\]]", content) and not cells[filled[0]].isdecimal():
            return Header(
                line, delimiter, cells, dict(zip(("source", "target"), filled, strict=True)), "pairs"
            )
    raise InputError("The table needs a header, such as “source,target” or “edge,vertices”.", line=1)


def _weigh_header(parsed: Parsed, header: Header) -> Parsed:
    """Unknown words are a header if no row repeats them, and they are unlike the names below or are words."""
    draft, words = parsed.draft, list(filter(None, header.cells))
    above, below = set(map(evidence.kind, words)), set(map(evidence.kind, draft.costs))
    seconds = {edge.vertices[-1] for edge in draft.edges}
    lists = any(" " in name and not evidence.is_wordy(name) for name in draft.costs)
    prices = (
        below != {"number"}
        and all(map(evidence.NUMBER.fullmatch, seconds))
        and max(map(len, draft.edges_at.values()), default=0) < 3
    )
    plausible = all(map(evidence.is_wordy, words[:2])) or below == {"number"} or words[:2] == ["u", "v"]
    if (
        not plausible
        or "number" in above
        or lists
        or prices
        or not draft.costs.keys().isdisjoint(words)
        or len(draft.edges) < 2
    ):
        return replace(parsed, doubt=InputError("This is no header.", line=header.line))
    notice = f"Line {header.line} was read as a header."
    unlike = below.isdisjoint(("word", "Word")) and above.isdisjoint(below)
    return replace(parsed, notices=(notice, *parsed.notices), fit=Fit.CERTAIN if unlike else Fit.SHAPE)


def _without_comments(text: str) -> str:
    return _COMMENT.sub(lambda match: match[1] or "", text) if any(mark in text for mark in "#%/") else text


def _cells(content: str, delimiter: str) -> list[str]:
    try:
        cells = next(csv.reader([content.strip(" ")], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error:
        return []
    return [cell.strip() for cell in cells]


def _note_unused(source: Source, header: Header, builder: Builder) -> None:
    for line, content in enumerate(source.plain.split("\n", header.line)[: header.line - 1], 1):
        if content.strip(' \t,;"') and not content.lstrip().startswith(("#", "%", "//")):
            builder.note(f"Line {line}, {quote(content.strip(',; '))}, is above the header and was skipped.")
    if re.search(r"^#[^\s#]", source.plain, re.MULTILINE):
        builder.note("Lines that start with # were skipped as comments. Put quotes around such a name.")


def _note_columns(header: Header, builder: Builder) -> None:
    used = {j for role, j in header.columns.items() if role != "cost" or _has_costs(header)}
    unused = [cell for j, cell in enumerate(header.cells) if cell and j not in used]
    for cell in unused:
        if cell.lower() in header.columns.keys() - {"cost"}:
            raise InputError(f"The column {quote(cell)} is there twice.", line=header.line)
        if cell.lower() in ("weight", "cost"):
            builder.note(EDGE_WEIGHTS_IGNORED)
    if unused:
        builder.note(f"Ignored {counted(len(unused), 'column')}: {listed(unused, quoted=True)}.")


def _has_costs(header: Header) -> bool:
    """Whether the cost column is of vertices, and not the weights of edges."""
    return (
        "cost" in header.columns
        and header.kind != "memberships"
        and not header.columns.keys().isdisjoint(("vertex", "set"))
    )


def _check_size(source: Source, header: Header) -> None:
    """Count in one light pass, before any row is kept."""
    pairs = header.kind == "pairs"
    ends = [header.columns[role] for role in (("source", "target") if pairs else ())]
    row_is_edge = header.kind in ("pairs", "lists", "columns")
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
    body = re.sub(r'" +(?=[,;\t\n]|\Z)', '"', _RULE.sub("", _without_comments(body)))
    reader = csv.reader(io.StringIO(body), delimiter=header.delimiter, skipinitialspace=True, strict=True)
    line = header.line + 1
    try:
        for cells in reader:
            if any(cells):
                yield line, cells
            line = header.line + reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"This row cannot be read as CSV ({error}). Check its quotes.", line=line) from None


def _tables(source: Source, header: Header) -> list[tuple[Header, list[_Row]]]:
    """The rows under each header. A table of costs may also stand beside one of edges."""
    tables: list[tuple[Header, list[_Row]]] = [(header, [])]
    last = header.line
    for line, record in _records(source, header):
        cells, after_a_gap, last = [cell.strip() for cell in record], line > last + 1, line
        width = max(i for i, cell in enumerate(header.cells) if cell) + 1
        if not any(cells) or cells[:width] == header.cells[:width]:
            continue
        if after_a_gap and tables[-1][1] and (other := _header(line, header.delimiter, cells)):
            tables.append((header := other, []))
            continue
        if after_a_gap and tables[-1][1] and cells[0] in header.cells[1:]:
            raise InputError(
                "Another table seems to start here. Give it the header “constraint,k” or “vertex,cost”.",
                line=line,
            )
        if any(cells[width:]):
            # Under “edge,vertices”, the row “e1,a,b,c” is one edge over three vertices.
            lists = [header.columns[role] for role in _LISTS if role in header.columns] or [
                header.columns.get("constraints", -1)
            ]
            if lists != [width - 1]:
                raise InputError(
                    f"This row has more cells than the header's {width}. "
                    f"Put quotes around a cell that holds {quote(header.delimiter)}.",
                    line=line,
                )
            cells[width - 1] = ",".join(cells[width - 1 :])
        cells += [""] * (width - len(cells))
        tables[-1][1].append(_Row(line, {role: cells[i] for role, i in header.columns.items()}))
    return tables


def _without_total(rows: list[_Row], header: Header, builder: Builder) -> list[_Row]:
    """The rows, less a last one that sums them up. One that only may do so is refused."""
    if len(rows) < 2:
        return rows
    line, cells = rows[-1]
    first, *rest = [
        cell for _, cell in sorted((header.columns[role], cell) for role, cell in cells.items()) if cell
    ] or [""]
    others = {word for _, row in rows[:-1] for cell in row.values() for word in [cell, *_split(cell)]}
    if (
        first in others
        or not evidence.is_wordy(first)
        or not all(evidence.NUMBER.fullmatch(c.replace(",", ".")) for c in rest)
    ):
        return rows
    if _TOTAL.fullmatch(first):
        builder.note(f"Line {line} is a total, and was skipped.")
        return rows[:-1]
    if header.kind in ("pairs", "lists") and rest and not any(word[:1].isdigit() for word in others):
        raise InputError(
            f"{quote(first)} is unlike the rows above it. If it is a total, put # before it.", line=line
        )
    return rows


def _add(rows: list[_Row], header: Header, builder: Builder) -> list[int]:
    """Add a table's vertices and edges. Where each row is about one edge, returns their indices."""
    if _has_costs(header):
        for line, cells in rows:
            name = " ".join((cells.get("set") or cells.get("vertex", "")).split())
            if cells["cost"] or header.kind == "costs":
                builder.cost(name, with_point(cells["cost"], line), line)
    if header.kind in ("sets", "incident"):
        owner, held = _KINDS[header.kind]
        split = _splitter([cells[held] for _, cells in rows], builder)
        builder.sets([(line, cells[owner], split(cells[held])) for line, cells in rows], {})
    elif header.kind == "neighbours":
        split = _splitter([cells["neighbours"] for _, cells in rows], builder)
        for line, cells in rows:
            builder.vertex(cells["vertex"], line)
            for neighbour in split(cells["neighbours"]):
                builder.edge([cells["vertex"], neighbour], line)
    elif header.kind != "costs":
        if _has_costs(header):
            rows[:] = [
                row
                for row in rows
                if any(cell for role, cell in row.cells.items() if role not in ("vertex", "cost"))
            ]
        return _add_pairs(rows, builder) if header.kind == "pairs" else _add_hyperedges(rows, header, builder)
    return []


def _split(cell: str) -> list[str]:
    return re.findall(r"[^\s,;{}()\[\]]+", cell)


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
    role = "vertex" if header.kind == "memberships" else "vertices"
    split = _splitter([cells[role] for _, cells in rows], builder) if header.kind == "lists" else _whole_cell
    columns = (
        [key for key in header.columns if key.startswith("end ")] if header.kind == "columns" else [role]
    )
    edges: list[tuple[list[str], int, str | None]] = []
    index_of: dict[str, int] = {}
    indices = []
    for line, cells in rows:
        members, name = [v for key in columns for v in split(cells[key])], cells.get("edge") or None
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
            if len(words) > 1 and punctuated and any(evidence.is_wordy(w) and w not in whole for w in words):
                builder.note(
                    "Where commas or semicolons separate the names in a column, a name may hold spaces."
                )
                words = [piece]
            elif len(words) > 1 and any(map(evidence.is_wordy, words)):
                builder.note(
                    "Spaces in a cell separate names. To keep them in a name, end the name with “;”."
                )
            names += words
        return names

    return split


def _demand(row: _Row, edges: tuple[Edge, ...]) -> Demand:
    """A constraint's row. It gives its edges by name, or by their vertices in brackets."""
    line, cells = row
    spelt = re.findall(r"[({]([^(){}]*+)[)}]", cells["edges"])
    by_vertices = {frozenset(edge.vertices): edge.id for edge in edges} if spelt else {}
    found = [by_vertices.get(frozenset(_split(members)), "") for members in spelt]
    k = _read_k(cells["k"], line) if cells.get("k") else None
    return Demand(line, cells["constraints"], k, found if found and all(found) else _split(cells["edges"]))


def _read_k(text: str, line: int) -> int:
    # A spreadsheet may write 2 as 2.0 or 2E+00.
    with suppress(InputError):
        k = parse_number(text)
        if k.denominator == 1 and 0 <= k < 10**9:
            return k.numerator
    raise InputError(f"A k must be a whole number from 0 to below 10⁹, not {quote(text)}.", line=line)


def _groups(
    rows: list[_Row], indices: list[int], stated: dict[str, tuple[int, int]], builder: Builder
) -> tuple[dict[str, dict[int, None]], dict[str, int]]:
    """The edges of each constraint, by index, and the values of k that were given."""
    column = [re.sub(r" ?([=:]) ?", r"\1", cells.get("constraints", "")) for _, cells in rows]
    split = _splitter(column, builder)
    groups: dict[str, dict[int, None]] = {}
    demands = {name: k for name, (_, k) in stated.items()}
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
    for name in stated.keys() - groups.keys():
        raise InputError(
            f"No edge is in {quote(name)}. Name it in a column “constraint”.", line=stated[name][0]
        )
    if open_ended := [name for name in groups if name not in demands]:
        builder.note(
            "A constraint with no k (write it like P1=2) asks for all its edges:"
            f" {listed(open_ended, quoted=True)}."
        )
    if groups and (free := builder.edge_count - len({i for group in groups.values() for i in group})):
        builder.note(f"No constraint asks for {counted(free, 'edge')}.")
    return groups, demands
