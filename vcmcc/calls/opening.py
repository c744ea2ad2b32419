"""The calls that read a file."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import TypedDict

from vcmcc.calls.request import InstanceAnswer, placed
from vcmcc.drawing.scene import Scene, scene
from vcmcc.export import size
from vcmcc.formats import AmbiguousFormat, Loaded, account, loading, native, summary
from vcmcc.formats.choices import Choices, span
from vcmcc.formats.opened import Opened, SeveralSheets
from vcmcc.support import limits
from vcmcc.support.errors import InputError, PastLimit

_SAMPLE = 2_000
"""While a long file is being corrected, only so many of the chosen rows are read."""


class LoadRequest(TypedDict, total=False):
    """The arguments of `formats.read`, where "" is none. The file name is a label, and is never opened.

    Where there may be several values, a slash parts them. No sheet has one in its name.
    """

    format: str
    constraints: str
    filename: str
    sheet: str
    rows: str
    columns: str
    row_is: str
    named: str
    split: str
    skip_rows: str
    skip_columns: str
    skip_sheet: str
    cost_column: str


class ReadRequest(LoadRequest, total=False):
    """`shown` says that the reading is on show, so that it is wanted even if it is no guess.

    `prefer` is a sheet to read even if it is hidden, or if others hold edges too.
    """

    shown: str
    prefer: str


class LoadAnswer(InstanceAnswer):
    notices: Sequence[str]


@dataclass
class Reading:
    """How a file was read, or why it was not.

    Attributes:
        instance: Left out if only a sample of the rows was read. `load` then gives it.
        sure: Whether the instance may be opened at once. It then comes alone.
        question: Why another of `formats` or `sheets` may be meant. The first was taken.
        formats: What each reading that fits is called, if there are several.
        sheet: The sheet that was read, if only one was.
        unread: Those of `sheets` that were not read.
        checks: The signs that it was misread.
        notices: What was assumed, less what the rows show.
    """

    rows: list[account.ShownRow] = field(default_factory=list)
    is_table: bool = False
    instance: native.Doc | None = None
    scene: Scene | None = None
    sure: bool = False
    sizes: str = ""
    title: str = ""
    notices: Sequence[str] = ()
    fault: str = ""
    question: str = ""
    format: str = ""
    formats: dict[str, str] = field(default_factory=dict)
    sheet: str = ""
    sheets: Sequence[str] = ()
    unread: Sequence[str] = ()
    checks: Sequence[str] = ()


def load(request: LoadRequest, content: bytes) -> LoadAnswer:
    """Read the posted bytes as a file."""
    with loading.naming(request.get("filename", "")):
        loaded = _interpret(_open(request, content), request)
    return {"instance": _document(loaded), "notices": loaded.notices}


def read(request: ReadRequest, content: bytes) -> Reading:
    """Read them, and say how. If they can be shown at all, a fault is part of the answer."""
    try:
        opened = _open(request, content)
    except InputError as error:
        # A range that is still being typed, or striking out the last sheet, must not empty the view.
        plain: LoadRequest = {"filename": request.get("filename", ""), "sheet": request.get("sheet", "")}
        if not (request.get("rows") or request.get("columns") or request.get("skip_sheet")):
            raise
        return _shown(_open(plain, content), None, error)
    if (preferred := request.get("prefer")) and preferred not in opened.struck and not request.get("sheet"):
        return read(request | {"sheet": preferred}, content)
    return _reading(opened, request, content)


def _reading(opened: Opened, request: ReadRequest, content: bytes, *, unsure: bool = False) -> Reading:
    try:
        # Whether a matrix is symmetric shows only in the whole.
        sampled = opened.choices.are_strict and opened.choices.row_is != "matrix"
        if sampled and len(opened.grid.among(span(opened.choices.rows, "rows"))) > 2 * _SAMPLE:
            opened.most_rows = _SAMPLE
        loaded = _interpret(opened, request, unsure=unsure)
        drawable = loaded.draft.drawable and not opened.most_rows
        instance = None if opened.most_rows else _document(loaded)
    except SeveralSheets as asked:
        taken = request["prefer"] if request.get("prefer") in asked.sheets else asked.sheets[0]
        skipped = "/".join([request.get("skip_sheet", ""), *(name for name in asked.sheets if name != taken)])
        return replace(
            read(request | {"skip_sheet": skipped, "prefer": ""}, content), question=asked.question
        )
    except AmbiguousFormat as asked:
        if request.get("format"):
            return _shown(opened, None, asked)
        first = _reading(opened, request | {"format": asked.formats[0], "shown": "yes"}, content, unsure=True)
        titles = {name: opened.title(name) for name in asked.formats}
        return replace(first, question=asked.question, formats=titles)
    except InputError as error:
        return _shown(opened, None, error)
    if not (loaded.guessed or request.get("shown") or opened.book):
        return Reading(instance=instance, sure=True)
    return replace(
        _shown(opened, loaded), instance=instance, scene=scene(placed(loaded.draft)) if drawable else None
    )


def _shown(opened: Opened, loaded: Loaded | None, error: InputError | None = None) -> Reading:
    shown = Reading(
        account.rows(opened, loaded, error.line if error else None),
        opened.is_table,
        sheet=opened.book.sheets[0].name if opened.book and not opened.book.sheets[1:] else "",
        sheets=opened.sheets,
        unread=[name for name in opened.sheets if name not in opened.struck],
    )
    if not loaded:
        return replace(shown, fault=str(error))
    return replace(
        shown,
        sizes=summary.sizes(loaded.draft) + f" in the first {_SAMPLE:,} rows" * bool(opened.most_rows),
        title=opened.title(loaded.format),
        format=loaded.format,
        notices=account.assumptions(loaded),
        checks=account.checks(loaded),
    )


def _open(request: LoadRequest, content: bytes) -> Opened:
    choices = Choices(
        sheet=request.get("sheet") or None,
        rows=request.get("rows") or None,
        columns=request.get("columns") or None,
        row_is=request.get("row_is") or None,
        named=bool(request.get("named")),
        split=request.get("split") or None,
        skip_rows=request.get("skip_rows", "").split("/"),
        skip_columns=request.get("skip_columns", "").split("/"),
        skip_sheet=request.get("skip_sheet", "").split("/"),
        cost_column=request.get("cost_column") or None,
    )
    opened = Opened(content, request.get("filename", ""), None, choices)
    # Cells that are copied from a spreadsheet are pasted with tabs between them.
    if not opened.filename and re.search(rb"\S\t", content[:50_000]):
        opened.extension = ".tsv"
    return opened


def _interpret(opened: Opened, request: LoadRequest, *, unsure: bool = False) -> Loaded:
    each = request.get("constraints") == "each"
    return loading.interpret(opened, request.get("format") or None, "each" if each else None, unsure=unsure)


def _document(loaded: Loaded) -> native.Doc:
    if size.names(loaded.draft, whole_lists=True) > limits.MAX_EXPORT_BYTES:
        raise PastLimit(
            "Written out in full, this is too large for a browser. “vcmcc solve FILE” can run it."
        )
    return native.to_document(placed(loaded.draft))
