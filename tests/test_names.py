"""Python never shortens a name, so two names that differ only in the middle can be told apart."""

import re
from dataclasses import replace

import pytest

from vcmcc import Edge, Instance, steps
from vcmcc.export.worksheet import worksheet
from vcmcc.formats.summary import in_words
from vcmcc.player.playback import playback
from vcmcc.samples import sample
from vcmcc.support.errors import quote
from vcmcc.support.phrases import listed
from vcmcc.teaching.answers import answer_key

START, END = "Saint Bartholomew " * 4, " Wing Hospital"
FIRST = sample("first_steps")
HOSPITALS = Instance(
    [replace(v, id=START + v.id + END) for v in FIRST.vertices],
    [Edge(e.id, [START + v + END for v in e.vertices]) for e in FIRST.edges],
    [replace(c, id=START + c.id + END) for c in FIRST.constraints],
)
WORDS = {
    "the run and its questions": lambda: playback(HOSPITALS, list(steps(HOSPITALS))),
    "the answer key": lambda: answer_key(HOSPITALS, list(steps(HOSPITALS))),
    "the summary": lambda: in_words(HOSPITALS),
    "the LaTeX worksheet": lambda: worksheet(HOSPITALS, solution=True),
    "lists and errors": lambda: [listed(HOSPITALS.costs), *map(quote, HOSPITALS.costs)],
}


@pytest.mark.parametrize("where", WORDS)
def test_a_name_is_whole_wherever_it_is_written(where):
    rest, found = re.subn(rf"{START}\w+{END}", "", str(WORDS[where]()))
    assert found
    assert not re.search("Sain|ital", rest)


def test_only_what_is_too_long_for_a_name_is_cut():
    assert quote("x" * 200) == f"“{'x' * 200}”"
    assert quote("x" * 201) == f"“{'x' * 59}…”"
