"""Packs a run into the JSON that the player paints."""

from collections.abc import Hashable, Iterable, Sequence
from decimal import Context, Decimal
from fractions import Fraction
from itertools import accumulate
from typing import Generic, TypeVar

from vcmcc.budget import REPLAY_BUDGET, replay
from vcmcc.drawing.scene import Amount, amount, scene
from vcmcc.instance import Instance
from vcmcc.player.prices import prices
from vcmcc.player.run import (
    Beta,
    DualText,
    DualValue,
    Facts,
    Offer,
    Outcome,
    Purchase,
    Run,
    Step,
    Target,
    VertexRow,
    WhatIf,
)
from vcmcc.player.terms import terms
from vcmcc.player.what_if import Setting, numbers_changed, what_if
from vcmcc.result import ROUNDED
from vcmcc.snapshot import Dual, Snapshot
from vcmcc.solving import solve
from vcmcc.support.exact_numbers import DecimalFraction, show
from vcmcc.support.rules import PUBLISHED, Rules
from vcmcc.teaching.headlines import headline
from vcmcc.teaching.narration import Narration, narrate, peak_step, subject
from vcmcc.teaching.questions import questions
from vcmcc.teaching.words import Name, Words

_T = TypeVar("_T", Offer, Beta)


def _facts(instance: Instance) -> Facts:
    return {
        "name": instance.name,
        "description": instance.description,
        "vertices": len(instance.vertices),
        "edges": len(instance.edges),
        "f": instance.f,
        "r": instance.r,
    }


def playback(instance: Instance, snapshots: Sequence[Snapshot], *, original: Instance | None = None) -> Run:
    """A whole run of a placed instance, from `budget.replay`. A what-if comes with its `original`."""
    run = _packed(instance, snapshots, original or instance)
    setting = Setting(instance, snapshots[0].rules, run["choices"])
    if setting.choices or setting.rules.off or numbers_changed(original or instance, instance):
        run["whatIf"] = _what_if(original or instance, setting, snapshots)
    return run


def _packed(instance: Instance, snapshots: Sequence[Snapshot], original: Instance) -> Run:
    rules = snapshots[0].rules
    raises = [s for s in snapshots if s.event == "raise"]
    taken = {s.iteration: s.vertex for s in raises if s.vertex and s.vertex != s.ties[0]}
    packer = _Packer(instance)
    told = narrate(instance, snapshots)
    packed = list(map(packer.step, [snapshots[0], *snapshots], snapshots, told))
    duals = {i: s.duals[i] for s in raises for i in s.unfulfilled}
    return {
        "kind": "run",
        "facts": _facts(instance),
        "scene": scene(instance, labelled_as=original),
        **rules.switches,
        "decimal": instance.number is DecimalFraction,
        "choices": taken,
        "order": [packer.index["vertex"][v] for v in snapshots[-1].cover],
        "rounds": [{"t": amount(s.t or Fraction(0)), "elapsed": amount(s.elapsed)} for s in raises],
        "exact": {
            "costs": list(map(_nearly_in_full, instance.costs.values())),
            "times": [_nearly_in_full(s.t or Fraction(0)) for s in raises],
        },
        "duals": [
            [DualText(d.residual, show(d.value)) for d in duals.get(c.id, ())] for c in instance.constraints
        ],
        "values": None if rules.balance else [_values(duals.get(c.id, ())) for c in instance.constraints],
        "prices": prices(instance, snapshots),
        "terms": terms(instance, raises),
        "steps": packed,
        "rows": list(packer.rows),
        "offers": list(packer.offers.places),
        "betas": list(packer.betas.places),
        "questions": questions(instance, snapshots),
        "peak": peak_step(snapshots),
        "whatIf": None,
    }


def _nearly_in_full(value: Fraction) -> str:
    """The fraction itself, or its first 40 digits where it has so many that nothing short comes of it."""
    if value.denominator < 10**60:
        return str(Fraction(value))
    return f"{Context(prec=40).divide(Decimal(value.numerator), Decimal(value.denominator)):f}"


def _values(duals: Sequence[Dual]) -> list[DualValue]:
    added = [dual.residual * dual.value for dual in duals]
    return list(map(DualValue, map(amount, added), map(amount, accumulate(added))))


def outcome(instance: Instance, *, rules: Rules = PUBLISHED) -> Outcome:
    """The result alone, for a run that cannot be replayed."""
    result = solve(instance, **rules.switches)
    why = (
        "run has too many long fractions to step through"
        if instance.drawable
        else "instance is too large to draw"
    )
    why = f"This {why}, so here is its result."
    return {
        "kind": "outcome",
        "note": " ".join(
            filter(
                None,
                [why, f"It is run without {rules.missing}." * bool(rules.off), ROUNDED * (not result.exact)],
            )
        ),
        "cost": show(result.cost, [result.lower_bound]),
        "bound": show(result.lower_bound, [result.cost]),
        "ratio": show(result.ratio, [1]),
        "iterations": [
            Purchase(it.vertex, show(instance.costs[it.vertex]), show(it.t), it.fulfilled)
            for it in result.iterations
        ],
    }


def _what_if(original: Instance, setting: Setting, snapshots: Sequence[Snapshot]) -> WhatIf:
    other = setting.baseline(original)
    # The second run is shown only if it adds little to the wait.
    published = replay(other, REPLAY_BUDGET // 8)
    found = what_if(original, setting, snapshots, published)
    if published:
        found["published"] = {**_packed(other, published, original), "questions": ()}
    return found


class _Lists(Generic[_T]):
    """Lists of entries, each kept once."""

    def __init__(self) -> None:
        self.places: dict[tuple[_T, ...], int] = {}
        self._latest: dict[str, tuple[object, int]] = {}

    def place(self, vertex: str, row: object, entries: Iterable[_T]) -> int:
        """Where these entries are. A row that the vertex had in the last snapshot too is not read again."""
        if vertex not in self._latest or self._latest[vertex][0] is not row:
            self._latest[vertex] = row, self.places.setdefault(tuple(sorted(entries)), len(self.places))
        return self._latest[vertex][1]


class _Packer:
    """Packs snapshots. Most of a vertex's numbers repeat from step to step, so equal ones are sent once."""

    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        self.index = {
            "vertex": {v.id: place for place, v in enumerate(instance.vertices)},
            "edge": {e.id: place for place, e in enumerate(instance.edges)},
            "constraint": {c.id: place for place, c in enumerate(instance.constraints)},
        }
        self.rows: dict[VertexRow, int] = {}
        self.offers, self.betas = _Lists[Offer](), _Lists[Beta]()
        self._loads: dict[str, tuple[object, str]] = {}
        self._amounts: dict[Hashable, Amount] = {}

    def step(self, before: Snapshot, now: Snapshot, narration: Narration) -> Step:
        vertex, constraint = self.index["vertex"], self.index["constraint"]
        times = [time for time in now.time_to_tight.values() if time is not None]
        # Times this near the least might be rounded to the same digits, and look like a tie.
        least = min(map(float, times), default=0)
        close = [time for time in times if float(time) <= least * 1.002]
        return {
            "event": now.event,
            "iteration": now.iteration,
            "words": self._words(narration.words),
            "brief": self._words(headline(self.instance, before, now)),
            "vertex": None if now.vertex is None else vertex[now.vertex],
            "subject": vertex[subject(before, now)],
            "ties": [vertex[v] for v in now.ties],
            "bought": len(now.cover),
            "covered": sorted(self.index["edge"][e] for e in now.covered),
            "unfulfilled": [constraint[i] for i in now.unfulfilled],
            "fulfilled": [constraint[i] for i in now.fulfilled],
            "residual": list(now.residual.values()),
            "held": [len(duals) for duals in now.duals.values()],
            "rows": [self.rows.setdefault(self._row(now, v, close), len(self.rows)) for v in vertex],
            "cost": show(now.cost, [now.lower_bound]),
            "bound": show(now.lower_bound, [now.cost]),
        }

    def _words(self, words: Words) -> list[str | Target]:
        return [
            {"kind": word.kind, "index": self.index[word.kind][word.id]} if isinstance(word, Name) else word
            for word in words
        ]

    def _row(self, now: Snapshot, v: str, close: Sequence[Fraction]) -> VertexRow:
        constraint = self.index["constraint"]
        offers, betas = now.contribution[v], now.beta.get(v, {})
        refund = sum(now.refunds[v].values(), Fraction(0)) if v in now.refunds else None
        values = (now.slack.get(v), now.speed.get(v), time := now.time_to_tight.get(v), refund)
        slack, speed, soon, back = (None if value is None else self._amount(value)[1] for value in values)
        if time is not None and time in close:
            soon = show(time, close)
        return VertexRow(
            self.offers.place(v, offers, (Offer(constraint[i], *self._amount(x)) for i, x in offers.items())),
            self.betas.place(v, betas, (Beta(constraint[i], x, now.reach[v][i]) for i, x in betas.items())),
            slack,
            speed,
            soon,
            back,
            self._load(now, v),
        )

    def _load(self, now: Snapshot, v: str) -> str:
        """The left side of (∗). A bought vertex keeps its Φ as the bill, but a z that is reset leaves (∗)."""
        offers, slack = now.contribution[v], now.slack.get(v)
        if self._loads.get(v, (None,))[0] is not offers or (slack is None and now.event == "reset"):
            standing = (offer for i, offer in offers.items() if now.duals[i])
            load = sum(standing, Fraction(0)) if slack is None else self.instance.costs[v] - slack
            self._loads[v] = offers, self._amount(load).text
        return self._loads[v][1]

    def _amount(self, value: Fraction) -> Amount:
        key = type(value), *value.as_integer_ratio()
        if key not in self._amounts:
            self._amounts[key] = amount(value)
        return self._amounts[key]
