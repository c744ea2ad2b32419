"""The formats that people write by hand. Each reads the whole input, and differs in what it takes lists for."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from vcmcc.errors import InputError, PastLimit, quote
from vcmcc.formats import typed
from vcmcc.formats.builder import Claimed, Fit, Parsed
from vcmcc.formats.source import Source
from vcmcc.formats.written import assembly, code, expressions, grids, sentences, tables
from vcmcc.formats.written.sheet import Sheet
from vcmcc.formats.written.statement import Statement, atoms
from vcmcc.phrases import listed

_LONGEST_CODE = 300_000
_TYPED_TEXT = re.compile(r"\s*(?:costs?|e\d+)\s*[:=]|\w+: .*\d of ", re.IGNORECASE)


@dataclass
class Document:
    """The statements of some input. `fit` is that of its least certain table, if it has any."""

    statements: list[Statement]
    notices: dict[str, None] = field(default_factory=dict)
    fit: Fit | None = None
    is_code: bool = False


def document(source: Source, least: Fit = Fit.COUNTED) -> Document:
    """The input as code; or else its tables whose headers fit at least so well, and the text around them."""
    if len(source.text) < _LONGEST_CODE and (found := code.statements(source.plain)):
        return Document(found, is_code=True)
    lines = expressions.without_latex(source.plain).split("\n")
    read = Document(list(tables.across(lines)))
    rest = lines.copy()
    found_tables = list(grids.tables(rest))
    found_tables, lines = (
        (found_tables, rest) if any(each.fit >= least for each in found_tables) else ([], lines)
    )
    for table in found_tables:
        read.statements += tables.statements(table, read.notices.setdefault)
    if found_tables:
        read.fit = max(table.fit for table in found_tables)
    text = "\n".join(lines)
    if text.strip():
        known = {
            name for each in read.statements[:5000] for name in (each.key, *each.groups, *atoms(each.value))
        }
        said = sentences.statements("\n".join(map(grids.cleaned, lines)) if found_tables else text, known)
        # Beside a table of edges, a row of bare words is no edge.
        if any(each.role in ("pair", "edge", "member") for each in read.statements):
            top = found_tables[0].line
            said = [
                each._replace(role="remark")
                if each.role in ("", "edges") and (each.bare or (each.line < top and not each.key))
                else each
                for each in said
            ]
        read.statements = sorted(read.statements + said, key=lambda each: each.line)
    return read


def read_edges(source: Source) -> Parsed:
    """Read set notation, or code."""
    return assembled(source, source.remember(document), assembly.as_edges)


def read_sets(source: Source) -> Parsed:
    """Read named sets with their costs, and the universe if it is given."""
    return assembled(source, source.remember(document), assembly.as_sets)


def read_neighbours(source: Source) -> Parsed:
    """Read lists of neighbours."""
    return assembled(source, source.remember(document), assembly.as_neighbours)


def read_tables(source: Source) -> Parsed:
    """Read one table or several, with any text around them."""
    if not has_table(source, Fit.SHAPE):
        raise InputError("The table needs a header, such as “source,target” or “edge,vertices”.", line=1)
    read = document(source, Fit.SHAPE)
    readings, errors = [], []
    for meaning in (assembly.as_edges, assembly.as_sets, assembly.as_neighbours):
        try:
            readings.append(assembled(source, read, meaning))
        except PastLimit:
            raise
        except InputError as error:
            errors.append(error)
        if readings and readings[-1].fit == Fit.CERTAIN and not readings[-1].doubt:
            break
    if believed := [each for each in readings if not each.doubt]:
        best = max(believed, key=lambda each: each.fit)
        return replace(best, fit=min(best.fit, read.fit or best.fit))
    faults = [each for each in errors if not isinstance(each, assembly.OtherMeaning)]
    raise (
        readings[0].doubt if len(faults) == len(errors) and readings and len(errors) < 2 else None
    ) or faults[0]


def has_table(source: Source, least: Fit = Fit.CERTAIN) -> bool:
    """Whether a header stands near the top."""
    lines = expressions.without_latex(source.plain[:50_000]).split("\n")[:400]
    if least == Fit.CERTAIN and any(map(_TYPED_TEXT.match, lines)):
        return False
    try:
        return any(least == Fit.SHAPE or not table.guessed for table in grids.tables(lines))
    except InputError:
        return True


def assembled(source: Source, read: Document, meaning: Callable[[Sheet], Parsed]) -> Parsed:
    """The instance, with its titles. Once the input is sure to be of this kind, a fault in it is `Claimed`."""
    sheet = Sheet(read.statements, is_code=read.is_code)
    try:
        sheet.sort()
        parsed = meaning(sheet)
    except InputError as error:
        if not sheet.sure or type(error) is not InputError:
            raise
        claimed = Claimed(str(error))
        claimed.line = error.line
        raise claimed from None
    name, description = typed.titles(source) if not read.is_code else ("", "")
    notices = [*read.notices, *sheet.notices, *parsed.notices]
    if sheet.skipped:
        lines = source.plain.split("\n", sheet.skipped[-1])
        shown = [f"{line}, {quote(lines[line - 1].strip(' ,;|').strip())}," for line in sheet.skipped[:3]]
        rest = f" So were lines {listed([*map(str, sheet.skipped[3:])])}." * (len(sheet.skipped) > 3)
        notices[:0] = [" ".join(f"Line {each} was skipped as a title or a remark." for each in shown) + rest]
    draft = replace(parsed.draft, name=name, description=description) if name or description else parsed.draft
    return replace(parsed, draft=draft, notices=tuple(notices))
