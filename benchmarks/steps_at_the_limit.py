"""A step at the drawing limit, beside release f815e97 from git: python -m benchmarks.steps_at_the_limit

Each version has a server and a page of its own, and they take turns at every press.
"""

import sys
import tempfile
from pathlib import Path
from statistics import median

from benchmarks.browser import STEP, length, new_visitor, presses, show
from benchmarks.figures import exit_code, machine, report, unpack_release
from tests.fixtures.harness import Server, choose_view, chromium, settle
from vcmcc.analysis.generate import random_instance

RELEASE = "f815e97"
MOST_STEPS = 100


def main() -> int:
    machine()
    with tempfile.TemporaryDirectory() as folder:
        unpack_release(RELEASE, folder)
        with chromium() as browser, Server(cwd=Path(folder)) as then, Server() as now:
            pages = old, new = [new_visitor(browser, server.url) for server in (then, now)]
            for count in (20, 300):
                instance = random_instance(100, 300, count)
                for page in pages:
                    settle(page)
                    show(page, instance)
                for view in ("Numbers", "Drawing", "Table"):
                    old.get_by_role("button", name=view, exact=True).click()
                    choose_view(new, view)
                    for page in pages:
                        settle(page)
                        page.keyboard.press("Home")
                    steps = range(min(length(instance), MOST_STEPS))
                    turns = [[presses(page, STEP, 1, rest=60)[0] for page in pages] for _ in steps]
                    before, after = (sorted(times) for times in zip(*turns, strict=True))
                    slow = len(turns) * 95 // 100
                    report(f"{view}, {count} constraints (95th percentile)", after[slow], "ms", most=150)
                    report(f"  against {before[slow]:.0f} ms", after[slow] / before[slow], "×", most=0.5)
                    report(f"  median, against {median(before):.0f} ms", median(after) / median(before), "×")
    return exit_code()


if __name__ == "__main__":
    sys.exit(main())
