import re

import pytest
from playwright.sync_api import expect

from tests.browser.actions import button, centre, go_to, press, vertex
from tests.fixtures.harness import settle

SPOTS = {"a": (120, 90), "b": (400, 90), "c": (680, 90), "d": (120, 420), "e": (480, 420), "f": (760, 420)}


@pytest.fixture
def page(visit):
    return visit("/build")


def on_canvas(page, x, y):
    box = page.get_by_test_id("canvas").bounding_box()
    return box["x"] + x, box["y"] + y


def drag(page, *points):
    page.mouse.move(*points[0])
    page.mouse.down()
    for point in points[1:]:
        page.mouse.move(*point, steps=3)
    page.mouse.up()


def edge(page, name):
    return page.locator(f'.hub[data-id="{name}"] > text')


def text(page):
    return page.get_by_label("The same as text")


def saved(page):
    return page.evaluate("JSON.parse(sessionStorage['vcmcc.1.work']).now.instance")


def pick(page, name):
    vertex(page, name).locator("[data-role=name]").click()


def listed(page):
    """The titles under Your own."""
    page.get_by_test_id("picker").click()
    titles = page.locator(".kept b").all_text_contents()
    press(page, "Escape")
    return titles


@pytest.mark.essential
def test_first_steps_can_be_drawn_with_the_mouse_alone(page):
    button(page, "Clear").click()
    expect(page.get_by_test_id("live")).to_contain_text("Add some vertices")
    at = {name: on_canvas(page, *spot) for name, spot in SPOTS.items()}
    for name, cost in zip(SPOTS, (3, 9, 6, 5, 3, 4), strict=True):
        page.mouse.click(*at[name])
        button(page, f"Cost {cost}").click()
    for members in ("ab", "ad", "bde", "bc", "cf", "ef", "ce"):
        button(page, "Edge" if len(members) == 2 else "Hyperedge").click()
        for name in members:
            page.mouse.click(*at[name])
        if len(members) > 2:
            button(page, "Make the edge").click()
    expect(page.get_by_test_id("live")).to_contain_text("no constraint yet")
    for numbers in ("1234", "4567"):
        button(page, "Add constraint").click()
        for number in numbers:
            edge(page, f"e{number}").click()
        button(page, "Raise k").last.click(click_count=2)
    finished = "f = 3 and r = 2 the guarantee is 6 times the optimum."
    expect(page.get_by_test_id("live")).to_contain_text(f"{finished} Show the algorithm's cover")
    button(page, "Show the algorithm's cover").click()
    expect(page.get_by_test_id("live")).to_contain_text("The algorithm buys e, a and f, at cost 10.")

    button(page, "Undo").click(click_count=3)
    expect(page.get_by_role("group", name="Constraint P2")).to_contain_text("of 3 edges")
    button(page, "Redo").click(click_count=3)
    page.reload()
    expect(page.get_by_test_id("live")).to_contain_text(finished)
    button(page, "Step through →").click()
    button(page, "End").click()
    expect(page.get_by_test_id("narration")).to_contain_text("The cover {e, a, f} costs 10")
    settle(page)
    a, b, c, d = (centre(vertex(page, name)) for name in "abcd")
    assert (a[1], a[0], (a[0] + c[0]) / 2) == pytest.approx((b[1], d[0], b[0]), abs=2)


def test_typing_in_place_dragging_and_the_undo_keys(page):
    before = page.evaluate("JSON.parse(sessionStorage['vcmcc.1.work']).past.length"), saved(page)
    edge(page, "e1").click()
    pick(page, "b")
    page.keyboard.type("2,5")
    expect(page.get_by_test_id("hint")).to_contain_text("A cost is a number")
    page.mouse.click(*on_canvas(page, 20, 60))
    expect(page.locator(".in-place")).to_be_hidden()
    assert (page.evaluate("JSON.parse(sessionStorage['vcmcc.1.work']).past.length"), saved(page)) == before

    pick(page, "c")
    page.keyboard.type("hub")
    edge(page, "e1").click()
    page.keyboard.type("roax")
    press(page, "Backspace")
    page.keyboard.type("d\n")
    page.get_by_label("Title", exact=True).fill("Town plan")
    expect(text(page)).to_have_value(re.compile(r"^name: Town plan\n.*b=9, hub=6.*\nroad: a b\n", re.S))
    expect(page.get_by_test_id("picker")).to_have_text("Town plan")

    pick(page, "b")
    page.keyboard.type("7/2")
    page.locator(".in-place").get_by_label("Name").fill("a")
    expect(page.get_by_test_id("hint")).to_contain_text("already called “a”")
    page.locator(".in-place").get_by_label("Name").fill("Big Ben")
    expect(text(page)).to_have_value(_containing('"Big Ben"=7/2'))
    start = centre(vertex(page, "a").locator(".track"))
    drag(page, start, (start[0] + 30, start[1] + 40), (start[0] + 50, start[1] + 60))
    assert centre(vertex(page, "a").locator(".track")) == pytest.approx((start[0] + 50, start[1] + 60), abs=2)
    press(page, "Control+z")
    assert centre(vertex(page, "a").locator(".track")) == pytest.approx(start, abs=1)
    press(page, "Control+z", 2)
    expect(text(page)).to_have_value(_containing("b=9"))
    press(page, "Control+Shift+z")
    expect(text(page)).to_have_value(_containing("b=7/2"))


def test_lasso_members_deletion_and_presets(page):
    button(page, "Hyperedge").click()
    (left, top), (_, bottom) = (centre(vertex(page, name).locator(".track")) for name in "ad")
    drag(
        page, (left - 60, top - 60), (left + 60, top - 60), (left + 60, bottom + 60), (left - 60, bottom + 60)
    )
    expect(text(page)).to_have_value(_containing("e8: a d\n"))
    settle(page)
    edge(page, "e8").click()
    button(page, "Change its vertices").click()
    for name in "fa":
        pick(page, name)
    expect(text(page)).to_have_value(_containing("e8: d f\n"))

    for name in ("e1", "e4"):
        edge(page, name).click()
        press(page, "Delete")
    expect(page.get_by_test_id("hint")).to_contain_text("P1 still asks for 3, now of 2 edges")
    expect(page.get_by_test_id("live")).to_contain_text("“P1” asks for 3 edges but has only 2")
    button(page, "Delete constraint").first.dblclick()
    assert [c["id"] for c in saved(page)["constraints"]] == ["P2"]
    for preset, demands in (("All edges", [6]), ("One per edge", [1] * 6), ("Any k edges", [3])):
        button(page, "Presets").click()
        page.get_by_text(preset, exact=True).click()
        assert [c["k"] for c in saved(page)["constraints"]] == demands


def test_a_text_error_keeps_the_text_and_the_drawing_on_every_page(page):
    text(page).fill("# mine\ncosts: p=2, q=5\np q\nq r\nP1: 1 of e1")
    expect(page.get_by_test_id("live")).to_contain_text("No constraint counts e2")
    page.mouse.click(*on_canvas(page, 20, 20))
    expect(text(page)).to_have_value(re.compile(r"^# mine\n.*\ba\b"))
    good = text(page).input_value()
    text(page).press("Control+End")
    page.keyboard.type("P2: 1 of e9")
    button(page, "Step through →").click()
    expect(page.get_by_role("alert")).to_contain_text("last version without one. Line 8")
    go_to(page, "Build")
    expect(page.get_by_test_id("text-status")).to_contain_text("Line 8")
    expect(text(page)).to_have_value(f"{good}P2: 1 of e9")
    text(page).press("Control+z")
    expect(text(page)).to_have_value(good)
    expect(page.locator(".vertex")).to_have_count(4)


def test_undo_takes_back_the_text_with_its_drawing(page):
    facts = page.get_by_test_id("facts")
    before = text(page).input_value()
    text(page).press("Control+End")
    text(page).press_sequentially("q r", delay=200)
    expect(facts).to_contain_text("8 vertices")
    for way, value, size in (("Undo", before, 6), ("Redo", f"{before}q r", 8)):
        button(page, way).click()
        expect(text(page)).to_have_value(value)
        expect(facts).to_contain_text(f"{size} vertices")


def test_pasting_over_a_text_keeps_it_and_a_deleted_line_cannot_move_a_constraint(page):
    for number in "12":
        text(page).fill(f"name: Homework {number}\na b\nb c\nc d\nd e\nP1: 1 of e2 e3")
        expect(page.get_by_test_id("picker")).to_have_text(f"Homework {number}")
    named = "name: Homework 2\ne1: a b\ne2: b c\ne3: c d\ne4: d e\nP1: 1 of e2 e3"
    expect(text(page)).to_have_value(named)
    # The caret has stayed at the end.
    page.keyboard.type(" e4")
    for key in ("Control+Home", "ArrowDown", "Shift+ArrowDown", "Delete", "Control+End"):
        press(page, key)
    named = named.replace("e1: a b\n", "") + " e4"
    expect(page.get_by_test_id("facts")).to_contain_text("3 edges")
    expect(text(page)).to_have_value(named)
    # The line that it is in may be unfinished, and is left alone until the box is left.
    page.keyboard.type(" e5\ne f")
    expect(page.get_by_test_id("facts")).to_contain_text("4 edges")
    expect(text(page)).to_have_value(f"{named} e5\ne f")
    text(page).blur()
    expect(text(page)).to_have_value(f"{named} e5\ne5: e f")
    press(page, "Control+z", 2)
    expect(text(page)).to_have_value(named)

    page.get_by_test_id("picker").click()
    expect(page.locator(".kept")).to_contain_text(["Homework 2", "Homework 1"])
    button(page, "Delete Homework 2").dblclick()
    expect(page.locator(".kept b")).to_have_text(["Homework 1"])
    page.locator(".notice").get_by_role("button", name="Undo").click()
    assert listed(page) == ["Homework 2", "Homework 1"]


def test_quick_edits_survive_a_slow_server(page):
    held = []
    page.route("**/vcmcc-api/*", lambda route: held.append(route))
    button(page, "Clear").click()
    for column in range(12):
        page.mouse.click(*on_canvas(page, 60 + 65 * column, 100 + 200 * (column % 2)))
        page.wait_for_timeout(30 * (column % 4))
    page.wait_for_timeout(200)
    assert len(held) > 1
    for route in reversed(held):
        route.continue_()
    page.unroute("**/vcmcc-api/*")
    settle(page)
    assert [v["id"] for v in saved(page)["vertices"]] == list("abcdefghijkl")


def test_edits_on_both_sides_stay_whether_the_server_is_quick_or_away(page):
    where = on_canvas(page, 20, 20)
    text(page).press("Control+End")
    page.keyboard.type("e8: a b")
    page.mouse.click(*where)
    expect(page.get_by_test_id("facts")).to_contain_text("7 vertices · 8 edges")
    expect(page.get_by_test_id("live")).to_contain_text("e8 repeats e1")
    expect(text(page)).to_have_value(_containing("g=1"))

    page.route("**/vcmcc-api/*", lambda route: route.abort())
    button(page, "Raise k").first.click()
    text(page).press("Control+End")
    page.keyboard.type("e9: g oak")
    expect(page.get_by_test_id("text-status")).to_contain_text("not answering")
    button(page, "Lower k").last.click()
    page.unroute("**/vcmcc-api/*")
    expect(text(page)).to_have_value(re.compile(r"e9: g oak\n\nP1: 4 of .*\nP2: 2 of"))


def test_no_message_is_cut_off_on_a_small_projector(visit):
    page = visit("/build", size=(1024, 768))
    pick(page, "b")
    page.keyboard.type("2,5")
    hint = page.get_by_test_id("hint")
    expect(hint).to_contain_text("A cost is a number")
    assert hint.evaluate("hint => hint.scrollHeight <= hint.clientHeight")
    box = hint.bounding_box()
    assert box["y"] + box["height"] <= page.get_by_test_id("canvas").bounding_box()["y"]


def test_touch(visit):
    page = visit("/build", has_touch=True)
    button(page, "Clear").tap()
    spots = [on_canvas(page, *SPOTS[name]) for name in "ab"]
    for tool in ("Vertex", "Edge"):
        button(page, tool).tap()
        for spot in spots:
            page.touchscreen.tap(*spot)
    expect(text(page)).to_have_value(_containing("e1: a b"))
    button(page, "Vertex").tap()
    finger = page.context.new_cdp_session(page)
    x, y = spots[0]
    for kind, down in (("touchStart", 0), ("touchMove", 60), ("touchMove", 120), ("touchEnd", None)):
        points = [] if down is None else [{"x": x, "y": y + down}]
        finger.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    assert centre(vertex(page, "a").locator(".track")) == pytest.approx((x, y + 120), abs=2)


def test_random_and_tidy(page):
    button(page, "Random").click()
    page.get_by_label("Vertices", exact=True).fill("500")
    button(page, "Make it").click()
    expect(page.get_by_role("alert")).to_contain_text("from 1 to 100")
    page.get_by_label("Vertices", exact=True).fill("8")
    button(page, "Make it").click()
    expect(page.get_by_test_id("facts")).to_contain_text("8 vertices · 9 edges")
    settle(page)
    tidy = saved(page)
    start = centre(vertex(page, "a").locator(".track"))
    drag(page, start, on_canvas(page, 30, 30))
    assert saved(page) != tidy
    button(page, "Tidy layout").click()
    with page.expect_response("**/tidy*"):
        page.get_by_text("Automatic", exact=True).click()
    expect(page.get_by_test_id("hint")).not_to_contain_text("Tidying")
    assert saved(page) == tidy


def _containing(words):
    return re.compile(re.escape(words).replace("\\\n", "\\n").replace("\\ ", " ").replace("/", "\\/"))


@pytest.mark.essential
def test_the_text_box_reads_set_notation_and_asks_where_it_is_unclear(page):
    text(page).fill("V = {a, b, c}\nE = {ab, bc}\nw(a) = 2.5, k = 1")
    expect(page.get_by_test_id("text-status")).to_contain_text("Edges: {a, b}, {b, c}. Costs: a = 2.5")
    expect(page.get_by_test_id("facts")).to_contain_text("3 vertices · 2 edges")
    text(page).fill("pq, qr, rs")
    page.get_by_role("button", name="Read as Set notation").click()
    expect(text(page)).to_have_value("costs: p=1, q=1, r=1, s=1\n\ne1: p q\ne2: q r\ne3: r s\n")
