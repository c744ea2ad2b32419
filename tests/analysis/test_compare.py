import pickle
from fractions import Fraction

import pytest

import vcmcc
from tests.support import awkward, brute_force, feasible, make
from vcmcc import samples
from vcmcc.analysis.compare import compare
from vcmcc.analysis.compare.baselines import greedy, prune, randomized_rounding
from vcmcc.analysis.generate import random_instance, star

KEYS = ["algorithm", "no_reset", "pruned", "greedy", "rounding"]


def plain_greedy(instance):
    def met(chosen):
        counts = instance.counts(chosen)
        return sum(min(c.k, counts[c.id]) for c in instance.constraints)

    cover = ()
    while not feasible(instance, cover):
        gains = {v: gain for v in instance.costs if (gain := met((*cover, v)) - met(cover))}
        cover += (min(gains, key=lambda v: instance.costs[v] / gains[v]),)
    return cover


def test_greedy_follows_wolseys_rule():
    for instance in (*map(awkward, range(150)), random_instance(30, 70, 4)):
        assert greedy(instance) == plain_greedy(instance)


def test_pruning_leaves_a_minimal_cover():
    for instance in map(awkward, range(150)):
        kept = prune(instance, list(instance.costs))
        assert feasible(instance, kept)
        assert not any(feasible(instance, set(kept) - {v}) for v in kept)


def test_pruning_drops_the_dearest_first_and_then_the_latest():
    assert prune(make({"a": 1, "b": 5, "c": 1}, ["a b c"], [(1, [1])]), ["b", "c", "a"]) == ("c",)


def test_rounding_takes_large_shares_and_draws_small_ones():
    instance = star(11)
    x = dict.fromkeys(instance.costs, Fraction(1, 12))
    covers = [randomized_rounding(instance, x, seed=seed) for seed in range(200)]
    assert all(map(instance.is_cover, covers))
    assert sum(map(len, covers)) / 200 == pytest.approx(6, abs=0.5)
    assert randomized_rounding(instance, x, seed=7) == covers[7] != covers[8]
    assert randomized_rounding(instance, x | {"u3": Fraction(1, 6)}) == ("u3",)
    with pytest.raises(ValueError, match="no solution"):
        randomized_rounding(instance, {})


@pytest.mark.parametrize("instance", [*map(samples.sample, samples.NAMES), vcmcc.Instance(), awkward(3)])
def test_small_instances_get_everything(instance):
    found = compare(instance)
    assert [method.key for method in found.methods] == KEYS + ["minimal_cover", "guess_dearest"] * (
        instance.r == 1
    )
    assert found.result == vcmcc.solve(instance)
    assert found.optimum.lower == found.optimum.upper == brute_force(instance)
    assert found.result.lower_bound <= found.lp_strong.value <= found.optimum.upper
    for method in found.methods:
        assert feasible(instance, method.cover)
        assert method.cost == instance.cost_of(method.cover) >= found.optimum.upper
    assert pickle.loads(pickle.dumps(found)) == found


def test_a_large_instance_gets_a_range_and_no_rounding():
    instance = random_instance(1000, 3000, 20)
    found = compare(instance, time_limit=0.05)
    assert [method.key for method in found.methods] == KEYS[:-1]
    assert found.lp_strong.value is None
    assert found.result.lower_bound <= found.optimum.lower < found.optimum.upper
    assert found.optimum.upper <= min(method.cost for method in found.methods)
    assert all(instance.is_cover(method.cover) for method in found.methods)
