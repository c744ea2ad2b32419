"""The optimum of a small instance by branch and bound, in whole numbers and sets of edges as bits."""

import math
import time
from collections.abc import Sequence

from vcmcc.instance import Instance

Demand = tuple[int, int]
"""A constraint: its edges as bits, and k."""


def as_bits(instance: Instance) -> tuple[list[int], list[Demand]]:
    """The edges at each vertex, and the constraints that ask for anything."""
    place = {edge.id: j for j, edge in enumerate(instance.edges)}
    masks = [sum(1 << place[e] for e in edges) for edges in instance.edges_at.values()]
    return masks, [(sum(1 << place[e] for e in c.edges), c.k) for c in instance.constraints if c.k]


def cheapest(
    costs: Sequence[int],
    masks: Sequence[int],
    demands: Sequence[Demand],
    *,
    below: float = math.inf,
    deadline: float = math.inf,
) -> list[int] | None:
    """The positions of a cheapest cover, or None if none costs less than `below`.

    Raises TimeoutError once `time.monotonic()` passes the deadline.
    """
    order = sorted(range(len(costs)), key=costs.__getitem__)
    within_reach = [0] * (len(order) + 1)
    for place in reversed(range(len(order))):
        within_reach[place] = within_reach[place + 1] | masks[order[place]]
    best: tuple[int, ...] | None = None

    def extend(chosen: tuple[int, ...], first: int, covered: int, cost: int, left: Sequence[Demand]) -> None:
        nonlocal best, below
        if time.monotonic() >= deadline:
            raise TimeoutError
        left = [(edges, k) for edges, k in left if (edges & covered).bit_count() < k]
        if not left:
            best, below = chosen, cost
            return
        for place in range(first, len(order)):
            v = order[place]
            if cost + costs[v] >= below:
                return
            reachable = covered | within_reach[place]
            wanted = 0
            for edges, k in left:
                if (edges & reachable).bit_count() < k:
                    return
                wanted |= edges
            if masks[v] & wanted & ~covered:
                extend((*chosen, v), place + 1, covered | masks[v], cost + costs[v], left)

    if below > 0:
        extend((), 0, 0, 0, demands)
    return None if best is None else sorted(best)
