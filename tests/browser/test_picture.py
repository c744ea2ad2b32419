"""The drawing and the table, as rendered."""

import re
from dataclasses import replace
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

import vcmcc
from tests.browser.actions import button, centre, download, open_instance, press, vertex
from tests.fixtures.harness import LAPTOP, choose_sample, choose_view, contacts, settle
from tests.fixtures.typed_instances import classics, typed
from vcmcc import formats, samples
from vcmcc.analysis.generate import random_instance
from vcmcc.analysis.search import search

# For each edge, the rows that have a mark under its name.
MARKED_ROWS = """(list) => [...document.querySelectorAll(".names .column")].map((column) => {
  const middle = (e) => { const { x, y, width, height } = e.getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2 } };
  const marks = [...document.querySelectorAll(`.incidence .${list} .matrix :is(circle, rect)`)].map(middle);
  return [...document.querySelectorAll(`.incidence .${list} .row`)]
    .filter((row) => marks.some(({ x, y }) => Math.hypot(x - middle(column).x, y - middle(row).y) < 2))
    .map((row) => row.querySelector(".name").textContent);
})"""
SLACKS = "all => Object.fromEntries(all.map(({ dataset }) => [dataset.vertex, dataset.value]))"


def test_nothing_touches_in_samples_classics_and_typed_instances(visit):
    page = visit(size=LAPTOP)
    for name in samples.NAMES:
        choose_sample(page, samples.sample(name).name)
        settle(page)
        assert contacts(page) == [], name
    for instance in [
        *classics().values(),
        search(7, 2, 3, seed=1, rounds=2000).instance,
        *map(typed, range(5)),
    ]:
        open_instance(page, instance)
        assert contacts(page) == [], formats.write(instance, "text")


def test_the_measure_finds_a_line_through_a_vertex(visit):
    page = visit(size=LAPTOP)
    instance = formats.read("a b\nb c\nc d", format="text").instance
    spots = [(0, 0), (4, 0), (4, 2), (3.97, 0.05)]
    vertices = [replace(v, x=x, y=y) for v, (x, y) in zip(instance.vertices, spots, strict=True)]
    open_instance(page, replace(instance, vertices=vertices))
    assert "d lies on b" in contacts(page)


@pytest.mark.essential
def test_edges_carry_their_constraints_colours_and_discs_their_slacks(visit):
    page = visit(reduced_motion="reduce")
    lines = page.locator(".js-line").evaluate_all("all => all.map((line) => getComputedStyle(line).stroke)")
    blue, orange = "rgb(10, 108, 181)", "rgb(184, 71, 0)"
    assert lines == [blue] * 9 + [orange] * 8
    instance = vcmcc.load("first_steps")
    for step in vcmcc.steps(instance):
        slacks = {v: str(slack) for v, slack in step.slack.items()}
        expect(page.get_by_test_id("slack")).to_have_text(list(slacks.values()))
        assert page.get_by_test_id("slack").evaluate_all(SLACKS) == slacks
        expect(page.locator(".vertex.bought .check")).to_have_count(6 - len(slacks))
        differing = [f"cost {cost}" for v, cost in instance.costs.items() if slacks.get(v) != str(cost)]
        expect(page.locator("[data-role=cost]:visible")).to_have_text(differing)
        press(page, "ArrowRight")
    press(page, "Home")
    press(page, "ArrowRight")
    press(page, "Shift+ArrowLeft", 6)
    start, raised, *_ = vcmcc.steps(instance)
    halfway = {v: str((start.slack[v] + slack) / 2) for v, slack in raised.slack.items()}
    assert page.get_by_test_id("slack").evaluate_all(SLACKS) == halfway
    page.locator("[data-role=cost] text").nth(1).click()
    expect(page.locator(".tryout input")).to_have_value("9")


@pytest.mark.essential
def test_the_table_is_the_incidence_matrix_and_takes_an_answer(visit):
    page = visit(reduced_motion="reduce")
    instance = vcmcc.load("first_steps")
    choose_view(page, "Table")
    assert page.evaluate(MARKED_ROWS, "costs") == [sorted(edge.vertices) for edge in instance.edges]
    assert page.evaluate(MARKED_ROWS, "needs") == [list(own) for own in instance.constraints_of.values()]
    page.locator(".costs .row").nth(2).hover()
    expect(page.locator(".names .lit")).to_have_text(["e4", "e5", "e7"])
    button(page, "Predict").click()
    press(page, "ArrowRight")
    page.locator(".costs .row").nth(4).click()
    expect(page.get_by_test_id("feedback")).to_contain_text("✓ Right.")
    expect(page.locator(".row.answer .name")).to_have_text("e")
    choose_view(page, "Drawing")
    expect(page.locator(".vertex.answer")).to_have_attribute("data-id", "e")


def test_the_table_opens_by_itself_and_its_headers_stay_put(visit):
    page = visit(size=LAPTOP)
    open_instance(page, random_instance(40, 90, 3))
    expect(page.get_by_test_id("player")).to_have_attribute("data-view", "table")
    head, name = page.locator(".names .column").last, page.locator(".costs .row .name").last
    top, left = centre(head)[1], centre(name)[0]
    page.locator(".incidence").evaluate("e => e.scrollTo(9999, 9999)")
    assert (centre(head)[1], centre(name)[0]) == pytest.approx((top, left), abs=1)
    for part in (head, name):
        expect(part).to_be_in_viewport()
    assert b"<svg" in download(page, "This step's picture", "SVG")


def test_a_saved_picture_has_the_slacks_and_the_ticks(visit):
    page = visit(reduced_motion="reduce")
    press(page, "ArrowRight", 2)
    picture = ElementTree.fromstring(download(page, "This step's picture", "SVG"))
    slacks = {g.get("data-vertex"): "".join(g.itertext()) for g in picture.iterfind(".//*[@data-vertex]")}
    assert slacks == {
        v: str(slack) for v, slack in list(vcmcc.steps(vcmcc.load("first_steps")))[2].slack.items()
    }
    (tick,) = picture.iterfind(".//*[@class='check']")
    assert "stroke:rgb(255, 255, 255)" in tick.get("style")


@pytest.mark.parametrize("height", [664, 844])
def test_a_phone_shows_the_whole_drawing_above_the_controls(visit, height):
    page = visit(size=(390, height))
    controls = page.locator(".transport").bounding_box()
    assert controls["y"] + controls["height"] <= height
    for name in "abcdef":
        box = vertex(page, name).bounding_box()
        assert box["y"] > 0
        assert box["y"] + box["height"] < controls["y"]


# Every drawing is held back just before it would be finished, until `release` is called.
HOLD_DRAWINGS = """() => {
  const react = Plotly.react, gate = new Promise((resolve) => { window.release = resolve; });
  window.held = new Set();
  Plotly.react = async (host, ...rest) => {
    const plot = await react(host, ...rest);
    held.add(host);
    await gate;
    return plot;
  };
}"""


def test_a_block_too_narrow_for_a_z_in_each_cell_says_how_many_it_holds(visit):
    page = visit("/?sample=opening_example&step=3&view=table")
    page.set_viewport_size({"width": 390, "height": 800})
    expect(page.locator(".constraints .block .label")).to_have_text([re.compile(r"^4\s?×\s?1$")])


def test_a_drawing_may_be_replaced_before_it_is_finished(visit):
    page = visit()
    page.evaluate(HOLD_DRAWINGS)
    for count, name in enumerate(samples.NAMES[2:4], 1):
        choose_sample(page, samples.sample(name).name)
        page.wait_for_function(f"held.size >= {count}")
    page.evaluate("release()")
    settle(page)
    assert contacts(page) == []
