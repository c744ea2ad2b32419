"""Slides and worksheets, printed to PDF by the browser."""

import shutil
import subprocess
from xml.etree import ElementTree

import pytest

from tests.browser.actions import WARDS, download, open_instance, press, share, try_number, vertex
from tests.fixtures.harness import LAPTOP, open_file, settle
from vcmcc.analysis.generate import random_instance
from vcmcc.teaching.exercises import exercise

pytestmark = pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs poppler-utils")


def printed(page, label, path, paper="Letter"):
    """The text of each page."""
    share(page, label)
    page.wait_for_selector(".vc-preview[data-ready]")
    page.pdf(path=path, format=paper, prefer_css_page_size=label == "Slides")
    press(page, "Escape")
    return subprocess.check_output(["pdftotext", "-layout", path, "-"], text=True).split("\f")[:-1]


@pytest.mark.essential
def test_slides_have_a_landscape_page_of_vectors_for_each_step(visit, tmp_path):
    pdf = tmp_path / "slides.pdf"
    pages = printed(visit("/?sample=first_steps&formulas"), "Slides", pdf)
    assert [f"Step {step} of 11" in text for step, text in enumerate(pages)] == [True] * 12
    assert all(words in pages[6] for words in ("P1 takes back 4 from b", "+3/2", "offers ≤ cost", "2c"))
    assert "960 x 540" in subprocess.check_output(["pdfinfo", pdf], text=True)
    assert len(subprocess.check_output(["pdfimages", "-list", pdf], text=True).splitlines()) == 2


def test_a_worksheet_takes_two_pages_at_most_and_keeps_names_in_any_script(visit, tmp_path):
    page, pdf = visit(), tmp_path / "sheet.pdf"
    assert "at cost 10" in " ".join(" ".join(printed(page, "Solution", pdf)).split())
    for instance in (exercise(1, 3, series=2), random_instance(12, 16, 3), random_instance(20, 40, 4)):
        open_instance(page, instance)
        assert len(printed(page, "Worksheet", pdf)) <= 2
    open_file(page, "names.txt", "e1: Москва Αθήνα\ne2: Αθήνα Łódź\nP1: 2 of all")
    settle(page)
    assert "e1 = {Москва, Αθήνα}" in printed(page, "Worksheet", pdf, "A4")[0]


def test_a_picture_and_slides_have_the_mathematics_and_say_that_they_are_a_what_if(visit, tmp_path):
    page = visit("/?sample=first_steps&formulas", size=LAPTOP, reduced_motion="reduce")
    press(page, "ArrowRight", 6)

    def picture():
        return " ".join(ElementTree.fromstring(download(page, "This step's picture", "SVG")).itertext())

    words = picture()
    parts = ("2c Reset each", "+5/2", "= 0", "3 × 1", "= 4 ≤ 6")
    assert [part for part in parts if part not in words] == []
    assert "What if" not in words
    try_number(page, vertex(page, "a"), "5")
    assert "What if: with a at cost 5" in picture()
    press(page, "m")
    for text in printed(page, "Slides", tmp_path / "slides.pdf"):
        assert "As it was" in text
        assert "with a at cost 5" in text
        assert "offers ≤ cost" not in text


BROKEN = """() => [...document.querySelectorAll(".worksheet td > .entry")].filter((entry) =>
  /^\\d/.test(entry.textContent) &&
  (entry.getClientRects().length > 1 || entry.offsetWidth > entry.parentElement.clientWidth)
).map((entry) => entry.textContent)"""


def test_no_number_of_a_solution_breaks(visit):
    page = visit()
    open_file(page, "wards.txt", WARDS)
    share(page, "Solution")
    page.wait_for_selector(".vc-preview[data-ready]")
    assert "176/35" in page.locator(".worksheet").inner_text()
    assert page.evaluate(BROKEN) == []


def test_the_browsers_own_print_gives_the_step_on_one_page(visit, tmp_path):
    page, pdf = visit("/?sample=first_steps&step=3", color_scheme="dark"), tmp_path / "step.pdf"
    page.pdf(path=pdf, prefer_css_page_size=True)
    (text,) = subprocess.check_output(["pdftotext", "-layout", pdf, "-"], text=True).split("\f")[:-1]
    assert all(
        words in " ".join(text.split()) for words in ("is tight", "cost 9", "5/2", "No cover costs under")
    )
    assert "Share" not in text
    assert page.evaluate("document.documentElement.dataset.vcTheme") == "dark"


def test_the_tables_picture_keeps_the_size_of_its_dots(visit):
    page = visit("/?sample=first_steps&view=table")
    dot = page.locator(".matrix circle").first.bounding_box()
    page.set_content(download(page, "This step's picture", "SVG").decode())
    assert page.locator("circle").first.bounding_box()["width"] == pytest.approx(dot["width"], abs=1)
