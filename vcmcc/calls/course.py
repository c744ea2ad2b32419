"""The course file: the app's own views, with recorded answers, and in a full one with Python."""

import json
from collections.abc import Sequence
from functools import cache
from typing import TypedDict, cast

from vcmcc.calls.constants import Constants, constants
from vcmcc.calls.learning import ExerciseRequest
from vcmcc.calls.recording import Recording, about, at_stops, in_build, left_to_python, record
from vcmcc.calls.request import placed
from vcmcc.export.bundle import bundle, packed
from vcmcc.export.downloads import Say
from vcmcc.export.runtime import FONT, Licence, licence_of, runtime
from vcmcc.export.standalone import playable
from vcmcc.formats import native
from vcmcc.formats.lecture import Lecture
from vcmcc.instance import Instance
from vcmcc.support import limits
from vcmcc.support.errors import InputError, PastLimit, quote
from vcmcc.support.phrases import listed
from vcmcc.support.rules import EVERY
from vcmcc.teaching import exercises
from vcmcc.teaching.lesson import CHAPTERS


class CourseData(Constants):
    """What the views of a course are given. `files` are the lecturer's instances."""

    files: list[native.Doc]
    exercises: Sequence[ExerciseRequest]


class Course(TypedDict):
    """What a course file starts with. `python` names the parts that make Python, in a full one."""

    data: CourseData
    lesson: Recording
    python: list[str]


class Later(TypedDict):
    """The parts that a course file opens only when they are needed."""

    recordings: list[Recording]
    licences: list[Licence]


def course(
    own: Sequence[Instance] = (),
    *,
    lecture: Lecture | None = None,
    full: bool = False,
    say: Say = lambda _: None,
) -> str:
    """The file's text, with these instances and a checked lecture in it. `say` is told of each stage."""
    for instance in own:
        try:
            playable(instance)
        except InputError as error:
            raise InputError(f"{quote(instance.name or 'Untitled')} cannot go in a course. {error}") from None
        if not full and (lacking := left_to_python(instance)):
            say(f"{quote(instance.name or 'Untitled')} needs --full for {listed(lacking, 200)}.")
    python, licences = runtime(say) if full else ({}, [])
    lesson, common = _common(say)
    say("Putting the file together…")
    files = [native.to_document(placed(instance)) for instance in own]
    editable = [*constants()["samples"].values(), *files] if full else []
    data = CourseData(**constants(), files=files, exercises=cast(Sequence[ExerciseRequest], exercises.COURSE))
    data["lectures"] = ({"course": lecture} if lecture else {}) | data["lectures"]
    later = Later(
        recordings=[
            *common,
            *at_stops(data["lectures"].values()),
            *(about(file, proof=True) for file in files),
            *map(in_build, editable),
        ],
        licences=[licence_of("plotly"), FONT, *licences],
    )
    text = bundle(
        "vcmcc: vertex cover with multiple covering constraints",
        "offline/course.js",
        Course(data=data, lesson=lesson, python=list(python)),
        {name: packed(part) for name, part in later.items()} | python,
    )
    if not full and len(text.encode()) > limits.MAX_COURSE_BYTES:
        raise PastLimit(
            f"That course would be larger than {limits.MAX_COURSE_BYTES // 10**6} MB, which is the limit."
            " Leave out the largest instances, and export each of them as .html."
        )
    return text


def _common(say: Say) -> tuple[Recording, list[Recording]]:
    say("Working out the samples…")
    recordings = _samples()
    say("Working out the exercises…")
    recordings = [*recordings, *_exercises()]
    say("Working out the lesson…")
    return _lesson(), recordings


@cache
def _samples() -> list[Recording]:
    return [about(document, proof=True, settings=EVERY) for document in constants()["samples"].values()]


@cache
def _exercises() -> list[Recording]:
    made = [record("exercise", request) for request in exercises.COURSE]
    each = (about(json.loads(exercise.answer)["instance"], proof=False) for exercise in made)
    return [{"instance": None, "answers": made}, *each]


@cache
def _lesson() -> Recording:
    activities = (record("activity", {"chapter": j}) for j in range(len(CHAPTERS)))
    return {"instance": None, "answers": [record("lesson", {}), *activities]}
