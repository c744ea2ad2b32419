"""The Learn page's calls."""

from functools import cache, partial
from typing import Annotated, NotRequired, TypedDict

from vcmcc.analysis.optimum.cheapest_cover import has_quick_search, optimum
from vcmcc.budget import replay
from vcmcc.calls.caching import remembered
from vcmcc.calls.request import (
    InstanceRequest,
    NoRequest,
    RunRequest,
    Seed,
    Whole,
    choices_of,
    draft_of,
    draft_on_show,
    placed,
)
from vcmcc.instance import Draft, Instance
from vcmcc.player import learning
from vcmcc.support.errors import InputError
from vcmcc.support.rules import Rules
from vcmcc.teaching import exercises
from vcmcc.teaching.cover_check import Report, check_cover, judgement
from vcmcc.teaching.lesson import CHAPTERS
from vcmcc.teaching.readiness import why_unsolvable
from vcmcc.teaching.table import AnswerKey, answer_key

ASIDE_SECONDS = 1.5
"""The time limit for the optimum where it is only an aside."""

_activity = cache(learning.activity)
_best = remembered(partial(optimum, time_limit=ASIDE_SECONDS), 32)


class ActivityRequest(TypedDict):
    chapter: Annotated[int, Whole("chapter", 0, len(CHAPTERS) - 1)]


class CoverRequest(InstanceRequest):
    vertices: list[str]


class AnswersRequest(RunRequest):
    cells: list[str]


class ExerciseRequest(TypedDict):
    seed: Seed
    level: Annotated[int, Whole("level", 1, len(exercises.LEVELS))]
    series: Annotated[int, Whole("series", 1, len(exercises.SERIES))]
    tie: NotRequired[bool]
    resetMatters: NotRequired[bool]


def lesson(request: NoRequest) -> learning.Material:
    """The lesson's words, and the exercise levels."""
    return learning.material()


def activity(request: ActivityRequest) -> learning.Activity:
    """All that a chapter's activity needs."""
    return _activity(request["chapter"])


def picture(request: InstanceRequest) -> learning.Workpiece:
    """The drawing of the visitor's instance, and the rows of its table."""
    return learning.to_work_on(_checked(draft_of(request)))


def cover(request: CoverRequest) -> Report:
    """The judgement of a clicked set of vertices."""
    instance = _checked(draft_of(request))
    report = check_cover(instance, request["vertices"])
    if report.is_cover and has_quick_search(instance):
        report = check_cover(instance, report.vertices, best=_best(instance))
    return judgement(instance, report)


def answers(request: AnswersRequest) -> AnswerKey:
    """The answer key for the cells that were filled in, along the visitor's tie-breaks."""
    instance = _checked(draft_of(request))
    snapshots = replay(instance, choices=choices_of(request))
    if snapshots is None:
        raise InputError("This run's fractions grow too long to be worked by hand.")
    return answer_key(instance, snapshots, set(request["cells"]))


def worksheet(request: RunRequest) -> learning.Worksheet:
    """A worksheet and its solution, for the browser to print."""
    instance = _checked(draft_on_show(request))
    snapshots = replay(instance, rules=Rules.of(request), choices=choices_of(request))
    if snapshots is None:
        raise InputError("This run's fractions grow too long to be worked by hand.")
    return learning.worksheet(instance, snapshots)


def exercise(request: ExerciseRequest) -> learning.Workpiece:
    """A generated exercise and its drawing."""
    instance = exercises.exercise(
        request["seed"],
        request["level"],
        tie=request.get("tie", False),
        reset_matters=request.get("resetMatters", False),
        series=request["series"],
    )
    return learning.to_work_on(instance)


def _checked(draft: Draft) -> Instance:
    if problem := why_unsolvable(draft):
        raise InputError(f"{problem} You can do that on the Build page.")
    if not draft.drawable:
        raise InputError(
            "This instance is too large to draw. On the command line, vcmcc check can still judge a cover."
        )
    return placed(draft).finish()
