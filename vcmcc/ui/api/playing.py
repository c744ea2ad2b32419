"""The stepper's call."""

import json
from typing import Any

from vcmcc.budget import replay
from vcmcc.instance import Instance
from vcmcc.player.playback import outcome, playback
from vcmcc.teaching.readiness import why_unsolvable
from vcmcc.ui import solves
from vcmcc.ui.api.request import Request, placed
from vcmcc.ui.caching import remembered


def run(request: Request) -> bytes | dict[str, Any]:
    """The whole run; its outcome alone if it cannot be replayed; or what a draft still lacks."""
    if problem := why_unsolvable(request.draft):
        return {"kind": "draft", "problem": problem}
    instance = request.draft.finish()
    find = _small_run if solves.is_small(instance) else _large_run if instance.drawable else _run
    return find(instance, request.get("reset", True), tuple(sorted(request.choices.items())))


def _run(instance: Instance, reset: bool, choices: tuple[tuple[int, str], ...]) -> bytes:
    snapshots = replay(instance, reset=reset, choices=dict(choices))
    if snapshots is None:
        return json.dumps(outcome(instance, reset=reset)).encode()
    return json.dumps(
        playback(placed(instance).finish(), snapshots, reset=reset), separators=(",", ":")
    ).encode()


# A class mostly asks for the same few runs. One at the drawing limit takes a few megabytes.
_small_run = remembered(_run, 64)
_large_run = remembered(_run, 4)
