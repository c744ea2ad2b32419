"""Families of instances with known results."""

from fractions import Fraction

from vcmcc import Constraint, Edge, Instance, Vertex


def reset_family(m):
    """For large m the algorithm buys a and b; without the reset it buys a and every u_j, at Θ(m)·OPT."""
    leaves = [f"u{j}" for j in range(1, m + 1)]
    at_a, at_b = _spokes("a", leaves), _spokes("b", leaves, first=m + 1)
    groups = [tuple(edge.id for edge in at_a)] * m + [(edge.id,) for edge in at_b]
    costs = {"a": 10 * m - 1, "b": 25 * m} | dict.fromkeys(leaves, 10 * m + 10)
    return Instance(
        tuple(Vertex(v, Fraction(cost)) for v, cost in costs.items()),
        at_a + at_b,
        tuple(Constraint(f"P{i}", group, 1) for i, group in enumerate(groups, 1)),
        f"Why the reset matters, m = {m}",
    )


def harmonic_family(r):
    """The hub alone costs 13, but the algorithm buys each leaf u_j at 12/j, which makes 12·H_r."""
    leaves = {f"u{j}": Fraction(12, j) for j in range(1, r + 1)}
    edges = _spokes("hub", leaves)
    return Instance(
        (Vertex("hub", Fraction(13)), *(Vertex(v, cost) for v, cost in leaves.items())),
        edges,
        tuple(Constraint(f"P{i}", (edge.id,), 1) for i, edge in enumerate(edges, 1)),
        f"Harmonic cost, r = {r}",
    )


def _spokes(hub, leaves, first=1):
    return tuple(Edge(f"e{j}", (hub, leaf)) for j, leaf in enumerate(leaves, first))
