"""The `vcmcc` command: its arguments and its exit codes."""

import argparse
import errno
import io
import os
import shlex
import sys
from collections.abc import Callable, Sequence

from vcmcc import formats, samples
from vcmcc.cli import commands, reading
from vcmcc.export.kinds import KINDS
from vcmcc.formats.choices import ROW_IS
from vcmcc.formats.opened import SeveralSheets
from vcmcc.support.errors import InputError

_WITHOUT = {
    "cap": "count all of a vertex's uncovered edges, however few are needed",
    "balance": "raise every dual at the rate 1, not 1/k",
    "reset": "let fulfilled constraints keep their duals",
}


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command. The exit code is 0, or 1 for a set that is no cover, or 2 for bad input."""
    words = list(sys.argv[1:] if argv is None else argv)
    if not words or (words[0].startswith("-") and words[0] not in ("-h", "--help", "--version")):
        words.insert(0, "app")
    if words[0] == "--version":
        # Looking it up takes longer than solving a sample, so no other command does.
        from importlib.metadata import version

        print(f"vcmcc {version('vcmcc')}")
        return 0
    arguments = _parser().parse_args(words)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows gives a pipe a code page that lacks ≈ and most names.
            stream.reconfigure(
                encoding=stream.encoding if stream.isatty() else "utf-8", errors="backslashreplace"
            )
    try:
        code: int = arguments.run(arguments)
        sys.stdout.flush()
    except InputError as error:
        print(f"vcmcc: {_explain(error)}", *getattr(error, "__notes__", ()), sep="\n", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except OSError as error:
        # The reader has left, as `head` does; Windows may call that an invalid argument.
        invalid = error.errno == errno.EINVAL and sys.platform == "win32" and not error.filename
        if not (invalid or isinstance(error, BrokenPipeError)):
            raise
        # This stops Python complaining again on its way out.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    return code


def _explain(error: InputError) -> str:
    if isinstance(error, SeveralSheets):
        return f"{error.question} Choose one:" + "".join(
            f"\n  --sheet {shlex.quote(s)}" for s in error.sheets
        )
    if not isinstance(error, formats.AmbiguousFormat):
        return str(error)
    choices = (f"\n  --format {name}\n      {words}" for name, words in error.readings.items())
    return f"{error.question} Choose one:{''.join(choices)}"


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="vcmcc",
        description="Vertex cover with multiple covering constraints, by Hong and Kao's algorithm.",
        epilog=f"With no command, vcmcc opens the app. The samples are: {', '.join(samples.NAMES)}.",
    )
    parser.add_argument("--version", action="store_true", help="print the version")
    subparsers = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(name: str, run: Callable[[argparse.Namespace], int], summary: str) -> argparse.ArgumentParser:
        sub = subparsers.add_parser(name, help=summary, description=summary)
        sub.set_defaults(run=run)
        source = "a file, a sample's name, or - for standard input"
        if name == "exercise":
            sub.add_argument("--on", dest="file", metavar="FILE", help=f"find nice costs for this: {source}")
        else:
            sub.add_argument("file", metavar="FILE", nargs={"app": "?", "course": "*"}.get(name), help=source)
        sub.add_argument(
            "--format", type=str.lower, metavar="NAME", help=f"one of: {', '.join(formats.NAMES)}"
        )
        sub.add_argument(
            "--encoding", metavar="NAME", help="such as cp1250 or shift_jis; by default it is detected"
        )
        sub.add_argument(
            "--constraints",
            choices=("all", "each"),
            help="for a file with none: cover all edges (the default), or one constraint for each edge",
        )
        sub.add_argument("--sheet", metavar="NAME", help="the one sheet of a workbook to read")
        struck = sub.add_argument_group("to strike out what is not data; each may be repeated")
        for name, example, summary in (
            ("rows", "1-3,9-", "of the first sheet that is read; Costs!1-2 is of the sheet Costs"),
            ("columns", "1,4-5", "likewise, by number or by letter"),
            ("sheet", "NAME", "a whole sheet"),
        ):
            struck.add_argument(f"--skip-{name}", action="append", metavar=example, help=summary)
        cells = sub.add_argument_group("to read FILE with no guessing")
        cells.add_argument("--rows", metavar="2-6", help="the lines that hold the data; 2- runs to the end")
        cells.add_argument("--columns", metavar="2-3", help="the cells of each line that hold it, from 1")
        cells.add_argument(
            "--row-is",
            choices=ROW_IS,
            help="a row lists an edge's vertices (the default); a set's elements; a vertex, then its"
            " neighbours; an edge, then one of its vertices; or marks",
        )
        cells.add_argument("--named", action="store_true", help="the first chosen cell of a row is its name")
        cells.add_argument("--split", choices=["position"], help="tell cells by their place in the line")
        cells.add_argument(
            "--cost-column", metavar="N|last", help="with --row-is set: the cell with its cost"
        )
        return sub

    def flag(sub: argparse.ArgumentParser, name: str, summary: str) -> None:
        sub.add_argument(name, action="store_true", help=summary)

    def rule_flags(sub: argparse.ArgumentParser) -> None:
        for rule, summary in _WITHOUT.items():
            sub.add_argument(f"--no-{rule}", dest=rule, action="store_false", help=summary)

    app = command("app", commands.app, "open the visualizer in a browser")
    app.add_argument("--port", type=int, metavar="N", help="by default the first free one from 8501")
    app.add_argument("--host", default="127.0.0.1", metavar="H", help="0.0.0.0 shares it with the room")
    app.add_argument("--base-path", default="", metavar="PATH", help="serve under this path, behind a proxy")
    flag(app, "--no-browser", "only print the address")

    command("read", reading.read, "show how a file is read, line by line")

    solve = command("solve", commands.solve, "run the algorithm and print the result")
    flag(solve, "--json", "print JSON instead of a table")
    flag(solve, "--trace", "add every iteration's slacks")
    rule_flags(solve)
    flag(solve, "--exact", "use fractions however large the instance is")

    check = command("check", commands.check, "say whether some vertices are a cover; exit 1 if not")
    check.add_argument("vertices", metavar="VERTEX", nargs="*")

    compare = command(
        "compare", commands.compare, "set the algorithm beside the optimum, the LPs and other methods"
    )
    flag(compare, "--json", "print JSON instead of a table")
    compare.add_argument(
        "--time-limit",
        type=float,
        default=30.0,
        metavar="SECONDS",
        help="for the optimum, and again for each LP; the other methods come on top (default 30)",
    )

    export = command("export", commands.export, "write a lesson, a worksheet, a trace or the instance")
    course = command(
        "course",
        commands.course,
        "write the lesson, the stepper and more as one HTML file; a FILE may be a lecture",
    )
    course.add_argument("-o", "--output", required=True, metavar="OUT", help="a name that ends in .html")
    flag(course, "--full", "add Python, so that students can draw, type and run instances of their own")

    exercise = command("exercise", commands.exercise, "write a generated exercise, or FILE with nice costs")
    exercise.add_argument(
        "seed", type=int, metavar="SEED", help="the same one always gives the same exercise"
    )
    exercise.add_argument("--level", type=int, metavar="L", help="1, 2 (the default) or 3")
    exercise.add_argument("--series", type=int, metavar="N", help="1 gives those of vcmcc 1.0")
    flag(exercise, "--tie", "give its run a tie")
    flag(exercise, "--reset-matters", "let the reset change its answer")

    endings = "; ".join(f"{ending}: {what}" for ending, (_, what) in KINDS.items())
    for sub in (export, exercise):
        sub.add_argument(
            "-o", "--output", required=True, metavar="OUT", help=f"its ending says what to write ({endings})"
        )
        rule_flags(sub)
        flag(sub, "--predict", "open the HTML player in predict mode")
    return parser
