"""Statements sorted by what they give: vertices, costs, counts, values of k, and lists of names."""

import re
from collections.abc import Iterable

from vcmcc.errors import InputError, quote
from vcmcc.formats.builder import with_point
from vcmcc.formats.evidence import NUMBER, is_wordy
from vcmcc.formats.written import records, remarks
from vcmcc.formats.written.statement import (
    KEYWORDS,
    Statement,
    Value,
    as_list,
    atoms,
    is_nested,
    is_number,
    normal,
    pieces,
    role_of,
    words_of,
)

_LETTERS = {"V": "vertices", "N": "vertices", "U": "universe", "X": "universe", "F": "sets", "S": "sets"}
_LETTERS |= {"E": "edges", "G": "edges", "H": "edges", "P": "constraints", "w": "costs", "c": "costs"}
_LETTERS |= {"W": "costs", "graph": "", "hypergraph": "edges"}
_COUNTS = {"n": "vertices", "N": "vertices", "m": "edges", "r": "constraints", "f": "f"}
_K = re.compile(r"k(?:_?(\d+|[A-Z]\w*)|_(\w+))?|K(\d*)")
_LISTS = ("", "edges", "sets", "neighbours", "constraints")
_CERTAIN = ("edge", "pair", "member", "set", "element", "constraint", "neighbours")

Fact = tuple[int, str, str]
"""A line, a name and a number."""


class Sheet:
    """What the statements give, for `assembly` to finish.

    Attributes:
        sure: Whether some statement is more than a row of names, as typed text has them.
        closed: Whether `vertices` is meant to list every vertex.
        lists: The lists of names that are none of the other things.
        list_costs: The costs that were written after lists, by the index of the list.
        skipped: The lines that are titles or remarks.
    """

    def __init__(self, statements: Iterable[Statement], *, is_code: bool = False) -> None:
        self.is_code = is_code
        self.sure = self.closed = False
        self.vertices: dict[str, int] = {}
        self.universe: dict[str, int] = {}
        self.costs: list[Fact] = []
        self.costs_in_order: list[Fact] = []
        self.counts: list[Fact] = []
        self.ks: list[Fact] = []
        self.lists: list[Statement] = []
        self.list_costs: dict[int, Fact] = {}
        self.notices: list[str] = []
        self.skipped: list[int] = []
        self.found = [each for statement in statements for each in records.opened(statement)]

    def sort(self) -> None:
        """Take in every statement."""
        self._survey()
        self.found = [self._with_role(each) for each in self.found]
        self.found, self.skipped = remarks.without_remarks(self.found)
        self._survey()
        for statement in self.found:
            self._take(statement)

    def _survey(self) -> None:
        """The keys of lists, and the names in them, tell a symbol such as k from a vertex called k."""
        lists = [s for s in self.found if not is_number(s.value) and s.role not in ("remark", "unclear")]
        self.labels = {normal(s.key) for s in lists if s.key}
        self.groups = {group.lower() for s in lists for group in s.groups}
        tuples = (s for s in lists if not {"V", "E"} <= set(atoms(s.value)[:9]) or s.key not in ("G", "H"))
        self.members = {normal(name) for s in tuples if s.role != "costs" for name in atoms(s.value)}
        joined = (name for name in self.members if "-" in name or (len(name) < 7 and not name.istitle()))
        self.mentioned = self.members.union(*(pieces(w) for w in joined if len(w) < 4 or not w.isalpha()))

    def _with_role(self, statement: Statement) -> Statement:
        """With the role that its key gives it, and without one from a heading that does not suit it."""
        _, role, key, value = statement[:4]
        if role not in (*_LISTS, "vertices", "universe", "costs", "k") or role == "neighbours":
            return (
                statement._replace(key="")
                if key and role_of(key) == role == "neighbours" and len(key) > 2
                else statement
            )
        if letter := self._role_of_letter(statement):
            self.closed |= letter == "vertices"
            return statement._replace(role=letter, key="", bare=False)
        if (
            key
            and all(word in KEYWORDS or word in ("list", "all") for word in words_of(key))
            and role_of(key) == role
        ):
            return statement._replace(key="")
        numbers = any(map(NUMBER.fullmatch, atoms(value)))
        if key and role_of(key) == role and key not in self.members:
            if role in ("vertices", "universe") or (role in ("costs", "k") and numbers):
                return statement._replace(key="")
        priced = (
            is_number(value) or (numbers and not key) or (role == "costs" and normal(key) in self.mentioned)
        )
        if (role in ("costs", "k") and not priced) or (
            role in ("vertices", "universe") and key and not priced
        ):
            named_by_costs = role == "costs" and not key and len(atoms(value)) == 1 and not statement.bare
            return (
                statement
                if named_by_costs
                or (role == "costs" and isinstance(value, str) and not key and not is_wordy(value))
                else statement._replace(role="")
            )
        return statement

    def _is_plain_name(self, letter: str) -> bool:
        """Whether a letter is one of a run of names, as the E of “D = {…}, E = {…}”."""
        if letter == "V":
            return {"U", "W"} <= self.labels
        return len(letter) == 1 and chr(ord(letter) - 1) in self.labels - {"E", "G", "V"}

    def _role_of_letter(self, statement: Statement) -> str:
        """What a key such as V or w stands for, if it is not just a name."""
        _, _, key, value = statement[:4]
        role, listed = _LETTERS.get(key, ""), atoms(value)
        if not role or not listed or is_number(value) or self._is_plain_name(key):
            return ""
        if role == "costs":
            numbers = sum(map(bool, map(NUMBER.fullmatch, listed)))
            flat = numbers == len(listed) > 1 and not is_nested(value)
            return role * (
                (flat and (key not in self.members or not set(listed) <= self.labels))
                or (is_nested(value) and 2 * numbers == len(listed))
            )
        if key in self.members and not (
            key in ("V", "E") and (is_nested(value) or key in listed or "V" in self.labels)
        ):
            return ""
        if role in ("vertices", "universe"):
            others = {
                name
                for s in self.found
                if s.key and s is not statement and not is_number(s.value)
                for name in atoms(s.value)
            }
            keyed = not self.labels.isdisjoint(("E", "S", "F", "S1")) and not self._is_plain_name("E")
            return role * (key == "V" or ("V" not in self.labels and (keyed or others <= set(listed))))
        defined = self.labels | {"V", "E", "w", "c", "P", "k"}
        return role * (set(map(normal, listed)) <= defined or (is_nested(value) and key != "P") or key == "E")

    def _take(self, statement: Statement) -> None:
        line, role, key, value = statement[:4]
        name, scalar = normal(key), is_number(value)
        symbol = name not in (self.members if key == "k" else self.mentioned) and not self._is_plain_name(key)
        k = _K.fullmatch(name) if role not in _CERTAIN and role != "cost" and symbol else None
        if role == "k" or (k and value and all(map(NUMBER.fullmatch, atoms(value)))):
            whose = "".join(filter(None, k.groups())) if k else name
            ks = [str(value)] if isinstance(value, str) and value.count(",") < 2 else atoms(value)
            self.ks += [(line, whose if len(ks) == 1 else f"#{j}", each) for j, each in enumerate(ks)]
        elif role == "total" and name not in self.members:
            self.notices.append(f"Line {line} is a total, and was skipped.")
        elif (
            scalar
            and key.lower() in self.groups
            and name not in self.members
            and role not in ("cost", "costs")
        ):
            self.ks.append((line, key, str(value)))
        elif role == "cost" and not key:
            if not self.lists or self.lists[-1].line != line:
                raise InputError("It is unclear whose cost this is. Write it like “w(a) = 3”.", line=line)
            self.list_costs[len(self.lists) - 1] = (line, "", _cost(value, line))
        elif role in ("cost", "number", "total") or key == "*":
            self._price(line, key, value)
        elif scalar and symbol and re.fullmatch(r"[wc]_\w+|[wc]\d+", name):
            self._price(line, name[1:].removeprefix("_"), value)
        elif scalar and symbol and key in _COUNTS and role not in ("costs", "vertices"):
            self.counts.append((line, _COUNTS[key], str(value)))
        elif key and role not in _CERTAIN and self._is_cost(statement):
            self.vertices |= {key: line} if role == "vertices" else {}
            self._price(line, key, value)
        elif scalar and not key and not statement.bare and role in ("vertices", "edges") and "," not in value:
            self.counts.append((line, role, str(value)))
        elif role == "costs":
            self._unkeyed_costs(line, value)
        elif role in ("vertices", "vertex", "universe"):
            self._declare(statement)
        else:
            self._list(statement)
            return
        self.sure = True

    def _list(self, statement: Statement) -> None:
        line, role, key, value = statement[:4]
        listed, items = set(map(normal, atoms(value))), as_list(value)
        self.sure |= bool(role)
        if not key and role in ("edges", "sets", "constraints", "") and listed:
            # E = {e1, e2} and G = (V, E) only name what is defined elsewhere.
            if (
                listed <= self.labels
                and role
                and not statement.k
                and not (role == "constraints" and statement.bare)
            ) or ({"V", "E"} <= listed and len(listed) < 6 and not statement.bare):
                if listed.isdisjoint(self.vertices) and not listed <= {
                    n
                    for s in self.found
                    if s is not statement and s.key
                    for n in atoms(s.value)
                    if role != "edges"
                }:
                    return
        if (
            len(items) in (2, 3)
            and role != "constraints"
            and isinstance(items[0], list)
            and not is_nested(items[0])
            and is_nested(items[1])
        ):
            self.closed = True
            for part, each in zip(("vertices", "edges", "costs"), items, strict=False):
                self._take(Statement(line, part, "", each))
        elif (
            isinstance(value, str)
            and is_number(value)
            and key
            and role == ""
            and "," not in value
            and not self.members - {value} >= {value}
            and not (key.isdecimal() or re.fullmatch(r"[eS]\d+", normal(key)) or value in self.labels)
        ):
            raise InputError(
                f"It is unclear what {quote(key)} is. Write a cost like “w(a) = 3”, the number of edges to"
                " cover like “k = 2”, and put # before a remark.",
                line=line,
            )
        else:
            self.lists.append(statement)

    def _is_cost(self, statement: Statement) -> bool:
        """Whether “name = 3” is among costs or vertices, or prices a vertex and is no numbered list."""
        name = normal(statement.key)
        if statement.role in ("costs", "vertices"):
            return True
        numbered = name.isdecimal() and any(map(str.isdecimal, self.labels))
        priced = name in self.mentioned or (name in self.labels and "," not in statement.value)
        return is_number(statement.value) and priced and not numbered

    def _price(self, line: int, name: str, value: Value) -> None:
        self.costs.append((line, name, _cost(value, line, name)))

    def _unkeyed_costs(self, line: int, value: Value) -> None:
        """Names and costs in turn, or costs in the order of the vertices."""
        items = as_list(value)
        found = atoms(value) if len(items) == 1 else [str(n) for item in items for n in as_list(item)]
        in_rows = len(found) == 2 and sum(s.role == "costs" for s in self.found) > 1
        if all(map(is_number, found)) and not in_rows and not is_nested(value):
            self.costs_in_order += [(line, "", _cost(cost, line)) for cost in found]
        elif len(found) % 2:
            raise InputError("Write costs like “costs: a=3, b=2.5, c=7/2”.", line=line)
        else:
            for name, cost in zip(found[::2], found[1::2], strict=True):
                self._price(line, name, cost)

    def _declare(self, statement: Statement) -> None:
        """Names, each perhaps with its cost: a(3), (a, 3), a 3, or (a, {"weight": 3})."""
        line, role, _, value = statement[:4]
        declared, items = self.universe if role == "universe" else self.vertices, as_list(value)
        self.closed |= role == "vertices"
        if (
            len(items) == 1
            and is_nested([items])
            and not statement.bare
            and isinstance(value, list)
            and str(items[0]).isdecimal()
            and len(str(items[0])) < 5
            and role != "vertex"
        ):
            items = [*map(str, range(1, int(str(items[0])) + 1))]
        elif not is_nested(items) and len(items) == 2 and is_number(items[1]) and not is_number(items[0]):
            items = [items]
        for item in items:
            match item:
                case [str(name), dict(properties)]:
                    for key, cost in properties.items():
                        self._price(line, name, cost) if records.columns([key]) == ["costs"] else None
                    declared[name] = line
                case [str(name), str(cost)] if is_number(cost):
                    self._price(line, name, cost)
                    declared[name] = line
                case _ if (
                    any(map(is_number, atoms(item)))
                    and not all(map(is_number, atoms(item)))
                    and isinstance(item, list)
                ):
                    raise InputError("Expected a list of names, like {a, b, c}.", line=line)
                case _:
                    declared.update(dict.fromkeys(atoms(item), line))


def _cost(value: Value, line: int, name: str = "") -> str:
    if isinstance(value, str):
        return with_point(value, line)
    raise InputError(f"Expected one cost for {quote(name)}, like 3, 2.5 or 7/2.", line=line)
