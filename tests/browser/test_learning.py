import re

import pytest
from playwright.sync_api import expect

from tests.browser.actions import button, expect_step, go_to, press, vertex
from tests.fixtures.harness import choose_sample, choose_view, open_file, settle
from tests.teaching.test_lesson import ANSWERS


def answer(page, text):
    page.get_by_label("Your number").fill(text)
    press(page, "Enter")


@pytest.mark.essential
def test_the_home_page_leads_to_the_lesson_and_it_can_be_finished(visit):
    page = visit(sample=None, reduced_motion="reduce")
    expect(page.get_by_test_id("picker")).to_have_text("Opening example")
    button(page, "Take the guided lesson").click()

    readout, feedback, moral = (page.get_by_test_id(part) for part in ("readout", "feedback", "moral"))
    button(page, "Buy Bridge").click()
    expect(readout).to_contain_text("Not a cover yet: South needs 2 more")
    vertex(page, "Farm").click()
    expect(readout).to_contain_text("costs 13. It is optimal")

    for topic, (first, second) in ANSWERS.items():
        expect(moral).to_contain_text("✓ Done.")
        button(page, "Next chapter →").click()
        expect(page).to_have_url(re.compile(f"lesson={topic}$"))
        settle(page)
        if topic == "reset":
            # What a clicker has shown earns no tick, and is asked again.
            press(page, "PageDown", 3)
            expect(moral).to_have_text(re.compile("^Without the reset"))
            page.go_back()
            expect(page.locator(".words h1")).to_have_text("Rule 2: the rate")
            page.get_by_label("Chapter 6: Rule 3: the reset", exact=True).click()
            vertex(page, "b").click()
            expect(feedback).to_have_text("✗ Not quite. b is already bought.")
        if first.isalpha():
            vertex(page, first).click()
        else:
            answer(page, first)
        expect(feedback).to_contain_text("✓ Right.")
        if topic == "cap":
            expect(page.get_by_test_id("price").first).to_have_attribute("data-value", "9/5")
            expect(page.locator(".on-show")).to_contain_text("Bought hub, for 9")
        expect(moral).to_be_empty()
        button(page, "Continue").click()
        answer(page, second)
        expect(feedback).to_contain_text("✓ Right.")
    expect(page.locator(".vertex.bought")).to_have_count(6)
    page.reload()
    button(page, "Lesson complete. Try an exercise").click()
    expect(page.get_by_test_id("picker")).to_have_text("Exercise 1, level 1")


def test_released_addresses_keep_their_topics_and_links_displace_nothing(visit):
    page = visit()
    open_file(page, "mine.txt", "name: Mine\ne1: p q\nP1: 1 of e1")
    home = page.url
    for number, topic in ((3, "sets"), (7, "bound"), (2, "cap")):
        page.goto(f"{home}learn?chapter={number}")
        expect(page).to_have_url(re.compile(f"lesson={topic}$"))
    button(page, "See both runs side by side").click()
    expect(page.locator(".side h2")).to_have_text(["As published", "Without the cap"])
    page.go_back()
    expect(page.locator(".words h1")).to_have_text("Rule 1: the cap")
    go_to(page, "Step through")
    expect(page.get_by_test_id("picker")).to_have_text("Mine")


@pytest.mark.essential
def test_predict_mode_marks_names_slips_and_gives_nothing_away(visit):
    page = visit(reduced_motion="reduce")
    feedback = page.get_by_test_id("feedback")
    button(page, "Predict").click()
    choose_view(page, "Numbers")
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
    page.reload()
    settle(page)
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
    expect(page.get_by_test_id("bound")).to_be_hidden()
    press(page, "PageDown", 16)
    expect_step(page, 11)
    expect(page.locator(".side-note")).to_contain_text("Your score: 8 of 12")


@pytest.mark.essential
def test_a_cover_and_a_table_are_checked_on_a_phone(visit):
    page = visit("/learn?practise&sample=first_steps&cover", size=(390, 700))
    verdict = page.get_by_test_id("verdict")
    for name in "ace":
        button(page, f"Buy {name}").click()
    expect(page.get_by_test_id("readout")).to_contain_text(re.compile("e is redundant.*The optimum is 9"))

    button(page, "Work the table").click()
    expect(page.locator(".working input")).to_have_count(3 * 6 + 1)
    assert page.get_by_test_id("graph").bounding_box()["y"] < page.locator(".working").bounding_box()["y"]
    for number, name in enumerate("eaf", 1):
        page.get_by_label(f"Vertex bought in iteration {number}").select_option(name)
        expect(page.locator(".vertex.bought")).to_have_count(number)
    slack = page.get_by_label("Slack of c in iteration 2")
    slack.fill("0.5")
    button(page, "Check").click()
    expect(verdict).to_contain_text("forgot the refund")
    expect(verdict).not_to_contain_text("= 2")
    expect(slack).to_be_focused()
    expect(verdict).to_be_in_viewport(ratio=0.99)
    assert 0 < verdict.bounding_box()["y"] - slack.bounding_box()["y"] < 40
    slack.fill("3")
    press(page, "Enter")
    expect(verdict).to_contain_text("1/2 + 3/2 = 2")
    slack.fill("4/2")
    press(page, "Enter")
    expect(verdict).to_contain_text("what lower bound")
    for entry, said in (("5", "took the last total"), ("8", "so is the lower bound")):
        page.get_by_label("Lower bound").fill(entry)
        press(page, "Enter")
        expect(verdict).to_contain_text(said)

    page.get_by_label("Show all rows").check()
    expect(page.get_by_label("Refund of a in iteration 2")).to_be_disabled()
    page.get_by_label("β for P2 of c in iteration 2").fill("2")
    press(page, "Enter")
    # Without the cap, a would not have been bought.
    expect(verdict).to_contain_text("β for P2 of c in iteration 2 is not right.")
    expect(verdict).not_to_contain_text("forgot the cap")
    page.get_by_label("Show all rows").uncheck()
    button(page, "Check").click()
    expect(page.get_by_label("β for P2 of c in iteration 2")).to_be_focused()
    slack.fill("119/18")
    assert slack.evaluate("input => input.scrollWidth <= input.clientWidth")
    button(page, "Clear the table").click()
    expect(page.locator(".working")).to_have_count(1)
    button(page, "Undo").click()
    expect(slack).to_have_value("119/18")
    button(page, "Clear the table").click()
    press(page, "Control+z")
    expect(slack).to_have_value("119/18")

    button(page, "Predict").click()
    button(page, "Next").click()
    button(page, "Vertex a").click()
    feedback = page.get_by_test_id("feedback").bounding_box()
    assert 0 < feedback["y"] + feedback["height"] <= page.locator(".transport").bounding_box()["y"]

    choose_sample(page, "A tie")
    button(page, "Work the table").click()
    page.get_by_label("Vertex bought in iteration 1").select_option("c")
    button(page, "Check").click()
    expect(verdict).to_contain_text(re.compile("Right so far|Every entry is right"))


def test_entries_that_release_1_0_kept_are_still_there_and_a_missing_chapter_is_named(visit):
    page = visit("/learn?sample=first_steps&chapter=99")
    expect(page.get_by_role("alert")).to_contain_text("There is no chapter “99”")
    rows = [{"vertex": "e", "t": "3", "slacks": {"a": "1", "b": ""}}, {"vertex": "a", "t": "", "slacks": {}}]
    page.evaluate(
        """(rows) => {
             const { revision } = JSON.parse(sessionStorage["vcmcc.1.work"]);
             sessionStorage["vcmcc.1.entries"] = JSON.stringify({ revision, rows });
           }""",
        rows,
    )
    button(page, "Practise").click()
    page.get_by_test_id("picker").click()
    page.get_by_text("The one that is open").click()
    expect(page.get_by_label("Slack of a in iteration 1")).to_have_value("1")
    expect(page.get_by_label("Vertex bought in iteration 2")).to_have_value("a")


def test_an_exercise_has_an_address_keeps_its_table_and_displaces_nothing(visit):
    page = visit("/learn?exercise=7&level=2&series=1&tie")
    picker, time = page.get_by_test_id("picker"), page.get_by_label("Time t in iteration 1")
    expect(picker).to_have_text("Exercise 7b, level 2, series 1")
    open_file(page, "mine.txt", "name: Mine\ne1: p q\nP1: 1 of e1")
    expect(picker).to_have_text("Mine")
    picker.click()
    page.get_by_label("The reset matters").check()
    page.get_by_label("Number").fill("16")
    press(page, "Enter")
    button(page, "Another").click()
    expect(picker).to_have_text("Exercise 17c, level 1")
    expect(page).to_have_url(re.compile(r"\?exercise=17&level=1&reset$"))
    time.fill("7/3")
    button(page, "Handouts").click()
    with page.expect_download() as caught:
        button(page, "Worksheet (LaTeX)").click()
    assert caught.value.suggested_filename.endswith(".tex")
    button(page, "Predict").click()
    expect(page.get_by_test_id("player")).to_have_attribute("data-predicting", "true")
    page.go_back()
    expect(time).to_have_value("7/3")
    go_to(page, "Step through")
    expect(picker).to_have_text("Mine")
