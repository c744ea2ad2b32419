"""What every way of writing comes down to, and the words that say what a statement gives."""

import re
import unicodedata
from collections.abc import Collection
from functools import lru_cache
from typing import NamedTuple

from vcmcc.formats.evidence import NUMBER

Value = str | list["Value"] | dict[str, "Value"]

NUMBERS = re.compile(r"\d++(?:\.\d++)?(?:,\d++(?:\.\d++)?)++")
"""Such as 1,5: two numbers, or one with a decimal comma. It stays whole until its use tells which."""
TOTAL = re.compile(r"(?:grand )?total[es]?:?|sum(?:me|a)?:?|somme|gesamt|count:?|deg(?:ree)?", re.IGNORECASE)

_SPELLINGS = {
    "vertices": "vertices nodes members endpoints ends",
    "vertex": "vertex node endpoint",
    "edges": "edges hyperedges links arcs edgelist",
    "edge": "edge hyperedge",
    "costs": "cost costs weight weights weighs wt wts price prices kosten gewicht gewichte coût coûts poids"
    " peso pesos pesi coste costes costo costi custo custos",
    "constraints": "constraints requirements groups partitions classes colours colors",
    "constraint": "constraint group class colour color",
    "universe": "universe elements items",
    "sets": "sets subsets family",
    "set": "set subset",
    "neighbours": "neighbours neighbors adjacent adjacency adj",
    "k": "need needs needed require requires required requirement demand demands quota least must",
}
KEYWORDS = {word: role for role, words in _SPELLINGS.items() for word in words.split()}
PLURAL = {"vertex": "vertices", "edge": "edges", "constraint": "constraints", "set": "sets"}
_SEVERAL = ("ids", "names", "list", "indices", "dict", "array")
_SAYS_NOTHING = (*_SEVERAL, "id", "name", "to", "from", "matrix")
_PIECE = re.compile(r"[^\W\d_\u2e80-\ud7ff](?:_?\d+|[₀-₉]+)?|\d")


class Statement(NamedTuple):
    """`key = value`, with what a keyword, a heading or a column says that it gives.

    Attributes:
        role: One of `KEYWORDS`' roles, "pair" for a row of a graph's table, "remark" for names and numbers
            in a sentence that gave nothing, "unclear" for those left over in one that did, or "".
            A singular role is certain, whatever the key looks like.
        k: How many of the listed edges are needed.
        groups: Names that a table's other columns give to an edge.
        bare: Whether it is just a row of words, with no key, brackets, links or quotes.
    """

    line: int
    role: str
    key: str
    value: Value
    k: str = ""
    groups: tuple[str, ...] = ()
    bare: bool = False


def words_of(phrase: str) -> list[str]:
    """The words of a key or a column's title, less any unit in brackets."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z\d])", " ", re.sub(r" [(\[].*", "", phrase[:100]))
    return re.findall(r"[^\W_]+", spaced.lower())


@lru_cache(maxsize=256)
def role_of(phrase: str) -> str:
    """What a key or a column's title says.

    >>> [role_of(phrase) for phrase in ("red_edges", "Vertex cost (£)", "Must cover", "edge type")]
    ['edges', 'costs', 'k', '']
    """
    words = [word for word in words_of(phrase) if word not in _SAYS_NOTHING]
    roles = [KEYWORDS.get(word, "") for word in words[:4]]
    if roles[-2:] in (["edge", "set"], ["vertex", "set"]) or (roles and words_of(phrase)[-1] in _SEVERAL):
        roles = [PLURAL.get(role, role) for role in roles if role != "set" or len(roles) == 1]
    return next((role for role in ("costs", "k", "neighbours") if role in roles), "".join(roles[-1:]))


def normal(name: str) -> str:
    """A name with any subscript written as plain digits.

    >>> normal("e₁"), normal("e_1")
    ('e1', 'e1')
    """
    if name.isascii() and "_" not in name:
        return name
    return re.sub(r"(?<=[^\W\d])_(?=\d+$)", "", unicodedata.normalize("NFKC", name))


def pieces(word: str) -> list[str]:
    """The names that a word would run together.

    >>> pieces("Oak-Elm"), pieces("v1v2"), pieces("a.b")
    (['Oak', 'Elm'], ['v1', 'v2'], ['a.b'])
    """
    found = word.split("-") if "-" in word else _PIECE.findall(word)
    return found if all(found) and "".join(found) == word.replace("-", "") else [word]


def atoms(value: Value) -> list[str]:
    """Every name and number in a value's lists, at any depth."""
    if isinstance(value, str):
        return value.split(",") if "," in value and NUMBERS.fullmatch(value) else [value]
    found: list[str] = []
    for item in value if isinstance(value, list) else ():
        found += [item] if isinstance(item, str) and "," not in item else atoms(item)
    return found


def as_list(value: Value) -> list[Value]:
    """A list as it is; anything else as its only item."""
    return value if isinstance(value, list) else [value]


def is_number(value: Value) -> bool:
    """Whether it is one number, perhaps with a decimal comma."""
    return isinstance(value, str) and bool(NUMBER.fullmatch(value.replace(",", ".")))


def are_edge_names(names: Collection[str]) -> bool:
    """Whether there are names, and all are like e1 and e2."""
    return bool(names) and all(re.fullmatch(r"e\d+", name) for name in names)


def is_nested(value: Value) -> bool:
    """Whether it is a list that holds a list."""
    return isinstance(value, list) and any(isinstance(item, list) for item in value)
