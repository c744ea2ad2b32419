"""Seeded random instances, the star that shows the natural LP's gap, and a family near the guarantee."""

import math
from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import combinations, islice
from string import ascii_lowercase

from vcmcc.instance import Constraint, Edge, Instance, Vertex
from vcmcc.support.errors import InputError
from vcmcc.support.limits import check_count
from vcmcc.support.seeded_random import SeededRandom

_DEAREST = 9
_OVERLAP = 0.25
_MOST_INCIDENCES = 5_000_000
_MOST_TIGHT = 100
"""The costs grow with lcm(1, …, r), and must keep within the digits that a cost may have."""


def random_instance(
    vertices: int, edges: int, constraints: int, *, edge_size: int = 3, seed: int = 0
) -> Instance:
    """A random instance; the same arguments always give the same one.

    Costs run from 1 to 9. Edges have from 2 to `edge_size` vertices, and at least one is that large.
    Every edge is in one constraint and about a quarter are in a second. Each k lies between a third of
    the constraint's edges and all of them. No edge repeats and no vertex is isolated unless the counts
    force it.

    >>> instance = random_instance(6, 8, 2, seed=1)
    >>> len(instance.vertices), len(instance.edges), instance.r, instance.f
    (6, 8, 2, 3)
    """
    require(vertices, "number of vertices")
    require(edges, "number of edges", least=0)
    require(constraints, "number of constraints", least=0)
    require(edge_size, "edge size")
    if constraints and not edges:
        raise InputError("A constraint needs at least one edge.")
    size = min(edge_size, vertices)
    check_count(vertices, "vertices")
    check_count(edges, "edges")
    check_count(constraints, "constraints")
    check_count(edges * size, "places in the edges (edges × edge size)", most=_MOST_INCIDENCES)

    rng = SeededRandom(seed)
    costs = [rng.between(1, _DEAREST) for _ in range(vertices)]
    members = _random_edges(rng, vertices, edges, size)
    groups = _random_groups(rng, edges, constraints)
    demands = [(group, rng.between((len(group) + 2) // 3, len(group))) for group in groups]
    return numbered(costs, members, demands, f"Random instance, seed {seed}")


def numbered(
    costs: Sequence[int],
    edges: Iterable[Iterable[int]],
    constraints: Iterable[tuple[Iterable[int], int]],
    name: str = "",
) -> Instance:
    """An instance from positions counted from 0, with the names a, b, … (or v1, …), e1, … and P1, …."""
    count = len(costs)
    ids = list(ascii_lowercase[:count]) if count <= 26 else [f"v{v + 1}" for v in range(count)]
    return Instance(
        tuple(Vertex(v, Fraction(cost)) for v, cost in zip(ids, costs, strict=True)),
        tuple(Edge(f"e{j}", tuple(ids[v] for v in sorted(edge))) for j, edge in enumerate(edges, 1)),
        tuple(
            Constraint(f"P{i}", tuple(f"e{j + 1}" for j in sorted(group)), k)
            for i, (group, k) in enumerate(constraints, 1)
        ),
        name,
    )


def star(d: int) -> Instance:
    """A star with d edges, unit costs and k = 1. LP-(N) is 1/d, while LP-(S) and the optimum are 1."""
    require(d, "number of edges")
    leaves = [f"u{j}" for j in range(1, d + 1)]
    edges = tuple(Edge(f"e{j}", ("hub", leaf)) for j, leaf in enumerate(leaves, 1))

    def leaf(j: int) -> Vertex:
        angle = math.tau * j / d
        return Vertex(leaves[j], x=round(3 * math.cos(angle), 3), y=round(2 * math.sin(angle), 3))

    return Instance(
        (Vertex("hub", x=0, y=0), *map(leaf, range(d))),
        edges,
        (Constraint("P1", tuple(edge.id for edge in edges), 1),),
        f"Star with {d} edge{'s' * (d != 1)}",
    )


def tight(f: int, r: int, m: int) -> Instance:
    """An instance whose cost ÷ optimum nears the guarantee (f + 1)·H_r as m grows. It is not from the paper.

    Each of the r constraints needs k = m + f edges. It has f vertices that share m parallel edges, and a last
    vertex that shares k with the hub. The hub alone is optimal, but the algorithm buys every other vertex.
    The ratio is (1 + (f·m + f − 1)/(m + f))·H_r.

    >>> import vcmcc
    >>> instance = tight(2, 2, 2)
    >>> int(vcmcc.solve(instance).cost), int(instance.costs["hub"])
    (27, 8)
    """
    require(f, "size of the largest edge", least=2)
    require(r, "number of constraints")
    require(m, "number of shared edges")
    check_count(r, "constraints in a tight example", most=_MOST_TIGHT)
    check_count(r * (f + 1) + 1, "vertices")
    check_count(r * (2 * m + 2 * f - 1), "edges")
    check_count(r * m * f, "places in the shared edges (r × m × f)", most=_MOST_INCIDENCES)
    k, unit = m + f, math.lcm(*range(1, r + 1))
    vertices: list[Vertex] = []
    edges: list[Edge] = []
    constraints = []
    for i in range(1, r + 1):
        z = unit // (r - i + 1)
        *sharing, last = (f"{ascii_lowercase[j] if f < 26 else f'v{j + 1}.'}{i}" for j in range(f + 1))
        members = [tuple(sharing)] * m + [(v,) for v in sharing[1:]] + [(last, "hub")] * k
        own = [Edge(f"e{j}", ends) for j, ends in enumerate(members, len(edges) + 1)]
        # Each constraint has a column above the hub: its last vertex, and over that a ring of the others.
        x, y = 4.0 * i - 2 * (r + 1), 0.6 * r
        for j, v in enumerate(sharing):
            turn = math.tau * j / f
            place = round(x - 1.1 * math.cos(turn), 3), round(y + 1.6 + 0.3 * f + 1.1 * math.sin(turn), 3)
            vertices.append(Vertex(v, Fraction(z * (m + (j > 0))), *place))
        vertices.append(Vertex(last, Fraction(z * k), x, round(y, 3)))
        edges += own
        constraints.append(Constraint(f"P{i}", tuple(edge.id for edge in own), k))
    return Instance(
        (*vertices, Vertex("hub", Fraction(k * unit), 0, -1)),
        tuple(edges),
        tuple(constraints),
        f"Tight example with f = {f}, r = {r} and m = {m}",
    )


def require(count: int, what: str, *, least: int = 1) -> None:
    """Refuse a size that is too small or not a whole number."""
    if not isinstance(count, int) or count < least:
        raise InputError(f"The {what} must be a whole number from {least} up.")


def _random_edges(rng: SeededRandom, vertices: int, count: int, size: int) -> list[tuple[int, ...]]:
    smallest = min(2, size)
    edges = dict.fromkeys(_deal(rng, vertices, count, size))
    # Drawing until an edge is new would crawl once few are left; then they can all be listed instead.
    every = (edge for s in range(smallest, size + 1) for edge in combinations(range(vertices), s))
    possible = list(islice(every, 2 * count + 1))
    if len(possible) > 2 * count:
        while len(edges) < count:
            edges[tuple(sorted(rng.subset(vertices, rng.between(smallest, size))))] = None
    else:
        singles = [(v,) for v in range(vertices)]
        edges |= dict.fromkeys(rng.shuffled(possible) + rng.shuffled(singles))
    chosen = list(edges)[:count]
    return rng.shuffled(chosen + [rng.pick(possible) for _ in range(count - len(chosen))])


def _deal(rng: SeededRandom, vertices: int, count: int, size: int) -> list[tuple[int, ...]]:
    """At most `count` different edges that reach as many vertices as they can; the first has full size."""
    deck = rng.shuffled(range(vertices))
    edges: list[tuple[int, ...]] = []
    dealt = 0
    while dealt < vertices and len(edges) < count:
        needed = vertices - dealt - size * (count - len(edges) - 1)
        take = min(size, max(needed, rng.between(min(2, size), size))) if edges else size
        edges.append(tuple(sorted(deck[(dealt + j) % vertices] for j in range(take))))
        dealt += take
    return edges


def _random_groups(rng: SeededRandom, edges: int, count: int) -> list[set[int]]:
    groups: list[set[int]] = [set() for _ in range(count)]
    if groups:
        for place, edge in enumerate(rng.shuffled(range(edges))):
            groups[place % count].add(edge)
            if rng.uniform() < _OVERLAP:
                rng.pick(groups).add(edge)
    return [group or rng.subset(edges, rng.between(1, min(3, edges))) for group in groups]
