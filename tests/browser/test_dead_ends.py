"""Bad addresses, damaged or full storage, links from elsewhere and other keyboards lead somewhere."""

import json
import shutil

from playwright.sync_api import expect

from tests.browser.actions import button, expect_step, go_to, press, share_link, vertex
from tests.fixtures.harness import settle
from tests.support import RELEASE_F815E97


def frozen(name):
    return json.loads((RELEASE_F815E97 / f"{name}.json").read_text("utf-8"))


def put_in_storage(page, server, items):
    page.goto(f"{server.url}/_stcore/health")
    page.evaluate("(items) => { sessionStorage.clear(); Object.assign(localStorage, items) }", items)


def paste_into_open(page, text):
    page.get_by_test_id("picker").click()
    page.locator(".catalogue").get_by_text("Open a file…").click()
    page.get_by_label("Or paste its text").fill(text)
    button(page, "Open").click()


def test_released_addresses_open_and_bad_ones_are_dropped_with_a_word(new_page, course):
    page = new_page(reduced_motion="reduce")
    for place in frozen("addresses"):
        if not any(key in place["address"] for key in ("cost=", "k=", "take=")):
            page.goto(f"{course.as_uri()}#{place['address']}")
            expect_step(page, place["step"])
            expect(page.get_by_test_id("player")).to_have_attribute("data-event", place["event"])
    # The first fits the instance, but this file has no Python to run it.
    for part in ("cost=5:b", "cost=5:nobody", "k=99:P1", "take=c:1"):
        page.goto(f"{course.as_uri()}#sample=opening_example&step=2&{part}")
        expect(page.get_by_role("alert")).to_contain_text(f"“{part}”")
        expect_step(page, 2)
        expect(page).to_have_url(f"{course.as_uri()}#sample=opening_example&step=2")
    page.goto(f"{course.as_uri()}#exercise=x")
    expect(page.get_by_role("alert")).to_contain_text("“exercise=x”")
    expect(page.get_by_test_id("picker")).to_contain_text("Exercise 1")


def test_the_app_keeps_no_bad_place_and_outlives_damaged_and_full_storage(new_page, server):
    page = new_page(reduced_motion="reduce")
    for place in frozen("addresses")[3:]:
        page.goto(f"{server.url}/?{place['address']}")
        expect_step(page, place["step"])
        expect(page.get_by_test_id("player")).to_have_attribute("data-event", place["event"])
    page.goto(f"{server.url}/?sample=opening_example&cost=1/0:a&k=x:P1")
    expect(page.get_by_role("alert")).to_contain_text("“k=x:P1” and “cost=1/0:a”")
    expect_step(page, 0)
    assert "1/0" not in page.evaluate("JSON.stringify([localStorage, sessionStorage])")

    items = {key: json.loads(text) for key, text in frozen("local_storage").items()}
    items["vcmcc.1.work"]["past"] = items["vcmcc.1.lesson"]["done"] = None
    items["vcmcc.1.place"]["place"]["changes"] = {"costs": {"nobody": "5"}}
    put_in_storage(page, server, {key: json.dumps(value) for key, value in items.items()})
    page.goto(server.url)
    expect_step(page, 0)
    expect(page.get_by_test_id("picker")).to_have_text("Orchards")
    go_to(page, "Learn")
    expect(page.locator(".chapters [aria-pressed=true]")).to_have_count(1)
    button(page, "Practise").click()
    expect(page.get_by_test_id("picker")).to_contain_text("Exercise 4")
    page.evaluate("() => { Storage.prototype.setItem = () => { throw new Error('full') } }")
    page.get_by_label("Time t in iteration 1").fill("99")
    expect(page.get_by_role("alert")).to_contain_text("storage is full")


def test_two_files_keep_their_own_places_and_a_link_from_one_opens_in_the_app(
    new_page, visit, full_course, tmp_path
):
    other = shutil.copy(full_course, tmp_path / "other.html")
    page = new_page(reduced_motion="reduce")
    page.goto(f"{full_course.as_uri()}#sample=a_tie&step=2")
    expect_step(page, 2)
    page.goto(other.as_uri())
    expect(page.locator(".lesson")).to_be_visible()
    button(page, "Step through").click()
    expect_step(page, 0)
    page.goto(full_course.as_uri())
    expect_step(page, 2)
    link = share_link(page)
    button(page, "Share").click()
    expect(page.locator("dialog")).to_contain_text("paste it into")
    page.close()

    app = visit()
    paste_into_open(app, link)
    expect(app.get_by_test_id("picker")).to_have_text("A tie")
    expect_step(app, 2)
    app.get_by_test_id("picker").click()
    expect(app.locator(".kept b")).to_have_text(["A tie"])


def test_other_layouts_and_input_methods(visit):
    page = visit("/build")
    keyboard = page.context.new_cdp_session(page)

    def strike(key, code, **more):
        keyboard.send("Input.dispatchKeyEvent", {"type": "rawKeyDown", "key": key, "code": code, **more})

    vertex(page, "a").click()
    name = page.locator(".in-place").get_by_label("Name")
    name.focus()
    keyboard.send("Input.imeSetComposition", {"text": "えき", "selectionStart": 2, "selectionEnd": 2})
    strike("Enter", "Enter", windowsVirtualKeyCode=229)
    keyboard.send("Input.insertText", {"text": "駅"})
    expect(name).to_be_focused()
    expect(vertex(page, "駅")).to_be_visible()
    press(page, "Enter")
    strike("я", "KeyZ", modifiers=2)
    expect(vertex(page, "a")).to_be_visible()
    go_to(page, "Step through")
    settle(page)
    strike("а", "KeyF")
    expect(page.locator(".presenting")).to_be_visible()
