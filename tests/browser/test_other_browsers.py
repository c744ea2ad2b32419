"""A short run in Firefox, and in WebKit for Safari."""

import base64
import io
import time

import pytest
from PIL import Image

from tests.browser.other_browsers import firefox, webkit


def wait_for(browser, selector):
    deadline = time.monotonic() + 60
    while not browser("evaluate", f"document.querySelector({selector!r}) !== null"):
        assert time.monotonic() < deadline, selector
        time.sleep(0.1)


def click(browser, name):
    found = f"[...document.querySelectorAll('.vc button')].find((b) => b.textContent === {name!r})"
    browser("evaluate", f"{found}.click()")


def box(browser, selector):
    return browser("evaluate", f"document.querySelector({selector!r}).getBoundingClientRect().toJSON()")


@pytest.mark.parametrize("launch", [firefox, webkit])
def test_stepping_menus_and_every_page(server, launch):
    with launch() as browser:
        browser("goto", f"{server.url}/?sample=first_steps&formulas&bars")
        wait_for(browser, ".graph[data-detail]")
        for _ in range(6):
            click(browser, "Next")
        wait_for(browser, "[data-step='6'] .stage:not(.moving) .badge")

        # The hatching of d's refund is strong enough to see.
        piece = box(browser, ".costs .row:nth-child(4) .refunded")
        screen = Image.open(io.BytesIO(base64.b64decode(browser("screenshot")))).convert("L")
        inside = screen.crop((piece["left"] + 4, piece["top"] + 4, piece["right"] - 4, piece["bottom"] - 4))
        assert 0.1 < sum(inside.histogram()[:190]) / (inside.width * inside.height) < 0.5

        assert (
            box(browser, ".inequality sub")["bottom"]
            < box(browser, ".inequality > :last-child .term")["top"] + 2
        )
        click(browser, "What if…")
        wait_for(browser, ".menu:popover-open")
        assert (
            box(browser, ".menu:popover-open")["bottom"]
            - box(browser, ".menu:popover-open > :last-child")["bottom"]
            < 20
        )
        click(browser, "View")
        click(browser, "Table")
        wait_for(browser, ".incidence .column.covered")
        assert box(browser, ".costs .matrix")["height"] == pytest.approx(
            6 * box(browser, ".costs .row")["height"], abs=2
        )
        for path, ready in [
            ("build", "[data-ready=true]"),
            ("proof", ".slides"),
            ("compare", ".solutions [data-detail]"),
            ("learn", ".activity [data-detail]"),
        ]:
            browser("goto", f"{server.url}/{path}")
            wait_for(browser, ready)
