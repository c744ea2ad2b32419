import json
from fractions import Fraction

import vcmcc
from tests.support import make
from vcmcc.analysis.generate import random_instance
from vcmcc.calls.recording import about, left_to_python
from vcmcc.calls.request import placed
from vcmcc.formats import native


def keys_of(instance):
    recorded = about(native.to_document(placed(instance)), proof=False, settings=())["answers"]
    return [json.loads(each.answer) for each in recorded if each.name == "answers"]


def test_a_large_table_still_tells_right_from_wrong():
    instance = random_instance(20, 30, 12, seed=1)
    (key,) = keys_of(instance)
    for number, iteration in enumerate(vcmcc.solve(instance, trace=True).iterations, 1):
        assert iteration.vertex in key["cells"][f"{number} vertex"]["answers"]
        for v, slack in iteration.slack.items():
            assert abs(Fraction(key["cells"][f"{number} slack {v}"]["answers"][0]) - slack) < 1e-9
    covers, hints, *_ = left_to_python(instance)
    assert ("checking a cover" in covers, "hints" in hints) == (True, True)


def test_what_needs_a_full_course_is_what_was_left_out():
    for count, runs, lacking in ((3, 6, []), (4, 6, ["some ways of breaking its ties"])):
        names = "abcd"[:count]
        instance = make(dict.fromkeys(names, 1), list(names), [(count, range(1, count + 1))])
        assert len({tuple(key["bought"]) for key in keys_of(instance)}) == runs
        assert left_to_python(instance) == lacking
