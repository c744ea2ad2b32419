"""The paper's symbols on the screen, and playing with the numbers."""

import re
from fractions import Fraction
from itertools import pairwise
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

import vcmcc
from tests.browser.actions import (
    WARDS,
    button,
    centre,
    download,
    expect_step,
    open_instance,
    press,
    share_link,
    try_number,
    vertex,
)
from tests.fixtures.harness import LAPTOP, choose_view, open_file, settle
from vcmcc import formats
from vcmcc.analysis import explicit
from vcmcc.analysis.generate import random_instance
from vcmcc.export.standalone import standalone
from vcmcc.support.exact_numbers import show

BOTH_ON = "/?sample=first_steps&formulas&bars"
LINES = {"start": "1", "raise": "2a", "select": "2b", "fulfil": "2c", "reset": "2c", "done": "2"}
SHOWN = """() => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const texts = (selector) => all(selector).map((e) => e.textContent);
  return {
    line: texts("[data-testid=line]"),
    duals: all("[data-testid=dual]").map((block) =>
      ({ ...block.dataset, width: block.getBoundingClientRect().width })),
    needs: all(".needs .dots").map((dots) => dots.querySelectorAll(".dot:not(.full)").length),
    rising: texts(".needs .row:has(.rising) .edge b"),
    who: texts(".inequality .who .name")[0],
    terms: texts(".inequality > :last-child span.term"),
    struck: texts(".inequality > :last-child s.term").map((term) => term.split(" (struck out")),
    row: texts(".inequality > :last-child")[0],
    pieces: all(".costs .bar").map((bar) => [...bar.children].map((piece) =>
      [piece.style.getPropertyValue("--colour"), parseFloat(piece.style.left)])),
  };
}"""
SLACKS = """() => Object.fromEntries(
  [...document.querySelectorAll("[data-testid=slack]")].map(({ dataset: d }) => [d.vertex, d.value]))"""


def product(term):
    beta, _, z = term.rpartition("×")
    return Fraction(beta or 1) * Fraction(z)


@pytest.mark.essential
@pytest.mark.parametrize("text", [None, WARDS], ids=["first steps", "wards"])
def test_each_symbol_of_figure_2_has_its_number_at_every_step(visit, text):
    page, instance = visit(BOTH_ON, size=LAPTOP, reduced_motion="reduce"), vcmcc.load("first_steps")
    if text:
        open_file(page, "wards.txt", text)
        settle(page)
        instance = formats.read(text).instance
    before = {}
    for state in explicit.process(instance):
        seen = page.evaluate(SHOWN)
        assert [line.split()[0] for line in seen["line"]] == [LINES[state.event]]
        duals = {
            (d["constraint"], frozenset(state.cover[: int(d["iteration"]) - 1])): d for d in seen["duals"]
        }
        assert {key: Fraction(dual["value"]) for key, dual in duals.items()} == state.z
        cover, by_id = frozenset(state.cover), {c.id: c for c in instance.constraints}
        assert seen["needs"] == [explicit.residual(instance, c, cover) for c in instance.constraints]
        values = [explicit.residual(instance, by_id[i], A) * state.z[i, A] for i, A in duals]
        widths = [dual["width"] for dual in duals.values()]
        assert widths == pytest.approx([float(x / max(values)) * max(widths) for x in values], abs=2)
        rising = [z for (_, A), z in state.z.items() if cover == A and state.event == "raise"]
        assert sorted(Fraction(text.split("=")[1]) for text in seen["rising"]) == sorted(rising)
        if state.event == "done":
            break
        v, load = seen["who"], explicit.load(instance, state.z, seen["who"])
        assert sum(map(product, seen["terms"])) == load
        assert f"{load} ≤ {instance.costs[v]}" in " ".join(seen["row"].split())
        gone = explicit.load(instance, before, v) - load if state.event == "reset" else 0
        assert sum(product(term) for term, _ in seen["struck"]) == gone
        assert ("tight" in seen["row"]) == (state.event == "raise")
        assert all(sorted(bar) == sorted(bar, key=lambda piece: piece[1]) for bar in seen["pieces"])
        before = state.z
        press(page, "ArrowRight")


def test_pointing_and_dragging(visit):
    page = visit(BOTH_ON, reduced_motion="reduce")
    press(page, "ArrowRight", 3)
    numbers = page.locator(".inequality > :last-child")
    expect(page.locator(".inequality > :first-child")).to_have_text(
        re.compile(r"β1\(a,\s∅\)\sz1,∅ \+ β1\(a,\s\{e\}\)")
    )
    vertex(page, "c").hover()
    expect(numbers).to_contain_text("1 × 1 + 1 × 1/2 + 3 × 1 + 1 × 1 = 11/2 ≤ 6")
    numbers.locator(".term").nth(2).hover()
    lit = page.locator(".block.lit")
    assert (lit.get_attribute("data-constraint"), lit.get_attribute("data-iteration")) == ("P2", "1")
    bar, share = (
        page.locator(".costs .bar").nth(2).bounding_box(),
        page.locator(".lane .share").bounding_box(),
    )
    assert [(share["x"] - bar["x"]) / bar["width"], share["width"] / bar["width"]] == pytest.approx(
        [1 / 4, 1 / 2], abs=0.01
    )

    page.locator(".costs .row").first.focus()
    press(page, "ArrowDown")
    expect(numbers).to_contain_text("= 6 ≤ 9")
    knob, span = page.get_by_role("slider", name="Time within"), page.locator(".block.rising").first
    page.mouse.move(*centre(knob))
    page.mouse.down()
    page.mouse.move(*centre(span), steps=3)
    page.mouse.up()
    expect(page.locator(".needs .edge b")).to_have_text(["z1,S = 1/4", "z2,S = 1/2"])
    expect(page.locator(".costs .value")).to_have_text(["1/2", "4", "5/4", "11/4", "bought 1st", "3/2"])
    expect(numbers).to_contain_text("= 5 ≤ 9")
    press(page, "Shift+ArrowLeft", 3)
    expect(knob).to_have_attribute("aria-valuetext", "t = 1/4, of 1")
    knob.focus()
    press(page, "End")
    expect(page.locator(".costs .value").first).to_have_text("0 tight")
    expect_step(page, 3)


def test_held_time_is_exact_between_rounded_numbers_and_is_carried_everywhere(visit, new_page, tmp_path):
    page, instance = visit(BOTH_ON, reduced_motion="reduce"), random_instance(14, 40, 5, seed=3)
    open_instance(page, instance)
    choose_view(page, "Drawing")
    run, rounded = list(vcmcc.steps(instance)), 0
    for step, (before, now) in enumerate(pairwise(run), 1):
        press(page, "ArrowRight")
        if now.event != "raise" or not now.t:
            continue
        press(page, "Shift+ArrowLeft", 5)
        slacks = {v: show(end + (before.slack[v] - end) * Fraction(5, 12)) for v, end in now.slack.items()}
        assert page.evaluate(SLACKS) == slacks, step
        z = [show(now.duals[i][-1].value * Fraction(7, 12)) for i in now.unfulfilled]
        assert page.locator(".block.rising").evaluate_all("(all) => all.map((e) => e.dataset.value)") == z
        rounded += sum("≈" in show(slack) for slack in before.slack.values())
    assert rounded > 20

    page = visit("/?sample=first_steps&step=3", reduced_motion="reduce")
    press(page, "Shift+ArrowLeft", 6)
    vertex(page, "c").hover()
    expect(page.get_by_role("tooltip")).to_contain_text("P2: 7/2Slack ŵ, still unpaid: 5/4")
    picture = ElementTree.fromstring(download(page, "This step's picture", "SVG"))
    assert "z = 1/4" in " ".join(picture.itertext())
    (tmp_path / "run.html").write_bytes(download(page, "This player, offline", "HTML"))
    for address in (share_link(page), (tmp_path / "run.html").as_uri()):
        other = new_page()
        other.goto(address)
        expect(other.locator(".axis .time")).to_have_text("time t = 1/2")


@pytest.mark.essential
def test_a_number_is_tried_taken_back_shared_and_kept(visit, new_page):
    page = visit(reduced_motion="reduce")
    press(page, "ArrowRight", 3)
    stored = "localStorage.getItem('vcmcc.1.work')"
    before, narration = page.evaluate(stored), page.get_by_test_id("narration")
    vertex(page, "a").click()
    page.keyboard.type("x")
    expect(page.locator(".tryout")).to_contain_text("not a number")
    page.get_by_role("textbox", name="Cost of a").fill("4")
    press(page, "ArrowUp")
    expect(page.get_by_test_id("what-if")).to_contain_text("a at cost 5")
    press(page, "Enter")
    expect(narration).to_contain_text(
        "part in iteration 2: c instead of a. With a at cost 5, c is tight after t = 4/3"
    )
    expect_step(page, 3)
    assert page.evaluate(stored) == before
    other = new_page()
    other.goto(share_link(page))
    expect(other.get_by_test_id("narration")).to_have_text(narration.text_content())
    press(page, "Backspace")
    expect(narration).to_contain_text("until a is tight")

    press(page, "f")
    try_number(page, page.locator(".dots").last, "2")
    button(page, "Keep").click()
    expect(page.get_by_test_id("what-if")).to_be_hidden()
    expect(page.locator(".dots").last.locator(".dot.full")).to_have_count(2)
    # With k = 2, e is tight at t = 9/4. That leaves a a slack of 3/2, which falls at speed 2/2.
    expect(narration).to_contain_text("until a is tight")
    expect(page.locator(".axis .time")).to_have_text("time t = 3/2")
    assert page.evaluate(f"JSON.parse({stored}).now.instance.constraints.map(({{ k }}) => k)") == [3, 2]


def test_a_notebook_opens_at_its_step_with_the_mathematics_and_no_numbers_to_change(new_page, tmp_path):
    shown = vcmcc.show(vcmcc.load("first_steps"), step=3, formulas=True)
    assert shown.page == standalone(vcmcc.load("first_steps"), step=3, formulas=True, bars=False)
    (tmp_path / "run.html").write_text(shown.page, "utf-8")
    page = new_page(offline=True)
    page.goto((tmp_path / "run.html").as_uri())
    expect_step(page, 3)
    expect(page.get_by_test_id("inequality")).to_contain_text("2 × 1 + 2 × 1/2 = 3")
    vertex(page, "a").click()
    expect(page.locator(".tryout")).to_have_count(0)
