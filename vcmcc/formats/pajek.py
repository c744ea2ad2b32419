"""Pajek's networks and projects: “*Vertices n”, then sections of pairs, of lists or of a matrix."""

import re

from vcmcc.formats import numbered
from vcmcc.formats.attributed import Graph, Node
from vcmcc.formats.builder import Parsed
from vcmcc.formats.source import Source
from vcmcc.formats.tokens import NUMBER
from vcmcc.support import limits
from vcmcc.support.errors import InputError, quote

_WORD = re.compile(r""""([^"]*+)"|'([^']*+)'(?!\S)|(\S++)""")
_BESIDE = ("*partition", "*vector", "*permutation", "*cluster", "*hierarchy")
"""A project's other objects. Each has a line “*Vertices” of its own."""
_OF_EDGES = ("*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix")


def read(source: Source) -> Parsed:
    """Read a Pajek network."""
    reader = _Reader()
    limits.check_count(source.row_count - limits.MAX_VERTICES, "edges")
    for line, row in enumerate(source.seen.split("\n"), 1):
        if (row := row.strip()) and row[0] not in "%#":
            (reader.heading if row[0] == "*" else reader.row)(row, line)
    reader.end_section()
    reader.graph.tidy()
    return reader.graph.finish(use_labels=True, y_down=True)


class _Reader:
    """Takes the lines in turn."""

    def __init__(self) -> None:
        self.graph = Graph()
        self.section = ""
        self.first_mode = 0
        """In a two-mode network, how many vertices are of the first kind."""
        self.start = self.cell = 0
        """The line of the section's heading, and how many cells of a matrix have come since."""

    def heading(self, row: str, line: int) -> None:
        self.end_section()
        word, *rest = row.split()
        if (section := word.lower()) in _BESIDE:
            self.graph.notices.append(f"The section {quote(word)} was ignored.")
        elif self.section in _BESIDE and section not in ("*network", *_OF_EDGES):
            return
        elif section in ("*network", "*vertices") and self.graph.nodes:
            raise InputError("The file holds a second network. Save each in a file of its own.", line=line)
        elif section == "*network":
            self.graph.name = " ".join(rest)
        elif section == "*vertices":
            limits.check_count(count := numbered.whole("".join(rest[:1]), line), "vertices", line)
            self.first_mode = numbered.whole(rest[1], line) if "".join(rest[1:2]).isdecimal() else 0
            for number in map(str, range(1, count + 1)):
                self.graph.add_node(Node(number, line, {"label": number}))
        self.section, self.start, self.cell = section, line, 0

    def end_section(self) -> None:
        if self.section == "*matrix":
            self._cells([], self.start, last=True)

    def row(self, row: str, line: int) -> None:
        if self.section in _BESIDE:
            return
        first, *rest = words = row.split()
        if self.section == "*vertices" and first in self.graph.nodes:
            self._vertex(first, row[len(first) :])
            return
        if self.section == "*matrix" and all(map(NUMBER.fullmatch, words)):
            self._cells(words, line)
            return
        # “2:” before a line says which relation it belongs to.
        if first.endswith(":") and rest:
            first, *rest = rest
        ends = [end.removeprefix("-") for end in rest] if self.section.endswith("list") else rest[:1] or [""]
        if not (self.section.startswith(("*edge", "*arc")) and self.graph.nodes.keys() >= {first, *ends}):
            raise InputError(f"Expected a vertex's number, or two for an edge, not {quote(row)}.", line=line)
        for end in ends:
            self.graph.add_edge([first, end], line)

    def _vertex(self, number: str, rest: str) -> None:
        """A label, up to three coordinates, perhaps a shape, then pairs of a name and a value."""
        label, *words = ["".join(parts) for parts in _WORD.findall(rest)] or [number]
        own = self.graph.nodes[number].attributes
        count = next((j for j, word in enumerate([*words[:3], ""]) if not NUMBER.fullmatch(word)))
        own.update(zip("xy", words[:count], strict=False))
        pairs = [word for word in words[count:] if word[:1] != "["]
        pairs = pairs[len(pairs) % 2 :]
        own.update(zip(map(str.lower, pairs[::2]), pairs[1::2], strict=True), label=label)

    def _cells(self, words: list[str], line: int, *, last: bool = False) -> None:
        count = len(self.graph.nodes)
        height, width = self.first_mode or count, count - self.first_mode
        if self.cell + len(words) > height * width or (last and self.cell < height * width):
            raise InputError(f"The matrix must have {height} rows of {width} numbers.", line=line)
        for place, word in enumerate(words, self.cell):
            if word.lower().partition("e")[0].strip("+-0."):
                self.graph.add_edge([str(place // width + 1), str(self.first_mode + place % width + 1)], line)
        self.cell += len(words)
