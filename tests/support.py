"""Small builders and the brute-force optimum, shared by the tests."""

import random
from fractions import Fraction
from itertools import combinations
from pathlib import Path

import pytest

from vcmcc import Constraint, Edge, Instance, Vertex

ROOT = Path(__file__).resolve().parent.parent
DATA = ROOT.parent / "shared" / "data"
RELEASE_1_0 = ROOT / "tests" / "formats" / "frozen" / "release-1.0"
RELEASE_F8D7123 = RELEASE_1_0.with_name("release-f8d7123")
RELEASE_F815E97 = RELEASE_1_0.with_name("release-f815e97")
needs_data = pytest.mark.skipif(not DATA.is_dir(), reason="the public files in ../shared/data are absent")


def make(costs, edges, constraints):
    """make({"a": 1, "b": 2}, ["a b", "b"], [(1, [1, 2])]) names the edges e1… and the constraints P1…."""
    return Instance(
        [Vertex(v, cost) for v, cost in costs.items()],
        [Edge(f"e{j}", members.split()) for j, members in enumerate(edges, 1)],
        [Constraint(f"P{i}", [f"e{j}" for j in js], k) for i, (k, js) in enumerate(constraints, 1)],
    )


def awkward(seed, most_vertices=7):
    """A seeded small instance rich in edge cases: ties, zero and fractional costs, k = 0, repeated edges."""
    rng = random.Random(seed)
    names = "abcdefghijklmnopqrstuvwxyz"[: rng.randint(1, most_vertices)]
    pool = rng.choice([[1], [0, 1, 2], range(1, 13), [Fraction(1, 2), Fraction(7, 3), 1, 5]])
    edges = [
        " ".join(rng.sample(names, rng.randint(1, min(4, len(names))))) for _ in range(rng.randint(1, 10))
    ]
    groups = [
        rng.sample(range(1, len(edges) + 1), rng.randint(1, len(edges))) for _ in range(rng.randint(1, 4))
    ]
    demands = [(rng.randint(0 if rng.random() < 0.2 else 1, len(group)), group) for group in groups]
    return make({v: rng.choice(pool) for v in names}, edges, demands)


def feasible(instance, chosen):
    hit = {edge.id for edge in instance.edges if set(edge.vertices) & set(chosen)}
    return all(len(hit & set(c.edges)) >= c.k for c in instance.constraints)


def brute_force(instance):
    """The least cost of a cover, by trying every set."""
    return min(
        sum(v.cost for v in chosen)
        for size in range(len(instance.vertices) + 1)
        for chosen in combinations(instance.vertices, size)
        if feasible(instance, [v.id for v in chosen])
    )
