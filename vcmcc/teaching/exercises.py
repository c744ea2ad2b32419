"""Seeded instances that are pleasant to work by hand.

Two rows of vertices are joined by a strip of triangles, so nothing crosses. Edges, constraints and costs
are drawn at random, and the costs redrawn one at a time, until the solver's run is a good exercise.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from itertools import combinations
from string import ascii_lowercase
from types import MappingProxyType

from vcmcc.instance import Constraint, Edge, Instance, Vertex
from vcmcc.snapshot import Snapshot
from vcmcc.solver import steps
from vcmcc.support.errors import InputError, quote
from vcmcc.support.seeded_random import SeededRandom

_Members = tuple[int, ...]

LEVELS: Mapping[int, str] = MappingProxyType(
    {
        1: "Warm-up: 5 vertices and 2 separate constraints",
        2: "Standard: 6 vertices and 2 overlapping constraints",
        3: "Challenge: 8 vertices and 3 overlapping constraints",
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
    strict: bool = False


_RECIPES = {
    1: _Level(5, 6, 0, 2, 0, 3, 9, range(3, 4), time_denominator=1, slack_denominator=3),
    2: _Level(6, 6, 1, 2, 1, 4, 12, range(3, 5), time_denominator=2, slack_denominator=4),
    3: _Level(8, 7, 2, 3, 2, 3, 15, range(4, 6), time_denominator=2, slack_denominator=6),
}
_STRICT_RECIPES = {
    1: replace(_RECIPES[1], strict=True),
    2: replace(_RECIPES[2], largest_k=3, slack_denominator=6, strict=True),
    3: replace(_RECIPES[3], strict=True),
}
_REDRAWS = 25
_UNLIKE_SYMBOLS = "abcdghmn"
SERIES = (1, 2)
LARGEST_DENOMINATOR, _LARGEST_NUMERATOR = 6, 40

COURSE = tuple(
    {"seed": seed, "level": level, "series": 2, "tie": tie, "resetMatters": reset_matters}
    for seed, level, tie, reset_matters in (
        *((seed, level, False, False) for level in LEVELS for seed in range(1, 11)),
        (1, 1, False, True),
        (1, 2, True, False),
    )
)
"""The exercises in a course file, as the browser asks for them. The lesson plan uses the last two."""


def exercise(
    seed: int, level: int = 2, *, tie: bool = False, reset_matters: bool = False, series: int = 1
) -> Instance:
    """A placed instance that takes 3 to 5 iterations, with small denominators and a refund on the way.

    Args:
        seed: Any integer. The same arguments give the same exercise on every machine.
        level: A key of `LEVELS`.
        tie: Whether the run has a tie. Otherwise it has none.
        reset_matters: If set, the run without the reset ends in a cover of a different cost.
        series: In series 2 every number in the table is a small fraction, and neither the cheapest vertex,
            the smallest slack nor the fastest vertex wins every iteration. Series 1 is kept as handed out.
    """
    if level not in LEVELS:
        raise InputError(f"There is no level {quote(level)}. The levels are 1, 2 and 3.")
    if series not in SERIES:
        raise InputError(f"There is no series {quote(series)}. The series are 1 and 2.")
    recipe = _RECIPES[level] if series == 1 else _STRICT_RECIPES[level]
    rng = SeededRandom(f"{seed} {level} {tie:d} {reset_matters:d}{' 2' * (series == 2)}", low_bits=True)
    judge = partial(_vertex_to_reprice, recipe=recipe, rng=rng, tie=tie, reset_matters=reset_matters)
    while not (instance := search(_sketch(rng, recipe), judge, rng, recipe.largest_cost)):
        pass
    return _titled(instance, seed, level, tie + 2 * reset_matters, series)


def search(
    instance: Instance, judge: Callable[[Instance], str | None], rng: SeededRandom, largest_cost: int
) -> Instance | None:
    """Redraw the cost of the vertex that `judge` names, until it answers None. With "" it gives up."""
    for _ in range(_REDRAWS):
        if not (vertex := judge(instance)):
            return instance if vertex is None else None
        instance = with_costs(instance, {vertex: rng.between(2, largest_cost)})
    return None


def with_costs(instance: Instance, costs: Mapping[str, Fraction | int]) -> Instance:
    """The same, but for these costs."""
    vertices = (replace(v, cost=Fraction(costs[v.id])) if v.id in costs else v for v in instance.vertices)
    return replace(instance, vertices=tuple(vertices))


def does_reset_matter(instance: Instance, cost: Fraction, *, tie: bool) -> bool:
    """Whether the run without the reset ends at another cost than this, and has a tie only if one may."""
    plain = list(steps(instance, reset=False))
    return plain[-1].cost != cost and (tie or all(len(s.ties) < 2 for s in plain))


def _sketch(rng: SeededRandom, recipe: _Level) -> Instance:
    """A random instance. Along the strip, vertex j is in a triangle with j + 1 and j + 2."""
    count, upper = recipe.vertices, rng.between(0, 1)
    edges = _edges(rng, recipe)
    reading_order = sorted(range(count), key=lambda j: (j % 2 != upper, j))
    letters = _UNLIKE_SYMBOLS if recipe.strict else ascii_lowercase
    names = {j: letters[rank] for rank, j in enumerate(reading_order)}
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


def _vertex_to_reprice(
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
        if recipe.strict and (awkward := _with_awkward_numbers(snapshot)):
            return rng.pick(awkward)
    if len(raises) not in recipe.iterations or not refunded:
        return "" if rng.between(0, 1) else rng.pick(snapshot.cover)
    if recipe.strict and (easy := _guessed(instance, raises)):
        return rng.pick(easy)
    if tie and all(len(raised.ties) == 1 for raised in raises):
        return rng.pick(instance.vertices).id
    if reset_matters and not does_reset_matter(instance, snapshot.cost, tie=tie):
        return rng.pick(refunded)
    return None


def _with_awkward_numbers(raised: Snapshot) -> list[str]:
    """The vertices with a number in their column that is no small fraction. A z counts for the winner."""

    def awkward(numbers: Iterable[Fraction | None]) -> bool:
        return any(
            x.denominator > LARGEST_DENOMINATOR or x.numerator > _LARGEST_NUMERATOR
            for x in filter(None, numbers)
        )

    shared = [raised.elapsed, raised.lower_bound, *(raised.duals[i][-1].value for i in raised.unfulfilled)]
    found = [raised.vertex or ""] * awkward(shared)
    for v, slack in raised.slack.items():
        offers = list(raised.contribution[v].values())
        # A refund is the sum of some of the offers.
        refunds = [sum(some, Fraction(0)) for size in (1, 2, 3) for some in combinations(offers, size)]
        found += [v] * awkward(
            [raised.speed[v], raised.time_to_tight[v], *refunds, slack, *(slack + x for x in refunds)]
        )
    return found


def _guessed(instance: Instance, raises: Sequence[Snapshot]) -> list[str]:
    """The vertices to change, if some wrong rule could pick every winner."""
    rules: list[Callable[[Snapshot, str], Fraction]] = [
        lambda _, v: instance.costs[v],
        lambda now, v: now.slack[v] + now.speed[v] * (now.t or 0),
        lambda now, v: -now.speed[v],
    ]
    for rule in rules:
        if all(
            min(rule(now, v) for v in now.ties)
            == min(rule(now, v) for v, speed in now.speed.items() if speed)
            for now in raises
        ):
            return list(instance.costs)
    return []


def _titled(instance: Instance, seed: int, level: int, variant: int, series: int) -> Instance:
    # The letter tells the four variants of a seed apart without saying what they hold.
    letter = ("", "b", "c", "d")[variant]
    return replace(
        instance,
        name=f"Exercise {seed}{letter}, level {level}{', series 2' * (series == 2)}",
        description="Work it by hand: which vertex joins in each iteration, and after how long?",
    )
