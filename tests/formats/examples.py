"""One small weighted path, a – b – c, in every format, and helpers for comparing drafts."""

from dataclasses import replace

import pytest
from hypothesis import strategies as st

from tests.formats.notations import Meaning
from vcmcc import Constraint, Edge, InputError, Vertex, formats
from vcmcc.instance import Draft

FILES = {
    "json": """{"format": "vcmcc", "version": 1,
 "vertices": [{"id": "1", "cost": 2.5}, {"id": "2", "cost": 4}, {"id": "3"}],
 "edges": [{"id": "e1", "vertices": ["1", "2"]}, {"id": "e2", "vertices": ["2", "3"]}]}
""",
    "text": "costs: 1=2.5, 2=4, 3=1\ne1: 1 2\ne2: 2 3\nP1: 2 of all\n",
    "csv": "source,target,constraints\n1,2,P1\n2,3,P1\n",
    "hif": """{"nodes": [{"node": 1, "weight": 2.5}, {"node": 2, "attrs": {"weight": 4}}],
 "incidences": [{"edge": 1, "node": 1}, {"edge": 1, "node": 2},
 {"edge": 2, "node": 2}, {"edge": 2, "node": 3}]}
""",
    "dimacs": "c a path\np edge 3 2\nn 1 2.5\nn 2 4\ne 1 2\ne 2 3\n",
    "pace": "c a path\np td 3 2\n1 2\n2 3\n",
    "hmetis": "% a path\n2 3 11\n9 1 2\n8 2 3\n2.5\n4\n1\n",
    "orlib": "2 3\n2.5 4 1\n2 1 2 2\n2\n3\n",
    "graphml": """<?xml version="1.0"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="d0" for="node" attr.name="weight"><default>1</default></key>
<graph><node id="1"><data key="d0">2.5</data></node><node id="2"><data key="d0">4</data></node>
<edge source="1" target="2"/><edge source="2" target="3"/><node id="3"/></graph></graphml>
""",
    "gml": """graph [
node [ id 1 weight 2.5 ]
node [ id 2 weight 4 ]
node [ id 3 ]
edge [ source 1 target 2 ]
edge [ source 2 target 3 ]
]
""",
    "edgelist": "1 2\n2 3\n",
    "metis": "3 2 10\n2.5 2\n4 1 3\n1 2\n",
    "steiner": "3 2\n1 2\n2 3\n",
    "coursera": "2 3\n2.5 0\n4 0 1\n1 1\n",
}
PATHS = {
    "notation": "V = {1, 2, 3}\nE = {{1, 2}, {2, 3}}\nw(1) = 2.5, w(2) = 4\n",
    "setcover": "U = {x, y}\nS1 = {x} cost 2.5\nS2 = {x, y} cost 4\nS3 = {y}\n",
    "neighbours": "a: b\nb: a, c\nc: b\ncosts: a=2.5, b=4\n",
    "adjacency": "3\n2.5 4 1\n0 1 0\n1 0 1\n0 1 0\n",
    "incidence": ",e1,e2,cost\na,x,,2.5\nb,x,x,4\nc,,x,1\n",
    "edge-rows": ",a,b,c\ne1,1,1,0\ne2,0,1,1\ncost,2.5,4,1\n",
    "node-link": '{"nodes": [{"id": 1, "cost": 2.5}, {"id": 2, "cost": 4}, {"id": 3}],\n'
    ' "links": [{"source": 1, "target": 2}, {"source": 2, "target": 3}]}',
    "gexf": '<gexf xmlns="http://gexf.net/1.3"><graph><nodes>'
    '<node id="1"/><node id="2"/><node id="3"/></nodes>'
    '<edges><edge id="1" source="1" target="2"/><edge id="2" source="2" target="3"/></edges></graph></gexf>',
    "pajek": '*Vertices 3\n1 "a" 0.1 0.2 0.5\n*Arcs\n*Edges\n1 2\n2 3\n',
    "dot": "graph {\n1 [cost=2.5]; 2 [cost=4]\nsubgraph { 1 -- 2 -- 3 }\n}\n",
    "mtx": "%%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n2 1\n3 2\n",
} | FILES
"""The same path in the remaining formats too."""
LINE_FORMATS = [name for name in FILES if name not in ("json", "hif", "graphml", "gml")]


def edges_of(content, **options):
    return [" ".join(edge.vertices) for edge in formats.read(content, **options).draft.edges]


def costs_of(content, **options):
    return {vertex: str(cost) for vertex, cost in formats.read(content, **options).draft.costs.items()}


def demands_of(draft):
    return [(c.id, c.k, " ".join(c.edges)) for c in draft.constraints]


def notices_of(content, **options):
    return " ".join(formats.read(content, **options).notices)


def refusal(content, **options):
    with pytest.raises(InputError) as caught:
        formats.read(content, **options)
    return caught.value


def parts(draft, *, positions=True):
    vertices = draft.vertices if positions else tuple(replace(v, x=None, y=None) for v in draft.vertices)
    return vertices, draft.edges, draft.constraints, draft.name, draft.description


_AWKWARD = [
    *("all", "ALL", "of", "least", "name", "Title", "costs", "vertices", "edges", "source", "target", "note"),
    *(
        "a",
        "b",
        "e1",
        "e2",
        "P1",
        "k",
        "V",
        "p",
        "1",
        "2",
        "2.5",
        "-",
        "a-b",
        "a b",
        " a",
        "a ",
        "a,b",
        "a;b",
    ),
    *("#", "a#b", "a #b", "%", "//", '"', "'", "a'", "'a'", "“a”", "\\", "\\u0041", "{", "a:b", "=", "```"),
    *("<b>$x$</b>", "é", "e\u0301", "a\xa0b", "\ufeff", "a\u200bb", "頂点", "😀", "graph [", "p edge 1 2"),
]
_TEXT = st.text(st.characters(exclude_categories=("Cc", "Cs", "Cn", "Zl", "Zp")), max_size=6)
_NAMES = st.sampled_from(_AWKWARD) | _TEXT.filter(str.strip)
_COSTS = st.fractions(0, 10**20, max_denominator=10**20) | st.integers(0, 9)
_PLACES = st.just(()) | st.tuples(st.floats(-1e12, 1e12), st.floats(-1e12, 1e12))


@st.composite
def drafts(draw, *, complete=False):
    """Drafts with awkward names. A complete one has an edge and a constraint, and can be met."""

    def some(options, least):
        return draw(st.lists(options, min_size=least, max_size=4, unique=True))

    vertices = some(_NAMES, int(complete))
    edges = some(_NAMES, int(complete)) if vertices else []
    constraints = []
    for name in some(_NAMES, int(complete)):
        listed = some(st.sampled_from(edges), 0) if edges else []
        constraints.append(Constraint(name, listed, draw(st.integers(0, len(listed) + (not complete)))))
    return Draft(
        [Vertex(name, draw(_COSTS), *draw(_PLACES)) for name in vertices],
        [Edge(name, some(st.sampled_from(vertices), 1)) for name in edges],
        constraints,
        draw(_NAMES | _TEXT),
        draw(_NAMES | _TEXT),
    )


COSTS, TWO = {"a": 3, "b": 2}, [(1, "ab bc"), (1, "cd")]


def meant(edges, costs, k):
    """meant("ab bc", {"a": 3}, 1). In place of one k for all edges may stand pairs of a k and its edges."""
    edges = edges.split() if isinstance(edges, str) else edges
    return Meaning.make(
        edges, costs, [(k, edges)] if isinstance(k, int) else [(j, own.split()) for j, own in k]
    )
