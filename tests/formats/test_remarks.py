"""What people write below an instance is skipped or refused, and never becomes a part of it."""

from contextlib import suppress

import pytest

from tests.formats.examples import meant
from tests.formats.notations import Meaning
from vcmcc import InputError, formats

PATHS = [
    "V = {a, b, c, d}\nE = {{a, b}, {b, c}, {c, d}}",
    "a-b, b-c, c-d",
    "from,to\na,b\nb,c\nc,d",
    "e1: a b\ne2: b c\ne3: c d",
]


@pytest.mark.parametrize(
    "remark",
    [
        "Show that {b, c} is a vertex cover.",
        "The set {a, c} is not a cover.",
        "A minimum vertex cover is {b, c}.",
        "Minimum vertex cover: {b, c}",
        "min cover = b, c",
        "Optimal cover: b c",
        "VC = {b, c}",
        "S* = {b, c}",
        "C* = {b,c}, cost 2",
        "Total cost: 2",
        "Optimal cost = 2",
        "cost = 2",
        "Hint: start with a-b.",
        "Hint: b",
        "Matching: a-b, c-d",
        "M = {ab, cd}",
        "Start at vertex a",
        "Order: a, b, c, d",
        "Process the edges in the order ab, cd, bc.",
        "Figure 1: a path",
        "Source: CLRS 35.1",
        "Due 12/10",
        "Page 3",
        "Iteration 1: buy b",
        "Step 1: a-b",
        "z1 = 1",
        "x = (0, 1, 1, 0)",
        "Degrees: 1, 2, 2, 1",
        "What if we add the edge a-d?",
        "Now remove the edge b-c.",
        "Repeat with w(a) = 5.",
        "Expected output: 2",
        "Output: b c",
        "2",
        "Thanks, Ann",
        "LP = 1.5",
        "tight: b, c",
    ],
)
def test_a_remark_never_changes_the_instance(remark):
    for path in PATHS:
        with suppress(InputError):
            assert Meaning.of(formats.read(f"{path}\n{remark}").draft) == meant("ab bc cd", {}, 3), path
        assert Meaning.of(formats.read(f"{path}\n# {remark}").draft) == meant("ab bc cd", {}, 3), path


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
