"""Automatic layouts, measured on the rendered page: python -m benchmarks.drawing"""

import sys
import time
from collections import Counter
from collections.abc import Sequence

from playwright.sync_api import Page

from benchmarks.figures import exit_code, machine, report
from tests.fixtures.harness import LAPTOP, Server, chromium, contacts, open_file, settle
from tests.fixtures.typed_instances import classics, named_at_length, typed
from vcmcc import formats
from vcmcc.analysis.generate import random_instance
from vcmcc.analysis.search import search
from vcmcc.drawing.layout import place
from vcmcc.instance import Instance


def clean(page: Page, instances: Sequence[Instance]) -> int:
    """How many are drawn without any contact, when opened as text."""
    count = 0
    for instance in instances:
        open_file(page, "instance.txt", formats.write(instance, "text"))
        settle(page)
        found = contacts(page)
        count += not found
        if found:
            print(f"    {instance.name}: {'; '.join(found)}")
    return count


def presented(page: Page, instances: Sequence[Instance]) -> None:
    """Long names at 1024×768, while presenting."""
    page.set_viewport_size({"width": 1024, "height": 768})
    page.evaluate("() => { Element.prototype.requestFullscreen = () => Promise.reject() }")
    counts = Counter[str]()
    for instance in instances:
        open_file(page, "instance.txt", formats.write(instance, "text"))
        settle(page)
        page.keyboard.press("f")
        page.wait_for_timeout(400)
        page.keyboard.press("ArrowRight")
        graph = page.get_by_test_id("graph")
        box = graph.bounding_box()
        assert box
        counts["the drawing has half of the screen"] += box["width"] * box["height"] >= 1024 * 768 / 2
        written = "".join(graph.locator("[data-role=title]").all_text_contents()).replace(" ", "")
        counts["every name is whole"] += written == "".join(instance.costs).replace(" ", "")
        counts["every edge is labelled"] += graph.get_attribute("data-detail") == "label"
        counts["clean"] += not contacts(page)
        page.keyboard.press("f")
    for what, count in counts.items():
        report(f"Presented, of {len(instances)} with long names: {what}", count, "")


def seconds(instance: Instance) -> float:
    began = time.perf_counter()
    place(instance, fresh=True)
    return time.perf_counter() - began


def main() -> int:
    machine()
    kinds = {
        "7 to 12 vertices, as typed": [typed(seed) for seed in range(100, 200)],
        "12 vertices and 16 edges": [random_instance(12, 16, 3, seed=seed) for seed in range(100, 200)],
    }
    report("The first layout, which loads NumPy", seconds(typed(0)), "s")
    for name, instances in kinds.items():
        report(f"Slowest layout, {name}", max(map(seconds, instances)), "s", most=1)
    named = [*classics().values(), *(search(7, 2, 3, seed=seed, rounds=4000).instance for seed in range(10))]
    with chromium() as browser, Server() as server:
        page = browser.new_page(viewport={"width": LAPTOP[0], "height": LAPTOP[1]})
        page.goto(server.url)
        settle(page)
        box = page.get_by_test_id("graph").bounding_box()
        assert box
        report("The drawing's share of the window", 100 * box["width"] * box["height"] / 1366 / 650, "%")
        for name, instances in kinds.items():
            report(f"Clean of 100, {name}", clean(page, instances), "", least=95)
        report("Clean of Fano, Petersen, K5 and 10 found bad instances", clean(page, named), "", least=13)
        presented(page, [named_at_length(seed) for seed in range(100, 150)])
    return exit_code()


if __name__ == "__main__":
    sys.exit(main())
