"""Refusing input that is past a limit, before anything is built for it."""

from vcmcc import limits
from vcmcc.errors import InputError

_MOST = {
    "vertices": limits.MAX_VERTICES,
    "edges": limits.MAX_EDGES,
    "constraints": limits.MAX_CONSTRAINTS,
    "levels of nesting": limits.MAX_NESTING,
    "names on one line": limits.MAX_EDGES,
    "edges in all constraints together": limits.MAX_MEMBERSHIPS,
}


class PastLimit(InputError):
    """The input is too large, whichever format it is in."""


def check(count: int, things: str, line: int | None = None) -> None:
    """Refuse a count past its limit, naming the limit."""
    if count > _MOST[things]:
        raise PastLimit(f"There are more than {_MOST[things]:,} {things}, which is the limit.", line=line)


def check_size(size: int) -> None:
    """Refuse more bytes than the limit."""
    if size > limits.MAX_BYTES:
        raise PastLimit(f"The input is larger than {limits.MAX_BYTES // 10**6} MB, which is the limit.")


def check_bulk(count: int, most: int, things: str, line: int | None = None) -> None:
    """Refuse more lines or values than any instance within the limits needs."""
    if count > most:
        raise PastLimit(
            f"There are more than {most:,} {things}, which is the limit. An instance may have "
            f"{limits.MAX_VERTICES:,} vertices and {limits.MAX_EDGES:,} edges.",
            line=line,
        )
