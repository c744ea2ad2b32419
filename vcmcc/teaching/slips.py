"""The wrong answers that common slips lead to, found by redoing the calculation with each slip.

Each finder takes the iterations so far, of which the last is in question, and lists its findings with
the likeliest first. A finding may equal the right answer; no explanation states the right answer.
"""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from vcmcc.exact_numbers import show
from vcmcc.instance import Instance
from vcmcc.phrases import counted, listed, short
from vcmcc.snapshot import Snapshot
from vcmcc.teaching.working import Round

LONGEST_TEXT = 220
_MOST_TIED = 8

Habit = Literal["refund", "cap", "rate", "covered", "first k"]
"""A way of misreading the rules, which a learner may keep up for a whole run."""
_SPEED_HABITS: tuple[Habit, ...] = ("cap", "rate", "covered", "first k")
_HABITS: tuple[Habit, ...] = ("refund", *_SPEED_HABITS)


@dataclass(frozen=True, slots=True)
class Cause:
    """A slip: what the learner did, to follow "you", and why that goes wrong here."""

    deed: str
    reason: str


def explain(causes: Sequence[Cause]) -> str:
    """One text for slips that give the same answer: the first in full, the others by name as room allows."""
    text = f"Perhaps you {causes[0].deed}: {causes[0].reason}."
    deeds = list(dict.fromkeys(cause.deed for cause in causes))[1:3]
    while deeds and len(longer := f"{text} Or you {', or '.join(deeds)}.") > LONGEST_TEXT:
        deeds.pop()
    return longer if deeds else text


class Slips:
    """Finds the slips in runs of one instance."""

    def __init__(self, instance: Instance) -> None:
        self._costs = instance.costs
        self._first_k = {c.id: c.k for c in instance.constraints}
        self._edges = {c.id: c.edges for c in instance.constraints}
        self._degree = {
            v: Counter(i for edge in edges for i in instance.constraints_of[edge])
            for v, edges in instance.edges_at.items()
        }

    def vertices(self, past: Sequence[Round], *, carried: bool = False) -> Iterator[tuple[str, Cause]]:
        """Who seems to get tight next. With `carried`, also by slips kept up since the first iteration."""
        before, ties = past[-1].before, past[-1].raised.ties

        def wrong(found: list[str]) -> list[str]:
            return [v for v in found if v not in ties][:_MOST_TIED]

        for v in wrong(_least({v: self._costs[v] for v in before.slack})):
            reason = f"{short(v)} costs only {show(self._costs[v])}, but what decides is slack ÷ speed"
            yield v, Cause("took the cheapest vertex", reason)
        for habit, earlier in self._stories(past, carried):
            slack = self._slacks(earlier, habit) if earlier else before.slack
            for v in wrong(self._soonest(before, slack, habit)):
                yield v, self._cause(habit, earlier if habit == "refund" else [*earlier, past[-1]], v)
        if len(past) > 1:
            for v in wrong(_least(before.slack)):
                reason = (
                    f"{short(v)} has only {show(before.slack[v])} left, but slacks fall at different speeds"
                )
                yield v, Cause("took the smallest slack", reason)
            for v in wrong(self._soonest(before, self._costs, None)):
                reason = f"after {counted(len(past) - 1, 'raise')}, offers already pay for part of some costs"
                yield v, Cause("divided the cost, not the slack", reason)
        fastest = _least({v: -speed for v, speed in before.speed.items()})
        for v in wrong(fastest if len(fastest) <= 2 else []):
            reason = f"the slack of {short(v)} falls fast, but it has {show(before.slack[v])} to go"
            yield v, Cause("took the fastest vertex", reason)
        for v in wrong([v for v, speed in before.speed.items() if not speed]):
            reason = (
                f"no constraint still needs an edge of {short(v)}, so it gets no offers and is never bought"
            )
            yield v, Cause("overlooked a speed of 0", reason)

    def times(self, past: Sequence[Round], *, carried: bool = False) -> Iterator[tuple[Fraction, Cause]]:
        """How long the vertex that joins seems to take."""
        current = past[-1]
        before, v, name = current.before, current.vertex, short(current.vertex)
        slack, speed = before.slack[v], before.speed[v]
        for habit, earlier in self._stories(past, carried):
            left = self._slacks(earlier, habit, v)[v] if earlier else slack
            cause = self._cause(habit, earlier if habit == "refund" else [*earlier, current], v)
            yield left / self._speed(before, v, habit), cause
        reason = f"{name} costs {show(self._costs[v])}, but earlier offers already pay for part of that"
        yield self._costs[v] / speed, Cause("divided the cost, not the slack", reason)
        reason = f"{show(slack)} is how far {name} has to go, not how long that takes"
        yield slack, Cause("did not divide by the speed", reason)
        reason = f"a faster vertex needs less time, so the slack of {name} is divided by its speed"
        yield slack * speed, Cause("multiplied by the speed", reason)
        reason = "t is the length of this raise alone, without the time that passed before it"
        yield current.raised.elapsed, Cause("gave the total time", reason)

    def slacks(self, past: Sequence[Round], vertex: str) -> Iterator[tuple[Fraction, Cause]]:
        """What a vertex's slack seems to be after a whole iteration, by slips made now or all along."""
        current = past[-1]
        yield from self.refunds(current, vertex)
        for habit in _HABITS:
            for stretch in (past[-1:], past[-2:], past):
                slack = self._slacks(stretch, habit, vertex, true_times=True)[vertex]
                yield slack, self._cause(habit, stretch, vertex)
            yield self._slacks(past, habit, vertex)[vertex], self._cause(habit, past, vertex)
        name, slack, refund = short(vertex), current.before.slack[vertex], current.refund(vertex)
        reason = f"the slack of {name} falls in the same raise, even though {short(current.vertex)} is bought"
        yield slack, Cause("left this slack as it was", reason)
        reason = f"the slack of {name} falls by its speed times t, not by {show(current.t)}"
        yield slack - current.t + refund, Cause("subtracted t alone", reason)

    def refunds(self, current: Round, vertex: str) -> Iterator[tuple[Fraction, Cause]]:
        """What a vertex's slack seems to be after the reset, starting from the right slack before it."""
        given = current.after.refunds.get(vertex)
        if not given:
            return
        name, slack, refund = short(vertex), current.raised.slack[vertex], current.refund(vertex)
        givers, before = listed(list(given), 30), current.before
        yield slack, self._cause("refund", [current], vertex)
        kept = listed(list(current.after.contribution[vertex]), 30)
        reason = f"only fulfilled constraints take theirs back, and {name} keeps what came from {kept}"
        yield self._costs[vertex], Cause("refunded every offer", reason)
        reason = f"what comes back from {givers} is added to the {show(slack)} that {name} had left"
        yield refund, Cause("gave the refund alone", reason)
        reason = f"without the offer from {givers}, {name} is further from tight, so its slack grows"
        yield slack - refund, Cause("subtracted the refund", reason)
        latest = sum(current.t * before.beta[vertex].get(i, 0) / before.residual[i] for i in given)
        reason = f"everything that {givers} offered to {name} comes back, from earlier raises too"
        yield slack + latest, Cause("refunded only the last raise", reason)
        reason = f"{counted(len(given), 'fulfilled constraint')} made offers to {name}, and all come back"
        for part in list(given.values())[:3]:
            yield slack + part, Cause("refunded only one constraint", reason)

    def constraints(self, current: Round) -> Iterator[tuple[tuple[str, ...], Cause]]:
        """Which constraints the purchase seems to fulfil, where that is not what it does fulfil."""
        before, name, right = current.before, short(current.vertex), set(current.after.fulfilled)
        reach, degree, need = before.reach[current.vertex], self._degree[current.vertex], before.residual
        needy = before.unfulfilled

        def differing(found: list[str]) -> Iterator[tuple[tuple[str, ...], str]]:
            """The answer with a constraint that it gets wrong, if there is one."""
            if difference := right.symmetric_difference(found):
                yield tuple(found), next(i for i in need if i in difference)

        for found, i in differing([i for i in needy if degree[i] >= need[i]]):
            old = counted(degree[i] - reach.get(i, 0), "edge")
            reason = f"{short(i)} has already counted {old} at {name}, and no edge counts twice"
            yield found, Cause("counted a covered edge", reason)
        covered = current.after.covered
        for found, i in differing([i for i in needy if covered.issuperset(self._edges[i])]):
            reason = f"{short(i)} lists {len(self._edges[i])} edges but asks for only {self._first_k[i]}"
            yield found, Cause("thought a constraint needs all of its edges", reason)
        for found, i in differing([i for i in needy if reach.get(i, 0) >= self._first_k[i]]):
            reason = f"{short(i)} already has {self._first_k[i] - need[i]} of its {self._first_k[i]} edges"
            yield found, Cause("forgot the edges covered earlier", reason)
        for found, i in differing([i for i in needy if i in reach]):
            reason = f"{short(i)} still needs {need[i]}, so count how many of its edges {name} adds"
            yield found, Cause("thought one covered edge is enough", reason)
        for found, i in differing([i for i in needy if i in reach and need[i] == 1]):
            reason = f"buying {name} covers all of its edges at once, and each one in {short(i)} counts"
            yield found, Cause("counted one edge per purchase", reason)
        for found, i in differing([i for i in need if current.after.residual[i] == 0 < self._first_k[i]]):
            reason = f"{short(i)} had enough edges before {name} was bought"
            yield found, Cause("included a constraint fulfilled earlier", reason)

    def _stories(self, past: Sequence[Round], carried: bool) -> Iterator[tuple[Habit, Sequence[Round]]]:
        """Each habit, with the earlier iterations that it has already distorted."""
        if len(past) > 1 and past[-2].after.refunds:
            yield "refund", past[-2:-1]
        for habit in _SPEED_HABITS:
            yield habit, ()
        if carried and len(past) > 1:
            for habit in _HABITS:
                yield habit, past[:-1]

    def _terms(self, before: Snapshot, vertex: str, habit: Habit | None) -> list[tuple[str, int, int]]:
        """Each constraint with the β and the k that the habit puts into this vertex's speed."""
        need = before.residual
        if habit == "covered":
            return [(i, min(count, need[i]), need[i]) for i, count in self._degree[vertex].items() if need[i]]
        if habit == "rate":
            return [(i, beta, 1) for i, beta in before.beta[vertex].items()]
        counts = before.reach if habit == "cap" else before.beta
        divisors = self._first_k if habit == "first k" else need
        return [(i, count, divisors[i]) for i, count in counts[vertex].items()]

    def _speed(self, before: Snapshot, vertex: str, habit: Habit | None) -> Fraction:
        totals: Counter[int] = Counter()
        for _, beta, k in self._terms(before, vertex, habit):
            totals[k] += beta
        return sum((Fraction(beta, k) for k, beta in totals.items()), Fraction(0))

    def _soonest(self, before: Snapshot, slack: Mapping[str, Fraction], habit: Habit | None) -> list[str]:
        """The vertices of least slack ÷ speed. Floats make the shortlist, as the fractions can be long."""
        speeds = {v: sum(beta / k for _, beta, k in self._terms(before, v, habit)) for v in before.slack}
        rough = {v: float(slack[v]) / speed for v, speed in speeds.items() if speed}
        least = min(rough.values())
        close = [v for v, time in rough.items() if time <= least + abs(least) * 1e-9]
        return (
            close if len(close) == 1 else _least({v: slack[v] / self._speed(before, v, habit) for v in close})
        )

    def _slacks(
        self, stretch: Sequence[Round], habit: Habit, only: str | None = None, *, true_times: bool = False
    ) -> Mapping[str, Fraction]:
        """The slacks after these iterations are redone with a habit, buying the same vertices."""
        if habit == "refund" and len(stretch) == 1:
            return stretch[0].raised.slack
        start = stretch[0].before
        followed = list(start.slack) if only is None else [only, *(r.vertex for r in stretch)]
        slack = {v: start.slack[v] for v in followed}
        offers = {v: dict(start.contribution[v]) for v in followed}
        for r in stretch:
            t = r.t if true_times else slack[r.vertex] / self._speed(r.before, r.vertex, habit)
            del slack[r.vertex]
            for v in slack:
                for i, beta, k in self._terms(r.before, v, habit):
                    offers[v][i] = offers[v].get(i, Fraction(0)) + t * beta / k
                    slack[v] -= t * beta / k
                if habit != "refund" and r.after.event == "reset":
                    slack[v] += sum(offers[v].pop(i, 0) for i in r.after.fulfilled)
        return slack

    def _cause(self, habit: Habit, stretch: Sequence[Round], vertex: str) -> Cause:
        """Name a habit, with the latest place where it bites: at this vertex, or else at a bought one."""
        places = [(r, vertex) for r in reversed(stretch)] + [(r, r.vertex) for r in reversed(stretch[:-1])]
        for r, v in places:
            if reason := self._evidence(habit, r, v):
                when = "" if r is stretch[-1] or habit == "refund" else f"in iteration {r.raised.iteration}, "
                return Cause(_DEEDS[habit], when + reason)
        return Cause(_DEEDS[habit], _RULES[habit])

    def _evidence(self, habit: Habit, r: Round, vertex: str) -> str:
        name, before = short(vertex), r.before
        if habit == "refund":
            givers = listed(list(r.after.refunds.get(vertex, ())), 30)
            return givers and f"the reset of {givers} gives offers back, so the slack of {name} grows again"
        for i, beta, k in self._terms(before, vertex, habit):
            need, reach = before.residual[i], before.reach[vertex].get(i, 0)
            if (beta, k) == (min(reach, need), need):
                continue
            if habit == "cap":
                return f"{name} has {reach} uncovered edges of {short(i)}, but β stops at the {need} needed"
            if habit == "rate":
                return f"{short(i)} still needs {need} edges, so each adds only 1/{need} to a speed"
            if habit == "covered":
                old = counted(self._degree[vertex][i] - reach, "covered edge")
                return f"{name} has {old} of {short(i)}, and only uncovered edges add to its speed"
            return f"{short(i)} began by needing {k} edges, but what counts is the {need} it needs now"
        return ""


_DEEDS: dict[Habit, str] = {
    "refund": "forgot the refund",
    "cap": "forgot the cap on β",
    "rate": "forgot the rate 1/k",
    "covered": "counted a covered edge",
    "first k": "divided by the original k",
}
_RULES: dict[Habit, str] = {
    "refund": "a fulfilled constraint takes its offers back, and the slacks grow again",
    "cap": "β counts a vertex's uncovered edges only up to what the constraint still needs",
    "rate": "each constraint's edges are divided by k, the number it still needs",
    "covered": "only uncovered edges add to a speed",
    "first k": "the rate is 1/k for the k still needed, which drops as edges get covered",
}


def _least(values: Mapping[str, Fraction]) -> list[str]:
    least = min(values.values())
    return [key for key, value in values.items() if value == least]
