"""Statements sorted by what they give: vertices, costs, counts, constraints, and other lists of names."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from vcmcc.errors import InputError, quote
from vcmcc.formats import typed
from vcmcc.formats.builder import Builder, Claimed, Demand, Parsed, constrained
from vcmcc.formats.evidence import NUMBER
from vcmcc.formats.notation.expressions import COMMAS, Group, Item, content, names, numbers, split, unwrapped
from vcmcc.formats.notation.statements import Statement, is_glue, k_of, normal, statements
from vcmcc.formats.source import Source
from vcmcc.formats.tokens import name_of
from vcmcc.phrases import counted

_LETTERS = {"V": "vertices", "N": "vertices", "U": "universe", "X": "universe", "F": "sets", "S": "sets"}
_LETTERS |= {"E": "edges", "G": "edges", "H": "edges", "P": "constraints", "w": "costs", "c": "costs"}
_COUNTS = {"n": "vertices", "|V|": "vertices", "m": "edges", "|E|": "edges", "r": "constraints", "f": "f"}
_COST_FUNCTIONS = ("w", "c", "cost", "costs", "weight", "weights", "price")
_DEMAND = re.compile(
    r"(\S+ )??(?:(?:we|you|only|must|needs?|requires?|to|cover|at|least|any) )*(\d{1,9}|all) "
    r"(?:(?:of|from|in|among|out|the|edges?|elements?|must|be|covered) )*",
    re.IGNORECASE,
)
_PIECE = re.compile(r"[^\W\d_\u2e80-\ud7ff](?:_?\d+|[₀-₉]+)?|\d")


class Wanted(NamedTuple):
    """A constraint before its edges are known. `edges` is None for all of them."""

    line: int
    name: str | None
    k: str | None
    edges: list[Item] | None


def pieces(word: str) -> list[str]:
    """The names that a word would run together.

    >>> pieces("Oak-Elm"), pieces("v1v2"), pieces("a.b")
    (['Oak', 'Elm'], ['v1', 'v2'], ['a.b'])
    """
    found = word.split("-") if "-" in word else _PIECE.findall(word)
    return found if all(found) and "".join(found) == word.replace("-", "") else [word]


@contextmanager
def sorted_sheet(source: Source) -> Iterator["Sheet"]:
    """The sheet of some input. Once it is sure to be this notation, a fault in reading it is `Claimed`."""
    sheet = Sheet(source.remember(statements))
    try:
        sheet.sort()
        yield sheet
    except InputError as error:
        if not sheet.sure or type(error) is not InputError:
            raise
        claimed = Claimed(str(error))
        claimed.line = error.line
        raise claimed from None


class Sheet:
    """What the statements give, for a reader to finish.

    Attributes:
        sure: Whether some statement can only be this notation, and not a plain edge.
        closed: Whether `vertices` is meant to list every vertex.
        labels: The keys of all lists.
        members: The names in them.
        lists: The lists of names that are none of the other things.
    """

    def __init__(self, found: list[Statement]) -> None:
        self.sure = self.closed = False
        self.vertices: dict[str, int] = {}
        self.universe: dict[str, int] = {}
        self.costs: list[tuple[int, str, str]] = []
        self.lists: list[Statement] = []
        self.wanted: list[Wanted] = []
        self._found = found
        self._costs_in_order: list[tuple[int, str]] = []
        self._counts: list[tuple[int, str, str]] = []
        self._ks: list[tuple[int, str, str]] = []
        listing = [s for s in found if not _is_number(s.values) or unwrapped(s.values) is not s.values]
        self.labels = {normal(s.label) for s in listing if s.label}
        members = (
            s for s in listing if not re.fullmatch(r"[GH]|P\d+", s.label) or self._is_plain_name(s.label)
        )
        self.members = {name for s in members for name in names(s.values)}
        joined = (name for name in self.members if "-" in name or (len(name) < 7 and not name.istitle()))
        self._mentioned = self.members.union(*map(pieces, joined))

    def sort(self) -> None:
        """Take in every statement."""
        for statement in self._found:
            role = self._role_of_letter(statement)
            self.closed |= role == "vertices" or (statement.role == "vertices" and statement.key is None)
            self.sure |= bool(role) or (statement.role != "" and statement.key is None)
            self._take(statement._replace(role=role, key="") if role else statement)
        lists, self.lists = self.lists, []
        for statement in lists:
            if wanted := self._as_constraints(statement):
                self.wanted += wanted
            elif not self._only_names_others(statement):
                self.lists.append(statement)

    def named_edges(self) -> list[list[str] | None]:
        """Each constraint's edges, where it can only give them by name."""
        return [None if wanted.edges is None else names(wanted.edges) for wanted in self.wanted]

    def finish(self, builder: Builder, source: Source, constraints: list[list[str] | None]) -> Parsed:
        """Add the costs, the titles and the constraints, whose edges the reader has named."""
        self._add_costs(builder)
        builder.name, builder.description = typed.titles(source)
        parsed = builder.finish()
        spelling = {normal(edge.id): edge.id for edge in parsed.draft.edges}
        edges = [listed and [spelling.get(normal(e), e) for e in listed] for listed in constraints]
        parsed = constrained(parsed, self._demands(edges))
        draft = parsed.draft
        actual = {"vertices": len(draft.vertices), "edges": len(draft.edges), "f": draft.f}
        for line, key, value in self._counts:
            found = actual.get(_COUNTS[key], len(draft.constraints) or 1)
            if value != str(found):
                raise InputError(f"This says {key} = {value}, but the rest gives {found}.", line=line)
        return parsed

    def _is_plain_name(self, letter: str) -> bool:
        """Whether a letter is one of a run of names, as the E of “D = {…}, E = {…}”."""
        if letter == "V":
            return {"U", "W"} <= self.labels
        return len(letter) == 1 and chr(ord(letter) - 1) in self.labels - {"E", "G"}

    def _role_of_letter(self, statement: Statement) -> str:
        """What a key such as V or w stands for, if it is not just a name."""
        key, listed = statement.label, names(statement.values)
        role = _LETTERS.get(key, "")
        if (
            not role
            or statement.role not in ("", role, "edges")
            or self._is_plain_name(key)
            or (key in self.members and role != "costs")
        ):
            return ""
        if role == "costs":
            words = [name for name in self._mentioned if not NUMBER.fullmatch(name)]
            bracketed = unwrapped(statement.values) is not statement.values
            return role * (
                len(listed) > 1 and all(map(NUMBER.fullmatch, listed)) and bool(words or bracketed)
            )
        if role in ("vertices", "universe"):
            others = {name for s in self._found if s.label and s is not statement for name in names(s.values)}
            keyed = not self.labels.isdisjoint(("E", "S", "F", "S1")) and not self._is_plain_name("E")
            return role * (
                key == "V" or ("V" not in self.labels and (keyed or (key == "U" and others <= set(listed))))
            )
        nested = any(isinstance(item, Group) for item in unwrapped(statement.values))
        refers = self._only_names_others(statement._replace(key="", role=role))
        return role * (refers or (nested and key != "P") or key == "E")

    def _take(self, statement: Statement) -> None:
        line, role, key, values = statement
        word, scalar = statement.label, _is_number(values)
        symbol = word not in (self.members if word == "k" else self._mentioned) and not self._is_plain_name(
            word
        )
        suffix = normal(word) if role == "k" else k_of(key)
        if suffix is not None and symbol and values and all(map(NUMBER.fullmatch, names(values))):
            ks = names(values) if not scalar else numbers(values, line, single=True)
            self._ks += [(line, suffix if len(ks) == 1 else f"#{j}", k) for j, k in enumerate(ks)]
        elif isinstance(key, Group):
            if key.caller.lower() not in _COST_FUNCTIONS or len(key.items) != 1:
                raise InputError("Expected a name, or a cost such as w(a), before “=”.", line=line)
            self._cost(line, names(key.items)[0], values)
        elif scalar and symbol and re.fullmatch(r"[wc]_\w+|[wc]\d+", normal(word)):
            self._cost(line, normal(word)[1:].removeprefix("_"), values)
        elif scalar and len(values) == 1 and symbol and word in _COUNTS and role not in ("costs", "vertices"):
            self._counts.append((line, word, names(values)[0]))
        elif word and self._is_cost(statement):
            self.vertices |= {word: line} if role == "vertices" else {}
            self._cost(line, word, values)
        elif word or role not in ("vertices", "universe", "costs"):
            self.lists += [statement] * bool(values or word)
            return
        elif role == "costs":
            self._unkeyed_costs(line, values)
        else:
            self._declare(statement)
            return
        self.sure = True

    def _is_cost(self, statement: Statement) -> bool:
        """Whether “name = 3” is among costs or vertices, or prices a vertex and is no numbered list."""
        word, values, listed = statement.label, statement.values, names(statement.values)
        if statement.role == "costs" and word in self._mentioned and len(listed) == 1:
            return True
        if statement.role in ("costs", "vertices"):
            return bool(listed and NUMBER.fullmatch(listed[0])) and word not in self.labels - self._mentioned
        plain = _is_number(values) and unwrapped(values) is values
        return (
            plain
            and word in self._mentioned
            and not (word.isdecimal() and any(map(str.isdecimal, self.labels)))
        )

    def _cost(self, line: int, name: str, values: list[Item]) -> None:
        found = numbers(values, line, single=True)
        if len(found) != 1:
            raise InputError(f"Expected one cost for {quote(name)}, like 3, 2.5 or 7/2.", line=line)
        self.costs.append((line, name, found[0]))

    def _unkeyed_costs(self, line: int, values: list[Item]) -> None:
        """The cost of the set just named, names and costs in turn, or costs in the order of the vertices."""
        if self.lists and self.lists[-1].line == line and self.lists[-1].label and _is_number(values):
            self._cost(line, self.lists[-1].label, values)
            return
        found = numbers(values, line)
        in_rows = len(found) == 2 and sum(s.role == "costs" and bool(s.values) for s in self._found) > 1
        if all(map(NUMBER.fullmatch, found)) and not in_rows:
            self._costs_in_order += [(line, cost) for cost in found]
        elif len(found) % 2:
            raise InputError("Write costs like “costs: a=3, b=2.5, c=7/2”.", line=line)
        else:
            self.costs += [(line, name, cost) for name, cost in zip(found[::2], found[1::2], strict=True)]

    def _declare(self, statement: Statement) -> None:
        """Names, each perhaps with its cost: a(3), (a, 3), a 3, or a and {"weight": 3}."""
        line, role, key, values = statement
        declared = self.vertices if role == "vertices" else self.universe
        if key == "" and _is_number(values) and unwrapped(values) is values and role == "vertices":
            self._counts.append((line, "n", names(values)[0]))
            return
        inside = unwrapped(values)
        for part in [inside] if "=" in inside else split(inside, COMMAS):
            listed = [name for name in names(part) if name.lower() not in (*_COST_FUNCTIONS[2:], "and")]
            plain = listed == [name_of(item) for item in part if isinstance(item, str) and item != "and"]
            if len(listed) == 2 and NUMBER.fullmatch(listed[1]) and not (plain and listed[0][:1].isdigit()):
                self.costs.append((line, listed[0], listed.pop()))
                self.sure = True
            elif not plain:
                raise InputError("Expected a list of names, like {a, b, c}.", line=line)
            declared.update(dict.fromkeys(listed, line))

    def _only_names_others(self, statement: Statement) -> bool:
        """Whether it lists only what is defined elsewhere, as E = {e1, e2} and G = (V, E) do."""
        defined = (self.labels | {"V", "E", "w", "c", "P", "k"}) - self.vertices.keys()
        listed = set(map(normal, names(statement.values)))
        return statement.key == "" and listed <= defined and (listed <= self.labels or {"V", "E"} <= listed)

    def _as_constraints(self, statement: Statement) -> list[Wanted]:
        line, role, key, values = statement
        label, listed = normal(statement.label), [normal(name) for name in names(values)]
        if self._only_names_others(statement):
            return []
        if (
            role == "constraints"
            and key == ""
            and all(isinstance(i, Group) for i in content(unwrapped(values)))
        ):
            return [_wanted(line, None, [group]) for group in content(unwrapped(values))]
        refers = bool(listed) and all(n != label and n[-1:].isdigit() and n in self.labels for n in listed)
        has_k = any(suffix in (label, label[1:]) or at == line for at, suffix, _ in self._ks)
        named_so = re.fullmatch(r"P\d*|C\d+", label) and (
            has_k or listed == ["E"] or any(map(re.compile(r"e\d+").fullmatch, listed)) or self.closed
        )
        if (
            role == "constraints"
            or _demand(values)
            or (label and refers and label not in self.members and not listed[0].isdecimal())
            or named_so
        ):
            self.sure = True
            return [_wanted(line, statement.label or None, values)]
        return []

    def _demands(self, edges: list[list[str] | None]) -> list[Demand]:
        """The constraints, each with the k that names it, shares its line or follows it."""
        wanted = self.wanted or [Wanted(line, None, None, None) for line, _, _ in self._ks[:1]]
        ks = [each.k for each in wanted]
        for line, suffix, k in self._ks:
            tags = [(f"#{j}", normal(w.name or f"P{j + 1}"), w.line) for j, w in enumerate(wanted)]
            found = [j for j, (place, name, _) in enumerate(tags) if suffix in (place, name, name[1:])]
            if not suffix:
                waiting = [j for j in range(len(wanted)) if ks[j] is None]
                found = waiting if len(self._ks) == 1 else [j for j in waiting if tags[j][2] <= line][:1]
            if not found or any(ks[j] is not None for j in found):
                raise InputError(
                    "This k has no constraint of its own. Write “P1 = {e1, e2}, k1 = 2”.", line=line
                )
            for j in found:
                ks[j] = k
        for each, given in zip(wanted, ks, strict=True):
            if given and not re.fullmatch(r"[0-9]{1,9}|all", given):
                raise InputError(f"A k must be a whole number below 10⁹, not {quote(given)}.", line=each.line)
        return [
            Demand(each.line, each.name, None if k in (None, "all") else int(str(k)), listed)
            for each, k, listed in zip(wanted, ks, edges or [None], strict=False)
        ]

    def _add_costs(self, builder: Builder) -> None:
        spelling = {normal(name): name for name in builder.vertices}
        by_number = {re.sub(r"^\D+", "", key): name for key, name in spelling.items()}
        for line, name, cost in self.costs:
            known = spelling.get(normal(name)) or (name.isdecimal() and by_number.get(name))
            if not known and self.closed and name != "*":
                raise InputError(f"{quote(name)} has a cost, but is not among the vertices.", line=line)
            if name != "*":
                builder.cost(known or name, cost, line)
        for line, _, cost in (each for each in self.costs if each[1] == "*"):
            for name in builder.vertices.keys() - builder.costs.keys():
                builder.cost(name, cost, line)
        if in_order := self._costs_in_order:
            order = list(builder.vertices)
            if not self.vertices and not self.universe:
                order.sort(key=lambda name: (len(name), name))
                builder.note("The costs were given to the vertices in the order of their names.")
            if len(in_order) != len(order):
                wrong = f"{counted(len(in_order), 'cost')} for {counted(len(order), 'vertex', 'vertices')}"
                raise InputError(f"There are {wrong}. Write them like “w(a) = 3”.", line=in_order[0][0])
            for name, (line, cost) in zip(order, in_order, strict=True):
                builder.cost(name, cost, line)


def _is_number(values: list[Item]) -> bool:
    """Whether it is one number, perhaps with a decimal comma."""
    found = names(values)
    tight = len(found) == 2 and len(values) == 3 and values[1] not in (",", ";")
    return (len(found) == 1 or tight) and all(map(NUMBER.fullmatch, found))


def _demand(values: list[Item]) -> tuple[str | None, str, list[Item]] | None:
    """The name, the k and what follows, in words such as “P1 needs at least 2 of”."""
    words = [item if isinstance(item, str) and " " not in item else "…" for item in values[:20]]
    found = _DEMAND.match(" ".join(words) + " ")
    if not found or not re.search(r"\b(?:of|from|least|cover|needs?|all)\b", found[0], re.IGNORECASE):
        return None
    return found[1] and found[1].strip(), found[2].lower(), values[len(found[0].split()) :]


def _wanted(line: int, name: str | None, values: list[Item]) -> Wanted:
    """A constraint as “2 of e1 e2”, “{e1, e2}”, “({e1, e2}, 2)” or {"edges": […], "k": 2}."""
    k: str | None = None
    inside = content(unwrapped(values))
    counts = [item for item in inside if isinstance(item, str) and item.isdecimal()]
    groups = [item for item in inside if isinstance(item, Group)]
    if demand := _demand(values):
        said, (own_name, k, values) = values, demand
        name = name or own_name
        while values and values[-1] in ("must", "should", "be", "covered", "edges"):
            values = values[:-1]
        if len(values) == 1 and str(values[0]).isdecimal() and "the" in said:
            values = []
        if all(is_glue(item) or item in ("E", "them") or str(item).lower() == "all" for item in values):
            return Wanted(line, name, k, None)
    elif "of" in values or "least" in values:
        raise InputError("Write a constraint like “P1: 2 of e1 e2 e3”, with a whole number.", line=line)
    elif len(counts) == len(groups) == 1 and (len(inside) == 2 or "=" in inside):
        k, values = counts[0], [groups[0]]
        given = [inside[j + 2] for j, item in enumerate(inside[:-2]) if item in ('"name', '"id')]
        name = name_of(str(given[0])) if given else name
    return Wanted(line, name, k, None if names(values) == ["E"] else values)
