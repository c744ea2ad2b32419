"""A run as JSON and as CSV. Numbers other than counts stay exact."""

import csv
import io
import re
from collections.abc import Iterator, Mapping
from fractions import Fraction
from typing import Any

from vcmcc.export import size
from vcmcc.formats import jsonio
from vcmcc.instance import Instance
from vcmcc.result import Iteration, Result
from vcmcc.snapshot import Snapshot
from vcmcc.solver import steps
from vcmcc.solving import solve, summarise
from vcmcc.support.exact_numbers import in_full
from vcmcc.support.rules import PUBLISHED, Rules

COLUMNS = (
    "step",
    "iteration",
    "event",
    "quantity",
    "vertex",
    "constraint",
    "value",
    "numerator",
    "denominator",
)

# What a spreadsheet would run as a formula or turn into a date, and the mark that stops it doing so.
_NOT_TEXT = re.compile(r"\s*[=+\-@＝＋－＠']|\s*\d+\s*[/:-]\s*\d")

_Fact = tuple[str, str, str, Fraction | int]
"""A quantity, the vertex and the constraint that it is about (or ""), and its value."""


def result_document(instance: Instance, result: Result, *, trace: bool) -> dict[str, Any]:
    """The object that `vcmcc solve --json` prints; with `trace` it lists the iterations too.

    >>> import vcmcc
    >>> instance = vcmcc.load("first_steps")
    >>> result_document(instance, vcmcc.solve(instance), trace=False)["lower_bound"]
    '8'
    """
    document: dict[str, Any] = {
        "vertices": len(instance.vertices),
        "edges": len(instance.edges),
        "constraints": len(instance.constraints),
        "exact": result.exact,
        "cover": list(result.cover),
        "cost": in_full(result.cost),
        "lower_bound": in_full(result.lower_bound),
    }
    if trace:
        document["iterations"] = [_iteration(iteration) for iteration in result.iterations]
    return document


def trace_json(
    instance: Instance, *, rules: Rules = PUBLISHED, choices: Mapping[int, str] | None = None
) -> str:
    """`result_document` with its iterations, and every snapshot under "steps", one to a line.

    A step has the fields of `Snapshot`, but "rules" stands once, after them, and only if some are off.
    A constraint's j-th dual, from 0, is that of the first j vertices of the cover.
    Past the drawing limit there are no steps and no slacks, and `choices` is not used.
    """
    if instance.drawable:
        snapshots = size.checked_run(steps(instance, **rules.switches, choices=choices), size.as_json)
        document = result_document(instance, summarise(snapshots, trace=True), trace=True)
        document["steps"] = [_step(instance, snapshot) for snapshot in snapshots]
    else:
        document = result_document(instance, solve(instance, **rules.switches), trace=True)
    if rules.off:
        document["rules"] = rules.switches
    # A tuple stays on one line.
    return jsonio.dump(document | {"cover": tuple(document["cover"])})


def trace_csv(
    instance: Instance, *, rules: Rules = PUBLISHED, choices: Mapping[int, str] | None = None
) -> str:
    """One row for each number that an event sets, under the header `COLUMNS`.

    `value` is a decimal, and `numerator` over `denominator` is exact: no cell holds a fraction for a
    spreadsheet to take for a date. A name that it would not leave as text gets an apostrophe in front.
    Past the drawing limit there are only the iterations, with no step numbers, and `choices` is not used.
    """
    out = io.StringIO()
    writer = csv.writer(out, lineterminator="\n")
    writer.writerow(COLUMNS)
    if instance.drawable:
        run = size.checked_run(steps(instance, **rules.switches, choices=choices), size.as_csv)
        for step, snapshot in enumerate(run):
            head = (step, snapshot.iteration, snapshot.event)
            writer.writerows((*head, *_cells(fact)) for fact in _facts(instance, snapshot))
    else:
        for iteration, event, fact in _outline(instance, solve(instance, **rules.switches)):
            writer.writerow(("", iteration, event, *_cells(fact)))
    return out.getvalue()


def _iteration(iteration: Iteration) -> dict[str, Any]:
    entry = {"vertex": iteration.vertex, "t": in_full(iteration.t), "fulfilled": list(iteration.fulfilled)}
    return entry if iteration.slack is None else {**entry, "slack": _numbers(iteration.slack)}


def _step(instance: Instance, snapshot: Snapshot) -> dict[str, Any]:
    return {
        "event": snapshot.event,
        "iteration": snapshot.iteration,
        "cover": snapshot.cover,
        "cost": in_full(snapshot.cost),
        "unfulfilled": snapshot.unfulfilled,
        "covered": [edge.id for edge in instance.edges if edge.id in snapshot.covered],
        "residual": dict(snapshot.residual),
        "reach": {v: dict(row) for v, row in snapshot.reach.items()},
        "beta": {v: dict(row) for v, row in snapshot.beta.items()},
        "speed": _numbers(snapshot.speed),
        "time_to_tight": _numbers(snapshot.time_to_tight),
        "t": None if snapshot.t is None else in_full(snapshot.t),
        "ties": snapshot.ties,
        "vertex": snapshot.vertex,
        "elapsed": in_full(snapshot.elapsed),
        "duals": {
            i: [{"residual": dual.residual, "value": in_full(dual.value)} for dual in duals]
            for i, duals in snapshot.duals.items()
        },
        "slack": _numbers(snapshot.slack),
        "contribution": {v: _numbers(row) for v, row in snapshot.contribution.items()},
        "fulfilled": snapshot.fulfilled,
        "refunds": {v: _numbers(row) for v, row in snapshot.refunds.items()},
        "lower_bound": in_full(snapshot.lower_bound),
    }


def _numbers(values: Mapping[str, Fraction | None]) -> dict[str, str | None]:
    return {key: None if value is None else in_full(value) for key, value in values.items()}


def _facts(instance: Instance, snapshot: Snapshot) -> Iterator[_Fact]:
    vertex = snapshot.vertex or ""
    if snapshot.event == "start":
        yield from (("slack", v, "", slack) for v, slack in snapshot.slack.items())
        yield from (("still_needed", "", i, k) for i, k in snapshot.residual.items())
    elif snapshot.event == "raise":
        yield "t", vertex, "", snapshot.t or 0
        yield from (("dual", "", i, snapshot.duals[i][-1].value) for i in snapshot.unfulfilled)
        for v, slack in snapshot.slack.items():
            yield from (("beta", v, i, beta) for i, beta in snapshot.beta[v].items())
            yield "speed", v, "", snapshot.speed[v]
            if (time := snapshot.time_to_tight[v]) is not None:
                yield "time_to_tight", v, "", time
            yield from (("offer", v, i, snapshot.contribution[v].get(i, 0)) for i in snapshot.beta[v])
            yield "slack", v, "", slack
        yield "lower_bound", "", "", snapshot.lower_bound
    elif snapshot.event == "select":
        yield "bought", vertex, "", instance.costs[vertex]
        yield from (("still_needed", "", i, snapshot.residual[i]) for i in snapshot.unfulfilled)
    elif snapshot.event == "fulfil":
        yield from (("still_needed", "", i, 0) for i in snapshot.fulfilled)
    elif snapshot.event == "reset":
        yield from (("dual", "", i, 0) for i in snapshot.fulfilled)
        for v, slack in snapshot.slack.items():
            yield from (("refund", v, i, refund) for i, refund in snapshot.refunds.get(v, {}).items())
            yield "slack", v, "", slack
    else:
        yield "total_cost", "", "", snapshot.cost
        yield "lower_bound", "", "", snapshot.lower_bound


def _outline(instance: Instance, result: Result) -> Iterator[tuple[int, str, _Fact]]:
    for number, iteration in enumerate(result.iterations, 1):
        yield number, "raise", ("t", iteration.vertex, "", iteration.t)
        yield number, "select", ("bought", iteration.vertex, "", instance.costs[iteration.vertex])
        yield from ((number, "fulfil", ("still_needed", "", i, 0)) for i in iteration.fulfilled)
    yield len(result.iterations), "done", ("total_cost", "", "", result.cost)
    yield len(result.iterations), "done", ("lower_bound", "", "", result.lower_bound)


def _cells(fact: _Fact) -> tuple[str, ...]:
    quantity, vertex, constraint, value = fact
    numerator, _, denominator = in_full(Fraction(value)).partition("/")
    return (
        quantity,
        _as_text(vertex),
        _as_text(constraint),
        f"{float(value):.15g}",
        numerator,
        denominator or "1",
    )


def _as_text(name: str) -> str:
    return f"'{name}" if _NOT_TEXT.match(name) else name
