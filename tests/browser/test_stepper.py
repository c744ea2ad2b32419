import math
from fractions import Fraction
from itertools import pairwise

import pytest
from playwright.sync_api import expect

import vcmcc
from tests.browser.actions import (
    HOSTILE,
    button,
    centre,
    expect_step,
    open_instance,
    press,
    share_link,
    vertex,
)
from tests.fixtures.harness import choose_sample, choose_view, open_file, settle
from vcmcc import samples
from vcmcc.analysis.generate import random_instance
from vcmcc.support.exact_numbers import show

ON_SCREEN = """() => {
  const texts = (root, selector) => [...root.querySelectorAll(selector)].map((e) => e.textContent);
  const rows = (id) => [...document.querySelectorAll(`[data-testid=${id}] tbody tr`)];
  return {
    ...document.querySelector("[data-testid=player]").dataset,
    vertices: rows("vertex-numbers").map((row) => Object.fromEntries(
      ["slack", "share", "speed", "time", "offer"].map((c) => [c, texts(row, `[data-column=${c}]`)]))),
    duals: rows("dual-numbers").map((row) =>
      [...row.querySelectorAll("td:not([data-column])")]
        .map((td) => (td.querySelector("s") ? "0" : td.textContent))),
    bought: [...document.querySelectorAll(".vertex.bought")].map((e) => e.dataset.id),
    darkDiscs: document.querySelectorAll(".js-plotly-plot .point.bought.disc").length,
    covered: texts(document, ".hub.covered > text"),
    quietLines: document.querySelectorAll(".js-plotly-plot .js-line.covered").length,
    needs: texts(document, "[data-column=k]"),
    cost: texts(document, "[data-testid=cover] b")[1],
    bound: texts(document, "[data-testid=bound] b")[0],
  };
}"""
MISFITS = """() => {
  const player = document.querySelector("[data-testid=player]");
  const scrolls = (e) => /auto|scroll/.test(getComputedStyle(e).overflow) &&
    (e.scrollHeight > e.clientHeight + 1 || e.scrollWidth > e.clientWidth + 1);
  const small = (e) => [...e.childNodes].some((n) => n.nodeType === 3 && n.data.trim()) &&
    parseFloat(getComputedStyle(e).fontSize) < 13.99;
  const all = [...player.querySelectorAll("*"), document.querySelector("[data-testid=stMain]")];
  return all.filter((e) => e.checkVisibility() && (scrolls(e) || small(e)))
    .map((e) => e.outerHTML.slice(0, 90));
}"""
CONTROLS = """() => JSON.stringify(
  [...document.querySelectorAll(".transport button, .timeline, .toolbar button")]
  .map((e) => e.getBoundingClientRect()))"""


@pytest.mark.essential
def test_every_number_on_screen_is_the_snapshots(visit):
    page = visit(reduced_motion="reduce")
    choose_view(page, "Numbers")
    press(page, "m")
    for name in samples.NAMES:
        instance = samples.sample(name)
        choose_sample(page, instance.name)
        settle(page)
        ids = [c.id for c in instance.constraints]
        for step, snapshot in enumerate(vcmcc.steps(instance)):
            seen = page.evaluate(ON_SCREEN)
            assert (seen["step"], seen["event"]) == (str(step), snapshot.event)
            assert set(seen["bought"]) == set(snapshot.cover)
            assert seen["darkDiscs"] == len(snapshot.cover)
            bundles = {}
            for edge in instance.edges:
                if edge.id in snapshot.covered:
                    owners = tuple(instance.constraints_of[edge.id])
                    bundles.setdefault((frozenset(edge.vertices), owners), []).append(edge.id)
            assert seen["covered"] == [e[0] + f" ×{len(e)}" * (len(e) > 1) for e in bundles.values()]
            assert seen["quietLines"] == sum(
                len(ends) * (len(owners) if len(ids) <= 8 else 1) for ends, owners in bundles
            )
            assert seen["needs"] == [str(snapshot.residual[i]) for i in ids]
            assert (Fraction(seen["cost"]), Fraction(seen["bound"])) == (snapshot.cost, snapshot.lower_bound)
            for v, row in zip(instance.costs, seen["vertices"], strict=True):
                assert [Fraction(x) for x in row["offer"]] == [
                    snapshot.contribution[v].get(i, 0) for i in ids
                ]
                if v in snapshot.cover:
                    assert row["slack"] == ["bought"]
                    continue
                assert Fraction(row["slack"][0].split("→")[-1]) == snapshot.slack[v]
                assert Fraction(row["speed"][0]) == snapshot.speed[v]
                time = snapshot.time_to_tight[v]
                assert row["time"] == ["never" if time is None else str(time)]
                beta = snapshot.beta[v]
                shares = [f"{beta[i]}/{snapshot.residual[i]}" if i in beta else "0" for i in ids]
                assert [x.rstrip("*") for x in row["share"]] == shares
            for i, (*zs, value) in zip(ids, seen["duals"], strict=True):
                held = [dual.value for dual in snapshot.duals[i]]
                assert [Fraction(z) for z in zs] == held + [0] * (snapshot.iteration - len(held))
                assert Fraction(value) == snapshot.dual_value(i)
            press(page, "ArrowRight")


@pytest.mark.essential
def test_keys_buttons_and_timeline_step_without_the_server(new_page, server):
    page, traffic = new_page(), []
    page.on("websocket", lambda socket: socket.on("framesent", traffic.append))
    page.on("request", lambda request: "vcmcc-api" in request.url and traffic.append(request.url))
    page.goto(f"{server.url}/?sample=first_steps")
    settle(page)
    assert traffic
    traffic.clear()
    for key, times, step in [
        ("PageDown", 5, 5),
        ("PageUp", 2, 3),
        ("ArrowRight", 40, 11),
        ("ArrowLeft", 1, 10),
        ("Home", 1, 0),
        ("End", 1, 11),
    ]:
        press(page, key, times)
        expect_step(page, step)
    for name, step in [("Start", 0), ("Next", 1), ("Next", 2), ("Back", 1), ("End", 11)]:
        button(page, name).click()
        expect_step(page, step)
    expect(page.get_by_test_id("narration")).to_contain_text("{e, a, f} costs 10")
    page.locator(".timeline .reset").first.click()
    expect_step(page, 6)
    press(page, "Space")
    expect_step(page, 7)
    button(page, "Pause").click()
    expect(button(page, "Play")).to_be_visible()
    assert not traffic


def test_play_runs_to_the_end_and_stops(visit):
    page = visit("/?sample=natural_lp_gap", reduced_motion="reduce")
    button(page, "View").click()
    button(page, "4×").click()
    button(page, "Play").click()
    expect(page.get_by_test_id("player")).to_have_attribute("data-event", "done")
    expect(button(page, "Play")).to_be_visible()


WITH_BARS = "/?sample=first_steps&bars"
WIDTHS_DURING_A_STEP = """async (selector) => {
  document.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
  const widths = [];
  do {
    widths.push(parseFloat(document.querySelector(selector).style.width));
    await new Promise(requestAnimationFrame);
  } while (document.querySelector(".stage.moving"));
  return [...widths, parseFloat(document.querySelector(selector).style.width)];
}"""


def test_a_raise_grows_continuously_to_the_snapshots_share(visit):
    widths = visit(WITH_BARS).evaluate(WIDTHS_DURING_A_STEP, ".costs .row:nth-child(2) .piece")
    assert widths == sorted(widths)
    assert (widths[0], widths[-1]) == (0, pytest.approx(100 * 3 / 9, abs=0.01))
    assert len(set(widths)) > 2


def test_reduced_motion_shows_each_step_at_once(visit):
    widths = visit(WITH_BARS, reduced_motion="reduce").evaluate(WIDTHS_DURING_A_STEP, ".costs .piece")
    assert widths == [pytest.approx(100 * 2 / 3, abs=0.01)] * 2


def test_each_refund_stays_nearest_to_its_own_vertex(visit):
    page = visit(WITH_BARS, reduced_motion="reduce")
    press(page, "ArrowRight", 6)
    badges = page.locator(".refunds .badge")
    expect(badges).to_have_text(["+4", "+3/2", "+5/2"])
    button(page, "Predict").click()
    press(page, "ArrowRight")
    spots = {v: centre(vertex(page, v)) for v in "abcdef"}
    assert [min(spots, key=lambda v: math.dist(spots[v], centre(b))) for b in badges.all()] == ["b", "c", "d"]
    expect(page.locator(".costs .value").nth(2)).to_have_text("2")


@pytest.mark.parametrize("view", ["Drawing", "Table"])
def test_the_last_step_shows_the_dual_values_that_make_the_bound(visit, view):
    page = visit()
    choose_view(page, view)
    press(page, "End")
    expect(page.locator(".constraints .value")).to_have_text(["4", "4"])
    expect(page.locator(".constraints .block")).to_have_count(4)
    expect(page.locator(".axis")).to_contain_text("Duals at their peak")
    expect(page.locator(".status")).to_contain_text("under 8. Worth noticing: When P1 is fulfilled")
    press(page, "m")
    expect(page.get_by_test_id("inequality")).to_contain_text("2 × 1 + 2 × 1/2 = 3 ≤ 3 at the peak")
    expect(page.get_by_test_id("dual")).to_have_count(0)


def test_the_first_screen_is_the_problem_and_the_switches_are_remembered(visit):
    page = visit()
    player, parts = (
        page.get_by_test_id("player"),
        page.locator("[data-testid=line], .inequality, .costs .bar"),
    )
    expect(page.locator(".needs .row")).to_have_text(
        ["P1needs 3 of its 4 edges covered", "P2needs 3 of its 4 edges covered"]
    )
    expect(parts).to_have_count(0)
    assert not [
        word for word in ("Dual", "Bought", "under", "overtakes", "reset") if word in player.inner_text()
    ]
    button(page, "View").click()
    page.get_by_role("checkbox", name="Formulas").check()
    press(page, "o")
    expect(page.get_by_role("checkbox", name="Bars")).to_be_checked()
    page.reload()
    expect(parts).to_have_count(8)


def test_the_table_scrolls_to_what_the_sentence_names_and_empty_rows_fold(visit):
    page, instance = visit(size=(1024, 650), reduced_motion="reduce"), random_instance(40, 90, 7, seed=1)
    open_instance(page, instance)
    choose_view(page, "Table")
    on_top = """(e) => { const { x, y, width, height } = e.getBoundingClientRect();
      return e.contains(document.elementFromPoint(x + width / 2, y + height / 2)) }"""
    for before, now in pairwise(vcmcc.steps(instance)):
        press(page, "ArrowRight")
        if now.event == "select":
            edge = next(e for e in instance.edges_at[now.vertex] if e not in before.covered)
            for names, name in ((".costs .name", now.vertex), (".names bdi", edge)):
                assert page.locator(names).get_by_text(name, exact=True).evaluate(on_top), name
            assert tuple(page.locator(".needs .name:visible").all_text_contents()) == now.unfulfilled


def test_hovering_highlights_and_gives_numbers(visit):
    page = visit(reduced_motion="reduce")
    press(page, "ArrowRight", 3)
    tooltip = page.get_by_role("tooltip")
    vertex(page, "c").hover()
    expect(tooltip).to_contain_text("Slack ŵ, still unpaid: 1/2")
    expect(page.locator(".hub.lit > text")).to_have_text(["e4", "e5", "e7"])
    page.locator(".hub > text", has_text="e3").hover()
    expect(tooltip).to_contain_text("Edge e3 = {b, d, e}")
    expect(page.locator(".vertex.lit")).to_have_count(3)
    page.locator(".needs .name", has_text="P2").hover()
    expect(page.locator(".hub.lit > text")).to_have_text(["e4", "e5", "e6", "e7"])
    expect(tooltip).to_contain_text("cover 3 of e4, e5, e6, e7")
    page.get_by_test_id("dual").nth(1).hover()
    expect(tooltip).to_contain_text("A = {e}")
    expect(tooltip).to_contain_text("z = 1/2")
    press(page, "PageDown")
    expect(page.locator(".graph.focused")).to_have_count(0)


@pytest.mark.parametrize("view", ["Drawing", "Table", "Numbers"])
def test_ten_vertices_and_four_constraints_fit_a_projector_and_controls_hold_still(visit, view):
    page = visit(reduced_motion="reduce")
    choose_view(page, view)
    press(page, "m")
    press(page, "o")
    instances = [samples.sample(name) for name in samples.NAMES[:: 1 if view == "Drawing" else 8]]
    instances += [random_instance(10, edges, 4, seed=seed) for seed, edges in ((0, 12), (3, 24))]
    for instance in instances:
        open_instance(page, instance)
        controls = page.evaluate(CONTROLS)
        for snapshot in vcmcc.steps(instance):
            assert page.evaluate(MISFITS) == [], (instance.name, snapshot.iteration, snapshot.event)
            assert page.evaluate(CONTROLS) == controls
            press(page, "ArrowRight")


def test_the_theme_is_followed(visit):
    for scheme, paper in (("light", "rgb(255, 255, 255)"), ("dark", "rgb(16, 21, 31)")):
        expect(visit(color_scheme=scheme).locator(".disc.point").first).to_have_css("fill", paper)


def test_a_chosen_theme_holds_on_every_page(visit, server):
    page = visit()
    page.get_by_test_id("stMainMenu").click()
    page.get_by_role("menuitemradio", name="Dark").click()
    expect(page.locator("html")).to_have_attribute("data-vc-theme", "dark")
    page.goto(f"{server.url}/build")
    expect(page.locator("html")).to_have_attribute("data-vc-theme", "dark")


def test_names_stay_text(visit):
    page = visit()
    open_file(page, "names.txt", HOSTILE)
    settle(page)
    expect(page.get_by_test_id("picker")).to_have_text("<b>Bold</b> $x$ & co")
    expect(page.get_by_test_id("graph")).to_contain_text("$a_1$ **b**")
    expect(page.get_by_test_id("graph")).to_contain_text("<img src=x")
    press(page, "End")
    expect(page.get_by_test_id("narration")).to_contain_text("$a_1$ **b**")
    expect(page.locator(".vc img, .vc i, .vc u")).to_have_count(0)


@pytest.mark.essential
def test_what_if_parts_the_runs_and_links_keep_the_choices(visit, new_page):
    page = visit()
    button(page, "What if…").click()
    page.get_by_label("Switch the reset off").click()
    said, narration = page.locator(".side .said"), page.get_by_test_id("narration")
    expect(page.locator(".side h2")).to_have_text(["As published", "Without the reset"])
    press(page, "ArrowRight", 6)
    expect(said).to_contain_text(["P1 takes back 4 from b", "the old offers stay"])
    expect(narration).to_contain_text("So far both runs buy the same")
    page.locator(".timeline .parting").click()
    expect(narration).to_contain_text("The runs part in iteration 3: c instead of f. Without the reset")
    assert [v.get_attribute("data-id") for v in page.locator(".vertex.answer").all()] == ["f", "c"]
    expect_step(page, 6)
    without_reset = share_link(page)
    assert "12" not in page.get_by_test_id("player").inner_text()
    press(page, "End")
    expect(narration).to_contain_text("costs 12; as published, 10")

    choose_sample(page, "A tie")
    settle(page)
    press(page, "ArrowRight")
    press(page, "f")
    expect(narration).to_contain_text("c and e tie with it")
    press(page, "t")
    expect(button(page, "Take a instead")).to_be_visible()
    press(page, "f")
    press(page, "ArrowRight")
    for link, step, cover in ((without_reset, 6, "{e, a, c} costs 12"), (share_link(page), 2, "{c} costs 4")):
        other = new_page()
        other.goto(link)
        expect_step(other, step)
        expect(other.locator(".timeline .now.parting")).to_have_count(int(step == 6))
        press(other, "End")
        expect(other.locator(".side .said").last).to_contain_text(cover)


def test_the_drawing_limit_is_drawn_and_past_it_there_is_a_paged_table(visit):
    page = visit()
    at_limit = random_instance(100, 300, 20)
    open_instance(page, at_limit)
    choose_view(page, "Drawing")
    press(page, "End")
    expect(page.locator(".vertex.bought")).to_have_count(len(vcmcc.solve(at_limit).cover))
    button(page, "Zoom in").click()
    expect(page.locator(".zoomer")).to_contain_text("Drag to move")

    past = random_instance(101, 300, 20)
    result = vcmcc.solve(past)
    open_instance(page, past)
    expect(page.locator(".figures b")).to_have_text(
        [show(result.cost), show(result.lower_bound), show(result.ratio)]
    )
    button(page, "Later").click()
    expect(page.locator(".outcome tbody td").nth(1)).to_have_text(result.cover[15])
