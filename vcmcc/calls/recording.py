"""Answers worked out in advance, for a file with no server. web/offline/recorded.js looks them up."""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations, islice
from typing import NamedTuple, TypedDict

from vcmcc import steps
from vcmcc.calls.lecturing import request_of
from vcmcc.calls.responding import respond
from vcmcc.formats import native
from vcmcc.formats.lecture import Lecture
from vcmcc.instance import Instance
from vcmcc.support.jsontext import as_json
from vcmcc.support.rules import PUBLISHED, Rules
from vcmcc.teaching import table

_MOST_SUBSET_VERTICES = 10
_MOST_TIE_BREAKS = 6
_MOST_EXPLAINED_CELLS = 2_500
"""In all the tables of one instance. A single table that is larger only tells right from wrong."""
_USUAL = (PUBLISHED, Rules(reset=False))


class Tie(NamedTuple):
    iteration: int
    tied: list[str]
    taken: str


class Recorded(NamedTuple):
    """A request without its instance, and its answer, as JSON. It holds where ties are broken so."""

    name: str
    request: str
    ties: list[Tie]
    answer: str


class Recording(TypedDict):
    """The answers about one instance, or those that need none."""

    instance: native.Doc | None
    answers: list[Recorded]


def record(name: str, request: Mapping[str, object], document: native.Doc | None = None) -> Recorded:
    """One call's answer, or its refusal."""
    body = as_json({**request, "instance": document} if document else request)
    return Recorded(name, json.dumps(request), [], respond(name, body, {}).decode())


def about(document: native.Doc, *, proof: bool, settings: Sequence[Rules] = _USUAL) -> Recording:
    """All that the stepper and Practise ask about a placed instance, and perhaps Proof.

    The run and the proof are recorded under each of these settings of the rules.
    """
    instance = native.from_document(document).finish()
    names = list(instance.costs)
    asked: list[tuple[str, Mapping[str, object]]] = [("picture", {}), ("worksheet", {})]
    asked += [(name, rules.switches) for name in ("run", *["proof"] * proof) for rules in settings]
    if len(names) <= _MOST_SUBSET_VERTICES:
        subsets = (subset for size in range(len(names) + 1) for subset in combinations(names, size))
        asked += [("cover", {"vertices": subset}) for subset in subsets]
    answers = [record(name, request, document) for name, request in asked]
    runs, bare, _ = _tables(instance)
    for ties in runs:
        request = {"choices": {tie.iteration: tie.taken for tie in ties}, "bare": bare}
        answers.append(
            record("answers", request, document)._replace(request=json.dumps({"bare": bare}), ties=ties)
        )
    return {"instance": document, "answers": answers}


def at_stops(lectures: Iterable[Lecture]) -> Iterator[Recording]:
    """What the stops of some lectures show. Stops on one run share an answer."""
    requests = filter(None, (request_of(stop) for lecture in lectures for stop in lecture["stops"]))
    for request in {json.dumps(each): each for each in requests}.values():
        asked = {"page": request["page"], "address": request["address"]}
        yield {"instance": request["instance"], "answers": [record("stop", asked, request["instance"])]}


def in_build(document: native.Doc) -> Recording:
    """What Build first asks about a sample or a file, whose description it leaves out."""
    bare = document.copy()
    bare.pop("description", None)
    return {"instance": bare, "answers": [record("review", {}, bare)]}


def left_to_python(instance: Instance) -> list[str]:
    """What Practise can do with an instance only in a full course."""
    _, bare, complete = _tables(instance)
    lacking = {
        f"checking a cover (it has over {_MOST_SUBSET_VERTICES} vertices)": len(instance.vertices)
        > _MOST_SUBSET_VERTICES,
        "hints and causes of slips in its table": bare,
        "some ways of breaking its ties": not complete,
    }
    return [what for what, lacks in lacking.items() if lacks]


def _tables(instance: Instance) -> tuple[list[list[Tie]], bool, bool]:
    """The ties of each run whose table is recorded; whether those are bare; and whether that is every run."""
    runs = _tie_breaks(instance, {}, 0)
    own, iterations = next(runs)
    widths = {"vertices": len(instance.vertices), "constraints": instance.r, "one": 1, "none": 0}
    cells = iterations * sum(widths[row.over] for row in table.rows(instance))
    room = min(_MOST_EXPLAINED_CELLS // max(cells, 1), _MOST_TIE_BREAKS)
    others = [ties for ties, _ in islice(runs, max(room - 1, 0))]
    return [own, *others], not room, next(runs, None) is None


def _tie_breaks(instance: Instance, choices: dict[int, str], decided: int) -> Iterator[tuple[list[Tie], int]]:
    """Each run's ties and its number of iterations, the algorithm's own run first."""
    raises = [now for now in steps(instance, choices=choices) if now.event == "raise"]
    ties = [Tie(now.iteration, list(now.ties), now.vertex or "") for now in raises if len(now.ties) > 1]
    yield ties, len(raises)
    for iteration, tied, _ in ties:
        for vertex in tied[1:] if iteration > decided else ():
            yield from _tie_breaks(instance, choices | {iteration: vertex}, iteration)
