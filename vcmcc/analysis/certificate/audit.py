"""Walk a trace step by step and hold each of its claims against the checker's own books."""

import math
from collections.abc import Iterable, Mapping
from fractions import Fraction

from vcmcc.analysis.certificate.ledger import ZERO, Ledger
from vcmcc.instance import Instance
from vcmcc.snapshot import Dual, Snapshot
from vcmcc.support.exact_numbers import show
from vcmcc.support.rules import Rules

_FIELDS = {
    "iteration": "the iteration",
    "cover": "S",
    "cost": "the cost of S",
    "unfulfilled": "K",
    "covered": "the set of covered edges",
    "residual": "k",
    "reach": "the number of uncovered edges",
    "beta": "β",
    "speed": "the speed",
    "time_to_tight": "the time to tight",
    "t": "t",
    "ties": "the set of tight vertices",
    "vertex": "the vertex that joins",
    "elapsed": "T",
    "duals": "z",
    "slack": "the slack",
    "contribution": "Φ",
    "fulfilled": "the set of fulfilled constraints",
    "refunds": "the refund",
    "lower_bound": "the lower bound",
}


class Audit:
    """What a trace really does. Only its events, its z and its picks are taken as given.

    Attributes:
        unfinished: The first sign that the run is not one that ends (Lemma 2), or "".
        mismatch: The first claim that is not what Figure 2 gives (Lemma 3), or "".
        unequal: The first two unfulfilled constraints with different dual values (Lemma 4), or "".
        infeasible: The first z that is not a feasible dual solution, or "".
        cover: The picks.
        charges: Φ_{v,i} of each pick at the moment it was bought.
        fulfilments: For each constraint, in order of fulfilment: the iteration, and its dual value then.
        lower_bound: The largest value of a feasible z.
        duals: z at each step.
        values: Each constraint's dual value at each step.
        times: T at each step.
        sizes: |S| at each step.
    """

    def __init__(self, instance: Instance, snapshots: Iterable[Snapshot], rules: Rules) -> None:
        self.unfinished = self.mismatch = self.unequal = self.infeasible = ""
        self.cover: tuple[str, ...] = ()
        self.charges: dict[str, dict[str, Fraction]] = {}
        self.fulfilments: dict[str, tuple[int, Fraction]] = {}
        self.lower_bound = ZERO
        self.duals: list[dict[str, tuple[Dual, ...]]] = []
        self.values: list[dict[str, Fraction]] = []
        self.times: list[Fraction] = []
        self.sizes: list[int] = []

        self._instance = instance
        self._rules = rules
        self._ledger = Ledger(instance, rules)
        self._unfulfilled = tuple(c.id for c in instance.constraints if c.k)
        self._fulfilled: tuple[str, ...] = ()
        self._ties: tuple[str, ...] = ()
        self._t = self._elapsed = self._cost = ZERO
        self._vertex = self._where = self._last = ""
        self._look_ahead()
        for step, snapshot in enumerate(snapshots):
            self._where = f"At step {step} ({snapshot.event})"
            if not self._take(snapshot):
                self.mismatch = self.mismatch or self.unfinished
                return
        if self._last != "done":
            self.unfinished = "The trace stops before the run is done."

    def _due(self) -> str:
        """The event that Figure 2 calls for next."""
        if self._last == "select" and any(not self._residual[i] for i in self._unfulfilled):
            return "fulfil"
        if self._last == "fulfil" and self._rules.reset:
            return "reset"
        fixed = {"": "start", "raise": "select", "done": "nothing more"}
        return fixed.get(self._last, "raise" if self._unfulfilled else "done")

    def _take(self, snapshot: Snapshot) -> bool:
        """Check one step. False if the trace cannot be followed further."""
        event, ledger = snapshot.event, self._ledger
        if event != self._due():
            self.unfinished = f"{self._where}, the process calls for {self._due()} instead."
            return False
        if event == "raise" and (snapshot.vertex is None or snapshot.vertex not in self._speed):
            self.unfinished = f"{self._where}, the pick {snapshot.vertex} is not a vertex outside S."
            return False

        duals = dict(ledger.duals)
        refunds: dict[str, dict[str, Fraction]] = {}
        if event == "raise":
            self._raise(str(snapshot.vertex), duals)
        elif event == "select":
            self._select()
        elif event == "fulfil":
            self._fulfil()
        elif event == "reset":
            duals.update(dict.fromkeys(self._fulfilled, ()))
            for v in self._speed:
                if refund := {i: paid for i, paid in ledger.paid[v].items() if i in self._fulfilled}:
                    refunds[v] = refund

        if ledger.follow(snapshot.duals):
            self._check_dual()
        if event == "reset":
            self._time_to_tight = self._times_to_tight()
        self._compare(snapshot, duals, refunds)
        self._last = event
        self.duals.append(dict(ledger.duals))
        self.values.append(dict(ledger.value))
        self.times.append(self._elapsed)
        self.sizes.append(len(self.cover))
        return True

    def _raise(self, pick: str, duals: dict[str, tuple[Dual, ...]]) -> None:
        self._t = min(time for time in self._time_to_tight.values() if time is not None)
        self._ties = tuple(v for v, time in self._time_to_tight.items() if time == self._t)
        self._vertex = pick
        self._elapsed += self._t
        for i in self._unfulfilled:
            duals[i] += (
                Dual(self.cover, self._residual[i], self._t / self._rules.divisor(self._residual[i])),
            )
        if pick not in self._ties and not self.mismatch:
            self.mismatch = f"{self._where}, {pick} is picked, but the raise makes {_text(self._ties)} tight."

    def _select(self) -> None:
        self.cover += (self._vertex,)
        self._cost += self._instance.costs[self._vertex]
        self.charges[self._vertex] = dict(self._ledger.paid[self._vertex])
        self._look_ahead()

    def _fulfil(self) -> None:
        self._fulfilled = tuple(i for i in self._unfulfilled if not self._residual[i])
        self._unfulfilled = tuple(i for i in self._unfulfilled if self._residual[i])
        for i in self._fulfilled:
            self.fulfilments[i] = (len(self.cover), self._ledger.value[i])

    def _look_ahead(self) -> None:
        """k, β and the speeds for the present S."""
        inside = set(self.cover)
        outside = [v for v in self._instance.costs if v not in inside]
        self._covered = frozenset(e.id for e in self._instance.edges if not inside.isdisjoint(e.vertices))
        self._residual = dict.fromkeys(self._ledger.duals, 0)
        self._reach: dict[str, dict[str, int]] = {v: {} for v in outside}
        self._beta: dict[str, dict[str, int]] = {v: {} for v in outside}
        for i in self._unfulfilled:
            residual, reach = self._ledger.definitions.outlook(i, self.cover)
            self._residual[i] = residual
            for v, count in reach.items():
                self._reach[v][i] = count
                self._beta[v][i] = self._ledger.definitions.beta(count, residual)
        common = math.lcm(*filter(None, self._residual.values()))
        self._speed = {
            v: Fraction(
                sum(beta * common // self._rules.divisor(self._residual[i]) for i, beta in row.items()),
                common,
            )
            for v, row in self._beta.items()
        }
        self._time_to_tight = self._times_to_tight()

    def _times_to_tight(self) -> dict[str, Fraction | None]:
        return {v: self._ledger.slack[v] / speed if speed else None for v, speed in self._speed.items()}

    def _check_dual(self) -> None:
        """Feasibility, Lemma 4 and the bound, for a z that has just changed."""
        ledger = self._ledger
        overpaid = next((v for v, slack in ledger.slack.items() if slack.numerator < 0), None)
        if ledger.negative:
            fault = f"{self._where}, {min(ledger.negative)} has a z below 0."
        elif overpaid is not None:
            cost = self._instance.costs[overpaid]
            fault = (
                f"{self._where}, inequality (*) fails at {overpaid}: it is offered "
                f"{show(cost - ledger.slack[overpaid])} but costs {show(cost)}."
            )
        else:
            fault = ""
            self.lower_bound = max(self.lower_bound, ledger.total)
        self.infeasible = self.infeasible or fault

        for i in self._unfulfilled[1:]:
            first = self._unfulfilled[0]
            if not self.unequal and ledger.value[i] != ledger.value[first]:
                self.unequal = (
                    f"{self._where}, {first} holds a dual value of {show(ledger.value[first])} "
                    f"but {i} holds {show(ledger.value[i])}."
                )

    def _compare(
        self, snapshot: Snapshot, duals: Mapping[str, tuple[Dual, ...]], refunds: Mapping[str, object]
    ) -> None:
        if self.mismatch:
            return
        event, ledger = snapshot.event, self._ledger
        iterating = event not in ("start", "done")
        truth: dict[str, object] = {
            "duals": duals,
            "iteration": len(self.cover) + (event == "raise"),
            "cover": self.cover,
            "cost": self._cost,
            "unfulfilled": self._unfulfilled,
            "covered": self._covered,
            "residual": self._residual,
            "reach": self._reach,
            "beta": self._beta,
            "speed": self._speed,
            "time_to_tight": self._time_to_tight,
            "t": self._t if iterating else None,
            "ties": self._ties if iterating else (),
            "vertex": self._vertex if iterating else None,
            "elapsed": self._elapsed,
            "slack": {v: ledger.slack[v] for v in self._speed},
            "contribution": ledger.paid | self.charges,
            "fulfilled": self._fulfilled if event in ("fulfil", "reset") else (),
            "refunds": refunds,
            "lower_bound": self.lower_bound,
        }
        for field, true in truth.items():
            if (claimed := getattr(snapshot, field)) != true:
                self.mismatch = f"{self._where}, {_difference(_FIELDS[field], claimed, true)}."
                return


def _difference(name: str, claimed: object, true: object) -> str:
    """Say where two values first differ, going down through mappings and lists of z."""
    keys = []
    while isinstance(claimed, Mapping) and isinstance(true, Mapping):
        left, right = claimed, true
        key = next(k for k in (*left, *right) if k not in left or k not in right or left[k] != right[k])
        keys.append(str(key))
        claimed, true = left.get(key), right.get(key)
    if keys and isinstance(claimed, tuple) and isinstance(true, tuple):
        claimed, true = next((a, b) for a, b in zip((*claimed, None), (*true, None), strict=False) if a != b)
    place = f" of {' in '.join(keys)}" if keys else ""
    said, right_value = _text(claimed), _text(true)
    if said == right_value and isinstance(claimed, Fraction) and isinstance(true, Fraction):
        return f"the trace has {name}{place} off by {show(claimed - true)}"
    return f"the trace gives {name}{place} as {said}, but it is {right_value}"


def _text(value: object) -> str:
    if isinstance(value, Fraction | int):
        return show(value)
    if isinstance(value, Dual):
        return f"{show(value.value)} (A = {_text(value.cover)}, k = {value.residual})"
    if isinstance(value, Mapping):
        return _text(tuple(f"{key}: {_text(item)}" for key, item in value.items()))
    if isinstance(value, tuple | frozenset):
        return "{" + ", ".join(map(_text, sorted(value) if isinstance(value, frozenset) else value)) + "}"
    return "none" if value is None else str(value)
