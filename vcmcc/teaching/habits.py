"""Iterations redone with a misread rule, buying the same vertices as the true run."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Literal

from vcmcc.instance import Instance
from vcmcc.snapshot import Snapshot
from vcmcc.support.phrases import counted, listed
from vcmcc.support.rules import Rules
from vcmcc.teaching.working import Round

Habit = Literal[
    "refund",
    "cap",
    "one",
    "rate",
    "covered",
    "first k",
    "first k always",
    "twice",
    "first only",
    "last only",
    "z for t",
]
"""A way of misreading the rules, which a learner may keep up for a whole run."""

_FIRST_K = "used the original k", "what counts is the k still needed, which drops as edges get covered"
_SHARED = "overlooked an edge's second constraint", "an edge counts for every constraint that lists it"
HABITS: Mapping[Habit, tuple[str, str]] = {
    "refund": (
        "forgot the refund",
        "a fulfilled constraint takes its offers back, and the slacks grow again",
    ),
    "covered": ("counted a covered edge", "only uncovered edges add to a speed"),
    "cap": ("forgot the cap on β", "β counts a vertex's uncovered edges only up to the k still needed"),
    "rate": ("forgot the rate 1/k", "each constraint's edges are divided by k, the number it still needs"),
    "first k": _FIRST_K,
    "first k always": _FIRST_K,
    "one": ("counted one edge for each constraint", "a vertex can count for several uncovered edges at once"),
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


Redone = dict[tuple[str, str, str], Fraction | int]
"""The numbers of one iteration, by quantity, vertex and constraint. What plays no part is empty."""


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
        rules, caps = _as_read(before.rules, habit), self.first_k if habit == "first k always" else need
        return [
            (
                i,
                1 if habit == "one" else min(count, caps[i]) if rules.cap else count,
                self._divisor(rules, habit, i, need[i]),
            )
            for i, count in counts.items()
            if need[i]
        ]

    def redo(self, stretch: Sequence[Round], habit: Habit | None, vertices: Iterable[str]) -> Redone:
        """Start from the true numbers before these iterations, and follow some vertices to the last one."""
        start = stretch[0].before
        followed = [v for v in dict.fromkeys([*vertices, *(r.vertex for r in stretch)]) if v in start.slack]
        slack = {v: start.slack[v] for v in followed}
        offers = {v: dict(start.contribution[v]) for v in followed}
        rules = _as_read(start.rules, habit)
        for r in stretch:
            need, left = self.need(r.before, habit), self.need(r.after, habit)
            terms = {v: self.terms(r.before, v, habit, need) for v in slack}
            speed = {v: speed_of(own) for v, own in terms.items()}
            now: Redone = {("time", v, ""): slack[v] / speed[v] for v in slack if speed[v]}
            t = now["t", "", ""] = Fraction(min(now.values(), default=r.t)) / (
                terms[r.vertex][0][2] if habit == "z for t" else 1
            )
            for i, k in need.items():
                now["k", "", i] = k
                if k:
                    now["z", "", i] = t / self._divisor(rules, habit, i, k)
            for v in slack:
                for i, beta, k in terms[v]:
                    now["beta", v, i], offers[v][i] = beta, offers[v].get(i, 0) + t * beta / k
                now |= {("offer", v, i): offer for i, offer in offers[v].items()}
                ended = [i for i in offers[v] if rules.reset and not left[i]]
                now["speed", v, ""], now["raised", v, ""] = speed[v], slack[v] - speed[v] * t
                now["refund", v, ""] = sum(map(offers[v].pop, ended))
                slack[v] = now["slack", v, ""] = Fraction(now["raised", v, ""] + now["refund", v, ""])
            del slack[r.vertex]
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
        terms = self.terms(before, vertex, habit, before.residual)
        # A wrong β says more than a wrong k alone.
        for i, beta, k in sorted(terms, key=lambda term: term[1] == before.beta[vertex].get(term[0])):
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
            began = f"{i} began by needing {self.first_k[i]} edges, but"
            if beta == right:
                return f"{began} what counts is the {need} it needs now"
            uses = "both the cap on β and the rate use" if before.rules.balance else "the cap on β uses"
            return f"{began} {uses} the {need} it needs now"
        return ""

    def _divisor(self, rules: Rules, habit: Habit | None, constraint: str, need: int) -> int:
        return rules.divisor(self.first_k[constraint] if habit in ("first k", "first k always") else need)

    def _count(self, edges: Iterable[str], habit: Habit | None) -> Counter[str]:
        kept = slice(1) if habit == "first only" else slice(-1, None) if habit == "last only" else slice(None)
        return Counter(i for edge in edges for i in self._instance.constraints_of[edge][kept])


def _as_read(rules: Rules, habit: Habit | None) -> Rules:
    """The rules that a habit follows. One who forgets a rule may as well forget that it is switched off."""
    if habit == "cap":
        return replace(rules, cap=not rules.cap)
    if habit == "refund":
        return replace(rules, reset=False)
    return replace(rules, balance=not rules.balance) if habit == "rate" else rules


def speed_of(terms: Iterable[tuple[str, int, int]]) -> Fraction:
    """The sum of β/k."""
    totals: Counter[int] = Counter()
    for _, beta, k in terms:
        totals[k] += beta
    return sum((Fraction(beta, k) for k, beta in totals.items()), Fraction(0))
