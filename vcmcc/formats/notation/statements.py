"""Lines of mathematical notation, cut into statements such as “E = {…}”, “w(a) = 3” and “k1 = 2”.

A statement gets its role from its own key, or else from the heading that it stands under. What the names
in it refer to is left to `sheet`.
"""

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from vcmcc import limits
from vcmcc.errors import InputError, quote
from vcmcc.formats.notation import expressions
from vcmcc.formats.notation.expressions import COMMAS, Group, Item, content, split, unwrapped
from vcmcc.formats.source import Source
from vcmcc.formats.tokens import name_of

_SPELLINGS = {
    "vertices": "vertices nodes add_node add_nodes_from",
    "edges": "edges hyperedges links edgelist edge_list add_edge add_edges_from add_weighted_edges_from"
    " graph hypergraph",
    "costs": "cost costs weight weights price prices",
    "constraints": "constraints requirements groups",
    "universe": "universe elements",
    "sets": "sets subsets family",
    "neighbours": "neighbours neighbors adjacency adj",
}
_ROLES = {word: role for role, words in _SPELLINGS.items() for word in words.split()}
_SINGULAR = {"vertex": "vertices", "node": "vertices", "edge": "edges", "hyperedge": "edges"}
_SINGULAR |= {"constraint": "constraints", "group": "constraints", "set": "sets"}
_PREFIXES = {"edges": "e", "constraints": "P", "sets": "S"}
# Words that join statements into sentences, and say nothing of their own.
_GLUE = re.compile(
    r"let|be|is|are|the|an|and|with|where|whose|has|have|we|you|given|consider|suppose|take|following|of|on|its"
    r"|(?:un)?(?:weighted|directed)|list|function|here|const|var|find|compute|minimum|min|cheapest|vertex|cover"
    r"|run|algorithm|this|in|for|instance|(?:hyper)?graph|set|edge",
    re.IGNORECASE,
)
_NUMBER = r"\d++(?:[.,/]\d++)?"
_NAME = r"""(?:"[^"\n]*+"|[^\s,;:=(){}\[\]]++)"""
_COST_PHRASE = re.compile(
    rf"(?:(?:the )?(?:cost|weight|price) of (?:vertex |node )?({_NAME}) *+(?:is|[:=]) *+"
    rf"|(?<![^\s,;:])(?:vertex |node )?({_NAME})[ ,:(]++(?:has |with )?(?:a )?(?:costs?|weight|weighs|price)"
    rf"(?: of)?[ :=]++)({_NUMBER})\)?(?=\.?$|[,;] | and )",
    re.IGNORECASE,
)
_COST_WORD = re.compile(r"^.*(?:cost|weigh|price).*$", re.IGNORECASE | re.MULTILINE)
_SAME_COST = re.compile(
    rf"(?:all|every|each) (?:vertex |node |vertices |nodes )?(?:has |have )?"
    rf"(?:costs?|weights?) (?:is |are )?({_NUMBER})\.?"
    rf"|[wc]\((?:\w)\) *+= *+({_NUMBER}) for (?:all|every|each) "
    r"(?:\w(?: (?:∈|in|\\in) V)?|vertex|vertices)\.?"
    r"|unit (?:costs|weights)\.?",
    re.IGNORECASE,
)
_TITLE = re.compile(
    r"^[ \t]*+(?:(?:name|title|description)[ \t]*+[:=：]|import |from \S++ import |print\().*", re.I | re.M
)
_HEADING = re.compile(rf"^##++ *+((?:{'|'.join(_ROLES)}):? *+)$", re.IGNORECASE | re.MULTILINE)
_SET_COST = re.compile(rf"(?<=[\w'\"])\}} *+: *+({_NUMBER}) *+$", re.MULTILINE)
_NUMBERED_TASK = re.compile(r"^\w++ \d[\d.]*+[:)]? (?=Let|Consider|Given|Suppose)", re.MULTILINE)
_TRAILING_K = re.compile(
    r"(?:(?<=[)}\]]) |, | ?\()(?:(?:we|must|needs?|requires?|to|cover|at|least) ){1,6}(\d++)"
    r"(?: of them| edges?)?\)?\.?$",
    re.IGNORECASE | re.MULTILINE,
)
_K = re.compile(r"k(?:_?(\d+|[A-Z]\w*)|_(\w+))?|K\d*")


class Statement(NamedTuple):
    """`key = values`. The key is None on a line that has none, and "" where it only gave the role."""

    line: int
    role: str
    key: Item | None
    values: list[Item]

    @property
    def label(self) -> str:
        """The key, if it is a name."""
        return name_of(self.key) if isinstance(self.key, str) else ""


def normal(name: str) -> str:
    """A name with any subscript written as plain digits.

    >>> normal("e₁"), normal("e_1")
    ('e1', 'e1')
    """
    return re.sub(r"(?<=[^\W\d])_(?=\d+$)", "", unicodedata.normalize("NFKC", name))


def k_of(key: Item | None) -> str | None:
    """For a key such as k, k1 or k(P1), what follows the k; otherwise None."""
    if isinstance(key, Group):
        return normal(name_of(str(key.items[0]))) if key.caller == "k" and len(key.items) == 1 else None
    found = _K.fullmatch(normal(name_of(key or "")))
    return found and (found[1] or found[2] or found[0][1:])


def is_glue(item: Item | None) -> bool:
    """Whether an item is a word that only holds a sentence together."""
    return isinstance(item, str) and (item in COMMAS or item == "a" or bool(_GLUE.fullmatch(item)))


def statements(source: Source) -> list[Statement]:
    """Every statement, with those inside dictionaries in place of the dictionary. Titles are left out."""
    brackets, dashes = sum(map(source.plain.count, "({[")), source.plain.count("-")
    limits.check_count(max(brackets - 1, dashes), "edges")
    text = expressions.without_latex(_TITLE.sub("", _NUMBERED_TASK.sub("", source.plain)))
    text = _TRAILING_K.sub(r", k = \1", _COST_WORD.sub(_cost_phrases, text))
    text = _SET_COST.sub(r"} cost \1", _HEADING.sub(r"\1", text.replace("&=", "=").replace("& =", "=")))
    text = _SAME_COST.sub(lambda match: f"w(*) = {match[1] or match[2] or 1}", text)
    tagged = not re.search(
        r"^(?! *+(?:(?:edge|node|vertex) |#|$)|.*[=:])", text, re.IGNORECASE | re.MULTILINE
    )
    tagged &= bool(re.search(r"^ *+edge \S++ \S", text, re.IGNORECASE | re.MULTILINE))
    section, carried, last, used, every = "", "", 0, False, []
    for line, items in expressions.lines(text):
        if used and line > last + 1 and section in ("vertices", "costs", "universe"):
            section = ""
        found = list(_of_line(line, _with_signs(items, tagged), carried or section, nested=False))
        if len(found) == 1 and found[0].role and not found[0].values:
            section, used = found[0].role, False
        else:
            used = True
        carried, last = found[-1].role if found and items[-1] == "," else "", line
        every += found
    return every


def _cost_phrases(line: re.Match[str]) -> str:
    """A line made of phrases such as “a costs 3”, as “w(a) = 3”."""
    rest = re.split(r"[\s,;:.*•-]++", _COST_PHRASE.sub("", line[0]).lower())
    subjects = [(match[1] or match[2]).lower() for match in _COST_PHRASE.finditer(line[0])]
    if all(word in ("", "and") or word in _ROLES for word in rest) and not any(
        map(_GLUE.fullmatch, subjects)
    ):
        return _COST_PHRASE.sub(lambda match: f"w({match[1] or match[2]}) = {match[3]}", line[0])
    return line[0]


def _role(item: Item | None) -> str:
    word = item.lower() if isinstance(item, str) else ""
    return _ROLES.get(word) or _ROLES.get(word.rpartition("_")[2], "")


def _with_signs(items: list[Item], tagged: bool) -> list[Item]:
    """Put in the equals signs that people leave out, as in “Edges a-b b-c” and “{1, 2} (cost 5)”."""
    if all(is_glue(item) or _role(item) for item in items) and items[-1] != "a":
        roles = [item for item in items if _role(item) and str(item).lower() not in ("graph", "hypergraph")]
        if len(items) > 3 or (roles and "," not in items):
            return [roles[-1], "="] if roles and len(items) <= 3 else []
    first = str(items[0]).lower()
    if "=" not in items[:3] and len(items) > 1:
        if tagged and _SINGULAR.get(first) in ("vertices", "edges"):
            return [_SINGULAR[first], "=", *items[1:]]
        if first in ("vertices", "nodes", "edges", "hyperedges", "costs", "weights", "universe"):
            items = ["V" if _role(first) == "vertices" else items[0], "=", *items[1:]]
    signed: list[Item] = []
    after_sign = False
    for item, following in zip(items, [*items[1:], ","], strict=True):
        after_sign = after_sign or "=" in signed[-2:]
        aside = isinstance(item, Group) and len(item.items) > 1 and after_sign and item.bracket == "("
        if isinstance(item, Group) and aside and (_role(item.items[0]) == "costs" or item.items[0] == "k"):
            signed += [
                *[item.caller] * bool(item.caller),
                ",",
                item.items[0],
                "=",
                *item.items[1 + ("=" in item.items) :],
            ]
        elif isinstance(item, Group) and _role(item.caller.rpartition(".")[2]) and "." in item.caller:
            signed += [item] if signed[-1:] == ["="] else [item.caller.rpartition(".")[2], "=", item]
        else:
            unsigned = after_sign and _role(item) == "costs" and str(following)[0].isdigit()
            signed += [item, "="] if unsigned else [item]
    return signed


def _of_line(line: int, items: list[Item], section: str, *, nested: bool) -> Iterator[Statement]:
    signs = [place for place, item in enumerate(items) if item == "="]
    if not signs:
        yield from _opened(Statement(line, section, None, items)) if items else ()
        return
    if not signs[0]:
        raise InputError("A name must come before “=” or “:”.", line=line)
    lead, chained = items[: signs[0] - 1], []
    for sign, end in zip(signs, [*(place - 1 for place in signs[1:]), len(items)], strict=True):
        key: Item | None = items[sign - 1]
        values, role = items[sign + 1 : end], section
        word = name_of(key) if nested and isinstance(key, str) else key
        if kinds := [kind for item in lead if (kind := _SINGULAR.get(str(item).lower()))]:
            role = kinds[-1] if kinds[-1] != "vertices" or not is_glue(key) else role
            key = (
                _PREFIXES[role] + key if role in _PREFIXES and isinstance(key, str) and key.isdigit() else key
            )
        others = [
            item for item in lead if not (is_glue(item) or _role(item) or str(item).lower() in _SINGULAR)
        ]
        if (
            others
            and all(isinstance(item, str) for item in lead)
            and section == "costs"
            and isinstance(key, str)
        ):
            key = '"' + " ".join(map(str, content([*lead, key])))
        elif len(others) == 1 and isinstance(others[0], str) and _role(word) == "edges" and not kinds:
            # “Red edges: …” is a group of them.
            role, key, word = "constraints", others[0], None
        elif others and not (len(others) == 1 and _role(word) == "costs" and role != "edges"):
            raise InputError(
                f"One name comes before “=” or “:”, not {quote(' '.join(map(_shown, [*others, key])))}."
                " Put quotes around a name with spaces, and # before a remark.",
                line=line,
            )
        if str(word).lower() in ("set", "list", "function") and (kinds or any(map(_role, lead))):
            word = next(filter(_role, lead), kinds[0] if kinds else "")
        values, lead = _without_next_lead(values, end < len(items))
        if _role(word):
            role, key = _role(word), None
        if not values and end < len(items) and key is not None:
            chained.append(key)
            continue
        if not values and key is None:
            section = role
        if isinstance(key, Group) and key.caller.lower() in ("n", "adj") and len(key.items) == 1:
            role, key = "neighbours", key.items[0]
        if isinstance(key, Group) and content(key.items)[1:] and k_of(content(key.items)[-1]) is not None:
            key = key.items[0]
        for each in (*chained, key):
            yield from _opened(Statement(line, role, each, values), keyed=bool(_role(word)))
        chained = []


def _without_next_lead(values: list[Item], more: bool) -> tuple[list[Item], list[Item]]:
    """Cut off the words that only lead to the next statement, or that end the sentence."""
    end = len(values)
    while end and (
        is_glue(values[end - 1])
        or (more and (_role(values[end - 1]) or str(values[end - 1]).lower() in _SINGULAR))
    ):
        end -= 1
    # Such a word may also be a vertex's name, unless it follows a bracket or joins two statements.
    if not (end and isinstance(values[end - 1], Group)):
        joins = (j for j in range(end, len(values)) if values[j] in ("and", "with", "where", ";"))
        end = next(joins, len(values)) if more else len(values)
    while end and isinstance(values[end - 1], str) and values[end - 1] in COMMAS:
        end -= 1
    return values[:end], values[end:]


def _opened(statement: Statement, *, keyed: bool = False) -> Iterator[Statement]:
    """The statement; or, if its value is a dictionary, that dictionary's entries."""
    line, role, key, values = statement
    inside = unwrapped(values)
    if inside is not values and "=" in inside[:2] and not (role == "constraints" and key is not None):
        role = "costs" if key in ("w", "c", "W") else "k" if key == "k" else role
        entries = split(inside, COMMAS)
        for entry in entries if all("=" in entry for entry in entries) else [inside]:
            yield from _of_line(
                entry[-1].line if isinstance(entry[-1], Group) else line, entry, role, nested=True
            )
    else:
        yield statement._replace(key="" if keyed else key)


def _shown(item: Item | None) -> str:
    return f"{item.caller}(…)" if isinstance(item, Group) else name_of(item or "")
