"""One or two plain sentences for each step, with the instance's own numbers."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise
from typing import Literal

from vcmcc.exact_numbers import show
from vcmcc.instance import Instance
from vcmcc.phrases import counted, equals, operand
from vcmcc.snapshot import Snapshot

_MOST_LISTED = 4


@dataclass(frozen=True)
class Name:
    """A user's name inside a sentence. It is kept apart so that it can be coloured, and stays text."""

    kind: Literal["vertex", "edge", "constraint"]
    id: str


Words = tuple[str | Name, ...]


@dataclass(frozen=True)
class Narration:
    """A one-word headline and the sentences after it."""

    title: str
    words: Words

    def __str__(self) -> str:
        return "".join(word if isinstance(word, str) else word.id for word in self.words)


def narrate(instance: Instance, run: Sequence[Snapshot], *, reset: bool = True) -> Iterator[Narration]:
    """Say what happened at each step of a whole run, and why."""
    yield Narration("Start", _start(instance))
    for before, now in pairwise(run):
        match now.event:
            case "raise":
                yield Narration("Raise", _raise(before, now))
            case "select":
                yield Narration("Buy", _select(instance, before, now))
            case "fulfil":
                yield Narration("Fulfilled", _fulfil(now, reset))
            case "reset":
                yield Narration("Reset", _reset(before, now))
            case "done":
                yield Narration("Done", _done(instance, run, reset))


def _start(instance: Instance) -> Words:
    needy = [c for c in instance.constraints if c.k]
    if not needy:
        return ("No constraint asks for any edge, so there is nothing to buy.",)
    least, most = min(c.k for c in needy), max(c.k for c in needy)
    if len(needy) <= 3:
        needs = _listed(
            _say(_constraint(c.id), f" needs {c.k} of its {counted(len(c.edges), 'edge')}") for c in needy
        )
    else:
        demand = least if least == most else f"{least} to {most}"
        needs = (f"each of the {len(needy)} constraints needs {demand} of its edges",)
    return _say(
        "We want to buy vertices cheaply, each covering the edges it touches, where ",
        needs,
        " covered. ",
        _by(needy, "It", "Each constraint"),
        " will make rising offers to the vertices that can help it, until the offers pay for one in full.",
    )


def _raise(before: Snapshot, now: Snapshot) -> Words:
    assert now.vertex is not None
    assert now.t is not None
    v, active = now.vertex, now.unfulfilled
    if now.t:
        first = _say(
            _constraints(active) if len(active) <= 3 else f"The {len(active)} unfulfilled constraints",
            _by(
                active, " raises its dual z, and so its offers,", " raise their duals z, and so their offers,"
            ),
            f" for time t {equals(now.t)}, until ",
            _vertex(v),
            f" is tight (fully paid): its slack of {show(before.slack[v])} runs out first,",
            f" at speed {show(now.speed[v])}.",
        )
    else:
        first = _say(
            "No time passes (t = 0): ", _vertex(v), " has no slack left, so it is already tight (fully paid)."
        )
    notes = [note for note in (_tie_note(now), _cap_note(now), _idle_note(before, now)) if note]
    return _say(first, " Note that ", _joined(notes, "; "), ".") if notes else first


def _tie_note(now: Snapshot) -> Words:
    others = [v for v in now.ties if v != now.vertex]
    return _say(_vertices(others), _by(others, " ties", " tie"), " with it") if others else ()


def _cap_note(now: Snapshot) -> Words:
    capped = [(v, i) for v, row in now.reach.items() for i, reach in row.items() if reach > now.beta[v][i]]
    if not capped:
        return ()
    v, i = max(capped, key=lambda pair: now.reach[pair[0]][pair[1]] - now.beta[pair[0]][pair[1]])
    return _say(
        _vertex(v),
        f" touches {now.reach[v][i]} uncovered edges of ",
        _constraint(i),
        f", which needs only {now.residual[i]}, so its count β is capped at {now.residual[i]}",
    )


def _idle_note(before: Snapshot, now: Snapshot) -> Words:
    idle = [v for v, speed in now.speed.items() if not speed]
    if not idle:
        return ()
    if paid := [v for v in idle if not before.slack[v]]:
        return _say(_vertices(paid), _by(paid, " has", " have"), " no slack but speed 0, so cannot be bought")
    return _say(_vertices(idle), _by(idle, " helps", " help"), " no unfulfilled constraint (speed 0)")


def _select(instance: Instance, before: Snapshot, now: Snapshot) -> Words:
    assert now.vertex is not None
    v = now.vertex
    edges = [e for e in instance.edges_at[v] if e not in before.covered]
    helped = [i for i in before.unfulfilled if i in before.beta[v]]
    if len(helped) <= 3:
        needs = _listed(_say(_constraint(i), f" needs {now.residual[i] or 'no'} more") for i in helped)
    else:
        needs = (f"each of {len(helped)} constraints needs fewer",)
    first = _say(
        _vertex(v),
        f" is paid for in full, so it joins the cover S at cost {show(instance.costs[v])} and covers ",
        _listed(_say(Name("edge", e)) for e in edges),
        "; now ",
        needs,
        ".",
    )
    others = [u for u in now.ties if u != v]
    if not others:
        return first
    reason = "a tie goes to the vertex listed first" if v == now.ties[0] else "this one was your choice"
    return _say(first, " It tied with ", _vertices(others), f", but only one joins at a time, and {reason}.")


def _fulfil(now: Snapshot, reset: bool) -> Words:
    done, left = now.fulfilled, now.unfulfilled
    first = _say(
        _constraints(done),
        _by(
            done,
            " has all the covered edges it asked for, so it leaves",
            " are fulfilled at once by the same vertex, so they all leave",
        ),
        " K, the set of constraints still making offers. ",
    )
    if not left:
        return _say(first, "That was the last: K is empty.")
    if not reset:
        return _say(first, "The reset is off, so the old offers stay and go on paying for vertices.")
    return _say(first, _constraints(left), _by(left, " carries on alone.", " carry on."))


def _reset(before: Snapshot, now: Snapshot) -> Words:
    done = now.fulfilled
    who = _say(_constraints(done), _by(done, " sets its duals z to 0", " set their duals z to 0"))
    refunds = {v: sum(row.values(), Fraction(0)) for v, row in now.refunds.items()}
    if not refunds:
        return _say(
            who,
            ". No vertex outside the cover holds an offer from ",
            _by(done, "it", "them"),
            ", so no slack changes.",
        )
    first = _say(
        who,
        _by(done, " and takes back its offers Φ: ", " and take back their offers Φ: "),
        _listed(
            (_say(f"{show(refund)} from ", _vertex(v)) for v, refund in refunds.items()),
            "the rest from {} other vertices",
        ),
        ". ",
    )
    if not now.unfulfilled:
        return _say(first, "The bought vertices keep what paid for them.")
    if untied := [v for v in now.ties if v in refunds]:
        v = untied[0]
        return _say(
            first,
            "That takes ",
            _vertex(v),
            f" out of the tie: its slack goes from 0 back to {show(now.slack[v])}.",
        )
    v = min(refunds, key=lambda u: (not now.speed[u], before.slack[u]))
    return _say(
        first,
        "So ",
        _vertex(v),
        f", which was {show(before.slack[v])} from tight, is now {show(now.slack[v])} away:"
        " only unfulfilled constraints may pay for the next vertex.",
    )


def _done(instance: Instance, run: Sequence[Snapshot], reset: bool) -> Words:
    now = run[-1]
    if not now.cover:
        return ("The empty set is a cover, and it costs 0.",)
    members = _joined([_say(_vertex(v)) for v in now.cover], ", ")
    cover = _say("{", members, "}") if len(now.cover) <= 10 else (f"of {len(now.cover)} vertices",)
    spare = next((v for v in now.cover if instance.is_cover(set(now.cover) - {v})), None)
    aside = (
        _say("; ", _vertex(spare), " is now redundant, but the algorithm never drops a vertex")
        if spare
        else ()
    )
    peak = next(s for s in run if s.event == "raise" and s.lower_bound == now.lower_bound)
    total = show(now.lower_bound, [now.cost])
    if reset and len(peak.unfulfilled) > 1:
        total = f"{len(peak.unfulfilled)} × {operand(peak.elapsed)} {equals(now.lower_bound, [now.cost])}"
    if now.cost == now.lower_bound:
        verdict = "is optimal (proven ratio 1)"
    else:
        verdict = (
            f"costs at most {show(now.cost / now.lower_bound, [1])} times the optimum (the proven ratio)"
        )
    return _say(
        "The cover ",
        cover,
        f" costs {show(now.cost, [now.lower_bound])}",
        aside,
        f". At their peak, in iteration {peak.iteration}, the dual values added up to {total}:",
        f" that is a lower bound on every cover, so this one {verdict}.",
    )


def _say(*parts: str | Name | Words) -> Words:
    return tuple(word for part in parts for word in (part if isinstance(part, tuple) else (part,)))


def _joined(items: Sequence[Words], separator: str) -> Words:
    return _say(*(_say(separator, item) if place else item for place, item in enumerate(items)))


def _listed(items: Iterable[Words], rest: str = "{} others") -> Words:
    listed = list(items)
    if len(listed) > _MOST_LISTED:
        listed[_MOST_LISTED - 1 :] = [(rest.format(len(listed) - _MOST_LISTED + 1),)]
    return listed[0] if len(listed) == 1 else _say(_joined(listed[:-1], ", "), " and ", listed[-1])


def _vertex(v: str) -> Name:
    return Name("vertex", v)


def _constraint(i: str) -> Name:
    return Name("constraint", i)


def _vertices(ids: Iterable[str]) -> Words:
    return _listed((_vertex(v),) for v in ids)


def _constraints(ids: Iterable[str]) -> Words:
    return _listed((_constraint(i),) for i in ids)


def _by(items: Sequence[object], one: str, many: str) -> str:
    return one if len(items) == 1 else many
