"""What each command does. Heavy libraries are imported only by the commands that need them."""

import json
import sys
from argparse import Namespace
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import vcmcc
from vcmcc.cli.reading import load
from vcmcc.cli.terminal import progress_bar, table
from vcmcc.export.kinds import kind_of, render
from vcmcc.export.trace import result_document
from vcmcc.formats.lecture import is_lecture
from vcmcc.formats.loading import content_of, naming
from vcmcc.instance import Draft, Instance
from vcmcc.result import ROUNDED
from vcmcc.support.errors import InputError, quote
from vcmcc.support.exact_numbers import in_full, show
from vcmcc.support.phrases import counted, listed
from vcmcc.support.rules import Rules
from vcmcc.teaching import exercises
from vcmcc.teaching.cover_check import check_cover

if TYPE_CHECKING:
    from vcmcc.analysis.compare import Comparison


def app(arguments: Namespace) -> int:
    """Serve the visualizer."""
    loaded = None if arguments.file is None else load(arguments)
    from vcmcc.ui.server import serve

    serve(
        loaded,
        host=arguments.host,
        port=arguments.port,
        browser=not arguments.no_browser,
        base_path=arguments.base_path,
    )
    return 0


def solve(arguments: Namespace) -> int:
    """Print the iterations and the result."""
    instance, rules = load(arguments).instance, Rules.of(vars(arguments))
    with progress_bar() as progress:
        result = vcmcc.solve(
            instance,
            **rules.switches,
            exact=arguments.exact or None,
            trace=arguments.trace,
            progress=progress,
        )
    if arguments.json:
        print(json.dumps(result_document(instance, result, trace=arguments.trace)))
        return 0
    header = [
        "iteration",
        "buys",
        "cost",
        "after time t",
        "fulfils",
        *(["slacks afterwards"] * arguments.trace),
    ]
    rows = (
        [number, it.vertex, show(instance.costs[it.vertex]), show(it.t), listed(it.fulfilled, 40)]
        + [", ".join(f"{v} {show(slack)}" for v, slack in (it.slack or {}).items())] * arguments.trace
        for number, it in enumerate(result.iterations, 1)
    )
    guarantee = (
        f"no guarantee without {rules.missing}" if rules.off else f"guaranteed {show(instance.guarantee)}"
    )
    print(_heading(instance), table(header, rows), "", sep="\n")
    print(f"Cover:         {', '.join(result.cover) or 'empty'}")
    print(f"Cost:          {show(result.cost, [result.lower_bound])}")
    print(f"Lower bound:   {show(result.lower_bound, [result.cost])} (no cover costs less)")
    print(f"Proven ratio:  {show(result.ratio, [1])}" + (f" ({guarantee})" if instance.r else ""))
    if not result.exact:
        print(ROUNDED, "--exact keeps fractions throughout.")
    return 0


def check(arguments: Namespace) -> int:
    """Judge a set of vertices."""
    instance = load(arguments).instance
    # `solve` prints its cover with commas, so they may be pasted back.
    parts = (
        part
        for word in arguments.vertices
        for part in ([word] if word in instance.costs else word.split(","))
    )
    report = check_cover(instance, filter(None, parts))
    if report.is_cover:
        from vcmcc.analysis.optimum import optimum

        report = check_cover(instance, report.vertices, best=optimum(instance))
    rows = ([c.id, c.covered, c.k, "yes" if c.covered >= c.k else "no"] for c in report.counts)
    print(
        _heading(instance),
        table(["constraint", "covered", "needs", "fulfilled"], rows),
        "",
        report.summary,
        sep="\n",
    )
    return 0 if report.is_cover else 1


def compare(arguments: Namespace) -> int:
    """Print the algorithm's cost beside the other methods and the bounds."""
    if not 0 < arguments.time_limit < 1e6:
        raise InputError("The time limit must be a positive number of seconds.")
    instance = load(arguments).instance
    from vcmcc.analysis import compare as analysis
    from vcmcc.analysis.compare.verdicts import optimum_text, relaxation_text, winner

    found = analysis.compare(instance, time_limit=arguments.time_limit)
    if arguments.json:
        print(json.dumps(_comparison_document(instance, found)))
        return 0
    methods = (
        [method.title, show(method.cost, found.values), listed(method.cover, 60)] for method in found.methods
    )
    bounds = [
        ["Optimum", optimum_text(found.optimum, found.values)],
        ["Strong LP, LP-(S)", relaxation_text(found.lp_strong, found.values)],
        ["Natural LP, LP-(N)", relaxation_text(found.lp_natural, found.values)],
        ["The algorithm's lower bound", show(found.result.lower_bound, found.values)],
    ]
    print(
        _heading(instance),
        table(["method", "cost", "cover"], methods),
        "",
        table(["yardstick", "value"], bounds),
        "",
        sep="\n",
    )
    print(winner(found), *(lp.note for lp in (found.lp_natural, found.lp_strong) if lp.note), sep="\n")
    for method in found.methods:
        if method.promise:
            print(f"{method.title}: {method.how} {method.promise}")
    if not found.result.exact:
        print(ROUNDED)
    return 0


def export(arguments: Namespace) -> int:
    """Write one file."""
    kind_of(Path(arguments.output).name)
    return _export(load(arguments).draft, arguments, [arguments.file])


def exercise(arguments: Namespace) -> int:
    """Write a generated exercise, or a given instance with nice costs."""
    options: dict[str, Any] = {"tie": arguments.tie, "reset_matters": arguments.reset_matters}
    given: dict[str, Any] = {
        key: value for key in ("level", "series") if (value := getattr(arguments, key)) is not None
    }
    if arguments.file is None:
        options = {**options, "series": 2, **given}
        return _export(exercises.exercise(arguments.seed, **options), arguments)
    if given:
        raise InputError("With --on the drawing is the file's, so --level and --series do not apply.")
    from vcmcc.teaching.nice_costs import nice_costs

    kind_of(Path(arguments.output).name)
    instance, summary = nice_costs(load(arguments).instance, arguments.seed, **options)
    print(summary, file=sys.stderr)
    return _export(instance, arguments, [arguments.file])


def course(arguments: Namespace) -> int:
    """Write the course file."""
    out = Path(arguments.output)
    if out.suffix.lower() not in (".html", ".htm"):
        raise InputError(f"A course is a web page, so end the name {quote(out)} with .html.")
    from vcmcc.calls.course import course as write
    from vcmcc.calls.lecturing import checked

    talks = [file for file in arguments.file if file != "-" and is_lecture(file, content_of(file))]
    if len(talks) > 1:
        raise InputError(f"A course holds one lecture, but {listed(talks, 200)} are all lectures.")
    with naming(talks[0] if talks else ""):
        lecture = checked(content_of(talks[0])) if talks else None
    files = [file for file in arguments.file if file not in talks]
    own = [load(Namespace(**vars(arguments) | {"file": file})).instance for file in files]
    _write(
        out,
        lambda: write(
            own,
            lecture=lecture,
            full=arguments.full,
            say=lambda stage: print(stage, file=sys.stderr, flush=True),
        ),
        arguments.file,
    )
    print(f"Wrote the course to {out}, {out.stat().st_size / 10**6:.1f} MB.", file=sys.stderr)
    return 0


def _write(out: Path, make: Callable[[], str], sources: Sequence[str]) -> None:
    try:
        if any(out.exists() and Path(source).exists() and out.samefile(source) for source in sources):
            raise InputError(f"{quote(out)} is the file being read. Choose another name.")
        out.write_text(make(), encoding="utf-8", newline="\n")
    except OSError as error:
        raise InputError(f"Cannot write {quote(out)}: {error.strerror}.") from None


def _export(draft: Draft, arguments: Namespace, sources: Sequence[str] = ()) -> int:
    out = Path(arguments.output)
    kind, what = kind_of(out.name)
    _write(
        out, lambda: render(kind, draft, rules=Rules.of(vars(arguments)), predict=arguments.predict), sources
    )
    other = {
        "json": " For the run's numbers, end the name with .trace.json.",
        "worksheet": " For its solution, end the name with .solution.tex.",
    }
    print(f"Wrote {what} to {out}.{other.get(kind, '')}", file=sys.stderr)
    return 0


def _heading(instance: Instance) -> str:
    vertices = "1 vertex" if len(instance.vertices) == 1 else f"{len(instance.vertices)} vertices"
    sizes = (
        f"{vertices}, {counted(len(instance.edges), 'edge')}, largest edge f = {instance.f}, r ="
        f" {counted(instance.r, 'constraint')}"
    )
    return f"{instance.name or 'Instance'}: {sizes}\n"


def _comparison_document(instance: Instance, found: "Comparison") -> dict[str, Any]:
    """What is not known is null: an unproved optimum has only its range, and an unsolved LP only its note."""
    best = found.optimum
    document = result_document(instance, found.result, trace=False) | {
        "optimum": in_full(best.upper) if best.proved else None,
        "optimum_range": [in_full(best.lower), in_full(best.upper)],
        "best_cover": best.cover,
        "methods": {m.key: {"cover": m.cover, "cost": in_full(m.cost)} for m in found.methods},
    }
    for key, lp in (("lp_natural", found.lp_natural), ("lp_strong", found.lp_strong)):
        document |= {
            key: None if lp.value is None else in_full(lp.value),
            f"{key}_exact": lp.exact,
            f"{key}_note": lp.note,
        }
    return document
