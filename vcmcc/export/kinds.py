"""Every kind of file that can be exported, for the Share menu and the command line alike."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Unpack

from vcmcc import formats
from vcmcc.export import size
from vcmcc.export.trace import trace_csv, trace_json
from vcmcc.instance import Draft
from vcmcc.support.errors import InputError, quote
from vcmcc.support.rules import PUBLISHED, Rules
from vcmcc.teaching.readiness import why_unsolvable

if TYPE_CHECKING:
    from vcmcc.export.standalone import Opening

KINDS = {
    ".trace.json": ("trace-json", "every step's numbers"),
    ".hif.json": ("hif", "the instance as HIF"),
    ".solution.tex": ("solution", "the worksheet's solution"),
    ".json": ("json", "the instance"),
    ".hif": ("hif", "the instance as HIF"),
    ".txt": ("text", "the instance as text"),
    ".csv": ("trace-csv", "every step's numbers"),
    ".tex": ("worksheet", "a worksheet"),
    ".html": ("html", "the player, to use offline"),
}
"""A file name's ending, longest first, with its kind and what it holds."""

_INSTANCE_KINDS = ("json", "text", "hif")
_KEEP_THE_FILE = "Typed text is the shortest kind; failing that, keep the file that the instance came from."


def kind_of(filename: str) -> tuple[str, str]:
    """The kind that a file name asks for, and what that holds.

    >>> kind_of("Week 3.SOLUTION.tex")[0]
    'solution'
    """
    name = "." + filename.lower()
    for ending, found in KINDS.items():
        if name.endswith(ending):
            return found
    if name.endswith((".svg", ".png")):
        raise InputError("Pictures are made in the browser: run vcmcc app, and choose Share.")
    raise InputError(
        f"Cannot tell what to write to {quote(filename)}. End its name with one of: {', '.join(KINDS)}."
    )


def render(
    kind: str,
    draft: Draft,
    *,
    rules: Rules = PUBLISHED,
    choices: Mapping[int, str] | None = None,
    original: Draft | None = None,
    **opening: "Unpack[Opening]",
) -> str:
    """A file's content. Only the instance itself can be written while it is still a draft.

    `original` and `opening` are for the player, as in `standalone`.
    """
    if kind in _INSTANCE_KINDS:
        # Typed text writes a constraint over every edge as “all”.
        size.check(size.names(draft, whole_lists=kind != "text"), _KEEP_THE_FILE)
        return size.checked(formats.write(draft, kind), _KEEP_THE_FILE)
    if problem := why_unsolvable(draft):
        raise InputError(problem)
    instance = draft.finish()
    if kind in ("trace-csv", "trace-json"):
        trace = trace_csv if kind == "trace-csv" else trace_json
        return size.checked(trace(instance, rules=rules, choices=choices))
    if kind in ("worksheet", "solution"):
        from vcmcc.export.worksheet import worksheet

        return size.checked(worksheet(instance, solution=kind == "solution", rules=rules, choices=choices))
    if kind == "html":
        from vcmcc.export.standalone import standalone

        before = original.finish() if original else None
        return size.checked(standalone(instance, rules=rules, choices=choices, original=before, **opening))
    raise InputError(f"There is no kind of export called {quote(kind)}.")
