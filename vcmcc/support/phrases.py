"""Pieces of sentences. A name is always whole: only the browser shortens one (web/shared/names.js)."""

from collections.abc import Collection, Iterable, Sequence
from fractions import Fraction
from itertools import islice

from vcmcc.support.errors import quote
from vcmcc.support.exact_numbers import show


def listed(names: Collection[str], room: int = 50, *, quoted: bool = False) -> str:
    """As many of the names as fit in about `room` characters, and a count of the rest.

    >>> listed(["a", "b", "c"]), listed(["North", "East", "South", "West"], 12)
    ('a, b and c', 'North, East and 2 more')
    """
    parts = leading([quote(name) if quoted else name for name in islice(names, room)], room)
    if len(parts) < len(names):
        parts.append(f"{len(names) - len(parts):,} more")
    return " and ".join(filter(None, [", ".join(parts[:-1]), *parts[-1:]]))


def leading(parts: Sequence[str], room: int) -> list[str]:
    """The first part, and those after it that fit in `room` characters with a separator between."""
    kept = list(parts[:1])
    for part in parts[1:]:
        if len(", ".join([*kept, part])) > room:
            break
        kept.append(part)
    return kept


def counted(count: int, singular: str, plural: str = "") -> str:
    """A count with its noun.

    >>> counted(1, "edge"), counted(1200, "vertex", "vertices")
    ('1 edge', '1,200 vertices')
    """
    return f"{count:,} {singular if count == 1 else plural or singular + 's'}"


def operand(value: Fraction) -> str:
    """A number as it stands beside × or ÷: in brackets unless it is plain."""
    text = show(value)
    return f"({text})" if "/" in text or "≈" in text else text


def equals(value: Fraction, beside: Iterable[Fraction] = ()) -> str:
    """The end of a calculation: "= 7/2", or "≈ 3.142" for a long fraction."""
    text = show(value, beside)
    return text if text.startswith("≈") else f"= {text}"
