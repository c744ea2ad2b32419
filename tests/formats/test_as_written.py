"""Examples as people write them: the instance that was meant, or a question that offers it."""

import csv
import io
import random
import zipfile
from collections import Counter
from fractions import Fraction
from pathlib import Path

import openpyxl
import pytest

from tests.formats import notations
from tests.formats.examples import costs_of, edges_of, notices_of, refusal
from tests.formats.notations import Meaning
from tests.support import brute_force
from vcmcc import InputError, formats

FOLDER = Path(__file__).parent / "as_written"
EXPECTED = list(csv.DictReader((FOLDER / "expected.csv").read_text().splitlines()))


def outcome(content, is_meant, filename=""):
    try:
        return "right" if is_meant(formats.read(content, filename=filename).instance) else "misread"
    except formats.AmbiguousFormat as question:
        offered = (formats.read(content, format=name).instance for name in question.formats)
        return "ask" if any(map(is_meant, offered)) else "not offered"
    except InputError:
        return "refuse"


@pytest.mark.parametrize("named", [True, False], ids=["file", "pasted"])
@pytest.mark.parametrize("row", EXPECTED, ids=lambda row: row["file"])
def test_each_kind(row, named):
    def is_meant(instance):
        sizes = [str(len(part)) for part in (instance.vertices, instance.edges, instance.constraints)]
        expected = [row["vertices"], row["edges"], row["constraints"]]
        return sizes == expected and brute_force(instance) == Fraction(row["optimum"])

    allowed = {"": ["right"], "ask": ["right", "ask"], "refuse": ["right", "ask", "refuse"]}[row["may"]]
    assert outcome((FOLDER / row["file"]).read_bytes(), is_meant, row["file"] * named) in allowed


@pytest.mark.parametrize("write", notations.WRITERS, ids=lambda write: write.__name__)
def test_a_random_instance_in_any_notation_never_becomes_another(write):
    outcomes = Counter()
    for seed in range(100):
        rng = random.Random(seed)
        content, meant = write(rng)
        content = notations.decorated(rng, content)
        outcomes[found := outcome(content, lambda instance, meant=meant: Meaning.of(instance) == meant)] += 1
        assert found in ("right", "ask", "refuse"), content
    assert outcomes["right"] >= 85


@pytest.mark.parametrize(
    ("content", "edges", "costs", "k"),
    [
        (
            "Let G = (V, E) with V = {1, ..., 4} and E = {12, 23, 34}.\nFind a minimum vertex cover.",
            "12 23 34",
            {},
            3,
        ),
        (
            "V = {a, b, c}\nw = (3, 1, 2)\nE = {\n {a,b},\n {b,c}\n}\nCover at least 1 edge.",
            "ab bc",
            {"a": 3, "c": 2},
            1,
        ),
        ("Vertices:\n- a (cost 3)\n- b (cost 1,5)\n\nEdges:\n- a, b", "ab", {"a": 3, "b": "3/2"}, 1),
        ("a costs 3, b costs 1, c costs 2\nEdges: ab, bc", "ab bc", {"a": 3, "c": 2}, 2),
        ("a b\nb c\na 3\nb 1\nc 2", "ab bc", {"a": 3, "c": 2}, 2),
        (
            "import networkx as nx\nG = nx.Graph()\nG.add_edges_from([(1, 2)])\nG.add_edge(2, 3, weight=9)",
            "12 23",
            {},
            2,
        ),
        ("graph = {'a': ['b', 'c'], 'b': ['a'], 'c': ['a', 'e'], 'e': ['c']}", "ab ac ce", {}, 3),
        (
            '{"vertices": ["a", "b"], "edges": [["a", "b"], ["b"]], "costs": [4, 2], "k": 1}',
            "ab b",
            {"a": 4, "b": 2},
            1,
        ),
        ("A = np.array([[0, 1, 1],\n [1, 0, 0],\n [1, 0, 0]])", "12 13", {}, 2),
        ("source,target,,vertex,cost\na,b,,a,3\nb,c,,b,1\n,,,c,2", "ab bc", {"a": 3, "c": 2}, 2),
        ("4 3\n3 1 4 2\n1 2\n2 3\n3 4", "12 23 34", {"1": 3, "3": 4, "4": 2}, 3),
        ("Exercise 3. Let G = (V, E) with V = {a, b, c} and E = {ab, bc}.", "ab bc", {}, 2),
        ("a b\nb c\nc d\nk 2", "ab bc cd", {}, 2),
        ("from,to\na,b\nb,c\n\nvertex,cost\na,3\n\nk,1", "ab bc", {"a": 3}, 1),
        ("a b\nb c\n\na 3\nb 1\nc 2\ntotal 6", "ab bc", {"a": 3, "c": 2}, 2),
        ("Knoten;Nachbarn;Kosten\nA;B;1,5\nB;A, C;4\nC;B;1\nGesamt;;6,5", "AB BC", {"A": "3/2", "B": 4}, 2),
        ("NODES\n1 10\n2 20\n3 15\nEDGES\n1 2\n2 3", "12 23", {"1": 10, "2": 20, "3": 15}, 2),
        ("3 2 1\n10 20 15\n1 2\n2 3", "12 23", {"1": 10, "2": 20, "3": 15}, 1),
        ("1\n4 3\n1 2\n2 3\n2 4", "12 23 24", {}, 3),
        ("3 2\nA 5\nB 2\nC 4\nA B\nB C", "AB BC", {"A": 5, "B": 2, "C": 4}, 2),
        ("weight 2: a, c\nweight 5: b\nedges: ab, bc", "ab bc", {"a": 2, "b": 5, "c": 2}, 2),
        ("Edge between A and B\nEdge between B and C", "AB BC", {}, 2),
        ("set cover\nA: 1 2\nB: 2 3\nC: 3", "A AB BC", {}, 3),
        ("Link\tEnds\nL1\tA-B\nL2\tB-C", "AB BC", {}, 2),
        ("Station A,Station B\nP,Q\nQ,R", "PQ QR", {}, 2),
        ("Tutorial 9, Ex. 1\nV = {1, . . . , 3}\nE1 = {1, 2}\nE2 = {2, 3}", "12 23", {}, 2),
        ("|V| = 3, |E| = 2\nE = {ab, bc}\nIs the answer 7?", "ab bc", {}, 2),
        ("E = {ab, bc, cd}\nCover at least k = 2 edges.", "ab bc cd", {}, 2),
        ("ab, bc, cd\nneed 1 of 3", "ab bc cd", {}, 1),
        ("L = {a, b}, R = {x}, V = L ∪ R\nE = {ax, bx}", "ax bx", {}, 2),
        (";A;B;C;Coût\nA;0;1;0;1,5\nB;1;0;1;2\nC;0;1;0;1", "AB BC", {"A": "3/2", "B": 2}, 2),
        ("a b c d\na-b, b-c\nc-d", "ab bc cd", {}, 3),
        ("From the board, f = 2\n{a, f} {a, b}", "af ab", {}, 2),
        ("E = {ab, bc}\nIs the result within a factor 2 of the optimum?", "ab bc", {}, 2),
        ("E = {ab, bc}\nk = 1\nFind a smallest set covering at least k edges.", "ab bc", {}, 1),
        ("E = {ab, bc}\nGoal: cover at least 1 edge.", "ab bc", {}, 1),
        ("The hypergraph H has edges\ne1 = {a, b}\ne2 = {b, c}", "ab bc", {}, 2),
        ("N = 3, M = 2, K = 1\n1 2\n2 3", "12 23", {}, 1),
        ("star w/ long tail\na -- b\na -- c\nc -- d\na costs 4", "ab ac cd", {"a": 4}, 3),
        ("a to b\nb to c", "ab bc", {}, 2),
        ("Camera costs: a=3, b=2\nedges: a-b, b-c", "ab bc", {"a": 3, "b": 2}, 2),
        ("E = {ab, bc}\nwe only need to cover 1 of the 2 edges", "ab bc", {}, 1),
        ("A → B, C\nB → C\nweights: A=2, B=3, C=1", "AB AC BC", {"A": 2, "B": 3}, 3),
        ("Graph[{1 <-> 2, 2 <-> 3}]", "12 23", {}, 2),
        ("The graph has vertices numbered 1 to 3, and the edges (1,2) and (2,3).", "12 23", {}, 2),
        ("Let H be the hypergraph on {a,b,c} with edges\ne1 = {a,b}\ne2 = {b,c}", "ab bc", {}, 2),
        ("A is connected to B and C, B is connected to D.", "AB AC BD", {}, 3),
        ("HW3 q1\n1-2\n1-3\n1-4\ncover at least 2 edges", "12 13 14", {}, 2),
        ("hw3 q2\n(1,2) (1,3)\nmin vertex cover??", "12 13", {}, 2),
        ("1 -> 2, 3\n2 -> 1\n3 -> 1\n\nTotal: 3 vertices", "12 13", {}, 2),
        ("v a b c\nw(v) 4 2 3\nE = {(a, b), (b, c)}", "ab bc", {"a": 4, "b": 2, "c": 3}, 2),
        ("Vertex\ta\tb\tc\nCost\t4\t2\t3\n\nEdges: a-b, b-c", "ab bc", {"a": 4, "b": 2, "c": 3}, 2),
        ("Week 3\n\nfrom,to\na,b\nb,c\n\nAt least 1 edge must be covered.", "ab bc", {}, 1),
        (
            ",a,b,c,Total\nn,1,1,0,2\no,0,1,1,2\np,1,0,1,2\nq,1,1,1,3\nCost,4,2,3,9",
            "ab bc ac abc",
            {"a": 4, "b": 2, "c": 3},
            4,
        ),
        ('{"edges": [[1, 2], [2, 3]], "weights": [2, 1, 6], "min_covered": 1}', "12 23", {"1": 2, "3": 6}, 1),
        ("def test():\n    edges = [(1, 2), (2, 3)]\n    w = {1: 5}\n    k = 1", "12 23", {"1": 5}, 1),
        ("import pandas as pd\ndf = pd.DataFrame({'source': [1, 2], 'target': [2, 3]})", "12 23", {}, 2),
        ("E = [('a', 'b'), ('b', 'c')]\nw = dict(a=2, b=3)", "ab bc", {"a": 2, "b": 3}, 2),
        (
            "\\begin{tikzpicture}\n\\node (a) at (0,0) {$a$};\n\\draw (a) -- (b) -- (c);\n\\end{tikzpicture}",
            "ab bc",
            {},
            2,
        ),
        ("Nodes: A, B, C\nConflicts: A & B, B & C", "AB BC", {}, 2),
        ("A (w=4): B, C\nB (w=2): A\nC (w=3): A", "AB AC", {"A": 4, "B": 2, "C": 3}, 2),
        ("Tutorial 6 - example 2\n======\n\nEDGES\ne1: a, b\ne2: b, c", "ab bc", {}, 2),
        ("hw q4\nedges 1-2, 2-3\nvertex 1 costs 3", "12 23", {"1": 3}, 2),
        ("U = {1, 2}\nA ($4) covers 1, 2\nB ($3) covers 2", "A AB", {"A": 4, "B": 3}, 2),
        ("Cover at least 1 of these edges:\na b\nb c\n\na 3\nb 2\nc 1", "ab bc", {"a": 3, "b": 2}, 1),
        ("G = nx.Graph()\nG.add_edge(1, 2)\ncover = min_weighted_vertex_cover(G)", "12", {}, 1),
        ("a b c 3\nb d 4\nk = 1", "abc bd", {}, 1),
        ("edges = [(1, 2, 0.5), (2, 3, 2)]", "12 23", {}, 2),
        ("a b 3\nb c\n\na 3\nb 2\nc 1", "ab bc", {"a": 3, "b": 2}, 2),
        ("P1 = {(a, b, 3), (b, c, 2)}, k1 = 1", "ab bc", {}, 1),
        ("Towns to cover: 1 2 3\nA covers 1, 2\nB covers 2, 3", "A AB B", {}, 3),
        (",e1,cost\na,X,10\nb,X,5", "ab", {"a": 10, "b": 5}, 1),
        ("Edges: a-b, b-c\ne3: a c d", "ab bc acd", {}, 3),
        ("Edges: j-k, k-l\nCosts: j=2, k=4, l=3", "jk kl", {"j": 2, "k": 4, "l": 3}, 2),
        ("\ta\tb\tc\ne1\t✓\t✓\t✗\ne2\t✗\t✓\t✓", "ab bc", {}, 2),
        ("   e1 e2\na  x\nb  x  x\nc     x", "ab bc", {}, 2),
        ("\te1\te2\na (2)\t1\t0\nb (3)\t1\t1\nc (4)\t0\t1", "ab bc", {"a": 2, "b": 3, "c": 4}, 2),
        ("Edge\tVertex\ne1\ta\n\tb\ne2\tb\n\tc", "ab bc", {}, 2),
        ("Edges: ab, bc\nVertex\ta\tb\tc\nCost\t2\t\t4", "ab bc", {"a": 2, "c": 4}, 2),
        ("e1: a, b, c,\nd, e\ne2: a, d", "abcde ad", {}, 2),
        ("Edges: a-b, b-\nc, c-d", "ab bc cd", {}, 3),
        ("e1: a b\ne2: b c\ne3: c d\nP1: at least 2 of e1, e2,\ne3", "ab bc cd", {}, 2),
        ("r1: 2\nr2: 6 5\nr3: 3\nP1: 1 of r1 r2 r3", "2 65 3", {}, 1),
        ("Set cover\nA = {1, 2}\nB = {1}\nC = {2}", "AB AC", {}, 2),
        (",a,b,c\ne1,1,1,0\ne2,0,1,1\ncost,3,2,4\nk,1", "ab bc", {"a": 3, "b": 2, "c": 4}, 1),
        ("edge,u,v,w\ne1,a,b,c\ne2,b,c,d", "abc bcd", {}, 2),
        ("from,to\na,b\nb,c\n\nfrom,to\nc,d", "ab bc cd", {}, 3),
        ("E = {ab, bc}\nv a b c\nw 3 2 4", "ab bc", {"a": 3, "b": 2, "c": 4}, 2),
        ("e1 = {k}, e2 = {j, k}", "k jk", {}, 2),
        ("costs: 1=4, 7=2\ne1: 2\ne2: 1 7\nP1: 1 of e1 e2", "2 17", {"1": 4, "7": 2}, 1),
        ("costs: 3=9, 5=4\nr1: 2\nr2: 3 5\nr3: 5", "2 35 5", {"3": 9, "5": 4}, 3),
        ("E = {ab, bc, c}", "ab bc c", {}, 3),
        ("V = {a, b, c}\nEdges:\nab\nb c", "ab bc", {}, 2),
        ("V = {j, k, l}\nE = {jk, kl}\nk = 1", "jk kl", {}, 1),
        ("j k\nk l\nj = 2\nk = 4", "jk kl", {"j": 2, "k": 4}, 2),
        ("3 2\n(a, b)\n(b, c)", "ab bc", {}, 2),
        ("Ground set: {1, 2, 3}\nA = {1, 2} cost 2\nB = {2, 3} cost 4", "A AB B", {"A": 2, "B": 4}, 3),
        ("Set cover\n{1, 2, 3}\nA = {1, 2}\nB = {2, 3}", "A AB B", {}, 3),
        (
            "{'directed': False, 'nodes': [{'id': 1, 'cost': 2}, {'id': 2}],\n"
            " 'links': [{'source': 1, 'target': 2}]}",
            "12",
            {"1": 2},
            1,
        ),
        ("0-1, 1-2\n\nVertex costs\n-----\n0 -> 10\n1 -> 4\n2 -> 3", "01 12", {"0": 10, "1": 4, "2": 3}, 2),
        ("0-1, 1-2\nCosts:\n0 -> 10\n1 -> 4\n2 -> 3", "01 12", {"0": 10, "1": 4, "2": 3}, 2),
        ("Adjacency matrix of G:\n[0 1 1]\n[1 0 0]\n[1 0 0]", "12 13", {}, 2),
        ("a: (0, 1, 1)\nb: (1, 0, 0)\nc: (1, 0, 0)", "ab ac", {}, 2),
        ("a: 0 1 1\nb: 1 0 0\nc: 1 0 0", "ab ac", {}, 2),
        ("e1: a | b\ne2: b and c", "ab bc", {}, 2),
        ("Towers: A ($12), B ($8), C ($5)\nLinks: A <-> B, B <-> C", "AB BC", {"A": 12, "B": 8, "C": 5}, 2),
        ("a b\nb c\n\na 0,75\nb 1,5\nc 2", "ab bc", {"a": "3/4", "b": "3/2", "c": 2}, 2),
        ("| |a|b|c|\n|:-:|:-:|:-:|:-:|\n|a|0|1|0|\n|b|1|0|1|\n|c|0|1|0|", "ab bc", {}, 2),
        ("| u | v |\n|-|-|\n| a | b |\n| b | c |", "ab bc", {}, 2),
        ("N(a) = {b, c}\nN(b) = {a}\nN(c) = {a}\nN(d) = ∅", "ab ac", {}, 2),
        ("G = ({u,v,w,x},{uv,vw,wx})", "uv vw wx", {}, 3),
        ("Hitting set\nU = {1,2,3}\nS1 = {1,2}\nS2 = {2,3}", "12 23", {}, 2),
        ("U = {a,b,c}\nS1 = {a,b}\nS2 = {b,c}\nw(a) = 3, w(b) = 4, w(c) = 1", "ab bc", {"a": 3, "b": 4}, 2),
        ("U = {1,2,3}\nA -> 1, 2\nB -> 2, 3", "A AB B", {}, 3),
        (";e1;e2;e3\na;1;0;1\nb;1;1;0\nc;0;1;1\nSumme;2;2;2", "ab bc ac", {}, 3),
        ("[[0 1 1 0]\n [1 0 0 1]\n [1 0 0 0]\n [0 1 0 0]]", "12 13 24", {}, 3),
        ("0,1,1\n1,0,0\n1,0,0\nWeights: 4,2,6", "12 13", {"1": 4, "2": 2, "3": 6}, 2),
        ("{'e1': {'a': 1, 'b': 1, 'c': 0}, 'e2': {'a': 0, 'b': 1, 'c': 1}}", "ab bc", {}, 2),
        ("Vertex Cost\nA 6\nB 4\nThe edges are A − B and B − C.", "AB BC", {"A": 6, "B": 4}, 2),
        ("Town,A,B,C\nCost,4,5,6\n\nfrom,to\nA,B\nB,C", "AB BC", {"A": 4, "B": 5, "C": 6}, 2),
        ("Vertex 1: 2, 3\nVertex 2: 1\nVertex 3: 1", "12 13", {}, 2),
        ("g = Graph(3)\ng.addEdge(0, 1)\ng.addEdge(1, 2)\ng.printCover()", "01 12", {}, 2),
        ("Edge,Endpoints\ne1,AB\ne2,BC\ne3,CD", "AB BC CD", {}, 3),
        ("edge x y z\ne1 a b c\ne2 b c d", "abc bcd", {}, 2),
        ("from,to\na,b\n---,---\nb,c", "ab bc", {}, 2),
        ("E = {ab, bc} ∪ {cd}", "ab bc cd", {}, 3),
        ("E = <a,b>, <b,c>", "ab bc", {}, 2),
        ("a => b\na => c", "ab ac", {}, 2),
        ("A: B, C\nF: A\nG: C\nB:\nC:", "AB AC AF CG", {}, 4),
        (
            "Consider the hypergraph H on vertices 1, . . . , 3 which has the hyper-\n"
            "edges {1, 2} and {2, 3}. The weights of the vertices are 2, 3,\n4, respectively.",
            "12 23",
            {"1": 2, "2": 3, "3": 4},
            2,
        ),
        ("from,to\na,b\nb,c\ncosts: a=3, b=2", "ab bc", {"a": 3, "b": 2}, 2),
        ("In [7]: edges\nOut[7]:\n  source target\n0  A  B\n1  B  C", "AB BC", {}, 2),
        (",e1,e2,e3\na,1,0,1\nb,1,1,0\nc,0,1,1\nk: 2", "ab bc ac", {}, 2),
        (",e1,e2,e3\na,1,0,1\nb,1,1,0\nc,0,1,1\n>= 2", "ab bc ac", {}, 2),
        ("a 3\nb 2\nc 4\n\ne1: a b\ne2: b c\nP1: 1 of e1 e2", "ab bc", {"a": 3, "b": 2, "c": 4}, 1),
        ("friends (cost in brackets)\nC (4): A, B\nA (2): C\nB (3): C", "AC BC", {"C": 4, "A": 2, "B": 3}, 2),
        ("4\n9 4 7 6\n3\n1 2\n2 3\n3 4", "12 23 34", {"1": 9, "2": 4, "3": 7, "4": 6}, 3),
        ("➢ V = {1, 2, 3}\n➢ E = {(1,2), (1,3)}", "12 13", {}, 2),
        ("a is adjacent to: b, c\nb is adjacent to: a", "ab ac", {}, 2),
        (">>> df\n   u  v\n0  A  B\n1  B  C\n>>> df.tail", "AB BC", {}, 2),
        ("A-B, B-C\n\nCost of moving an exam: A 5, B 3, C 4", "AB BC", {"A": 5, "B": 3, "C": 4}, 2),
        (">>> w\n  node  cost\n0  A  2\n1  B  3\n>>> e\n   u  v\n0  A  B", "AB", {"A": 2, "B": 3}, 1),
        ("edges = [[0, 1], [1, 2]]\nk = 1\nprint(solve(edges, k))", "01 12", {}, 1),
        ("E1 = [(1, 2), (2, 3)]\nconstraints = [(E1, 1)]", "12 23", {}, 1),
        ("Edges: PQ, QR\n(a) Solve the relaxation. [4]", "PQ QR", {}, 2),
        ("Node | Weight | Connected to\nA | 3 | B, C\nB | 2 | A\nC | 1 | A", "AB AC", {"A": 3, "B": 2}, 2),
    ],
    ids=lambda value: str(value)[:20],
)
def test_other_spellings(content, edges, costs, k):
    assert Meaning.of(formats.read(content).draft) == Meaning.make(edges.split(), costs, [(k, edges.split())])


@pytest.mark.parametrize(
    "content",
    [
        "From,To,Group\na,b,north\nb,c,north\nc,d,south\n\nGroup,Required\nnorth,1\nsouth,1",
        "E = {ab, bc, cd}\nP1 = {ab, bc}\nP2 = {cd}\nCover at least 1 edge from each group",
        "From\tTo\tGroup\tk\na\tb\tred\t1\nb\tc\tred, other\t\nc\td\tblue\t1",
        "Red edges: ab, bc\nBlue edges: cd\nCover one edge of each colour.",
        "street,from,to,district,quota\nHigh,a,b,N,1\nLow,b,c,N,1\nMid,c,d,S,1",
        "Group A\na b\nb c\nGroup B\nc d\nA needs 1, B needs 1",
        "a-b, b-c, c-d\n{a-b, b-c} ≥ 1\n{c-d} ≥ 1",
        "a-b, b-c, c-d\nP1 (1 of 2): a-b, b-c\nP2 (1 of 1): c-d",
        "Red: a-b, b-c\nBlue: c-d\nCover at least 1 red edge and at least 1 blue edge.",
        "u,v,group\na,b,north\nb,c,north\nc,d,south\n\ngroup,required\nnorth,1\nsouth,1\n\ncosts: a=1",
        "edges: [[a, b], [b, c], [c, d]]\nconstraints:\n  - edges: [[a, b], [b, c]]\n    at_least: 1\n"
        "  - edges: [[c, d]]\n    at_least: 1",
        "E = {ab, bc, cd}\nCover at least 1 edge of P1 = {ab, bc} and at least 1 edge of P2 = {cd}.",
        "P1 (k=1)\na b\nb c\n\nP2 (k=1)\nc d",
        "Group 1 (cover at least 1):\n - a-b\n - b-c\n\nGroup 2 (cover at least 1):\n - c-d",
        "a b red\nb c red\nc d blue\nred: at least 1\nblue: at least 1",
        "a b red\nb c red\nc d blue\nred >= 1\nblue >= 1",
        "edge,colour\na-b,red\nb-c,red\nc-d,blue\n\nWe need 1 red and 1 blue edges covered.",
        "from,to\na,b\nb,c\nc,d\n{a-b, b-c} ≥ 1\n{c-d} ≥ 1",
        "Cover at least 1 of these edges:\n* (a, b)\n* (b, c)\nCover at least 1 of these edges:\n* (c, d)",
        "w: a 1, b 1, c 1, d 1\nP1: ab, bc (k1=1)\nP2: cd (k2=1)",
        "V = {a, b, c, d}\nk=1: ab bc\nk=1: cd",
        '{"E": [["a", "b"], ["b", "c"], ["c", "d"]], "P": [[0, 1], [2]], "k": [1, 1]}',
        "red edges: a-b, b-c (cover at least 1)\nblue edges: c-d (cover at least 1)",
        "Edges: (a,b), (b,c), (c,d)\nGroup 1: (a,b), (b,c) need 1\nGroup 2: (c,d) need 1",
        'from,to\na,b\nb,c\nc,d\n\nconstraint,edges,k\nP1,"(a,b), (b,c)",1\nP2,"(c,d)",1',
        "Red edges: a-b, b-c\nBlue edges: c-d\nWe must cover at least 1 red edge and at least 1 blue edge.",
        "e1 = {a, b}; e2 = {b, c}; e3 = {c, d}\nAt least 1 edge among e1, e2.\nAt least 1 edge among e3.",
        "E = [('a', 'b'), ('b', 'c'), ('c', 'd')]\ngroups = [([E[0], E[1]], 1), ([E[2]], 1)]",
        '{"edges": {"e1": ["a", "b"], "e2": ["b", "c"], "e3": ["c", "d"]},'
        ' "requirements": [{"at_least": 1, "of": ["e1", "e2"]}, {"at_least": 1, "of": ["e3"]}]}',
        '{"nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}, {"id": "d"}], "links": ['
        '{"id": "x", "source": "a", "target": "b"}, {"id": "y", "source": "b", "target": "c"},'
        ' {"id": "z", "source": "c", "target": "d"}],'
        ' "constraints": [{"edges": ["x", "y"], "k": 1}, {"edges": ["z"], "k": 1}]}',
        "{c, d}\ne1 = {a, b}\ne2 = {b, c}\nP1 = {e1, e2}, k1 = 1\nP2 = {{c, d}}, k2 = 1",
    ],
)
def test_spellings_of_two_constraints(content):
    meant = Meaning.make(["ab", "bc", "cd"], {}, [(1, ["ab", "bc"]), (1, ["cd"])])
    assert Meaning.of(formats.read(content).draft) == meant


@pytest.mark.parametrize(
    ("content", "line", "said"),
    [
        ("Alice knows Python SQL\nBob knows SQL Java\nCarol knows Java Python", 1, "like a sentence"),
        ("From,To\nA,B\nB,C\n\nZone,How many\nnorth,1\nsouth,1", 6, "not among the vertices"),
        ("a-b, a-c, b-d, c-d  min vc?", 1, "would be one vertex"),
        ("1 - 2\n1 - 3\n2 - 3\n(prof got 3, why not 2)", 4, "put # before"),
        ("1 2\n2 3\n3 4\n2\nP1: edges 1 2, k = 1", 4, "unclear what “2” is"),
        ("path a-b-c-d\nplus the edge b-d", 1, "a-b-c-d"),
        ("AB\nAC\nBD\n(4 vertices, 3 edges)", 4, "put # before"),
        ("1 -> 2 -> 3 -> NULL\n2 -> 1 -> NULL\n3 -> 1 -> NULL", 1, "two vertices at a time"),
        ("Sample Input 1\n0 1\n1 2\n\nSample Output 1\n1", 1, "put # before"),
        ("E = {ab, bc, cd}\nConstraints:\nnorth: 2", 3, "an edge or a k"),
        ('{"edges": [[1, 2], [2, 3]], "groups": [{"edges": [0, 1], "skip": [1]}]}', 1, "“skip”"),
        ("E = {ab, bc, cd}\nCover at most 2 edges.", 2, "not understood"),
        ("Cover 1-2, 2-3, 3-4", 1, "not understood"),
        ("Ground set: {1, 2, 3}\nA = {1} cost 2\nB = {1, 2} cost 4", 1, "“3” is in no set"),
        ("edge,vertices\ne1,a b\ne2,{}", 3, "no vertices"),
        ("Edges: a-b, b-c\nCosts: a=2 EUR, b=3 EUR", 2, "one cost"),
        ("Roads: a-b, b-c\nb is free", 2, "unclear"),
        ("Edges: ab, bc, cd\nMine: b, c", 2, "“Mine”"),
        ("a-b\nb-c\nc-d\nC = {b, c}", 4, "If it is an answer"),
        ("e1: a b\ne2: b c\ne3: c d\nbest: a c", 4, "If it is an answer"),
        ("TP53 pp MYC\nMYC pd EGFR", 1, "“pp” would be a vertex"),
        ("a b\nb c\nisolated: d", 3, "put # before"),
        ("E = {12, 23, 31}", 1, "one edge or several"),
        ("edges = [((0, 0), (0, 1)), ((0, 1), (1, 1))]", 1, "not a pair"),
        ("Edges: a-b\nw(b) = $1\\frac{1}{2}$", 2, "one cost"),
        ("vertex,e1,e2,cost\na,x,,unknown\nb,x,x,1\nc,,x,4", 2, "“unknown” is not a number"),
        ("E = {ab, bc, cd}\nCover at least 75% of the edges.", 2, "“75%”"),
        ("E = {ab, bc, cd}\nCover more than 2 edges", 2, "not understood"),
        ("E = {ab, bc, cd}\nFind a vertex cover of size k = 2.", 2, "not understood"),
        ("E = {ab, bc}\nat least 1 of e1\nCover all remaining edges.", 3, "not understood"),
        ("E = {ab, bc, cd}\nk > 1", 1, "one edge or several"),
        ("a b\nb c\nc d\n3 2 4", 4, "put # before"),
        ("A - B\nB - C\nD (isolated)", 3, "whether “D” is an edge"),
        ("E = {ab, bc}\nEach vertex costs its degree", 2, "“degree”"),
        ("e1: a b\ne2: b c\nNorth (1): e1, e2", 3, "“k = 1”"),
        ("(a,b), (b,c), (c,d)\n1: (a,b), (b,c)", 2, "how many edges"),
        ("e1 = {a, b}, e2 = {b, c}\n1: e1, e2", 2, "a name or a k"),
        ("e1: a b\ne2: b c\nred 1 e1 e2", 3, "“e1”"),
        ("Edges:\n1 2\n2 3\n\ntarget: 2", 5, "unclear what “target” is"),
        ("Oslo,Köln\nOslo,Bern\nBern,Riga\n\n2", 5, "put # before"),
        ("a/b\na/c\nc/d", 1, "“a/b” would be one vertex"),
        ("a ⇔ b\nb ⇔ c", 1, "“⇔” would be a vertex"),
        ("e1: a b\ne2: b c\nfees: 3 2 4", 3, "put # before"),
        ("G = nx.cycle_graph(4)\nG.add_edge(0, 2)", 1, "would have to be run"),
        ("edges = [(0, 1), (1, 2)]\nk = len(edges) - 1", 2, "would have to be run"),
        (",a,b,c,demand\ne1,1,1,0,1\ne2,0,1,1,1", 2, "“demand” has no place"),
        (",a,b,c\na,3,1,0\nb,1,2,1\nc,0,1,4", 2, "not “3”"),
        ("e1: a + b\ne2: b + c", 1, "“+” would be a vertex"),
        ("e1 = {1, 1, 0}\ne2 = {0, 1, 1}", 1, "a row of a matrix"),
        ("a or b\nb or c", 1, "“or” would be a vertex"),
        ("E = {ab, bc, cd}\nThe last edge is optional.", 2, "optional"),
        ("E = {ab, bc, cd}\nMindestens 2 davon", 2, "unclear"),
        ("import x\nedges = [(i, i + 1) for i in range(4)]", 2, "would have to be run"),
        ('{"edges": [[1, 2]], "constraints": [{"edges": [0], "k": 1}[],\n{"k": 1}]}', 1, "mixes"),
    ],
)
def test_what_is_not_understood_never_becomes_edges(content, line, said):
    error = refusal(content)
    assert (error.line, said in str(error)) == (line, True)


@pytest.mark.parametrize(
    "content",
    ["w, v\nu, x", "z, w\nw, v\nz, u\nu, x", "1 0", "2 1\n0 2\n1 0", "api cache db\ncache web"],
)
def test_rows_that_resemble_headers_counts_or_titles_stay_edges(content):
    assert edges_of(content) == content.replace(",", "").splitlines()


@pytest.mark.parametrize(
    "content",
    [
        '{"edges": [[0, 1], [1, 2], [2, 3]], "constraints": [{"edges": [0, 1], "k": 1},'
        ' {"edges": [2], "k": 1}]}',
        "edges = [(0,1), (1,2), (2,3)]\nconstraints = [([0,1], 1), ([2], 1)]",
        "edges = [(0,1), (1,2), (2,3)]\ngroups = [[0,1], [2]]\nk = [1,1]",
    ],
)
def test_places_of_edges_are_not_taken_for_the_ends_of_one(content):
    meant = Meaning.make(["01", "12", "23"], {}, [(1, ["01", "12"]), (1, ["23"])])
    assert Meaning.of(formats.read(content).draft) == meant


@pytest.mark.parametrize("content", ["e1: a b 3\ne2: b c 4", "a b red\nb c red"])
def test_what_follows_the_vertices_of_every_edge_is_asked_about(content):
    assert refusal(content).formats == ("text", "notation")
    assert Meaning.of(formats.read(content, format="notation").draft) == Meaning.make(["ab", "bc"])


def test_a_word_after_every_edge_is_left_off_with_advice_that_makes_it_a_vertex():
    content = "a b red\nb c blue"
    assert edges_of(content) == ["a b", "b c"]
    assert "list them after “vertices:”" in " ".join(formats.read(content).notices)
    assert edges_of(f"vertices: red blue\n{content}") == ["a b red", "b c blue"]


def test_labels_that_may_hold_costs_are_not_dropped_in_silence():
    assert "“label”" in " ".join(formats.read('graph { a [label="a (w=2)"]; a -- b }').notices)
    assert "“label”" not in " ".join(formats.read('graph { a [label="a"]; a -- b }').notices)


@pytest.mark.parametrize("edges", ["e1: a b\ne2: b c", "E = {ab, bc}", "from,to\na,b\nb,c", "a b\nb c"])
@pytest.mark.parametrize(
    "answer", ["solution: a c", "OPT = {b}", "Answer. Take b, at cost 3.", "My working:\na costs 4\nso b"]
)
def test_an_answer_below_the_instance_is_skipped(edges, answer):
    loaded = formats.read(f"{edges}\n{answer}")
    assert Meaning.of(loaded.draft) == Meaning.make(["ab", "bc"])
    assert "skipped as an answer" in " ".join(loaded.notices)


@pytest.mark.parametrize(
    "content",
    [
        "Homework 2\nProblem 2\nSolution:\na b\nb c\nc d",
        "e1: a b\ne2: b c\nanswer: c d\nP1: 3 of e1 e2 answer",
        "costs: a=1, b=1, c=1, d=1\n\ne1: a b\ne2: b c\nanswer: c d\n\nP1: 3 of all\n",
    ],
    ids=["holds the instance", "is referred to", "as vcmcc writes it"],
)
def test_what_only_looks_like_an_answer_is_read(content):
    assert Meaning.of(formats.read(content).draft) == Meaning.make(["ab", "bc", "cd"])


def test_a_k_in_a_comment_or_a_label_is_pointed_out():
    assert "“k = 1”" in formats.read('graph { label="Quiz, k = 1"; a -- b -- c }').notices[-1]
    assert "“at least 1”" in formats.read("graph { a -- b -- c } // cover at least 1 edge").notices[-1]
    assert "comment" not in " ".join(formats.read("a b\nb c\nk = 1 # at least 1").notices)


@pytest.mark.parametrize(
    ("no", "yes"), [("0.000e+00", "1.000e+00"), ("0,00", "1,00"), ("０", "１"), ("0.", "1.")]
)
def test_a_zero_in_a_matrix_is_no_edge_however_it_is_written(no, yes):
    content = ";a;b;c\na;0;1;0\nb;1;0;1\nc;0;1;0".translate({ord("0"): no, ord("1"): yes})
    assert edges_of(content) == ["a b", "b c"]


def test_a_k_beside_one_group_is_not_for_all_edges():
    draft = formats.read("e1 = {a, b}, e2 = {b, c}, e3 = {c, d}\nred: (a,b), (b,c); need 1").draft
    assert (len(draft.edges), [(c.k, c.edges) for c in draft.constraints]) == (3, [(1, ("e1", "e2"))])


def test_a_table_may_have_an_empty_column_after_the_edges_names():
    assert edges_of("edge,,from,to\ne1,,a,b\ne2,,b,c") == ["a b", "b c"]


def test_a_heading_adds_no_vertex():
    assert list(formats.read("Adjacency lists:\na: b, c\nb: a\nc: a").draft.costs) == ["a", "b", "c"]


@pytest.mark.parametrize("cell", ["#DIV/0!", "3"])
def test_a_bad_cell_in_a_matrix_is_named(cell):
    error = refusal(f"Vertex\te1\te2\te3\tCost\na\t1\t0\t1\t3\nb\t1\t1\t0\t2\nc\t0\t1\t{cell}\t4")
    assert (error.line, "matrix" in str(error)) == (4, True)


@pytest.mark.parametrize("cell", ["#DIV/0!", "n/a"])
def test_a_small_matrix_with_a_bad_cell_is_no_table_of_zeros_and_ones(cell):
    assert (
        refusal(f"\te1\te2\te3\tcost\na\t{cell}\t0\t0\t3\nb\t1\t1\t0\t1\nc\t0\t1\t1\t4\nd\t0\t0\t1\t2").line
        == 2
    )


def test_a_total_is_found_in_any_column():
    assert costs_of("cost,node,,from,to\n4,P,,P,Q\n2,Q,,,\n6,Total,,,") == {"P": "4", "Q": "2"}


def test_python_is_parsed_and_never_run(tmp_path):
    refusal(f"edges = [(1, 2), open({str(tmp_path / 'ran')!r}, 'w').write('x') + 1]")
    assert not (tmp_path / "ran").exists()


def test_a_misspelt_vertex_is_refused_by_its_line():
    error = refusal("V = {a, b, c}\ne1 = {a, b}\ne2 = {b, x}")
    assert (error.line, "“x” is not in the list of vertices" in str(error)) == (3, True)


@pytest.mark.parametrize(
    ("name", "places"),
    [
        ("yed.graphml", {"Oak": (10, -20), "Elm": (100, -20)}),
        ("yed.gml", {"A": (10, -20), "B": (200, -20)}),
        ("gephi.graphml", {"Oak": (1, 2), "Elm": (100, 2)}),
    ],
)
def test_labels_and_positions_survive(name, places):
    assert {v.id: (v.x, v.y) for v in formats.load(FOLDER / name).vertices} == places


def test_japanese_names_are_recognised():
    data = (FOLDER / "shift_jis.csv").read_bytes()
    assert edges_of(data) == edges_of(data.decode("shift_jis"))
    assert "not UTF-8" in notices_of(data)


def workbook(*sheets):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(data)
    return data.getvalue()


def test_a_workbook_may_have_its_costs_on_another_sheet():
    edges = [[], [None, "From", "To"], [None, "New York", 7]]
    data = workbook(edges, [["Vertex", "Cost"], ["New York", 0.1 + 0.2], [7, 2], ["Total", 2.3]])
    assert costs_of(data) == {"New York": "3/10", "7": "2"}


def test_a_workbook_that_would_swell_is_refused():
    for content, named in ((b"0" * 100_000_001, "100,000,000 bytes"), (b"<!ENTITY a 'a'>", "entities")):
        data = io.BytesIO()
        with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            archive.writestr("xl/workbook.xml", content)
        assert named in str(refusal(data.getvalue()))
