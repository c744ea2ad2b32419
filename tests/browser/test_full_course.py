"""The full course file, from disk and with no network: Python runs in the page."""

import json
import re
import time

import pytest
from playwright.sync_api import expect

import vcmcc
from tests.browser.actions import WARDS, button, download, expect_step, press, share_link, try_number, vertex
from tests.browser.other_browsers import firefox, webkit
from tests.browser.test_offline import in_a_frame
from tests.fixtures.dense_instances import dense
from tests.fixtures.harness import offer_file, settle
from tests.support import RELEASE_F8D7123, awkward
from vcmcc import formats
from vcmcc.analysis.generate import random_instance
from vcmcc.calls.responding import respond
from vcmcc.formats import native
from vcmcc.player.what_if import changed
from vcmcc.support.exact_numbers import show

KEEP_THE_WORKER = (
    "Worker = class extends Worker { constructor(...all) { super(...all); window.worker = this; } }"
)
HOLD_RUNS = """() => {
  const send = worker.postMessage.bind(worker);
  worker.postMessage = (message) => message.name === "run" || send(message);
}"""
ASK = """([name, body]) => new Promise((resolve) => {
  worker.addEventListener("message", ({ data }) => resolve(data.text ?? data.failure), { once: true });
  worker.postMessage({ name, body: new TextEncoder().encode(body), query: "{}" });
})"""


@pytest.fixture
def building(full_course, new_page):
    """The file at Build, with the wards typed in and drawn."""
    page = new_page(offline=True, reduced_motion="reduce")
    page.set_default_timeout(120_000)
    page.add_init_script(KEEP_THE_WORKER)
    page.goto(f"{full_course.as_uri()}#build")
    page.get_by_label("The same as text").fill(WARDS)
    expect(vertex(page, "Radiology")).to_be_visible(timeout=120_000)
    expect(page.get_by_test_id("live")).to_contain_text("the guarantee is 22/3")
    return page


def without_places(text):
    """An answer without what floating point decides: where things are drawn."""
    return json.loads(
        text,
        object_hook=lambda fields: {
            key: value for key, value in fields.items() if key not in ("x", "y", "legible")
        },
        parse_float=lambda number: f"{float(number):.6g}",
    )


def test_python_in_the_page_answers_as_native_python_does(building):
    def both(name, **request):
        body = json.dumps(request)
        native_answer = respond(name, body.encode(), {})
        assert without_places(building.evaluate(ASK, [name, body])) == without_places(native_answer), (
            name,
            request,
        )
        answer = json.loads(native_answer)
        assert "error" not in answer
        return answer

    for seed in range(30):
        instance = awkward(seed) if seed % 2 else random_instance(4 + seed // 4, 10, 1 + seed % 3, seed=seed)
        nothing = {"vertices": [], "edges": []}
        document = both("parse", text=formats.write(instance, "text"), instance=nothing)["instance"]
        both("run", instance=document, reset=seed % 3 > 0, changes={"costs": {"a": "2.5"}})
        both("cover", instance=document, vertices=vcmcc.solve(instance).cover)
        both("answers", instance=document, cells=["1 t", "1 vertex", "1 speed a"])
        if instance.r:
            both("proof", instance=document)
    for kept in json.loads((RELEASE_F8D7123 / "exercises.json").read_text("utf-8")):
        arguments = kept["arguments"]
        both("exercise", resetMatters=arguments.pop("reset_matters", False), **arguments)
    triangle = native.to_document(formats.read("a b\nb c\nc a").draft)
    both("tidy", instance=triangle, shape="planar")
    both(
        "parse",
        text='{"nodes": [{"id": 1}, {"id": 2}], "links": [{"source": 1, "target": 2}]}',
        instance=nothing,
    )
    both("exercise", seed=7, level=2, series=1)


def test_a_students_own_instance_goes_through_the_whole_job(building, full_course):
    page = building
    assert full_course.stat().st_size <= 18_000_000
    button(page, "Step through →").click()
    settle(page)
    press(page, "ArrowRight", 3)
    press(page, "m")
    expect(page.get_by_test_id("inequality")).to_contain_text("= 8 ≤ 8 tight")
    try_number(page, vertex(page, "Radiology"), "3")
    expect(page.get_by_test_id("narration")).to_contain_text("Radiology instead of Rehabilitation")
    button(page, "Keep").click()
    instance = changed(formats.read(WARDS).instance, {"costs": {"Radiology": "3"}})
    result = vcmcc.solve(instance)
    expect(page.get_by_test_id("what-if")).to_be_hidden()
    settle(page)
    press(page, "End")
    expect(page.get_by_test_id("bound")).to_contain_text(show(result.lower_bound))
    link = share_link(page)
    assert link.startswith(f"{full_course.as_uri()}#share=")
    assert len(download(page, "This player", "HTML")) > 2_000_000

    page.goto(f"{full_course.as_uri()}#practise&own")
    for number, name in enumerate(result.cover, 1):
        page.get_by_label(f"Vertex bought in iteration {number}").select_option(name)
    page.get_by_label("Lower bound").fill(str(result.lower_bound))
    button(page, "Check").click()
    expect(page.get_by_test_id("verdict")).to_contain_text("so is the lower bound")
    button(page, "Proof").click()
    expect(page.get_by_text("✓ Theorem 1 holds").first).to_be_visible()
    expect(page.get_by_test_id("picker")).to_have_text("Staffing the wards")

    # A run that never answers is stopped, and Python starts again for the link.
    button(page, "Step through").click()
    page.evaluate(HOLD_RUNS)
    offer_file(page, "dense.json", json.dumps(native.to_document(dense(12, 30, 4))))
    button(page, "Stop").click()
    expect(page.get_by_role("alert")).to_contain_text("Stopped")
    expect(page.get_by_test_id("picker")).to_have_text("Dense 12/30/4")
    page.goto(link)
    expect(page.get_by_test_id("picker")).to_have_text("Staffing the wards", timeout=120_000)
    expect_step(page, len(list(vcmcc.steps(instance))) - 1)
    page.get_by_role("link", name="Licences").click()
    expect(page.locator(".licences summary")).to_contain_text(
        ["plotly", "Pyodide", "Python", "NumPy", "networkx"]
    )


HOLD_THE_START = """Worker = class extends Worker {
  postMessage(message) {
    if (message.parts) window.letStart = () => super.postMessage(message);
    else super.postMessage(message);
  }
}"""


def test_what_is_typed_and_drawn_while_python_starts_is_all_kept(full_course, new_page):
    page = new_page(offline=True, reduced_motion="reduce")
    page.add_init_script(HOLD_THE_START)
    page.goto(f"{full_course.as_uri()}#build")
    text = page.get_by_label("The same as text")
    expect(text).to_have_value(re.compile("^name: "))
    button(page, "Clear").click()
    for x in (100, 300):
        page.get_by_test_id("canvas").click(position={"x": x, "y": 100})
    button(page, "Edge").click()
    for name in "ab":
        vertex(page, name).click()
    expect(page.locator(".hub")).to_have_count(1)
    text.press_sequentially("Pier Mill")
    expect(page.get_by_test_id("python")).to_contain_text("Python is starting")
    expect(page.get_by_test_id("live").get_by_text("the guarantee is")).to_be_hidden()
    page.evaluate("letStart()")
    expect(vertex(page, "Mill")).to_be_visible(timeout=120_000)
    expect(text).to_have_value(re.compile(r"e1: Pier Mill\ne2: a b"))


def test_where_python_cannot_start_the_recorded_parts_work_and_the_rest_says_why(full_course, new_page):
    frame = in_a_frame(
        new_page(offline=True), full_course, "script-src 'unsafe-inline'; style-src 'unsafe-inline'"
    )
    button(frame, "Step through").click()
    button(frame, "End").click()
    expect(frame.get_by_test_id("narration")).to_contain_text("The cover")
    button(frame, "Build").click()
    frame.get_by_label("The same as text").fill("a b")
    expect(frame.get_by_text(re.compile("Python cannot start in this browser")).first).to_be_visible()
    expect(frame.get_by_label("The same as text")).to_have_value("a b")


TYPE_AND_SEE = """(() => {
  const field = document.querySelector("textarea");
  if (field && !window.typed) {
    window.typed = true;
    field.value = "costs: Pier=3, Mill=7/2\\nPier Mill\\nMill Dock\\nP1: 2 of all";
    field.dispatchEvent(new Event("input", { bubbles: true }));
  }
  return document.querySelector(".vertex[data-id=Dock]") ? "drawn" : document.body.innerText;
})()"""


@pytest.mark.parametrize("launch", [firefox, webkit])
def test_other_browsers_run_python_too(full_course, launch):
    def until(expression, *wanted):
        deadline = time.monotonic() + 120
        while not any(words in (seen := browser("evaluate", expression)) for words in wanted):
            assert time.monotonic() < deadline, seen
            time.sleep(0.3)
        return seen

    with launch() as browser:
        browser("goto", f"{full_course.as_uri()}#build")
        assert until(TYPE_AND_SEE, "drawn", "Python cannot start") == "drawn"
        browser("evaluate", "void (location.hash = 'stepper')")
        until("document.body.innerText", "needs 2 of its 2 edges")
        browser("evaluate", "void (location.hash = 'sample=first_steps&step=3&formulas')")
        until("document.querySelector('.inequality')?.textContent ?? ''", "2 × 1 + 2 × 1/2 = 3")
