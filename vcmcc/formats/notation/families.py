"""Set notation read as set cover, or as each vertex's neighbours."""

import re
from dataclasses import replace

from vcmcc.errors import InputError
from vcmcc.formats import evidence
from vcmcc.formats.builder import Builder, Fit, Parsed
from vcmcc.formats.evidence import Row
from vcmcc.formats.notation.expressions import Group, content, names, unwrapped
from vcmcc.formats.notation.sheet import sorted_sheet
from vcmcc.formats.notation.statements import normal
from vcmcc.formats.source import Source


def read_sets(source: Source) -> Parsed:
    """Read named sets with their costs, and the universe if it is given."""
    with sorted_sheet(source) as sheet:
        sets: list[tuple[int, str, list[str]]] = []
        for statement in sheet.lists:
            line, label, parts = statement.line, statement.label, content(statement.values)
            if label and len(parts) == 2 and isinstance(parts[0], Group) and len(names(parts[1:])) == 1:
                sheet.costs.append((line, label, names([parts.pop()])[0]))
            inside = content(unwrapped(parts))
            if label and not any(isinstance(item, Group) for item in (*inside, *parts[1:])):
                sets.append((line, label, names(inside)))
                continue
            for group in inside if any(isinstance(item, Group) for item in inside) else parts:
                if not isinstance(group, Group) or (label and len(sheet.lists) > 1):
                    raise InputError("Expected a set, like “S1 = {1, 2, 3}”.", line=line)
                sets.append((group.line, f"S{len(sets) + 1}", names(group.items)))
        builder = Builder()
        builder.sets(sets, sheet.universe)
        sheet.closed = True
        parsed = sheet.finish(builder, source, sheet.named_edges())
    labels = [normal(s.label) for s in sheet.lists]
    priced = {normal(name) for _, name, _ in sheet.costs} - {normal(edge.id) for edge in parsed.draft.edges}
    if (
        sheet.vertices
        or any(s.role == "edges" for s in sheet.lists)
        or any(re.match(r"e\d", s) for s in labels)
    ):
        return replace(parsed, doubt=InputError("These are edges, not sets."))
    if sheet.universe or not priced.isdisjoint(labels) or any(s.role == "sets" for s in sheet.lists):
        return replace(parsed, fit=Fit.CERTAIN)
    named_so = all(re.fullmatch(r"S\d+", label) for label in labels)
    return replace(parsed, doubt=None if named_so else InputError("There is no universe."))


def read_neighbours(source: Source) -> Parsed:
    """Read “a: b, c” or “a -> b c”; or “a b c”, as NetworkX writes an adjacency list."""
    with sorted_sheet(source) as sheet:
        rows: dict[str, list[str]] = {}
        builder = Builder(merge=True)
        for name, line in sheet.vertices.items():
            builder.vertex(name, line)
        for statement in sheet.lists:
            listed, inside = names(statement.values), unwrapped(statement.values)
            vertex = statement.label or "".join(listed[:1])
            if vertex in rows or statement.key == "" or any(isinstance(item, Group) for item in inside):
                raise InputError(
                    "Expected a new vertex and its neighbours, like “a: b, c”.", line=statement.line
                )
            rows[vertex] = listed[not statement.label :]
            builder.vertex(vertex, statement.line)
        arcs = {(u, v): s.line for s, (u, row) in zip(sheet.lists, rows.items(), strict=True) for v in row}
        place = {vertex: j for j, vertex in enumerate(rows)}
        for (u, v), line in arcs.items():
            if (v, u) not in arcs or place[u] <= place[v]:
                builder.edge([u, v], line)
        parsed = sheet.finish(builder, source, sheet.named_edges())
    said = all(
        s.role == "neighbours" or (s.values[1:2] == [">"] and s.values.count(">") == 1) for s in sheet.lists
    )
    mutual = len(arcs) > 2 and all((v, u) in arcs and u != v for u, v in arcs)
    if all(s.label for s in sheet.lists):
        # An edge's name is seldom also a vertex.
        likely = 2 * len(rows.keys() & {v for _, v in arcs}) >= len(rows) > 1 and all(u != v for u, v in arcs)
        sure = likely and (mutual or not all(rows.values()))
    else:
        likely = (
            bool(arcs)
            and all(place.get(v, -1) > place[u] for u, v in arcs)
            and all(s.key is None for s in sheet.lists)
        )
        likely &= not any(isinstance(item, Group) for s in sheet.lists for item in s.values)
        sure = (likely and len(rows) > 3) or (mutual and any(len(row) != 1 for row in rows.values()))
    bare = (
        Row(s.line, None, names(s.values), True) for s in sheet.lists if s.key is None and ">" not in s.values
    )
    if doubt := evidence.doubt(
        list(bare), (name for s in sheet.lists if s.label for name in names(s.values))
    ):
        return replace(parsed, doubt=doubt)
    if said or sure:
        return replace(parsed, fit=Fit.CERTAIN)
    return replace(parsed, doubt=None if likely else InputError("These are not lists of neighbours."))
