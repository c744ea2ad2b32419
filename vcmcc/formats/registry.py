"""The formats, by name."""

from collections.abc import Callable, Mapping
from types import MappingProxyType
from typing import NamedTuple

from vcmcc.formats import (
    coursera,
    dimacs,
    edgelist,
    gml,
    graphml,
    hif,
    hmetis,
    metis,
    native,
    orlib,
    pace,
    steiner,
    table,
    text,
)
from vcmcc.formats.builder import Parsed
from vcmcc.formats.source import Source
from vcmcc.instance import Draft


class Format(NamedTuple):
    """A format's title, its reader and, if it can hold any instance, its writer."""

    title: str
    read: Callable[[Source], Parsed]
    write: Callable[[Draft], str] | None = None


FORMATS: Mapping[str, Format] = {
    "json": Format("vcmcc JSON", native.read, native.write),
    "text": Format("Typed text", text.read, text.write),
    "csv": Format("CSV or TSV", table.read),
    "hif": Format("HIF", hif.read, hif.write),
    "dimacs": Format("DIMACS", dimacs.read),
    "pace": Format("PACE", pace.read),
    "hmetis": Format("hMETIS hypergraph", hmetis.read),
    "orlib": Format("OR-Library set cover", orlib.read),
    "graphml": Format("GraphML", graphml.read),
    "gml": Format("GML", gml.read),
    "edgelist": Format("Edge list", edgelist.read),
    "metis": Format("METIS graph", metis.read),
    "steiner": Format("Counted pairs or Steiner triples", steiner.read),
    "coursera": Format("Coursera set cover", coursera.read),
}
NAMES: tuple[str, ...] = tuple(FORMATS)
TITLES: Mapping[str, str] = MappingProxyType({name: format.title for name, format in FORMATS.items()})
