"""GEXF, Gephi's own format, in any version: https://gexf.net"""

from vcmcc.formats import graphml
from vcmcc.formats.attributed import Node
from vcmcc.formats.builder import Parsed
from vcmcc.formats.source import Source
from vcmcc.support.errors import InputError, quote
from vcmcc.support.exact_numbers import parse_number


def read(source: Source) -> Parsed:
    """Read a GEXF file. Nodes within nodes count like any other."""
    reader = _Reader()
    graphml.parse(source, reader)
    for node in reader.graph.nodes.values():
        for key, value in reader.defaults.items():
            node.attributes.setdefault(key, value)
    reader.graph.tidy()
    return reader.graph.finish(use_labels=True)


def _differ(one: str, other: str) -> bool:
    try:
        return parse_number(one) != parse_number(other)
    except InputError:
        return one != other


class _Reader(graphml.GraphReader):
    def start(self, tag: str, attributes: dict[str, str]) -> None:
        tag, line, needed = tag.rpartition("}")[2], self.line, self.needed
        super().start(tag, attributes)
        self.text.clear()
        if tag == "graph":
            self.graph.name = attributes.get("name", "")
            self.graph.directed = attributes.get("defaultedgetype") == "directed"
        elif tag == "attribute" and self._is_of_nodes():
            self.keys[needed("id")] = needed("title", "id").lower()
        elif tag == "node":
            self.nodes.append(Node(needed("id"), line, {"label": attributes.get("label", "")}))
            self.graph.add_node(self.nodes[-1])
        elif tag == "edge":
            self.graph.add_edge([needed("source"), needed("target")], line)
            self.graph.weighted |= "weight" in attributes
        elif tag == "position" and self._is_in_a_node():
            self.nodes[-1].attributes.update({axis: attributes[axis] for axis in "xy" if axis in attributes})
        elif tag == "attvalue" and self._is_in_a_node():
            key, value = needed("for", "id"), needed("value")
            title, own = self.keys.get(key, key.lower()), self.nodes[-1].attributes
            if title in ("cost", "weight") and _differ(own.get(title, value), value):
                raise InputError(
                    f"The {title} of node {quote(self.nodes[-1].id)} changes over time.", line=line
                )
            own.setdefault(title, value)

    def end(self, _: str) -> None:
        tag = self.open.pop()[0]
        if tag == "node":
            self.nodes.pop()
        elif tag == "default" and self._is_of_nodes() and (value := "".join(self.text).strip()):
            title = self.keys.get(self.open[-1][1].get("id", ""))
            if title in ("cost", "weight"):
                self.defaults[title] = value

    def _is_of_nodes(self) -> bool:
        return any(tag == "attributes" and own.get("class", "node") == "node" for tag, own in self.open)

    def _is_in_a_node(self) -> bool:
        return next((tag for tag, _ in reversed(self.open) if tag in ("node", "edge")), "") == "node"
