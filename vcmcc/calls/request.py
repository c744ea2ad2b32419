"""What the requests share, and the check of a request against its TypedDict."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cache
from typing import Annotated, Any, NotRequired, TypedDict, get_args, get_origin, get_type_hints, is_typeddict

from vcmcc.calls.caching import remembered
from vcmcc.drawing.layout import place
from vcmcc.formats import native
from vcmcc.instance import Draft
from vcmcc.player.what_if import Changes, changed, numbers_changed
from vcmcc.support.errors import InputError


@dataclass(frozen=True)
class Whole:
    """Marks a whole number that a person chose, with what they call it and its range."""

    title: str
    least: int
    most: int


Seed = Annotated[int, Whole("seed", 0, 10**9)]


class NoRequest(TypedDict):
    pass


class InstanceRequest(TypedDict):
    instance: native.Doc


class RunRequest(InstanceRequest, total=False):
    """A run: by default with all three rules. `choices` has the vertex to take at a tie, by iteration."""

    cap: bool
    balance: bool
    reset: bool
    choices: dict[str, str]
    changes: Changes


class InstanceAnswer(TypedDict):
    instance: native.Doc


def check(shape: type, fields: Mapping[str, object]) -> None:
    """Refuse a request that is not of its shape. An instance is checked when it is read."""
    for key, (hint, required) in _fields_of(shape).items():
        value = fields.get(key)
        if key not in fields and not required:
            continue
        if get_origin(hint) is Annotated:
            whole = get_args(hint)[1]
            if type(value) is not int or not whole.least <= value <= whole.most:
                raise InputError(
                    f"The {whole.title} must be a whole number from {whole.least:,} to {whole.most:,}."
                )
        elif not _fits(value, hint):
            name = "object" if is_typeddict(hint) else hint if get_args(hint) else hint.__name__
            raise InputError(f"The request's “{key}” must be of type {name}.")
        elif isinstance(value, dict) and is_typeddict(hint) and hint is not native.Doc:
            check(hint, value)


@cache
def _fields_of(shape: type) -> dict[str, tuple[Any, bool]]:
    hints = get_type_hints(shape, include_extras=True)
    required = vars(shape)["__required_keys__"]
    return {
        key: (get_args(hint)[0] if get_origin(hint) is NotRequired else hint, key in required)
        for key, hint in hints.items()
    }


def _fits(value: Any, hint: Any) -> bool:
    if type(value) is not (dict if is_typeddict(hint) else get_origin(hint) or hint):
        return False
    items = value.values() if isinstance(value, dict) else value
    return not get_args(hint) or all(_fits(item, get_args(hint)[-1]) for item in items)


def draft_of(request: InstanceRequest) -> Draft:
    """The instance in a request, as sent."""
    return native.from_document(request["instance"])


def changed_draft(draft: Draft, request: RunRequest) -> Draft:
    """A request's draft with its what-if's numbers."""
    return changed(draft, request["changes"]) if request.get("changes") else draft


def draft_on_show(request: RunRequest) -> Draft:
    """The placed draft with a what-if's numbers, under a name that says so."""
    original = placed(draft_of(request))
    draft = changed_draft(original, request)
    if words := numbers_changed(original, draft):
        return replace(draft, name=f"{original.name[:200] or 'What if'}, with {words}")
    return draft


def read_choices(sent: Mapping[str, object]) -> dict[int, str]:
    """Tie choices as JSON carries them, with the iterations as text."""
    if not all(key.isdecimal() and len(key) < 10 and isinstance(v, str) for key, v in sent.items()):
        raise InputError("The request's “choices” must map iterations to vertices.")
    return {int(key): str(vertex) for key, vertex in sent.items()}


def choices_of(request: RunRequest) -> dict[int, str]:
    """The tie choices, by iteration."""
    return read_choices(request.get("choices", {}))


def placed(draft: Draft) -> Draft:
    """A draft with a place for every vertex, if it can be drawn."""
    return _place(draft) if draft.drawable else draft


_place: Callable[[Draft], Draft] = remembered(place, 32)
