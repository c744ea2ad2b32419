"""One or two plain sentences for each step, with the instance's own numbers."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

from vcmcc.instance import Instance
from vcmcc.snapshot import Snapshot
from vcmcc.support.exact_numbers import show
from vcmcc.support.phrases import equals, operand
from vcmcc.teaching.headlines import GOAL, the_cover, tie
from vcmcc.teaching.words import (
    Name,
    Words,
    and_list,
    by_number,
    constraint,
    constraints,
    joined,
    say,
    vertex,
    vertices,
)


@dataclass(frozen=True)
class Narration:
    """The sentences of one step. They follow its line of Figure 2."""

    words: Words

    def __str__(self) -> str:
        return "".join(word if isinstance(word, str) else word.id for word in self.words)


def narrate(instance: Instance, run: Sequence[Snapshot]) -> Iterator[Narration]:
    """Say what happened at each step of a whole run, and why."""
    yield Narration(_start(instance))
    for before, now in pairwise(run):
        match now.event:
            case "raise":
                yield Narration(_raise(before, now))
            case "select":
                yield Narration(_select(instance, before, now))
            case "fulfil":
                yield Narration(_fulfil(now))
            case "reset":
                yield Narration(_reset(before, now))
            case "done":
                yield Narration(_done(instance, run))


def peak_step(run: Sequence[Snapshot]) -> int:
    """The step of a whole run at which the dual values add up to its lower bound."""
    return next(
        (j for j, s in enumerate(run) if s.event == "raise" and s.lower_bound == run[-1].lower_bound), 0
    )


def subject(before: Snapshot, now: Snapshot) -> str:
    """The vertex that a step is most about: the tight one, or the one that a reset sets back most."""
    if now.refunds:
        return min(now.refunds, key=lambda u: (u not in now.ties, not now.speed[u], before.slack[u]))
    return now.vertex or next(reversed(now.cover), None) or next(iter(now.slack))


def _start(instance: Instance) -> Words:
    if not instance.r:
        return ("No constraint asks for any edge, so there is nothing to buy.",)
    return (f"{GOAL} A vertex costs its number, and covers the edges that it touches.",)


def _raise(before: Snapshot, now: Snapshot) -> Words:
    assert now.vertex is not None
    assert now.t is not None
    v = now.vertex
    if now.t:
        rising = "The duals z" if now.rules.cap else "The prices of the edges still wanted"
        offers = "the constraints' offers to the vertices" if now.iteration == 1 else "the offers"
        first = say(
            f"{rising} rise, and {offers} with them, for time t {equals(now.t)}, until ",
            vertex(v),
            f" is tight (fully paid): its slack of {show(before.slack[v])} runs out first,",
            f" at speed {show(now.speed[v])}.",
        )
    else:
        first = say(
            "No time passes (t = 0): ", vertex(v), " has no slack left, so it is already tight (fully paid)."
        )
    notes = [note for note in (tie(now), _cap_note(now), _rate_note(now), _idle_note(before, now)) if note]
    return say(first, " Note that ", joined(notes, "; "), ".") if notes else first


def _cap_note(now: Snapshot) -> Words:
    capped = [(v, i) for v, row in now.reach.items() for i, reach in row.items() if reach > now.residual[i]]
    if not capped:
        return ()
    v, i = max(capped, key=lambda pair: now.reach[pair[0]][pair[1]] - now.residual[pair[1]])
    return say(
        vertex(v),
        f" touches {now.reach[v][i]} uncovered edges of ",
        constraint(i),
        f", which needs only {now.residual[i]}, ",
        f"so its count β is capped at {now.residual[i]}"
        if now.rules.cap
        else "but with the cap off all count",
    )


def _rate_note(now: Snapshot) -> Words:
    least, most = (extreme(now.unfulfilled, key=now.residual.__getitem__) for extreme in (min, max))
    if now.rules.balance or not now.t or now.residual[least] == now.residual[most]:
        return ()
    return say(
        "with the rate 1/k off every z rises equally, so ",
        constraint(most),
        f", which needs {now.residual[most]}, gains more dual value than ",
        constraint(least),
        f", which needs {now.residual[least]}",
    )


def _idle_note(before: Snapshot, now: Snapshot) -> Words:
    idle = [v for v, speed in now.speed.items() if not speed]
    if not idle:
        return ()
    if paid := [v for v in idle if not before.slack[v]]:
        return say(
            vertices(paid), by_number(paid, " has", " have"), " no slack but speed 0, so cannot be bought"
        )
    return say(vertices(idle), by_number(idle, " helps", " help"), " no unfulfilled constraint (speed 0)")


def _select(instance: Instance, before: Snapshot, now: Snapshot) -> Words:
    assert now.vertex is not None
    v = now.vertex
    edges = [e for e in instance.edges_at[v] if e not in before.covered]
    helped = [i for i in before.unfulfilled if i in before.beta[v]]
    if len(helped) <= 3:
        needs = and_list(say(constraint(i), f" needs {now.residual[i] or 'no'} more") for i in helped)
    else:
        needs = (f"each of {len(helped)} constraints needs fewer",)
    first = say(
        vertex(v),
        f" is paid for in full, so it is bought for {show(instance.costs[v])} and covers ",
        and_list(say(Name("edge", e)) for e in edges),
        "; now ",
        needs,
        ".",
    )
    others = [u for u in now.ties if u != v]
    if not others:
        return first
    reason = "a tie goes to the vertex listed first" if v == now.ties[0] else "this one was your choice"
    return say(
        first, " It tied with ", vertices(others), f", but only one is bought at a time, and {reason}."
    )


def _fulfil(now: Snapshot) -> Words:
    done, left = now.fulfilled, now.unfulfilled
    first = say(
        constraints(done),
        by_number(
            done,
            " has all the covered edges it asked for, so it is fulfilled and stops",
            " are fulfilled at once by the same vertex, so they all stop",
        ),
        " making offers. ",
    )
    if not left:
        return say(first, "No constraint is left, so the bought vertices are a cover.")
    if not now.rules.reset:
        return say(first, "The reset is off, so the old offers stay and go on paying for vertices.")
    return say(first, constraints(left), by_number(left, " carries on alone.", " carry on."))


def _reset(before: Snapshot, now: Snapshot) -> Words:
    done = now.fulfilled
    who = say(constraints(done), by_number(done, " sets its duals z to 0", " set their duals z to 0"))
    refunds = {v: sum(row.values(), Fraction(0)) for v, row in now.refunds.items()}
    if not refunds:
        return say(
            who,
            ". No unbought vertex holds an offer from ",
            by_number(done, "it", "them"),
            ", so no slack changes.",
        )
    first = say(
        who,
        by_number(done, " and takes back its offers: ", " and take back their offers: "),
        and_list(
            (say(f"{show(refund)} from ", vertex(v)) for v, refund in refunds.items()),
            "the rest from {} other vertices",
        ),
        ". ",
    )
    if not now.unfulfilled:
        return say(first, "The rings of the bought vertices remain as the bill: who paid for them.")
    v = subject(before, now)
    if v in now.ties:
        return say(
            first,
            "That takes ",
            vertex(v),
            f" out of the tie: its slack goes from 0 back to {show(now.slack[v])}.",
        )
    return say(
        first,
        "So ",
        vertex(v),
        f", which was {show(before.slack[v])} from tight, is now {show(now.slack[v])} away:"
        " only unfulfilled constraints may pay for the next vertex.",
    )


def _done(instance: Instance, run: Sequence[Snapshot]) -> Words:
    now = run[-1]
    if not now.cover:
        return ("The empty set is a cover, and it costs 0.",)
    spare = next((v for v in now.cover if instance.is_cover(set(now.cover) - {v})), None)
    aside = (
        say("; ", vertex(spare), " is now redundant, but the algorithm never drops a vertex") if spare else ()
    )
    peak = run[peak_step(run)]
    total = show(now.lower_bound, [now.cost])
    if now.rules.reset and now.rules.balance and len(peak.unfulfilled) > 1:
        total = f"{len(peak.unfulfilled)} × {operand(peak.elapsed)} {equals(now.lower_bound, [now.cost])}"
    if now.cost == now.lower_bound:
        verdict = "is optimal (proven ratio 1)"
    else:
        verdict = (
            f"costs at most {show(now.cost / now.lower_bound, [1])} times the optimum (the proven ratio)"
        )
    return say(
        the_cover(now),
        aside,
        f". At their peak, in iteration {peak.iteration}, the dual values added up to {total}:",
        f" that is a lower bound on every cover, so this one {verdict}.",
    )
