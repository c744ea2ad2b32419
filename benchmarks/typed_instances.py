"""Instances as someone might type them, with no places, for the layout's tests and benchmark."""

import random

import networkx as nx

import vcmcc
from vcmcc import formats
from vcmcc.instance import Instance

FANO = "1 2 3\n1 4 5\n1 6 7\n2 4 6\n2 5 7\n3 4 7\n3 5 6"


def typed(seed: int) -> Instance:
    """7 to 12 vertices, up to 16 edges, a third of them hyperedges, and 1 to 3 constraints."""
    rng = random.Random(seed)
    names = rng.choice([list("abcdefghijkl"), [f"v{j}" for j in range(1, 13)]])[: rng.randint(7, 12)]
    sizes = rng.choices([1, 2, 3, 4], [1, 21, 8, 2], k=rng.randint(len(names), 16))
    lines = ["costs: " + ", ".join(f"{name}={rng.randint(1, 12)}" for name in names)]
    lines += [f"e{j}: {' '.join(rng.sample(names, size))}" for j, size in enumerate(sizes, 1)]
    for i in range(1, rng.randint(1, 3) + 1):
        edges = sorted(rng.sample(range(1, len(sizes) + 1), rng.randint(3, len(sizes))))
        lines.append(f"P{i}: {rng.randint(2, len(edges))} of {' '.join(f'e{j}' for j in edges)}")
    return formats.read("\n".join(lines), format="text").instance


def classics() -> dict[str, Instance]:
    """Graphs that a lecturer is likely to try."""
    return {
        "Fano plane": formats.read(FANO, format="text").instance,
        "Petersen graph": vcmcc.from_networkx(nx.petersen_graph()),
        "K5": vcmcc.from_networkx(nx.complete_graph(5)),
    }
