"""Sentences in which users' names stay apart from our words."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

_MOST_LISTED = 4


@dataclass(frozen=True)
class Name:
    """A user's name inside a sentence. It is kept apart so that it can be coloured, and stays text."""

    kind: Literal["vertex", "edge", "constraint"]
    id: str


Words = tuple[str | Name, ...]


def say(*parts: str | Name | Words) -> Words:
    return tuple(word for part in parts for word in (part if isinstance(part, tuple) else (part,)))


def joined(items: Sequence[Words], separator: str) -> Words:
    return say(*(say(separator, item) if place else item for place, item in enumerate(items)))


def and_list(items: Iterable[Words], rest: str = "{} others") -> Words:
    listed = list(items)
    if len(listed) > _MOST_LISTED:
        listed[_MOST_LISTED - 1 :] = [(rest.format(len(listed) - _MOST_LISTED + 1),)]
    return listed[0] if len(listed) == 1 else say(joined(listed[:-1], ", "), " and ", listed[-1])


def vertex(v: str) -> Name:
    return Name("vertex", v)


def constraint(i: str) -> Name:
    return Name("constraint", i)


def vertices(ids: Iterable[str]) -> Words:
    return and_list((vertex(v),) for v in ids)


def constraints(ids: Iterable[str]) -> Words:
    return and_list((constraint(i),) for i in ids)


def by_number(items: Sequence[object], one: str, many: str) -> str:
    return one if len(items) == 1 else many
