"""The native JSON format, version 1."""

from fractions import Fraction
from typing import Any, NotRequired, TypedDict

from vcmcc.formats import jsonio
from vcmcc.formats.builder import Parsed
from vcmcc.formats.source import Source
from vcmcc.instance import Constraint, Draft, Edge, Vertex
from vcmcc.support import limits
from vcmcc.support.errors import InputError, quote
from vcmcc.support.exact_numbers import as_typed, parse_number

VERSION = 1


class DocVertex(TypedDict):
    id: str
    cost: int | str
    x: NotRequired[float]
    y: NotRequired[float]


class DocEdge(TypedDict):
    id: str
    vertices: list[str]


class DocConstraint(TypedDict):
    id: str
    edges: list[str]
    k: int


class Doc(TypedDict):
    """A native instance file, possibly a half-built draft."""

    format: str
    version: int
    name: NotRequired[str]
    description: NotRequired[str]
    vertices: list[DocVertex]
    edges: list[DocEdge]
    constraints: list[DocConstraint]


def read(source: Source) -> Parsed:
    """Read a native file."""
    return Parsed(from_document(source.remember(jsonio.of_source)))


def from_document(document: Any) -> Draft:
    """The draft in a parsed native file. Any other JSON value raises InputError.

    >>> from_document({"vertices": [{"id": "a", "cost": "7/2"}], "edges": []}).costs["a"]
    Fraction(7, 2)
    """
    # A newer version may have keys unknown here, so the version is looked at first.
    if isinstance(document, dict):
        _check_header({str(key).strip().lower(): value for key, value in document.items()})
    optional = ("constraints", "name", "description", "format", "version")
    fields = jsonio.record(document, "The instance", ("vertices", "edges"), optional)
    lists = {
        key: jsonio.items(fields.get(key, []), quote(key)) for key in ("vertices", "edges", "constraints")
    }
    for key, records in lists.items():
        limits.check_count(len(records), key)
    for key in ("name", "description"):
        if not isinstance(fields.setdefault(key, ""), str):
            raise InputError(f"The {key} must be text, not {jsonio.describe(fields[key])}.")
    return Draft(
        tuple(_vertex(item, f"Vertex number {i}") for i, item in enumerate(lists["vertices"], 1)),
        tuple(_edge(item, f"Edge number {i}") for i, item in enumerate(lists["edges"], 1)),
        read_constraints(lists["constraints"]),
        fields["name"],
        fields["description"],
    )


def to_document(draft: Draft) -> Doc:
    """A draft as the JSON value of a native file."""
    document: Doc = {
        "format": "vcmcc",
        "version": VERSION,
        "name": draft.name,
        "description": draft.description,
        "vertices": list(map(_write_vertex, draft.vertices)),
        "edges": [{"id": e.id, "vertices": list(e.vertices)} for e in draft.edges],
        "constraints": write_constraints(draft),
    }
    if not draft.name:
        del document["name"]
    if not draft.description:
        del document["description"]
    return document


def _write_vertex(vertex: Vertex) -> DocVertex:
    record: DocVertex = {"id": vertex.id, "cost": _cost(vertex.cost)}
    if vertex.x is not None and vertex.y is not None:
        record["x"], record["y"] = vertex.x, vertex.y
    return record


def write(draft: Draft) -> str:
    """A native file, with one vertex, edge or constraint to a line."""
    return jsonio.dump(to_document(draft))


def read_constraints(records: object) -> tuple[Constraint, ...]:
    """The constraints in a list of records, which HIF files hold too."""
    listed = jsonio.items(records, "“constraints”")
    limits.check_count(len(listed), "constraints")
    return tuple(_constraint(item, f"Constraint number {i}") for i, item in enumerate(listed, 1))


def write_constraints(draft: Draft) -> list[DocConstraint]:
    """A draft's constraints as a list of records."""
    return [{"id": c.id, "edges": list(c.edges), "k": c.k} for c in draft.constraints]


def check_version(value: object) -> None:
    """Refuse a version that this release cannot read."""
    version = _whole(VERSION if value is None else value, "The version")
    if version > VERSION:
        raise InputError(
            f"This file is in version {version} of the format, from a newer vcmcc. "
            f"This one reads version {VERSION}; upgrade to open it."
        )
    if version < 1:
        raise InputError(f"There is no version {version} of the format.")


def _check_header(fields: dict[str, Any]) -> None:
    kind = fields.get("format", "vcmcc")
    if kind == "vcmcc-lecture":
        raise InputError(
            "This is a lecture, not an instance. Give it to “vcmcc course”, or open it in the app."
        )
    if not isinstance(kind, str) or kind.strip().lower() != "vcmcc":
        raise InputError(f"The format must be “vcmcc”, not {jsonio.describe(kind)}.")
    check_version(fields.get("version"))


def _vertex(item: object, where: str) -> Vertex:
    fields = jsonio.record(item, where, ("id",), ("cost", "x", "y"))
    name = jsonio.identifier(fields.pop("id"), where)
    numbers = {
        key: jsonio.scalar(value, f"The {key} of vertex {quote(name)}") for key, value in fields.items()
    }
    return Vertex(name, **numbers)


def _edge(item: object, where: str) -> Edge:
    fields = jsonio.record(item, where, ("id", "vertices"), ())
    return Edge(jsonio.identifier(fields["id"], where), _names(fields, "vertices", where))


def _constraint(item: object, where: str) -> Constraint:
    fields = jsonio.record(item, where, ("id", "edges", "k"), ())
    name = jsonio.identifier(fields["id"], where)
    k = _whole(fields["k"], f"The k of constraint {quote(name)}")
    return Constraint(name, _names(fields, "edges", where), k)


def _names(fields: dict[str, Any], key: str, where: str) -> tuple[str, ...]:
    return tuple(jsonio.identifier(name, where) for name in jsonio.items(fields[key], f"{where}: “{key}”"))


def _whole(value: object, what: str) -> int:
    value = jsonio.scalar(value, what)
    try:
        number = parse_number(value)
    except InputError as error:
        raise InputError(f"{what}: {error}.") from None
    if number.denominator != 1:
        raise InputError(f"{what} must be a whole number, not {quote(value)}.")
    return number.numerator


def _cost(cost: Fraction) -> int | str:
    # JavaScript would round an integer past 2⁵³, so those travel as text too.
    return cost.numerator if cost.denominator == 1 and cost < 2**53 else as_typed(cost)
