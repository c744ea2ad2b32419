"""What is particular to each format."""

import pytest

from tests.formats.examples import FILES, costs_of, demands_of, edges_of, notices_of, refusal
from vcmcc import InputError, formats
from vcmcc.formats import native


@pytest.mark.parametrize(
    "content",
    [
        "1 2\n2 1\n3 3",
        "source,target\n1,2\n2,1\n3,3",
        "p edge 3 3\ne 1 2\ne 2 1\ne 3 3",
        "p edge 3 2\ne 1 2\ne 2 1\ne 3 3",
        "p td 3 3\n1 2\n2 1\n3 3",
    ],
)
def test_graph_formats_merge_repeats_and_keep_loops(content):
    assert edges_of(content) == ["1 2", "3"]
    assert "Merged 1 repeated edge" in notices_of(content)


@pytest.mark.parametrize(
    "content", ["p hs 3 2\n1 2 3 3\n1 2 3", "2 3\n1 2 3 3\n1 2 3", "edge,vertices\nx,1 2 3 3\ny,1 2 3"]
)
def test_hypergraph_formats_keep_repeats(content):
    assert edges_of(content) == ["1 2 3", "1 2 3"]


@pytest.mark.parametrize(
    "name", ["json", "hif", "dimacs", "pace", "hmetis", "orlib", "graphml", "gml", "metis"]
)
def test_a_file_without_its_last_line_is_refused(name):
    refusal(FILES[name].rstrip().rpartition("\n")[0], format=name)


@pytest.mark.parametrize("content", ["4 7\n1 2\n1 7 5 6\n5 6 4", "3 7\n1 2\n1 8 5 6\n5 6 4"])
def test_damaged_hmetis_does_not_turn_into_typed_text(content):
    assert "hMETIS" in str(refusal(content))
    assert len(edges_of(content, format="text")) == 4


def test_numbers_that_cannot_be_counts_are_an_edge():
    assert edges_of("1 2\n2 3 4\n3 4") == ["1 2", "2 3 4", "3 4"]
    assert edges_of("30001 30002\n30002 30003") == ["30001 30002", "30002 30003"]


@pytest.mark.parametrize(
    ("name", "old", "new", "line", "message"),
    [
        ("dimacs", "e 2 3", "e 2 4", 6, "no vertex 4"),
        ("dimacs", "e 2 3", "e 0 3", 6, "no vertex 0"),
        ("pace", "2 3\n", "1 2 3\n", 4, "two ends"),
        ("hmetis", "2 3 11", "2 3 12", 2, "0, 1, 10 or 11"),
        ("orlib", "\n3\n", "\n3 3\n", 5, "after the last"),
        ("metis", "\n1 2\n", "\n1 1\n", 3, "3 does not list 2"),
        ("coursera", "1 1\n", "1 2\n", 4, "no item 2"),
        ("gml", "target 3", "target 4", 6, "unknown node"),
        ("gml", "id 3", "id 2", 4, "used twice"),
        ("gml", "graph [", "graph [ ] graph [", 1, "second graph"),
        ("graphml", 'target="3"', 'target="4"', 5, "unknown node"),
        ("graphml", "</graph>", "</graph><graph/>", 5, "second graph"),
        ("graphml", 'key id="d0"', "key", 3, "has no id"),
        ("graphml", "</key>", "", 5, "not valid XML"),
        ("csv", "2,3,P1", "2,,P1", 3, "no target"),
        ("csv", "2,3,P1", '2,"3,P1', 3, "quotes"),
        ("csv", "P1\n2,3,P1", "P1=1\n2,3,P1=2", 3, "k = 1 and k = 2"),
        ("json", '{"id": "3"}', '{"id" "3"}', 2, "not valid JSON"),
        ("json", '"cost": 4', '"weight": 4', None, "unknown key, “weight”"),
        ("json", '"cost": 4', '"cost": 4, "cost": 5', None, "twice"),
        ("json", '"cost": 4', '"cost": NaN', None, "not a number"),
        ("json", '"version": 1', '"version": 2, "colours": []', None, "newer vcmcc"),
        ("hif", '"node": 3', '"node": "2"', None, "Rename"),
    ],
)
def test_faults_are_named(name, old, new, line, message):
    error = refusal(FILES[name].replace(old, new), format=name)
    assert message in str(error)
    assert error.line == line


@pytest.mark.parametrize(
    "content",
    [
        "edge,vertices\nx,a b c\ny,c d",
        'Edge;Vertices\nx;"a; b; c"\n;\ny;c d',
        "edge,vertices\nx,a,b,c\ny,c,d",
        "sep=\t\nvertices\tedge\n{a, b, c}\tx\n['c', 'd']\ty",
        "edge,node\nx,a\nx,b\ny,c\nx,c\ny,d",
    ],
)
def test_ways_to_list_vertices_in_a_table(content):
    assert [(e.id, e.vertices) for e in formats.read(content).draft.edges] == [
        ("x", ("a", "b", "c")),
        ("y", ("c", "d")),
    ]


def test_names_with_spaces_in_a_table():
    assert list(costs_of("edge,vertices\nx,New York;Salem\ny,San José")) == ["New York", "Salem", "San José"]
    assert list(costs_of('source,target\nNew York,"Salem, MA"')) == ["New York", "Salem, MA"]


def test_a_hash_before_a_digit_is_part_of_a_name():
    assert list(costs_of("source,target\nRoom #3,b #remark")) == ["Room #3", "b"]


def test_constraints_in_a_table():
    content = "source,target,constraints\na,b,P1=1 P2\nb,c,P1\nc,d,\nc,b,P2"
    assert demands_of(formats.read(content).draft) == [("P1", 1, "e1 e2"), ("P2", 2, "e1 e2")]
    assert "all its edges: “P2”" in notices_of(content)
    assert "No constraint asks for 1 edge" in notices_of(content)
    assert demands_of(formats.read("from;to;constraint;k\na;b;P;1.0\nb;c;P;").draft) == [("P", 1, "e1 e2")]


def test_other_columns_are_ignored_aloud_and_extra_cells_refused():
    assert "Ignored 1 column: “weight”" in notices_of("source,target,weight\na,b,2")
    assert refusal("source,target,weight\na,b,2,5").line == 2


def test_a_blank_line_in_metis_is_an_isolated_vertex():
    assert edges_of("3 1\n3\n% a comment\n\n1\n", format="metis") == ["1 3"]


def test_graphml_hyperedges_labels_and_positions():
    draft = formats.read(
        '<graphml><graph><node id="n0"><data key="label">a</data><data key="x">1</data><data key="y">2</data>'
        '</node><node id="n1"><data key="label">b</data></node>'
        '<hyperedge><endpoint node="n1"/><endpoint node="n0"/></hyperedge></graph></graphml>'
    ).draft
    assert [edge.vertices for edge in draft.edges] == [("b", "a")]
    assert (draft.vertices[0].x, draft.vertices[0].y) == (1, 2)


def test_repeated_gml_labels_do_not_merge_vertices():
    content = (
        'graph [ directed 1 node [ id 1 label "a" ] node [ id 2 label "a" ] edge [ source 1 target 2 ] ]'
    )
    assert edges_of(content) == ["1 2"]
    assert "named by their ids" in notices_of(content)
    assert "directions were ignored" in notices_of(content)


def test_json_decimals_are_exact_and_slips_forgiven():
    content = FILES["json"].replace("2.5", "0.12345678901234567890123").replace('"3"}]', '"3"},] // last\n')
    assert formats.read(content).draft.costs["1"] * 10**23 == 12345678901234567890123


def test_a_hif_weight_changed_elsewhere_beats_the_exact_one():
    written = formats.write(formats.text.parse("costs: a=7/3\na b"), "hif")
    assert costs_of(written)["a"] == "7/3"
    assert costs_of(written.replace(str(7 / 3), "5"))["a"] == "5"


def test_a_document_may_be_a_half_built_draft():
    draft = native.from_document(
        {"vertices": [], "edges": [], "constraints": [{"id": 1, "edges": [], "k": 2.0}]}
    )
    assert demands_of(draft) == [("1", 2, "")]


@pytest.mark.parametrize(
    "vertex", [{"id": 1.5}, {"id": "a", "cost": True}, {"id": "a", "x": True, "y": 0}, "a", {}]
)
def test_a_document_is_checked(vertex):
    with pytest.raises(InputError):
        native.from_document({"vertices": [vertex], "edges": []})
