"""The dialog that shows how a file was read."""

from playwright.sync_api import expect

from tests.browser.actions import button
from tests.fixtures.harness import offer_file, settle
from tests.formats.test_as_written import workbook

SKILLS = "3 people, 4 skills\n2 Ann <b>SQL</b> R\n3 Bob R Go C\n1 Cy C\nend"


def test_a_reading_is_corrected_accepted_and_reopened(visit):
    page = visit()
    offer_file(page, "skills.txt", SKILLS)
    cell = page.locator(".source .cell").get_by_text
    cell("Ann").drag_to(cell("C", exact=True).last)
    button(page, "a set").click()
    page.get_by_label("First cell is its name").check()
    expect(page.get_by_test_id("sizes")).to_contain_text("3 vertices, 4 edges")
    expect(page.locator(".source .tag")).to_have_text(["skipped", "set", "set", "set", "skipped"])
    expect(page.get_by_test_id("preview")).to_contain_text("<b>SQL</b>")
    page.keyboard.press("Enter")
    expect(page.get_by_test_id("facts")).to_contain_text("3 vertices · 4 edges")

    page.reload()
    settle(page)
    page.get_by_test_id("picker").click()
    page.get_by_text("How it was read…").click()
    expect(page.get_by_label("Rows", exact=True)).to_have_value("2-4")
    page.get_by_label("Rows", exact=True).fill("2-3")
    page.keyboard.press("Enter")
    expect(page.get_by_test_id("facts")).to_contain_text("2 vertices · 4 edges")


def test_what_is_not_data_is_struck_out_by_mouse_and_keyboard(visit):
    roads = [["Survey 7"], ["Draft 2"], ["From", "To", "Notes"], ["Oslo", "Bern", "new"], ["Bern", "Riga"]]
    costs = [["Town", "Cost"], ["Oslo", 2], ["Bern", 3], ["Riga", 4], ["Checked on 5 March"]]
    page = visit()
    offer_file(page, "roads.xlsx", workbook(roads, costs, [["Read me"], ["version 2 of the data"]]))
    sizes, tags = page.get_by_test_id("sizes"), page.locator(".source .tag")
    button(page, "Sheet3").click()
    expect(page.locator(".source")).not_to_contain_text("Read me")
    page.get_by_label("Strike out row 1").first.drag_to(page.get_by_label("Strike out row 2").first)
    page.get_by_label("Strike out column C").click()
    page.get_by_label("Strike out row 4").last.focus()
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Space")
    expect(tags.filter(has_text="struck out")).to_have_count(3)
    expect(tags.filter(has_text="cost")).to_have_count(3)
    expect(page.locator(".reading")).not_to_contain_text("Ignored")
    expect(page.get_by_label("Strike out row 5").last).to_be_focused()
    page.get_by_label("Strike out row 5").first.click()
    expect(sizes).to_contain_text("3 vertices, 1 edge")
    page.get_by_label("Strike out row 5").first.click()
    expect(sizes).to_contain_text("3 vertices, 2 edges")

    # The drag ends on its row's last cell, and the notes beside the other row stay out.
    cell = page.locator(".source .cell").get_by_text
    page.get_by_label("Strike out column C").click()
    cell("Oslo").first.drag_to(cell("Riga").first)
    expect(page.get_by_label("Columns", exact=True)).to_have_value("1-2")
    page.keyboard.press("Enter")
    expect(page.get_by_test_id("facts")).to_contain_text("3 vertices · 2 edges")


def test_a_paste_offers_its_readings_and_outlasts_esc(visit):
    page = visit("/build")
    button(page, "Open a file…").click()
    page.get_by_label("Or paste its text").fill("2 3\n1 2\n2 3\n")
    button(page, "Open").click()
    expect(page.locator(".source .tag")).to_have_text(["counts", "edge", "edge"])
    button(page, "Edge list").click()
    expect(page.locator(".source .tag")).to_have_text(["edge", "edge", "edge"])
    button(page, "Edit the text").click()
    page.get_by_label("Or paste its text").fill("name: Homework\ne1: a b\nP1: 1 of e7")
    button(page, "Open").click()
    expect(page.locator("dialog").get_by_role("alert")).to_contain_text("e7")
    page.keyboard.press("Escape")
    expect(page.get_by_test_id("picker")).to_have_text("First steps")
    page.get_by_test_id("picker").click()
    expect(page.locator(".catalogue")).to_contain_text("Homework")
