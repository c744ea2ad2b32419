"""The Learn page's calls."""

from functools import cache, partial
from typing import Annotated, NotRequired, TypedDict

from vcmcc.analysis.optimum.cheapest_cover import has_quick_search, optimum
from vcmcc.budget import replay
from vcmcc.calls.caching import remembered
from vcmcc.calls.request import (
    InstanceAnswer,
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
from vcmcc.formats import native
from vcmcc.instance import Draft, Instance
from vcmcc.player import learning
from vcmcc.snapshot import Snapshot
from vcmcc.support.errors import InputError
from vcmcc.support.rules import PUBLISHED, Rules
from vcmcc.teaching import exercises
from vcmcc.teaching.answers import AnswerKey, answer_key
from vcmcc.teaching.cover_check import Report, check_cover, judgement
from vcmcc.teaching.lesson import CHAPTERS
from vcmcc.teaching.nice_costs import nice_costs
from vcmcc.teaching.readiness import why_unsolvable

ASIDE_SECONDS = 1.5
"""The time limit for the optimum where it is only an aside."""

_activity = cache(learning.activity)
_best = remembered(partial(optimum, time_limit=ASIDE_SECONDS), 32)


class ActivityRequest(TypedDict):
    chapter: Annotated[int, Whole("chapter", 0, len(CHAPTERS) - 1)]


class CoverRequest(InstanceRequest):
    vertices: list[str]


class AnswersRequest(RunRequest, total=False):
    """By default the key has every cell. A `bare` one only tells right from wrong."""

    cells: list[str]
    bare: bool


class CostsRequest(InstanceRequest):
    seed: Seed


class CostsAnswer(InstanceAnswer):
    summary: str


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


def picture(request: RunRequest) -> learning.Workpiece:
    """The visitor's instance with a what-if's numbers, its drawing, and the rows of its table."""
    return learning.to_work_on(_checked(draft_on_show(request)))


def cover(request: CoverRequest) -> Report:
    """The judgement of a clicked set of vertices."""
    instance = _checked(draft_of(request))
    report = check_cover(instance, request["vertices"])
    if report.is_cover and has_quick_search(instance):
        report = check_cover(instance, report.vertices, best=_best(instance))
    return judgement(report)


def answers(request: AnswersRequest) -> AnswerKey:
    """The answer key for the cells that were filled in, along the visitor's tie-breaks."""
    instance = _checked(draft_of(request))
    wanted = set(request["cells"]) if "cells" in request else None
    return answer_key(
        instance, _by_hand(instance, PUBLISHED, request), wanted, bare=request.get("bare", False)
    )


def worksheet(request: RunRequest) -> learning.Worksheet:
    """A worksheet and its solution, for the browser to print."""
    instance = _checked(draft_on_show(request))
    return learning.worksheet(instance, _by_hand(instance, Rules.of(request), request))


def costs(request: CostsRequest) -> CostsAnswer:
    """The same drawing and constraints, with costs that are pleasant to work by hand."""
    draft = draft_of(request)
    if problem := why_unsolvable(draft):
        raise InputError(problem)
    instance, summary = nice_costs(draft.finish(), request["seed"])
    return {"instance": native.to_document(instance), "summary": summary}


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


def _by_hand(instance: Instance, rules: Rules, request: RunRequest) -> list[Snapshot]:
    if not (snapshots := replay(instance, rules=rules, choices=choices_of(request))):
        raise InputError("This run's fractions grow too long to be worked by hand.")
    return snapshots


def _checked(draft: Draft) -> Instance:
    if problem := why_unsolvable(draft):
        raise InputError(f"{problem} You can do that on the Build page.")
    if not draft.drawable:
        raise InputError(
            "This instance is too large to draw. On the command line, vcmcc check can still judge a cover."
        )
    return placed(draft).finish()
