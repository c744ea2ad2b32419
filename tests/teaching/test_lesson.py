from fractions import Fraction

import vcmcc
from tests.support import awkward, brute_force
from vcmcc import samples
from vcmcc.teaching import activities
from vcmcc.teaching.glossary import GLOSSARY
from vcmcc.teaching.lesson import CHAPTERS


def test_chapters_name_real_symbols_and_samples_and_have_their_questions():
    for chapter in CHAPTERS:
        assert set(chapter.symbols) <= {symbol for symbol, _, _ in GLOSSARY}
        assert {chapter.sample, *chapter.see_also} <= set(samples.NAMES)
        asked = activities.prepare(chapter, samples.sample(chapter.sample)).questions
        assert bool(asked) == (chapter.activity in ("ask", "walk"))


def test_the_numbers_that_the_lesson_quotes():
    instance = samples.sample("first_steps")
    run = list(vcmcc.steps(instance))
    problem, _, _, offers, race, reset, guarantee, _ = (
        " ".join([*c.paragraphs, c.task, c.moral]) for c in CHAPTERS
    )
    assert f"down to {brute_force(instance)}." in problem
    assert instance.constraints_of["e4"] == ("P1", "P2")
    assert f"At time {run[1].t} the offers pay for {run[1].vertex}" in offers
    assert f"P1 needs {run[2].residual['P1']} more edges and P2 needs {run[2].residual['P2']}" in race
    assert (run[2].reach["c"], run[2].speed["c"]) == ({"P1": 1, "P2": 2}, Fraction(3, 2))
    assert list(run[6].refunds) == ["b", "c", "d"]
    without = vcmcc.solve(instance, reset=False)
    assert f"{without.cover[-1]} would win the next race and the cover would cost {without.cost}" in reset
    assert f"{run[-1].cover[-1]} wins, and the cover costs {run[-1].cost}" in reset
    assert f"is {instance.guarantee}, but this run proves {vcmcc.solve(instance).ratio}" in guarantee

    partial = samples.sample("partial_cover")
    assert activities.counting(partial, [])[0] == (5, 3)
    assert {activities.counting(partial, [v])[0] for v in "abcd"} == {(4, 1)}


def test_counting_agrees_with_the_solver():
    for instance in (one for one in map(awkward, range(200)) if len(one.constraints) == 1):
        for snapshot in vcmcc.steps(instance):
            betas = [beta for _, beta in activities.counting(instance, snapshot.cover)]
            assert betas == [snapshot.beta.get(v, {}).get("P1", 0) for v in instance.costs]
