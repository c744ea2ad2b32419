"""One short sentence for each step, to be read from the back row."""

from fractions import Fraction

from vcmcc.instance import Instance
from vcmcc.snapshot import Snapshot
from vcmcc.support.exact_numbers import show
from vcmcc.teaching.words import Name, Words, and_list, by_number, constraints, joined, say, vertex, vertices

GOAL = "Buy vertices cheaply, so that each constraint has enough edges covered."
_MOST_SPELT_OUT = 10
_TWO_LINES = 140
"""Letters, on a narrow projector."""


def tie(now: Snapshot) -> Words:
    """Which other vertices are tight at the end of a raise, if any."""
    others = [v for v in now.ties if v != now.vertex]
    return say(vertices(others), by_number(others, " ties", " tie"), " with it") if others else ()


def the_cover(now: Snapshot) -> Words:
    """The cover and its cost, to begin a sentence."""
    members = say("{", joined([say(vertex(v)) for v in now.cover], ", "), "}")
    cover = members if len(now.cover) <= _MOST_SPELT_OUT else (f"of {len(now.cover)} vertices",)
    return say("The cover ", cover, f" costs {show(now.cost, [now.lower_bound])}")


def headline(instance: Instance, before: Snapshot, now: Snapshot) -> Words:
    """What happened in the step that led to `now`."""
    bought = vertex(now.vertex or "")
    match now.event:
        case "start":
            return (GOAL,)
        case "raise" if tie(now):
            first = "The slacks fall until " if now.t else "No time passes: "
            return say(first, bought, " is paid in full, and ", tie(now), ".")
        case "raise" if now.t:
            return say("The offers rise and the slacks fall, until ", bought, " is tight: paid in full.")
        case "raise":
            return say("No time passes: ", bought, " is already paid in full.")
        case "select":
            edges = (say(Name("edge", e)) for e in instance.edges_at[bought.id] if e not in before.covered)
            return say(bought, " is bought, and covers ", and_list(edges), ".")
        case "fulfil":
            enough = by_number(now.fulfilled, " has enough covered edges.", " have enough covered edges.")
            return say(constraints(now.fulfilled), enough)
        case "reset":
            who = say(constraints(now.fulfilled), by_number(now.fulfilled, " takes", " take"), " back ")
            refunds = [
                say(f"{show(sum(row.values(), Fraction(0)))} from ", vertex(v))
                for v, row in now.refunds.items()
            ]
            full = say(who, and_list(refunds, "more from {} others") if refunds else "nothing", ".")
            # The picture has each refund, so they may go unsaid.
            fits = sum(len(word if isinstance(word, str) else word.id) for word in full) <= _TWO_LINES
            return (
                full
                if fits or not refunds
                else say(who, by_number(now.fulfilled, "its", "their"), " offers.")
            )
    return say(the_cover(now), ".")
