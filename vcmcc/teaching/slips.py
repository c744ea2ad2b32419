"""The wrong answers that common slips lead to, found by redoing the calculation with each slip.

Each finder takes the iterations so far, of which the last is in question, and lists its findings with
the likeliest first. A finding may equal the right answer; no explanation states the right answer.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from vcmcc.instance import Instance
from vcmcc.snapshot import Snapshot
from vcmcc.support.exact_numbers import show
from vcmcc.support.phrases import counted, listed
from vcmcc.teaching.habits import HABITS, Habit, Habits, Redone, speed_of
from vcmcc.teaching.working import Round

_MOST_TIED, _FEW_VERTICES = 8, 12


@dataclass(frozen=True, slots=True)
class Cause:
    """A slip: what the learner did, to follow "you", and why that goes wrong here."""

    deed: str
    reason: str


Findings = Iterator[tuple[Fraction, Cause]]

_RESET_APPLIED = Cause("applied the reset", "here it is off, so a fulfilled constraint's offers stay")
_CAP_APPLIED = Cause("applied the cap", "here it is off, so β counts every uncovered edge, needed or not")
_RATE_APPLIED = Cause("divided by k", "here the rate 1/k is off, so each edge adds 1 to a speed")


def rate_forgotten(constraint: str, k: int) -> Cause:
    """Why a constraint's z is not the time itself."""
    return Cause(HABITS["rate"][0], f"{constraint} still needs {k} edges, so its z rises at the rate 1/{k}")


def explain(causes: Sequence[Cause]) -> str:
    """One text for all the slips that give an answer. A slip in the arithmetic can give any."""
    first, others = causes[0], list(dict.fromkeys(cause.deed for cause in causes))[1:]
    text = f"Perhaps you {first.deed}: {first.reason}."
    if not others:
        return f"{text} If not, check your arithmetic."
    return f"Several slips give this. {text} Or you {', or '.join(others)}. If not, check your arithmetic."


class Slips:
    """Finds the slips in one run. With `carried`, also those made in earlier iterations."""

    def __init__(self, instance: Instance, *, carried: bool = False) -> None:
        self._instance, self._costs, self._carried = instance, instance.costs, carried
        self._edges = {c.id: c.edges for c in instance.constraints}
        self._habits = Habits(instance)
        self._redone: dict[object, Redone] = {}

    def by_habit(
        self,
        past: Sequence[Round],
        vertex: str,
        pick: Callable[[Redone], Fraction | int | None],
        constraint: str = "",
    ) -> Findings:
        """One number of the last iteration, of a vertex or a constraint, as each habit would have it."""
        for habit, stretch in self._stories(past):
            for true_times in (True, False) if self._carried else (False,):
                value = pick(self._redo(stretch, habit, vertex, true_times))
                if value is None:
                    continue
                if not constraint or true_times:
                    yield Fraction(value), self._cause(habit, stretch, vertex, constraint)
                else:
                    # Another constraint can have spoilt this one's number only by way of the time.
                    cause = self._cause(habit, stretch, "")
                    yield Fraction(value), Cause(cause.deed, f"{cause.reason}; that changes the time t")

    def betas(self, before: Snapshot, vertex: str, constraint: str) -> Findings:
        """How many edges a vertex seems to count for."""
        for habit in self._habits.possible:
            terms = self._habits.terms(before, vertex, habit, self._habits.need(before, habit))
            yield Fraction(sum(beta for i, beta, _ in terms if i == constraint)), Cause(*HABITS[habit])
        # Of several shared edges, just one may have been overlooked.
        owners, own = self._instance.constraints_of, self._instance.edges_at[vertex]
        if any(constraint in owners[e] and len(owners[e]) > 1 for e in own if e not in before.covered):
            fewer = min(before.reach[vertex][constraint] - 1, before.residual[constraint])
            yield Fraction(fewer), Cause(*HABITS["first only"])

    def vertices(self, past: Sequence[Round]) -> Iterator[tuple[str, Cause]]:
        """Who seems to get tight next."""
        before, ties = past[-1].before, past[-1].raised.ties
        moving = [v for v, speed in before.speed.items() if speed]

        def wrong(*found: list[str]) -> list[str]:
            return [v for v in dict.fromkeys(v for each in found for v in each) if v not in ties][:_MOST_TIED]

        def least(values: Mapping[str, Fraction]) -> Iterator[tuple[str, str]]:
            """Each with the words that say among which vertices it is the least."""
            unbought, counting = (_least({v: values[v] for v in among}) for among in (before.slack, moving))
            for v in wrong(unbought, counting):
                yield v, " left" * bool(before.cover) if v in unbought else " among those with a speed"

        reset = {v: before.slack[v] + _left_standing(before, v) for v in before.slack}
        for v in wrong(self._soonest(before, reset, None) if reset != before.slack else []):
            yield v, _RESET_APPLIED
        for v, among in least(self._costs):
            reason = f"{v} costs only {show(self._costs[v])}, but what decides is slack ÷ speed"
            yield v, Cause(f"took the cheapest vertex{among}", reason)
        for v, among in least(before.slack):
            reason = f"{v} has only {show(before.slack[v])} left, but slacks fall at different speeds"
            yield v, Cause(f"took the smallest slack{among}", reason)
        for habit, stretch in self._stories(past):
            slack = before.slack
            if habit == "refund" and len(stretch) == 2:
                slack = stretch[0].raised.slack
            elif len(stretch) > 1:
                slack = self._habits.redo(stretch[:-1], habit, before.slack).slack
            for v in wrong(self._soonest(before, slack, habit)):
                yield v, self._cause(habit, stretch, v)
        for v in wrong(self._soonest(before, self._costs, None) if len(past) > 1 else []):
            reason = f"after {counted(len(past) - 1, 'raise')}, offers already pay for part of some costs"
            yield v, Cause("divided the cost, not the slack", reason)
        for v in wrong(_least({v: -speed for v, speed in before.speed.items()})):
            reason = f"the slack of {v} falls fast, but it has {show(before.slack[v])} to go"
            yield v, Cause("took the fastest vertex", reason)
        for v in wrong([v for v, speed in before.speed.items() if not speed]):
            reason = f"no constraint still needs an edge of {v}, so it gets no offers and is never bought"
            yield v, Cause("overlooked a speed of 0", reason)

    def times(self, past: Sequence[Round]) -> Findings:
        """How long the raise seems to take."""
        current = past[-1]
        standing = _left_standing(current.before, current.vertex)
        yield current.t + standing / current.before.speed[current.vertex], _RESET_APPLIED
        yield from self.by_habit(past, current.vertex, lambda redone: redone.t)
        for i in current.before.unfulfilled[:_MOST_TIED]:
            yield (
                current.t / current.before.rules.divisor(current.before.residual[i]),
                Cause(*HABITS["z for t"]),
            )
        yield from self.quotients(current.before, current.vertex)
        reason = "t is the length of this raise alone, without the time that passed before it"
        yield current.raised.elapsed, Cause("gave the total time", reason)

    def quotients(self, before: Snapshot, vertex: str) -> Findings:
        """What slack ÷ speed seems to be, from the right speed."""
        slack, speed = before.slack[vertex], before.speed[vertex]
        reason = (
            f"{vertex} costs {show(self._costs[vertex])}, but earlier offers already pay for part of that"
        )
        yield self._costs[vertex] / speed, Cause("divided the cost, not the slack", reason)
        reason = f"{show(slack)} is how far {vertex} has to go, not how long that takes"
        yield slack, Cause("did not divide by the speed", reason)
        reason = f"a faster vertex needs less time, so the slack of {vertex} is divided by its speed"
        yield slack * speed, Cause("multiplied by the speed", reason)
        if slack:
            yield speed / slack, Cause("divided the wrong way round", "the time is slack ÷ speed")
        for wrong, cause in self.speeds(before, vertex):
            yield slack / wrong, cause

    def speeds(self, before: Snapshot, vertex: str) -> Findings:
        """What a speed seems to be if its fractions are added wrongly."""
        row = before.beta[vertex]
        if len(row) > 1 and before.rules.balance:
            reason = "fractions are added over a common denominator, not top to top and bottom to bottom"
            total = Fraction(sum(row.values()), sum(before.residual[i] for i in row))
            yield total, Cause("slipped in the arithmetic", reason)

    def falls(self, current: Round, vertex: str) -> Findings:
        """What a vertex's slack seems to be after the raise, from the right speed and time."""
        slack, speed = current.before.slack[vertex], current.before.speed[vertex]
        reason = f"the slack of {vertex} falls in the same raise, even though {current.vertex} is bought"
        yield slack, Cause("left this slack as it was", reason)
        reason = f"the slack of {vertex} falls by its speed times t, not by {show(current.t)}"
        yield slack - current.t, Cause("subtracted t alone", reason)
        reason = f"the offers made to {vertex} in earlier iterations stay"
        yield self._costs[vertex] - speed * current.t, Cause("dropped the old offers", reason)

    def refunds(self, current: Round, vertex: str) -> Iterator[tuple[Fraction, Cause]]:
        """What a vertex's slack seems to be after the reset, starting from the right slack before it."""
        given = current.after.refunds.get(vertex)
        if not given:
            return
        slack, refund = current.raised.slack[vertex], current.refund(vertex)
        givers, before = listed(list(given), 30), current.before
        yield slack, self._cause("refund", [current], vertex)
        kept = listed(list(current.after.contribution[vertex]), 30)
        reason = f"only fulfilled constraints take theirs back, and {vertex} keeps what came from {kept}"
        yield self._costs[vertex], Cause("refunded every offer", reason)
        reason = f"what comes back from {givers} is added to the {show(slack)} that {vertex} had left"
        yield refund, Cause("gave the refund alone", reason)
        reason = f"without the offer from {givers}, {vertex} is further from tight, so its slack grows"
        yield slack - refund, Cause("subtracted the refund", reason)
        latest = sum(before.beta[vertex].get(i, 0) * current.raised.duals[i][-1].value for i in given)
        reason = f"everything that {givers} offered to {vertex} comes back, from earlier raises too"
        yield slack + latest, Cause("refunded only the last raise", reason)
        reason = f"{counted(len(given), 'fulfilled constraint')} made offers to {vertex}, and all come back"
        for part in list(given.values())[:3]:
            yield slack + part, Cause("refunded only one constraint", reason)

    def constraints(self, current: Round) -> Iterator[tuple[tuple[str, ...], Cause]]:
        """Which constraints the purchase seems to fulfil, where that is not what it does fulfil."""
        before, name, right = current.before, current.vertex, set(current.after.fulfilled)
        reach, degree, need = (
            before.reach[current.vertex],
            self._habits.degree[current.vertex],
            before.residual,
        )
        needy, first_k = before.unfulfilled, self._habits.first_k

        def differing(found: list[str]) -> Iterator[tuple[tuple[str, ...], str]]:
            """The answer with a constraint that it gets wrong, if there is one."""
            if difference := right.symmetric_difference(found):
                yield tuple(found), next(i for i in need if i in difference)

        for found, i in differing([i for i in needy if degree[i] >= need[i]]):
            old = counted(degree[i] - reach.get(i, 0), "edge")
            reason = f"{i} has already counted {old} at {name}, and no edge counts twice"
            yield found, Cause("counted a covered edge", reason)
        covered = current.after.covered
        for found, i in differing([i for i in needy if covered.issuperset(self._edges[i])]):
            reason = f"{i} lists {len(self._edges[i])} edges but asks for only {first_k[i]}"
            yield found, Cause("thought a constraint needs all of its edges", reason)
        for found, i in differing([i for i in needy if reach.get(i, 0) >= first_k[i]]):
            reason = f"{i} already has {first_k[i] - need[i]} of its {first_k[i]} edges"
            yield found, Cause("forgot the edges covered earlier", reason)
        for found, i in differing([i for i in needy if i in reach]):
            reason = f"{i} still needs {need[i]}, so count how many of its edges {name} adds"
            yield found, Cause("thought one covered edge is enough", reason)
        for found, i in differing([i for i in needy if i in reach and need[i] == 1]):
            reason = f"buying {name} covers all of its edges at once, and each one in {i} counts"
            yield found, Cause("counted one edge per purchase", reason)
        for habit in (h for h in self._habits.possible if "only" in h):
            gains = {i: beta for i, beta, _ in self._habits.terms(before, current.vertex, habit, need)}
            for found, _ in differing([i for i in needy if gains.get(i, 0) >= need[i]]):
                yield found, self._cause(habit, [current], current.vertex)
        for found, i in differing([i for i in need if current.after.residual[i] == 0 < first_k[i]]):
            reason = f"{i} had enough edges before {name} was bought"
            yield found, Cause("included a constraint fulfilled earlier", reason)

    def _redo(self, stretch: Sequence[Round], habit: Habit, vertex: str, true_times: bool) -> Redone:
        # A whole table is asked about cell by cell, so a small instance's vertices are followed together.
        followed = tuple(self._costs) if self._carried and len(self._costs) <= _FEW_VERTICES else (vertex,)
        key = stretch[0].step, stretch[-1].step, habit, followed, true_times
        if key not in self._redone:
            self._redone[key] = self._habits.redo(stretch, habit, followed, true_times=true_times)
        return self._redone[key]

    def _stories(self, past: Sequence[Round]) -> Iterator[tuple[Habit, Sequence[Round]]]:
        """Each habit, with the iterations that it has distorted."""
        for habit in self._habits.possible:
            if self._carried:
                yield from ((habit, past[-length:]) for length in sorted({1, min(2, len(past)), len(past)}))
            elif habit == "refund" and len(past) > 1 and past[-2].after.refunds:
                yield habit, past[-2:]
            # Predict shows each k, and asks for no z.
            elif habit not in ("refund", "twice", "z for t"):
                yield habit, past[-1:]

    def _soonest(self, before: Snapshot, slack: Mapping[str, Fraction], habit: Habit | None) -> list[str]:
        """The vertices of least slack ÷ speed. Floats make the shortlist, as the fractions can be long."""
        need = self._habits.need(before, habit)
        terms = {v: self._habits.terms(before, v, habit, need) for v in before.slack}
        rough = {v: float(slack[v]) / sum(beta / k for _, beta, k in own) for v, own in terms.items() if own}
        least = min(rough.values(), default=0)
        close = [v for v, time in rough.items() if time <= least + abs(least) * 1e-9]
        return close if len(close) < 2 else _least({v: slack[v] / speed_of(terms[v]) for v in close})

    def _cause(self, habit: Habit, stretch: Sequence[Round], vertex: str, constraint: str = "") -> Cause:
        """Name a habit, with the latest place where it bites: at this vertex, or else at a bought one."""
        rules = stretch[0].before.rules
        if habit == "cap" and not rules.cap:
            return _CAP_APPLIED
        if habit == "rate" and not rules.balance:
            return _RATE_APPLIED
        deed, rule = HABITS[habit]
        # The last iteration's own reset comes after most of what is asked about.
        places = stretch[-2::-1] if habit == "refund" and len(stretch) > 1 else stretch[::-1]
        # One constraint's number is explained by that constraint alone.
        bought = [] if constraint else [(r.vertex, r) for r in places]
        for v, r in [(vertex, r) for r in places] + bought:
            if reason := self._habits.evidence(habit, r, v, constraint):
                when = "" if r is stretch[-1] or habit == "refund" else f"in iteration {r.raised.iteration}, "
                return Cause(deed, when + reason)
        return Cause(deed, rule)


def _left_standing(before: Snapshot, vertex: str) -> Fraction:
    """The offers of fulfilled constraints, which a reset would have taken back."""
    offers = before.contribution[vertex].items()
    return sum((offer for i, offer in offers if not before.residual[i]), Fraction(0))


def _least(values: Mapping[str, Fraction]) -> list[str]:
    least = min(values.values())
    return [key for key, value in values.items() if value == least]
