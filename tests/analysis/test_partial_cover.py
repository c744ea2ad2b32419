import random

import pytest

from tests.support import brute_force, make
from vcmcc import cli, load, solve
from vcmcc.analysis.compare import compare
from vcmcc.analysis.compare.partial_cover import guess_the_dearest, minimal_cover


@pytest.mark.parametrize("seed", range(30))
def test_both_stay_within_f_of_brute_force(seed):
    rng = random.Random(seed)
    for _ in range(10):
        costs = {v: rng.choice([0, 1, 2, 3, 9, 40]) for v in "abcdefg"[: rng.randint(3, 7)]}
        largest = rng.randint(1, 3)
        edges = [
            " ".join(rng.sample(list(costs), rng.randint(1, largest))) for _ in range(rng.randint(2, 10))
        ]
        own = rng.sample(range(1, len(edges) + 1), rng.randint(1, len(edges)))
        instance = make(costs, edges, [(rng.randint(1, len(own)), own)])
        minimal = minimal_cover(instance, solve(instance).cover)
        assert not any(instance.is_cover(set(minimal) - {v}) for v in minimal)
        for cover in (minimal, guess_the_dearest(instance)):
            assert instance.is_cover(cover)
            assert instance.cost_of(cover) <= max(instance.f, 2) * brute_force(instance)


def test_they_appear_for_one_constraint_only_with_guarantee_and_source(capsys):
    assert not any(method.promise for method in compare(load("first_steps")).methods)
    assert cli.main(["compare", "partial_cover"]) == 0
    printed = capsys.readouterr().out
    assert "At most f = 2 times the optimum (Fujito 1999; Bar-Yehuda 2001)" in printed
    assert "(Gandhi, Khuller and Srinivasan 2004)" in printed
