"""Links and downloads."""

from typing import Annotated, TypedDict

from vcmcc.calls.lecturing import checked
from vcmcc.calls.request import (
    InstanceAnswer,
    RunRequest,
    Whole,
    choices_of,
    draft_of,
    draft_on_show,
    placed,
)
from vcmcc.export.kinds import render
from vcmcc.formats import native, share
from vcmcc.support.errors import InputError
from vcmcc.support.rules import Rules
from vcmcc.teaching.readiness import why_unsolvable


class StepRequest(RunRequest, total=False):
    step: Annotated[int, Whole("step", 0, 10**6)]


class Token(TypedDict):
    token: str


class Linked(InstanceAnswer):
    step: int
    reset: bool
    choices: dict[int, str]


class ExportRequest(StepRequest, total=False):
    """All but `kind` say where the offline player opens."""

    kind: str
    frame: int
    view: str
    predict: bool
    formulas: bool
    bars: bool
    prices: bool
    time: str


class CourseRequest(TypedDict, total=False):
    """What goes into the course beside the samples. `lecture` is the text of its file."""

    instance: native.Doc
    lecture: str


class Download(TypedDict):
    text: str


def link(request: StepRequest) -> Token:
    """The token of a share link."""
    step, reset = request.get("step", 0), request.get("reset", True)
    return {"token": share.encode(share.Shared(draft_of(request), step, reset, choices_of(request)))}


def unlink(request: Token) -> Linked:
    """What a share link holds."""
    shared = share.decode(request["token"])
    return {
        "instance": native.to_document(shared.draft),
        "step": shared.step,
        "reset": shared.reset,
        "choices": dict(shared.choices),
    }


def export(request: ExportRequest) -> Download:
    """The content of a download."""
    text = render(
        request.get("kind", ""),
        draft_on_show(request),
        rules=Rules.of(request),
        choices=choices_of(request),
        predict=request.get("predict", False),
        step=request.get("step", 0),
        original=placed(draft_of(request)) if request.get("changes") else None,
        frame=request.get("frame"),
        view=request.get("view", ""),
        formulas=request.get("formulas", False),
        bars=request.get("bars", False),
        prices=request.get("prices", False),
        time=request.get("time"),
    )
    return {"text": text}


def course(request: CourseRequest) -> Download:
    """The course file."""
    from vcmcc.calls.course import course as write

    drafts = [native.from_document(request["instance"])] if "instance" in request else []
    for problem in filter(None, map(why_unsolvable, drafts)):
        raise InputError(problem)
    lecture = checked(request["lecture"].encode(errors="replace")) if "lecture" in request else None
    return {"text": write([draft.finish() for draft in drafts], lecture=lecture)}
