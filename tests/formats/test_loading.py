import subprocess
import sys

import networkx as nx
import numpy as np
import pytest

import vcmcc
from tests.formats.examples import PATHS, costs_of, demands_of, edges_of, notices_of, refusal
from vcmcc import InputError, formats


@pytest.mark.parametrize("name", [name for name in formats.NAMES if name not in ("titled", "blocks")])
def test_every_format_reads_the_same_path(name):
    draft = formats.read(PATHS[name], format=name).draft
    position = {vertex.id: i for i, vertex in enumerate(draft.vertices)}
    assert [[position[v] for v in edge.vertices] for edge in draft.edges] == [[0, 1], [1, 2]]
    unweighted = name in ("csv", "pace", "edgelist", "steiner", "gexf", "pajek", "mtx")
    assert list(draft.costs.values()) == ([1, 1, 1] if unweighted else [2.5, 4, 1])
    assert [(c.k, len(c.edges)) for c in draft.constraints] == [(2, 2)]


@pytest.mark.parametrize("name", PATHS)
def test_content_decides_the_format_not_the_extension(name):
    assert formats.read(PATHS[name], filename="wrong.gml").format == name


@pytest.mark.parametrize(
    ("content", "fitting"),
    [
        ("4 3\n2 1\n4 2\n3 1\n", ("steiner", "edgelist")),
        ("2 3\n1 2\n1 3\n", ("hmetis", "edgelist")),
        ("Road Map\nParis Lyon\nRome Milan\n", ("edgelist", "titled")),
        ("1 0 0 1\n1 1 0 0\n0 1 1 1\n", ("incidence", "edge-rows")),
        ("1 2 3\n2 3 4\n", ("edgelist", "text")),
        ("New York,Boston\nBoston,Salem\n", ("edgelist", "text")),
    ],
)
def test_where_two_formats_fit_it_asks(content, fitting):
    error = refusal(content, filename="x.txt")
    assert isinstance(error, formats.AmbiguousFormat)
    assert error.formats == fitting
    assert all(formats.TITLES[name] in str(error) for name in fitting)
    assert len({formats.read(content, format=name).draft for name in fitting}) == 2


def test_a_question_shows_what_each_reading_would_give():
    assert refusal("ab, bc, cd").readings == {
        "text": "Typed text: 3 vertices and 1 edge. Edges: {ab, bc, cd}.",
        "notation": "Set notation: 4 vertices and 3 edges. Edges: {a, b}, {b, c}, {c, d}.",
    }


def test_the_extension_or_exact_counts_settle_between_readings():
    assert formats.read("2 3\n1 2\n1 3\n", filename="x.hgr").format == "hmetis"
    assert formats.read("2 3\n1 2\n1 3\n", filename="x.edgelist").format == "edgelist"
    assert edges_of("4 3\n0 1\n1 2\n2 3\n") == ["0 1", "1 2", "2 3"]


def test_what_was_understood_is_said():
    said = formats.read("E = {ab, bc}, w(a) = 2.5, k = 1").notices[1]
    assert said == "Edges: {a, b}, {b, c}. Costs: a = 2.5, b = 1, c = 1. P1 needs 1 of 2."
    assert "Each set became a vertex" in notices_of(PATHS["setcover"])


def test_default_constraints():
    assert demands_of(formats.read("a b\nb c").draft) == [("P1", 2, "e1 e2")]
    assert demands_of(formats.read("a b\nb c", constraints="each").draft) == [
        ("P1", 1, "e1"),
        ("P2", 1, "e2"),
    ]
    assert "cover all edges" in notices_of("a b\nb c")


def test_a_file_keeps_its_own_constraints_and_says_so():
    loaded = formats.read("a b\nb c\n1 of all", constraints="each")
    assert demands_of(loaded.instance) == [("P1", 1, "e1 e2")]
    assert loaded.notices[0].startswith("Read 3 vertices, 2 edges and 1 constraint.")
    assert "“each” was not applied" in loaded.notices[-1]


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        ("", {}, "nothing to cover"),
        ("costs: a=1", {}, "nothing to cover"),
        ("a b\n2 of all", {}, "k = 2"),
        ("a b", {"format": "xls"}, "no format “xls”"),
        ("a b", {"constraints": "some"}, "“all” or “each”"),
        ('{"nodes": [], "links": []}', {}, "nothing to cover"),
        ("%%MatrixMarket matrix coordinate\n3 3 1\n1 2 1", {}, "not valid Matrix Market"),
        ("*Vertices 2\n*Edges\n1 3", {}, "Line 3"),
        ("graph G {\na -- \n}", {}, "not valid DOT"),
        ("p cnf 2 1\n1 2 0", {}, "p edge"),
        ("e 1 2\ne 2 3", {}, "no line “p edge"),
        ("<html><body/></html>", {}, "not GraphML"),
        (b"PK\x03\x04rest", {}, "spreadsheet"),
    ],
)
def test_refusals_name_the_cause(content, options, message):
    assert message in str(refusal(content, **options))


def test_the_filename_names_the_instance_and_the_error():
    assert formats.read("a b", filename="C:\\work\\roads.txt").draft.name == "roads"
    assert formats.read("name: Own\na b", filename="roads.txt").draft.name == "Own"
    error = refusal("a b\ncosts: a=x", filename="roads.txt")
    assert str(error).startswith("roads.txt: Line 2: ")
    assert error.line == 2


def test_a_file_comes_before_the_sample_of_the_same_name(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert len(vcmcc.load("first_steps").edges) == 7
    (tmp_path / "first_steps").write_text("a b")
    assert len(vcmcc.load("first_steps").edges) == 1


@pytest.mark.parametrize(
    ("name", "message"),
    [("absent", "no file or sample"), (".", "cannot be opened"), ("a\0b", "cannot be opened")],
)
def test_paths_that_cannot_be_read(tmp_path, name, message):
    with pytest.raises(InputError, match=message):
        formats.read_file(tmp_path / name)


def test_only_three_formats_are_written():
    with pytest.raises(InputError, match="json, text, hif"):
        formats.write(vcmcc.load("first_steps"), "gml")


def test_reading_json_and_text_imports_nothing_heavy():
    script = (
        "import sys, vcmcc; vcmcc.load('first_steps'); vcmcc.formats.read('e1: a b');"
        "print(sorted({'networkx', 'numpy', 'xml', 'scipy', 'pydot', 'openpyxl',"
        " 'charset_normalizer', 'streamlit', 'plotly'} & set(sys.modules)))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "[]"


def test_from_networkx():
    graph = nx.MultiDiGraph([(1, 2), (2, 1), (2, "c"), ("c", "c")], name="Loop")
    graph.add_node("alone", price=np.int64(7))
    graph.nodes[1]["price"] = np.float32(0.1)
    instance = vcmcc.from_networkx(graph, cost="price", constraints="each")
    assert {v: str(cost) for v, cost in instance.costs.items()} == {
        "1": "1/10",
        "2": "1",
        "c": "1",
        "alone": "7",
    }
    assert [edge.vertices for edge in instance.edges] == [("1", "2"), ("2", "c"), ("c",)]
    assert (instance.name, instance.r) == ("Loop", 3)


@pytest.mark.parametrize(
    ("graph", "message"),
    [(nx.Graph([(1, "1")]), "both written"), (nx.empty_graph(2), "nothing to cover"), ([], "NetworkX graph")],
)
def test_from_networkx_refuses(graph, message):
    with pytest.raises(InputError, match=message):
        vcmcc.from_networkx(graph)


@pytest.mark.parametrize("generate", [nx.generate_graphml, nx.generate_gml])
def test_files_that_networkx_writes(generate):
    graph = nx.Graph([("Zoë & <b>", 'say "b"', {"weight": 2})])
    graph.nodes["Zoë & <b>"]["weight"] = 0.1
    content = "\n".join(generate(graph))
    assert costs_of(content) == {"Zoë & <b>": "1/10", 'say "b"': "1"}
    assert "Edge weights were ignored" in notices_of(content)


def test_edge_lists_that_networkx_writes():
    graph = nx.Graph([("a", "b", {"weight": 2}), ("b", "c", {})])
    assert edges_of("\n".join(nx.generate_edgelist(graph))) == ["a b", "b c"]
