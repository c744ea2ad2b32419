"""Names that would be taken for something else: those with spaces, and those that are also keywords."""

import re
from collections import Counter

from vcmcc.formats.written.words import kind_of

_NAME = r"(?![a-z])[^\W\d_]{2,30}+(?: [^\W_][\w']{0,30}+){1,3}+"
_MARK = r"[,;\t|&–—→↔]"
_RUN = re.compile(
    rf"(?:^[ *•-]*+|^ *+\d++[.)] |(?P<before>{_MARK}|[:={{(]| <?-++>?) *+)"
    rf"(?P<name>{_NAME})(?= *+(?P<after>$|{_MARK}|[:=(){{}}]|(?<= )<?-))",
    re.MULTILINE,
)
_ANYWHERE = re.compile(rf'"(?:[^"\\\n]|\\.)*+"|\b{_NAME}')
_MOST_CHARACTERS = 300_000


def with_spaces(text: str) -> set[str]:
    r"""Names such as New York. There are some only if one recurs whole between marks, or stands at a link.

    >>> with_spaces("New York, Oslo\nBern, New York"), with_spaces("Ann Bob, Bob Cyd")
    ({'New York'}, set())
    """
    runs = [run for run in _RUN.finditer(text[:_MOST_CHARACTERS]) if _is_name(run)]
    marks = [(run["name"], f"{run['before'] or ''}{run['after']}") for run in runs]
    uses = Counter(name for name, _ in marks)
    evident = {name for name, mark in marks if re.search(rf"{_MARK}|-", mark) and uses[name] > 1}
    evident |= {name for name, mark in marks if re.search("[–—→↔&-]", mark) and name.istitle()}
    # Beside “Oslo” by itself, “Oslo 8” is a vertex and its cost.
    alone = set(re.findall(r"(?<!\w )\b\w++(?! \w)", text[:_MOST_CHARACTERS])) if evident else set()
    others = (run["name"] for run in runs if evident and run["after"] != "(")
    return evident | {name for name in others if name.split()[0] not in alone}


def quoted(text: str) -> str:
    """With quotes around the names that hold spaces."""
    names = with_spaces(text)

    def replacement(found: re.Match[str]) -> str:
        starts = (found[0].rsplit(" ", dropped)[0] for dropped in range(3))
        name = next(filter(names.__contains__, starts), "")
        return f'"{name}"{found[0][len(name) :]}' if name else found[0]

    return _ANYWHERE.sub(replacement, text) if names else text


def end_in_a_keyword(rows: list[str]) -> bool:
    """Whether some row ends in a word such as “node” or “cost”, and none starts like “vertices a b”."""
    ends = (re.findall(r"\w+", row[-99:].partition(" {")[0])[-1:] for row in rows)
    return any(kind_of(word) in ("v", "e", "p", "s", "W", "") for end in ends for word in end) and not any(
        re.match(r"(?i:vertices|nodes|edges) ++\w", row) for row in rows
    )


def _is_name(run: re.Match[str]) -> bool:
    words = run["name"].split()
    like_a_row = not words[0][1].islower() or all(re.fullmatch(r"\D\d", word) for word in words[1:])
    keywords = any(kind_of(word) not in ("n", "d") for word in words[words[0] == "The" :])
    return bool(run["before"] or run["after"]) and not (like_a_row or keywords)
