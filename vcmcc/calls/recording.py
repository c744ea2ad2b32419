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
_MOST_MARKED_CELLS = 1_500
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
    for ties, iterations in islice(_tie_breaks(instance, {}, 0), _MOST_TIE_BREAKS):
        cells = _cells(instance, iterations)
        if len(cells) <= _MOST_MARKED_CELLS:
            request = {"choices": {tie.iteration: tie.taken for tie in ties}, "cells": cells}
            answers.append(record("answers", request, document)._replace(request="{}", ties=ties))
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


def _tie_breaks(instance: Instance, choices: dict[int, str], decided: int) -> Iterator[tuple[list[Tie], int]]:
    """Each run's ties and its number of iterations, the algorithm's own run first."""
    raises = [now for now in steps(instance, choices=choices) if now.event == "raise"]
    ties = [Tie(now.iteration, list(now.ties), now.vertex or "") for now in raises if len(now.ties) > 1]
    yield ties, len(raises)
    for iteration, tied, _ in ties:
        for vertex in tied[1:] if iteration > decided else ():
            yield from _tie_breaks(instance, choices | {iteration: vertex}, iteration)


def _cells(instance: Instance, iterations: int) -> list[str]:
    columns = {
        "vertices": list(instance.costs),
        "constraints": [c.id for c in instance.constraints],
        "one": [""],
        "none": [],
    }
    return [
        table.cell_name(number, row, column)
        for number in range(1, iterations + 1)
        for row in table.rows(instance)
        for column in columns[row.over]
    ]
