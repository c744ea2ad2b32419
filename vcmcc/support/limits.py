"""Every size limit, and the refusal of input past one. docs/formats.md explains them to users."""

from vcmcc.support.errors import MAX_ID_LENGTH as MAX_ID_LENGTH
from vcmcc.support.errors import PastLimit

MAX_BYTES = 20_000_000
MAX_VERTICES = 20_000
MAX_EDGES = 200_000
MAX_CONSTRAINTS = 200_000
MAX_NESTING = 50
MAX_TEXT_LENGTH = 2_000
MAX_DIGITS = 60

# These keep a file that is under the size limit from swelling in memory.
MAX_LINES = 1_000_000
MAX_JSON_CONTAINERS = 2_000_000
MAX_MATRIX_CELLS = 1_100_000
MAX_MEMBERSHIPS = 5_000_000
MAX_CODE_CHARACTERS = 300_000

# These bound the time and the memory of a run in floating point.
MAX_LINKS = 1_000_000_000
MAX_CELLS = 20_000_000

MAX_WORKBOOK_BYTES = 100_000_000
NO_ENTITIES = "XML entities and attribute declarations are not allowed: they can expand past any limit."

MAX_EXPORT_BYTES = 50_000_000
MAX_COURSE_BYTES = 6_000_000

LECTURE = {"stops": 100, "bytes": 2_000_000, "title": 120, "remark": 400}

MAX_DRAWN_VERTICES = 100
MAX_DRAWN_EDGES = 300
MAX_DRAWN_CONSTRAINTS = 300

_MOST = {
    "vertices": MAX_VERTICES,
    "edges": MAX_EDGES,
    "constraints": MAX_CONSTRAINTS,
    "levels of nesting": MAX_NESTING,
    "names on one line": MAX_EDGES,
    "edges in all constraints together": MAX_MEMBERSHIPS,
    "vertices in the edges of all constraints together": MAX_LINKS,
    "pairs of a vertex and a constraint": MAX_CELLS,
}


def check_count(count: int, things: str, line: int | None = None, *, most: int | None = None) -> None:
    """Refuse a count past its limit, naming the limit. `most` is for things with no limit listed here."""
    most = _MOST[things] if most is None else most
    if count > most:
        raise PastLimit(f"There are more than {most:,} {things}, which is the limit.", line=line)


def check_size(size: int) -> None:
    """Refuse more bytes than the limit."""
    if size > MAX_BYTES:
        raise PastLimit(f"The input is larger than {MAX_BYTES // 10**6} MB, which is the limit.")


def check_bulk(count: int, most: int, things: str, line: int | None = None) -> None:
    """Refuse more lines or values than any instance within the limits needs."""
    if count > most:
        raise PastLimit(
            f"There are more than {most:,} {things}, which is the limit. An instance may have "
            f"{MAX_VERTICES:,} vertices and {MAX_EDGES:,} edges.",
            line=line,
        )
