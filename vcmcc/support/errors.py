"""The errors that bad input raises."""

from collections.abc import Callable

MAX_ID_LENGTH = 200


class InputError(ValueError):
    """Input that cannot be used. The message is plain text and names the cause and the place.

    `column` counts the cells of its line from 1. `other` is a second line that the message speaks of.
    """

    def __init__(
        self, message: str, *, line: int | None = None, column: int | None = None, other: int | None = None
    ) -> None:
        super().__init__(message if line is None else f"Line {line}: {message}")
        self.line, self.column, self.other = line, column, other

    def restate(self, place: Callable[[int, int | None], str]) -> None:
        """Call the places otherwise than “line 2”."""
        message = str(self).removeprefix(f"Line {self.line}: ")
        if self.other:
            message = message.replace(f"line {self.other}", place(self.other, None))
        where = place(self.line or 1, self.column)
        self.args = (f"{where[0].upper()}{where[1:]}: {message}",)


class PastLimit(InputError):
    """The input is too large, whichever format it is in."""


def excerpt(text: str, most: int = 60) -> str:
    """A piece of the user's input: whole if it could be a name, and otherwise its first `most` characters."""
    return text if len(text) <= MAX_ID_LENGTH else text[: most - 1] + "…"


def printable(text: str) -> str:
    """The text with a space for each control character."""
    return "".join(c if c.isprintable() else " " for c in text)


def quote(value: object) -> str:
    """Quote a piece of the user's input for a message.

    >>> quote("a\\tb")
    '“a b”'
    """
    return f"“{printable(excerpt(str(value)))}”"
