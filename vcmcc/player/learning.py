"""The lesson and the exercises as the JSON that web/learn shows."""

from dataclasses import asdict
from typing import Any

from vcmcc import samples
from vcmcc.analysis import generate
from vcmcc.analysis.relaxations import natural_lp, strong_lp
from vcmcc.drawing.scene import amount, scene
from vcmcc.exact_numbers import show
from vcmcc.formats import native
from vcmcc.instance import Instance
from vcmcc.player.playback import playback
from vcmcc.solver import steps
from vcmcc.teaching import activities, exercises, lesson, table
from vcmcc.teaching.glossary import CITATION, GLOSSARY

_LEAVES = range(2, 13)


def material() -> dict[str, Any]:
    """The lesson's words, and the exercise levels."""
    return {
        "chapters": [asdict(chapter) for chapter in lesson.CHAPTERS],
        "glossary": GLOSSARY,
        "citation": CITATION,
        "levels": dict(exercises.LEVELS),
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
