"""The lesson and the exercises as the JSON that web/learn shows."""

from collections.abc import Sequence
from dataclasses import asdict
from fractions import Fraction
from typing import Any

from vcmcc import samples
from vcmcc.analysis import generate
from vcmcc.analysis.relaxations import natural_lp, strong_lp
from vcmcc.drawing.scene import amount, scene
from vcmcc.exact_numbers import show
from vcmcc.formats import native
from vcmcc.instance import Instance
from vcmcc.player.playback import playback
from vcmcc.snapshot import Snapshot
from vcmcc.solver import steps
from vcmcc.teaching import activities, exercises, lesson, table
from vcmcc.teaching.glossary import CITATION, GLOSSARY
from vcmcc.teaching.working import rounds

_LEAVES = range(2, 13)


def material() -> dict[str, Any]:
    """The lesson's words, and the exercise levels."""
    return {
        "chapters": [asdict(chapter) for chapter in lesson.CHAPTERS],
        "glossary": GLOSSARY,
        "citation": CITATION,
        "levels": {level: f"{level}. {words}" for level, words in exercises.LEVELS.items()},
    }


def activity(chapter: int) -> dict[str, Any]:
    """All that a chapter's activity needs."""
    name, instance = lesson.CHAPTERS[chapter].activity, samples.sample(lesson.SAMPLE)
    if name == "star":
        return {"stars": list(map(_star, _LEAVES))}
    run = playback(instance, list(steps(instance))) | {"questions": ()}
    return {"run": run, **activities.prepare(name, instance)}


def _star(leaves: int) -> dict[str, Any]:
    instance = generate.star(leaves)
    natural, strong = natural_lp(instance), strong_lp(instance)
    assert natural.value is not None
    assert strong.value is not None
    return {
        "leaves": leaves,
        "scene": scene(instance),
        "x": [amount(natural.x[v]) for v in instance.costs],
        "summary": f"The natural LP, drawn here, pays {show(natural.value)}. The strong LP pays"
        f" {show(strong.value)}, and so does the cheapest cover.",
    }


def to_work_on(instance: Instance) -> dict[str, Any]:
    """A placed instance with its drawing and the rows of its table."""
    rows = list(map(asdict, table.rows(instance)))
    return {"instance": native.to_document(instance), "scene": scene(instance), "rows": rows}


def worksheet(instance: Instance, snapshots: Sequence[Snapshot], *, reset: bool) -> dict[str, Any]:
    """What a printed sheet shows (`Worksheet` in web/paper/worksheet.js)."""
    rows, run, last = table.rows(instance, reset=reset), list(rounds(snapshots)), snapshots[-1]
    cells = {
        table.cell_name(number, row, column): value if isinstance(value, str) else show(Fraction(value))
        for number, current in enumerate(run, 1)
        for row in rows
        for column, value in table.values(current, row).items()
    }
    return {
        "name": instance.name,
        "scene": scene(instance),
        "rows": list(map(asdict, rows)),
        "reset": reset,
        "inOrder": all(current.vertex == current.raised.ties[0] for current in run),
        "cells": cells,
        "cover": [list(instance.costs).index(v) for v in last.cover],
        "cost": show(last.cost),
        "bound": show(last.lower_bound),
        "citation": CITATION,
    }
