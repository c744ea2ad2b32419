"""The chosen cells, read as their user says. Nothing here guesses."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import islice
from typing import NamedTuple

from vcmcc.formats.builder import EDGE_WEIGHTS_IGNORED, Builder, Parsed, fill_names, with_point
from vcmcc.formats.cells import Grid
from vcmcc.formats.choices import Choices, Struck, span
from vcmcc.formats.marks import Mark
from vcmcc.formats.tokens import NUMBER
from vcmcc.support import limits
from vcmcc.support.errors import InputError, quote
from vcmcc.support.phrases import counted

_YES = frozenset(("1", "x", "×", "✓", "✔", "*", "•", "true", "yes"))
_NO = frozenset(("0", "", "-", "–", ".", "·", "false", "no"))


class _Row(NamedTuple):
    """The chosen cells of a row. `columns` has the place of each that is no name or cost, from 0."""

    line: int
    name: str | None
    cells: list[str]
    columns: Sequence[int]
    cost: str | None

    @property
    def names(self) -> list[str]:
        return [cell for cell in self.cells if cell]


def read(grid: Grid, choices: Choices, struck: Struck, *, is_table: bool, most: int | None = None) -> Parsed:
    """Read the chosen rows, or at `most` so many. Unless the choices say otherwise, a row is an edge."""
    kind = choices.row_is or "edge"
    builder = Builder(merge=kind == "neighbours")
    named = bool(choices.named) or kind in ("neighbours", "pair")
    rows = list(islice(_chosen(grid, choices, struck, named=named), most))
    if not rows:
        raise InputError("The chosen rows and columns hold nothing.")
    if kind == "matrix":
        _matrix(builder, rows, ragged=is_table)
    else:
        _READERS[kind](builder, rows)
    return builder.finish()


def _chosen(grid: Grid, choices: Choices, struck: Struck, *, named: bool) -> Iterator[_Row]:
    rows, columns = span(choices.rows, "rows"), span(choices.columns, "columns")
    last, widest = grid.number(grid.lines[-1]) if grid.lines else 0, 0
    if last and (wanted := rows.stop or rows.start + 1) > last:
        raise InputError(f"There is no row {wanted:,}: the last is row {last:,}.")
    cost_place = choices.cost_place
    for line in grid.among(rows):
        if grid.number(line) in struck.rows:
            continue
        row = grid.row(line)
        widest = max(widest, len(row.cells))
        places = [j for j in range(len(row.cells))[columns] if j + 1 not in struck.columns]
        if not (filled := [j for j in places if row.cells[j]]):
            continue
        cost = None
        if cost_place is not None:
            at = filled[-1] if cost_place < 0 else cost_place
            if not any(row.cells[at : at + 1]):
                raise InputError(f"This row has no cost in column {at + 1}.", line=line, column=at + 1)
            grid.check(row, [at])
            cost, places = row.cells[at], [j for j in places if j != at]
        grid.check(row, places)
        cells = [row.cells[j] for j in places]
        if named and not any(cells[:1]):
            raise InputError("This row has no name.", line=line, column=places[0] + 1 if places else None)
        yield _Row(line, cells[0] if named else None, cells[named:], places[named:], cost)
    if widest and (wanted := columns.stop or columns.start + 1) > widest:
        raise InputError(
            f"There is no column {wanted:,}: the chosen rows have at most {counted(widest, 'cell')}."
        )


def _edges(builder: Builder, rows: list[_Row]) -> None:
    for row in rows:
        if not (names := row.names):
            raise InputError(f"The edge {quote(row.name)} has only a name, and no vertices.", line=row.line)
        builder.edge(names, row.line, row.name)


def _sets(builder: Builder, rows: list[_Row]) -> None:
    named = list(zip(rows, _names(rows, "set", "S"), strict=True))
    builder.sets(((row.line, name, row.names) for row, name in named), {})
    for row, name in named:
        if row.cost is not None:
            builder.cost(name, with_point(row.cost.strip("$€£¥ "), row.line), row.line)


def _neighbours(builder: Builder, rows: list[_Row]) -> None:
    for row in rows:
        builder.vertex(str(row.name), row.line)
        for neighbour in row.names:
            builder.edge([str(row.name), neighbour], row.line)


def _pairs(builder: Builder, rows: list[_Row]) -> None:
    members: dict[str | None, list[str]] = {}
    for row in rows:
        if len(names := row.names) != 1:
            found = counted(len(names) + 1, "cell")
            raise InputError(
                f"Expected two cells, an edge and a vertex, but this row has {found}.", line=row.line
            )
        builder.vertex(names[0], row.line)
        members.setdefault(row.name, []).append(names[0])
        builder.marks.append(Mark(row.line, "edge", row.name, names))
    for name, own in members.items():
        builder.edge(own, name=name)


def _matrix(builder: Builder, rows: list[_Row], *, ragged: bool) -> None:
    """A table's rows may be `ragged`, since they leave off their last empty cells."""
    width = max(len(row.cells) for row in rows)
    limits.check_count(width * len(rows), "cells in a matrix", most=limits.MAX_MATRIX_CELLS)
    for row in () if ragged else rows:
        if len(row.cells) != len(rows[0].cells):
            raise InputError(
                f"This row has {counted(len(row.cells), 'mark')}, and the first has {len(rows[0].cells)}. If"
                " blanks stand for zeros, split the cells by position.",
                line=row.line,
            )
    names = _names(rows, "vertex", "")
    values = {(i, j): value for i, row in enumerate(rows) for j, value in _values(row)}
    for name, row in zip(names, rows, strict=True):
        builder.vertex(name, row.line)
    if width == len(rows) and all(values.get((j, i)) == value for (i, j), value in values.items()):
        builder.note(
            "The matrix is symmetric, so it says which vertices are joined. Its diagonal is ignored."
        )
        for (i, j), value in values.items():
            if i < j:
                builder.edge([names[i], names[j]], rows[i].line)
                if value != 1:
                    builder.note(EDGE_WEIGHTS_IGNORED)
        return
    builder.note("The matrix is not symmetric, so each row is a vertex and each column an edge.")
    edges: list[list[str]] = [[] for _ in range(width)]
    for (i, j), value in values.items():
        if abs(value) != 1:
            raise _no_mark(rows[i], j)
        edges[j].append(names[i])
    for j, members in enumerate(edges):
        if not members:
            column = max((row.columns for row in rows), key=len)[j] + 1
            raise InputError(f"Column {column} has no mark, so its edge would have no vertices.")
        builder.edge(members)


def _values(row: _Row) -> Iterator[tuple[int, float]]:
    """The place and the value of each cell that is not 0."""
    for j, cell in enumerate(map(str.lower, row.cells)):
        if cell in _YES:
            yield j, 1
        elif cell not in _NO:
            if not NUMBER.fullmatch(number := cell.replace(",", ".").replace("−", "-")) or "/" in number:
                raise _no_mark(row, j)
            if value := float(number):
                yield j, value


def _no_mark(row: _Row, place: int) -> InputError:
    said = f"{quote(row.cells[place])} is no mark. A cell of the matrix is 0, 1, x or empty."
    advice = " If it names its row, say that the rows are named." * (place == 0 and row.name is None)
    return InputError(said + advice, line=row.line, column=row.columns[place] + 1)


def _names(rows: list[_Row], kind: str, prefix: str) -> list[str]:
    """Each row's own name, or one made from its place."""
    return list(fill_names(kind, prefix, [(row.name, row.line) for row in rows]))


_READERS: Mapping[str, Callable[[Builder, list[_Row]], None]] = {
    "edge": _edges,
    "set": _sets,
    "neighbours": _neighbours,
    "pair": _pairs,
}
