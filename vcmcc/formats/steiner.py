"""“n m”, then m triples, as in Steiner triple covering problems, or m pairs, as in programming contests."""

from vcmcc.errors import InputError, quote
from vcmcc.formats import numbered
from vcmcc.formats.builder import Parsed
from vcmcc.formats.source import Source


def read(source: Source) -> Parsed:
    """Read triples or pairs under their counts. Vertices are numbered from 1, or from 0 if there is one."""
    rows = source.rows()
    header_line, (n, m) = numbered.header(rows, "vertices edges")
    numbered.check_counts(n, m, header_line)
    numbered.check_rows(source.row_count - 1, m, "edges", header_line)
    edges = [(line, numbered.fields(content, line)) for line, content in rows]
    size = 2 if edges and len(edges[0][1]) == 2 else 3
    first = 0 if any("0" in found for _, found in edges) else 1
    builder = numbered.Numbered(n, first=first, merge=size == 2)
    for line, found in edges:
        if len(found) != size:
            raise InputError(f"Expected {size} vertices, not {quote(' '.join(found))}.", line=line)
        builder.edge(builder.names(found, line), line)
    return builder.finish()
