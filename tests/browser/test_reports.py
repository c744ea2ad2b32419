"""The Proof and Compare pages."""

import csv
import json
from pathlib import Path

import pytest
from playwright.sync_api import expect

import vcmcc
from tests.browser.actions import HOSTILE, button, centre, download, go_to, press
from tests.fixtures.harness import choose_sample, open_file
from vcmcc import formats, samples
from vcmcc.analysis.generate import random_instance


@pytest.fixture
def proof(new_page, server):
    page = new_page()
    page.goto(f"{server.url}/proof?sample=first_steps")
    return page


def test_the_proof_shows_each_samples_own_numbers(proof):
    for name in samples.NAMES[::4]:
        instance = samples.sample(name)
        result = vcmcc.solve(instance)
        choose_sample(proof, instance.name)
        line = f"lower bound {result.lower_bound}, optimum"
        expect(proof.get_by_role("img", name=line)).to_contain_text(f"cost {result.cost}")
        expect(proof.get_by_test_id("ticks").locator(".right")).to_have_count(6)
        expect(proof.locator(".chart[data-drawn]")).to_have_count(6)


@pytest.mark.essential
def test_the_inequalities_follow_the_chosen_moment(proof):
    row = proof.get_by_role("group", name="Inequality (∗)").locator("tbody tr").nth(2)
    expect(row).to_contain_text("1 × 1 + 1 × (1/2) from P1 + 3 × 1 + 1 × 1 from P2 = 11/2 ≤ 6")
    proof.get_by_role("slider").press("Home")
    expect(row).to_contain_text("0 ≤ 6")


def test_without_the_reset_the_failing_inequality_is_named(proof):
    choose_sample(proof, "Why the reset matters")
    button(proof, "What if…").click()
    proof.get_by_label("Switch the reset off").click()
    expect(proof.get_by_test_id("ticks")).to_contain_text("✗ Lemma 5")
    expect(proof.get_by_text("more than its limit of 3 × 29/3 = 29").first).to_be_visible()
    button(proof, "Present").click()
    for part in range(1, 7):
        expect(proof.locator(".verdicts")).to_contain_text("Without the reset, the proof does not apply.")
        expect(proof.locator(".formula:visible")).to_have_count(1)
        if part == 4:
            expect(proof.locator(".plot-area .crossed")).to_have_count(3)
            expect(proof.locator(".chart-key:visible")).to_contain_text("after it is fulfilled")
        press(proof, "PageDown")


def test_the_proof_follows_the_rules_of_its_address_and_of_its_menu(new_page, server):
    page = new_page()
    page.goto(f"{server.url}/proof?sample=why_the_rate_matters&balance=off")
    expect(page.locator(".claim")).to_contain_text("Lemma 4 is the first to fail")
    expect(page.get_by_text("Theorem 1 is not claimed")).to_be_visible()
    choose_sample(page, "Why the cap matters")
    expect(page.get_by_text("Theorem 1 holds")).to_be_visible()
    button(page, "What if…").click()
    page.get_by_label("Switch the cap off").click()
    expect(page.locator(".claim")).to_contain_text("Lemma 5 is the first to fail. P1 pays 9")
    expect(page.get_by_text("Theorem 1 holds")).to_have_count(0)


def test_names_stay_text_and_odd_instances_render(proof):
    open_file(proof, "names.txt", HOSTILE)
    for title, place in (("Proof", "What each constraint pays"), ("Compare", "Methods and bounds")):
        go_to(proof, title)
        expect(proof.get_by_role("group", name=place)).to_contain_text("$a_1$ **b**")
        expect(proof.locator(".vc img, .vc i, .vc u")).to_have_count(0)
    many = formats.write(random_instance(18, 30, 20), "json")
    large = formats.write(random_instance(150, 200, 3), "json")
    for content, on_proof, on_compare in [
        ("costs: a=0\ne1: a\nP1: 1 of e1", "Every bought vertex is free", "costs 0, which is optimal"),
        ("e1: a\nP1: 0 of e1", "Every k is 0", "Every k is 0"),
        (many, "the 14 closest to their limits", "The algorithm's cover costs"),
        (large, "instance is too large for its proof", "LP rounding needs the strong LP"),
    ]:
        open_file(proof, "odd", content)
        for title, words in (("Proof", on_proof), ("Compare", on_compare)):
            go_to(proof, title)
            expect(proof.get_by_text(words)).to_be_visible()
            expect(proof.get_by_test_id("stException")).to_have_count(0)


@pytest.mark.essential
def test_compare_shows_the_values_their_solutions_and_the_stars_gap(visit):
    page = visit("/compare")
    costs = page.get_by_role("group", name="Methods and bounds").locator("td:nth-child(2)")
    expect(costs).to_have_text(["10", "12", "10", "10", "9", "9", "9", "33/4"])
    expect(page.get_by_text("“LP rounding” does better here")).to_be_visible()
    expect(page.locator(".vertex.bought")).to_have_count(2)
    page.get_by_label("On the drawing").select_option("Natural LP, LP-(N)")
    expect(page.locator("[data-role=value]")).to_have_text(["3/4", "0", "1/2", "0", "1", "0"])
    page.get_by_role("tab", name="The natural LP's gap").click()
    page.get_by_role("slider").press("End")
    expect(page.get_by_text("the natural LP pays 1/12: a gap of 12")).to_be_visible()


def test_an_experiment_downloads_and_a_point_opens_in_the_stepper(visit):
    page = visit("/compare")
    page.get_by_role("tab", name="Experiments").click()
    page.get_by_label("Instances per size").fill("5")
    press(page, "Enter")
    button(page, "Run the experiment").click()
    result = page.get_by_text("On 35 instances of 8 vertices (seeds 1 to 5 for each size)")
    expect(result).to_be_visible()
    page.get_by_label("First seed").fill("9")
    press(page, "Enter")
    with page.expect_download() as caught:
        button(page, "Download CSV").click()
    rows = list(csv.DictReader(Path(caught.value.path()).read_text().splitlines()))
    assert len(rows) == 35
    expect(result).to_be_visible()
    assert all(1 <= float(row["algorithm_ratio"]) <= float(row["guarantee"]) for row in rows)
    page.mouse.click(*centre(page.locator(".chart .points .point").first), delay=100)
    expect(page.get_by_test_id("player").get_by_test_id("facts")).to_contain_text("8 vertices · 16 edges")


def test_a_bad_instance_opens_in_the_stepper_at_the_cost_claimed(visit):
    page = visit("/compare")
    page.get_by_role("tab", name="Find a bad instance").click()
    button(page, "Search").click()
    claimed = page.get_by_text("Here the algorithm pays").text_content().split()[4]
    page.get_by_label("Constraints r").fill("5")
    press(page, "Enter")
    expect(page.get_by_test_id("picker")).to_contain_text("A bad instance")
    assert json.loads(download(page, "The instance", "JSON"))["name"].startswith("A bad instance")
    expect(page.get_by_text("found with 7 vertices, f = 2, r = 3 and seed 1.")).to_be_visible()
    button(page, "Step through this instance").click()
    button(page, "End").click()
    expect(page.get_by_test_id("cover").locator("b").last).to_have_text(claimed)


def test_the_tight_family_grows_and_a_member_opens_in_the_stepper(visit):
    page = visit("/compare")
    page.get_by_role("tab", name="The guarantee is tight").click()
    expect(page.get_by_text("for 27, or 3.375 times the optimum")).to_be_visible()
    chart = page.get_by_role("img", name="Cost over optimum as m grows")
    for words in ("the guarantee: 4.5", "the search's best", "After pruning"):
        expect(chart).to_contain_text(words)
    page.get_by_role("slider").press("End")
    expect(page.get_by_text("too large to draw")).to_be_visible()
    expect(button(page, "Step through this instance")).to_have_count(0)
    page.get_by_role("slider").press("Home")
    expect(page.get_by_text("for 18, or 3.000 times the optimum")).to_be_visible()
    button(page, "Step through this instance").click()
    expect(page.get_by_test_id("player").get_by_test_id("facts")).to_contain_text("7 vertices · 10 edges")
