"""From a file or its bytes to an instance, with an account of what was read and assumed."""

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TypedDict, Unpack

from vcmcc.formats import builder, checks, signature, summary
from vcmcc.formats.builder import DefaultConstraints, Fit
from vcmcc.formats.choices import Choices, OneOrMore
from vcmcc.formats.marks import Mark
from vcmcc.formats.notices import kind_of
from vcmcc.formats.opened import BY_CHOICES, Opened
from vcmcc.formats.registry import FORMATS
from vcmcc.instance import Draft, Instance
from vcmcc.support import limits, sample_files
from vcmcc.support.errors import InputError, quote

_UNREAD_K = re.compile(r"\b(?:at least \d{1,9}|k ?= ?\d{1,9})", re.IGNORECASE)


@dataclass(frozen=True)
class Loaded:
    """A file's instance, the name of its format, and sentences on what was read and what was assumed.

    It was `guessed` unless the file has a signature, is plainly typed text, or was read as its user said.
    """

    draft: Draft
    format: str
    notices: tuple[str, ...]
    guessed: bool = False
    marks: Sequence[Mark] = field(default=(), repr=False, compare=False)

    @property
    def instance(self) -> Instance:
        """The draft as an instance."""
        return self.draft.finish()


class Chosen(TypedDict, total=False):
    """The arguments that correct a reading. `read` describes them."""

    sheet: str | None
    rows: str | None
    columns: str | None
    row_is: str | None
    named: bool
    split: str | None
    skip_rows: OneOrMore
    skip_columns: OneOrMore
    skip_sheet: OneOrMore
    cost_column: int | str | None


def read(
    data: bytes | str,
    *,
    format: str | None = None,
    constraints: DefaultConstraints | None = None,
    filename: str = "",
    encoding: str | None = None,
    **choices: Unpack[Chosen],
) -> Loaded:
    """Read an instance from a file's content. Anything unusable raises InputError.

    Args:
        data: The content, as bytes in any common encoding or as text.
        format: One of `NAMES`. By default the content decides; AmbiguousFormat is raised if it cannot.
        constraints: For a file with none: one over "all" edges (the default), or one for "each" edge.
        filename: Names the file in errors, and the instance if it has no name. Its extension may
            settle between formats that fit. It is never opened.
        encoding: The name of a Python codec. By default it is detected.
        sheet: The one sheet of a workbook to read.
        skip_rows, skip_columns: What to strike out, as "1-3,9-". In a workbook that is of the first sheet
            that is read, and "Costs!1-2" is of another. Several may be given in a list.
        skip_sheet: A sheet to strike out, or a list of them.

    With any of these, nothing is guessed:
        rows, columns: The lines, and the cells of each, that hold the data, as "2-6" or "2-".
        row_is: "edge" (the default), "set", "neighbours", "pair" or "matrix".
        named: Whether the first chosen cell of a row is its name.
        split: "position" if cells are told by their place in the line.
        cost_column: With sets, the column of their costs, or "last".

    >>> read("a b\\nb c\\n").notices[0]
    'Read 3 vertices and 2 edges. Format: Edge list.'
    """
    builder.check_default_constraints("all" if constraints is None else constraints)
    with naming(filename):
        return interpret(Opened(data, filename, encoding, Choices(**choices)), format, constraints)


def read_file(
    path: str | os.PathLike[str],
    *,
    format: str | None = None,
    constraints: DefaultConstraints | None = None,
    encoding: str | None = None,
    **choices: Unpack[Chosen],
) -> Loaded:
    """Read a file, or else the sample with this name. The options are those of `read`."""
    name = os.fspath(path)
    return read(
        content_of(name), format=format, constraints=constraints, filename=name, encoding=encoding, **choices
    )


def content_of(name: str) -> bytes:
    """The bytes of a file, or else of the sample with this name."""
    try:
        with naming(name):
            return _content(Path(name), sample_files.find(name))
    except InputError:
        raise
    except FileNotFoundError:
        known = ", ".join(sample_files.NAMES)
        raise InputError(
            f"There is no file or sample “{_printable(name)}”. The samples are: {known}."
        ) from None
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"“{_printable(name)}” cannot be opened: {cause}.") from None


def load(
    path: str | os.PathLike[str],
    *,
    format: str | None = None,
    constraints: DefaultConstraints | None = None,
    encoding: str | None = None,
    **choices: Unpack[Chosen],
) -> Instance:
    """The instance in a file, or else the sample with this name. `read_file` also says what was assumed."""
    return read_file(path, format=format, constraints=constraints, encoding=encoding, **choices).instance


def write(draft: Draft, format: str) -> str:
    """A draft as the content of a "json", "text" or "hif" file."""
    writers = {name: entry.write for name, entry in FORMATS.items() if entry.write}
    if format not in writers:
        raise InputError(f"The format {quote(format)} cannot be written. Choose from: {', '.join(writers)}.")
    return writers[format](draft)


def _content(path: Path, sample: Path | None) -> bytes:
    if sample and not path.is_file():
        path = sample
    limits.check_size(path.stat().st_size)
    with path.open("rb") as file:
        # A pipe has no size, so the read is bounded too.
        return file.read(limits.MAX_BYTES + 1)


def interpret(
    opened: Opened, asked: str | None, constraints: DefaultConstraints | None, *, unsure: bool = False
) -> Loaded:
    """The instance in opened content, in the format that was asked for or else in the one that it has.

    If `unsure`, the format that was asked for is itself a guess.
    """
    format, parsed = opened.read(asked)
    source, draft = opened.source, parsed.draft
    builder.check_coverable(draft)
    notices = [f"Read {summary.sizes(draft)}. Format: {opened.title(format)}.", summary.details(draft)]
    notices += [*source.notices, *parsed.notices]
    if draft.constraints:
        if constraints:
            notices.append(f"The file has its own constraints, so “{constraints}” was not applied.")
    else:
        draft = builder.with_default_constraints(draft, constraints or "all")
        added = "each edge has its own" if constraints == "each" else "one asks to cover all edges"
        notices.append(f"No constraints were given, so {added}.")
        if (
            format != BY_CHOICES
            and draft.costs.keys().isdisjoint("kK")
            and (said := _UNREAD_K.search(opened.remainder.source.text[:50_000]))
        ):
            notices.append(f"A comment or a label says {quote(said[0])}, but that is not read.")
    if opened.path.stem and not draft.name:
        draft = replace(draft, name=opened.path.stem[: limits.MAX_TEXT_LENGTH])
    aside = any(kind_of(notice) in ("title", "skipped") for notice in parsed.notices)
    ours = format == "text" and parsed.fit == Fit.CERTAIN and not (aside or opened.book)
    guessed = not ((asked and not unsure) or ours or format in (BY_CHOICES, *signature.FORMATS))
    if guessed and not opened.remainder.source.remember(signature.of):
        notices += checks.of(parsed, format, opened.remainder)
    return Loaded(draft.finish(), format, tuple(notices), guessed, parsed.marks)


@contextmanager
def naming(filename: str) -> Iterator[None]:
    """Put the file's name before any refusal."""
    try:
        yield
    except InputError as error:
        if filename:
            error.args = (f"{_printable(filename)}: {error}",)
        raise


def _printable(filename: str) -> str:
    shown = filename if len(filename) <= 200 else "…" + filename[-199:]
    return "".join(c if c.isprintable() else " " for c in shown)
