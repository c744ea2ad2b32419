"""Iterations redone with a misread rule, buying the same vertices as the true run."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Literal

from vcmcc.instance import Instance
from vcmcc.snapshot import Snapshot
from vcmcc.support.phrases import counted, listed
from vcmcc.support.rules import Rules
from vcmcc.teaching.working import Round

Habit = Literal[
    "refund", "cap", "one", "rate", "covered", "first k", "twice", "first only", "last only", "z for t"
]
"""A way of misreading the rules, which a learner may keep up for a whole run."""

_SHARED = "overlooked an edge's second constraint", "an edge counts for every constraint that lists it"
HABITS: Mapping[Habit, tuple[str, str]] = {
    "refund": (
        "forgot the refund",
        "a fulfilled constraint takes its offers back, and the slacks grow again",
    ),
    "covered": ("counted a covered edge", "only uncovered edges add to a speed"),
    "cap": ("forgot the cap on β", "β counts a vertex's uncovered edges only up to the k still needed"),
    "rate": ("forgot the rate 1/k", "each constraint's edges are divided by k, the number it still needs"),
    "first k": ("used the original k", "what counts is the k still needed, which drops as edges get covered"),
    "one": ("counted one edge for each constraint", "β counts all of a vertex's uncovered edges, up to k"),
    "first only": _SHARED,
    "last only": _SHARED,
    "z for t": ("gave z for t", "t is the time, slack ÷ speed, and each dual z is then t ÷ k"),
    "twice": (
        "counted a covered edge",
        "an edge lowers k only once, however many of its vertices are bought",
    ),
}
"""What the learner did, to follow “you”, and the rule that it breaks."""
_MISCOUNTING_K: tuple[Habit, ...] = ("twice", "first only", "last only")
_MOST_CONSTRAINTS = 8


@dataclass
class Redone:
    """The numbers of the last iteration that was redone."""

    k: Mapping[str, int] = field(default_factory=dict)
    t: Fraction = Fraction(0)
    z: dict[str, Fraction] = field(default_factory=dict)
    speed: dict[str, Fraction] = field(default_factory=dict)
    time: dict[str, Fraction] = field(default_factory=dict)
    offers: dict[str, dict[str, Fraction]] = field(default_factory=dict)
    raised: dict[str, Fraction] = field(default_factory=dict)
    refund: dict[str, Fraction] = field(default_factory=dict)
    slack: dict[str, Fraction] = field(default_factory=dict)


class Habits:
    """Redoes runs of one instance. `possible` leaves out the habits that cannot show on it."""

    def __init__(self, instance: Instance) -> None:
        self._instance = instance
        self.first_k = {c.id: c.k for c in instance.constraints}
        self.degree = {v: self._count(edges, None) for v, edges in instance.edges_at.items()}
        shared = any(len(owners) > 1 for owners in instance.constraints_of.values())
        few = len(instance.constraints) <= _MOST_CONSTRAINTS
        self.possible = [habit for habit in HABITS if "only" not in habit or (shared and few)]

    def need(self, now: Snapshot, habit: Habit | None) -> Mapping[str, int]:
        """What each constraint seems to need still."""
        if habit not in _MISCOUNTING_K:
            return now.residual
        repeated = (edge for v in now.cover for edge in self._instance.edges_at[v])
        met = self._count(repeated if habit == "twice" else now.covered, habit)
        return {i: max(k - met[i], 0) for i, k in self.first_k.items()}

    def terms(
        self, before: Snapshot, vertex: str, habit: Habit | None, need: Mapping[str, int]
    ) -> list[tuple[str, int, int]]:
        """Each constraint with the β and the k that the habit puts into this vertex's speed."""
        counts = self.degree[vertex] if habit == "covered" else before.reach[vertex]
        if habit in _MISCOUNTING_K:
            counts = self._count(
                (e for e in self._instance.edges_at[vertex] if e not in before.covered), habit
            )
        divisors = self.first_k if habit == "first k" else need
        rules = _as_read(before.rules, habit)
        return [
            (
                i,
                1 if habit == "one" else min(count, need[i]) if rules.cap else count,
                rules.divisor(divisors[i]),
            )
            for i, count in counts.items()
            if need[i]
        ]

    def redo(
        self, stretch: Sequence[Round], habit: Habit, vertices: Iterable[str], *, true_times: bool = False
    ) -> Redone:
        """Start from the true numbers before these iterations, and follow some vertices through them."""
        start, now = stretch[0].before, Redone()
        followed = [v for v in dict.fromkeys([*vertices, *(r.vertex for r in stretch)]) if v in start.slack]
        slack = {v: start.slack[v] for v in followed}
        offers = {v: dict(start.contribution[v]) for v in followed}
        for r in stretch:
            need = self.need(r.before, habit)
            terms = {v: self.terms(r.before, v, habit, need) for v in slack}
            now = Redone(need, speed={v: speed_of(own) for v, own in terms.items()})
            now.time = {v: slack[v] / speed for v, speed in now.speed.items() if speed}
            now.t = r.t if true_times else min(now.time.values(), default=r.t)
            if habit == "z for t":
                now.t /= terms[r.vertex][0][2]
            divisors = self.first_k if habit == "first k" else need
            now.z = {
                i: now.t / _as_read(start.rules, habit).divisor(divisors[i]) for i, k in need.items() if k
            }
            left = self.need(r.after, habit)
            resets = habit != "refund" and (r.after.event == "reset" or habit in _MISCOUNTING_K)
            for v in slack:
                for i, beta, _ in terms[v]:
                    offers[v][i] = offers[v].get(i, Fraction(0)) + beta * now.z[i]
                now.offers[v], now.raised[v] = dict(offers[v]), slack[v] - now.speed[v] * now.t
                returned = (offers[v].pop(i) for i in now.offers[v] if resets and not left[i])
                now.refund[v] = sum(returned, Fraction(0))
            slack = now.slack = {v: now.raised[v] + now.refund[v] for v in slack if v != r.vertex}
        return now

    def evidence(self, habit: Habit, r: Round, vertex: str, constraint: str = "") -> str:
        """Where the habit goes wrong at this vertex and iteration, and constraint if given, if it does."""
        before = r.before
        if vertex not in before.slack:
            return ""
        if habit == "refund":
            givers = listed(list(r.after.refunds.get(vertex, ())), 30)
            if constraint or not givers:
                return ""
            return f"the reset of {givers} gives offers back, so the slack of {vertex} grows again"
        if habit in ("first only", "last only"):
            owners = self._instance.constraints_of
            overlooked = slice(1, None) if habit == "first only" else slice(-1)
            needy = {constraint} if constraint else set(before.unfulfilled)
            uncovered = (e for e in self._instance.edges_at[vertex] if e not in before.covered)
            edge = next((e for e in uncovered if needy.intersection(owners[e][overlooked])), "")
            return edge and f"{edge} counts for {listed(owners[edge], 30)} alike"
        for i, beta, k in self.terms(before, vertex, habit, before.residual):
            need, reach = before.residual[i], before.reach[vertex].get(i, 0)
            right = before.beta[vertex].get(i, 0)
            if constraint not in ("", i) or (beta, k) == (right, before.rules.divisor(need)):
                continue
            if habit == "cap":
                return f"{vertex} has {reach} uncovered edges of {i}, but β stops at the {need} needed"
            if habit == "one":
                return f"with {reach} uncovered edges of {i}, one vertex has β = {right}"
            if habit == "rate":
                return f"{i} still needs {need} edges, so each adds only 1/{need} to a speed"
            if habit == "covered":
                old = counted(self.degree[vertex][i] - reach, "covered edge")
                return f"{vertex} has {old} of {i}, and only uncovered edges add to its speed"
            return f"{i} began by needing {k} edges, but what counts is the {need} it needs now"
        return ""

    def _count(self, edges: Iterable[str], habit: Habit | None) -> Counter[str]:
        kept = slice(1) if habit == "first only" else slice(-1, None) if habit == "last only" else slice(None)
        return Counter(i for edge in edges for i in self._instance.constraints_of[edge][kept])


def _as_read(rules: Rules, habit: Habit | None) -> Rules:
    """The rules that a habit follows. One who forgets a rule may as well forget that it is switched off."""
    if habit == "cap":
        return replace(rules, cap=not rules.cap)
    return replace(rules, balance=not rules.balance) if habit == "rate" else rules


def speed_of(terms: Iterable[tuple[str, int, int]]) -> Fraction:
    """The sum of β/k."""
    totals: Counter[int] = Counter()
    for _, beta, k in terms:
        totals[k] += beta
    return sum((Fraction(beta, k) for k, beta in totals.items()), Fraction(0))
