"""The stepper's call."""

import json
from functools import lru_cache
from typing import Any

from vcmcc.instance import Instance
from vcmcc.player.playback import outcome, playback
from vcmcc.teaching.readiness import why_unsolvable
from vcmcc.ui.api.request import Request


def run(request: Request) -> bytes | dict[str, Any]:
    """The whole run; its outcome alone past the drawing limit; or what a draft still lacks."""
    draft, reset = request.draft, request.get("reset", True)
    if problem := why_unsolvable(draft):
        return {"kind": "draft", "problem": problem}
    if not draft.drawable:
        return outcome(draft.finish(), reset=reset)
    return _playback(request.placed.finish(), reset, tuple(sorted(request.choices.items())))


# A class mostly asks for the same few runs. One at the drawing limit takes a few megabytes.
@lru_cache(maxsize=24)
def _playback(instance: Instance, reset: bool, choices: tuple[tuple[int, str], ...]) -> bytes:
    return json.dumps(playback(instance, reset=reset, choices=dict(choices)), separators=(",", ":")).encode()
