"""Reading a command's FILE, and `vcmcc read`, which shows how."""

import shlex
import sys
from argparse import Namespace
from collections.abc import Iterator
from dataclasses import fields
from typing import TYPE_CHECKING

from vcmcc.cli.terminal import table
from vcmcc.formats import Loaded, loading
from vcmcc.formats.choices import Choices, each_of
from vcmcc.formats.opened import Opened
from vcmcc.support import limits
from vcmcc.support.errors import InputError, PastLimit, printable
from vcmcc.support.phrases import counted

if TYPE_CHECKING:
    from vcmcc.formats.account import ShownRow

_CHOICES = [field.name for field in fields(Choices)]
_WIDEST = 70
_HOW = (
    "To correct it, strike out what is not data, as in --skip-rows 1-3,9- --skip-columns 4, or say what a row"
    " is, as in --row-is set. “vcmcc read --help” has the choices."
)


def load(arguments: Namespace) -> Loaded:
    """Read FILE, and say on stderr what was read. A guess or a refusal points to `vcmcc read`."""
    opened = _open(arguments)
    flags = (
        f"--{key.replace('_', '-')}={value}"
        for key in (*_CHOICES, "format", "encoding")
        if key != "named"
        for value in each_of(getattr(arguments, key))
    )
    command = shlex.join(["vcmcc", "read", arguments.file, *flags, *["--named"] * arguments.named])
    try:
        loaded = _interpret(opened, arguments)
    except InputError as error:
        if not isinstance(error, PastLimit):
            error.add_note(f"To see its rows and say how to read them: {command}")
        raise
    print(*loaded.notices, sep="\n", file=sys.stderr)
    if loaded.guessed:
        print(f"This reading is a guess. To check or correct it: {command}", file=sys.stderr)
    return loaded


def read(arguments: Namespace) -> int:
    """Print each row of FILE beside what it was taken for."""
    from vcmcc.formats import account

    opened = _open(arguments)
    try:
        loaded = _interpret(opened, arguments)
    except InputError as error:
        if not isinstance(error, PastLimit):
            print(_table(opened, account.rows(opened, None, error.line)), end="\n\n", flush=True)
            error.add_note(_HOW)
        raise
    print(_table(opened, account.rows(opened, loaded)), "", *loaded.notices[:2], sep="\n")
    advice = [f"This reading is a guess. {_HOW}"] * loaded.guessed
    print(*account.assumptions(loaded), *advice, sep="\n", flush=True)
    for check in account.checks(loaded):
        print(check, file=sys.stderr)
    return 0


def _open(arguments: Namespace) -> Opened:
    piped = arguments.file == "-"
    data = sys.stdin.buffer.read(limits.MAX_BYTES + 1) if piped else loading.content_of(arguments.file)
    choices = {key: getattr(arguments, key) for key in _CHOICES}
    with loading.naming(name := "" if piped else arguments.file):
        return Opened(data, name, arguments.encoding, Choices(**choices))


def _interpret(opened: Opened, arguments: Namespace) -> Loaded:
    with loading.naming(opened.filename):
        return loading.interpret(opened, arguments.format, arguments.constraints)


def _table(opened: Opened, rows: list["ShownRow"]) -> str:
    def lines() -> Iterator[tuple[object, str, str]]:
        sheet = ""
        for row in rows:
            if row["sheet"] != sheet:
                yield "", printable(f"Sheet “{(sheet := row['sheet'])}”"), ""
            if row["left_out"]:
                yield "…", counted(row["left_out"], "more row"), ""
            pieces = (gap + cell for gap, cell in zip(row["gaps"], [*row["cells"], ""], strict=False))
            source = " | ".join(row["cells"]) if opened.is_table else "".join(pieces)
            tags = "; ".join(f"{tag.label} {tag.text}".strip() for tag in row["tags"])
            yield (
                row["number"],
                printable(source[:_WIDEST]) + "…" * (len(source) > _WIDEST),
                "← refused" if row["faulty"] else printable(tags),
            )

    return table(["row", "source", "read as"], lines())
