"""The lecture file: what is read, and what is refused with which words."""

import json
from pathlib import Path

import pytest

import vcmcc
from vcmcc import cli
from vcmcc.calls import lecturing
from vcmcc.calls.constants import constants
from vcmcc.support.errors import InputError

FROZEN = Path(__file__).parent / "frozen" / "version_1.lecture.json"
TITLE = {"title": "Hello"}


def file_of(*stops, **head):
    return json.dumps({"format": "vcmcc-lecture", "version": 1, "stops": stops, **head}).encode()


def test_the_frozen_example_opens_whole_and_each_stop_has_its_run():
    lecture = lecturing.checked(b"\xef\xbb\xbf" + FROZEN.read_bytes())
    written = json.loads(FROZEN.read_text("utf-8"))
    assert [vertex["cost"] for vertex in lecture["stops"][1].pop("instance")["vertices"]] == [4, "7/2", "2.5"]
    del written["stops"][1]["instance"]
    assert lecture == written
    cheaper, tie, proof = (lecturing.stop(lecturing.request_of(s))["shown"] for s in lecture["stops"][2:])
    assert cheaper["scene"]["vertices"][1]["cost"].text == "5"
    assert tie["scene"]["vertices"][tie["order"][0]]["id"] == "c"
    assert (proof["kind"], proof["cap"]) == ("proof", False)


def test_the_lecture_that_comes_with_vcmcc_can_be_given():
    lecture = constants()["lectures"]["example"]
    assert lecturing.checked(json.dumps(lecture).encode()) == lecture
    assert (lecture["title"], len(lecture["stops"])) == ("From edge prices to the paper", 12)


@pytest.mark.parametrize(
    ("stop", "cause"),
    [
        ([], "must be an object"),
        ({"titel": "x"}, "unknown key, “titel”"),
        ({"remark": 5}, "remark must be text"),
        ({"remark": "x" * 401}, "more than 400 characters in the remark"),
        ({"title": "x", "address": "step=1"}, "“address”, but no instance or sample"),
        ({"sample": "nope"}, "no sample “nope”"),
        ({"sample": "a_tie", "instance": {}}, "both an instance and a sample"),
        ({"instance": {"vertices": [], "edges": [{"id": "e", "vertices": ["z"]}]}}, "“z”"),
        ({"instance": {"vertices": [{"id": "a", "cost": 1}], "edges": []}}, "edge"),
        ({"sample": "a_tie", "page": "compare"}, "“steps” or “proof”"),
        ({"sample": "a_tie", "page": []}, "“steps” or “proof”"),
        ({"sample": "a_tie", "until": True}, "a step's number or “end”"),
        ({"sample": "first_steps", "until": 12}, "a step from 0 to 11"),
        ({"sample": "first_steps", "address": "step=4", "until": 3}, "a step from 4 to 11"),
        ({"sample": "first_steps", "address": "step=12"}, "the last step is 11"),
        ({"sample": "first_steps", "address": "step=6", "page": "proof"}, "the last step is 5"),
        ({"sample": "first_steps", "address": "step=x"}, "“step=x”"),
        ({"sample": "first_steps", "address": "colour=red"}, "“colour=red”"),
        ({"sample": "first_steps", "address": "cost=5:nobody"}, "“nobody”"),
        ({"sample": "first_steps", "address": "cost=dear:b"}, "“cost=dear:b”"),
        ({"sample": "first_steps", "address": "cost=5x:b"}, "“5x”"),
        ({"sample": "first_steps", "address": "cost=b:5"}, "takes a cost and then a vertex, like 5:b"),
        ({"sample": "first_steps", "address": "cap=false"}, "“cap” takes on or off"),
        ({"sample": "first_steps", "address": "view=tabel"}, "takes pair, drawing, table or numbers"),
        ({"sample": "first_steps", "until": "3"}, "not the text “3”"),
        ({"sample": "first_steps", "address": "k=99:P1"}, "99"),
        ({"sample": "first_steps", "address": "take=1:a"}, "“a” is not tight in iteration 1"),
    ],
)
def test_a_bad_stop_is_refused_with_its_number_and_the_cause(stop, cause):
    with pytest.raises(InputError, match=r"^Stop 2: ") as refusal:
        lecturing.checked(file_of(TITLE, stop))
    assert cause in str(refusal.value)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"{", "not valid JSON"),
        (b"[]", "not a lecture"),
        (file_of(TITLE).decode().encode("utf-16"), "UTF-8"),
        (file_of(TITLE, version=2), "version is “2”"),
        (file_of(), "no stops"),
        (file_of(*[TITLE] * 101), "more than 100 stops"),
        (file_of(TITLE) + b" " * 2_000_000, "larger than 2 MB"),
    ],
    ids=range(7),
)
def test_a_bad_file_is_refused(content, cause):
    with pytest.raises(InputError, match=cause):
        lecturing.checked(content)


def test_the_command_line_names_the_file_and_the_stop(tmp_path, capsys):
    talk, out = tmp_path / "talk.lecture.json", tmp_path / "talk.html"
    talk.write_bytes(file_of(TITLE, {"sample": "first_steps", "address": "step=40"}))
    assert cli.main(["course", str(talk), "-o", str(out)]) != 0
    assert "talk.lecture.json: Stop 2: Its address has step 40" in capsys.readouterr().err
    assert not out.exists()
    with pytest.raises(InputError, match="a lecture, not an instance"):
        vcmcc.load(talk)
