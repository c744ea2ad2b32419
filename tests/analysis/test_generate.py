import math
from fractions import Fraction
from itertools import product

import pytest

from tests.support import brute_force
from vcmcc import InputError, solve
from vcmcc.analysis.compare.baselines import prune
from vcmcc.analysis.generate import random_instance, star, tight
from vcmcc.support.exact_numbers import harmonic
from vcmcc.support.seeded_random import SeededRandom


def test_random_instances_keep_their_promises():
    for n, m, r, size, seed in product((1, 2, 3, 5, 9), (1, 2, 4, 7, 12, 40), (1, 3, 8), (1, 2, 4), (0, 1)):
        instance = random_instance(n, m, r, edge_size=size, seed=seed)
        f = min(size, n)
        assert (len(instance.vertices), len(instance.edges), instance.r, instance.f) == (n, m, r, f)
        possible = sum(math.comb(n, s) for s in range(1, f + 1))
        assert len({edge.vertices for edge in instance.edges}) == min(m, possible)
        assert sum(map(bool, instance.edges_at.values())) == min(n, m * f)
        assert all(instance.constraints_of.values())
        assert set(instance.costs.values()) <= set(range(1, 10))


def test_the_seed_fixes_the_instance():
    assert random_instance(8, 12, 3, seed=4) == random_instance(8, 12, 3, seed=4)
    assert len({random_instance(8, 12, 3, seed=seed).edges for seed in range(-5, 5)}) == 10
    # The first value of random.Random(0).random(), which Python keeps from version to version.
    assert SeededRandom(0).below(10**6) == 844421


def test_names():
    assert list(random_instance(26, 1, 1).costs)[-1] == "z"
    large = random_instance(27, 2, 2)
    assert (large.vertices[0].id, large.edges[1].id, large.constraints[1].id) == ("v1", "e2", "P2")


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: random_instance(0, 1, 1), "number of vertices"),
        (lambda: random_instance(3, -1, 1), "number of edges"),
        (lambda: random_instance(3, 0, 1), "at least one edge"),
        (lambda: random_instance(3, 3, 1, edge_size=0), "edge size"),
        (lambda: random_instance(10**9, 3, 1), "limit"),
        (lambda: random_instance(20_000, 200_000, 1, edge_size=20_000), "limit"),
        (lambda: star(0), "from 1 up"),
    ],
)
def test_bad_sizes_are_refused(build, message):
    with pytest.raises(InputError, match=message):
        build()


@pytest.mark.parametrize(("f", "r"), [(2, 1), (2, 2), (2, 3), (3, 1), (3, 2), (4, 2)])
def test_the_tight_familys_ratio_is_its_formula_against_brute_force(f, r):
    for m in (1, 2, 5):
        instance = tight(f, r, m)
        result, best = solve(instance), brute_force(instance)
        assert (instance.f, instance.r) == (f, r)
        assert best == instance.costs["hub"] == result.lower_bound
        assert result.cost / best == (1 + Fraction(f * m + f - 1, m + f)) * harmonic(r)
        assert instance.cost_of(prune(instance, result.cover)) / best == harmonic(r)


@pytest.mark.parametrize(
    ("sizes", "facts"),
    [((2, 1, 3), (4, 9, 12, 5)), ((2, 3, 4), (10, 33, 165, 36)), ((2, 3, 40), (10, 249, 1353, 252))],
)
def test_known_members_of_the_tight_family(sizes, facts):
    instance = tight(*sizes)
    assert (len(instance.vertices), len(instance.edges), solve(instance).cost, instance.costs["hub"]) == facts


def test_the_tight_family_at_its_limits():
    assert len(tight(30, 100, 1).vertices) == 3101
    for sizes in ((1, 2, 2), (2, 0, 2), (2, 2, 0), (2, 2, 1.5), (2, 101, 1), (2, 2, 10**9), (10**9, 1, 1)):
        with pytest.raises(InputError):
            tight(*sizes)
