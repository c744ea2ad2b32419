"""Seeded instances that are pleasant to work by hand.

Two rows of vertices are joined by a strip of triangles, so nothing crosses. Edges, constraints and costs
are drawn at random, and the costs redrawn one at a time, until the solver's run is a good exercise.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from string import ascii_lowercase
from types import MappingProxyType

from vcmcc.errors import InputError, quote
from vcmcc.instance import Constraint, Edge, Instance, Vertex
from vcmcc.seeded_random import SeededRandom
from vcmcc.snapshot import Snapshot
from vcmcc.solver import steps

_Members = tuple[int, ...]

LEVELS: Mapping[int, str] = MappingProxyType(
    {
        1: "Warm-up: 5 vertices, plain edges and 2 separate constraints",
        2: "Standard: 6 vertices, a three-vertex edge and 2 overlapping constraints",
        3: "Challenge: 8 vertices, two three-vertex edges and 3 overlapping constraints",
    }
)


@dataclass(frozen=True, slots=True)
class _Level:
    vertices: int
    pairs: int
    triples: int
    constraints: int
    shared_edges: int
    largest_k: int
    largest_cost: int
    iterations: range
    time_denominator: int
    slack_denominator: int


_RECIPES = {
    1: _Level(5, 6, 0, 2, 0, 3, 9, range(3, 4), time_denominator=1, slack_denominator=3),
    2: _Level(6, 6, 1, 2, 1, 4, 12, range(3, 5), time_denominator=2, slack_denominator=4),
    3: _Level(8, 7, 2, 3, 2, 3, 15, range(4, 6), time_denominator=2, slack_denominator=6),
}
_REDRAWS = 25


def exercise(seed: int, level: int = 2, *, tie: bool = False, reset_matters: bool = False) -> Instance:
    """A placed instance that takes 3 to 5 iterations, with small denominators and a refund on the way.

    Args:
        seed: Any integer. The same arguments give the same exercise on every machine.
        level: A key of `LEVELS`.
        tie: Whether the run has a tie. Otherwise it has none.
        reset_matters: If set, the run without the reset ends in a cover of a different cost.
    """
    if level not in LEVELS:
        raise InputError(f"There is no level {quote(level)}. The levels are 1, 2 and 3.")
    recipe = _RECIPES[level]
    rng = SeededRandom(f"{seed} {level} {tie:d} {reset_matters:d}", low_bits=True)
    while True:
        instance = _sketch(rng, recipe)
        for _ in range(_REDRAWS):
            culprit = _culprit(instance, recipe, rng, tie=tie, reset_matters=reset_matters)
            if culprit is None:
                return _titled(instance, seed, level, tie=tie, reset_matters=reset_matters)
            if not culprit:
                break
            cost = rng.between(2, recipe.largest_cost)
            vertices = (replace(v, cost=Fraction(cost)) if v.id == culprit else v for v in instance.vertices)
            instance = replace(instance, vertices=tuple(vertices))


def _sketch(rng: SeededRandom, recipe: _Level) -> Instance:
    """A random instance. Along the strip, vertex j is in a triangle with j + 1 and j + 2."""
    count, upper = recipe.vertices, rng.between(0, 1)
    edges = _edges(rng, recipe)
    reading_order = sorted(range(count), key=lambda j: (j % 2 != upper, j))
    names = {j: ascii_lowercase[rank] for rank, j in enumerate(reading_order)}
    vertices = [
        Vertex(names[j], Fraction(rng.between(2, recipe.largest_cost)), j * 12 / 10, 2.2 * (j % 2 == upper))
        for j in reading_order
    ]
    ids = [f"e{j}" for j in range(1, len(edges) + 1)]
    return Instance(
        tuple(vertices),
        tuple(
            Edge(e, tuple(sorted(names[j] for j in members))) for e, members in zip(ids, edges, strict=True)
        ),
        _constraints(rng, recipe, ids),
    )


def _edges(rng: SeededRandom, recipe: _Level) -> list[_Members]:
    """Some triangles as hyperedges and some sides of the others as pairs: connected, from left to right."""
    count = recipe.vertices
    while True:
        corners = rng.shuffled(range(count - 2))[: recipe.triples]
        triples: list[_Members] = [(j, j + 1, j + 2) for j in corners]
        sides = [(j, j + gap) for gap in (1, 2) for j in range(count - gap)]
        free = [side for side in sides if not any(set(side) <= set(triple) for triple in triples)]
        edges = triples + rng.shuffled(free)[: recipe.pairs]
        reached = {0}
        for _ in edges:
            reached.update(*(members for members in edges if reached.intersection(members)))
        if len(reached) == count and all(abs(a - b) != 1 for a in corners for b in corners):
            return sorted(edges, key=lambda members: (members[0] + members[-1], members))


def _constraints(rng: SeededRandom, recipe: _Level, edges: Sequence[str]) -> tuple[Constraint, ...]:
    """Deal the edges out from left to right, swap a few, and let some count for two constraints."""
    count = recipe.constraints
    owners = [j * count // len(edges) for j in range(len(edges))]
    for _ in range(rng.between(0, 2)):
        a, b = rng.shuffled(range(len(edges)))[:2]
        owners[a], owners[b] = owners[b], owners[a]
    groups = [{owner} for owner in owners]
    for j in rng.shuffled(range(len(edges)))[: recipe.shared_edges]:
        groups[j].add((owners[j] + rng.between(1, count - 1)) % count)
    constraints = []
    for i in range(count):
        own = tuple(edge for edge, group in zip(edges, groups, strict=True) if i in group)
        constraints.append(Constraint(f"P{i + 1}", own, rng.between(2, min(len(own), recipe.largest_k))))
    return tuple(constraints)


def _culprit(
    instance: Instance, recipe: _Level, rng: SeededRandom, *, tie: bool, reset_matters: bool
) -> str | None:
    """None for a good exercise, a vertex whose cost may mend it, or "" to start afresh."""
    raises: list[Snapshot] = []
    refunded: list[str] = []
    for snapshot in steps(instance):
        if snapshot.event == "reset":
            refunded += [v for v in snapshot.refunds if snapshot.speed[v]]
        if snapshot.event != "raise" or snapshot.t is None:
            continue
        raises.append(snapshot)
        if len(snapshot.ties) > 1 + tie:
            return rng.pick(snapshot.ties)
        numbers = [
            *snapshot.slack.values(),
            *(x for row in snapshot.contribution.values() for x in row.values()),
        ]
        untidy = max(number.denominator for number in numbers) > recipe.slack_denominator
        if untidy or snapshot.t.denominator > recipe.time_denominator:
            return snapshot.vertex
    if len(raises) not in recipe.iterations or not refunded:
        return "" if rng.between(0, 1) else rng.pick(snapshot.cover)
    if tie and all(len(raised.ties) == 1 for raised in raises):
        return rng.pick(instance.vertices).id
    if reset_matters:
        plain = list(steps(instance, reset=False))
        if plain[-1].cost == snapshot.cost or (not tie and any(len(s.ties) > 1 for s in plain)):
            return rng.pick(refunded)
    return None


def _titled(instance: Instance, seed: int, level: int, *, tie: bool, reset_matters: bool) -> Instance:
    # The letter tells the four variants of a seed apart without saying what they hold.
    variant = ("", "b", "c", "d")[tie + 2 * reset_matters]
    return replace(
        instance,
        name=f"Exercise {seed}{variant}, level {level}",
        description="Work it by hand: which vertex joins in each iteration, and after how long?",
    )
