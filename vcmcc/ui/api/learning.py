"""The Learn page's calls."""

from dataclasses import asdict
from typing import Any

from vcmcc import samples
from vcmcc.analysis import generate
from vcmcc.analysis.relaxations import natural_lp
from vcmcc.drawing.scene import amount, scene
from vcmcc.errors import InputError
from vcmcc.exact_numbers import show
from vcmcc.formats import native
from vcmcc.instance import Instance
from vcmcc.player.playback import playback
from vcmcc.solver import steps
from vcmcc.teaching import activities, exercises
from vcmcc.teaching.cover_check import check_cover
from vcmcc.teaching.glossary import CITATION, GLOSSARY
from vcmcc.teaching.lesson import CHAPTERS
from vcmcc.teaching.marking import Row, check_work
from vcmcc.teaching.readiness import why_unsolvable
from vcmcc.ui import solves
from vcmcc.ui.api.request import Request

MOST_LEAVES = 12


def lesson(_: Request) -> dict[str, Any]:
    """The lesson's words, and the exercise levels."""
    return {
        "chapters": [asdict(chapter) for chapter in CHAPTERS],
        "glossary": GLOSSARY,
        "citation": CITATION,
        "levels": dict(exercises.LEVELS),
    }


def activity(request: Request) -> dict[str, Any]:
    """The run that a chapter shows, with its captions and questions."""
    chapter = CHAPTERS[request.whole("chapter", "chapter", 0, len(CHAPTERS) - 1)]
    instance = samples.sample(chapter.sample)
    return {"run": playback(instance, list(steps(instance))), **asdict(activities.prepare(chapter, instance))}


def star(request: Request) -> dict[str, Any]:
    """A star with its natural LP solved."""
    instance = generate.star(request.whole("leaves", "number of leaves", 1, MOST_LEAVES))
    relaxed, best = natural_lp(instance), solves.best(instance).upper
    assert relaxed.value is not None
    return {
        "scene": scene(instance),
        "x": [amount(relaxed.x[v]) for v in instance.costs],
        "summary": f"The natural LP pays {show(relaxed.value)}. A real cover costs {show(best)},"
        f" which is {show(best / relaxed.value)} times as much.",
    }


def picture(request: Request) -> dict[str, Any]:
    """The drawing of the visitor's instance."""
    return {"scene": scene(_checkable(request))}


def cover(request: Request) -> dict[str, Any]:
    """The judgement of a clicked set of vertices, and what every other vertex would still count for."""
    instance = _checkable(request)
    names: list[object] = request.get("vertices", [])
    chosen = [str(name) for name in names]
    report = check_cover(instance, chosen)
    if report.is_cover:
        report = check_cover(instance, chosen, best=solves.best(instance))
    covered = instance.covered_by(chosen)
    return {
        "summary": report.summary,
        "isCover": report.is_cover,
        "counts": [count.covered for count in report.counts],
        "covered": [index for index, edge in enumerate(instance.edges) if edge.id in covered],
        "redundant": report.redundant,
        "counting": activities.counting(instance, chosen) if len(instance.constraints) == 1 else None,
    }


def work(request: Request) -> dict[str, Any]:
    """The verdict on a run worked by hand."""
    rows: list[Any] = request.get("rows", [])
    try:
        entered = [
            Row(str(r["vertex"]), str(r["t"]), {v: str(s) for v, s in r["slacks"].items()}) for r in rows
        ]
    except (TypeError, KeyError, AttributeError):
        raise InputError("Each row needs a vertex, a t and slacks.") from None
    return asdict(check_work(_checkable(request), entered))


def exercise(request: Request) -> dict[str, Any]:
    """A generated exercise and its drawing."""
    instance = exercises.exercise(
        request.whole("seed", "seed", 0, 10**9),
        request.whole("level", "level", 1, len(exercises.LEVELS)),
        tie=request.get("tie", False),
        reset_matters=request.get("resetMatters", False),
    )
    return {"instance": native.to_document(instance), "scene": scene(instance)}


def _checkable(request: Request) -> Instance:
    if problem := why_unsolvable(request.draft):
        raise InputError(f"{problem} You can do that on the Build page.")
    if not request.draft.drawable:
        raise InputError(
            "This instance is too large to draw. On the command line, vcmcc check can still judge a cover."
        )
    return request.placed.finish()
