"""Files and links, in and out."""

from typing import Any

from vcmcc import formats, limits
from vcmcc.errors import InputError, PastLimit
from vcmcc.export import size
from vcmcc.export.kinds import render
from vcmcc.formats import native, share
from vcmcc.teaching.readiness import why_unsolvable
from vcmcc.ui import launch
from vcmcc.ui.api.request import Request, placed


def launched(_: Request) -> dict[str, Any]:
    """The file that the server was started with."""
    return launch.contents()


def load(request: Request) -> dict[str, Any]:
    """Read the posted bytes as a file. The file name is a label, and is never opened."""
    loaded = formats.read(
        request.body,
        format=request.query.get("format") or None,
        constraints="each" if request.query.get("constraints") == "each" else None,
        filename=request.query.get("filename", ""),
    )
    if size.names(loaded.draft, whole_lists=True) > limits.MAX_EXPORT_BYTES:
        raise PastLimit(
            "Written out in full, this is too large for a browser. “vcmcc solve FILE” can run it."
        )
    return {"instance": native.to_document(placed(loaded.draft)), "notices": loaded.notices}


def link(request: Request) -> dict[str, str]:
    """The token of a share link."""
    step = request.whole("step", "step", 0, 10**6)
    return {
        "token": share.encode(share.Shared(request.draft, step, request.get("reset", True), request.choices))
    }


def unlink(request: Request) -> dict[str, Any]:
    """What a share link holds."""
    shared = share.decode(request.get("token", ""))
    return {
        "instance": native.to_document(shared.draft),
        "step": shared.step,
        "reset": shared.reset,
        "choices": dict(shared.choices),
    }


def export(request: Request) -> dict[str, str]:
    """The content of a download."""
    reset, predict = request.get("reset", True), request.get("predict", False)
    kind, step = request.get("kind", ""), request.get("step", 0)
    return {
        "text": render(kind, request.placed, reset=reset, choices=request.choices, predict=predict, step=step)
    }


def course(request: Request) -> dict[str, str]:
    """The course file, with the visitor's instance in it if `own` says so."""
    from vcmcc.export.course import course as write

    if request.get("own", False) and (problem := why_unsolvable(request.draft)):
        raise InputError(problem)
    return {"text": write([request.draft.finish()] if request.get("own", False) else [])}
