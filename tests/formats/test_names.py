"""A name stays a name, whatever else it resembles."""

import random

import pytest

from tests.formats.examples import refusal
from tests.formats.notations import Meaning
from vcmcc import InputError, formats

POOLS = {
    "country codes": "DE FR IT AT BE NO IS ES",
    "genes": "TP53 BRCA1 MYC EGFR IL-6 AKT1 p21 NF-kB",
    "hosts": "web-1 web-2 db-1 db-2 lb-1 cache-1 mq-1 app-1",
    "keywords among words": "order customer node invoice group stock link depot",
    "short words": "api db cache web auth queue ui log",
    "with spaces": "New_York Los_Angeles Boston San_Jose Salt_Lake_City Miami Fort_Worth Reno",
}
ROWS = {
    "commas": lambda j, edge: ", ".join(edge),
    "tabs": lambda j, edge: "\t".join(edge),
    "quotes": lambda j, edge: " ".join(f'"{name}"' for name in edge),
    "labels": lambda j, edge: f"e{j}: " + ", ".join(edge),
    "worded labels": lambda j, edge: f"edge{j} = {{{', '.join(edge)}}}",
}


@pytest.mark.parametrize("row", ROWS)
@pytest.mark.parametrize("pool", POOLS)
def test_rows_of_such_names_are_edges(pool, row):
    names, right = [name.replace("_", " ") for name in POOLS[pool].split()], 0
    for seed in range(25):
        rng = random.Random(seed)
        order = rng.sample(names, len(names))
        edges = [rng.sample([name, rng.choice(order[:j])], 2) for j, name in enumerate(order) if j]
        edges.insert(rng.randrange(len(edges)), rng.sample(names, 3))
        content = "\n".join(ROWS[row](j, edge) for j, edge in enumerate(edges, 1))
        try:
            found = Meaning.of(formats.read(content).draft)
        except InputError:
            continue
        assert found == Meaning.make(edges), content
        right += 1
    assert right >= 22


@pytest.mark.parametrize(
    ("content", "edges", "costs"),
    [
        (
            "U = {1, 2}\nNorth = {1, 2} cost 3\nSouth = {2} cost 4",
            "North North,South",
            {"North": 3, "South": 4},
        ),
        (
            "p21 NF-kB\nMYC AKT1\np21 IL-6\nBRCA1 AKT1\nIL-6 TP53",
            "p21,NF-kB MYC,AKT1 p21,IL-6 BRCA1,AKT1 IL-6,TP53",
            {},
        ),
        ("a b 1\n1 c d\nb c", "a,b,1 1,c,d b,c", {}),
        ("e1 = {New York, Boston}\ne2 = {Boston, San Diego}", "New_York,Boston Boston,San_Diego", {}),
        ("e1: car park, gym\ne2: gym, main gate", "car_park,gym gym,main_gate", {}),
        ("St. Louis - Chicago\nChicago - Reno", "St._Louis,Chicago Chicago,Reno", {}),
        ("Set cover\nAnn: python, java\nBob: java, sql", "Ann Ann,Bob Bob", {}),
        (",1,2,3\nS1,1,1,0\nS2,0,1,1", "S1 S1,S2 S2", {}),
        ("0 1\n2", "0,1 2", {}),
        ("NY - ME\nTX - IN", "NY,ME TX,IN", {}),
        ("edge1: a b c\nedge2: a b\nedge3: b c", "a,b,c a,b b,c", {}),
        ("root - set\nset - end\nend - node", "root,set set,end end,node", {}),
        ("eve, bob, frank\neve, grace\nalice, grace", "eve,bob,frank eve,grace alice,grace", {}),
        ("* Aunt May & Uncle Joe\n* Liz & Uncle Joe", "Aunt_May,Uncle_Joe Liz,Uncle_Joe", {}),
        (
            "Main Gate <-> Gym\nGym <-> Lab\n\nprices:\nMain Gate $12",
            "Main_Gate,Gym Gym,Lab",
            {"Main Gate": 12},
        ),
        ("Edges:\ne1: FR IT\ne2: DE AT", "FR,IT DE,AT", {}),
        ("Edges:\nroad1: db-1, web-2\nroad2: db-1, lb-1", "db-1,web-2 db-1,lb-1", {}),
        ("edge1: 4,8\nedge2: 6,2\nP1: 2 of edge1 edge2", "4,8 6,2", {}),
        ("e1: 7 8\ne2: 8 9\ne3: 999\nP1: 3 of e1 e2 e3", "7,8 8,9 999", {}),
        ("TP53 p21\nIL-6\np21 AKT1\nP1: 3 of e1 e2 e3", "TP53,p21 IL-6 p21,AKT1", {}),
        ("log, cache\nui, db\ncache, web\nauth, cache", "log,cache ui,db cache,web auth,cache", {}),
        ('e1: a "&" b\ne2: b "&" c', "a,&,b b,&,c", {}),
        ("hub - a\nhub - b\ncost(hub) = 10", "hub,a hub,b", {"hub": 10}),
        ("E = {{a, b, hub}, {b, c, hub}}", "a,b,hub b,c,hub", {}),
        ("from,to\nmid,source\nsource,end\nend,top", "mid,source source,end end,top", {}),
        ("People\nKim (cost 3)\n\nPairs\nKim & Lee\nLee & Max", "Kim,Lee Lee,Max", {"Kim": 3}),
        ("start,end\nstart,mid\nmid,end", "start,end start,mid mid,end", {}),
        ("U, Y\nU, V\nW, X", "U,Y U,V W,X", {}),
        ("start -> mid\nend -> start", "start,mid end,start", {}),
        ("top,left\nstart,end\nleaf,left\nleft,end", "top,left start,end leaf,left left,end", {}),
        ('# Room One – Room Two\n"a, Room One, b" c\nc d', "a;_Room_One;_b,c c,d", {}),
    ],
)
def test_single_cases(content, edges, costs):
    meant = [[name.replace("_", " ").replace(";", ",") for name in edge.split(",")] for edge in edges.split()]
    assert Meaning.of(formats.read(content).draft) == Meaning.make(meant, costs)


@pytest.mark.parametrize(
    ("content", "offered"),
    [
        ("u v\np s\nr s", ("csv", "edgelist")),
        ("Exercise 4\n\nOslo  Lima\nBern  Köln\nBern  Riga", ("csv", "titled")),
        ("6\n2 5\n5 6\n5 4", ("steiner", "text")),
        ("a b\nb c\n\nb 3", ("edgelist", "blocks")),
        ("Input:\n4 3\n7 3 9 5\n0 1\n0 2\n1 3", ("notation", "titled")),
        ("C: F\nB: C, D\nE: F\nA: B", ("text", "neighbours")),
        ("x,y\na,b\nb,c", ("csv", "edgelist")),
        ("v1 v2 v3\na b c\nb c d", ("csv", "text")),
        ("0,1\na,b\nb,c", ("edgelist", "notation")),
        ("S1\t1\t2\t3\nS2\t3\t4", ("text", "setcover")),
        ("a: e1\nb: e1, e2\nc: e2", ("text", "setcover")),
        ("{'A': ['C', 'D'], 'B': ['D']}", ("notation", "neighbours")),
        ("Oslo: Bern, Lima\nBern: Köln\nLima: Pune", ("text", "notation", "neighbours")),
        ("start,end\nhome,mid\nmid,work", ("csv", "edgelist")),
        ("Home\tAway\nLions\tBears\nBears\tHawks\nat least 1", ("notation", "csv")),
    ],
)
def test_a_line_that_may_or_may_not_be_an_edge_is_asked_about(content, offered):
    assert refusal(content).formats == offered


@pytest.mark.parametrize("listed", ["vertices: x", "nodes: x y"])
def test_listed_vertices_may_be_just_the_isolated_ones(listed):
    draft = formats.read(f"{listed}\ne1: a b\ne2: c d").draft
    assert list(draft.costs) == [*listed.split()[1:], "a", "b", "c", "d"]


def test_a_name_that_speaks_of_set_cover_does_not_settle_the_reading():
    assert refusal("name: Set cover demo\nL1: a b\nL2: b c").formats == ("text", "setcover")


@pytest.mark.parametrize(
    "content",
    ["costs: ab=1, bc=1\n\nE: ab bc\n", "description: car park, gym\ncosts: car=1, park=1\n\ne1: car park\n"],
)
def test_what_was_written_stays_typed_text(content):
    loaded = formats.read(content)
    assert (loaded.format, [len(edge.vertices) for edge in loaded.draft.edges]) == ("text", [2])
