"""Changing a run, and finding the way back."""

from fractions import Fraction

import pytest
from playwright.sync_api import expect

import vcmcc
from tests.browser.actions import button, expect_step, press, share_link, try_number, vertex
from tests.fixtures.harness import choose_view
from vcmcc.analysis import explicit
from vcmcc.support.rules import Rules

PRICES = "all => Object.fromEntries(all.map(({ dataset }) => [dataset.edge, dataset.value]))"


def test_go_back_returns_to_the_step_that_was_left_and_keep_can_be_undone(visit):
    page = visit("/?sample=first_steps&step=7", reduced_motion="reduce")
    try_number(page, vertex(page, "b"), "5")
    expect(page.get_by_test_id("what-if")).to_contain_text("b at cost 5")
    button(page, "Go back").click()
    expect(page.get_by_test_id("what-if")).to_be_hidden()
    expect_step(page, 7)

    try_number(page, vertex(page, "b"), "5")
    button(page, "Keep").click()
    expect(page.locator(".notice")).to_contain_text("Kept: now b costs 5.")
    button(page, "Undo").click()
    expect(page.get_by_test_id("what-if")).to_contain_text("b at cost 5")
    press(page, "Backspace")
    expect(page.get_by_test_id("what-if")).to_be_hidden()
    press(page, "Home")
    expect(page.locator("[data-testid=slack][data-vertex=b]")).to_have_text("9")


def test_escape_after_a_nudge_keeps_an_earlier_tie_choice(visit):
    page = visit("/?sample=a_tie&step=1&take=1:c&view=drawing", reduced_motion="reduce")
    banner = page.get_by_test_id("what-if").locator("mark")
    before = banner.text_content()
    vertex(page, "c").click()
    press(page, "ArrowUp")
    expect(banner).to_contain_text("c at cost")
    press(page, "Escape")
    expect(banner).to_have_text(before)
    expect(button(page, "Take a instead")).to_be_visible()


def test_every_vertex_of_a_tie_of_four_can_be_taken(visit):
    page = visit("/?sample=tight_example&step=1&view=drawing", reduced_motion="reduce")
    expect(page.locator("button.tie")).to_have_text(["b1", "c1", "hub"])
    button(page, "Take hub instead").click()
    expect(page.locator("button.tie")).to_have_text(["a1", "b1", "c1"])
    press(page, "ArrowRight")
    expect(page.locator(".side").last).to_contain_text("hub is bought")


def test_the_field_for_k_says_that_it_holds_the_need_at_the_start(visit):
    page = visit("/?sample=first_steps&step=3", reduced_motion="reduce")
    page.locator(".dots").last.click()
    expect(page.get_by_role("textbox", name="Edges that P2 needs at the start, k")).to_have_value("3")
    expect(page.locator(".tryout")).to_contain_text("At this step it still needs 1 edge.")


@pytest.mark.parametrize(
    ("address", "rules"),
    [
        ("first_steps&cap=off", Rules(cap=False)),
        ("why_the_rate_matters&cap=off&balance=off&reset=off", Rules(False, False, False)),
        ("plain_vertex_cover&prices", Rules()),
    ],
)
def test_prices_are_the_sums_of_the_standing_duals_and_add_up_to_the_offers(visit, address, rules):
    page = visit(f"/?sample={address}&view=drawing", reduced_motion="reduce")
    instance, line = vcmcc.load(address.split("&")[0]), page.get_by_test_id("price-sum")
    for state in explicit.process(instance, **rules.switches):
        prices = {
            edge.id: sum(
                z
                for (i, bought), z in state.z.items()
                if i in instance.constraints_of[edge.id] and not bought & set(edge.vertices)
            )
            for edge in instance.edges
        }
        # The last step shows the duals at their peak, and so not the prices that the resets have left.
        expected = {} if state.event == "done" and rules.reset else {e: str(y) for e, y in prices.items()}
        assert page.get_by_test_id("price").evaluate_all(PRICES) == expected
        if state.event == "raise":
            v = line.locator(".name").text_content()
            assert sum(prices[e] for e in instance.edges_at[v]) == instance.costs[v]
            assert Fraction(line.locator("b").last.text_content().strip(" =\xa0")) == instance.costs[v]
        press(page, "ArrowRight")


def test_prices_are_offered_only_where_the_cap_never_cuts_and_are_shared(visit, new_page):
    page = visit()
    button(page, "View").click()
    expect(page.get_by_role("checkbox", name="Prices")).to_be_hidden()
    page = visit("/?sample=plain_vertex_cover&step=1", reduced_motion="reduce")
    expect(page.get_by_test_id("price")).to_have_count(0)
    press(page, "p")
    press(page, "Shift+ArrowLeft", 6)
    other = new_page()
    other.goto(share_link(page))
    expect(other.get_by_test_id("price")).to_have_text(["1/2"] * 6)


def test_the_formulas_and_the_numbers_speak_of_the_rules_in_force(visit):
    page = visit("/?sample=first_steps&step=3&formulas", reduced_motion="reduce")
    button(page, "What if…").click()
    button(page, "Textbook pricing").click()
    expect(page.locator(".side h2")).to_have_text(["As published", "With textbook pricing"])
    choose_view(page, "Drawing")
    expect(page.get_by_test_id("line")).to_contain_text("at rate 1.")
    expect(page.locator(".panel [aria-current]")).to_contain_text("with no cap on β")
    expect(page.locator(".panel .figure-2 .off")).to_contain_text("and reset")
    expect(page.get_by_test_id("inequality")).to_contain_text("uncapped offers")
    choose_view(page, "Numbers")
    expect(page.locator(".numbers > p")).to_contain_text("β: uncovered edges (no cap), each at rate 1")
    expect(
        page.locator("[data-testid=vertex-numbers] tbody tr").nth(1).locator("[data-column=share]")
    ).to_have_text(["3", "1"])


def test_escape_closes_the_view_menu_and_leaves_the_what_if(visit):
    page = visit("/?sample=first_steps&cap=off")
    button(page, "View").click()
    press(page, "Escape")
    expect(page.locator(".view-menu")).to_be_hidden()
    expect(page.get_by_test_id("what-if")).to_be_visible()
