from playwright.sync_api import expect

from tests.browser.actions import WARDS, button, go_to, press
from tests.fixtures.harness import open_file, settle


def test_nice_costs_are_one_edit_and_differ_each_time(visit):
    page = visit("/build")
    open_file(page, "wards.txt", WARDS)
    settle(page)
    text = page.locator(".text textarea")
    seen = [text.input_value()]
    for _ in range(2):
        button(page, "Find nice costs").click()
        expect(text).not_to_have_value(seen[-1])
        expect(page.get_by_test_id("hint")).to_contain_text("no tie")
        seen.append(text.input_value())
    assert len(set(seen)) == 3
    assert len({each.partition("e1:")[2] for each in seen}) == 1
    button(page, "Undo").click()
    expect(text).to_have_value(seen[1])


def test_proof_and_practise_say_whose_numbers_they_use(visit):
    page = visit("/?sample=first_steps&cost=1:f")
    numbers, verdict = page.get_by_test_id("numbers"), page.get_by_test_id("verdict")
    go_to(page, "Proof")
    expect(numbers).to_contain_text("This is your what-if with f at cost 1.")
    expect(page.locator(".argument")).to_contain_text("1 ≤ 1")
    button(page, "Show the stored instance").click()
    expect(numbers).to_contain_text("This is the stored instance")

    page.goto(page.url.replace("/proof", "/learn?practise&own"))
    time, bought = (
        page.get_by_label("Time t in iteration 1"),
        page.get_by_label("Vertex bought in iteration 1"),
    )
    time.fill("3/2")
    bought.select_option("f")
    button(page, "Check").click()
    expect(verdict).to_contain_text("Right so far")
    button(page, "Show the stored instance").click()
    expect(time).to_have_value("")
    for vertex, entry, words in (
        ("f", "6", "another vertex is tight sooner"),
        ("a", "9/2", "e is tight sooner"),
    ):
        bought.select_option(vertex)
        time.fill(entry)
        press(page, "Enter")
        expect(verdict).to_contain_text(f"Your arithmetic for {vertex} is right")
        expect(verdict).to_contain_text(words)
