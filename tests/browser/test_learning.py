import random
from fractions import Fraction

from playwright.sync_api import expect

from benchmarks.harness import settle
from tests.browser.actions import button, expect_step, press, vertex
from vcmcc.player import assets
from vcmcc.teaching.marking import matches


def answer(page, text):
    page.get_by_label("Your number").fill(text)
    press(page, "Enter")


def test_the_home_page_leads_to_the_lesson_and_it_can_be_finished(visit):
    page = visit(reduced_motion="reduce")
    button(page, "Take the guided lesson").click()

    def slide():
        page.get_by_role("slider").press("End")

    def race(winner, time):
        vertex(page, winner).click()
        button(page, "Continue").click()
        answer(page, time)

    def cover():
        vertex(page, "a").click()
        vertex(page, "c").click()
        expect(page.get_by_test_id("readout")).to_contain_text("costs 9. It is optimal")

    def count():
        vertex(page, "a").click()
        expect(page.locator(".js-plotly-plot")).to_contain_text("β = 1,capped from 4")

    tasks = [
        cover,
        slide,
        count,
        slide,
        lambda: race("a", "1"),
        lambda: answer(page, "7"),
        lambda: answer(page, "1.25"),
        lambda: race("a", "3/2"),
    ]
    for number, task in enumerate(tasks, 1):
        expect(page.get_by_label(f"Chapter {number}:")).to_have_attribute("aria-pressed", "true")
        settle(page)
        expect(page.get_by_test_id("moral")).to_be_empty()
        task()
        expect(page.get_by_test_id("moral")).to_contain_text("✓ Done.")
        if number < len(tasks):
            button(page, "Next chapter →").click()
    page.reload()
    button(page, "Lesson complete. Try an exercise").click()
    expect(page.get_by_test_id("exercise")).to_be_visible()


def test_predict_mode_marks_names_slips_and_gives_nothing_away(visit):
    page = visit(reduced_motion="reduce")
    feedback = page.get_by_test_id("feedback")
    button(page, "Predict").click()
    button(page, "Numbers").click()
    press(page, "End")
    expect_step(page, 0)
    expect(page.locator(".timeline .tick:visible")).to_have_count(1)
    expect(page.locator(".counter")).to_have_text("0 / ?")
    expect(page.locator("[data-column=speed], [data-column=time]")).to_have_text(["?"] * 12)
    expect(page.get_by_text("overtakes")).to_have_count(0)
    vertex(page, "e").hover()
    expect(page.get_by_role("tooltip")).not_to_contain_text("Speed")

    def onward(question):
        while not page.locator(f"[data-asks={question}] .answers > :not(.primary)").count():
            press(page, "PageDown")

    def tick(*names):
        onward("constraints")
        for name in names:
            page.get_by_label(name, exact=True).check()
        button(page, "Check" if names else "None of them").click()
        expect(feedback).to_contain_text("✓ Right.")

    def race(winner, time):
        onward("vertex")
        vertex(page, winner).click()
        expect(feedback).to_contain_text("✓ Right.")
        onward("number")
        answer(page, time)
        expect(feedback).to_contain_text("✓ Right.")

    onward("vertex")
    vertex(page, "a").click()
    expect(feedback).to_contain_text("cheapest")
    race("e", "6/2")
    tick()
    race("a", "1.0")
    tick("P1")
    onward("number")
    answer(page, "3")
    expect(feedback).to_contain_text("refund")
    button(page, "Hint").click()
    button(page, "Show the answer").click()
    expect(feedback).to_contain_text("7")
    race("f", "1")
    tick("P2")
    press(page, "PageDown", 12)
    expect_step(page, 11)
    expect(page.get_by_test_id("remark")).to_contain_text("Your score: 8 of 11")


def test_the_browser_marks_numbers_as_python_does(visit):
    rng = random.Random(1)
    cases = [("", "1"), ("1/0", "1"), ("abc", "1"), (" 4 / 6 ", "2/3"), (".5", "1/2"), ("2.", "2")]
    for _ in range(1500):
        value = Fraction(rng.randint(0, 400), rng.randint(1, 40))
        near = float(value) + rng.choice([0, 0, 0.004, -0.004, -0.03, 0.06])
        cases.append((f"{abs(near):.{rng.randint(0, 3)}f}".replace(".", rng.choice(".,")), str(value)))
    script = (
        "async ([url, cases]) => { const { matches } = await import(url);"
        " return cases.map((c) => matches(...c)); }"
    )
    marked = visit().evaluate(script, [f"/vcmcc-assets/{assets.stamp()}/player/answers.js", cases])
    assert marked == [matches(entry, Fraction(value)) for entry, value in cases]
    assert 300 < sum(marked) < 1200


def test_check_my_cover_and_my_work(visit):
    page = visit("/learn")
    button(page, "Check my cover").click()
    for name in "ace":
        button(page, f"Buy {name}").click()
    expect(page.get_by_test_id("readout")).to_contain_text("Vertex e is redundant")
    expect(page.get_by_test_id("readout")).to_contain_text("The optimum is 9")

    button(page, "Check my work").click()
    for number, name in enumerate("eaf", 1):
        page.get_by_label(f"Vertex bought in iteration {number}").select_option(name)
    slack = page.get_by_label("Slack of c in iteration 2")
    slack.fill("0.5")
    button(page, "Check").click()
    expect(page.get_by_test_id("verdict")).to_contain_text("refund")
    expect(slack).to_be_focused()
    slack.fill("4/2")
    expect(page.get_by_test_id("verdict")).to_be_empty()
    press(page, "Enter")
    expect(page.get_by_test_id("verdict")).to_contain_text("✓")


def test_an_exercise_opens_in_predict_mode(visit):
    page = visit("/learn")
    button(page, "Exercises").click()
    page.get_by_label("Seed").fill("17")
    expect(page.get_by_test_id("exercise")).to_contain_text("17")
    with page.expect_download() as caught:
        button(page, "Worksheet (LaTeX)").click()
    assert caught.value.suggested_filename.endswith(".tex")
    button(page, "Predict each step").click()
    expect(button(page, "Predict")).to_have_attribute("aria-pressed", "true")
    expect(page.get_by_test_id("picker")).to_contain_text("17")
