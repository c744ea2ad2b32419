"""Written files and share links: what goes in comes out, now and in later releases."""

import base64
import json
import random
import re
import zlib
from fractions import Fraction
from pathlib import Path

import pytest
from hypothesis import given, settings

from tests.formats.examples import drafts, parts
from vcmcc import Constraint, Edge, InputError, Vertex, formats, samples
from vcmcc.formats import native, share
from vcmcc.instance import Draft

FROZEN = Path(__file__).parent / "frozen"
TOKEN = (FROZEN / "version_1.token").read_text().strip()
VERSION_1 = Draft(
    [
        Vertex("a", 3, 0, 1.5),
        Vertex("São Paulo", Fraction(7, 3), -2.25, 0.1),
        Vertex("all", 0.5),
        Vertex("alone"),
    ],
    [Edge("e1", ["a", "São Paulo"]), Edge("e2", ["all", "São Paulo", "a"]), Edge("e3", ["all"])],
    [Constraint("P1", ["e2", "e1"], 1), Constraint("P2", ["e1", "e2", "e3"], 2), Constraint("P3", ["e3"], 1)],
    "Frozen at version 1",
    "Every later release opens this.",
)


def forge(payload, version=1):
    token = f"v{version}-" + base64.urlsafe_b64encode(zlib.compress(payload, 9, -15)).decode().rstrip("=")
    return f"{token}{zlib.crc32(token.encode()):08x}"


def test_version_1_still_opens():
    assert parts(formats.load(FROZEN / "version_1.json")) == parts(VERSION_1)
    assert parts(formats.load(FROZEN / "version_1.txt")) == parts(VERSION_1, positions=False)
    assert share.decode(TOKEN) == share.Shared(VERSION_1, step=7, reset=False, choices={2: "a"})


@settings(max_examples=120)
@given(drafts(complete=True))
def test_written_files_are_detected_and_read_back(draft):
    for name in ("json", "text", "hif"):
        loaded = formats.read(formats.write(draft, name).encode())
        assert (loaded.format, parts(loaded.draft)) == (name, parts(draft, positions=name != "text"))


@settings(max_examples=60)
@given(drafts())
def test_any_draft_survives_a_document_and_a_link(draft):
    assert native.from_document(json.loads(json.dumps(native.to_document(draft)))) == draft
    token = share.encode(share.Shared(draft, 3))
    assert re.fullmatch(r"v1-[A-Za-z0-9_-]+[a-z0-9]", token)
    assert share.decode(token) == share.Shared(draft, 3)


@pytest.mark.parametrize("name", samples.NAMES)
def test_every_sample_fits_in_a_short_link(name):
    assert len(share.encode(share.Shared(samples.sample(name)))) < 2000


def test_every_cut_and_every_changed_character_is_noticed():
    for i, character in enumerate(TOKEN):
        for damaged in (TOKEN[:i], TOKEN[:i] + ("3" if character == "2" else "2") + TOKEN[i + 1 :]):
            with pytest.raises(InputError, match="damaged"):
                share.decode(damaged)


@pytest.mark.parametrize(
    ("token", "message"),
    [
        (forge(b"{}", version=2), "newer vcmcc"),
        (forge(b" " * 5_000_000), "more than 1 MB"),
        (forge(b"[" * 100_000), "nesting"),
        (forge(b"[1]"), "damaged"),
        (forge(b"\xff"), "damaged"),
        ("v1-" + "a" * 8000, "8,000 characters"),
    ],
    ids=["newer", "bomb", "deep", "shape", "not text", "long"],
)
def test_links_that_are_refused(token, message):
    with pytest.raises(InputError, match=message):
        share.decode(token)


@pytest.mark.parametrize("place", [{"step": -1}, {"step": "3"}, {"reset": 1}, {"choices": {1: 2}}])
def test_a_link_with_a_senseless_place_is_refused(place):
    with pytest.raises(InputError, match="place in the run"):
        share.decode(share.encode(share.Shared(VERSION_1, **place)))


def test_a_large_instance_is_too_long_for_a_link():
    rng = random.Random(0)
    with pytest.raises(share.TooLong, match="file instead"):
        share.encode(share.Shared(Draft([Vertex(f"v{i}", rng.randrange(10**9)) for i in range(2000)])))
