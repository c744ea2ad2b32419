"""Which reader gets the input: the one that is named, the one whose signature it has, or else `guess`."""

from contextlib import suppress

from vcmcc.formats import signature, table_cells
from vcmcc.formats.builder import Fit, Parsed
from vcmcc.formats.registry import FORMATS
from vcmcc.formats.source import Source
from vcmcc.support.errors import InputError, PastLimit, quote


def read(source: Source, format: str | None = None, extension: str = "") -> tuple[str, Parsed]:
    """The format of the input and what it holds."""
    if format is None:
        signed = source.remember(signature.of)
        return (signed, signature.read(source, signed)) if signed else _guess(source, None, extension)
    if format not in FORMATS:
        raise InputError(f"There is no format {quote(format)}. The formats are: {', '.join(FORMATS)}.")
    if not (reader := FORMATS[format].read):
        return _guess(source, format, "")
    try:
        return format, reader(source)
    except InputError as error:
        # What is typed may also be set notation.
        if format == "text" and not isinstance(error, PastLimit):
            with suppress(InputError):
                other = _guess(source, "notation", "")[1]
                if not other.doubt and (other.draft.edges or other.fit > Fit.SHAPE):
                    return format, other
        raise


def _guess(source: Source, format: str | None, extension: str) -> tuple[str, Parsed]:
    # Loaded on first use: compiling its patterns would slow every start.
    from vcmcc.formats import guess

    if format not in (None, "csv"):
        return guess.read(source, format, extension)
    return table_cells.read(source, lambda text: guess.read(text, format, extension))
