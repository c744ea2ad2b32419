"""What the browser tests do again and again."""

from itertools import pairwise
from pathlib import Path

from playwright.sync_api import expect

from tests.fixtures.harness import open_file, settle
from vcmcc import Constraint, Edge, Instance, Vertex, formats

HOSTILE = """name: <b>Bold</b> $x$ & co
costs: "<img src=x onerror=alert(1)>"=3, "$a_1$ **b**"=4, "Saint Bartholomew Hospital One"=7/2, lonely=2
"<i>e</i>": "<img src=x onerror=alert(1)>" "$a_1$ **b**"
e2: "$a_1$ **b**" "Saint Bartholomew Hospital One"
e3: "$a_1$ **b**" "Saint Bartholomew Hospital One"
e4: "<img src=x onerror=alert(1)>"
"</script><u>N": 1 of "<i>e</i>" e4
"=1+1 & $y$": 2 of e2 e3
"""
WARDS = """name: Staffing the wards
costs: Paediatrics=7, Emergency-care=12, Rehabilitation=5, "Hospital North"=9, "Hospital South"=8
costs: Radiology=13/2
e1: Paediatrics Emergency-care
e2: Emergency-care Rehabilitation "Hospital North"
e3: "Hospital North" "Hospital South"
e4: "Hospital South" Radiology
e5: Radiology Paediatrics
e6: Rehabilitation Radiology
e7: Emergency-care "Hospital South"
Weekdays: 3 of e1 e2 e3 e5
Weekends: 3 of e3 e4 e6 e7
Nights: 2 of e1 e6 e7
"""
FESTIVAL = """name: Festival grounds
costs: "Amphitheatre Way"=14, "Botanical Garden"=9, "Carousel Meadows"=11, "Dockside Marquee"=6
costs: "Eastern Boatyard"=8, "Fireworks Island"=12, "Glasshouse Court"=7, "Hilltop Pavilion"=10
costs: "Ironworks Bridge"=5
p1: "Amphitheatre Way" "Botanical Garden"
p2: "Botanical Garden" "Carousel Meadows"
p3: "Carousel Meadows" "Dockside Marquee"
p4: "Dockside Marquee" "Eastern Boatyard"
p5: "Eastern Boatyard" "Fireworks Island"
p6: "Fireworks Island" "Glasshouse Court"
p7: "Glasshouse Court" "Hilltop Pavilion"
p8: "Hilltop Pavilion" "Amphitheatre Way"
p9: "Ironworks Bridge" "Botanical Garden"
p10: "Ironworks Bridge" "Fireworks Island"
p11: "Ironworks Bridge" "Hilltop Pavilion"
p12: "Carousel Meadows" "Eastern Boatyard"
"Wheelchair paths": all of p1 p2 p3 p9
"Emergency routes": 4 of p4 p5 p6 p10 p12
"Evening lighting": 3 of p1 p7 p8 p11
"Delivery traffic": 2 of p2 p6 p11
"""


def bulky(name):
    """An instance of 4,000 vertices whose long names make it too large for localStorage."""
    names = [f"{j:0>180}" for j in range(4000)]
    edges = [Edge(f"e{j}", pair) for j, pair in enumerate(pairwise(names))]
    return Instance([Vertex(v, 1) for v in names], edges, [Constraint("P1", ["e0"], 1)], name=name)


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def press(page, key, times=1):
    for _ in range(times):
        page.keyboard.press(key)


def expect_step(page, step):
    expect(page.get_by_test_id("player")).to_have_attribute("data-step", str(step))


def go_to(page, title):
    page.get_by_role("link", name=title, exact=True).click()


def open_instance(page, instance):
    open_file(page, "instance.json", formats.write(instance, "json"))
    settle(page)


def vertex(page, name):
    return page.locator(f'.vertex[data-id="{name}"]')


def centre(locator):
    # An element that is redrawn between being found and being measured has no box, so find it again.
    box = next(filter(None, (locator.bounding_box() for _ in range(5))), None)
    assert box, f"{locator} is not shown"
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def share_link(page):
    button(page, "Share").click()
    field = page.get_by_label("Address", exact=True)
    expect(field).not_to_have_value("")
    link = field.input_value()
    press(page, "Escape")
    return link


def share(page, what, format=None):
    """Choose in the Share dialog, and press its button."""
    button(page, "Share").click()
    page.get_by_role("radio", name=what).check()
    if format and page.get_by_label("Format").is_visible():
        page.get_by_label("Format").select_option(format)
    page.locator(".share .primary").click()


def download(page, what, format):
    # A server's first course takes it a quarter of a minute, and longer on a busy machine.
    with page.expect_download(timeout=120_000) as caught:
        share(page, what, format)
    return Path(caught.value.path()).read_bytes()


def try_number(page, where, text):
    """Click a cost or a k, type another, and wait for the run."""
    where.click()
    page.keyboard.type(text)
    press(page, "Enter")
    expect(page.locator(".tryout")).to_have_count(0)
