"""The native JSON format, version 1."""

import json
from collections.abc import Mapping
from fractions import Fraction
from typing import Any

from vcmcc.instance import Constraint, Draft, Edge, Vertex

VERSION = 1


def from_document(document: Any) -> Draft:
    """The draft in a parsed native file."""
    return Draft(
        tuple(Vertex(v["id"], v.get("cost", 1), v.get("x"), v.get("y")) for v in document["vertices"]),
        tuple(Edge(e["id"], e["vertices"]) for e in document["edges"]),
        tuple(Constraint(c["id"], c["edges"], c["k"]) for c in document.get("constraints", ())),
        document.get("name", ""),
        document.get("description", ""),
    )


def to_document(draft: Draft) -> dict[str, Any]:
    """A draft as the JSON value of a native file."""
    titles = {"name": draft.name, "description": draft.description}
    return {
        "format": "vcmcc",
        "version": VERSION,
        **{key: text for key, text in titles.items() if text},
        "vertices": [
            {"id": v.id, "cost": _cost(v.cost), **({} if v.x is None else {"x": v.x, "y": v.y})}
            for v in draft.vertices
        ],
        "edges": [{"id": e.id, "vertices": list(e.vertices)} for e in draft.edges],
        "constraints": [{"id": c.id, "edges": list(c.edges), "k": c.k} for c in draft.constraints],
    }


def write(draft: Draft) -> str:
    """A native file, with one vertex, edge or constraint to a line."""
    return _dump(to_document(draft))


def _cost(cost: Fraction) -> int | str:
    # JavaScript would round an integer past 2⁵³, so those travel as text too.
    return cost.numerator if cost.denominator == 1 and cost < 2**53 else str(cost)


def _dump(document: Mapping[str, Any]) -> str:
    def value(item: Any) -> str:
        if isinstance(item, list) and item:
            return "[\n    " + ",\n    ".join(json.dumps(row, ensure_ascii=False) for row in item) + "\n  ]"
        return json.dumps(item, ensure_ascii=False)

    return "{\n" + ",\n".join(f'  "{key}": {value(item)}' for key, item in document.items()) + "\n}\n"
