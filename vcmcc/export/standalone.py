"""The player and one instance's run as a single HTML file."""

from collections.abc import Mapping
from typing import TypedDict, Unpack

from vcmcc.budget import REPLAY_BUDGET, replay
from vcmcc.drawing.layout import place
from vcmcc.export.bundle import bundle
from vcmcc.instance import Instance
from vcmcc.player.playback import playback
from vcmcc.player.run import Run
from vcmcc.snapshot import Snapshot
from vcmcc.support import limits
from vcmcc.support.errors import InputError
from vcmcc.support.rules import PUBLISHED, Rules


class Runs(TypedDict, total=False):
    """An instance's runs with all rules, and with some off: by default the reset. At least one is there."""

    on: Run
    off: Run


class Opening(TypedDict, total=False):
    """Where the player opens: at a step, or beside another run at a frame; in a view; in predict mode.

    `formulas`, `bars` and `prices` are its switches. `time` is the share of a raise at which time is held.
    """

    step: int
    frame: int | None
    view: str
    predict: bool
    formulas: bool
    bars: bool
    prices: bool
    time: str | None


def standalone(
    instance: Instance,
    *,
    rules: Rules = PUBLISHED,
    choices: Mapping[int, str] | None = None,
    original: Instance | None = None,
    **opening: Unpack[Opening],
) -> str:
    """The file's text. It has the run that was asked for and, unless it is long, its opposite.

    With an `original`, placed alike, the run is a what-if beside that one's.
    """
    found, placed = Runs(), place(instance)
    opposite = PUBLISHED if rules.off else Rules(reset=False)
    asked = playable(instance, rules=rules, choices=choices)
    for run in filter(None, [asked, replay(instance, REPLAY_BUDGET // 2, rules=opposite, choices=choices)]):
        found["off" if run[0].rules.off else "on"] = playback(placed, run, original=original)
    data = {"runs": found, "place": {**rules.switches, "predict": False, "step": 0, **opening}}
    return bundle(instance.name or "vcmcc", "offline/single.js", data)


def playable(
    instance: Instance, *, rules: Rules = PUBLISHED, choices: Mapping[int, str] | None = None
) -> list[Snapshot]:
    """Every step of a run. Raises InputError if the player cannot hold it."""
    if not instance.drawable:
        raise InputError(
            f"The player draws at most {limits.MAX_DRAWN_VERTICES} vertices,"
            f" {limits.MAX_DRAWN_EDGES} edges and"
            f" {limits.MAX_DRAWN_CONSTRAINTS} constraints. Export this instance's numbers as CSV instead."
        )
    snapshots = replay(instance, rules=rules, choices=choices)
    if snapshots is None:
        raise InputError(
            "This run's fractions grow too long for the player to hold every step."
            " Export the worksheet's solution instead, which lists its iterations."
        )
    return snapshots
