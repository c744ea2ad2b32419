"""A call's arguments, checked as they are read."""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeVar

from vcmcc.drawing.layout import place
from vcmcc.errors import InputError
from vcmcc.formats import native
from vcmcc.instance import Draft
from vcmcc.ui.caching import remembered

_T = TypeVar("_T")


@dataclass(frozen=True)
class Request:
    """The bytes that were posted, usually a JSON object, and the address's query."""

    body: bytes
    query: Mapping[str, str]

    @cached_property
    def _fields(self) -> dict[str, Any]:
        try:
            fields = json.loads(self.body)
        except (ValueError, RecursionError):
            fields = None
        if not isinstance(fields, dict):
            raise InputError("The request is not a JSON object.")
        return fields

    def get(self, key: str, default: _T) -> _T:
        """A field, which must be of its default's type."""
        value = self._fields.get(key, default)
        if type(value) is not type(default):
            raise InputError(f"The request's “{key}” must be of type {type(default).__name__}.")
        return value

    def whole(self, key: str, title: str, least: int, most: int) -> int:
        """A whole number that a person chose."""
        value = self._fields.get(key)
        if type(value) is not int or not least <= value <= most:
            raise InputError(f"The {title} must be a whole number from {least:,} to {most:,}.")
        return value

    @cached_property
    def draft(self) -> Draft:
        """The instance in the request, as sent."""
        return native.from_document(self._fields.get("instance"))

    @property
    def placed(self) -> Draft:
        """The same with a place for every vertex, if it can be drawn."""
        return placed(self.draft)

    @property
    def choices(self) -> dict[int, str]:
        """The tie choices, by iteration."""
        return read_choices(self.get("choices", {}))


def read_choices(sent: Mapping[str, object]) -> dict[int, str]:
    """Tie choices as JSON carries them, with the iterations as text."""
    if not all(key.isdecimal() and len(key) < 10 and isinstance(v, str) for key, v in sent.items()):
        raise InputError("The request's “choices” must map iterations to vertices.")
    return {int(key): str(vertex) for key, vertex in sent.items()}


def placed(draft: Draft) -> Draft:
    """A draft with a place for every vertex, if it can be drawn."""
    return _place(draft) if draft.drawable else draft


_place: Callable[[Draft], Draft] = remembered(place, 32)
