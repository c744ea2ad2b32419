"""The exported run, the course file and the notebook's player, with no network."""

import html
import json
import re
import uuid

import pytest
from playwright.sync_api import expect

import vcmcc
from tests.browser.actions import HOSTILE, button, download, expect_step, press, vertex
from tests.fixtures.harness import open_file, settle
from tests.support import RELEASE_F8D7123
from vcmcc import formats, samples
from vcmcc.teaching.exercises import exercise
from vcmcc.teaching.lesson import CHAPTERS


@pytest.mark.essential
def test_an_exported_run_is_small_opens_at_its_step_and_has_its_what_if(visit, new_page, tmp_path):
    page = visit()
    press(page, "ArrowRight", 3)
    content = download(page, "This player", "HTML")
    assert len(content) <= 2_500_000
    (tmp_path / "run.html").write_bytes(content)
    offline = new_page(offline=True)
    offline.goto((tmp_path / "run.html").as_uri())
    expect_step(offline, 3)
    offline.get_by_label("switch the reset off").check()
    press(offline, "End")
    expect(offline.get_by_test_id("narration")).to_contain_text("costs 12; as published, 10")


def test_an_exported_run_with_markup_in_its_names_steps_and_predicts(visit, new_page, tmp_path):
    page = visit(reduced_motion="reduce")
    open_file(page, "instance", HOSTILE)
    settle(page)
    (tmp_path / "run.html").write_bytes(download(page, "This player", "HTML"))
    press(page, "End")
    ending = page.get_by_test_id("narration").text_content()
    offline = new_page(offline=True, reduced_motion="reduce")
    offline.goto((tmp_path / "run.html").as_uri())
    settle(offline)
    expect(offline.locator(".js-plotly-plot .js-line").first).to_be_attached()
    press(offline, "PageDown", 30)
    expect(offline.get_by_test_id("narration")).to_have_text(ending)
    button(offline, "Predict").click()
    press(offline, "PageDown", 2)
    expect(offline.get_by_test_id("feedback")).to_contain_text("Hint.")


def test_the_course_from_disk(course, new_page):
    assert course.stat().st_size <= 5_000_000
    page = new_page(offline=True, reduced_motion="reduce")
    page.goto(course.as_uri())
    expect(page.locator(".words h1")).to_have_text(CHAPTERS[0].title)
    for chapter in CHAPTERS:
        page.goto(f"{course.as_uri()}#lesson={chapter.topic}")
        expect(page.locator(".words h1")).to_have_text(chapter.title)
        expect(page.locator(".activity [data-detail]").first).to_be_visible()

    own = formats.read(HOSTILE).instance
    for address, instance in {"exercise=4&level=3": exercise(4, 3, series=2), "practise&file=1": own}.items():
        page.goto(f"{course.as_uri()}#{address}")
        for number, name in enumerate(vcmcc.solve(instance).cover, 1):
            page.get_by_label(f"Vertex bought in iteration {number}").select_option(name)
        page.get_by_label("Lower bound").fill(str(vcmcc.solve(instance).lower_bound))
        page.goto("about:blank")
        page.goto(course.as_uri())
        button(page, "Check").click()
        expect(page.get_by_test_id("verdict")).to_contain_text("so is the lower bound")
    button(page, "Check a cover").click()
    button(page, "Buy $a_1$ **b**").click()
    expect(page.get_by_test_id("readout")).to_contain_text("This is a cover, and it costs 4")

    for address, instance in (
        {f"sample={name}": samples.sample(name) for name in samples.NAMES} | {"file=1": own}
    ).items():
        page.goto(f"{course.as_uri()}#{address}&step=99&reset=off&view=drawing")
        expect(page.get_by_test_id("picker")).to_have_text(instance.name)
        cost = page.get_by_test_id("cover").locator("b").last
        expect(cost).to_have_text(str(vcmcc.solve(instance, reset=False).cost))
    vertex(page, "lonely").click()
    expect(page.locator(".tryout, .vc img, .vc i, .vc u")).to_have_count(0)
    button(page, "Go back").click()
    expect(page).to_have_url(re.compile(r"#file=1&step=\d+$"))
    button(page, "Proof").click()
    expect(page.get_by_text("✓ Theorem 1 holds").first).to_be_visible()
    page.go_back()
    expect(page.get_by_test_id("player")).to_have_attribute("data-event", "done")

    for address in (
        "chapter=99",
        "exercise=77&level=1",
        "exercise=2&level=1&series=1",
        "file=9",
        "build",
        "compare",
        "x",
    ):
        page.goto("about:blank")
        page.goto(f"{course.as_uri()}#{address}")
        expect(page.get_by_role("alert").filter(has_text=re.compile("lacks|no |needs"))).to_be_visible()


def in_a_frame(page, course, policy):
    """The course as a learning platform shows it: with no storage, and under a content security policy."""
    platform = course.with_name(f"platform-{uuid.uuid4().hex}.html")
    source = html.escape(course.read_text("utf-8"))
    platform.write_text(
        f'<meta http-equiv="Content-Security-Policy" content="default-src \'none\'; {policy}">'
        f'<iframe sandbox="allow-scripts" width=1200 height=700 srcdoc="{source}"></iframe>',
        "utf-8",
    )
    page.goto(platform.as_uri())
    return page.frame_locator("iframe")


def test_the_course_in_a_strict_frame_works_or_says_why_not(course, new_page):
    page = new_page(offline=True, reduced_motion="reduce")
    frame = in_a_frame(page, course, "script-src 'unsafe-inline'; style-src 'unsafe-inline'")
    button(frame, "Step through").click()
    frame.get_by_test_id("picker").click()
    frame.locator(".catalogue").get_by_text("Opening example").click()
    expect(frame.get_by_test_id("player")).to_contain_text("needs 4 of its 4")
    button(frame, "End").click()
    expect(frame.get_by_test_id("cover")).to_contain_text("b, g, h for 20")
    button(frame, "Practise").click()
    frame.get_by_label("Time t in iteration 1").fill("99")
    button(frame, "Check").click()
    expect(frame.get_by_text("✗").first).to_be_visible()
    expect(in_a_frame(page, course, "").get_by_role("alert")).to_contain_text("must allow inline scripts")
    cut = course.with_name(f"cut-{uuid.uuid4().hex}.html")
    cut.write_text(re.sub(r'(id="code">.{99})[^<]*', r"\1A", course.read_text("utf-8")), "utf-8")
    page.goto(cut.as_uri())
    expect(page.get_by_role("alert")).to_contain_text("could not start")


@pytest.mark.parametrize("lack", ["delete HTMLElement.prototype.showPopover", "CSSStyleSheet = undefined"])
def test_an_old_browser_gets_a_sentence_in_the_app_and_in_every_file(
    lack, course, server, new_page, tmp_path
):
    (tmp_path / "cell.html").write_text(vcmcc.show(samples.sample("a_tie"))._repr_html_(), "utf-8")
    page = new_page()
    page.add_init_script(lack)
    for address in (server.url, f"{server.url}/proof", course.as_uri(), (tmp_path / "cell.html").as_uri()):
        page.goto(address, wait_until="commit")
        shown = page.frame_locator("iframe") if "cell" in address else page
        expect(shown.locator("body")).to_have_text(re.compile(r"^This browser is too old.*Safari 17\.2\.$"))


def test_work_that_a_released_course_kept_opens_and_two_tabs_share_it(course, new_page):
    kept = json.loads((RELEASE_F8D7123 / "course_storage.json").read_text("utf-8"))
    page = new_page()
    page.add_init_script(f"if (!localStorage.length) Object.assign(localStorage, {json.dumps(kept)})")
    page.goto(course.as_uri())
    settle(page)
    entries = page.get_by_role("textbox").evaluate_all("fields => fields.map(field => field.value)")
    assert [entry for entry in entries if entry] == ["41/7", "13", "2 1/4"]
    assert page.url.endswith("#exercise=3&level=2")
    other = page.context.new_page()
    other.goto(course.as_uri())
    other.get_by_label("Lower bound").fill("9")
    button(page, "Lesson").click()
    expect(page.locator(".words h1")).to_have_text("The whole algorithm, by hand")
    button(page, "Practise").click()
    expect(page.get_by_label("Lower bound")).to_have_value("9")


@pytest.mark.essential
def test_two_notebook_cells_are_independent(new_page, tmp_path):
    first, own = vcmcc.load("first_steps"), formats.read(HOSTILE).instance
    cells = [vcmcc.show(first), vcmcc.show(first, predict=True), own, vcmcc.solve(own)]
    body = "".join(cell._repr_html_() for cell in cells)
    (tmp_path / "notebook.html").write_text(f'<meta charset="utf-8">{body}', "utf-8")
    page = new_page(offline=True)
    page.goto((tmp_path / "notebook.html").as_uri())
    one, two = page.frame_locator("iframe >> nth=0"), page.frame_locator("iframe >> nth=1")
    button(one, "Next").click()
    press(page, "ArrowRight")
    expect_step(one, 2)
    button(two, "Next").click()
    expect(two.get_by_test_id("narration")).to_contain_text("Which vertex")
    expect_step(two, 0)
    expect(page.locator("table").first).to_contain_text("Saint Bartholomew Hospital One = 7/2")
    expect(page.locator("img, i, u")).to_have_count(0)
