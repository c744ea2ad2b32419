"""GraphML, with or without its namespace, hyperedges included."""

import re
from itertools import islice

from vcmcc.formats.attributed import Graph, Node
from vcmcc.formats.builder import Parsed
from vcmcc.formats.source import Source, as_seen
from vcmcc.support import limits
from vcmcc.support.errors import InputError, quote

_DECLARATIONS = re.compile(r"<!(?:ENTITY|ATTLIST)")
_GENERATED_ID = re.compile(r"n\d+(?:::n\d+)*")


def read(source: Source) -> Parsed:
    """Read a GraphML file."""
    reader = _Reader()
    parse(source, reader)
    return reader.finish()


def parse(source: Source, reader: "Checker") -> None:
    """Give a reader the events of an XML file, if it is well formed and within the limits."""
    from xml.parsers.expat import ErrorString

    from defusedxml import DefusedXmlException
    from defusedxml.ElementTree import ParseError

    text = as_seen(source.text)
    for tag, things in (("node", "vertices"), ("edge", "edges")):
        limits.check_count(
            sum(1 for _ in islice(re.finditer(rf"<{tag}\s", text), limits.MAX_EDGES + 1)), things
        )
    if _DECLARATIONS.search(text):
        raise InputError(limits.NO_ENTITIES)
    # XML allows nothing before its declaration, not even a blank line.
    body = text.lstrip()
    reader.skipped = text.count("\n", 0, len(text) - len(body))
    try:
        reader.parser.feed(body.encode(errors="replace"))
        reader.parser.close()
    except ParseError as error:
        cause = ErrorString(error.code)
        raise InputError(
            f"This is not valid XML: {cause}.", line=error.position[0] + reader.skipped
        ) from None
    except DefusedXmlException:
        raise InputError(limits.NO_ENTITIES) from None


class Checker:
    """Receives the XML parser's events, and only watches the depth."""

    def __init__(self) -> None:
        from defusedxml.ElementTree import DefusedXMLParser

        self.skipped = 0
        self.open: list[tuple[str, dict[str, str]]] = []
        self.parser = DefusedXMLParser(target=self, encoding="utf-8")

    @property
    def line(self) -> int:
        return int(self.parser.parser.CurrentLineNumber + self.skipped)

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self.open.append((tag, attributes))
        limits.check_count(len(self.open), "levels of nesting", self.line)

    def end(self, _: str) -> None:
        self.open.pop()


class GraphReader(Checker):
    """Also keeps a graph, its open nodes, the latest text, and the attributes' titles and defaults."""

    def __init__(self) -> None:
        super().__init__()
        self.graph = Graph()
        self.nodes: list[Node] = []
        self.text: list[str] = []
        self.keys: dict[str, str] = {}
        self.defaults: dict[str, str] = {}

    def data(self, text: str) -> None:
        self.text.append(text)

    def needed(self, *keys: str) -> str:
        """The first of these attributes that the newest element has."""
        tag, attributes = self.open[-1]
        for key in keys:
            if key in attributes:
                return attributes[key]
        raise InputError(f"This <{tag}> has no {keys[0]}.", line=self.line)


class _Reader(GraphReader):
    from_yed = False
    graphs = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition("}")[2].lower()
        line, needed = self.line, self.needed
        attributes = {key.lower(): value.strip() for key, value in attributes.items()}
        parent = self.open[-1][0] if self.open else None
        if parent == "nodelabel":
            self._keep_label()
        super().start(tag, attributes)
        self.text.clear()
        if parent is None and tag != "graphml":
            raise InputError(f"This XML file is not GraphML: it opens with {quote(tag)}.", line=line)
        if tag == "key":
            self.keys[needed("id")] = attributes.get("attr.name", needed("id")).lower()
        elif tag == "graph":
            self.graphs += parent == "graphml"
            if self.graphs > 1:
                raise InputError("The file holds a second graph. Save each in a file of its own.", line=line)
            self.graph.directed |= attributes.get("edgedefault", "").lower() == "directed"
        elif tag == "node":
            # Values stay under their key's id until the end, since a <key> may come late.
            self.nodes.append(Node(needed("id"), line, {}))
            self.graph.add_node(self.nodes[-1])
        elif tag == "geometry" and self.nodes:
            self.nodes[-1].attributes.update({axis: attributes[axis] for axis in "xy" if axis in attributes})
            self.from_yed = True
        elif tag == "edge":
            self.graph.add_edge([needed("source"), needed("target")], line)
        elif tag == "hyperedge":
            self.graph.add_edge([], line)
            self.graph.hyperedges = True
        elif tag == "endpoint" and parent == "hyperedge":
            self.graph.edges[-1][0].append(needed("node"))

    def end(self, _: str) -> None:
        tag, attributes = self.open.pop()
        if tag == "node":
            self.nodes.pop()
        if tag == "nodelabel":
            self._keep_label()
        if tag not in ("data", "default") or not (value := "".join(self.text).strip()):
            return
        parent, parent_attributes = self.open[-1]
        key = attributes.get("key", "")
        if tag == "default":
            if parent == "key" and parent_attributes.get("for", "all").lower() in ("node", "all"):
                self.defaults[parent_attributes["id"]] = value
        elif parent == "node":
            self.nodes[-1].attributes[key] = value
        elif parent == "graph" and self.keys.get(key) == "name":
            self.graph.name = value
        elif parent in ("edge", "hyperedge"):
            self.graph.weighted |= self.keys.get(key, key) in ("weight", "cost")

    def _keep_label(self) -> None:
        """yEd's label is the text before the first element inside it."""
        if self.nodes and (label := "".join(self.text).strip()):
            self.nodes[-1].attributes.setdefault("label", label)
        self.text.clear()

    def finish(self) -> Parsed:
        defaults = {self.keys[key]: value for key, value in self.defaults.items()}
        defaults = {key: defaults[key] for key in ("cost", "weight") if key in defaults}
        for node in self.graph.nodes.values():
            named = {self.keys.get(key, key.lower()): value for key, value in node.attributes.items()}
            node.attributes.clear()
            node.attributes.update(defaults | named)
        # Ids are the names, except where a program has numbered them: n0, n1, …, or 0, 1, … beside labels.
        nodes = self.graph.nodes.values()
        generated = all(
            _GENERATED_ID.fullmatch(n.id) or (n.id.isdigit() and "label" in n.attributes) for n in nodes
        )
        return self.graph.finish(use_labels=generated, y_down=self.from_yed)
