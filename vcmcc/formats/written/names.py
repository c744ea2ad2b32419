"""Names that would be taken for something else: those with spaces, and those that are also keywords."""

import re
from collections import Counter

from vcmcc.formats.written.words import kind_of

_MARK = r"[,;\t|&–—→]"
_RUN = re.compile(
    rf"(?P<lead>^[ *•-]*+|^ *+\d++[.)] |(?P<before>{_MARK}|[:={{(]| -++>?) *+)"
    r"(?P<name>(?![a-z])[^\W\d_]{2,30}+(?: [^\W_][\w']{0,30}+){1,3}+)"
    rf"(?= *+(?P<after>$|{_MARK}|[:=(){{}}]|(?<= )-))",
    re.MULTILINE,
)
_PARTS, _LINKS = re.compile(rf"{_MARK}|.-"), re.compile(r"[–—→&]| -")
_MOST_CHARACTERS = 300_000


def quoted(text: str) -> str:
    r"""With quotes around names such as New York, if one of them recurs whole or stands at a link.

    >>> quoted("New York, Oslo\nBern, New York"), quoted("Ann Bob, Bob Cyd")
    ('"New York", Oslo\nBern, "New York"', 'Ann Bob, Bob Cyd')
    """
    runs = [run for run in _RUN.finditer(text[:_MOST_CHARACTERS]) if _is_name(run)]
    marks = [(run["name"], f"{run['before'] or ''} {run['after']}") for run in runs]
    uses = Counter(name for name, _ in marks)
    evident = {name for name, mark in marks if _PARTS.search(mark) and uses[name] > 1}
    evident |= {name for name, mark in marks if _LINKS.search(mark) and name.istitle()}
    if not evident:
        return text
    # Beside “Oslo” by itself, “Oslo 8” is a vertex and its cost.
    alone = set(re.findall(r"(?<!\w )\b\w++(?! \w)", text[:_MOST_CHARACTERS]))

    def replacement(run: re.Match[str]) -> str:
        whole = run["name"] in evident or (
            _is_name(run) and run["name"].split()[0] not in alone and run["after"] != "("
        )
        return f'{run["lead"]}"{run["name"]}"' if whole else run[0]

    return _RUN.sub(replacement, text)


def end_in_a_keyword(rows: list[str]) -> bool:
    """Whether some row ends in a word such as “node” or “cost”, and none starts like “vertices a b”."""
    ends = (re.findall(r"\w+", row[-99:].partition(" {")[0])[-1:] for row in rows)
    return any(kind_of(word) in ("v", "e", "p", "s", "W", "") for end in ends for word in end) and not any(
        re.match(r"(?i:vertices|nodes|edges) ++\w", row) for row in rows
    )


def _is_name(run: re.Match[str]) -> bool:
    first, *rest = words = run["name"].split()
    like_a_row = not first[1].islower() or all(
        len(word) < 3 and not word.isalpha() and word[0].isalpha() for word in rest
    )
    return (
        bool(run["before"] or run["after"])
        and not like_a_row
        and all(kind_of(word) in ("n", "d") for word in words)
    )
