"""One large graph, written out in each notation that can hold it."""

import json
from collections.abc import Callable, Iterable

from vcmcc.seeded_random import SeededRandom

Pairs = list[tuple[str, str]]
CODE = "NetworkX calls"
"""The notation with a lower limit than the others."""


def graph(edges: int) -> Pairs:
    """Distinct pairs, over a fifth as many vertices or at least 20."""
    rng, found = SeededRandom(edges), dict[tuple[int, ...], None]()
    while len(found) < edges:
        found[tuple(sorted(rng.subset(max(edges // 5, 20), 2)))] = None
    return [(f"v{u + 1}", f"v{v + 1}") for u, v in found]


def _around(pairs: Pairs) -> dict[str, dict[int, str]]:
    """Each vertex's edges by number, with their other ends."""
    found: dict[str, dict[int, str]] = {}
    for j, (u, v) in enumerate(pairs, 1):
        found.setdefault(u, {})[j] = v
        found.setdefault(v, {})[j] = u
    return found


def _edges(pairs: Pairs, form: str, between: str = "\n") -> str:
    return between.join(form.format(j=j, u=u, v=v) for j, (u, v) in enumerate(pairs, 1))


def _vertices(pairs: Pairs, form: str, between: str = "\n") -> str:
    def listed(items: Iterable[object]) -> str:
        return ", ".join(map(str, items))

    return between.join(
        form.format(v=v, edges=listed(own), others=listed(own.values())) for v, own in _around(pairs).items()
    )


def _constraints(pairs: Pairs, form: str) -> str:
    return "\n".join(form.format(i=i, a=2 * i - 1, b=2 * i) for i in range(1, len(pairs) // 2 + 1))


def _node_link(pairs: Pairs) -> str:
    links = [{"source": u, "target": v} for u, v in pairs]
    return json.dumps({"nodes": [{"id": v} for v in _around(pairs)], "links": links})


NOTATIONS: dict[str, Callable[[Pairs], str]] = {
    "edge list": lambda p: _edges(p, "{u} {v}"),
    "edge list with a title": lambda p: "My road network\n" + _edges(p, "{u} {v}"),
    "edge list with weights": lambda p: _edges(p, "{u} {v} 2.5"),
    "edge list with a k": lambda p: _edges(p, "{u} {v}") + "\nk = 3",
    "edge list, then costs": lambda p: _edges(p, "{u} {v}") + "\n" + _vertices(p, "{v} = 3"),
    "edge list, then rows of costs": lambda p: _edges(p, "{u} {v}") + "\n\n" + _vertices(p, "{v} 3"),
    "counts, then edges": lambda p: f"{len(_around(p))} {len(p)}\n" + _edges(p, "{u} {v}"),
    "counts, then tuples": lambda p: f"{len(_around(p))} {len(p)}\n" + _edges(p, "({u}, {v})"),
    "typed text": lambda p: _edges(p, "e{j}: {u} {v}"),
    "typed text with constraints": lambda p: "\n".join(
        [_vertices(p, "costs: {v}=3"), _edges(p, "e{j}: {u} {v}"), _constraints(p, "P{i}: 1 of e{a} e{b}")]
    ),
    "named rows": lambda p: _edges(p, "e{j} {u} {v}"),
    "numbered list": lambda p: _edges(p, "{j}. {u} {v}"),
    "bullets": lambda p: _edges(p, "- {u}, {v}"),
    "hyphens": lambda p: _edges(p, "{u}-{v}"),
    "hyphens on a line": lambda p: _edges(p, "{u}-{v}", ", "),
    "tuples": lambda p: _edges(p, "({u}, {v})"),
    "V and E": lambda p: f"V = {{{_vertices(p, '{v}', ', ')}}}\nE = {{{_edges(p, '{{{u}, {v}}}', ', ')}}}",
    "the paper's": lambda p: "\n".join(
        [
            _edges(p, "e{j} = {{{u}, {v}}}"),
            _vertices(p, "w({v}) = 3"),
            _constraints(p, "P{i} = {{e{a}, e{b}}}, k{i} = 1"),
        ]
    ),
    "LaTeX": lambda p: _edges(p, r"$e_{{{j}}} = \{{{u}, {v}\}}$"),
    "sections": lambda p: f"Vertices\n{_vertices(p, '{v}')}\n\nEdges\n{_edges(p, '{u} {v}')}",
    "neighbours": lambda p: _vertices(p, "{v}: {others}"),
    "neighbours by arrow": lambda p: _vertices(p, "{v} -> {others}"),
    "rows of neighbours": lambda p: _vertices(p, "{v}, {others}"),
    "set cover": lambda p: f"U = {{1, ..., {len(p)}}}\n" + _vertices(p, "{v} = {{{edges}}} cost 3"),
    "table of pairs": lambda p: "source,target\n" + _edges(p, "{u},{v}"),
    "table with any header": lambda p: "Départ;Arrivée\n" + _edges(p, "{u};{v}"),
    "table of edges": lambda p: "edge,vertices\n" + _edges(p, "e{j},{u} {v}"),
    "two tables": lambda p: f"from,to\n{_edges(p, '{u},{v}')}\n\nvertex,cost\n{_vertices(p, '{v},3')}",
    "Markdown": lambda p: "| from | to |\n|---|---|\n" + _edges(p, "| {u} | {v} |"),
    "JSON list": json.dumps,
    "Python list": lambda p: f"edges = {p!r}",
    "Python dictionary": lambda p: repr({v: [*own.values()] for v, own in _around(p).items()}),
    CODE: lambda p: "G = nx.Graph()\n" + _edges(p, "G.add_edge('{u}', '{v}')"),
    "node-link JSON": _node_link,
}
"""Each gives the same edges. Some add costs or constraints."""
