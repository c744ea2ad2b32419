"""The lecture file: a list of places that the product can show, each with a few words."""

import re
from typing import Any, Literal, TypedDict, cast
from urllib.parse import parse_qsl

from vcmcc.formats import jsonio, native
from vcmcc.support import limits
from vcmcc.support.errors import InputError, PastLimit, quote
from vcmcc.support.sample_files import NAMES

FORMAT, VERSION, ENDING = "vcmcc-lecture", 1, ".lecture.json"

_COUNT = r"\d{1,6}"
_SWITCHES = ("cap", "balance", "reset", "predict", "formulas", "bars", "prices")
_PARTS = {
    **dict.fromkeys(("step", "frame"), (_COUNT, "a whole number")),
    **dict.fromkeys(_SWITCHES, ("|on|off", "on or off")),
    **dict.fromkeys(("stepper", "proof"), ("", "no value")),
    "take": (_COUNT + ":.+", "an iteration and a vertex, like 1:c"),
    "k": (_COUNT + ":.+", "a number and a constraint, like 2:P1"),
    "cost": (r"[^:]*\d[^:]*:.+", "a cost and then a vertex, like 5:b"),
    "view": ("pair|drawing|table|numbers", "pair, drawing, table or numbers"),
    "time": (r"[01]|\d{1,3}/[1-9]\d{0,2}", "a share of the raise, like 1/2"),
}
"""What each part of a stop's address may hold, as a pattern and in words. web/work/places.js spells them."""


class LectureStop(TypedDict, total=False):
    """A place with its words. Without an `instance` or a `sample` it is a title slide.

    Attributes:
        until: The last step that the clicker walks to. On the proof's page, steps are its parts.
    """

    title: str
    remark: str
    instance: native.Doc
    sample: str
    page: Literal["steps", "proof"]
    address: str
    until: int | Literal["end"]


class Lecture(TypedDict):
    format: str
    version: int
    title: str
    stops: list[LectureStop]


def is_lecture(name: str, content: bytes) -> bool:
    """Whether a file is meant as a lecture."""
    return name.lower().endswith(ENDING) or bool(re.search(rb'"format"\s*:\s*"vcmcc-lecture"', content))


def read(content: bytes) -> Lecture:
    """The lecture in a file. Whether its places are in their runs is for `calls.lecturing` to say."""
    if len(content) > limits.LECTURE["bytes"]:
        raise PastLimit(f"The lecture is larger than {limits.LECTURE['bytes'] // 10**6} MB, the limit.")
    try:
        document = jsonio.parse(content.decode("utf-8-sig"))
    except UnicodeDecodeError:
        raise InputError("A lecture must be saved as UTF-8 text.") from None
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise InputError(f"This is not a lecture: its “format” must be {quote(FORMAT)}.")
    if (version := document.get("version")) != VERSION or version is True:
        raise InputError(f"The lecture's version is {jsonio.describe(version)}; this vcmcc reads version 1.")
    fields = jsonio.record(document, "The lecture", ("format", "version", "stops"), ("title",))
    if not (stops := jsonio.items(fields["stops"], "The lecture's “stops”")):
        raise InputError("The lecture has no stops.")
    limits.check_count(len(stops), "stops", most=limits.LECTURE["stops"])
    lecture = Lecture(format=FORMAT, version=VERSION, title=_text(fields, "title"), stops=[])
    for number, stop in enumerate(stops, 1):
        try:
            lecture["stops"].append(_stop(stop))
        except InputError as error:
            raise InputError(f"Stop {number}: {error}") from None
    return lecture


def parts_of(address: str) -> list[tuple[str, str]]:
    """The keys and values of a stop's address.

    >>> parts_of("step=7&cost=5%3Ab&bars")
    [('step', '7'), ('cost', '5:b'), ('bars', '')]
    """
    parts = parse_qsl(address, keep_blank_values=True)
    for key, value in parts:
        found = f"Its address has {quote(f'{key}={value}')}"
        if key not in _PARTS:
            raise InputError(f"{found}, which names no place in a run.")
        pattern, words = _PARTS[key]
        if not re.fullmatch(pattern, value, re.ASCII | re.DOTALL):
            raise InputError(f"{found}, but {quote(key)} takes {words}.")
    return parts


def _text(fields: dict[str, Any], key: str) -> str:
    text = fields.get(key, "")
    if not isinstance(text, str):
        raise InputError(f"The {key} must be text, not {jsonio.describe(text)}.")
    limits.check_count(len(text), f"characters in the {key}", most=limits.LECTURE.get(key, 5_000))
    return text.encode(errors="replace").decode()


def _stop(value: object) -> LectureStop:
    fields = jsonio.record(value, "It", (), LectureStop.__annotations__)
    fields |= {key: _text(fields, key) for key in ("title", "remark", "sample", "address") if key in fields}
    if "instance" in fields and "sample" in fields:
        raise InputError("It has both an instance and a sample. Keep one.")
    if "instance" in fields:
        fields["instance"] = native.to_document(native.from_document(fields["instance"]))
    elif "sample" not in fields:
        if placing := fields.keys() - {"title", "remark"}:
            raise InputError(f"It has {quote(min(placing))}, but no instance or sample.")
    elif fields["sample"] not in NAMES:
        raise InputError(f"There is no sample {quote(fields['sample'])}. There are: {', '.join(NAMES)}.")
    if fields.get("page", "steps") not in ("steps", "proof"):
        raise InputError(f"Its page must be “steps” or “proof”, not {jsonio.describe(fields['page'])}.")
    if (until := fields.get("until", "end")) != "end" and type(until) is not int:
        found = "the text " * isinstance(until, str) + jsonio.describe(until)
        raise InputError(f"Its “until” must be a step's number or “end”, not {found}.")
    return cast(LectureStop, fields)
