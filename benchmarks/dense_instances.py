"""Instances whose exact fractions swell: many large constraints that overlap."""

from dataclasses import replace

from vcmcc import Constraint, Instance
from vcmcc.analysis.generate import random_instance
from vcmcc.seeded_random import SeededRandom


def dense(vertices: int, edges: int, constraints: int, *, edge_size: int = 3, seed: int = 0) -> Instance:
    """Each constraint has from a sixth to nearly all of the edges, and needs from half to all of them."""
    graph = random_instance(vertices, edges, 0, edge_size=edge_size, seed=seed)
    rng = SeededRandom(seed)
    demands = []
    for i in range(1, constraints + 1):
        chosen = sorted(rng.subset(edges, rng.between(max(edges // 6, 1), edges * 19 // 20)))
        k = rng.between((len(chosen) + 1) // 2, len(chosen))
        demands.append(Constraint(f"P{i}", tuple(graph.edges[j].id for j in chosen), k))
    return replace(graph, constraints=tuple(demands), name=f"Dense {vertices}/{edges}/{constraints}")
