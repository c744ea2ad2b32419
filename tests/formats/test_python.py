"""People's own programs: the data is read, the rest is left alone, and nothing is run."""

import pytest

from tests.formats.examples import COSTS, TWO, meant, refusal
from tests.formats.notations import Meaning
from vcmcc import formats

NX = "import networkx as nx\nG = nx.Graph()\n"
PATH = "import itertools\nedges = [('a', 'b'), ('b', 'c'), ('c', 'd')]\n"


@pytest.mark.parametrize(
    ("content", "edges", "costs", "k"),
    [
        (NX + "edges = [(1, 2), (2, 3)]\nfor u, v in edges:\n    G.add_edge(u, v)", "12 23", {}, 2),
        (NX + "edges = [(1, 2), (2, 3)]\nG.add_edges_from(edges)", "12 23", {}, 2),
        (
            NX + "G.add_edge(1, 2)\nG.add_nodes_from([(1, {'weight': 4})])\nG.add_nodes_from([2], weight=3)",
            "12",
            {"1": 4, "2": 3},
            1,
        ),
        (
            NX + "G.add_edge('a', 'b')\nw = {'a': 3, 'b': 2}\nnx.set_node_attributes(G, w, 'weight')",
            "ab",
            COSTS,
            1,
        ),
        ("edges = [('a', 'b')]\nedges.extend([('b', 'c')])\nedges.append(('c', 'd'))", "ab bc cd", {}, 3),
        (
            "from collections import defaultdict\nadj = defaultdict(list)\nadj[1] = [2, 3]\nadj[2] = [1]",
            "12 13",
            {},
            2,
        ),
        ("from igraph import Graph\ng = Graph(edges=[(0, 1), (1, 2)])", "01 12", {}, 2),
        ("edges = [('a', 'b')]\ncosts = dict(zip(['a', 'b'], [3, 2]))", "ab", COSTS, 1),
        (
            "import pandas as pd\ndf = pd.DataFrame([(1, 2), (2, 3)], columns=['source', 'target'])",
            "12 23",
            {},
            2,
        ),
        ("edges: list[tuple] = [('a', 'b')]", "ab", {}, 1),
        ("{'graph': {'edges': [['a', 'b']], 'costs': {'a': 3, 'b': 2}}}", "ab", COSTS, 1),
        ("{'E': [['a', 'b']], 'w': {'a': 3, 'b': 2}}", "ab", COSTS, 1),
        ("{'source': {0: 'a', 1: 'b'}, 'target': {0: 'b', 1: 'c'}}", "ab bc", {}, 2),
        ("edges = [('a', 'b')]\ntable = {'vertex': ['a', 'b'], 'cost': [3, 2]}", "ab", COSTS, 1),
        ("{'a': {'b': 4, 'c': 1}, 'b': {'a': 4}, 'c': {'a': 1}}", "ab ac", {}, 2),
        ("{'a': {'b': {}}, 'b': {'a': {}, 'c': {}}, 'c': {'b': {}}}", "ab bc", {}, 2),
        ("{'a': [('b', 4), ('c', 1)], 'b': [('a', 4)], 'c': [('a', 1)]}", "ab ac", {}, 2),
        (
            "{'vertices': {'a': {'cost': 3, 'x': 1, 'y': 2}, 'b': {'cost': 2}}, 'edges': [['a', 'b']]}",
            "ab",
            COSTS,
            1,
        ),
        ("sets = {'A': ({1, 2}, 3), 'B': ({2, 3}, 2)}", "A AB B", {"A": 3, "B": 2}, 3),
        (
            "edges = [('a', 'b'), ('b', 'c'), ('c', 'd')]\n"
            "P1 = {'edges': [0, 1], 'k': 1}\n"
            "P2 = {'edges': [2], 'k': 1}",
            "ab bc cd",
            {},
            TWO,
        ),
        (
            "red_edges = [('a', 'b'), ('b', 'c')]\nblue_edges = [('c', 'd')]\nk_red = 1\nk_blue = 1",
            "ab bc cd",
            {},
            TWO,
        ),
        ("edge_set = {('a', 'b')}\nvertex_set = {'a', 'b'}\nvertex_costs = {'a': 3, 'b': 2}", "ab", COSTS, 1),
        ("n = 4\nedges = [(0, 1), (1, 2)]\nweights = [3, 1, 1, 2]", "01 12", {"0": 3, "3": 2}, 2),
        (
            "edges = [(1, 2), (2, 3), (3, 4)]\nconstraints = [('north', [(1, 2), (2, 3)], 1)]",
            "12 23 34",
            {},
            [(1, "12 23")],
        ),
        ("edges = {('a','b'): 4, ('b','c'): 1}", "ab bc", {}, 2),
        (
            "edges = {('a','b'): 'red', ('b','c'): 'red', ('c','d'): 'blue'}\nk = {'red': 1, 'blue': 1}",
            "ab bc cd",
            {},
            TWO,
        ),
        (
            "edges = [('a','b','red'), ('b','c','red'), ('c','d','blue')]\nneed = {'red': 1, 'blue': 1}",
            "ab bc cd",
            {},
            TWO,
        ),
        ("edges = [('a','b', {'weight': 3}), ('b','c', {'weight': 1})]", "ab bc", {}, 2),
        ("edges = ['ab', 'bc']\ncosts = {'a': 3, 'b': 2}", "ab bc", COSTS, 2),
        ("graph = {\n    0: [1, 2],\n    1: [0, 3],\n    2: [0],\n    3: [1],\n}", "01 02 13", {}, 3),
        ("hypergraph = {1: [4, 5, 6], 2: [6, 7]}", "456 67", {}, 2),
        ("E = [('s', 't'), ('t', 'u')]\nk = 1\nbest = brute_force(E, k)", "st tu", {}, 1),
        ("In [7]: nx.to_pandas_adjacency(G)\n   a  b  c\na  0  1  1\nb  1  0  0\nc  1  0  0", "ab ac", {}, 2),
        ("s = {'A': {'nv', 'ut'}, 'B': {'ut', 'wa'}}\nall_states = {'nv', 'ut', 'wa'}", "A AB B", {}, 3),
        ("edges = ['a-b', 'b-c']", "ab bc", {}, 2),
        ("vertices = 'abc'\nedges = [('a','b'),('b','c')]\nweights = [3,2,1]", "ab bc", COSTS, 2),
        ("vertices = [('a', 3), ('b', 2)]\nedges = [('a','b')]", "ab", COSTS, 1),
        ("src = [0, 1]\ndst = [1, 2]", "01 12", {}, 2),
        ("adj = [[1, 2], [0], [0, 3], [2]]", "01 02 23", {}, 3),
        ("graph = [[1, 2], [0, 2], [0, 1]]", "01 02 12", {}, 3),
        ("g = {1: {2, 3}, 2: {1}, 3: {1}, 4: set()}", "12 13", {}, 2),
        (
            "from fractions import Fraction as F\nedges = [('a','b')]\nw = {'a': F(7, 2), 'b': F('3/2')}",
            "ab",
            {"a": "7/2", "b": "3/2"},
            1,
        ),
        ("const edges = [[1, 2], [2, 3]];\nconst weights = [3, 2, 1];", "12 23", {"1": 3, "2": 2}, 2),
        ("vector<pair<int,int>> edges = {{0,1},{1,2}};", "01 12", {}, 2),
        ("g = Graph(4)\ng.addEdge(0, 1)\ng.addEdge(1, 2)", "01 12", {}, 2),
        ("INF = 999\ngraph = [[0, 4, INF], [4, 0, 2], [INF, 2, 0]]", "12 23", {}, 2),
        ("0 4 inf\n4 0 2\ninf 2 0", "12 23", {}, 2),
        ("edges = [(1,2),(2,3)]\npos = {1: (0,0), 2: (1,0), 3: (2,1)}", "12 23", {}, 2),
        (
            "import networkx as nx\n"
            "edges = [('a','b'),('b','c')]\n"
            "pos = {'a': (0,0), 'b': (1,0), 'c': (2,1)}",
            "ab bc",
            {},
            2,
        ),
        (NX + "G.add_edge('a','b')\nG.add_node('a', w=3)\nG.add_node('b', w=2)", "ab", COSTS, 1),
        (NX + "G.add_edge('a','b')\nG.nodes['a']['w'] = 3\nG.nodes['b']['w'] = 2", "ab", COSTS, 1),
        (NX + "G.add_edge(1, 2, 5)\nG.add_edge(2, 3, 7)", "12 23", {}, 2),
        ("g = Graph(4)\ng.addEdge(0, 1, 10)\ng.addEdge(1, 2, 6)", "01 12", {}, 2),
        ("edges = [(0, 1, 10), (1, 2, 6), (2, 3, 15)]", "01 12 23", {}, 3),
    ],
    ids=lambda value: str(value)[-20:],
)
def test_the_data_is_read(content, edges, costs, k):
    assert Meaning.of(formats.read(content).draft) == meant(edges, costs, k)


@pytest.mark.parametrize(
    ("content", "line", "said"),
    [
        (NX + "for i in range(3):\n    G.add_edge(i, i + 1)", 3, "would have to be run"),
        (NX + "G.add_edge(1, 2)\nG.remove_node(1)", 4, "would have to be run"),
        (NX + "G.add_edge(1, 2)\nfor v in G:\n    G.nodes[v]['weight'] = 2", 4, "would have to be run"),
        (NX + "G.add_edge(1, 2)\nG.add_node(1, value=3)", 4, "“value”"),
        (PATH + "for v in 'xy':\n    edges.append(('a', v))", 3, "would have to be run"),
        (PATH + "w = {'a': 2}\nfor v in 'ab':\n    w[v] = 3", 4, "would have to be run"),
        (PATH + "k = 0\nfor e in edges:\n    k += 1", 4, "would have to be run"),
        (PATH + "edges[0] = ('a', 'c')", 3, "would have to be run"),
        (PATH + "edges.remove(('a', 'b'))", 3, "would have to be run"),
        (PATH + "w = costs_of(edges)", 3, "would have to be run"),
        (PATH + "weights = range(2, 9, 2)", 3, "would have to be run"),
        (PATH + "test = [('x', 'y'), ('y', 'z')]", 3, "“test”"),
        ("edges = [(1, 2), (2, 3), (3, 4)]\nmatching = [(1, 2), (3, 4)]", 2, "“matching”"),
        ("edges = load('a.txt')", 1, "would have to be run"),
        ("import x\nedges = [(1, 2)\n", 2, "not valid Python"),
        ("add_edge(1, 2)\nadd_edge(2, 3)", 1, "“add_edge”"),
        ("u = [1, 1, 2]\nv = [2, 3, 3]", 1, "twice"),
        ("edges = [(4, 'a', 'b'), (1, 'b', 'c')]", 1, "what “4” is"),
        ("{'edges': [[1, 2]], 'vertices': [{'id': 1, 'fee': 3}]}", 1, "“fee”"),
    ],
    ids=lambda value: str(value)[-20:],
)
def test_what_is_computed_or_unclear_is_refused_by_its_line(content, line, said):
    error = refusal(content)
    assert (error.line, said in str(error)) == (line, True)


def test_python_is_parsed_and_never_run(tmp_path):
    refusal(f"edges = [(1, 2), open({str(tmp_path / 'ran')!r}, 'w').write('x') + 1]")
    assert not (tmp_path / "ran").exists()
