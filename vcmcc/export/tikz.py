"""An instance as a TikZ picture in black and white: discs for vertices, hubs with spokes for edges."""

import cmath
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from vcmcc.drawing.layout import hubs, place
from vcmcc.export.latex import escape, labels, number
from vcmcc.instance import Draft

_WIDTH = 14.0
_ROOMY_SPOKE = 3.0
"""In centimetres. A drawing grows no further once its shortest spoke is this long."""
_FULL_SIZE_MARKS = 22
_MOST_TAGS = 3
_MOST_TAGGED_EDGES = 80
_SIDES = {"above": 1j, "below": -1j, "left": -1 + 0j, "right": 1 + 0j}
_CORNERS = {
    f"{a} {b}": (_SIDES[a] + _SIDES[b]) / math.sqrt(2) for a in ("above", "below") for b in ("left", "right")
}


@dataclass(frozen=True, slots=True)
class Labels:
    """The short label of each vertex, edge and constraint, as plain text."""

    vertices: Mapping[str, str]
    edges: Mapping[str, str]
    constraints: Mapping[str, str]

    @classmethod
    def of(cls, draft: Draft) -> "Labels":
        """The labels that `picture` uses."""
        return cls(
            labels((v.id for v in draft.vertices), "v"),
            labels((e.id for e in draft.edges), "e"),
            labels((c.id for c in draft.constraints), "P"),
        )


def picture(draft: Draft, cover: Sequence[str] = ()) -> str:
    """A tikzpicture up to about 16 cm wide. It needs `latex.MACROS`.

    With a cover, its vertices are black, the edges it covers are bold and the others are dashed.
    """
    if not draft.vertices:
        return ""
    draft = place(draft)
    names, covered = Labels.of(draft), draft.covered_by(cover)
    shrink = min(1, math.sqrt(_FULL_SIZE_MARKS / (len(draft.vertices) + len(draft.edges))))
    spots, centres = _on_paper(draft, height=6 if shrink == 1 else 9)
    lines = [
        rf"\begin{{tikzpicture}}[every node/.style={{scale={shrink:.2f}}}, line width={0.6 * shrink:.2f}pt,",
        rf"  vertex/.style={{draw, fill=white, line width={shrink:.2f}pt, minimum size=9mm, inner sep=2pt}},",
        rf"  named/.style={{rounded corners={4 * shrink:.2f}mm, inner xsep=4pt}},",
        r"  bought/.style={fill=black, text=white},",
        r"  hub/.style={draw, fill=white, rounded corners=1pt, inner sep=2.5pt, align=center, font=\small},",
        r"  cost/.style={fill=white, inner sep=1pt, font=\small},",
        rf"  covered/.style={{line width={1.6 * shrink:.2f}pt}}, open/.style={{dashed}}]",
    ]
    for edge in draft.edges:
        style = "[covered]" if edge.id in covered else "[open]" if cover else ""
        spokes = " ".join(f"{_at(centres[edge.id])} -- {_at(spots[v])}" for v in edge.vertices)
        lines.append(rf"\draw{style} {spokes};")
    for edge in draft.edges:
        text = rf"\fit{{13mm}}{{{escape(names.edges[edge.id])}}}"
        tags = [escape(names.constraints[i]) for i in draft.constraints_of[edge.id]]
        if tags and len(draft.edges) <= _MOST_TAGGED_EDGES:
            if len(tags) > _MOST_TAGS:
                tags[_MOST_TAGS - 1 :] = [f"+{len(tags) - _MOST_TAGS + 1}"]
            text += rf"\\[-2pt]\fit{{14mm}}{{\scriptsize\sffamily\bfseries {' '.join(tags)}}}"
        style = "hub, fill=black!12" if edge.id in covered else "hub"
        lines.append(rf"\node[{style}] at {_at(centres[edge.id])} {{{text}}};")
    middle = sum(spots.values()) / len(spots)
    for j, vertex in enumerate(draft.vertices):
        spot, label = spots[vertex.id], names.vertices[vertex.id]
        style = f"vertex, {'circle' if len(label) <= 3 else 'named'}{', bought' * (vertex.id in cover)}"
        side = _free_side([centres[e] - spot for e in draft.edges_at[vertex.id]], spot - middle)
        lines += [
            rf"\node[{style}] (v{j}) at {_at(spot)} {{\fit{{14mm}}{{\bfseries {escape(label)}}}}};",
            rf"\node[cost, {side}=1pt] at (v{j}.{_degrees(side)}) {{cost {number(vertex.cost)}}};",
        ]
    return "\n".join([*lines, r"\end{tikzpicture}"])


def _on_paper(draft: Draft, height: float) -> tuple[dict[str, complex], dict[str, complex]]:
    """The vertices and the hubs in centimetres."""
    spots = {v.id: complex(v.x or 0, v.y or 0) for v in draft.vertices}
    if len(set(spots.values())) < len(spots):
        # On paper nobody can drag apart two vertices that share a place.
        return _on_paper(place(draft, fresh=True), height)
    centres = {edge: complex(*hub) for edge, hub in hubs(draft).items()}
    points = [*spots.values(), *centres.values()]
    corner = complex(min(p.real for p in points), min(p.imag for p in points))
    spokes = [abs(centres[e.id] - spots[v]) for e in draft.edges for v in e.vertices]
    unit = max(
        max((p - corner).real for p in points) / _WIDTH,
        max((p - corner).imag for p in points) / height,
        min(spokes, default=0) / _ROOMY_SPOKE,
        1e-300,
    )
    return (
        {key: (p - corner) / unit for key, p in spots.items()},
        {key: (p - corner) / unit for key, p in centres.items()},
    )


def _free_side(spokes: Sequence[complex], outward: complex) -> str:
    """The side of a vertex for its cost: clear of its spokes, and for choice above or below and outside."""

    def merit(side: str) -> float:
        direction = (_SIDES | _CORNERS)[side]
        clear = min((abs(cmath.phase(spoke / direction)) for spoke in spokes), default=math.pi)
        away = math.cos(cmath.phase(outward / direction))
        return min(clear, 1.1) + 0.2 * (side in ("above", "below")) + 0.1 * (side in _SIDES) + 0.05 * away

    return max(_SIDES | _CORNERS, key=merit)


def _degrees(side: str) -> int:
    return round(math.degrees(cmath.phase((_SIDES | _CORNERS)[side]))) % 360


def _at(point: complex) -> str:
    return f"({point.real:.2f},{point.imag:.2f})"
