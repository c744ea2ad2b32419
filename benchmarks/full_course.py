"""The full course file beside the ordinary one, from disk: python -m benchmarks.full_course"""

import sys
import tempfile
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser

from benchmarks.browser import new_visitor, timed
from benchmarks.figures import exit_code, machine, report
from tests.fixtures.harness import chromium
from vcmcc import formats
from vcmcc.analysis.generate import random_instance
from vcmcc.calls.course import course

TEXT = formats.write(random_instance(12, 16, 3, seed=4), "text")


def first_paint(browser: Browser, path: Path) -> float:
    """Milliseconds until the lesson's drawing shows."""
    page = new_visitor(browser, path.as_uri())
    page.wait_for_function("window.probes")
    time = float(page.evaluate("probes.firstShown('.activity [data-detail]')"))
    page.close()
    return time


def typing(browser: Browser, path: Path) -> tuple[float, float]:
    """Seconds from arriving until a typed instance is drawn, and for a later change to a cost."""
    page = new_visitor(browser, f"{path.as_uri()}#build")
    field = page.get_by_label("The same as text")
    field.fill(TEXT)
    drawn = float(page.evaluate("probes.firstShown('.vertex[data-id=l]')"))
    page.wait_for_timeout(2000)
    edits = []
    for cost in range(21, 28):
        shown = f"document.querySelector('.vertex[data-id=a]').textContent.includes('{cost}')"
        text = TEXT.replace(TEXT[TEXT.index("a=") :][:3], f"a={cost}")
        edits.append(timed(page, "input", shown, lambda text=text: field.fill(text)))  # type: ignore[misc]
        page.wait_for_timeout(700)
    page.close()
    return drawn / 1000, median(edits) / 1000


def main() -> int:
    machine()
    with tempfile.TemporaryDirectory() as folder, chromium() as browser:
        ordinary, full = Path(folder, "course.html"), Path(folder, "full.html")
        for path, most in ((ordinary, 5), (full, 18)):
            path.write_text(course(full=path is full), "utf-8")
            report(f"Size of {path.name}", path.stat().st_size / 10**6, "MB", most=most)
        # They take turns, so that a change in the machine's load falls on all alike.
        rounds = [
            (first_paint(browser, ordinary), first_paint(browser, full), *typing(browser, full))
            for _ in range(6)
        ]
        yardstick, time, drawn, edit = (median(column) for column in zip(*rounds[1:], strict=True))
        report("The lesson's first paint, ordinary (median)", yardstick, "ms")
        report("The lesson's first paint, full (median)", time, "ms")
        report("  ratio", time / yardstick, "×", most=2)
        report("12 vertices typed on arrival are drawn after (median)", drawn, "s")
        report("  against the first paint", 1000 * drawn / time, "×", most=4)
        report("A changed cost then shows after (median)", edit, "s", most=0.3)
    return exit_code()


if __name__ == "__main__":
    sys.exit(main())
