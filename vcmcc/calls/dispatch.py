"""The calls by name. Each is a function of its request alone.

No visitor's work is kept here, which is why a restart loses nothing and visitors cannot see each other.
"""

import json
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any, get_type_hints

from vcmcc.calls import building, launch, learning, lecturing, opening, playing, proving, sharing
from vcmcc.calls.request import check
from vcmcc.support.errors import InputError, quote
from vcmcc.support.jsontext import as_json

CALLS: Mapping[str, Callable[..., object]] = {
    "run": playing.run,
    "proof": proving.proof,
    "stop": lecturing.stop,
    "lecture": lecturing.lecture,
    "launch": launch.launched,
    "load": opening.load,
    "read": opening.read,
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
    "costs": learning.costs,
}
"""Each takes a `request`. One with a `content` gets the posted bytes there, and the query as its request."""

SLOW_AT_ANY_SIZE = ("load", "read", "parse", "unlink", "random", "course", "lecture", "cover", "costs")
"""The calls in which a few bytes can stand for much work. Every call that reads a file or a text is one."""

_SMALL_BYTES, _DRAWN_BYTES = 2_500, 1_000_000


def answer(name: str, body: bytes, query: Mapping[str, str]) -> bytes:
    """The JSON answer to one call. Raises InputError for anything wrong with the request."""
    if name not in CALLS:
        raise InputError(f"There is no call {quote(name)}.")
    if name in ("run", "proof", "stop") and len(body) <= _DRAWN_BYTES:
        return (_small_run if len(body) <= _SMALL_BYTES else _large_run)(name, body)
    return _answer(name, body, query)


def _answer(name: str, body: bytes, query: Mapping[str, str]) -> bytes:
    hints = get_type_hints(CALLS[name])
    request, content = (query, [body]) if "content" in hints else (_fields(body), [])
    check(hints["request"], request)
    return as_json(CALLS[name](request, *content))


def _fields(body: bytes) -> Any:
    try:
        fields = json.loads(body)
    except (ValueError, RecursionError):
        fields = None
    if not isinstance(fields, dict):
        raise InputError("The request is not a JSON object.")
    return fields


# A class mostly asks for the same few runs and proofs. One at the drawing limit takes a few megabytes.
_small_run, _large_run = (lru_cache(most)(lambda name, body: _answer(name, body, {})) for most in (96, 4))
