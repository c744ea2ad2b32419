"""Set notation read as a hypergraph: each list of names is an edge, or a list of edges."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from vcmcc.errors import InputError, quote
from vcmcc.formats import evidence
from vcmcc.formats.builder import EDGE_WEIGHTS_IGNORED, Builder, Claimed, Fit, Parsed
from vcmcc.formats.evidence import NUMBER, Row
from vcmcc.formats.notation.expressions import COMMAS, Group, Item, content, names, split, unwrapped
from vcmcc.formats.notation.sheet import Sheet, Wanted, pieces, sorted_sheet
from vcmcc.formats.notation.statements import Statement, normal
from vcmcc.formats.source import Source

_LINKS = ("-", ">")
_TWO_AT_A_TIME = "Join two vertices at a time, like “a-b, b-c”, or write one edge as {a, b, c}."


class OtherMeaning(Claimed):
    """The lists say that they are not edges."""


def read(source: Source) -> Parsed:
    """Read set notation."""
    with sorted_sheet(source) as sheet:
        return _Reader(sheet).read(source)


class _Reader:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.declared = {normal(name): name for name in sheet.vertices | sheet.universe}
        self.known = {normal(name): name for _, name, _ in sheet.costs if name != "*"} | self.declared
        self.weighted = False
        self.joined = self._joined_words()

    def read(self, source: Source) -> Parsed:
        sheet = self.sheet
        as_edges = any((s.label or "e" * (s.role == "edges"))[:1] in ("e", "E") for s in sheet.lists)
        priced = sheet.universe or any(
            normal(name) in sheet.labels - sheet.members for _, name, _ in sheet.costs
        )
        if any(s.role in ("sets", "neighbours") for s in sheet.lists) or (priced and not as_edges):
            raise OtherMeaning("These are sets or neighbours, not edges.", line=1)
        rows = [row for statement in sheet.lists for row in self._of_statement(statement)]
        rows = self._without_costs(self._with_names(rows))
        # Constraints may spell out their edges, and need not be given any others.
        constraints = [self._edges_of(wanted, rows, adding=not sheet.lists) for wanted in sheet.wanted]
        graph = not any(constraints) and all(row.label is None and len(row.names) == 2 for row in rows)
        builder = Builder(merge=graph)
        for name, line in (sheet.vertices | sheet.universe).items():
            builder.vertex(name, line)
        first_edge = min((row.line for row in rows), default=0)
        for line, name, _ in sheet.costs:
            if line < first_edge and not self.declared and name != "*" and not name.isdecimal():
                builder.vertex(name, line)
        for row in rows:
            builder.edge([self._vertex(name, row.line) for name in row.names], row.line, row.label)
        if self.weighted:
            builder.note(EDGE_WEIGHTS_IGNORED)
        doubt = evidence.doubt(rows, self.known.values())
        if repeating := next(
            (row for row in rows if not row.label and 2 < len(row.names) > len(set(row.names))), None
        ):
            doubt = doubt or InputError(evidence.NAMED_TWICE, line=repeating.line)
        # Lists named after vertices may be their neighbours, whatever else is sure.
        sure = sheet.sure and not any(row.label in builder.vertices for row in rows)
        return replace(
            sheet.finish(builder, source, constraints), fit=Fit.CERTAIN if sure else Fit.SHAPE, doubt=doubt
        )

    def _vertex(self, name: str, line: int) -> str:
        if normal(name) not in self.declared and (self.sheet.closed or self.sheet.universe):
            raise InputError(
                f"{quote(name)} is not in the list of vertices. Add it there, or put # before a remark.",
                line=line,
            )
        return self.known.get(normal(name), name)

    def _joined_words(self) -> set[str]:
        """The words that are whole edges, as “a-b” and “ab” may be."""
        lists = self.sheet.lists or [Statement(w.line, "edges", "", w.edges or []) for w in self.sheet.wanted]
        words = Counter(name for s in lists for name in names(s.values))
        parts = {word: pieces(word) for word in words if normal(word) not in self.known}
        parts = {word: found for word, found in parts.items() if 1 < len(found) == len(set(found))}
        parts = {
            word: found
            for word, found in parts.items()
            if len(found) == 2 or "-" not in word or not evidence.is_wordy(word)
        }
        lone = {listed[0] for s in lists if len(listed := names(s.values)) == 1}
        lone = {word for word in lone & parts.keys() if "-" in word and words[word] == 1}
        if declared := {word for word, found in parts.items() if all(normal(p) in self.known for p in found)}:
            self.sheet.sure = True
            return (
                declared
                if self.sheet.closed
                else declared | {word for word in parts if "-" in word and words[word] == 1}
            )
        # With no vertices to go by, every word must come apart, and recur less than its pieces do.
        alike = len({evidence.kind(piece) for found in parts.values() for piece in found}) == 1
        hyphens = alike and all("-" in word for word in words)
        letters = all(map(_could_be_letters, parts))
        alone = all(len(names(s.values)) == 1 for s in lists)
        flat = all(
            s.role == "edges" and not any(isinstance(i, Group) for i in unwrapped(s.values)) for s in lists
        )
        recur = max(Counter(p for found in parts.values() for p in found).values(), default=0) > 1
        once = max(words.values(), default=0) == 1
        if (
            len(parts) < len(words)
            or not (hyphens or letters)
            or not ((recur or hyphens or flat) and (once or alone))
        ):
            return lone
        self.sheet.sure |= alone or flat or hyphens
        return set(parts)

    def _of_statement(self, statement: Statement) -> Iterator[Row]:
        line, role, _, values = statement
        inside = unwrapped(values)
        several = any(isinstance(item, Group) for item in inside) or (
            sum(n in self.joined for n in names(inside)) > 1 and evidence.is_wordy(statement.label)
        )
        if not statement.label:
            yield from (row._replace(bare=row.bare and not role) for row in self._rows(values, line))
        elif not several:
            listed = self._names(inside, line)
            members = pieces(listed[0]) if len(listed) == 1 and listed[0] in self.joined else listed
            yield Row(line, statement.label, members, False)
        elif len(self.sheet.lists) == 1:
            yield from self._rows(values, line)
        else:
            advice = "Name the edges E, and the constraints P1, P2 and so on."
            raise InputError(f"It is unclear what {quote(statement.label)} lists. {advice}", line=line)

    def _rows(self, items: list[Item], line: int) -> Iterator[Row]:
        """Each edge in a list of edges."""
        parts = content(items)
        if any(isinstance(item, Group) for item in parts):
            for group in (item for item in parts if item != "and"):
                if not isinstance(group, Group):
                    raise InputError(
                        f"{quote(group)} is outside the brackets. Put # before a remark.", line=line
                    )
                yield from self._of_group(group)
        elif any(item in _LINKS for item in parts):
            ends = names(parts)
            if [item in _LINKS for item in parts] != [False, True, False] * (len(ends) // 2):
                raise InputError(_TWO_AT_A_TIME, line=line)
            self.sheet.sure |= len(ends) > 2
            yield from (Row(line, None, ends[j : j + 2], False) for j in range(0, len(ends), 2))
        elif parts and self.joined.issuperset(map(str, parts)):
            for word in map(str, parts):
                if word.count("-") > 1:
                    raise InputError(_TWO_AT_A_TIME, line=line)
                yield Row(line, None, pieces(word), False)
        else:
            ways = (split(items, marks) for marks in ((";",), COMMAS))
            rows = next(
                (way for way in ways if len(way) > 1 and all(len(content(r)) > 1 for r in way)), [items]
            )
            yield from (Row(line, None, self._names(row, line), names(row) == content(row)) for row in rows)

    def _of_group(self, group: Group) -> Iterator[Row]:
        """One edge, less any weight or attributes; or the edges in a list."""
        items = [
            item
            for item in group.items
            if not (isinstance(item, Group) and ("=" in item.items or not item.items))
        ]
        items = items[: items.index("=") - 1] if "=" in items and group.caller else items
        self.weighted |= len(items) < len(group.items)
        listed = names(items)
        if (
            any(isinstance(item, Group) for item in items)
            or any(item in _LINKS for item in items)
            or (listed and self.joined.issuperset(listed))
        ):
            weighted = "weighted" in group.caller
            self.weighted |= weighted
            yield from (
                row._replace(names=row.names[: 2 if weighted else None])
                for row in self._rows(items, group.line)
            )
        elif (
            self.sheet.lists and all(len(content(part)) > 1 for part in split(items, COMMAS)) and "," in items
        ):
            yield from self._rows(items, group.line)
        elif listed:
            numeric = [bool(NUMBER.fullmatch(name)) and normal(name) not in self.known for name in listed]
            weight = group.bracket != "{" and numeric == [False, False, True]
            self.weighted |= weight
            yield Row(group.line, None, self._names(items, group.line)[: 2 if weight else None], False)

    def _names(self, items: list[Item], line: int) -> list[str]:
        if "=" in items:
            raise InputError("Expected a list of vertices, like {a, b, c}.", line=line)
        if not (listed := names(items)):
            raise InputError("This edge has no vertices. Write an edge like “e1: a b”.", line=line)
        return listed

    def _with_names(self, rows: list[Row]) -> list[Row]:
        """In “e1 a b”, “e2 b c”, the first column names the edges. So may 1, 2, 3 before letters."""
        rest = {normal(name) for row in rows for name in row.names[1:]}
        firsts = [normal(row.names[0]) for row in rows if row.bare and len(row.names) > 1]
        wide = sum(len(row.names) > 2 for row in rows)
        for prefix in ("e", "E", *[""] * (wide == len(rows) and not any(map(NUMBER.fullmatch, rest)))):
            if (
                wide
                and firsts == [f"{prefix}{j + 1}" for j in range(max(len(rows), 2))]
                and rest.isdisjoint(firsts)
            ):
                self.sheet.sure = True
                return [Row(row.line, row.names[0] if prefix else None, row.names[1:], False) for row in rows]
        return rows

    def _without_costs(self, rows: list[Row]) -> list[Row]:
        """Rows such as “a 3” are costs, if they name each vertex once and no edge holds a number."""
        numeric = ([bool(NUMBER.fullmatch(name)) for name in row.names] for row in rows)
        is_cost = [row.bare and kinds == [False, True] for row, kinds in zip(rows, numeric, strict=True)]
        costs = {row.names[0]: row for row, cost in zip(rows, is_cost, strict=True) if cost}
        edges = [row for row, cost in zip(rows, is_cost, strict=True) if not cost]
        vertices = {name for row in edges for name in row.names}
        if (
            not len(costs) == sum(is_cost) > 1
            or vertices.isdisjoint(costs)
            or any(map(NUMBER.fullmatch, vertices))
        ):
            return rows
        self.sheet.costs += [(row.line, name, row.names[1]) for name, row in costs.items()]
        self.sheet.sure |= costs.keys() >= vertices
        self.known |= {normal(name): name for name in costs}
        return edges

    def _edges_of(self, wanted: Wanted, rows: list[Row], *, adding: bool) -> list[str] | None:
        """The names of a constraint's edges, which it gives by name or by their vertices."""
        if wanted.edges is None:
            return None
        inside = content(unwrapped(wanted.edges))
        if not any(isinstance(item, Group) or item in _LINKS or item in self.joined for item in inside):
            # “(c, d)” alone is one edge, unless edges have these names.
            listed = names(inside)
            if len(listed) < 2 or not any(
                row.label is None and set(row.names) == set(listed) for row in rows[:1000]
            ):
                return listed
        found = []
        places = {frozenset(map(normal, row.names)): j for j, row in reversed(list(enumerate(rows)))}
        for row in self._rows(inside, wanted.line):
            j = places.setdefault(frozenset(map(normal, row.names)), len(rows))
            if j == len(rows) and not adding:
                raise InputError(f"{quote(' '.join(row.names))} is not one of the edges.", line=wanted.line)
            rows += [row] * (j == len(rows))
            found.append(rows[j].label or f"e{j + 1}")
        return found


def _could_be_letters(word: str) -> bool:
    """Whether it reads like “ab”, “ACD” or “v1v2”, and not like a number or a word."""
    found = pieces(word)
    in_order = len(found) == 2 or not word.isalpha() or found == sorted(found)
    return in_order and "-" not in word and not word.isdecimal() and not (word.istitle() and word.isalpha())
