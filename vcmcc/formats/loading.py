"""From a file or its bytes to an instance, with an account of what was read and assumed."""

import os
from dataclasses import dataclass, replace
from pathlib import Path, PureWindowsPath

from vcmcc import limits, sample_files
from vcmcc.errors import InputError, quote
from vcmcc.formats import builder, detect
from vcmcc.formats.builder import DefaultConstraints
from vcmcc.formats.registry import FORMATS, NAMES, TITLES
from vcmcc.formats.source import Source
from vcmcc.instance import Draft, Instance
from vcmcc.phrases import counted


@dataclass(frozen=True)
class Loaded:
    """A file's instance, the name of its format, and sentences on what was read and what was assumed."""

    draft: Draft
    format: str
    notices: tuple[str, ...]

    @property
    def instance(self) -> Instance:
        """The draft as an instance."""
        return self.draft.finish()


def read(
    data: bytes | str,
    *,
    format: str | None = None,
    constraints: DefaultConstraints | None = None,
    filename: str = "",
) -> Loaded:
    """Read an instance from a file's content. Anything unusable raises InputError.

    Args:
        data: The content, as bytes in any common encoding or as text.
        format: One of `NAMES`. By default the content decides; AmbiguousFormat is raised if it cannot.
        constraints: For a file with none: one over "all" edges (the default), or one for "each" edge.
        filename: Names the file in errors, and the instance if it has no name. It is never opened.

    >>> read("a b\\nb c\\n").notices[0]
    'Read 3 vertices and 2 edges. Format: Edge list.'
    """
    if format is not None and format not in FORMATS:
        raise InputError(f"There is no format {quote(format)}. The formats are: {', '.join(NAMES)}.")
    builder.check_default_constraints("all" if constraints is None else constraints)
    try:
        # A Windows path splits at either kind of slash.
        return _read(Source(data), format, constraints, PureWindowsPath(filename).stem)
    except InputError as error:
        _name_the_file(error, filename)
        raise


def read_file(
    path: str | os.PathLike[str], *, format: str | None = None, constraints: DefaultConstraints | None = None
) -> Loaded:
    """Read a file, or else the sample with this name. The options are those of `read`."""
    name = os.fspath(path)
    try:
        data = _content(Path(name), sample_files.find(name))
    except InputError as error:
        _name_the_file(error, name)
        raise
    except FileNotFoundError:
        known = ", ".join(sample_files.NAMES)
        raise InputError(
            f"There is no file or sample “{_printable(name)}”. The samples are: {known}."
        ) from None
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"“{_printable(name)}” cannot be opened: {cause}.") from None
    return read(data, format=format, constraints=constraints, filename=name)


def load(
    path: str | os.PathLike[str], *, format: str | None = None, constraints: DefaultConstraints | None = None
) -> Instance:
    """The instance in a file, or else the sample with this name. `read_file` also says what was assumed."""
    return read_file(path, format=format, constraints=constraints).instance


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


def _read(source: Source, format: str | None, constraints: DefaultConstraints | None, stem: str) -> Loaded:
    format, parsed = detect.read(source) if format is None else (format, FORMATS[format].read(source))
    draft = parsed.draft
    builder.check_coverable(draft)
    vertices, edges = counted(len(draft.vertices), "vertex", "vertices"), counted(len(draft.edges), "edge")
    notices = [*source.notices, *parsed.notices]
    if draft.constraints:
        summary = f"{vertices}, {edges} and {counted(len(draft.constraints), 'constraint')}"
        if constraints:
            notices.append(f"The file has its own constraints, so “{constraints}” was not applied.")
    else:
        summary = f"{vertices} and {edges}"
        draft = builder.with_default_constraints(draft, constraints or "all")
        added = "each edge has its own" if constraints == "each" else "one asks to cover all edges"
        notices.append(f"No constraints were given, so {added}.")
    if stem and not draft.name:
        draft = replace(draft, name=stem[: limits.MAX_TEXT_LENGTH])
    return Loaded(draft.finish(), format, (f"Read {summary}. Format: {TITLES[format]}.", *notices))


def _name_the_file(error: InputError, filename: str) -> None:
    if filename:
        error.args = (f"{_printable(filename)}: {error}",)


def _printable(filename: str) -> str:
    shown = filename if len(filename) <= 200 else "…" + filename[-199:]
    return "".join(c if c.isprintable() else " " for c in shown)
