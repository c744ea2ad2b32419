"""Putting a lecture together, and giving it."""

import json
import re
import shutil
import subprocess

from playwright.sync_api import expect

from tests.browser.actions import (
    WARDS,
    button,
    download,
    expect_step,
    go_to,
    press,
    share,
    try_number,
    vertex,
)
from tests.browser.test_presenting import UNREADABLE, let_it_fit
from tests.fixtures.harness import choose_sample, offer_file, open_file, settle
from tests.formats.test_lecture import FROZEN

WORK = (
    "[localStorage, sessionStorage].flatMap((area) => ['work', 'place'].map((key) => area['vcmcc.1.' + key]))"
)


def add(page, remark, walk=""):
    button(page, "Share").click()
    page.get_by_role("radio", name="Add to lecture").check()
    page.get_by_label("How far to walk").select_option(walk)
    page.get_by_label("Remark").fill(remark)
    press(page, "Enter")
    expect(page.locator(".notice")).to_contain_text("Added as stop")


def on_show(page):
    """The remark, and the counter in the corner."""
    return page.get_by_test_id("remark").text_content(), page.locator(".place").text_content()


def open_frozen(visit):
    page = visit(reduced_motion="reduce")
    offer_file(page, "week.lecture.json", FROZEN.read_bytes())
    expect(page.locator(".stops li")).to_have_count(5)
    return page


def test_ten_stops_are_put_together_and_given_from_a_file_by_the_clicker_alone(visit, new_page, tmp_path):
    page = visit(reduced_motion="reduce")
    add(page, "one", "to 2")
    press(page, "ArrowRight", 3)
    press(page, "m")
    add(page, "two")
    press(page, "m")
    button(page, "What if…").click()
    page.get_by_label("Switch the cap off").click()
    expect(page.locator(".side")).to_have_count(2)
    add(page, "three", "to 2")
    choose_sample(page, "A tie")
    settle(page)
    press(page, "ArrowRight")
    button(page, "Take c instead").click()
    expect(page.get_by_test_id("what-if")).to_be_visible()
    add(page, "four")
    open_file(page, "wards.txt", WARDS)
    settle(page)
    add(page, "five")
    try_number(page, vertex(page, "Radiology"), "1")
    add(page, "six")
    button(page, "Keep").click()
    expect(page.get_by_test_id("what-if")).to_be_hidden()
    button(page, "Predict").click()
    add(page, "seven")
    go_to(page, "Proof")
    expect(page.locator(".chart[data-drawn]")).to_have_count(6)
    add(page, "eight", "end")
    add(page, "nine", "only 2")
    button(page, "Show the lecture").click()
    button(page, "Add a title slide").click()
    page.get_by_label("Remark").fill("ten")
    (tmp_path / "talk.html").write_bytes(download(page, "A whole course, offline", "HTML"))

    room = new_page(size=(1024, 768), reduced_motion="reduce", offline=True)
    room.goto((tmp_path / "talk.html").as_uri() + "#lecture")
    settle(room)
    seen, asked = [], set()
    while not seen or seen[-1][0] != "ten":
        press(room, "PageDown")
        let_it_fit(room)
        remark, _ = shown = on_show(room)
        assert room.evaluate(UNREADABLE) == [], shown
        assert room.evaluate("Boolean(document.fullscreenElement)")
        if remark in ("five", "seven") and shown[1].startswith("0"):
            cost = room.locator("[data-testid=slack][data-vertex=Radiology]").get_attribute("data-value")
            assert cost == {"five": "13/2", "seven": "1"}[remark]
        asked.update(re.findall("Hint|Predict", room.locator(".show").inner_text()))
        if shown not in seen:
            seen.append(shown)
    walked = [(remark, place.split(" /")[0]) for remark, place in seen]
    assert [f"{remark} {step}" for remark, step in walked] == [
        *(
            "one 0",
            "one 1",
            "one 2",
            "two 3",
            "three 1",
            "three 2",
            "four 1",
            "five 0",
            "six 0",
            "seven 0",
            "seven 1",
        ),
        *(*(f"eight {part}" for part in range(1, 7)), "nine 3", "ten "),
    ]
    assert asked == {"Predict", "Hint"}
    for remark, step in reversed(walked[:-1]):
        press(room, "PageUp")
        expect(room.get_by_test_id("remark")).to_have_text(remark)
        expect(room.locator(".place")).to_contain_text(f"{step} /")


def test_a_detour_returns_to_its_stop_as_a_reload_does_and_the_visitors_work_is_untouched(visit):
    page = open_frozen(visit)
    before = page.evaluate(WORK)
    expect(page.get_by_test_id("remark")).to_have_text("Today: <i>one</i> algorithm, $three$ **rules**.")
    press(page, "PageDown")
    expect_step(page, 1)
    press(page, "PageDown")
    press(page, "f")
    settle(page)
    try_number(page, vertex(page, "Pool"), "1")
    expect(page.get_by_test_id("what-if")).to_contain_text("Pool at cost 1")
    press(page, "PageDown", 3)
    expect(page.get_by_test_id("remark")).to_have_text("Who is tight first?")
    button(page, "Back to the lecture").click()
    expect(page.get_by_test_id("what-if")).to_be_hidden()
    expect_step(page, 2)
    page.reload()
    expect_step(page, 2)
    press(page, "PageDown", 2)
    expect(page.get_by_test_id("remark")).to_have_text("Now b costs 5.")
    assert page.evaluate(WORK) == before


def test_stops_are_moved_reworded_deleted_and_printed_and_a_bad_file_changes_nothing(visit, tmp_path):
    page = open_frozen(visit)
    expect(page.locator(".stops li").nth(2)).to_contain_text("Step 7, what if · Now b costs 5.")
    page.get_by_role("button", name="A cheaper b").click()
    button(page, "Move up").click()
    page.get_by_label("Remark").fill("Five, not nine.")
    expect(page.get_by_test_id("remark")).to_have_text("Five, not nine.")
    button(page, "Delete stop 2").click()
    expect(page.locator(".stops li")).to_have_count(4)
    button(page, "Undo").click()

    bad = {"name": "bad.json", "mimeType": "text/plain", "buffer": FROZEN.read_bytes().replace(b"=7", b"=70")}
    with page.expect_file_chooser() as chooser:
        button(page, "Open a file…").click()
    chooser.value.set_files(bad)
    expect(page.get_by_role("alert")).to_contain_text("bad.json: Stop 3: Its address has step 70")
    page.get_by_label("Lecture", exact=True).select_option("example")
    button(page, "Copy and change").click()
    expect(page.locator(".stops li")).to_have_count(12)
    button(page, "Undo").click()
    expect(page.locator(".stops li")).to_have_count(5)
    page.get_by_label("Lecture", exact=True).select_option("example")
    button(page, "Copy and change").click()
    page.reload()
    page.get_by_label("Lecture", exact=True).select_option(label="Your former lecture")
    button(page, "Copy and change").click()

    stops = json.loads(download(page, "The lecture", None))["stops"]
    assert [stop["remark"] for stop in stops[1:3]] == ["Five, not nine.", "Who is tight first?"]
    share(page, "Slides")
    page.wait_for_selector(".vc-preview[data-ready]")
    remarks = [
        stop["remark"] for stop, pages in zip(stops, (1, 1, 3, 2, 2), strict=True) for _ in range(pages)
    ]
    expect(page.locator(".slide-page .stop-words p")).to_have_text(remarks)
    if shutil.which("pdfinfo"):
        page.pdf(path=tmp_path / "talk.pdf", prefer_css_page_size=True)
        assert re.search(
            r"Pages: +9\n", subprocess.check_output(["pdfinfo", tmp_path / "talk.pdf"], text=True)
        )


def test_another_tab_follows_deletions_and_ctrl_z_brings_each_back(visit):
    page = open_frozen(visit)
    other = page.context.new_page()
    other.goto(page.url)
    other.get_by_role("button", name="Another tie").click()
    for _ in range(2):
        button(page, "Delete stop 1").click()
    expect(other.locator(".stops li")).to_have_count(3)
    expect(other.get_by_label("Title", exact=True)).to_have_value("Who pays")
    press(page, "Control+z", 2)
    titles = [stop["title"] for stop in json.loads(download(page, "The lecture", None))["stops"]]
    assert titles == [stop["title"] for stop in json.loads(FROZEN.read_bytes())["stops"]]


def test_slides_keep_a_stops_view_its_held_time_and_its_question(visit):
    addresses = ("view=table", "view=numbers", "step=3&time=1/3", "predict")
    stops = [{"sample": "first_steps", "address": address} for address in addresses]
    page = visit()
    offer_file(page, "x.json", json.dumps({"format": "vcmcc-lecture", "version": 1, "stops": stops}))
    expect(page.locator(".stops li")).to_have_count(4)
    share(page, "Slides")
    page.wait_for_selector(".vc-preview[data-ready]")
    expect(page.locator(".slide-page")).to_contain_text(
        ["Edges", "Time to tight", "time t = 1/3", "Which vertex gets tight next?", "until e is tight"]
    )
