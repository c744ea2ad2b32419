"""Edge lists: “u v” on each line, perhaps followed by a weight or by NetworkX's “{…}”."""

import re
from collections.abc import Iterator

from vcmcc import limits
from vcmcc.errors import InputError, quote
from vcmcc.formats import prose, tokens
from vcmcc.formats.builder import EDGE_WEIGHTS_IGNORED, Builder, Parsed
from vcmcc.formats.source import Source

WEIGHT = re.compile(r"[+-]?(?:\d++(?:[.,]\d*+)?|\.\d++)(?:[eE][+-]?\d++)?")

_ATTRIBUTES = re.compile(r"""(?<=\S)[ \t]\{(?:\}|['"][^'"]*+['"]:.*)""")
_LAST_FIELD_WITH_COMMA = re.compile(r"^([^,]*[\s;]\d++),(\d++\s*)$")
_DELIMITED = re.compile(r"""([^,;\t:=#%"{}()\[\]]++)[,;\t]([^,;\t:=#%"{}()\[\]]++)(?:(?<=\s)#.*)?""")


def read(source: Source) -> Parsed:
    """Read an edge list."""
    limits.check_count(source.row_count, "edges")
    builder = Builder(merge=True)
    bare: list[prose.Row] = []
    marked = []
    for line, words in rows(source):
        braced = words[0] == "{" and words[-1] == "}"
        words = words[1:-1] if braced else words
        if len(words) == 3 and WEIGHT.fullmatch(words[2]):
            builder.note(EDGE_WEIGHTS_IGNORED)
            words = words[:2]
        if len(words) != 2 or not tokens.MARKS.isdisjoint(words):
            found = " ".join(map(tokens.name_of, words))
            raise InputError(f"Expected the two ends of an edge, not {quote(found)}.", line=line)
        ends = [tokens.name_of(words[0]), tokens.name_of(words[1])]
        builder.edge(ends, line)
        if braced or ends != words:
            marked.append(ends)
        else:
            bare.append((line, ends))
    if notice := prose.check(bare, marked):
        builder.note(notice)
    if "{'weight'" in source.plain:
        builder.note(EDGE_WEIGHTS_IGNORED)
    return builder.finish()


def rows(source: Source) -> Iterator[tuple[int, list[str]]]:
    """The tokens of each line that has any."""
    for line, content in enumerate(source.plain.split("\n"), 1):
        if "{" in content:
            content = _ATTRIBUTES.sub("", content)
        words = tokens.split(content, line)
        if len(words) > 2:
            words = _longer_row(content.strip(), words, line)
        if words:
            yield line, words


def _longer_row(content: str, words: list[str], line: int) -> list[str]:
    if len(words) == 3 and words[1] in tokens.LINKS:
        return words[::2]
    if len(words) == 4 and _LAST_FIELD_WITH_COMMA.match(content):
        return tokens.split(content.replace(",", "."), line)
    # “New York,Boston”: with one comma, semicolon or tab, spaces belong to the names.
    if (pair := _DELIMITED.fullmatch(content)) and not WEIGHT.fullmatch(words[-1]):
        return [" ".join(end.split()) for end in pair.groups()]
    return words
