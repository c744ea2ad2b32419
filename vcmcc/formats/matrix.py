"""Adjacency and incidence matrices, with or without names, a leading count, and a cost row or column."""

import csv
import re
from collections import Counter
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain

from vcmcc import limits
from vcmcc.errors import InputError, quote
from vcmcc.formats.builder import EDGE_WEIGHTS_IGNORED, SET_COVER, Builder, Claimed, Fit, Parsed, with_point
from vcmcc.formats.evidence import NUMBER
from vcmcc.formats.notation.expressions import without_latex
from vcmcc.formats.source import Source

_YES = frozenset(("1", "1.", "1.0", "-1", "x", "×", "✓", "✔", "✗", "*", "•", "true", "yes"))
_NO = frozenset(("0", "0.", "0.0", "", "-", "–", ".", "·", "false", "no"))
_COST = re.compile(r"(?:vertex )?(?:costs?|weights?|prices?):?|w(?:\(\w\))?:?", re.IGNORECASE)
_TOTAL = re.compile(r"total|sum|deg(?:ree)?", re.IGNORECASE)
_WRAPPING = re.compile(
    r"^\s*+(?:\w++ *+= *+)?(?:[\w.]++\()?(?=[\[{(])|^\s*+\w++ *+=\s*+$|^import .*", re.MULTILINE
)
_RULE = re.compile(r"(?=.*[-=]{2})[-=+|: ]++")
_EDGE_NAME = re.compile(r"[eE]_?[\d₀-₉]+|edge ?\d+", re.IGNORECASE)


@dataclass
class _Matrix:
    """The cells, with what stood around them. `costs` has a list for the "rows" or the "columns"."""

    lines: list[int]
    cells: list[list[str]]
    rows: list[str]
    columns: list[str]
    corner: str
    costs: dict[str, list[tuple[int, str]]]

    @cached_property
    def ones(self) -> list[list[int]]:
        """The marked columns of each row."""
        return [[j for j, cell in enumerate(row) if cell not in _NO] for row in self.cells]

    def transposed(self) -> "_Matrix":
        """With rows for columns."""
        cells = [list(column) for column in zip(*self.cells, strict=True)]
        costs = {"rows" if side == "columns" else "columns": found for side, found in self.costs.items()}
        return _Matrix(self.lines[:1] * len(cells), cells, self.columns, self.rows, self.corner, costs)


def read_adjacency(source: Source) -> Parsed:
    """Read a square matrix with a row and a column for each vertex."""
    matrix = source.remember(_parse)
    ones, names = matrix.ones, matrix.rows or matrix.columns
    if len(ones) != len(matrix.cells[0]) or (matrix.columns or names) != names:
        raise InputError("An adjacency matrix has the same vertices down and across.", line=matrix.lines[0])
    limits.check_count(sum(map(len, ones)) // 2, "edges")
    builder = _with_vertices(names or _numbered(ones), [*matrix.costs.values()], Builder(merge=True))
    arcs, names = {(i, j) for i, row in enumerate(ones) for j in row}, list(builder.vertices)
    for i, j in sorted(arcs):
        if i <= j or (j, i) not in arcs:
            builder.edge([names[i], names[j]], matrix.lines[i])
    if not _is_binary(matrix):
        builder.note(EDGE_WEIGHTS_IGNORED)
    loops = any(i == j for i, j in arcs)
    certain = _is_adjacency(matrix)
    doubt = (
        None
        if certain or not (loops or (matrix.rows and _EDGE_NAME.fullmatch(names[0])))
        else _unlike(matrix)
    )
    return replace(builder.finish(Fit.CERTAIN if certain else Fit.SHAPE), doubt=doubt)


def read_vertex_rows(source: Source) -> Parsed:
    """Read an incidence matrix with a row for each vertex."""
    return _incidence(source.remember(_parse), "vertex|vertices|nodes?|v|sets?")


def read_edge_rows(source: Source) -> Parsed:
    """Read an incidence matrix with a row for each edge."""
    return _incidence(source.remember(_parse).transposed(), "(?:hyper)?edges?|e|elements?")


def _incidence(matrix: _Matrix, corners: str) -> Parsed:
    if "columns" in matrix.costs or not _is_binary(matrix):
        raise _unlike(matrix)
    builder = _with_vertices(matrix.rows or _numbered(matrix.cells), [*matrix.costs.values()], Builder())
    names, edges = list(builder.vertices), matrix.transposed().ones
    for j, edge in enumerate(edges):
        if not edge:
            raise InputError(f"Edge number {j + 1} has no vertices.", line=matrix.lines[0])
        builder.edge([names[i] for i in edge], name=matrix.columns[j] if matrix.columns else None)
    if matrix.corner.startswith(("set", "element")):
        builder.note(SET_COVER)
    named = bool(matrix.columns) and all(map(_EDGE_NAME.fullmatch, matrix.columns))
    said = named or bool(matrix.costs) or bool(re.fullmatch(rf"(?:{corners})(?: ?[/\\].*)?", matrix.corner))
    pairs = all(len(edge) == 2 for edge in edges)
    fit = Fit.CERTAIN if said else Fit.COUNTED if pairs else Fit.SHAPE
    return replace(
        builder.finish(fit), doubt=_unlike(matrix) if _is_adjacency(matrix) and not named else None
    )


def _with_vertices(names: list[str], costs: list[list[tuple[int, str]]], builder: Builder) -> Builder:
    if len(set(names)) < len(names) or not all(names):
        raise InputError("Each vertex of a matrix needs its own name.")
    for name in names:
        builder.vertex(name)
    for listed in costs:
        for name, (line, cost) in zip(names, listed, strict=True):
            builder.cost(name, with_point(cost, line), line)
    return builder


def _is_adjacency(matrix: _Matrix) -> bool:
    """Whether the names say so, or it has no loops and is symmetric or a triangle."""
    if matrix.rows and matrix.columns:
        return matrix.rows == matrix.columns and not (
            matrix.rows[0].isdigit() and matrix.cells[0][0] not in _NO
        )
    cells, ones = matrix.cells, matrix.ones
    if len(cells) != len(cells[0]) or any(row[i] not in _NO for i, row in enumerate(cells)):
        return False
    sides = {i > j for i, row in enumerate(ones) for j in row[:1] + row[-1:]}
    return len(sides) == 1 or all(cells[j][i] == cells[i][j] for i, row in enumerate(ones) for j in row)


def _is_binary(matrix: _Matrix) -> bool:
    return all(map(_are_marks, matrix.cells))


def _are_marks(cells: list[str]) -> bool:
    return all(cell.lower() in _YES or cell.lower() in _NO for cell in set(cells))


def _numbered(rows: list[list[int]] | list[list[str]]) -> list[str]:
    return [str(i) for i in range(1, len(rows) + 1)]


def _unlike(matrix: _Matrix) -> InputError:
    return InputError("This is another kind of matrix.", line=matrix.lines[0])


def _grid(source: Source) -> list[tuple[int, list[str]]]:
    """The cells of each row. A line that holds nested lists gives several rows."""
    text = _WRAPPING.sub(
        "",
        without_latex(
            "\n".join(re.split(r"(?:^|\s)(?:#|%|//)", line)[0] for line in source.plain.split("\n"))
        ),
    )
    wrapped = bool(re.search(r"[\[{&]", text))
    rows = []
    for line, content in enumerate(text.split("\n"), 1):
        parts = re.split(r"[\]});]", re.sub(r"[\[{(]", " ", content)) if wrapped else [content]
        rows += [(line, part.strip(", ") if wrapped else part) for part in parts if part.strip(" ,;\t")]
    rows = [(line, row) for line, row in rows if not _RULE.fullmatch(row)]
    delimiter = next((mark for mark in "&|\t;," if rows and mark in rows[-1][1].strip(" ,")), None)
    if delimiter is None and rows and rows[-1][1].endswith(","):
        delimiter = ","
    if delimiter is None:
        return [
            (line, list(row.strip()) if re.fullmatch(r"\s*[01]{3,}\s*", row) else row.split())
            for line, row in rows
        ]
    cut = (
        re.sub(r"^\s*\||\|\s*$", "", row) if delimiter in row else delimiter.join(row.split())
        for _, row in rows
    )
    try:
        cells = [[cell.strip() for cell in next(csv.reader([row], delimiter=delimiter), [])] for row in cut]
    except csv.Error:
        raise InputError("This is not a matrix.", line=1) from None
    # With a bar only after the row's name, spaces part the cells.
    cells = [" ".join(row).split() if delimiter == "|" and len(row) == 2 else row for row in cells]
    return [(line, row) for (line, _), row in zip(rows, cells, strict=True)]


def _parse(source: Source) -> _Matrix:
    if len(source.text) > 100_000:
        # Large input is looked into only if some rows from its middle are mostly marks.
        sample = [re.findall(r"[^\s,;|&()\[\]{}]++", row[:100_000]) for row in source.first_rows[4:9]]
        if not all(_are_marks(row[1:-1]) and len(row) > 3 for row in sample) or (
            not sample and not _are_marks(re.findall(r"\w+", source.text[1000:2000])[1:-1])
        ):
            raise InputError("This is not a matrix.", line=1)
        cells_in_all = source.row_count * min(map(len, sample), default=0)
        limits.check_count(cells_in_all, "cells in a matrix", most=limits.MAX_MATRIX_CELLS)
    grid = [(line, row) for line, row in _grid(source) if row]
    counts: list[str] = []
    while (
        len(grid) > 2
        and len(lead := list(filter(None, grid[0][1]))) < min(3, len(grid[-1][1]))
        and all(map(str.isdecimal, lead))
    ):
        counts += filter(None, grid.pop(0)[1])
    grid = [(line, row) for line, row in grid if not _TOTAL.fullmatch(row[0])]
    costs: dict[str, list[tuple[int, str]]] = {}
    for line, row in grid[:2] + grid[-1:]:
        if (
            _COST.fullmatch(row[0])
            and "columns" not in costs
            and not (row[0] in ("w", "W") and _are_marks(row[1:-1]))
        ):
            costs["columns"] = [(line, cell) for cell in row[1:] if cell]
            grid.remove((line, row))
    if len(grid) < 2:
        raise InputError("This is not a matrix.", line=1)
    width = max(len(row) for _, row in grid[1:])
    header, firsts = grid[0][1], [row[0] for _, row in grid[1:]]
    named_rows = (
        len(set(firsts)) == len(firsts)
        and not _are_marks(firsts)
        and (not all(map(NUMBER.fullmatch, firsts)) or not NUMBER.fullmatch(header[0]) or len(header) < width)
    )
    counting = (
        header[-3:] == [str(int(header[-1]) - j) for j in (2, 1, 0)]
        if header[-1].isdecimal() and len(header[-1]) < 9
        else False
    )
    if (_are_marks(header[named_rows:]) and not (header[-1] == "x" and header[0] == "")) or (
        all(map(NUMBER.fullmatch, header[named_rows:])) and not (named_rows and (counting or not header[0]))
    ):
        header = []
    else:
        grid.pop(0)
        header = [""] * (width - len(header)) + header
    width = max(width, len(header))
    table = [row + [""] * (width - len(row)) * ("" in row or bool(header)) for _, row in grid]
    lines = [line for line, _ in grid]
    for at in (0, -1):
        if (
            not header
            and not named_rows
            and not _are_marks(table[at])
            and all(_are_marks(r) for r in table if r is not table[at])
        ):
            costs["columns"] = [(lines[at], cell) for cell in table.pop(at)]
            lines.pop(at)
    seen = Counter(chain.from_iterable(row[named_rows:] for row in table))
    del seen[""]
    marks = sum(count for cell, count in seen.items() if _are_marks([cell]))
    plain = marks > (max(5, 0.6 * seen.total()) if header and named_rows else max(8, 0.8 * seen.total()))
    fault = Claimed if plain and width > 3 else InputError
    for line, row in zip(lines, table, strict=True):
        if len(row) != len(table[0]):
            raise fault(
                f"This row of the matrix has {len(row)} cells, and the first has {len(table[0])}.", line=line
            )
    columns = [
        [cell.lower() if j >= named_rows else cell for cell in column]
        for j, column in enumerate(zip(*table, strict=True))
    ]
    titles = header or [""] * len(columns)
    corner, names = (titles.pop(0).lower(), columns.pop(0)) if named_rows else ("", [])
    for j in reversed(range(len(columns))):
        odd = not header and j in (0, len(columns) - 1) and len(columns) > 3 and not _are_marks(columns[j])
        vertex = titles[j] in names or (titles[j] in ("w", "W") and _are_marks(columns[j]))
        if (_COST.fullmatch(titles[j]) and not vertex) or (
            odd and all(_are_marks(c) for c in columns if c is not columns[j])
        ):
            costs["rows"] = list(zip(lines, columns[j], strict=True))
        elif not (_TOTAL.fullmatch(titles[j]) or (header and not titles[j] and not any(columns[j]))):
            continue
        del columns[j], titles[j]
    limits.check_count(min(len(columns), len(lines)), "vertices")
    cells = [list(row) for row in zip(*columns, strict=True)]
    if len(columns) < 2 or len(lines) < 2 or len(columns) + len(lines) + 2 * bool(header and names) < 5:
        raise InputError("This is not a matrix.", line=1)
    matrix = _Matrix(
        lines, cells, names, titles if header else _names_in_comment(source, len(columns)), corner, costs
    )
    weights = all(cell in _NO or NUMBER.fullmatch(cell) for cell in set(chain.from_iterable(cells)))
    if not _is_binary(matrix) and not (weights and _is_adjacency(matrix)):
        line, cell = next(
            (line, c) for line, row in zip(lines, cells, strict=True) for c in row if not _are_marks([c])
        )
        raise fault(f"A cell of the matrix is 0, 1, x or empty, not {quote(cell)}.", line=line)
    sizes = {str(size) for size in (len(lines), len(columns), sum(map(len, matrix.ones)) // 2)}
    lengths = {"rows": len(lines), "columns": len(columns)}
    if not sizes.issuperset(counts) or any(len(found) != lengths[side] for side, found in costs.items()):
        raise fault("The counts or costs do not match the size of the matrix.", line=next(source.rows())[0])
    return matrix


def _names_in_comment(source: Source, count: int) -> list[str]:
    """The columns' names in “# a, b, c”, as NumPy writes a header."""
    found = re.match(r"\s*+# *+([^\s,;]++(?:[,;\t] *+[^\s,;]++)++) *+\n\s*+\d", source.plain)
    names = re.split(r"[,;\t] *", found[1]) if found else []
    return names if len(set(names)) == len(names) == count else []
