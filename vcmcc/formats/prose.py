"""Telling a title, a heading or a footer from an edge, where any line of words could be either."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import chain

from vcmcc.errors import InputError, quote

Row = tuple[int, Sequence[str]]

_WORDY = re.compile(r"[^\W\d_]{3}|[\u2e80-\ud7ff]")
_DECORATION = re.compile(r"[\W_]{2,}|[^\w\s]|.*[^\W\d_]{2}[.!?]|\d{1,4}[-/.]\d\d?[-/.]\d{1,4}")
_TITLE_WORDS = re.compile(
    r"(?:hyper|di)?(?:graph|edge)s?|(?:example|instance|exercise|problem|constraint|node|weight|cost)s?"
    r"|vertex|vertices|cover|network|list|data|dataset|figure|table|homework|lecture|title|total|report"
    r"|export(?:ed)?|generated|created|source|target|from|to|the|this|is|my|our|with|for|and",
    re.IGNORECASE,
)


def is_wordy(name: str) -> bool:
    """Whether a name is more like a word than like a, v12 or 7."""
    return bool(_WORDY.search(name))


def check(
    bare: Sequence[Row], others: Iterable[Sequence[str]] = (), *, named_edges: bool = False
) -> str | None:
    """Refuse an unnamed edge that reads like prose. Returns a notice where the first line might be either.

    A line is in doubt when its words are mostly used nowhere else. It is refused when, besides, they
    are unlike the other vertices, they are words that titles use, or it stands first and either shares
    no word with the edges that follow or is shaped unlike them.

    Args:
        bare: The line and the words of each edge with no name, no brackets and no quotes.
        others: Every other mention of vertices.
        named_edges: Whether some edge has a name.
    """
    if not bare:
        return None
    uses = Counter(chain.from_iterable(chain((set(words) for _, words in bare), others)))
    once = {word for word, count in uses.items() if count == 1}
    doubtful = [row for row in bare if not once.isdisjoint(row[1]) and _mostly(row, once, row is bare[0])]
    settled = uses.keys() - once.intersection(chain.from_iterable(words for _, words in doubtful))
    # Where no vertex is used twice, the last edge shows what vertices look like.
    usual = settled or set(bare[-1][1])
    usually_wordy = any(map(is_wordy, usual))
    usually_digits = all(word.isdigit() for word in usual)
    notice = None
    if len(bare[0][1]) == 1 and bare[0][1][0].isdigit() and _stands_out(bare, named_edges=False):
        notice = f"Line {bare[0][0]} was read as an edge. If it is a count, put # before it."
    for line, words in doubtful:
        strangers = [word for word in words if word in once]
        wordy = any(map(is_wordy, strangers))
        first, alone = line == bare[0][0], len(strangers) == len(set(words))
        if (
            any(_DECORATION.fullmatch(word) for word in strangers)
            or any(_TITLE_WORDS.fullmatch(word) for word in strangers if alone or len(words) > 2)
            or (wordy and not usually_wordy)
            or (first and alone and usually_digits and not any(word.isdigit() for word in words))
            or (first and alone and wordy and (settled or _stands_out(bare, named_edges)))
        ):
            raise InputError(
                f"{quote(' '.join(words))} looks like a title or a remark, not an edge. "
                "Put # before it, or put braces around it if it is an edge.",
                line=line,
            )
        if first and alone and _stands_out(bare, named_edges):
            notice = f"Line {line} was read as an edge. If it is a title, put # before it."
    return notice


def _mostly(row: Row, once: set[str], first: bool) -> bool:
    # Half is enough for “Example 1” at the top, or for “Total 20” anywhere.
    words, opening = set(row[1]), row[1][0]
    half_is_enough = first or (opening in once and _TITLE_WORDS.fullmatch(opening) is not None)
    return 2 * len(words & once) + half_is_enough > len(words)


def _stands_out(bare: Sequence[Row], named_edges: bool) -> bool:
    sizes = {len(words) for _, words in bare[1:]}
    if not sizes:
        return named_edges
    return len(bare) > 2 and len(sizes) == 1 and len(bare[0][1]) not in sizes
