"""The Proof page's call."""

from vcmcc.calls.playing import Unfinished
from vcmcc.calls.request import RunRequest, changed_draft, choices_of, draft_of
from vcmcc.player import proof as proofs
from vcmcc.player.proof_shape import Proof, Undrawn
from vcmcc.support.rules import Rules
from vcmcc.teaching.readiness import why_unsolvable


def proof(request: RunRequest) -> Proof | Undrawn | Unfinished:
    """The paper's analysis on one run; why it cannot be drawn; or what a draft still lacks."""
    draft = changed_draft(draft_of(request), request)
    if problem := why_unsolvable(draft):
        return Unfinished(kind="draft", problem=problem)
    return proofs.proof(draft.finish(), rules=Rules.of(request), choices=choices_of(request))
