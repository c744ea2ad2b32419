"""Telling that a file would be too large, before it is built.

Each estimate counts only names, digits and the punctuation around them, so it is a little low.
"""

from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction

from vcmcc.instance import Draft
from vcmcc.snapshot import Snapshot
from vcmcc.support import limits
from vcmcc.support.errors import PastLimit

_SHORTER = (
    "Export the instance instead, or print each iteration's time and slacks with"
    " “vcmcc solve FILE --json --trace”."
)


def check(size: int, advice: str = _SHORTER) -> None:
    """Refuse a file of this many bytes if that is past the limit."""
    if size > limits.MAX_EXPORT_BYTES:
        raise PastLimit(
            f"That export would be larger than {limits.MAX_EXPORT_BYTES // 10**6} MB, which is the limit. "
            + advice
        )


def checked(content: str, advice: str = _SHORTER) -> str:
    """The content of a file, unless it is past the limit."""
    check(len(content.encode()), advice)
    return content


def names(draft: Draft, *, whole_lists: bool) -> int:
    """The size of the lists of vertices and edges in a file, with or without the lists of all edges."""
    lists = [edge.vertices for edge in draft.edges]
    lists += [c.edges for c in draft.constraints if whole_lists or len(c.edges) < len(draft.edges)]
    return sum(sum(map(len, listed)) + len(listed) for listed in lists)


def checked_run(snapshots: Iterable[Snapshot], measure: Callable[[Snapshot], int]) -> list[Snapshot]:
    """A whole run, which is abandoned at the step that takes its file past the limit."""
    run, size = [], 0
    for snapshot in snapshots:
        run.append(snapshot)
        size += measure(snapshot)
        check(size)
    return run


def as_json(now: Snapshot) -> int:
    """The size of one step in the JSON trace."""
    duals = sum(27 + digits(dual.value) for held in now.duals.values() for dual in held)
    rows = (*now.reach.values(), *now.beta.values())
    counts = sum(sum(map(len, row)) + 6 * len(row) for row in rows)
    numbers = (now.speed, now.time_to_tight, now.slack, *now.contribution.values(), *now.refunds.values())
    return duals + counts + sum(map(_entries, numbers))


def as_csv(now: Snapshot) -> int:
    """The size of one step in the CSV trace."""
    if now.event == "reset":
        return sum(map(_entries, (now.slack, *now.refunds.values())))
    if now.event != "raise":
        return 0
    offers = sum(
        2 * (len(v) + len(i) + 22) + digits(now.contribution[v].get(i, 0))
        for v, row in now.beta.items()
        for i in row
    )
    return offers + sum(map(_entries, (now.speed, now.time_to_tight, now.slack)))


def digits(value: Fraction | int) -> int:
    """About how many digits a fraction has, and never too many."""
    return (value.numerator.bit_length() + value.denominator.bit_length() - 2) * 3 // 10 + 1


def _entries(numbers: Mapping[str, Fraction | None]) -> int:
    return sum(len(key) + 6 + digits(value or 0) for key, value in numbers.items())
