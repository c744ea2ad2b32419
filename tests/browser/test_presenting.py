"""Presenting with a clicker."""

import re

import pytest
from playwright.sync_api import expect

import vcmcc
from tests.browser.actions import FESTIVAL, WARDS, button, expect_step, open_instance, press
from tests.fixtures.harness import choose_view, contacts, offer_file, settle
from vcmcc.analysis.generate import random_instance
from vcmcc.export.standalone import standalone
from vcmcc.teaching.lesson import CHAPTERS

SCREENS = [(1024, 768), (1366, 768), (1920, 1080)]
UNREADABLE = """() => {
  const root = document.querySelector(".presenting");
  const faults = [];
  const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const { data, parentElement: owner } = texts.currentNode;
    // A bar's label that does not fit is left out on purpose.
    if (!data.trim() || !owner.checkVisibility({ visibilityProperty: true, opacityProperty: true })) continue;
    if (parseFloat(getComputedStyle(owner).fontSize) < 0.03 * innerHeight) faults.push(`small: ${data}`);
    if (owner.closest(".piece, .spoken")) continue;
    const range = document.createRange();
    range.selectNodeContents(texts.currentNode);
    const box = range.getBoundingClientRect();
    const give = box.height / 5;
    for (let frame = owner; frame !== root.parentElement; frame = frame.parentElement) {
      if (getComputedStyle(frame).overflow === "visible" || frame.matches("g, text, tspan")) continue;
      const { left, right, top, bottom } = frame.getBoundingClientRect();
      if (box.left < left - 1 || box.right > right + 1 || box.top < top - give || box.bottom > bottom + give)
        faults.push(`cut off: ${data}`);
    }
  }
  return faults;
}"""


def let_it_fit(page):
    """The drawing follows a change of its room in the next frames."""
    page.evaluate("async () => { for (const _ of Array(4)) await new Promise(requestAnimationFrame) }")


def at_each_size(page):
    for width, height in SCREENS:
        page.set_viewport_size({"width": width, "height": height})
        let_it_fit(page)
        yield width


@pytest.fixture
def framed(visit):
    """A page on which full screen is refused, so that the window can still be resized."""

    def go(path="/"):
        page = visit(path, reduced_motion="reduce")
        page.evaluate("() => { Element.prototype.requestFullscreen = () => Promise.reject(new TypeError()) }")
        return page

    return go


@pytest.mark.parametrize("view", ["Drawing", "Table", "Numbers"])
def test_eight_vertices_and_three_constraints_can_be_read_from_the_back_row(framed, view):
    page, instance = framed(), random_instance(8, 12, 3, seed=2)
    open_instance(page, instance)
    choose_view(page, view)
    for key in "mof":
        press(page, key)
    expect(button(page, "Share")).to_be_hidden()
    for width in at_each_size(page):
        press(page, "Home")
        for step, _ in enumerate(vcmcc.steps(instance)):
            assert page.evaluate(UNREADABLE) == [], (width, step)
            press(page, "PageDown")
    press(page, "Escape")
    expect(button(page, "Share")).to_be_visible()


def test_nine_long_names_and_four_constraints_are_calm_at_every_step_and_beside_another_run(framed):
    page, instance = framed(), vcmcc.formats.read(FESTIVAL).instance
    page.set_viewport_size({"width": 1024, "height": 768})
    open_instance(page, instance)
    press(page, "f")
    let_it_fit(page)
    box = page.get_by_test_id("graph").bounding_box()
    assert box["width"] * box["height"] >= 1024 * 768 / 2
    for step, _ in enumerate(vcmcc.steps(instance)):
        assert page.evaluate(UNREADABLE) == [], step
        assert "…" not in page.get_by_test_id("player").inner_text()
        assert page.get_by_test_id("graph").bounding_box() == box
        press(page, "PageDown")
    expect(page.get_by_test_id("narration")).to_contain_text(", ".join(vcmcc.solve(instance).cover))

    press(page, "f")
    button(page, "What if…").click()
    page.get_by_label("Switch the reset off").click()
    expect(page.locator(".side [data-detail]")).to_have_count(2)
    for key in ("f", "Home"):
        press(page, key)
    let_it_fit(page)
    for frame in range(page.locator(".timeline .tick").count()):
        assert page.evaluate(UNREADABLE) == [], frame
        press(page, "PageDown")


def test_long_names_leave_the_bars_their_room_in_every_view(framed):
    page = framed()
    page.set_viewport_size({"width": 1024, "height": 768})
    offer_file(page, "wards.txt", WARDS)
    expect(page.get_by_test_id("picker")).to_have_text("Staffing the wards")
    settle(page)
    instance = vcmcc.formats.read(WARDS).instance
    press(page, "o")
    for view in ("Table", "Numbers", "Drawing", "Predict"):
        button(page, view).click() if view == "Predict" else choose_view(page, view)
        press(page, "f")
        expect(page.locator(".notice")).to_be_hidden()
        press(page, "Home")
        for step in range(12):
            let_it_fit(page)
            assert page.evaluate(UNREADABLE) == [], (view, step)
            press(page, "PageDown")
        if view != "Numbers":
            assert page.locator(".costs .bar").nth(1).bounding_box()["width"] >= 150
            expect(page.locator(".costs .name")).to_have_text(list(instance.costs))
        if view == "Drawing":
            # Only the vertices' names have capitals.
            assert not [fault for fault in contacts(page) if "lies on" in fault and re.search("[A-Z]", fault)]
            titles = "".join(page.locator("[data-role=title]").all_text_contents())
            assert titles.replace(" ", "") == "".join(instance.costs).replace(" ", "")
        press(page, "Escape")


def test_a_clicker_goes_through_the_whole_lesson_and_earns_no_tick(framed):
    page = framed("/learn")
    press(page, "f")
    for number, chapter in enumerate(CHAPTERS, 1):
        title = page.locator(".words h1")
        expect(title).to_have_text(chapter.title)
        for _ in range(40):
            page.wait_for_selector(".activity [data-detail]")
            if title.text_content() != chapter.title:
                break
            page.wait_for_timeout(60)
            assert page.evaluate(UNREADABLE) == [], number
            if number == len(CHAPTERS) and page.get_by_test_id("moral").text_content():
                break
            press(page, "PageDown")
    expect(page.get_by_test_id("moral")).to_contain_text("as near to the guarantee")
    expect(page.locator(".gist")).to_contain_text("as near to the guarantee", use_inner_text=True)
    expect(page.locator(".chapters button", has_text="✓")).to_have_count(0)


@pytest.mark.parametrize("size", [(1024, 768), (1366, 650)])
def test_every_chapter_has_room_for_its_picture_and_its_buttons_stand_still(visit, size):
    page, places = visit("/learn", size=size, reduced_motion="reduce"), set()
    for number, chapter in enumerate(CHAPTERS):
        page.locator(".chapters button").nth(number).click()
        expect(page.locator(".words h1")).to_have_text(chapter.title)
        page.wait_for_selector(".activity [data-detail]")
        picture = page.locator(".activity .graph").bounding_box()
        assert picture["width"] >= 300, chapter.title
        assert picture["height"] >= 150, chapter.title
        assert page.locator(".words").evaluate("(e) => e.scrollWidth <= e.clientWidth"), chapter.title
        places.add(
            (page.locator(".chapters").bounding_box()["width"], button(page, "Present").bounding_box()["x"])
        )
    assert len(places) == 1


def test_a_clicker_goes_through_the_proof(framed):
    page = framed()
    page.get_by_role("link", name="Proof").click()
    expect(page.locator(".chart[data-drawn]")).to_have_count(6)
    page.wait_for_selector(".slides", state="attached")
    press(page, "f")
    for width in at_each_size(page):
        press(page, "Home")
        for part in range(1, 7):
            expect(page.locator(".place")).to_have_text(f"{part} / 6")
            assert page.evaluate(UNREADABLE) == [], (width, part)
            press(page, "PageDown")
    expect(page.locator(".verdicts")).to_contain_text("Theorem 1 holds")


@pytest.mark.essential
def test_the_offline_file_presents_in_full_screen_and_in_a_frame_that_forbids_it(new_page, tmp_path):
    (tmp_path / "run.html").write_text(standalone(vcmcc.load("first_steps")), "utf-8")
    page = new_page()
    page.goto((tmp_path / "run.html").as_uri())
    settle(page)
    press(page, "f")
    page.wait_for_function("document.fullscreenElement")
    press(page, "PageDown", 3)
    expect_step(page, 3)
    expect(page.get_by_test_id("narration")).to_have_text(
        "The offers rise and the slacks fall, until a is tight: paid in full."
    )
    frame = """<iframe src="run.html" allow="fullscreen 'none'" width=1100 height=600></iframe>"""
    (tmp_path / "platform.html").write_text(frame)
    page.goto((tmp_path / "platform.html").as_uri())
    inside = page.frame_locator("iframe")
    inside.get_by_role("button", name="Present").click()
    box = inside.locator(".presenting").bounding_box()
    assert (box["width"], box["height"]) == (1100, 600)
