"""The Learn page's calls."""

from functools import cache
from typing import Any

from vcmcc.budget import replay
from vcmcc.errors import InputError
from vcmcc.instance import Instance
from vcmcc.player import learning
from vcmcc.teaching import exercises
from vcmcc.teaching.cover_check import check_cover, judgement
from vcmcc.teaching.lesson import CHAPTERS
from vcmcc.teaching.readiness import why_unsolvable
from vcmcc.teaching.table import answer_key
from vcmcc.ui import solves
from vcmcc.ui.api.request import Request

_activity = cache(learning.activity)


def lesson(_: Request) -> dict[str, Any]:
    """The lesson's words, and the exercise levels."""
    return learning.material()


def activity(request: Request) -> dict[str, Any]:
    """All that a chapter's activity needs."""
    return _activity(request.whole("chapter", "chapter", 0, len(CHAPTERS) - 1))


def picture(request: Request) -> dict[str, Any]:
    """The drawing of the visitor's instance, and the rows of its table."""
    return learning.to_work_on(_checkable(request))


def cover(request: Request) -> dict[str, Any]:
    """The judgement of a clicked set of vertices."""
    instance = _checkable(request)
    names: list[object] = request.get("vertices", [])
    report = check_cover(instance, map(str, names))
    if report.is_cover:
        report = check_cover(instance, report.vertices, best=solves.best(instance))
    return judgement(instance, report)


def answers(request: Request) -> dict[str, Any]:
    """The answer key for the cells that were filled in, along the visitor's tie-breaks."""
    instance = _checkable(request)
    snapshots = replay(instance, choices=request.choices)
    if snapshots is None:
        raise InputError("This run's fractions grow too long to be worked by hand.")
    cells: list[object] = request.get("cells", [])
    return answer_key(instance, snapshots, set(map(str, cells)))


def worksheet(request: Request) -> dict[str, Any]:
    """A worksheet and its solution, for the browser to print."""
    instance, reset = _checkable(request), request.get("reset", True)
    snapshots = replay(instance, reset=reset, choices=request.choices)
    if snapshots is None:
        raise InputError("This run's fractions grow too long to be worked by hand.")
    return learning.worksheet(instance, snapshots, reset=reset)


def exercise(request: Request) -> dict[str, Any]:
    """A generated exercise and its drawing."""
    instance = exercises.exercise(
        request.whole("seed", "seed", 0, 10**9),
        request.whole("level", "level", 1, len(exercises.LEVELS)),
        tie=request.get("tie", False),
        reset_matters=request.get("resetMatters", False),
        series=request.whole("series", "series", 1, len(exercises.SERIES)),
    )
    return learning.to_work_on(instance)


def _checkable(request: Request) -> Instance:
    if problem := why_unsolvable(request.draft):
        raise InputError(f"{problem} You can do that on the Build page.")
    if not request.draft.drawable:
        raise InputError(
            "This instance is too large to draw. On the command line, vcmcc check can still judge a cover."
        )
    return request.placed.finish()
