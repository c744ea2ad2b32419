"""What every view is given without asking."""

from functools import cache
from pathlib import Path
from typing import TypedDict

from vcmcc import samples
from vcmcc.formats import TITLES, lecture, native
from vcmcc.support import limits

_EXAMPLE = Path(__file__).parents[1] / "teaching" / "edge_prices.lecture.json"


class Formats(TypedDict):
    titles: dict[str, str]
    mostBytes: int


class Constants(TypedDict):
    samples: dict[str, native.Doc]
    formats: Formats
    drawingLimit: dict[str, int]
    lectures: dict[str, lecture.Lecture]
    lectureLimits: dict[str, int]


@cache
def constants() -> Constants:
    """The samples, the formats, the limits and the lecture that comes with vcmcc."""
    return {
        "samples": {name: native.to_document(samples.sample(name)) for name in samples.NAMES},
        "formats": {"titles": dict(TITLES), "mostBytes": limits.MAX_BYTES},
        "drawingLimit": {
            "vertices": limits.MAX_DRAWN_VERTICES,
            "edges": limits.MAX_DRAWN_EDGES,
            "constraints": limits.MAX_DRAWN_CONSTRAINTS,
        },
        "lectures": {"example": lecture.read(_EXAMPLE.read_bytes())},
        "lectureLimits": limits.LECTURE,
    }
