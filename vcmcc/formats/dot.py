"""Graphviz's DOT language, by its grammar: https://graphviz.org/doc/info/lang.html"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise, product
from typing import NamedTuple

from vcmcc.formats.attributed import Graph, Node
from vcmcc.formats.builder import Parsed
from vcmcc.formats.source import Source
from vcmcc.support import limits
from vcmcc.support.errors import InputError, quote

QUOTED = r'"(?:[^"\\]++|\\[\s\S])*+"'
_TOKEN = re.compile(
    rf"""(?:\s++|(?:\#|//).*+|/\*(?s:.*?)\*/)*+
    (?:(?P<mark>-[->]|[{{}}\[\];,=:+])|(?P<quoted>{QUOTED})|(?P<html><)
      |(?P<word>(?:-(?=[\d.]))?(?:[\w.]|[^\x00-\x7f])++(?:(?<=\d[eE])[+-]\d++)?)|(?P<other>.|\Z))""",
    re.VERBOSE,
)
_ANGLE = re.compile("[<>]")
_KEYWORDS = frozenset(("strict", "graph", "digraph", "subgraph", "node", "edge"))
_INHERITED = ("cost", "weight")


class _Token(NamedTuple):
    """Its `kind` is "name", "end", or the mark or keyword itself."""

    kind: str
    text: str
    line: int


@dataclass
class _Scope:
    """A graph or a subgraph, with the attributes that it gives to new nodes."""

    nodes: dict[str, None] = field(default_factory=dict)
    defaults: dict[str, str] = field(default_factory=dict)
    named: dict[str, "_Scope"] = field(default_factory=dict)


def read(source: Source) -> Parsed:
    """Read a Graphviz file, subgraphs included."""
    limits.check_count(max(map(source.text.count, ("--", "->"))), "edges")
    graph = _Parser(source.seen).file()
    for node in graph.nodes.values():
        # An empty value is how Graphviz writes that there is none.
        for key in [key for key, value in node.attributes.items() if not value]:
            del node.attributes[key]
        # Graphviz gives every node the label \N, which must not hide a name.
        if node.attributes.get("label") == r"\N" and "name" in node.attributes:
            del node.attributes["label"]
        if label := node.attributes.get("label"):
            node.attributes["label"] = _unescaped(label, node.id)
    return graph.finish(use_labels=all(re.fullmatch(r"n?\d+", node) for node in graph.nodes))


def _unescaped(label: str, node: str) -> str:
    r"""In a label, \n, \l and \r end a line, and \N stands for the node's own name."""
    meanings = {"n": " ", "l": " ", "r": " ", "N": node, "\\": "\\"}
    return re.sub(r"\\([nlrN\\])", lambda escape: meanings[escape[1]], label)


def _tokens(text: str) -> Iterator[_Token]:
    line, counted, position = 1, 0, 0
    while match := _TOKEN.match(text, position):
        kind, position = str(match.lastgroup), match.end()
        word, start = match[kind], match.start(kind)
        line, counted = line + text.count("\n", counted, start), start
        if kind == "html":
            position = _end_of_html(text, start, line)
            yield _Token("name", text[start:position], line)
        elif kind == "quoted":
            yield _Token("name", word[1:-1].replace("\\\n", "").replace('\\"', '"'), line)
        elif kind == "word":
            yield _Token(word.lower() if word.lower() in _KEYWORDS else "name", word, line)
        else:
            yield _Token(word or "end", word, line)


def _end_of_html(text: str, start: int, line: int) -> int:
    depth = 0
    for angle in _ANGLE.finditer(text, start):
        if not (depth := depth + (1 if angle[0] == "<" else -1)):
            return angle.end()
    raise InputError("This is not valid DOT: a “<” is never closed.", line=line)


class _Parser:
    """One method for each rule of the grammar."""

    def __init__(self, text: str) -> None:
        self.tokens = _tokens(text)
        self.next = next(self.tokens)
        self.graph = Graph()
        self.scopes: list[_Scope] = []
        self.assigned = 0

    def file(self) -> Graph:
        self._take("strict")
        self.graph.directed = self._expect("“graph”", "graph", "digraph").kind == "digraph"
        # A name such as G only stands in for one.
        if self.next.kind == "name" and " " in (name := self._name()):
            self.graph.name = " ".join(name.split())
        self._statements(_Scope())
        self._take(";")
        if self.next.kind in ("strict", "graph", "digraph"):
            raise InputError(
                "The file holds a second graph. Save each in a file of its own.", line=self.next.line
            )
        self._expect("the end of the file", "end")
        return self.graph

    def _take(self, *kinds: str) -> _Token | None:
        if (token := self.next).kind not in kinds:
            return None
        self.next = next(self.tokens)
        return token

    def _expect(self, what: str, *kinds: str) -> _Token:
        if token := self._take(*kinds):
            return token
        found = quote(self.next.text) if self.next.text else "the end of the file"
        raise InputError(f"This is not valid DOT: expected {what}, not {found}.", line=self.next.line)

    def _name(self) -> str:
        parts = [self._expect("a name", "name").text]
        while self._take("+"):
            parts.append(self._expect("a name", "name").text)
        return "".join(parts)

    def _statements(self, scope: _Scope) -> None:
        self.scopes.append(scope)
        limits.check_count(len(self.scopes), "levels of nesting", self.next.line)
        self._expect("“{”", "{")
        while not self._take("}"):
            if not self._take(";"):
                self._statement()
        self.scopes.pop()

    def _statement(self) -> None:
        line = self.next.line
        if keyword := self._take("graph", "node", "edge"):
            if self.next.kind in ("--", "->"):
                said = f"{quote(keyword.text)} is a keyword of DOT. Put quotes around it."
                raise InputError(said, line=line)
            given = self._attributes()
            self.graph.weighted |= keyword.kind == "edge" and "weight" in given
            if keyword.kind == "node":
                self.scopes[-1].defaults.update({key: given[key] for key in _INHERITED if key in given})
            return
        first = self._name() if self.next.kind == "name" else None
        if first is not None and self._take("="):
            self._name()
            return
        ends = [self._end(first)]
        while self._take("--", "->"):
            ends.append(self._end(self._name() if self.next.kind == "name" else None))
        given = self._attributes()
        for tails, heads in pairwise(ends):
            self.graph.weighted |= "weight" in given
            for pair in product(tails, heads) if tails and heads else ():
                self.graph.add_edge(list(pair), line)
        if len(ends) == 1 and first is not None:
            self.assigned += len(ends[0]) * len(given)
            limits.check_bulk(self.assigned, limits.MAX_MEMBERSHIPS, "attributes", line)
            if position := given.pop("pos", ""):
                given.update(zip("xy", position.rstrip("!").split(","), strict=False))
            for name in ends[0]:
                self.graph.nodes[name].attributes.update(given)

    def _end(self, name: str | None) -> dict[str, None]:
        """The nodes of a list that opens with this name, or else of a subgraph."""
        if name is None:
            return self._subgraph()
        nodes = {self._node(name): None}
        while self._take(","):
            nodes[self._node(self._name())] = None
        return nodes

    def _node(self, name: str) -> str:
        if name not in self.graph.nodes:
            inherited = {key: value for scope in self.scopes for key, value in scope.defaults.items()}
            self.graph.add_node(Node(name, self.next.line, inherited))
        for scope in self.scopes:
            scope.nodes[name] = None
        # A port only says where an edge touches the node.
        while self._take(":"):
            self._name()
        return name

    def _subgraph(self) -> dict[str, None]:
        scope = _Scope()
        if self.next.kind != "{":
            self._expect("a name or “}”", "subgraph")
            if self.next.kind == "name":
                scope = self.scopes[-1].named.setdefault(self._name(), scope)
        self._statements(scope)
        return scope.nodes

    def _attributes(self) -> dict[str, str]:
        given = {}
        while self._take("["):
            while not self._take("]"):
                key = self._name().lower()
                given[key] = self._name() if self._take("=") else ""
                self._take(",", ";")
        return given
