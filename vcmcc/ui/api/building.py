"""The calls that make or change an instance."""

from dataclasses import replace
from typing import Any

from vcmcc import limits
from vcmcc.analysis.experiments import trial_instance
from vcmcc.analysis.generate import random_instance
from vcmcc.drawing.layout import place
from vcmcc.drawing.scene import scene
from vcmcc.exact_numbers import show
from vcmcc.formats import TITLES, native, summary, text
from vcmcc.instance import Draft
from vcmcc.phrases import listed, short
from vcmcc.solving import solve
from vcmcc.teaching.readiness import why_unsolvable
from vcmcc.ui.api.request import Request, placed

# Past this a text box is too slow to type in.
_LONGEST_TEXT = 300_000
# Past this a fresh layout is too slow to follow the typing.
_MOST_RELAID = 24


def review(request: Request) -> dict[str, Any]:
    """A draft's text, the places of its labels, and its live line."""
    draft = request.placed
    source = text.write(draft)
    problem = why_unsolvable(draft)
    result = None if problem or not draft.r else solve(draft.finish())
    return {
        "instance": None if draft == request.draft else native.to_document(draft),
        "scene": scene(draft) if draft.drawable else None,
        "text": source if len(source) <= _LONGEST_TEXT else None,
        "ready": problem is None,
        "line": _repeats(draft) + (problem or _live_line(draft)),
        "cover": result and f"The algorithm buys {listed(result.cover)}, at cost {show(result.cost)}.",
    }


def _repeats(draft: Draft) -> str:
    first: dict[frozenset[str], str] = {}
    for edge in draft.edges:
        if (twin := first.setdefault(frozenset(edge.vertices), edge.id)) != edge.id:
            return f"{short(edge.id)} repeats {short(twin)}, and each counts as an edge. "
    return ""


def _live_line(draft: Draft) -> str:
    if not draft.r:
        return "Every k is 0, so the empty set is a cover."
    loose = [edge for edge, owners in draft.constraints_of.items() if not owners]
    aside = f" No constraint counts {listed(loose, 20)}." if loose else ""
    return (
        f"With f = {draft.f} and r = {draft.r} the guarantee is {show(draft.guarantee)} times the optimum."
        + aside
    )


def parse(request: Request) -> dict[str, Any]:
    """Typed text as a draft. Vertices keep the places that a person gave them.

    `automatic` says that no person has placed anything, so the layout may follow the text.
    """
    format, parsed = text.read(request.get("text", ""), request.get("format", "") or None)
    old, new = request.draft, parsed.draft
    before, after = ({frozenset(edge.vertices) for edge in draft.edges} for draft in (old, new))
    rewritten = not old.vertices or (len(before) > 1 and 2 * len(before & after) < len(before))
    following = request.get("automatic", False)
    changed = before != after or old.costs.keys() != new.costs.keys()
    if not (rewritten or (following and changed and len(new.vertices) <= _MOST_RELAID)):
        new = _with_places_of(old, new)
    said = [notice for notice in parsed.notices if "costs 1" not in notice]
    understood = [] if format in ("text", "edgelist") else [f"{TITLES[format]}.", summary.details(new), *said]
    return {
        "instance": native.to_document(placed(new)),
        "automatic": following or rewritten,
        "understood": " ".join(understood),
    }


def _with_places_of(old: Draft, new: Draft) -> Draft:
    known = {v.id: v for v in old.vertices}
    # A name that stands where a vanished one stood is that vertex, renamed.
    if len(old.vertices) == len(new.vertices):
        pairs = zip(old.vertices, new.vertices, strict=True)
        known = {now.id: was for was, now in pairs if was.id not in new.costs} | known
    moved = (replace(v, x=known[v.id].x, y=known[v.id].y) if v.id in known else v for v in new.vertices)
    return replace(new, vertices=tuple(moved))


def tidy(request: Request) -> dict[str, Any]:
    """The draft, laid out afresh."""
    return {
        "instance": native.to_document(
            place(request.draft, fresh=True, shape=request.get("shape", "automatic"))
        )
    }


def trial(request: Request) -> dict[str, Any]:
    """The instance behind one point of an experiment."""
    instance = trial_instance(
        request.whole("vertices", "number of vertices", 1, limits.MAX_DRAWN_VERTICES),
        request.whole("size", "largest edge", 1, 10),
        request.whole("constraints", "number of constraints", 1, 50),
        request.whole("seed", "seed", 0, 10**9),
    )
    return {"instance": native.to_document(placed(instance))}


def random(request: Request) -> dict[str, Any]:
    """A seeded random instance that can be drawn."""
    instance = random_instance(
        request.whole("vertices", "number of vertices", 1, limits.MAX_DRAWN_VERTICES),
        request.whole("edges", "number of edges", 1, limits.MAX_DRAWN_EDGES),
        request.whole("constraints", "number of constraints", 1, 50),
        edge_size=request.whole("size", "largest edge", 1, 10),
        seed=request.whole("seed", "seed", 0, 10**9),
    )
    return {"instance": native.to_document(placed(instance))}
