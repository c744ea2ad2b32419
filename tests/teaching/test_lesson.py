import re
from fractions import Fraction
from urllib.parse import parse_qs

import pytest

import vcmcc
from tests.support import brute_force
from vcmcc import samples
from vcmcc.analysis.generate import tight
from vcmcc.player.learning import activity
from vcmcc.teaching.lesson import CHAPTERS

BY_TOPIC = {chapter.topic: chapter for chapter in CHAPTERS}
ACTIVITIES = {chapter.topic: activity(place) for place, chapter in enumerate(CHAPTERS)}
ANSWERS = {
    "prices": ("b", "1/2"),
    "bound": ("17/2", "5/2"),
    "cap": ("hub", "1"),
    "rate": ("a", "3"),
    "reset": ("c", "8"),
    "sets": ("1", "2"),
    "algorithm": ("5/3", "3"),
    "bill": ("3", "36"),
    "guarantee": ("19/2", "6"),
    "tight": ("9", "27/8"),
}


def words(topic):
    """All that a chapter says before its answers."""
    chapter = BY_TOPIC[topic]
    prompts = [stop["question"].prompt for stop in ACTIVITIES[topic]["stops"]]
    return " ".join([chapter.title, chapter.gist, *chapter.paragraphs, chapter.moral, *prompts])


def solved(topic, **rules):
    return vcmcc.solve(samples.sample(BY_TOPIC[topic].sample), **rules)


def test_the_lesson_is_short():
    assert len(CHAPTERS) <= 11
    assert sum(len(words(topic).split()) for topic in BY_TOPIC) <= 1500


def test_chapters_name_real_samples_and_chapters_and_no_page_that_a_file_may_lack():
    for chapter in CHAPTERS:
        assert all(parse_qs(address)["sample"][0] in samples.NAMES for _, address in chapter.links)
        assert not re.search("Build|Compare|white|black", words(chapter.topic))
        assert all(text.count("$") % 2 == 0 for text in (chapter.gist, *chapter.paragraphs, chapter.moral))
    assert f"as in chapter {list(BY_TOPIC).index('bound') + 1} " in words("bill")
    assert {chapter.sample for chapter in CHAPTERS[list(BY_TOPIC).index("reset") : -1]} == {"opening_example"}


@pytest.mark.parametrize(
    ("word", "explanation"),
    [
        ("OPT", "is the optimum, OPT"),
        ("price", "Each edge has a price"),
        ("slack", "unpaid part of a vertex's cost is its slack"),
        ("tight", "At slack 0 the vertex is tight"),
        ("speed", "A slack falls at a speed"),
        ("lower bound", "That total is a lower bound"),
        ("$f", "f is the most vertices in one edge"),
        ("$k", "the k still needed"),
        ("β", "counts for β edges"),
        ("dual", "is called its dual, z"),
        ("$T", "dual value T"),
        ("reset", "the reset: a fulfilled constraint sets"),
        ("$S", "set S of bought vertices"),
        ("∅", "the empty set ∅"),
        ("$K", "K holds the unfulfilled constraints"),
        ("∗", "offers never exceed a cost"),
        ("iteration", "are one iteration"),
        ("bill", "bill adds up its offers"),
        ("H(r)", "the harmonic number"),
    ],
)
def test_a_word_is_explained_in_the_chapter_that_first_uses_it(word, explanation):
    first = next(topic for topic in BY_TOPIC if word in words(topic))
    assert explanation in words(first).replace("$", "")


def test_no_chapter_brings_more_than_three_new_letters():
    known = set()
    for topic in BY_TOPIC:
        formulas = re.sub(r"_\{.*?\}|\([^)]*\)", "", " ".join(words(topic).split("$")[1::2]))
        new = set(re.findall(r"\b[A-Za-zβΦŵ]\b", formulas)) - known
        assert len(new) <= 3, topic
        known |= new
    assert known == set("fkβzTSivKrtH")


@pytest.mark.parametrize(
    ("topic", "before", "rule", "moral"),
    [
        (
            "cap",
            {"cap": False, "balance": False, "reset": False},
            "cap",
            "Without the cap the cover costs {}, and with it {}.",
        ),
        (
            "rate",
            {"cap": True, "balance": False, "reset": False},
            "balance",
            "With the cap alone the cover costs {}, and with the rate too, {}.",
        ),
        (
            "reset",
            {"cap": True, "balance": True, "reset": False},
            "reset",
            "Without the reset the cover costs {}, and with it {}.",
        ),
    ],
)
def test_each_rule_is_added_to_a_run_that_fails_without_it(topic, before, rule, moral):
    settings = [before, before | {rule: True}]
    without, better = (solved(topic, **rules).cost for rules in settings)
    assert without > better
    assert moral.format(without, better) in words(topic)
    for stop, rules, cost in zip(ACTIVITIES[topic]["stops"], settings, (without, better), strict=True):
        run = ACTIVITIES[topic]["runs"][stop["run"]]
        assert {name: run[name] for name in rules} == rules
        assert run["steps"][stop["until"]]["cost"] == str(cost)


def test_the_numbers_that_the_lesson_quotes():
    assert f"Here it is {brute_force(samples.sample('clinics'))}." in words("problem")
    textbook = solved("prices", cap=False, balance=False, reset=False)
    assert (textbook.cover, textbook.cost) == (("b", "e", "c"), 11)
    assert "b, e and c, for 11" in words("prices")
    assert [c.k for c in samples.sample(BY_TOPIC["rate"].sample).constraints] == [9, 3, 1]
    result = solved("reset")
    assert (result.cover, result.iterations[1].fulfilled) == (("b", "g", "h"), ("P2",))
    assert f"here {result.lower_bound}." in words("algorithm")
    assert f"costs {result.cost}, at most {result.ratio} times" in words("guarantee")
    assert f"$OPT = {brute_force(samples.sample('opening_example'))}$" in words("guarantee")
    assert f"is a cover, for {brute_force(tight(2, 2, 2))}." in words("tight")
    assert [it.t for it in solved("tight").iterations] == [4, 0, 0, 4, 0, 0]


def test_the_answers_that_earn_the_ticks():
    asked = {topic: [stop["question"] for stop in ACTIVITIES[topic]["stops"]] for topic in ANSWERS}
    assert list(BY_TOPIC) == ["problem", *ANSWERS]
    assert {topic: sum((q.answers for q in each), ()) for topic, each in asked.items()} == ANSWERS


def test_every_worked_sum_is_right():
    worked = " ".join(stop["question"].worked for each in ACTIVITIES.values() for stop in each["stops"])
    sums = re.findall(r"[$=] ?(\d[\d/ +×÷()]*) = ([\d/]+)\$", worked)
    assert len(sums) >= 15
    for left, right in sums:
        exact = re.sub(r"\d+", r"F(\g<0>)", left).replace("×", "*").replace("÷", "/")
        assert eval(exact, {"F": Fraction}) == Fraction(right)
