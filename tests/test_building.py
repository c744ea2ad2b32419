"""What the text box of the Build page is told."""

import pytest

import vcmcc
from vcmcc.calls import building
from vcmcc.formats import native

DRAWN = native.to_document(vcmcc.load("first_steps"))


def parse(source, instance=DRAWN, **fields):
    return building.parse({"instance": instance, "text": source, **fields})


def places(document):
    return {v["id"]: (v["x"], v["y"]) for v in document["vertices"]}


@pytest.mark.parametrize(
    ("source", "said"),
    [
        ("costs: oak=2, elm=3\ne1: oak elm\ne2: elm oka\nP1: 1 of e1", "costs 1: “oka”"),
        ("V = {oak, elm, ash}\nE = {{oak, elm}, {elm, ash}}\nw(oak) = 2, w(elm) = 3", "costs 1: “ash”"),
        ("My little graph\na b\nb c\nc d", "was taken as a title"),
        ("a b 0.5\nb c 0.25", "Edge weights were ignored"),
    ],
)
def test_what_was_assumed_is_said(source, said):
    assert said in parse(source)["understood"]


def test_a_plain_text_without_costs_needs_no_remark():
    assert parse("a b\nb c\nP1: 1 of e1")["understood"] == ""


def test_titles_sentences_and_a_solution_are_asides():
    source = "Homework 3: bridges\nV = {a, b, c}\nFind the cheapest cover.\nE = {ab, bc}\nk = 1\n"
    source += "Solution:\nS = {b}"
    assert parse(source)["asides"] == [1, 3, 6, 7]
    assert parse("name: Ferry routes\nHarwich Rotterdam\nRotterdam Oslo")["asides"] == []


def test_an_edge_typed_into_the_written_text_joins_no_constraint():
    first = parse("a b\nb c\nc d\nP1: 2 of e1 e2 e3")["instance"]
    grown = parse(building.review({"instance": first})["text"] + "e4: a d\n")["instance"]
    assert [list(c["edges"]) for c in grown["constraints"]] == [["e1", "e2", "e3"]]


@pytest.mark.parametrize("left", ["", "e1: a b\n", "costs: a=1, b=1, c=1, d=1, e=1, f=1\ne1: a b\n"])
def test_cutting_lines_and_pasting_them_back_keeps_the_layout(left):
    cut = parse(left)
    assert places(cut["instance"]).items() <= places(DRAWN).items()
    whole = building.review({"instance": DRAWN})["text"]
    back = parse(whole, cut["instance"], automatic=cut["automatic"], earlier=DRAWN)
    assert (places(back["instance"]), back["automatic"]) == (places(DRAWN), False)


@pytest.mark.parametrize(
    ("typed", "names"),
    [
        ("a b\nb c\nP1: 1 of e2", [(1, "e1"), (2, "e2")]),
        ("# why\nx: a b\n {b, c}\nP1: 1 of 2", [(3, "e2")]),
        ("a b\nb c\nP1: 1 of all", []),
        ("e1: a b\ne2: b c\nP1: 1 of e2", []),
        ("E = {ab, bc}\nP1: 1 of e2", None),
    ],
)
def test_edges_get_their_names_once_a_constraint_goes_by_their_numbers(typed, names):
    assert parse(typed)["edgeNames"] == names
