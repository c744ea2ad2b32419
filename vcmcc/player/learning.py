"""The lesson and the exercises as the JSON that web/learn shows."""

from collections.abc import Sequence
from fractions import Fraction
from typing import TypedDict

from vcmcc import samples
from vcmcc.analysis import generate
from vcmcc.analysis.relaxations import natural_lp, strong_lp
from vcmcc.drawing.scene import Amount, Scene, amount, scene
from vcmcc.formats import native
from vcmcc.instance import Instance
from vcmcc.player.playback import playback
from vcmcc.player.run import Run
from vcmcc.snapshot import Snapshot
from vcmcc.solver import steps
from vcmcc.support.exact_numbers import show
from vcmcc.teaching import activities, exercises, lesson, table
from vcmcc.teaching.chapter_questions import on_the_cap
from vcmcc.teaching.glossary import CITATION, GLOSSARY
from vcmcc.teaching.working import rounds
from vcmcc.teaching.worksheet_words import WorksheetWords, worksheet_words

_LEAVES = range(2, 13)


class Material(TypedDict):
    chapters: Sequence[lesson.Chapter]
    glossary: Sequence[tuple[str, str, str]]
    citation: str
    levels: dict[int, str]


class Star(TypedDict):
    leaves: int
    scene: Scene
    x: list[Amount]
    summary: str


class StarTask(activities.Quizzed):
    stars: list[Star]


class Activity(TypedDict):
    """The run of a chapter's example, and what its activity adds to that."""

    run: Run
    task: activities.Prepared | StarTask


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
    name = lesson.CHAPTERS[chapter].activity
    instance = activities.PAID_THRICE if name == "bill" else samples.sample(lesson.SAMPLE)
    run: Run = {**playback(instance, list(steps(instance))), "questions": ()}
    if name == "star":
        return {"run": run, "task": {"stars": list(map(_star, _LEAVES)), "questions": on_the_cap()}}
    return {"run": run, "task": activities.prepare(name, instance)}


def _star(leaves: int) -> Star:
    instance = generate.star(leaves)
    natural, strong = natural_lp(instance), strong_lp(instance)
    assert natural.value is not None
    assert strong.value is not None
    return {
        "leaves": leaves,
        "scene": scene(instance),
        "x": [amount(natural.x[v]) for v in instance.costs],
        "summary": f"The natural LP, drawn here, pays {show(natural.value)}. With the cap it pays"
        f" {show(strong.value)}, like the cheapest cover.",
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
