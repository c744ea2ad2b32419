"""A whole run as the JSON that the player paints (`Run` in web/shared/types.js).

Things are referred to by index. Numbers travel as text to show, with a float where they are drawn.
"""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import asdict
from fractions import Fraction
from typing import Any

from vcmcc.budget import REPLAY_BUDGET
from vcmcc.drawing.scene import amount, scene
from vcmcc.exact_numbers import show
from vcmcc.instance import Instance
from vcmcc.result import ROUNDED
from vcmcc.snapshot import Snapshot
from vcmcc.solving import solve, solve_within
from vcmcc.teaching.narration import Name, Narration, narrate
from vcmcc.teaching.questions import questions


def _facts(instance: Instance) -> dict[str, Any]:
    """The title and the sizes (`Facts` in types.js)."""
    return {
        "name": instance.name,
        "description": instance.description,
        "vertices": len(instance.vertices),
        "edges": len(instance.edges),
        "f": instance.f,
        "r": instance.r,
    }


def playback(instance: Instance, snapshots: Sequence[Snapshot], *, reset: bool = True) -> dict[str, Any]:
    """A whole run of a placed instance, from `budget.replay`."""
    raises = [s for s in snapshots if s.event == "raise"]
    taken = {s.iteration: s.vertex for s in raises if s.vertex != s.ties[0]}
    packer = _Packer(instance)
    packed = list(map(packer.step, snapshots, narrate(instance, snapshots, reset=reset)))
    duals = {i: s.duals[i] for s in raises for i in s.unfulfilled}
    return {
        "kind": "run",
        "facts": _facts(instance),
        "scene": scene(instance),
        "reset": reset,
        "choices": taken,
        "order": [packer.index["vertex"][v] for v in snapshots[-1].cover],
        "rounds": [{"t": amount(s.t or Fraction(0)), "elapsed": amount(s.elapsed)} for s in raises],
        "duals": [[(d.residual, show(d.value)) for d in duals.get(c.id, ())] for c in instance.constraints],
        "steps": packed,
        "rows": list(packer.rows),
        "lists": list(packer.lists),
        "questions": [asdict(question) for question in questions(instance, snapshots)],
        "whatIf": _what_if(instance, snapshots, reset) if taken or not reset else None,
    }


def outcome(instance: Instance, *, reset: bool = True) -> dict[str, Any]:
    """The result alone, for a run that cannot be replayed (`Outcome` in types.js)."""
    result = solve(instance, reset=reset)
    why = (
        "run has too many long fractions to step through"
        if instance.drawable
        else "instance is too large to draw"
    )
    why = f"This {why}, so here is its result."
    return {
        "kind": "outcome",
        "note": " ".join(
            filter(None, [why, "The reset is off." * (not reset), ROUNDED * (not result.exact)])
        ),
        "cost": show(result.cost, [result.lower_bound]),
        "bound": show(result.lower_bound, [result.cost]),
        "ratio": show(result.ratio, [1]),
        "iterations": [
            (it.vertex, show(instance.costs[it.vertex]), show(it.t), it.fulfilled) for it in result.iterations
        ],
    }


def _what_if(instance: Instance, snapshots: Sequence[Snapshot], reset: bool) -> dict[str, Any]:
    """Where this run first buys another vertex than the algorithm proper, and what each one costs."""
    usual = solve_within(instance, REPLAY_BUDGET)
    last = snapshots[-1]
    parting = (
        (step, s)
        for step, s in enumerate(snapshots)
        if s.event == "raise" and s.vertex != usual.cover[s.iteration - 1]
    )
    step, snapshot = next(parting, (None, last))
    label = "Another tie-break" if reset else "Without the reset"
    if step is None:
        return {"step": None, "text": f"{label}: both runs buy the same vertices, at cost {show(last.cost)}."}
    return {
        "step": step,
        "text": f"{label}: the runs part in iteration {snapshot.iteration}, {snapshot.vertex} instead of"
        f" {usual.cover[snapshot.iteration - 1]}. Final cost {show(last.cost, [usual.cost])} instead of"
        f" {show(usual.cost, [last.cost])}.",
    }


class _Packer:
    """Packs snapshots. Most of a vertex's numbers repeat from step to step, so equal ones are sent once."""

    def __init__(self, instance: Instance) -> None:
        self.index = {
            "vertex": {v.id: place for place, v in enumerate(instance.vertices)},
            "edge": {e.id: place for place, e in enumerate(instance.edges)},
            "constraint": {c.id: place for place, c in enumerate(instance.constraints)},
        }
        self.rows: dict[Hashable, int] = {}
        self.lists: dict[Hashable, int] = {}
        self._amounts: dict[Hashable, tuple[float, str]] = {}
        self._latest: dict[Hashable, tuple[object, int]] = {}

    def step(self, now: Snapshot, narration: Narration) -> dict[str, Any]:
        vertex, constraint = self.index["vertex"], self.index["constraint"]
        times = [time for time in now.time_to_tight.values() if time is not None]
        # Times this near the least might be rounded to the same digits, and look like a tie.
        least = min(map(float, times), default=0)
        close = [time for time in times if float(time) <= least * 1.002]
        return {
            "event": now.event,
            "iteration": now.iteration,
            "title": narration.title,
            "words": [
                {"kind": word.kind, "index": self.index[word.kind][word.id]}
                if isinstance(word, Name)
                else word
                for word in narration.words
            ],
            "vertex": None if now.vertex is None else vertex[now.vertex],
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

    def _row(self, now: Snapshot, v: str, close: Sequence[Fraction]) -> Hashable:
        constraint = self.index["constraint"]
        offers, betas = now.contribution[v], now.beta.get(v, {})
        refund = sum(now.refunds[v].values(), Fraction(0)) if v in now.refunds else None
        values = (now.slack.get(v), now.speed.get(v), time := now.time_to_tight.get(v), refund)
        texts = [None if value is None else self._amount(value)[1] for value in values]
        if time is not None and time in close:
            texts[2] = show(time, close)
        return (
            self._list((v, "Φ"), offers, ((constraint[i], *self._amount(x)) for i, x in offers.items())),
            self._list((v, "β"), betas, ((constraint[i], x, now.reach[v][i]) for i, x in betas.items())),
            *texts,
        )

    def _list(self, key: Hashable, row: object, entries: Iterable[tuple[Any, ...]]) -> int:
        """The place of these entries in `lists`. A row that the last snapshot had too is not read again."""
        if key not in self._latest or self._latest[key][0] is not row:
            self._latest[key] = row, self.lists.setdefault(tuple(sorted(entries)), len(self.lists))
        return self._latest[key][1]

    def _amount(self, value: Fraction) -> tuple[float, str]:
        key = type(value), *value.as_integer_ratio()
        if key not in self._amounts:
            self._amounts[key] = amount(value)
        return self._amounts[key]
