"""The lesson and the exercises as the JSON that web/learn shows."""

from collections.abc import Sequence
from fractions import Fraction
from typing import TypedDict

from vcmcc import samples
from vcmcc.drawing.scene import Scene, scene
from vcmcc.formats import native
from vcmcc.instance import Instance
from vcmcc.player.playback import playback
from vcmcc.player.run import Run
from vcmcc.snapshot import Snapshot
from vcmcc.solver import steps
from vcmcc.support.exact_numbers import show
from vcmcc.support.rules import PUBLISHED
from vcmcc.teaching import activities, exercises, lesson, table
from vcmcc.teaching.cover_check import Report
from vcmcc.teaching.glossary import CITATION, GLOSSARY
from vcmcc.teaching.questions import Question
from vcmcc.teaching.working import rounds
from vcmcc.teaching.worksheet_words import WorksheetWords, worksheet_words


class Material(TypedDict):
    chapters: Sequence[lesson.Chapter]
    glossary: Sequence[tuple[str, str, str]]
    citation: str
    levels: dict[int, str]


class Stop(TypedDict):
    """An `activities.Stop`, with the place of its run among the chapter's."""

    heading: str
    run: int
    step: int
    until: int
    question: Question


class Activity(TypedDict):
    """A chapter's runs, with the questions on them or else the judgement of every set of vertices."""

    runs: list[Run]
    stops: list[Stop]
    reports: dict[str, Report]


class Workpiece(TypedDict):
    """An instance to be worked by hand, with its drawing and the rows of its table."""

    instance: native.Doc
    scene: Scene
    rows: list[table.Row]


class Worksheet(TypedDict):
    """What a printed sheet shows."""

    name: str
    scene: Scene
    rows: list[table.Row]
    words: WorksheetWords
    cells: dict[str, str]
    cover: list[int]
    cost: str
    bound: str


def material() -> Material:
    """The lesson's words, and the exercise levels."""
    return {
        "chapters": lesson.CHAPTERS,
        "glossary": GLOSSARY,
        "citation": CITATION,
        "levels": {level: f"{level}. {words}" for level, words in exercises.LEVELS.items()},
    }


def activity(chapter: int) -> Activity:
    """All that a chapter's activity needs."""
    topic, instance = lesson.CHAPTERS[chapter].topic, samples.sample(lesson.CHAPTERS[chapter].sample)
    stops = list(activities.STOPS[topic](instance)) if topic in activities.STOPS else []
    settings = list(dict.fromkeys(stop.rules for stop in stops)) or [PUBLISHED]
    return {
        "runs": [
            {**playback(instance, list(steps(instance, **rules.switches))), "questions": (), "whatIf": None}
            for rules in settings
        ],
        "stops": [
            Stop(
                heading=s.heading,
                run=settings.index(s.rules),
                step=s.step,
                until=s.until,
                question=s.question,
            )
            for s in stops
        ],
        "reports": {} if stops else activities.reports(instance),
    }


def to_work_on(instance: Instance) -> Workpiece:
    """A placed instance with its drawing and the rows of its table."""
    rows = table.rows(instance)
    return {"instance": native.to_document(instance), "scene": scene(instance), "rows": rows}


def worksheet(instance: Instance, snapshots: Sequence[Snapshot]) -> Worksheet:
    """What a printed sheet shows."""
    run, last = list(rounds(snapshots)), snapshots[-1]
    rows = table.rows(instance, rules=last.rules, on_paper=True)
    cells = {
        table.cell_name(number, row, column): value if isinstance(value, str) else show(Fraction(value))
        for number, current in enumerate(run, 1)
        for row in rows
        for column, value in table.values(current, row).items()
    }
    return {
        "name": instance.name,
        "scene": scene(instance),
        "rows": rows,
        "words": worksheet_words(run, last.rules),
        "cells": cells,
        "cover": [list(instance.costs).index(v) for v in last.cover],
        "cost": show(last.cost),
        "bound": show(last.lower_bound),
    }
