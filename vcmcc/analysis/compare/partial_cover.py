"""The two f-approximations for one constraint that Hong and Kao cite. With f = 1 their factor is 2."""

from fractions import Fraction

from vcmcc.analysis.compare.baselines import drop_in_turn
from vcmcc.instance import Instance

_MOST_WORK = 1_000_000
"""Guesses × iterations × vertices. It admits every instance that can be drawn."""


def minimal_cover(instance: Instance, cover: tuple[str, ...]) -> tuple[str, ...]:
    """The algorithm's cover, less each vertex that is not needed, from the last bought to the first."""
    return drop_in_turn(instance, cover, cover[::-1])


def guess_the_dearest(instance: Instance) -> tuple[str, ...] | None:
    """The cheapest cover over all guesses of the optimum's dearest vertex; None if that takes too long."""
    (constraint,) = (c for c in instance.constraints if c.k)
    wanted = set(constraint.edges)
    edges_at = {v: wanted.intersection(edges) for v, edges in instance.edges_at.items()}
    if len(edges_at) ** 2 * min(len(edges_at), constraint.k) > _MOST_WORK:
        return None
    best: tuple[str, ...] | None = None
    for guess in sorted(instance.costs, key=instance.costs.__getitem__):
        if best is not None and instance.costs[guess] >= instance.cost_of(best):
            break
        slack = {
            v: cost for v, cost in instance.costs.items() if cost <= instance.costs[guess] and v != guess
        }
        cover = _completed(guess, slack, edges_at, constraint.k)
        if cover and (best is None or instance.cost_of(cover) < instance.cost_of(best)):
            best = cover
    return best


def _completed(
    guess: str, slack: dict[str, Fraction], edges_at: dict[str, set[str]], k: int
) -> tuple[str, ...]:
    """Raise the duals of all uncovered edges evenly, buying tight vertices. Empty if k cannot be reached."""
    cover, covered = [guess], set(edges_at[guess])
    while len(covered) < k:
        speed = {v: count for v in slack if (count := len(edges_at[v] - covered))}
        if not speed:
            return ()
        tight = min(speed, key=lambda v: slack[v] / speed[v])
        t = slack[tight] / speed[tight]
        slack = {v: slack[v] - t * count for v, count in speed.items()}
        cover.append(tight)
        covered |= edges_at[tight]
    return tuple(cover)
