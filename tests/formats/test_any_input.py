"""Whatever goes in, an instance or an InputError comes out."""

import copy
import json
from contextlib import suppress
from unittest.mock import patch

from hypothesis import given, settings
from hypothesis import strategies as st

import vcmcc
from tests.formats.examples import PATHS
from vcmcc import InputError, formats
from vcmcc.calls import opening
from vcmcc.formats import native, share, text
from vcmcc.formats.choices import ROW_IS

PIECES = st.sampled_from(
    [
        *(bytes([byte]) for byte in b"\n\r\t ,;:=#%\"'\\{}[]<>/-.019cepk\x00\xa0\xff"),
        *(b"", b"of", b"all", b"null", b"1e999", b"99999999999", b"\\ud800", b"&#0;", "²٣“\u2003".encode()),
    ]
)
VALUES = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=3),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from(["id", "k", "x"]), inner),
    max_leaves=3,
)


@st.composite
def mutated_files(draw):
    data = draw(st.sampled_from(list(PATHS.values()))).encode()
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(data)))
        data = data[:start] + draw(PIECES) + data[start + draw(st.sampled_from([0, 1, 2, 9])) :]
    return data


def mutate(document, data):
    document = parent = copy.deepcopy(document)
    while True:
        key = data.draw(st.sampled_from(list(parent) if isinstance(parent, dict) else range(len(parent))))
        if not (isinstance(parent[key], dict | list) and parent[key] and data.draw(st.integers(0, 3))):
            parent[key] = data.draw(VALUES)
            return document
        parent = parent[key]


@settings(max_examples=600)
@given(mutated_files() | mutated_files() | st.binary(max_size=60) | st.lists(PIECES).map(b"".join))
def test_any_bytes_in_any_format(data):
    for name in (None, *formats.NAMES):
        with suppress(InputError):
            instance = formats.read(data, format=name).instance
            assert instance.edges
            assert instance.is_cover(instance.costs)


CHOICES = st.fixed_dictionaries(
    {},
    optional={
        "filename": st.sampled_from(["a.csv", "a.tsv"]),
        "rows": st.sampled_from(["2-", "1-3", "2", "x"]),
        "columns": st.sampled_from(["2-", "1-2", "3"]),
        "row_is": st.sampled_from(list(ROW_IS)),
        "named": st.just("yes"),
        "split": st.just("position"),
        "skip_rows": st.sampled_from(["1", "2-", "1,3-4", "Notes!1"]),
        "skip_columns": st.sampled_from(["1", "B-", "1,3"]),
        "cost_column": st.sampled_from(["2", "last"]),
    },
)


@settings(max_examples=300)
@given(mutated_files() | st.lists(PIECES).map(b"".join), CHOICES)
def test_any_choices_are_shown_with_an_instance_or_a_fault(data, choices):
    with (
        suppress(InputError),
        patch.object(opening, "placed", lambda draft: draft),
        patch.object(opening, "scene"),
    ):
        reading = opening.read({"shown": "yes", **choices}, data)
        assert bool(reading.fault) != bool(reading.instance)


@settings(max_examples=200)
@given(mutated_files().map(lambda data: data.decode(errors="surrogateescape")) | st.text())
def test_any_typed_text_parses_or_names_a_line(source):
    line = 1
    try:
        text.parse(source)
    except InputError as error:
        line = error.line
    assert 1 <= line <= len(source.splitlines()) + 1


@settings(max_examples=200)
@given(st.data())
def test_any_json_value_anywhere(data):
    instance = vcmcc.samples.sample("a_tie")
    with suppress(InputError):
        draft = native.from_document(mutate(native.to_document(instance), data))
        assert share.decode(share.encode(share.Shared(draft))).draft == draft
    with suppress(InputError):
        assert formats.read(
            json.dumps(mutate(json.loads(formats.write(instance, "hif")), data))
        ).instance.edges
