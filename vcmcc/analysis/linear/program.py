"""Linear programs of the form: minimise costs·x over x ≥ 0, subject to rows with whole coefficients."""

import math
from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import NamedTuple

from vcmcc.instance import Instance


class Row(NamedTuple):
    """The inequality Σ_j terms[j]·x_j ≥ demand."""

    terms: Mapping[int, int]
    demand: int


def natural_program(instance: Instance) -> tuple[int, list[Row]]:
    """LP-(N) of Figure 1, as its number of variables and its rows. The vertices' x come first.

    The other variables are 1 − y_e, the share of an edge that is left uncovered. An edge has one only if
    some constraint lists it and no constraint asks for all of its edges.
    """
    place = {v: j for j, v in enumerate(instance.costs)}
    listed = {e for c in instance.constraints if c.k for e in c.edges}
    forced = {e for c in instance.constraints if c.k == len(c.edges) for e in c.edges}
    uncovered: dict[str, int] = {}
    rows = []
    for edge in instance.edges:
        if edge.id in listed:
            terms = {place[v]: 1 for v in edge.vertices}
            if edge.id not in forced:
                uncovered[edge.id] = len(place) + len(uncovered)
                terms[uncovered[edge.id]] = 1
            rows.append(Row(terms, 1))
    for c in instance.constraints:
        if c.k and (terms := {uncovered[e]: -1 for e in c.edges if e in uncovered}):
            rows.append(Row(terms, c.k - len(c.edges)))
    return len(place) + len(uncovered), rows


def common_unit(costs: Iterable[Fraction]) -> Fraction:
    """The largest number of which every cost is a whole multiple; 1 if they are all 0.

    >>> str(common_unit([Fraction(3, 2), Fraction(6), Fraction(9, 4)]))
    '3/4'
    """
    distinct = set(costs)
    numerator = math.gcd(*(cost.numerator for cost in distinct))
    return Fraction(numerator or 1, math.lcm(*(cost.denominator for cost in distinct)))
