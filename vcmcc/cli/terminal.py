"""Tables and progress in a terminal."""

import sys
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

from vcmcc.result import Progress

_PATIENCE = 0.5


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """Columns of text, aligned.

    >>> print(table(["vertex", "t"], [["a", 3]]))
    vertex  t
    ------  -
    a       3
    """
    cells = [[str(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(header, *cells, strict=True)]
    widths[-1] = len(header[-1])
    lines = [header, ["-" * width for width in widths], *cells]
    return "\n".join("  ".join(map(str.ljust, line, widths)).rstrip() for line in lines)


@contextmanager
def progress_bar() -> Iterator[Progress | None]:
    """A bar on stderr that appears only in a terminal, and only once the run has taken a while."""
    if not sys.stderr.isatty():
        yield None
        return
    due = time.monotonic() + _PATIENCE
    line = ""

    def draw(share: float) -> None:
        nonlocal due, line
        if time.monotonic() >= due:
            due = time.monotonic() + 0.1
            line = f"Solving [{'#' * round(30 * share):<30}] {share:4.0%}"
            print(f"\r{line}", end="", file=sys.stderr, flush=True)

    try:
        yield draw
    finally:
        if line:
            print(f"\r{' ' * len(line)}\r", end="", file=sys.stderr, flush=True)
