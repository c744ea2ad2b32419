"""A lecture's calls: what a stop shows, and reading a whole lecture."""

import re
from typing import TypedDict, cast

from vcmcc.calls import playing, proving
from vcmcc.calls.constants import constants
from vcmcc.calls.request import InstanceRequest, NoRequest, RunRequest
from vcmcc.formats import lecture as lectures
from vcmcc.formats.lecture import Lecture, LectureStop
from vcmcc.player.proof_shape import Proof
from vcmcc.player.run import Run
from vcmcc.support.errors import InputError, quote

_PROOF_PARTS = 6
_SETTING = re.compile("(cap|balance|reset|take|cost|k)=")


class StopRequest(InstanceRequest):
    """`address` has only the parts that decide the run, so that stops on one run share an answer."""

    page: str
    address: str


class StopAnswer(TypedDict):
    """What a stop shows, and the last step of that."""

    shown: Run | Proof
    end: int


def request_of(stop: LectureStop) -> StopRequest | None:
    """What to ask for a stop, unless it is a title slide."""
    instance = stop.get("instance") or constants()["samples"].get(stop.get("sample", ""))
    if instance is None:
        return None
    setting = "&".join(filter(_SETTING.match, stop.get("address", "").split("&")))
    return {"instance": instance, "page": stop.get("page", "steps"), "address": setting}


def stop(request: StopRequest) -> StopAnswer:
    """The run or the proof at a stop. Refuses a setting that the instance does not allow."""
    parts = lectures.parts_of(request["address"])

    def numbers(wanted: str) -> list[list[str]]:
        return [value.split(":", 1) for key, value in parts if key == wanted]

    choices = {str(int(iteration)): vertex for iteration, vertex in numbers("take")}
    changes = {"costs": {v: w for w, v in numbers("cost")}, "k": {i: int(k) for k, i in numbers("k")}}
    rules = {rule: (rule, "off") not in parts for rule in ("cap", "balance", "reset")}
    asked = cast(RunRequest, {**request, **rules, "choices": choices, "changes": changes})
    run = playing.run(asked)
    if run["kind"] != "run":
        raise InputError(run["problem"] if run["kind"] == "draft" else "Its run is too large to be drawn.")
    ids = [vertex["id"] for vertex in run["scene"]["vertices"]]
    ties = {(str(now["iteration"]), ids[tied]) for now in run["steps"] for tied in now["ties"]}
    if untied := choices.items() - ties:
        iteration, vertex = min(untied)
        raise InputError(f"{quote(vertex)} is not tight in iteration {iteration}, so it cannot be taken.")
    shown = proving.proof(asked) if request["page"] == "proof" else run
    if shown["kind"] == "draft" or shown["kind"] == "undrawn":
        raise InputError("Its proof is too large to be drawn.")
    return {"shown": shown, "end": (_PROOF_PARTS if shown["kind"] == "proof" else len(run["steps"])) - 1}


def _check(each: LectureStop) -> None:
    step = next((int(value) for key, value in lectures.parts_of(each.get("address", "")) if key == "step"), 0)
    end = stop(request)["end"] if (request := request_of(each)) else 0
    if step > end:
        raise InputError(f"Its address has step {step}, but the last step is {end}.")
    if (until := each.get("until", "end")) != "end" and not step <= until <= end:
        raise InputError(f"Its “until” is {until}, but must be a step from {step} to {end}, or “end”.")


def checked(content: bytes) -> Lecture:
    """The lecture in a file, if every stop of it can be shown."""
    found = lectures.read(content)
    for number, each in enumerate(found["stops"], 1):
        try:
            _check(each)
        except InputError as error:
            raise InputError(f"Stop {number}: {error}") from None
    return found


def lecture(request: NoRequest, content: bytes) -> Lecture:
    """A lecture file, checked."""
    return checked(content)
