"""Sentences on what a reader assumed. Code tells them apart by kind, never by their words."""

from collections.abc import Callable, Sequence
from typing import Literal

from vcmcc.support.errors import quote
from vcmcc.support.phrases import counted, listed

Kind = Literal[
    "", "no costs", "unpriced", "check", "skipped", "title", "header", "counts", "costs", "vertices"
]
"""No vertex has a cost; some have none; the reading looks wrong; or what some lines were taken for."""
_TAKEN_FOR = {"skipped": "skipped", "title": "taken as a title", "header": "read as a header"}
_TAKEN_FOR |= {"counts": "read as counts", "costs": "read as costs", "vertices": "read as the vertices"}


class Notice(str):
    """A notice that says what kind it is, and of which lines. Any other is a plain string."""

    kind: Kind
    lines: Sequence[int]

    def __new__(cls, text: str, kind: Kind = "", lines: Sequence[int] = ()) -> "Notice":
        notice = super().__new__(cls, text)
        notice.kind, notice.lines = kind, lines
        return notice


def about(kind: Kind, lines: Sequence[int], why: str = "") -> Notice:
    """A notice of what a run of lines was taken for.

    >>> about("header", [1]), about("costs", range(1, 4))
    ('Line 1 was read as a header.', 'Lines 1–3 were read as costs.')
    """
    where = f"Lines {lines[0]}–{lines[-1]} were" if lines[1:] else f"Line {lines[0]} was"
    return Notice(f"{where} {why or _TAKEN_FOR[kind]}.", kind, lines)


def skipped(lines: Sequence[int], text: str) -> Notice:
    """A notice that quotes the first of some lines of a text."""
    texts = text.split("\n", max(lines))
    said = [
        f"Line {line}, {quote(texts[line - 1].strip(' ,;|').strip())}, was skipped." for line in lines[:3]
    ]
    said += [f"So were lines {listed([*map(str, lines[3:])])}."] * (len(lines) > 3)
    return Notice(" ".join(said), "skipped", lines)


def restated(kind: Kind, lines: Sequence[int], place: Callable[[int], str]) -> Notice:
    """A notice about some lines, which calls them otherwise than “line 2”."""
    more = f" and {counted(len(lines) - 1, 'more row')}" * (len(lines) > 1)
    return Notice(f"{_TAKEN_FOR[kind].capitalize()}: {place(lines[0])}{more}.", kind, lines)


def kind_of(notice: str) -> Kind:
    """The kind of any notice.

    >>> kind_of(Notice("Line 1 was read as counts.", "counts", [1])), kind_of("Edge weights were ignored.")
    ('counts', '')
    """
    return notice.kind if isinstance(notice, Notice) else ""
