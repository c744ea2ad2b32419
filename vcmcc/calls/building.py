"""The calls that make or change an instance."""

import re
from dataclasses import replace
from typing import Annotated, NotRequired, TypedDict

from vcmcc.analysis.experiments import trial_instance
from vcmcc.analysis.generate import random_instance
from vcmcc.calls.request import InstanceAnswer, InstanceRequest, Seed, Whole, draft_of, placed
from vcmcc.drawing.layout import place
from vcmcc.drawing.scene import Scene, scene
from vcmcc.formats import TITLES, native, summary, text
from vcmcc.formats.builder import Parsed
from vcmcc.formats.notices import Notice, kind_of
from vcmcc.instance import Draft
from vcmcc.solving import solve
from vcmcc.support import limits
from vcmcc.support.errors import InputError
from vcmcc.support.exact_numbers import show
from vcmcc.support.phrases import listed
from vcmcc.teaching.readiness import why_unsolvable

# Past this a text box is too slow to type in.
_LONGEST_TEXT = 300_000
# Past this a fresh layout is too slow to follow the typing.
_MOST_RELAID = 24
_WORD = re.compile(r"[^\W\d]{3,}+")
_NUMBERED_EDGE = re.compile(r"\be[_{]*\d|\bof\b[^#]*\d|\{\s*\d")
_MATHEMATICS = re.compile(r"[\d=\[{]")


class Review(TypedDict):
    """What Build shows of a draft. `instance` is there only if some vertex was given a place."""

    instance: native.Doc | None
    scene: Scene | None
    text: str | None
    ready: bool
    line: str
    cover: str | None


class ParseRequest(InstanceRequest, total=False):
    """`automatic` says that no person has placed anything, so the layout may follow the text.

    `earlier` is the drawing as it was before the typing began. Its places return if its edges do.
    """

    text: str
    format: str
    automatic: bool
    earlier: native.Doc


class ParseAnswer(InstanceAnswer):
    """`asides` are the lines, from 1, that are neither comments nor part of the instance.

    Once a constraint names an edge by its number, `edgeNames` has the name to write in front of each line
    that is an unnamed edge. It is None where the notation has no place for them.
    """

    edgeNames: list[tuple[int, str]] | None
    automatic: bool
    understood: str
    asides: list[int]


class TidyRequest(InstanceRequest):
    shape: NotRequired[str]


class TrialRequest(TypedDict):
    vertices: Annotated[int, Whole("number of vertices", 1, limits.MAX_DRAWN_VERTICES)]
    size: Annotated[int, Whole("largest edge", 1, 10)]
    constraints: Annotated[int, Whole("number of constraints", 1, 50)]
    seed: Seed


class RandomRequest(TrialRequest):
    edges: Annotated[int, Whole("number of edges", 1, limits.MAX_DRAWN_EDGES)]


def review(request: InstanceRequest) -> Review:
    """A draft's text, the places of its labels, and its live line."""
    sent = draft_of(request)
    draft = placed(sent)
    source = text.write(draft, editable=True)
    problem = why_unsolvable(draft)
    result = None if problem or not draft.r else solve(draft.finish())
    return {
        "instance": None if draft == sent else native.to_document(draft),
        "scene": scene(draft) if draft.drawable else None,
        "text": source if len(source) <= _LONGEST_TEXT else None,
        "ready": problem is None,
        "line": _repeats(draft) + (problem or _live_line(draft)),
        "cover": f"The algorithm buys {listed(result.cover)}, at cost {show(result.cost)}."
        if result
        else None,
    }


def _repeats(draft: Draft) -> str:
    first: dict[frozenset[str], str] = {}
    for edge in draft.edges:
        if (twin := first.setdefault(frozenset(edge.vertices), edge.id)) != edge.id:
            return f"{edge.id} repeats {twin}, and each counts as an edge. "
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


def parse(request: ParseRequest) -> ParseAnswer:
    """Typed text as a draft. Vertices keep the places that a person gave them."""
    source = request.get("text", "")
    format, parsed = text.read(source, request.get("format", "") or None)
    old, new = draft_of(request), parsed.draft
    earlier = native.from_document(request["earlier"]) if "earlier" in request else Draft()
    before, after, drawn = ({frozenset(e.vertices) for e in draft.edges} for draft in (old, new, earlier))
    automatic = request.get("automatic", False)
    if drawn and 2 * len(drawn & after) >= len(drawn):
        automatic, new = False, _with_places_of(earlier, _with_places_of(old, new))
    elif not old.vertices or (len(before) > 1 and 2 * len(before & after) < min(len(before), len(after))):
        automatic = True
    else:
        changed = before != after or old.costs.keys() != new.costs.keys()
        if not (automatic and changed and len(new.vertices) <= _MOST_RELAID):
            new = _with_places_of(old, new)
    reading = [] if format in ("text", "edgelist") else [f"{TITLES[format]}.", summary.details(new)]
    return {
        "instance": native.to_document(placed(new)),
        "automatic": automatic,
        "understood": " ".join([*reading, *(said for said in parsed.notices if kind_of(said) != "no costs")]),
        "edgeNames": _edge_names(source, parsed),
        "asides": _asides(source, format, parsed),
    }


def _edge_names(source: str, parsed: Parsed) -> list[tuple[int, str]] | None:
    draft = parsed.draft
    marks = [mark for mark in parsed.marks if mark.meaning == "edge"]
    named = {mark.name for mark in marks}
    numbered = {edge for c in draft.constraints for edge in c.edges if edge not in named}
    lines = source.split("\n")
    demands = (lines[mark.line - 1] for mark in parsed.marks if mark.meaning == "constraint")
    if not numbered or not any(map(_NUMBERED_EDGE.search, demands)):
        return []
    names = [(mark.line, edge.id) for mark, edge in zip(marks, draft.edges, strict=False) if not mark.name]
    for line, name in names:
        lines[line - 1] = f"{name}: {lines[line - 1]}"
    try:
        return names if names and text.read("\n".join(lines))[1].draft == draft else None
    except InputError:
        return None


def _asides(source: str, format: str, parsed: Parsed) -> list[int]:
    skipped = (said for said in parsed.notices if isinstance(said, Notice) and kind_of(said) == "skipped")
    lines = {line for said in skipped for line in said.lines}
    if format == "notation":
        # Set notation may have plain sentences between its statements.
        draft = parsed.draft
        ids = [draft.name, *(thing.id for things in (draft.vertices, draft.edges) for thing in things)]
        names = set(_WORD.findall(" ".join(ids)))
        for line, content in enumerate(source.split("\n"), 1):
            if not _MATHEMATICS.search(content) and len(set(_WORD.findall(content)) - names) > 1:
                lines.add(line)
    return sorted(lines)


def _with_places_of(old: Draft, new: Draft) -> Draft:
    known = {v.id: v for v in old.vertices}
    # A name that stands where a vanished one stood is that vertex, renamed.
    if len(old.vertices) == len(new.vertices):
        pairs = zip(old.vertices, new.vertices, strict=True)
        known = {now.id: was for was, now in pairs if was.id not in new.costs} | known
    moved = (replace(v, x=known[v.id].x, y=known[v.id].y) if v.id in known else v for v in new.vertices)
    return replace(new, vertices=tuple(moved))


def tidy(request: TidyRequest) -> InstanceAnswer:
    """The draft, laid out afresh."""
    draft = place(draft_of(request), fresh=True, shape=request.get("shape", "automatic"))
    return {"instance": native.to_document(draft)}


def trial(request: TrialRequest) -> InstanceAnswer:
    """The instance behind one point of an experiment."""
    instance = trial_instance(request["vertices"], request["size"], request["constraints"], request["seed"])
    return {"instance": native.to_document(placed(instance))}


def random(request: RandomRequest) -> InstanceAnswer:
    """A seeded random instance that can be drawn."""
    sizes = request["vertices"], request["edges"], request["constraints"]
    instance = random_instance(*sizes, edge_size=request["size"], seed=request["seed"])
    return {"instance": native.to_document(placed(instance))}
