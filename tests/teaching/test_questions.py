import re
from dataclasses import replace
from fractions import Fraction

import pytest

from tests.support import awkward, make
from vcmcc import Constraint, Edge, Instance, Vertex, steps
from vcmcc.samples import NAMES, sample
from vcmcc.support.rules import EVERY
from vcmcc.teaching.questions import questions


def asked(instance, **options):
    return questions(instance, list(steps(instance, **options)))


def feedback(question):
    slips = question.slips
    return {slip.answer: " ".join(s.text for s in slips if s.answer == slip.answer) for slip in slips}


def test_first_steps_has_the_answers_worked_out_on_paper():
    assert [(q.step, q.kind, q.answers) for q in asked(sample("first_steps"))] == [
        (1, "vertex", ("e",)),
        (1, "number", ("3",)),
        (2, "constraints", ()),
        (3, "vertex", ("a",)),
        (3, "number", ("1",)),
        (4, "constraints", ("P1",)),
        (6, "number", ("7",)),
        (7, "vertex", ("f",)),
        (7, "number", ("1",)),
        (8, "constraints", ("P2",)),
        (10, "number", ("9",)),
        (11, "number", ("8",)),
    ]


@pytest.mark.parametrize(
    ("index", "answer", "words"),
    [
        (0, ("a",), "took the cheapest vertex: a costs only 3"),
        (1, ("1",), "forgot the rate 1/k"),  # 3 ÷ (1 + 2)
        (3, ("c",), "forgot the cap on β: c has 2 uncovered edges of P2"),  # 2 ÷ (1/2 + 2) < 1
        (4, ("3/2",), "original k"),  # 1 ÷ (2/3)
        (4, ("4",), "total time"),
        (5, (), "needs all of its edges: P1 lists 4 edges but asks for only 3"),
        (6, ("3",), "forgot the refund"),
        (6, ("9",), "keeps what came from P2"),
        (7, ("c",), "forgot the refund: the reset of P1"),  # 1/2 ÷ 1 < 1
        (7, ("d",), "speed of 0"),
    ],
)
def test_slips_on_first_steps(index, answer, words):
    assert words in feedback(asked(sample("first_steps"))[index])[answer]


def test_the_reset_question_shows_the_offers_and_no_working_gives_its_answer():
    found = asked(sample("first_steps"))
    assert found[6].prompt.endswith("It is 3 now, with offers of 4 from P1 and 2 from P2.")
    assert all(q.working.endswith(" = ?") for q in found[:-1] if q.kind == "number")
    assert found[-1].working == "The totals are 2 × 3, 2 × 4, 1 × 5. Which is the largest?"


def test_counting_a_covered_edge():
    # After a, the slack of b is 6 − 3 = 3. Its speed is 2/3, or 3/3 with the covered edge.
    instance = make({"a": 1, "b": 6, "c": 99, "d": 99}, ["a b", "b c", "b d", "c d"], [(4, [1, 2, 3, 4])])
    _, time, fulfils = asked(instance)[3:6]
    assert time.answers == ("9/2",)
    assert "counted a covered edge: b has 1 covered edge of P1" in feedback(time)[("3",)]
    assert "counted a covered edge" in feedback(fulfils)[("P1",)]


def test_several_slips_may_give_the_same_answer():
    text = feedback(asked(sample("first_steps"))[7])[("c",)]
    assert "forgot the refund" in text
    assert "forgot the cap" in text


def test_it_follows_the_tie_break_and_the_reset_switch():
    tie = sample("a_tie")
    first, second, *_ = asked(tie)[0].answers
    assert f"goes to {first}." in asked(tie)[1].prompt
    assert f"goes to {second}." in asked(tie, choices={1: second})[1].prompt
    plain = asked(sample("first_steps"), reset=False)
    assert [q.answers for q in plain if q.kind == "vertex"] == [("e",), ("a",), ("c",)]
    assert not any("refund" in slip.text or "reset" in q.prompt for q in plain for slip in q.slips)


def test_with_the_reset_off_the_published_winner_is_put_down_to_the_reset():
    race = [q for q in asked(sample("opening_example"), reset=False) if q.kind == "vertex"][-1]
    said = feedback(race)
    assert "Perhaps you applied the reset" in said[("h",)]
    assert "cheapest vertex among those with a speed" in said[("h",)]
    assert "took the cheapest vertex left: a costs only 2" in said[("a",)]


def test_the_vertex_question_keeps_the_time_to_itself():
    instance = make({"a": 37, "b": 50, "c": 61}, ["a b", "b c"], [(1, [1, 2])])
    which, how_long = asked(instance)[:2]
    assert how_long.answers == ("37",)
    assert "37" not in " ".join([which.hint, which.worked, how_long.hint, *feedback(which).values()])
    assert "50 ÷ 1 = 50 for b" in which.worked
    assert how_long.worked.endswith("= 37.")


@pytest.mark.parametrize("reset", [True, False])
@pytest.mark.parametrize("instance", [*map(sample, NAMES), *map(awkward, range(60))])
def test_answers_agree_with_the_definitions_and_slips_are_wrong(instance, reset):
    snapshots = list(steps(instance, reset=reset))
    found = questions(instance, snapshots)
    assert [q.step for q in found] == sorted(q.step for q in found)
    assert sum(q.kind == "constraints" for q in found) == len(snapshots[-1].cover)
    for q in found:
        before, shown = snapshots[q.step - 1], snapshots[q.step]
        wrong = [slip.answer for slip in q.slips]
        assert q.answers not in wrong
        if q.kind == "vertex":
            assert set(q.answers) == {v for v, slack in shown.slack.items() if not slack and before.speed[v]}
            assert not {v for (v,) in wrong} & set(q.answers)
            for text in feedback(q).values():
                assert not set(re.findall(r"\w+", text)) & set(q.answers) - {"a"}
        elif q.kind == "constraints":
            assert shown.event == "select"
            had, has = instance.counts(before.cover), instance.counts(shown.cover)
            assert q.answers == tuple(c.id for c in instance.constraints if had[c.id] < c.k <= has[c.id])
        elif shown.event == "raise":
            assert Fraction(q.answers[0]) == shown.elapsed - before.elapsed
        elif shown.event == "done":
            totals = [sum(map(s.dual_value, s.duals)) for s in snapshots if s.event == "raise"]
            assert Fraction(q.answers[0]) == max(totals)
        else:
            vertex = re.search(r"slack of (\w+) after", q.prompt)[1]
            assert shown.event == "reset"
            assert Fraction(q.answers[0]) == instance.costs[vertex] - sum(shown.contribution[vertex].values())


@pytest.mark.parametrize("seed", range(40))
def test_texts_stay_short_with_long_names_long_fractions_and_many_constraints(seed):
    small, tail = awkward(seed, 12), " of a very long name" * 5
    copies = range(1 + seed % 2 * 14)
    instance = Instance(
        [
            Vertex(v.id + tail, v.cost * Fraction(9973 + j * (seed % 3), 997))
            for j, v in enumerate(small.vertices)
        ],
        [Edge(e.id, [v + tail for v in e.vertices]) for e in small.edges],
        [replace(c, id=f"{c.id}.{j}{tail}") for c in small.constraints for j in copies],
    )
    for q in asked(instance):
        for most, texts in ((200, [q.prompt]), (220, [q.hint, q.worked]), (220, [s.text for s in q.slips])):
            assert all(len(text.replace(tail, "." * 15)) <= most for text in texts)


def test_equal_speeds_or_costs_single_out_no_vertex():
    ring = ["a b", "b c", "c a"], [(3, [1, 2, 3])]
    assert "fastest" not in str(asked(make({"a": 1, "b": 2, "c": 3}, *ring))[0].slips)
    path = ["a b", "b c"], [(2, [1, 2])]
    assert not re.search("cheapest|smallest", str(asked(make(dict.fromkeys("abc", 2), *path))[0].slips))


def test_the_original_k_may_be_used_for_the_cap_too():
    said = feedback(asked(sample("opening_example"))[4])["10/3",]
    assert re.search("original k: .* both the cap on β and the rate", said)


SPOKEN_OF = {
    "cap": ("forgot the cap|k at most|up to (the )?k|cap on β|β stops", "applied the cap|with no cap"),
    "balance": (
        "forgot the rate|β/k|t ÷ k|and the rate|top to top",
        "divided by k:|undivided|1/k off",
    ),
    "reset": ("refund|takes? back|(was|were|after the) reset", "applied the reset|no reset"),
}
"""The words that take each rule to be in force, and those that take it to be off."""


@pytest.mark.parametrize("rules", EVERY, ids=lambda rules: rules.missing or "published")
def test_all_that_is_said_follows_the_rules_in_force(rules):
    texts = []
    for instance in [*map(sample, NAMES), *map(awkward, range(20))]:
        snapshots = list(steps(instance, **rules.switches))
        for q in questions(instance, snapshots):
            texts += [q.prompt, q.hint, q.worked, q.working, *(slip.text for slip in q.slips)]
            assert q.answers not in [slip.answer for slip in q.slips]
            if "After how long" in q.prompt:
                slack, terms = snapshots[q.step - 1].slack[q.vertex], re.findall(r"([\d/]+) from", q.worked)
                assert "…" in q.worked or slack / sum(map(Fraction, terms)) == Fraction(q.answers[0])
    for rule, on in rules.switches.items():
        fitting, unfitting = SPOKEN_OF[rule][:: 1 if on else -1]
        assert any(re.search(fitting, text) for text in texts)
        assert not [text for text in texts if re.search(unfitting, text)]


def test_nothing_to_ask_when_nothing_is_demanded():
    assert asked(Instance([Vertex("a")], [Edge("e", ["a"])], [Constraint("P", ["e"], 0)])) == ()
