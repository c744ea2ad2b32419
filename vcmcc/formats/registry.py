"""The formats, by name."""

from collections.abc import Callable, Mapping
from importlib import import_module
from types import MappingProxyType
from typing import NamedTuple

from vcmcc.formats import (
    coursera,
    dimacs,
    edgelist,
    gml,
    graph_tools,
    graphml,
    hif,
    hmetis,
    metis,
    native,
    orlib,
    pace,
    steiner,
    typed,
)
from vcmcc.formats.builder import Parsed
from vcmcc.formats.source import Source
from vcmcc.instance import Draft


class Format(NamedTuple):
    """A format's title, its reader, its writer if it can hold any instance, and extensions that imply it."""

    title: str
    read: Callable[[Source], Parsed]
    write: Callable[[Draft], str] | None = None
    extensions: tuple[str, ...] = ()


def _written(module: str, reader: str) -> Callable[[Source], Parsed]:
    """A reader of `written`, loaded on first use: compiling its patterns would slow every start."""
    return lambda source: getattr(import_module(f"vcmcc.formats.written.{module}"), reader)(source)


FORMATS: Mapping[str, Format] = {
    "json": Format("vcmcc JSON", native.read, native.write),
    "text": Format("Typed text", typed.read, typed.write),
    "csv": Format("CSV or TSV", _written("readers", "read_tables")),
    "hif": Format("HIF", hif.read, hif.write),
    "dimacs": Format("DIMACS", dimacs.read),
    "pace": Format("PACE", pace.read),
    "hmetis": Format("hMETIS hypergraph", hmetis.read, extensions=(".hgr", ".hmetis")),
    "orlib": Format("OR-Library set cover", orlib.read),
    "graphml": Format("GraphML", graphml.read),
    "gml": Format("GML", gml.read),
    "edgelist": Format("Edge list", edgelist.read, extensions=(".edgelist", ".edges", ".el")),
    "metis": Format("METIS graph", metis.read, extensions=(".graph", ".metis")),
    "steiner": Format("Counts, then edges", steiner.read),
    "coursera": Format("Coursera set cover", coursera.read),
    "notation": Format("Set notation", _written("readers", "read_edges")),
    "setcover": Format("Set cover", _written("readers", "read_sets")),
    "neighbours": Format(
        "Lists of neighbours", _written("readers", "read_neighbours"), extensions=(".adjlist", ".adj")
    ),
    "adjacency": Format("Adjacency matrix", _written("matrix", "read_adjacency")),
    "incidence": Format("Matrix with a row for each vertex", _written("matrix", "read_vertex_rows")),
    "edge-rows": Format("Matrix with a row for each edge", _written("matrix", "read_edge_rows")),
    "node-link": Format("Node-link JSON", graph_tools.read_node_link),
    "gexf": Format("GEXF", graph_tools.read_gexf),
    "pajek": Format("Pajek", graph_tools.read_pajek),
    "dot": Format("Graphviz DOT", graph_tools.read_dot),
    "mtx": Format("Matrix Market", graph_tools.read_matrix_market),
}
COUNTED = ("hmetis", "orlib", "metis", "steiner", "coursera")
COUNTED_EDGES = ("hmetis", "metis", "steiner")
ROWS_OF_NAMES = ("edgelist", "text")
NOTATIONS = ("notation", "setcover", "neighbours")
MATRICES = ("adjacency", "incidence", "edge-rows")
TITLED = "titled"
"""Not a reader: the first line is a title, and the format of the rest is detected."""
BLOCKS = "blocks"
"""Nor is this: some lines list the vertices or their costs, and the format of the rest is detected."""
TITLES: Mapping[str, str] = MappingProxyType(
    {name: format.title for name, format in FORMATS.items()}
    | {TITLED: "A title or header, then the rest", BLOCKS: "Edges beside a list of costs or vertices"}
)
NAMES: tuple[str, ...] = tuple(TITLES)
