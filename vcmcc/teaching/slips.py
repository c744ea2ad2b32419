"""The wrong answers that common slips lead to, found by redoing the calculation with each slip.

Each finder takes the iterations so far, of which the last is in question, and lists its findings with
the likeliest first. A finding may equal the right answer; no explanation states the right answer.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from vcmcc.instance import Instance
from vcmcc.snapshot import Snapshot
from vcmcc.support.exact_numbers import show
from vcmcc.support.phrases import counted, listed
from vcmcc.teaching.habits import HABITS, Habit, Habits, Redone, speed_of
from vcmcc.teaching.working import Round

_MOST_TIED, _LONGEST_CARRIED = 8, 5


@dataclass(frozen=True, slots=True)
class Cause:
    """A slip: what the learner did, to follow "you", and why that goes wrong here.

    Findings with the same `story` are all made by one learner. Without one, those with the same deed are.
    """

    deed: str
    reason: str
    story: str = ""

    @property
    def text(self) -> str:
        return f"Perhaps you {self.deed}: {self.reason}."


Findings = Iterator[tuple[Fraction | int | None, Cause]]
"""None stands for a cell that seems to have no number."""

_RESET_APPLIED = Cause("applied the reset", "here it is off, so a fulfilled constraint's offers stay")
_CAP_APPLIED = Cause("applied the cap", "here it is off, so β counts every uncovered edge, needed or not")
_RATE_APPLIED = Cause("divided by k", "here the rate 1/k is off, so a speed is just the sum of the β")


class Slips:
    """Finds the slips in one run. With `carried`, also those made in earlier iterations."""

    def __init__(self, instance: Instance, *, carried: bool = False) -> None:
        self._instance, self._costs, self._carried = instance, instance.costs, carried
        self._edges = {c.id: c.edges for c in instance.constraints}
        self._habits = Habits(instance)
        self._redone: dict[object, Redone] = {}

    def by_habit(
        self, past: Sequence[Round], quantity: str, vertex: str = "", constraint: str = ""
    ) -> Findings:
        """One number of the last iteration, as each habit that changes it would have it."""
        key, absent = (quantity, vertex, constraint), 0 if quantity in ("beta", "offer") else None
        right = self._redo(past[-1:], None).get(key, absent)
        for habit, stretch in self._stories(past):
            if (value := self._redo(stretch, habit).get(key, absent)) != right:
                yield value, self._cause(habit, stretch, vertex, constraint)

    def betas(self, before: Snapshot, vertex: str, constraint: str) -> Findings:
        """How many edges a vertex seems to count for, if just one of its shared edges was overlooked."""
        owners = self._instance.constraints_of
        for e in self._instance.edges_at[vertex]:
            if constraint in owners[e] and len(owners[e]) > 1 and e not in before.covered:
                fewer = min(before.reach[vertex][constraint] - 1, before.residual[constraint])
                yield fewer, Cause(*HABITS["first only"], f"{e} outside {constraint}")

    def vertices(self, past: Sequence[Round]) -> Iterator[tuple[str, Cause]]:
        """Who seems to get tight next."""
        before = past[-1].before
        moving = [v for v, speed in before.speed.items() if speed]

        def least(values: Mapping[str, Fraction]) -> dict[str, str]:
            """Each with the words that say among which it is the least. Equal values pick out nobody."""
            unbought, counting = (_least({v: values[v] for v in among}) for among in (before.slack, moving))
            found = dict.fromkeys(counting * (counting != moving), " among those with a speed")
            return found | dict.fromkeys(
                unbought * any(v not in unbought for v in moving), " left" * bool(before.cover)
            )

        reset = {v: before.slack[v] + _left_standing(before, v) for v in before.slack}
        for v in self._soonest(before, reset, None) if reset != before.slack else []:
            yield v, _RESET_APPLIED
        for v, among in least(self._costs).items():
            reason = f"{v} costs only {show(self._costs[v])}, but what decides is slack ÷ speed"
            yield v, Cause(f"took the cheapest vertex{among}", reason)
        for v, among in least(before.slack).items():
            reason = f"{v} has only {show(before.slack[v])} left, but slacks fall at different speeds"
            yield v, Cause(f"took the smallest slack{among}", reason)
        for habit, stretch in self._stories(past):
            slack = before.slack
            if not self._carried and len(stretch) > 1:
                slack = stretch[0].raised.slack
            elif len(stretch) > 1:
                slack = {v: Fraction(self._redo(stretch[:-1], habit)["slack", v, ""]) for v in slack}
            if (found := self._soonest(before, slack, habit)) != list(past[-1].raised.ties):
                yield from ((v, self._cause(habit, stretch, v)) for v in found[:_MOST_TIED])
        for v in self._soonest(before, self._costs, None) if len(past) > 1 else []:
            reason = f"after {counted(len(past) - 1, 'raise')}, offers already pay for part of some costs"
            yield v, Cause("divided the cost, not the slack", reason)
        # These would fit too many guesses to be named here, but a right vertex rules them out for t.
        yield from ((v, Cause(cause.deed, "")) for _, v, cause in self._least_quotients(before))
        for v in least({v: -speed for v, speed in before.speed.items()}):
            reason = f"the slack of {v} falls fast, but it has {show(before.slack[v])} to go"
            yield v, Cause("took the fastest vertex", reason)
        for v in (v for v, speed in before.speed.items() if not speed):
            reason = f"no constraint still needs an edge of {v}, so it gets no offers and is never bought"
            yield v, Cause("overlooked a speed of 0", reason)

    def times(self, past: Sequence[Round]) -> Findings:
        """How long the raise seems to take."""
        current = past[-1]
        standing = _left_standing(current.before, current.vertex)
        yield current.t + standing / current.before.speed[current.vertex], _RESET_APPLIED
        yield from self.by_habit(past, "t")
        for i in list(current.before.beta[current.vertex])[:_MOST_TIED]:
            z = current.t / current.before.rules.divisor(current.before.residual[i])
            yield z, Cause(*HABITS["z for t"])
        if not self._carried:
            yield from self.quotients(current.before, current.vertex)
        yield from ((value, cause) for value, _, cause in self._least_quotients(current.before))
        for speed, cause in self.speeds(current.before, current.vertex):
            yield current.before.slack[current.vertex] / speed, cause
        reason = "t is the length of this raise alone, without the time that passed before it"
        yield current.raised.elapsed, Cause("gave the total time", reason)

    def quotients(self, before: Snapshot, vertex: str) -> Iterator[tuple[Fraction, Cause]]:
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

    def speeds(self, before: Snapshot, vertex: str) -> Iterator[tuple[Fraction, Cause]]:
        """What a speed seems to be if its fractions are added wrongly."""
        row = before.beta[vertex]
        if len(row) > 1 and before.rules.balance:
            total = Fraction(sum(row.values()), sum(before.residual[i] for i in row))
            yield (
                total,
                Cause("added fractions top to top and bottom to bottom", "they need a common denominator"),
            )

    def falls(self, current: Round, vertex: str) -> Iterator[tuple[Fraction, Cause]]:
        """What a vertex's slack seems to be after the raise, from the right speed and time."""
        slack, speed = current.before.slack[vertex], current.before.speed[vertex]
        reason = f"the slack of {vertex} falls in the same raise, even though {current.vertex} is bought"
        yield slack, Cause("left this slack as it was", reason, f"{vertex} as before {current.step}")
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

    def _least_quotients(self, before: Snapshot) -> list[tuple[Fraction, str, Cause]]:
        """In a table, the least time by each wrong way of dividing, and whose it is."""
        moving = [v for v, speed in before.speed.items() if speed and self._carried]
        found = [(value, v, cause) for v in moving for value, cause in self.quotients(before, v)]
        least = {cause.deed: value for value, _, cause in sorted(found, key=lambda each: -each[0])}
        return [(value, v, cause) for value, v, cause in found if value == least[cause.deed]]

    def _redo(self, stretch: Sequence[Round], habit: Habit | None) -> Redone:
        """A table has every vertex, while Predict asks only about the one that is bought."""
        key = stretch[0].step, stretch[-1].step, habit
        if key not in self._redone:
            self._redone[key] = self._habits.redo(stretch, habit, self._costs if self._carried else ())
        return self._redone[key]

    def _stories(self, past: Sequence[Round]) -> Iterator[tuple[Habit, Sequence[Round]]]:
        """Each habit, with the iterations that it has distorted."""
        lengths = range(1, min(len(past), _LONGEST_CARRIED) + 1)
        for habit in self._habits.possible:
            if self._carried:
                yield from ((habit, past[-length:]) for length in lengths)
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
        """Name a habit, with the latest place where it bites: at this vertex, or else at another."""
        rules = stretch[0].before.rules
        if habit == "cap" and not rules.cap:
            return _CAP_APPLIED
        if habit == "rate" and not rules.balance:
            return _RATE_APPLIED
        (deed, rule), story = HABITS[habit], f"{habit} from {stretch[0].raised.iteration}"
        # The last iteration's own reset comes after most of what is asked about.
        past = stretch[-2::-1] if habit == "refund" and len(stretch) > 1 else stretch[::-1]
        places = [(r, vertex or r.vertex, constraint) for r in past] + [(r, r.vertex, "") for r in past]
        for r, v, i in places:
            if reason := self._habits.evidence(habit, r, v, i):
                when = "" if r is stretch[-1] or habit == "refund" else f"in iteration {r.raised.iteration}, "
                # Another constraint can have spoilt this one's number only by way of the time.
                how = "; that changes the time t" * (i != constraint and "only" not in habit)
                return Cause(deed, when + reason + how, story)
        return Cause(deed, rule, story)


def _left_standing(before: Snapshot, vertex: str) -> Fraction:
    """The offers of fulfilled constraints, which a reset would have taken back."""
    offers = before.contribution[vertex].items()
    return sum((offer for i, offer in offers if not before.residual[i]), Fraction(0))


def _least(values: Mapping[str, Fraction]) -> list[str]:
    least = min(values.values())
    return [key for key, value in values.items() if value == least]
