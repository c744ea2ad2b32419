"""Signs, in the outcome of a guess, that the input was misread."""

import re
from collections import Counter
from collections.abc import Iterator

from vcmcc.formats.builder import Parsed
from vcmcc.formats.notices import Notice
from vcmcc.formats.registry import MATRICES
from vcmcc.formats.remainder import Remainder
from vcmcc.support.errors import quote

_LINES_SAMPLED = 200


def of(parsed: Parsed, format: str, remainder: Remainder) -> list[Notice]:
    """A line for each sign, with the way to correct the reading."""
    return [Notice(f"Check this: {sign}", "check") for sign in _signs(parsed, format, remainder)]


def _signs(parsed: Parsed, format: str, remainder: Remainder) -> Iterator[str]:
    edges = parsed.draft.edges
    if 2 * (lone := sum(len(edge.vertices) == 1 for edge in edges)) > len(edges) > 1:
        yield (
            f"{lone:,} of the {len(edges):,} edges have only one vertex. If they should have more, strike out"
            " what is not data, or say what a row is."
        )
    ((name, count),) = Counter(name for edge in edges for name in edge.vertices).most_common(1)
    if len(edges) > 3 and 5 * count >= 4 * len(edges):
        yield (
            f"{quote(name)} is in {count:,} of the {len(edges):,} edges. If it is no vertex, strike out its"
            " column."
        )
    lists = (mark for mark in parsed.marks if mark.meaning in ("edge", "set"))
    if mark := next((mark for mark in lists if len(set(mark.parts)) < len(mark.parts)), None):
        ((name, _),) = Counter(mark.parts).most_common(1)
        yield (
            f"{quote(name)} is repeated within one {mark.meaning}. If a column holds sizes, costs or row"
            " numbers, strike it out, or say what a row is."
        )
    if format in ("csv", *MATRICES) and _has_short_rows(parsed, remainder):
        yield (
            "most rows are shorter than their header, so a cell may be under the wrong title. If blanks stand"
            " for empty cells, say what a row is and split by position."
        )


def _has_short_rows(parsed: Parsed, remainder: Remainder) -> bool:
    """Whether most rows of the first table have fewer cells than the line above them."""
    marked = {mark.line for mark in parsed.marks}
    notices = (n for n in parsed.notices if isinstance(n, Notice) and n.kind != "header")
    aside = {line for notice in notices for line in notice.lines}
    header, rows = "", []
    for own, text in enumerate(remainder.source.plain.split("\n", _LINES_SAMPLED)[:_LINES_SAMPLED], 1):
        if (line := remainder.line(own)) in marked:
            rows.append(text)
        elif rows:
            break
        elif line not in aside and re.match(r"[^#%\w]*+\w", text):
            header = text.rstrip("\t,; ")
    # A workbook's rows, and many with tabs, leave off their last empty cells.
    if "\t" in header:
        return False
    delimiter = max(",;|&", key=header.count)
    cut = delimiter if header.count(delimiter) > 1 or len(header.split()) < 4 else None
    return 2 * sum(len(row.split(cut)) < len(header.split(cut)) for row in rows) > len(rows)
