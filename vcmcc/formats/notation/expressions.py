"""Mathematical notation, LaTeX and Python literals as lines of names, marks and bracketed groups.

Nothing is evaluated. A name is a token as in `tokens`; a mark is one of `MARKS`.
"""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from vcmcc import limits
from vcmcc.errors import InputError, quote
from vcmcc.formats import tokens
from vcmcc.formats.builder import with_point

TIGHT_COMMA = "،"
"""A comma between two digits, which may be a decimal comma."""
COMMAS = frozenset((",", ";", TIGHT_COMMA))
MARKS = COMMAS | {"=", "-", ">", "…"}

_TOKEN = re.compile(
    r"""(?P<comment>(?<![^\s,;])(?:[#%]|//).*)|(?P<quoted>"(?:[^"\\\n]|\\.)*+"|[“„][^“”\n]*+[”“]|'[^'\n]*+'|‘[^’\n]*+’)
    |(?P<open>[({\[⟨])|(?P<close>[)}\]⟩])|(?P<end>\n)|(?P<tight>(?<=\d),(?=\d))
    |(?P<mark>:?=|[:：≥↦]|>=|[,;，；、]|\.\.++|…|<?-+>|--++|-(?![\w.])|[–—→↔])|(?P<stray>["“”'‘„])
    |(?P<word>(?:[^\s,;:="“”(){}\[\]⟨⟩，；：、–—→↔↦≥….-]++|\.(?![.\s]|\Z)|-(?![->]))++)""",
    re.VERBOSE,
)
_SAME_MARK = {":": "=", "：": "=", ":=": "=", "↦": "=", "，": ",", "、": ",", "；": ";", "->": ">", "→": ">"}
_SAME_MARK |= {"≥": "least", ">=": "least", **{mark: mark for mark in ",;=…"}}
_BULLET = re.compile(
    r"^[ \t]*+(?:[-*+•·▪◦–]|\(?(?:\d{1,3}|[a-z]|[ivx]{2,4})\)|\d{1,3}\.)[ \t]++(?=[^\s=:])", re.MULTILINE
)
_LATEX = re.compile(r"\\[{(\[]|\\(?:begin|item|set|frac)\b|\$[^$\n]*+\$")
_FROM_LATEX = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (
            r"\\(?:documentclass|usepackage|label|(?:sub)*section)\b.*"
            r"|\\(?:begin|end)\{[\w*]++\}(?:\{[lcr| ]++\})?",
            "",
        ),
        (r"\\(?:text\w*|math\w+|emph|operatorname)\s*+\{([^{}\n]*+)\}", r" \1"),
        (r"\\[dt]?frac\{(\d++)\}\{(\d++)\}", r"\1/\2"),
        (r"(?<=\d)\{,\}", "."),
        (r"_\{(\w++)\}", r"_\1"),
        (r"(?<=[^\W\d])_(?=\d)", ""),
        (r"\\[lc]?dots\w?", "…"),
        (r"\\geq?\b", "≥"),
        (r"\\lbrace", "{"),
        (r"\\rbrace", "}"),
        (r"\\\\", ";"),
        (r"\\(?=[{}])|\\set\b", ""),
        (r"\\(?:left|right|[bB]igg?[lr]?|q?quad|item|hline|mathcal)\b|\\[ ,;:!()\[\]]|[$~]", " "),
    )
]
_CONTAINERS = ("set", "list", "tuple", "frozenset", "dict")
_NUMBERED = re.compile(r"(\D*+)(\d{1,9})")


@dataclass(slots=True)
class Group:
    """What stands in a pair of brackets. `caller` is a word joined to the front, as the w of w(a)."""

    line: int
    bracket: str
    caller: str = ""
    items: list["Item"] = field(default_factory=list)


Item = str | Group


def without_latex(text: str) -> str:
    r"""LaTeX source as it would be typed without LaTeX, line for line.

    >>> without_latex(r"$e_{12} = \{v_1, b\}$").strip()
    'e12 = {v1, b}'
    """
    for pattern, replacement in _FROM_LATEX if _LATEX.search(tokens.QUOTED.sub("", text)) else ():
        text = pattern.sub(replacement, text)
    return text


def lines(text: str) -> Iterator[tuple[int, list[Item]]]:
    """The items of each line. A line goes on while a bracket is open, or after an equals sign."""
    stack = [Group(1, "")]
    line, items, word_end = 1, stack[0].items, -1
    for match in _TOKEN.finditer(_BULLET.sub("", text.replace("**", "")) + "\n"):
        kind, token = match.lastgroup, match[0]
        if kind == "word":
            items.append(token)
            word_end = match.end()
        elif kind == "mark":
            items.append(_SAME_MARK.get(token, "…" if token[0] == "." else "-"))
        elif kind == "open":
            called = word_end == match.start() and token != "{"
            stack.append(Group(line, token, str(items.pop()) if called else ""))
            items.append(stack[-1])
            items = stack[-1].items
            limits.check_count(len(stack) - 1, "levels of nesting", line)
        elif kind == "close":
            if len(stack) == 1:
                raise InputError(f"The bracket {quote(token)} was never opened.", line=line)
            _spelt_out(stack.pop())
            items = stack[-1].items
        elif kind == "end":
            line += 1
            if len(stack) > 1:
                items += [","] * (items[-1:] not in ([], ["="]))
            elif items:
                yield stack[0].line, _spelt_out(stack[0])
            if len(stack) == 1:
                stack[0] = Group(line, "")
                items = stack[0].items
        elif kind == "stray":
            raise InputError("A quotation mark is never closed.", line=line)
        elif kind != "comment":
            items.append(TIGHT_COMMA if kind == "tight" else '"' + tokens.unquote(token))
    if len(stack) > 1:
        raise InputError(f"The bracket {quote(stack[1].bracket)} is never closed.", line=stack[1].line)


def split(items: list[Item], separators: Collection[str]) -> list[list[Item]]:
    """The stretches between separators, without the empty ones."""
    parts: list[list[Item]] = [[]]
    for item in items:
        if isinstance(item, str) and item in separators:
            parts.append([])
        else:
            parts[-1].append(item)
    return [part for part in parts if part]


def content(items: list[Item]) -> list[Item]:
    """The items other than commas."""
    return [item for item in items if isinstance(item, Group) or item not in COMMAS]


def unwrapped(items: list[Item]) -> list[Item]:
    """What is inside the brackets, if the items are one group."""
    found = content(items)
    return found[0].items if len(found) == 1 and isinstance(found[0], Group) else items


def names(items: list[Item]) -> list[str]:
    """Every name in the items, at any depth."""
    found: list[str] = []
    for item in items:
        if isinstance(item, Group):
            found += [item.caller] * bool(
                item.caller and item.caller not in _CONTAINERS and "." not in item.caller
            )
            found += names(item.items)
        elif item not in MARKS:
            found.append(tokens.name_of(item))
    return found


def numbers(items: list[Item], line: int, *, single: bool = False) -> list[str]:
    """`names`, with decimal commas made points where one number is due, or other marks part the numbers."""
    items = unwrapped(items)
    apart = any(a in (",", ";") or COMMAS.isdisjoint((a, b)) for a, b in pairwise(map(str, items)))
    if TIGHT_COMMA not in items or not (single or apart):
        return names(items)
    words = " ".join(TIGHT_COMMA if item == TIGHT_COMMA else " ".join(names([item])) for item in items)
    return [with_point(word, line) for word in words.replace(f" {TIGHT_COMMA} ", ",").split()]


def _spelt_out(group: Group) -> list[Item]:
    """Write out “1, …, 5”, “a, …, f” and “range(5)”, and make the “and” of “a, b and c” a comma."""
    items = group.items
    if len(listed := content(items)) > 2 and listed[-2] == "and" and listed.count("and") == 1:
        items[items.index("and")] = ","
    if group.caller == "range" and all(
        str(bound).isdecimal() and len(str(bound)) < 10 for bound in content(items)
    ):
        first, last = [0, 0, *map(int, map(str, content(items)))][-2:]
        items[:], group.caller = [str(first), "…", str(last - 1)], ""
    if group.caller in _CONTAINERS and len(items) == 1 and isinstance(items[0], Group):
        items[:] = items[0].items
    if "…" in items:
        filled: list[Item] = []
        for part in split(items, "…"):
            if filled:
                filled += _between(content(filled)[-1:], content(part)[:1], group.line)
                limits.check_count(len(filled) // 2, "vertices", group.line)
            filled += part
        if "…" in (content(items)[0], content(items)[-1]):
            _between([], [], group.line)
        items[:] = filled
    return items


def _between(before: list[Item], after: list[Item], line: int) -> list[Item]:
    first, last = (ends[0] if ends and isinstance(ends[0], str) else "" for ends in (before, after))
    low, high = _NUMBERED.fullmatch(first), _NUMBERED.fullmatch(last)
    if low and high and low[1] == high[1] and int(low[2]) < int(high[2]):
        limits.check_count(int(high[2]) - int(low[2]), "vertices", line)
        names = [f"{low[1]}{number}" for number in range(int(low[2]) + 1, int(high[2]))]
    elif len(first) == len(last) == 1 and first.isalpha() and 0 < ord(last) - ord(first) < 26:
        names = list(map(chr, range(ord(first) + 1, ord(last))))
    else:
        raise InputError("It is unclear what the dots stand for. Write the items out.", line=line)
    return [",", *(item for name in names for item in (name, ","))]
