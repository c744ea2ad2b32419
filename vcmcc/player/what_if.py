"""A changed run beside the algorithm's own: what was changed, where the two part, and why."""

from bisect import bisect_right
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache
from itertools import zip_longest
from typing import TypedDict

from vcmcc.budget import REPLAY_BUDGET, replay
from vcmcc.formats import native
from vcmcc.instance import Draft, Instance
from vcmcc.player.run import WhatIf
from vcmcc.snapshot import Snapshot
from vcmcc.solving import solve_within
from vcmcc.support.errors import InputError, quote
from vcmcc.support.exact_numbers import show
from vcmcc.support.phrases import equals, listed
from vcmcc.support.rules import PUBLISHED, TEXTBOOK, Rules

_EVENTS = ("start", "raise", "select", "fulfil", "reset", "done")
_ONLY_A_TIE = "The difference rests only on a tie: with ties broken another way,"

Cover = tuple[str, ...]


class Changes(TypedDict, total=False):
    """Other numbers to try: costs as typed by vertex, and k by constraint."""

    costs: dict[str, str]
    k: dict[str, int]


def changed(draft: Draft, changes: Changes) -> Draft:
    """A draft with other numbers. It loses its description, which need no longer hold."""
    costs, demands = changes.get("costs", {}), changes.get("k", {})
    if unknown := (costs.keys() - draft.costs.keys()) | (demands.keys() - {c.id for c in draft.constraints}):
        raise InputError(f"There is no {quote(min(unknown))} whose number could be changed.")
    # A Vertex reads a cost that is given as text.
    vertices = (replace(v, cost=costs[v.id]) if v.id in costs else v for v in draft.vertices)  # type: ignore[arg-type]
    constraints = (replace(c, k=demands.get(c.id, c.k)) for c in draft.constraints)
    other = replace(draft, vertices=tuple(vertices), constraints=tuple(constraints))
    return draft if other == draft else replace(other, description="")


def numbers_changed(original: Draft, draft: Draft) -> str:
    """The changed numbers, in words.

    >>> import vcmcc
    >>> instance = vcmcc.load("first_steps")
    >>> numbers_changed(instance, changed(instance, {"costs": {"a": "5"}, "k": {"P2": 1}}))
    'a at cost 5 and P2 needing 1'
    """
    said = [f"{v} at cost {show(cost)}" for v, cost in draft.costs.items() if cost != original.costs[v]]
    pairs = zip(original.constraints, draft.constraints, strict=True)
    said += [f"{now.id} needing {now.k}" for was, now in pairs if was.k != now.k]
    return " and ".join(said) if len(said) <= 2 else f"{len(said)} numbers changed"


@dataclass(frozen=True)
class Setting:
    """All that decides a run."""

    instance: Instance
    rules: Rules
    choices: Mapping[int, str]

    def baseline(self, original: Instance) -> Instance:
        """What the algorithm's own run is made on. Rules are compared on the same numbers."""
        return self.instance if self.rules.off else original

    def without(self, changes: Sequence[str], original: Instance) -> "Setting":
        """With some changes taken back: the "numbers", the choice at a "tie", or a rule."""
        return Setting(
            original if "numbers" in changes else self.instance,
            _rules_off([rule for rule in self.rules.off if rule not in changes]),
            {} if "tie" in changes else self.choices,
        )

    def cover(self) -> Cover | None:
        """The purchases, unless finding them takes too long."""
        run = replay(self.instance, REPLAY_BUDGET // 4, rules=self.rules, choices=self.choices)
        return run[-1].cover if run else None

    def can_buy(self, cover: Cover) -> bool:
        """Whether some way of breaking the ties gives these purchases."""
        return replace(self, choices=dict(enumerate(cover, 1))).cover() == cover


def frames(own: Sequence[Snapshot], published: Sequence[Snapshot]) -> list[tuple[int, int]]:
    """The steps of two runs, paired by iteration and event. A run waits where it has no such step."""
    keys = [
        [(s.event == "done", s.iteration, _EVENTS.index(s.event)) for s in run] for run in (own, published)
    ]
    moments = sorted({key for run in keys for key in run[:-1]})
    paired = [(bisect_right(keys[0], key) - 1, bisect_right(keys[1], key) - 1) for key in moments]
    return [*paired, (len(own) - 1, len(published) - 1)]


def what_if(
    original: Instance, setting: Setting, own: Sequence[Snapshot], published: Sequence[Snapshot] | None
) -> WhatIf:
    """Where this run first buys another vertex than the algorithm proper, why, and what each one costs."""
    baseline = Setting(setting.baseline(original), PUBLISHED, {})
    usual = published[-1] if published else solve_within(baseline.instance, REPLAY_BUDGET)
    paired, cover, off = frames(own, published or own), own[-1].cover, setting.rules.off
    numbers = numbers_changed(original, setting.instance)
    made = [*["numbers"] * bool(numbers and not off), *["tie"] * bool(setting.choices), *off]

    @cache
    def undone(*changes: str) -> Cover | None:
        return setting.without(changes, original).cover()

    def causes(purchases: int | None = None) -> list[str]:
        """The changes that alone give this many of the run's purchases."""

        def keeps(*changes: str) -> bool:
            return (other := undone(*changes)) is not None and other[:purchases] == cover[:purchases]

        idle = [change for change in made if len(made) > 1 and keeps(change)]
        # Each of two changes may be idle only because the other does the same.
        return [change for change in made if change not in idle] if idle and keeps(*idle) else made

    costs = show(own[-1].cost, [usual.cost]), show(usual.cost, [own[-1].cost])
    before = "as it was" if "numbers" in made else "as published"
    iteration = next((j for j, (a, b) in enumerate(zip_longest(cover, usual.cover), 1) if a != b), None)
    if iteration is None:
        how, parting = "Both runs buy the same vertices.", None
        verdict = f"{how[:-1]}, at cost {costs[0]}" + f"; {before}, {costs[1]}" * (costs[0] != costs[1]) + "."
    else:
        side = 0 if iteration <= len(cover) else 1
        run = published if side and published else own
        parting = next(
            (j for j, pair in enumerate(paired) if run[pair[side]].iteration == iteration), len(paired) - 1
        )
        blamed = causes(iteration)
        how = _parting(own, usual.cover, iteration, _titled(blamed, numbers), by_choice="tie" in blamed)
        if off and "tie" not in blamed:
            if setting.can_buy(usual.cover):
                how += f" {_ONLY_A_TIE} this run would buy the same as the published one."
            elif baseline.can_buy(cover):
                how += f" {_ONLY_A_TIE} the published run would buy the same as this one."
            else:
                how += _reason(own, iteration, blamed)
        # Other numbers change the cost even where they leave the purchases alone.
        decisive = [change for change in made if change == "numbers" or change in causes()]
        verdict = f"{_titled(decisive, numbers)} the cover costs {costs[0]}; {before}, {costs[1]}."
        if idle := _rules_off([rule for rule in off if rule not in decisive]).missing:
            verdict += f" This run would buy the same with {idle} on."
        if set(decisive) <= set(off) and own[-1].cost < usual.cost:
            verdict += " The rules limit the worst case; they do not win on every instance."
    return {
        "title": _titled([*["numbers"] * bool(numbers), *made], numbers),
        "beside": f"As published, with {numbers}" if numbers and off else before.capitalize(),
        "edited": native.to_document(setting.instance) if numbers else None,
        "published": None,
        "frames": paired,
        "parting": parting,
        "how": how,
        "verdict": verdict,
    }


def _rules_off(changes: Sequence[str]) -> Rules:
    return Rules.of(dict.fromkeys(changes, False))


def _titled(changes: Sequence[str], numbers: str) -> str:
    rules = _rules_off(changes)
    added = [numbers] * ("numbers" in changes) + ["another tie-break"] * ("tie" in changes)
    added += ["textbook pricing"] * (rules == TEXTBOOK)
    parts = [f"with {' and '.join(added)}"] * bool(added)
    parts += [f"without {rules.missing}"] * (rules not in (PUBLISHED, TEXTBOOK))
    title = ", and ".join(parts)
    return title[0].upper() + title[1:]


def _reason(own: Sequence[Snapshot], iteration: int, blamed: Sequence[str]) -> str:
    """What the want of a blamed rule did for the vertex that this iteration buys, if that can be told."""
    raises = [s for s in own if s.event == "raise" and s.iteration <= iteration]
    now = raises[-1]
    if now.iteration < iteration or now.vertex is None:
        return ""
    v = now.vertex
    if "reset" in blamed and (late := {i: x for i, x in now.contribution[v].items() if not now.residual[i]}):
        total, verb = show(sum(late.values(), Fraction(0))), "offer" if len(late) > 1 else "offers"
        return f" Though fulfilled, {listed(late, 30)} still {verb} {total} to {v}."
    counts = [(s, i, beta) for s in reversed(raises) if s.t for i, beta in s.beta[v].items()]
    for s, i, beta in counts if "cap" in blamed else ():
        if beta > s.residual[i]:
            return f" {i} pays for {beta} edges of {v} while it needs only {s.residual[i]}."
    for s, i, _ in (
        sorted(counts, key=lambda count: -count[0].residual[count[1]]) if "balance" in blamed else ()
    ):
        least = min(s.unfulfilled, key=s.residual.__getitem__)
        if s.residual[i] > s.residual[least]:
            return (
                f" The neediest decide: {i} needs {s.residual[i]} edges and {least} only"
                f" {s.residual[least]}, yet both raise z equally fast."
            )
    return ""


def _parting(own: Sequence[Snapshot], usual: Cover, iteration: int, cause: str, *, by_choice: bool) -> str:
    now = next((s for s in own if s.event == "raise" and s.iteration == iteration), None)
    opening = f"The runs part in iteration {iteration}"
    if now is None:
        return f"{opening}. {cause}, every constraint is fulfilled without {usual[iteration - 1]}."
    assert now.vertex is not None
    assert now.t is not None
    mine = now.vertex
    if iteration > len(usual):
        return f"{opening}. {cause}, {mine} must be bought too, for {listed(now.unfulfilled)}."
    rival = usual[iteration - 1]
    time = now.time_to_tight[rival]
    opening += f": {mine} instead of {rival}."
    if time is None:
        return f"{opening} {cause}, {rival} helps no unfulfilled constraint."
    if time != now.t:
        sooner = (
            f"{mine} is tight after t {equals(now.t, [time])}, and {rival} would need {show(time, [now.t])}"
        )
        return f"{opening} {cause}, {sooner}."
    broken = "you broke the tie" if by_choice else f"{mine} is listed first"
    return f"{opening} {'They' if by_choice else f'{cause}, they'} are tight together, and {broken}."
