import random
from dataclasses import replace
from itertools import product

import pytest

import vcmcc
from tests.fixtures.student import student
from tests.support import make
from vcmcc import InputError, solve, steps
from vcmcc.analysis.generate import random_instance
from vcmcc.cli import main
from vcmcc.samples import sample
from vcmcc.teaching.exercises import with_costs
from vcmcc.teaching.nice_costs import nice_costs


def has_tie(instance):
    return any(len(s.ties) > 1 for s in steps(instance))


def merits(instance):
    """Whether there is a second iteration, and in how many ways the first winner cannot be guessed."""
    start, first, *_, last = steps(instance)
    cheapest = instance.costs[first.vertex] == min(instance.costs.values())
    return len(last.cover) > 1, 2 - cheapest - (start.speed[first.vertex] == max(start.speed.values()))


@pytest.mark.parametrize("seed", range(4))
def test_only_the_costs_change_and_the_fractions_are_as_small_as_it_says(seed):
    drawing = random_instance(6, 7, 2, seed=seed)
    instance, summary = nice_costs(drawing, seed)
    assert with_costs(instance, drawing.costs) == replace(drawing, description="")
    assert all(cost.denominator == 1 and 0 < cost < 100 for cost in instance.costs.values())
    assert not has_tie(instance)
    worked = [(name.split()[1], x) for name, x in student(instance, "", random.Random(0))]
    largest = max(x.denominator for row, x in worked if row not in ("speed", "time", "vertex"))
    assert largest <= 6
    assert (f"no tie and denominators up to {largest}." if largest > 1 else "whole numbers") in summary
    assert ("Speeds" in summary) == any(x.denominator > 6 for row, x in worked if row != "vertex")


@pytest.mark.parametrize("seed", range(4))
def test_no_small_costs_make_a_better_example(seed):
    drawing = random_instance(4, 5, 2, seed=seed)
    every = (
        with_costs(drawing, dict(zip("abcd", costs, strict=True)))
        for costs in product((3, 4, 5, 9), repeat=4)
    )
    best = max(merits(instance) for instance in every if not has_tie(instance))
    instance, summary = nice_costs(drawing, 1)
    assert merits(instance) >= best
    assert ("best found" in summary) == (merits(instance) < (True, 2))


def test_asking_again_gives_other_costs_and_a_seed_always_the_same():
    once = nice_costs(sample("opening_example"), 1).instance
    assert once == nice_costs(sample("opening_example"), 1).instance
    assert once.costs != nice_costs(once, 1).instance.costs


def test_it_says_what_a_drawing_does_not_allow():
    assert "none also gave a second iteration" in nice_costs(sample("why_the_cap_matters"), 1).summary
    # Each z is t ÷ k, and these k have no common multiple that costs under 100 can reach.
    primes = make({"a": 1, "b": 1}, ["a"] * 17 + ["b"] * 19, [(17, range(1, 18)), (19, range(18, 37))])
    wide = replace(primes, constraints=[*primes.constraints, replace(primes.constraints[1], id="Q", k=13)])
    assert "or denominators up to 6" in nice_costs(wide, 1).summary
    with pytest.raises(InputError, match="costs play no part"):
        nice_costs(make({"a": 1}, ["a"], [(0, [1])]), 1)


def test_the_command_takes_a_tie_and_a_reset_that_matters(tmp_path, capsys):
    words = ["exercise", "1", "--on", "opening_example", "-o", str(tmp_path / "nice.json")]
    assert main([*words, "--tie", "--reset-matters"]) == 0
    instance = vcmcc.load(tmp_path / "nice.json")
    assert instance.edges == sample("opening_example").edges
    assert has_tie(instance)
    assert solve(instance).cost != solve(instance, reset=False).cost
    assert main([*words, "--level", "1"]) == 2
    assert "--level and --series do not apply" in capsys.readouterr().err
