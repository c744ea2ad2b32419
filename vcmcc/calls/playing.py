"""The stepper's call."""

from typing import Literal, TypedDict

from vcmcc.budget import replay
from vcmcc.calls.request import RunRequest, changed_draft, choices_of, draft_of, placed
from vcmcc.player.playback import outcome, playback
from vcmcc.player.run import Outcome, Run
from vcmcc.support.rules import Rules
from vcmcc.teaching.readiness import why_unsolvable


class Unfinished(TypedDict):
    kind: Literal["draft"]
    problem: str


def run(request: RunRequest) -> Run | Outcome | Unfinished:
    """The whole run; its outcome alone if it cannot be replayed; or what a draft still lacks."""
    original, rules = draft_of(request), Rules.of(request)
    draft = changed_draft(original, request)
    if problem := why_unsolvable(original) or why_unsolvable(draft):
        return Unfinished(kind="draft", problem=problem)
    snapshots = replay(draft.finish(), rules=rules, choices=choices_of(request))
    if snapshots is None:
        return outcome(draft.finish(), rules=rules)
    original = placed(original)
    return playback(changed_draft(original, request).finish(), snapshots, original=original.finish())
