"""Where the vertices and the edge labels of a drawing go. Coordinates have y upwards.

NumPy is loaded only once there is something to work out.
"""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from vcmcc.instance import Draft, Edge
from vcmcc.support.errors import InputError, quote
from vcmcc.support.exact_numbers import show
from vcmcc.support.limits import MAX_DRAWN_EDGES, MAX_DRAWN_VERTICES

if TYPE_CHECKING:
    from vcmcc.drawing.clutter import Sketch
    from vcmcc.drawing.geometry import Points

_D = TypeVar("_D", bound=Draft)
_PIXELS_APART = 140
_MOST_LEGIBLE_MARKS, _MOST_CONTACTS = 70, 4


class Labelled(NamedTuple):
    """Each edge's hub, and whether the drawing is worth showing."""

    hubs: dict[str, tuple[float, float]]
    legible: bool


def place(draft: _D, *, fresh: bool = False, shape: str = "automatic") -> _D:
    """Give every vertex an x and a y. The same draft always gets the same places.

    Vertices that have a place keep it, and the others go to free spots near their neighbours. When
    none has one, or with `fresh`, all are laid out in one of `shapes.SHAPES`, which may refuse.
    Past the drawing limit they just go on a grid. An `Instance` stays an `Instance`.
    """
    known = [None if fresh else spot for spot in _spots(draft)]
    if None not in known:
        return draft

    from vcmcc.drawing import extend

    if len(known) > MAX_DRAWN_VERTICES or len(draft.edges) > MAX_DRAWN_EDGES:
        spots = extend.grid(known)
    elif any(spot is not None for spot in known):
        spots = extend.fill_in(known, _members(draft, draft.edges))
    else:
        points = _method(shape)(_sketch(draft, bundles(draft))) * extend.SPACING / _PIXELS_APART
        spots = [extend.rounded(p - complex(points.real.min(), points.imag.min()), 2) for p in points]
    vertices = (replace(v, x=spot.real, y=spot.imag) for v, spot in zip(draft.vertices, spots, strict=True))
    return replace(draft, vertices=tuple(vertices))


def hubs(draft: Draft) -> dict[str, tuple[float, float]]:
    """Where each edge's label sits in a placed draft. The edge is drawn as spokes from there to its members.

    The result follows the unit and the origin of the vertices' coordinates, whatever they are.

    >>> import vcmcc
    >>> hubs(vcmcc.load("first_steps"))["e1"]
    (1.0, 2.0)
    """
    return labelled(draft).hubs


def labelled(draft: Draft, *, bundled: bool = False) -> Labelled:
    """`hubs`, and whether the drawing can then be read in a laptop's window.

    With `bundled`, parallel edges of the same constraints share one hub.
    """
    spots = []
    for vertex, spot in zip(draft.vertices, _spots(draft), strict=True):
        if spot is None:
            raise InputError(f"Vertex {quote(vertex.id)} has no place in the drawing yet.")
        spots.append(spot)
    if not draft.edges:
        return Labelled({}, legible=True)

    import numpy as np

    from vcmcc.drawing.labels import with_labels

    groups = bundles(draft) if bundled else [[edge] for edge in draft.edges]
    sketch = _sketch(draft, groups)
    vertices, unit = sketch.fitted(np.array(spots))
    drawing = with_labels(sketch, vertices)
    found: dict[str, tuple[float, float]] = {}
    for j, (group, members) in enumerate(zip(groups, sketch.edges, strict=True)):
        home = sum(spots[v] for v in members) / len(members)
        shift = complex(drawing[sketch.count + j] - vertices[list(members)].mean())
        hub = (home.real + shift.real * unit.real, home.imag + shift.imag * unit.imag)
        found |= {edge.id: hub for edge in group}
    few = sketch.first_caption <= _MOST_LEGIBLE_MARKS
    return Labelled(found, legible=few and sketch.contacts(drawing) <= _MOST_CONTACTS)


def bundles(draft: Draft) -> list[list[Edge]]:
    """The edges, grouped by their vertices and their constraints. A group is drawn as one edge."""
    groups: dict[object, list[Edge]] = {}
    for edge in draft.edges:
        groups.setdefault((frozenset(edge.vertices), *draft.constraints_of[edge.id]), []).append(edge)
    return list(groups.values())


def _method(shape: str) -> "Callable[[Sketch], Points]":
    """Only the shapes that are asked for by name load NetworkX, which takes longer than a layout."""
    if shape == "automatic":
        from vcmcc.drawing.arrange import arrange

        return arrange
    from vcmcc.drawing.shapes import SHAPES

    if shape not in SHAPES:
        raise InputError(f"There is no layout {quote(shape)}. The layouts are: {', '.join(SHAPES)}.")
    return SHAPES[shape]


def _sketch(draft: Draft, groups: list[list[Edge]]) -> "Sketch":
    from vcmcc.drawing.clutter import Outline, Sketch

    # Names go beside the discs, each with its cost after it, unless all fit inside.
    beside = max(len(v.id) for v in draft.vertices) > 3
    captions = [min(len(f"{v.id} {show(v.cost)}"), 20) * beside for v in draft.vertices]
    labels = [min(len(first.id), 12) + len(f" ×{len(rest) + 1}") * bool(rest) for first, *rest in groups]
    return Sketch(Outline(_members(draft, [group[0] for group in groups]), labels, captions))


def _spots(draft: Draft) -> list[complex | None]:
    return [None if v.x is None or v.y is None else complex(v.x, v.y) for v in draft.vertices]


def _members(draft: Draft, edges: Iterable[Edge]) -> list[tuple[int, ...]]:
    index = {vertex.id: j for j, vertex in enumerate(draft.vertices)}
    return [tuple(sorted(index[v] for v in edge.vertices)) for edge in edges]
