"""Which lines are titles and remarks, judged by whether they have anything to do with the rest."""

import re
from collections import Counter

from vcmcc.errors import InputError, quote
from vcmcc.formats.evidence import is_wordy, kind
from vcmcc.formats.written.statement import Statement, atoms, is_nested, is_number, normal, pieces

_CHANGES = ("half", "percent", "twice", "double", "most", "exactly")


def without_remarks(found: list[Statement]) -> tuple[list[Statement], list[int]]:
    """The statements that give something, and the lines of the others.

    A remark below the start of the instance may hold no number, and none of its names. A title may hold
    numbers, and one name.
    """
    loose = [each for each in found if each.role in ("remark", "unclear")]
    given = [each for each in found if each.role not in ("remark", "unclear")]
    uses = Counter(name for each in given for name in _names(each))
    rows = [each for each in given if each.role in ("", "edges") and (each.bare or not is_nested(each.value))]
    shared = Counter(
        name for each in rows if each.bare for name in _names(each) if is_wordy(name) and name[0].isupper()
    )
    strange = [
        each
        for each in rows
        if _is_strange(each, uses) and not (each.bare and any(shared[name] > 1 for name in _names(each)))
    ]
    apart = set(map(id, strange))
    usual = [each for each in rows if id(each) not in apart and not (each.key and is_number(each.value))]
    kinds = {kind(name) for each in usual for name in atoms(each.value) if name}
    bare = any(each.bare for each in usual)
    if all(each.bare and not each.role for each in given if id(each) not in apart) and (loose or strange):
        # Rows of bare words could all be edges, or stand under counts. `detect` tries them under a title.
        for each in [*loose, *(each for each in strange if not each.bare)][:1]:
            raise InputError(
                "This line is no edge. If it is a title or a remark, put # before it.", line=each.line
            )
        return given, []
    for each in strange:
        own = _names(each)
        # Among other rows of words, it may be one more. `evidence` judges that.
        alike = (
            {kind(name) for name in atoms(each.value) if name} <= kinds
            and each.value != []
            and " " not in each.key
        )
        if _is_question(each) or not (alike or (bare and each.bare and any(uses[name] > 1 for name in own))):
            loose.append(each)
    gone = set(map(id, loose))
    given = [each for each in given if id(each) not in gone]
    names = {
        piece
        for each in given
        for name in _names(each)
        for piece in (name, *pieces(name)[: 9 * ((len(name) < 4 and not name.istitle()) or "-" in name)])
    }
    start = min((each.line for each in given if each.value), default=0)
    for each in sorted(loose, key=lambda each: each.line):
        said = [normal(word) for word in [*each.key.split(), *atoms(each.value)]]
        ours = [
            word
            for word in said
            if not is_number(word)
            and (word in names or (not (word.istitle() and word.isalpha()) and set(pieces(word)) <= names))
        ]
        numbers = [word for word in said if is_number(word) or word in _CHANGES]
        title = each.role != "unclear" and (each.line <= start or _is_heading(each, found))
        if (
            (len(ours) > 1 or len(numbers) > 3)
            if title
            else (numbers or [word for word in ours if word not in ("V", "E", "w")])
        ):
            raise InputError(
                f"It is unclear what this line says about {quote((ours + numbers)[0])}. Write edges like"
                " “a-b, b-c”, a cost like “w(a) = 3” and a constraint like “P1: 2 of a-b, b-c”, and put #"
                " before a remark.",
                line=each.line,
            )
    lines = {each.line for each in given}
    return given, sorted({each.line for each in loose} - lines)


def _names(statement: Statement) -> set[str]:
    return set(
        map(normal, [*atoms(statement.value), *statement.groups, *[statement.key] * bool(statement.key)])
    )


def _is_strange(row: Statement, uses: Counter[str]) -> bool:
    """Whether it opens with a word of its own, and most of its words occur nowhere else."""
    words = [normal(word) for word in [*[row.key] * bool(row.key), *atoms(row.value)]]
    new = [word for word in words if uses[word] == 1 and not set(pieces(word)) <= uses.keys() - {word}]
    linked = row.value and all("-" in word for word in atoms(row.value))
    if (
        linked
        or not (row.bare or (row.key and not row.role))
        or (row.key and words[0] not in new and not is_wordy(row.key))
    ):
        return False
    wordy = any(map(is_wordy, new[:1] if row.key else new))
    return (wordy or (words == new and _is_question(row))) and 2 * len(new) >= len(
        [w for w in words if not is_number(w)]
    ) + bool(row.key and len(words) > 1)


def _is_question(row: Statement) -> bool:
    """Whether it reads like “Q3” or “Q3(b)”."""
    return row.bare and bool(re.fullmatch(r"Q\d+ ?[a-z]?", " ".join(atoms(row.value))))


def _is_heading(statement: Statement, found: list[Statement]) -> bool:
    """Whether it reads like “Table 2: Edges”."""
    return bool(statement.key) and statement.value == [] and is_wordy(statement.key)
