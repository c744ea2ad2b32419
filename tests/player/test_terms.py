"""What the player is told of (∗), against Figure 2 run with explicit z."""

from fractions import Fraction

import pytest

import vcmcc
from tests.support import awkward, make
from vcmcc.analysis import explicit
from vcmcc.drawing.layout import place
from vcmcc.player.playback import playback
from vcmcc.support.exact_numbers import show


def in_a_row(instance):
    vertices = [vcmcc.Vertex(v.id, v.cost, j, j * j) for j, v in enumerate(instance.vertices)]
    return vcmcc.Instance(vertices, instance.edges, instance.constraints)


@pytest.mark.parametrize("reset", [True, False])
def test_the_terms_and_the_left_side_are_those_of_the_explicit_process(reset):
    for seed in range(60):
        instance = in_a_row(awkward(seed))
        run = playback(instance, list(vcmcc.steps(instance, reset=reset)))
        named = {c.id: c for c in instance.constraints}
        for step, state in zip(run["steps"], explicit.process(instance, reset=reset), strict=True):
            for v, stretches, row in zip(instance.costs, run["terms"], step["rows"], strict=True):
                sent = {
                    (instance.constraints[i].id, frozenset(state.cover[:j])): (beta, run["duals"][i][j].z)
                    for i, beta, first, last in stretches
                    for j in range(first, min(last + 1, step["held"][i]))
                }
                assert sent == {
                    (i, A): (beta, show(z))
                    for (i, A), z in state.z.items()
                    if v not in A and (beta := explicit.beta(instance, named[i], v, A))
                }
                assert run["rows"][row].load == show(explicit.load(instance, state.z, v))


def texts(value):
    if isinstance(value, str):
        yield from value.replace(",", " ").replace(":", " ").split()
    elif isinstance(value, dict | list | tuple):
        for item in value.values() if isinstance(value, dict) else value:
            yield from texts(item)


@pytest.mark.parametrize(("cost", "half"), [("2.5", "6.5"), ("5/2", "13/2")])
def test_a_run_spells_each_value_one_way(cost, half):
    costs = {"a": cost, "b": "13/2", "c": 5, "d": 3}
    instance = place(make(costs, ["a b", "b c", "c d", "a c", "b d"], [(2, [1, 2, 4]), (2, [2, 3, 5])]))
    spellings = {}
    # The exact values are for counting with, and are never shown.
    for word in texts({**playback(instance, list(vcmcc.steps(instance))), "exact": None}):
        if word[0].isdigit():
            spellings.setdefault(Fraction(word.rstrip(".")), set()).add(word.rstrip("."))
    assert spellings[Fraction(13, 2)] == {half}
    assert Fraction(3, 2) in spellings
    assert [words for words in spellings.values() if len(words) > 1] == []
