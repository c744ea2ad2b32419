"""Accessibility and screen sizes."""

from itertools import pairwise

import pytest
from playwright.sync_api import expect

from tests.browser.actions import WARDS, button, expect_step, go_to, press, vertex
from tests.fixtures.harness import choose_view, open_file, settle
from tests.support import ROOT

AXE = ROOT / ".ci" / "node_modules" / "axe-core" / "axe.min.js"
SERIOUS = """async () => (await axe.run(".vc")).violations
  .filter(({ impact }) => impact === "serious" || impact === "critical")
  .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 120)}`))"""
TOO_WIDE = """() => [document.querySelector("[data-testid=stMain]"), ...document.querySelectorAll(".vc")]
  .filter((e) => e.scrollWidth > e.clientWidth + 1).map((e) => e.className)"""
RIGHTMOST = "all => Math.max(...all.map((e) => e.getBoundingClientRect().right))"


def tour(page):
    """Go through every page and its main states, pausing at each."""
    press(page, "ArrowRight", 6)
    yield "a reset"
    for key in "mo":
        press(page, key)
    yield "formulas and bars"
    choose_view(page, "Table")
    yield "the table"
    choose_view(page, "Numbers")
    yield "numbers"
    for opener in (
        page.get_by_test_id("picker"),
        button(page, "View"),
        button(page, "What if…"),
        button(page, "Share"),
    ):
        opener.click()
        yield "a menu"
        press(page, "Escape")
    button(page, "Predict").click()
    button(page, "Next").click()
    button(page, "Vertex b").click()
    yield "a question"
    go_to(page, "Build")
    expect(page.get_by_test_id("live")).to_contain_text("the guarantee is 6")
    vertex(page, "b").locator("[data-role=name]").click()
    yield "the editor"
    button(page, "Open a file…").click()
    yield "the file dialog"
    press(page, "Escape")
    go_to(page, "Proof")
    expect(page.locator(".chart[data-drawn]")).to_have_count(6)
    yield "the proof"
    go_to(page, "Compare")
    expect(page.get_by_label("On the drawing")).to_be_visible()
    yield "the comparison"
    go_to(page, "Learn")
    for section in ("Lesson", "Practise", "Check a cover"):
        button(page, section).click()
        settle(page)
        yield section
    button(page, "Glossary").click()
    yield "the glossary"


@pytest.mark.skipif(not AXE.is_file(), reason="axe-core is not installed; run npm install in .ci")
@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_nothing_serious(visit, scheme):
    page = visit(color_scheme=scheme, reduced_motion="reduce")
    page.add_script_tag(path=AXE)
    assert [(state, fault) for state in tour(page) for fault in page.evaluate(SERIOUS)] == []


def test_a_phone_needs_no_sideways_scrolling(new_page, server):
    page = new_page(size=(390, 800), has_touch=True)
    for path, ready in [
        ("/", "[data-detail]"),
        ("/build", "[data-ready]"),
        ("/proof", ".chart[data-drawn]"),
        ("/compare", "[data-detail]"),
        ("/learn", "[data-detail]"),
    ]:
        page.goto(server.url + path)
        page.wait_for_selector(ready)
        assert page.evaluate(TOO_WIDE) == [], path
    page.goto(server.url)
    expect(button(page, "Next")).to_be_in_viewport()
    button(page, "Next").tap()
    expect_step(page, 1)


def test_a_large_screen_is_filled(visit):
    page = visit(size=(1920, 1080))
    box = page.get_by_test_id("player").bounding_box()
    assert box["width"] > 1800
    assert 1050 < box["y"] + box["height"] <= 1080
    assert page.get_by_test_id("narration").evaluate("e => parseFloat(getComputedStyle(e).fontSize)") > 22


def test_the_stepper_works_by_keyboard_alone_with_visible_focus_and_is_announced(visit):
    page = visit()
    expect(page.get_by_test_id("narration")).to_have_role("status")
    focused = page.locator(":focus")

    def tab_to(target):
        for _ in range(40):
            press(page, "Tab")
            if target.evaluate("e => e === document.activeElement"):
                expect(focused).to_have_css("outline-style", "solid")
                return
        pytest.fail("it cannot be reached with Tab")

    tab_to(page.get_by_test_id("picker"))
    press(page, "Enter")
    expect(focused).to_contain_text("First steps")
    press(page, "ArrowDown", 4)
    press(page, "Enter")
    expect(page.get_by_test_id("picker")).to_have_text("A tie")
    settle(page)
    tab_to(button(page, "Predict"))
    press(page, "Space")
    press(page, "ArrowRight")
    tab_to(button(page, "Vertex e"))
    press(page, "Enter")
    expect(page.get_by_test_id("feedback")).to_contain_text("✓ Right.")


def test_on_a_phone_nothing_overlaps_or_runs_off_the_edge(visit):
    page = visit(size=(390, 760), reduced_motion="reduce")
    open_file(page, "wards.txt", WARDS)
    settle(page)
    press(page, "m")
    for _ in range(9):
        press(page, "ArrowRight")
        assert page.locator(".inequality > * > *").evaluate_all(RIGHTMOST) <= 390
    field, disc = page.locator(".tryout"), vertex(page, "Radiology")
    disc.click()
    (top, bottom), (above, below) = (
        (b["y"], b["y"] + b["height"]) for b in (field.bounding_box(), disc.bounding_box())
    )
    assert bottom <= above + 1 or top >= below - 1
    press(page, "Escape")
    choose_view(page, "Table")
    heads = [head.bounding_box() for head in page.locator(".names bdi").all()]
    assert all(a["x"] + a["width"] <= b["x"] for a, b in pairwise(heads))


def test_forced_colours_give_each_constraint_a_pattern_and_a_struck_term_is_spoken(visit):
    page = visit("/?sample=first_steps&step=6&formulas", forced_colors="active", color_scheme="dark")
    expect(page.locator("html")).to_have_attribute("data-vc-theme", "dark")
    dashes = "all => [...new Set(all.map((line) => getComputedStyle(line).strokeDasharray))]"
    patterns = page.locator(".pattern:visible line").evaluate_all(dashes)
    assert len(patterns) == 2
    assert page.locator(".js-line").evaluate_all(dashes) == patterns
    assert "struck out" in page.get_by_test_id("inequality").aria_snapshot()
