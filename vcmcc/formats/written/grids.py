"""Where the tables are in a text, and what their columns hold.

A header is known by its words. In another language, it is known by what stands under it.
"""

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from vcmcc import limits
from vcmcc.errors import InputError
from vcmcc.formats import evidence
from vcmcc.formats.builder import Fit
from vcmcc.formats.written import records
from vcmcc.formats.written.statement import is_number, role_of

WIDE_GAP = "  "
_DELIMITERS = ("\t", "|", "&", ";", ",", WIDE_GAP, " ")
_RULE = re.compile(r"(?=.*[-=─]{2})[-=+|:─┌┬┐├┼┤└┴┘ \t]++")
_COMMENT = re.compile(r'("[^"]*+")|^[ \t]*+(?:#|% |// ).*|(?<=[ \t])#(?!\d).*')
_STATEMENT = re.compile(r"[^,;\t|&\"]{0,60}[:=≥]")
_KEYED = re.compile(r"= ?[{(\[]| :?= |^[\w ]++: |: *$|^[kw][\w()]*+ ?=")
_PRICE = re.compile(r"^[$€£¥] ?|\ ?[$€£¥]$")
_LIST = re.compile(r"[,;]|(?<!\S)\S\d* \S\d*(?!\S)")
_LINES_SEARCHED = 5_000

Row = tuple[int, list[str]]


@dataclass
class Table:
    """A header and its rows. Tables side by side are its `parts`: a first column, and the roles from there on.

    The fit is CERTAIN if the header is one beyond doubt.
    """

    line: int
    delimiter: str
    titles: list[str]
    parts: list[tuple[int, list[str]]]
    fit: Fit
    guessed: bool
    rows: list[Row] = field(default_factory=list)


def cleaned(line: str) -> str:
    """A line without its comment; nothing, if it is a rule or only delimiters."""
    if "#" in line or "%" in line or "//" in line:
        line = _COMMENT.sub(lambda match: match[1] or "", line)
    return (
        ""
        if not line.strip(' \t,;"|')
        or ("--" in line or "==" in line or "──" in line)
        and _RULE.fullmatch(line)
        else line
    )


def cells(line: str, delimiter: str) -> list[str]:
    """A line's cells, trimmed. A fault in its quotes raises csv.Error."""
    line = line.replace("│", "|").strip(" ")
    if delimiter == WIDE_GAP:
        return re.split(r" {2,}", line)
    if delimiter in "|&":
        line = line.removeprefix("|").rstrip("; ").removesuffix("|").replace("**", "").replace("`", "")
    if '"' in line:
        line = re.sub(r'" +(?=[,;\t]|\Z)', '"', line.replace("\t", " ") if delimiter == " " else line)
        found = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True, strict=True))
    else:
        found = line.split(delimiter if delimiter != " " else None)
    return [cell.strip() for cell in found]


def number(cell: str) -> str:
    """A cell without a currency's sign."""
    return _PRICE.sub("", cell)


def tables(lines: list[str]) -> Iterator[Table]:
    """The tables. Their lines are blanked, so that the other text remains."""
    clean = list(map(cleaned, lines))
    table, attached, searched, j = None, False, 0, 0
    while j < len(lines):
        line, j = clean[j], j + 1
        if not line:
            attached &= bool(lines[j - 1].strip(' \t,;"|')) or not (table and table.rows)
            continue
        first = j
        row = _row(line, table, attached=attached) if table else None
        if row and table and not attached and not _continues(line, row, table):
            row = None
        while table and row is None and attached and line.count('"') % 2 and table.delimiter in line:
            if j - first > 50 or j == len(lines):
                raise InputError("This row cannot be read as CSV. Check its quotes.", line=first)
            line, j = f"{line}\n{lines[j]}", j + 1
            row = _row(line, table, attached=True)
        if table and row and row[: len(table.titles)] == table.titles:
            row = []
        elif (
            not (attached and row) or role_of(row[0]) == "vertex" or row[0].lower() in ("source", "from")
        ) and searched < _LINES_SEARCHED:
            searched += 1
            found = _header(clean, j - 1)
            if found and (not row or _is_beyond_doubt(found)):
                yield (table := found)
                row = []
        attached = row is not None
        if attached:
            lines[first - 1 : j] = [""] * (j - first + 1)
        if table and row:
            table.rows.append((first, row))
            limits.check_bulk(len(table.rows), limits.MAX_LINES, "lines")


def _is_beyond_doubt(header: Table) -> bool:
    """Whether it is a header, though it would pass for a row of the table above."""
    words = [title for title in header.titles if evidence.is_wordy(title)]
    if header.guessed:
        return header.fit == Fit.CERTAIN and len(words) == len(header.titles)
    return any(
        role and title in words
        for role, title in zip(records.columns(header.titles), header.titles, strict=True)
    )


def _row(line: str, table: Table, *, attached: bool = False) -> list[str] | None:
    """A line's cells, if it has the shape of the table's rows."""
    try:
        found = cells(line, table.delimiter)
    except csv.Error:
        return None
    spaced = table.delimiter in (" ", WIDE_GAP)
    if table.delimiter == WIDE_GAP and len(found) < len(table.titles) == len(line.split()):
        found = line.split()
    # A printed DataFrame numbers its rows.
    if spaced and len(found) == len(table.titles) + 1 and found[0] == str(len(table.rows)):
        found = found[1:]
    fits = attached and not (spaced or table.guessed) and len(found) == len(table.titles)
    stated = (_STATEMENT.match(line) and spaced) or (not fits and found and _KEYED.search(found[0]))
    return None if len(found) < 2 or stated else found


def _continues(line: str, row: list[str], table: Table) -> bool:
    """Whether a row after a gap is more of the same table."""
    filled = [j for j, cell in enumerate(row) if cell]
    listed = table.parts[-1][1][-1] in (*records.LISTS, "constraints")
    seen = any(row[0] in earlier for _, earlier in table.rows[:200])
    sentence = not seen and (
        role_of(row[0]) == "k" or "cover" in row[0] or line.rstrip().endswith(".") or row[0].count(" ") > 2
    )
    spaced = table.delimiter in (" ", WIDE_GAP) and len(row) != len(table.titles)
    priced = [
        first + j
        for first, roles in table.parts
        for j, role in enumerate(roles)
        if role in ("costs", "number")
    ]
    if any(cell and not any(map(str.isdigit, cell)) for j, cell in enumerate(row) if j in priced):
        return False
    return len(filled) > 1 and (listed or filled[-1] < len(table.titles)) and not (sentence or spaced)


def _header(clean: list[str], at: int) -> Table | None:
    """The table that starts at a line, if it is a header."""
    line = clean[at]
    below = [each for each in clean[at + 1 : at + 400] if each]
    if len(line) > 2000 or not below or _STATEMENT.match(line) or re.search(r"[{}=]", line):
        return None
    for delimiter in _DELIMITERS:
        try:
            titles = cells(line, delimiter)
        except csv.Error:
            continue
        if sum(map(bool, titles)) < 2 or not all(re.match(r"[^\W\d]|#|$", title) for title in titles):
            continue
        while not titles[-1]:
            titles.pop()
        around = {
            word for each in [*clean[max(at - 400, 0) : at], *below] for word in re.findall(r"\w+", each)
        }
        if not any(map(evidence.is_wordy, titles)) and not around.isdisjoint(titles):
            continue
        table, body = Table(at + 1, delimiter, titles, [], Fit.CERTAIN, guessed=False), []
        for each in clean[clean.index(below[0], at + 1) : at + 400]:
            if not (row := each and _row(each, table)):
                break
            table.rows.append((0, row))
            body.append(row + [""] * (len(titles) - len(row)))
        table.rows = []
        gaps = [j for j, title in enumerate(titles) if not title and not any(row[j] for row in body)]
        apart = [(a + 1, b) for a, b in zip([-1, *gaps], [*gaps, len(titles)], strict=True) if b > a + 1]
        for spans in (apart, [(0, len(titles))]) if body or delimiter in below[0] else ():
            parts = [(a, _roles(titles[a:b], [row[a:b] for row in body], table)) for a, b in spans]
            if all(roles for _, roles in parts):
                table.parts = parts
                above = clean[at - 1].count(delimiter) if at else 0
                return None if table.guessed and above == line.count(delimiter) else table
    return None


def _roles(titles: list[str], body: list[list[str]], table: Table) -> list[str]:
    """The role of each column, or none if this is no table. A guess lowers the table's fit."""
    roles = records.columns(titles)
    down = [[cell for cell in column if cell] for column in zip(*body, strict=True)] or [[]] * len(titles)
    names = {word for column in down for cell in column for word in (cell, *re.split(r"[\s,;]+", cell))}
    symbols = not any(map(evidence.is_wordy, titles))
    if (
        table.delimiter == " "
        and not (
            all(roles) or ("end 1" in roles and len(titles) < 6 and (body and len(body[0]) == len(titles)))
        )
        and not symbols
    ):
        return []
    if not {"end 1", "vertices"}.isdisjoint(roles):
        roles = [
            "" if role == "name" and title.lower() != "id" else role
            for role, title in zip(roles, titles, strict=True)
        ]
    if "edges" in roles and "name" not in roles:
        roles = ["name" if role == "constraint" else role for role in roles]
    if records.is_complete(roles):
        unowned = {"end 1", "vertices", *records.OWNERS}.isdisjoint(roles) and not roles[0]
        return ["name", *roles[1:]] if unowned else roles
    unknown = [j for j, role in enumerate(roles) if not role and titles[j] and down[j]]
    if (
        len(body) < 2
        or not names.isdisjoint(filter(None, titles))
        or any(len(title.split()) > 3 for title in titles)
    ):
        return []
    numeric = [j for j in unknown if all(is_number(number(cell)) for cell in down[j])]
    lists = [j for j in unknown if j not in numeric and any(map(_LIST.search, down[j]))]
    worded = [j for j in unknown if j not in numeric + lists]
    first = next(j for j, title in enumerate(titles) if title)
    unique = len(set(down[first])) == len(down[first]) and not is_number(titles[first])
    wordy = all(
        evidence.is_wordy(title) for title, role in zip(titles, roles, strict=True) if title and not role
    )
    table.guessed = True
    if (
        unique
        and wordy
        and (any(roles[first + 1 :]) or lists or (numeric == [first + 1] and first not in numeric))
    ):
        guesses = (
            {first: "name"} | dict.fromkeys(lists[-1:], "list") | {j: "number" for j in numeric if j != first}
        )
        roles = [role or guesses.get(j, "") for j, role in enumerate(roles)]
        return roles if roles.count("number") < 2 and (records.is_complete(roles)) else []
    ends = (
        (worded if len(worded) > 1 else numeric)[-2:]
        if len(unknown) < 3 or (len(worded) == 3 and unique)
        else worded[:2]
        if len(worded) == 2
        else []
    )
    kinds = {evidence.kind(cell) for j in ends for cell in down[j]}
    if (
        len(ends) < 2
        or lists
        or not (wordy or kinds == {"number"})
        or not set(roles) <= {"", "costs", "edge", "name"}
    ):
        return []
    if len(worded) == 3 and not set(down[first]).isdisjoint(down[ends[0]] + down[ends[1]]):
        return []
    if not kinds.isdisjoint(("word", "Word", *map(evidence.kind, titles))):
        # Rows of words may all be edges, unless another table has shown that headers are in use.
        table.fit = min(table.fit, Fit.SHAPE)
    return [f"end {ends.index(j)}" if j in ends else role for j, role in enumerate(roles)]
