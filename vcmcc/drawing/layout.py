"""Where the vertices and the edge labels of a drawing go. Coordinates have y upwards.

NumPy is loaded only once there is something to work out.
"""

from dataclasses import replace
from typing import TypeVar

from vcmcc.errors import InputError, quote
from vcmcc.instance import Draft
from vcmcc.limits import MAX_DRAWN_EDGES, MAX_DRAWN_VERTICES

_D = TypeVar("_D", bound=Draft)


def place(draft: _D, *, fresh: bool = False) -> _D:
    """Give every vertex an x and a y. The same draft always gets the same places.

    Vertices that have a place keep it, and the others go to free spots near their neighbours. When
    none has one, or with `fresh`, all are laid out in a landscape shape with neighbours about 2 apart.
    Past the drawing limit they just go on a grid. An `Instance` stays an `Instance`.
    """
    known = [None if fresh else spot for spot in _spots(draft)]
    if None not in known:
        return draft

    from vcmcc.drawing.arrange import arrange, fill_in, grid

    if len(known) > MAX_DRAWN_VERTICES or len(draft.edges) > MAX_DRAWN_EDGES:
        spots = grid(known)
    elif any(spot is not None for spot in known):
        spots = fill_in(known, _members(draft))
    else:
        spots = arrange(len(known), _members(draft))
    vertices = (replace(v, x=spot.real, y=spot.imag) for v, spot in zip(draft.vertices, spots, strict=True))
    return replace(draft, vertices=tuple(vertices))


def hubs(draft: Draft) -> dict[str, tuple[float, float]]:
    """Where each edge's label sits in a placed draft. The edge is drawn as spokes from there to its members.

    The result follows the unit and the origin of the vertices' coordinates, whatever they are.

    >>> import vcmcc
    >>> hubs(vcmcc.load("first_steps"))["e1"]
    (1.0, 2.0)
    """
    spots = []
    for vertex, spot in zip(draft.vertices, _spots(draft), strict=True):
        if spot is None:
            raise InputError(f"Vertex {quote(vertex.id)} has no place in the drawing yet.")
        spots.append(spot)
    if not draft.edges:
        return {}

    from vcmcc.drawing.labels import place_labels

    found = place_labels(spots, _members(draft))
    return {edge.id: (hub.real, hub.imag) for edge, hub in zip(draft.edges, found, strict=True)}


def _spots(draft: Draft) -> list[complex | None]:
    return [None if v.x is None or v.y is None else complex(v.x, v.y) for v in draft.vertices]


def _members(draft: Draft) -> list[tuple[int, ...]]:
    index = {vertex.id: j for j, vertex in enumerate(draft.vertices)}
    return [tuple(sorted(index[v] for v in edge.vertices)) for edge in draft.edges]
