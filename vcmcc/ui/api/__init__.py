"""The calls that the browser's views make. Each is a function of its request alone.

No visitor's work is kept here, which is why a restart loses nothing and visitors cannot see each other.
"""

import json
from collections.abc import Callable, Mapping
from typing import Any

from vcmcc.errors import InputError, quote
from vcmcc.ui.api import building, learning, playing, sharing
from vcmcc.ui.api.request import Request

_CALLS: Mapping[str, Callable[[Request], Any]] = {
    "run": playing.run,
    "launch": sharing.launched,
    "load": sharing.load,
    "link": sharing.link,
    "unlink": sharing.unlink,
    "export": sharing.export,
    "course": sharing.course,
    "worksheet": learning.worksheet,
    "review": building.review,
    "parse": building.parse,
    "tidy": building.tidy,
    "random": building.random,
    "trial": building.trial,
    "lesson": learning.lesson,
    "activity": learning.activity,
    "picture": learning.picture,
    "cover": learning.cover,
    "answers": learning.answers,
    "exercise": learning.exercise,
}

SLOW_AT_ANY_SIZE = ("random", "course")
"""The calls in which a few bytes can stand for much work."""


def answer(name: str, body: bytes, query: Mapping[str, str]) -> bytes:
    """The JSON answer to one call. Raises InputError for anything wrong with the request."""
    if name not in _CALLS:
        raise InputError(f"There is no call {quote(name)}.")
    result = _CALLS[name](Request(body, query))
    return result if isinstance(result, bytes) else json.dumps(result).encode()
