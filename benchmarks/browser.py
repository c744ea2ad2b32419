"""The app in headless Chromium, against a plain Streamlit stepper: python -m benchmarks.browser [PART...]"""

import sys
from collections.abc import Callable
from pathlib import Path
from statistics import median

import networkx as nx
from playwright.sync_api import Browser, Page

import vcmcc
from benchmarks.figures import exit_code, machine, report
from tests.fixtures.harness import (
    PROJECTOR,
    Server,
    choose_sample,
    choose_view,
    chromium,
    open_file,
    settle,
    streamlit_run,
)
from vcmcc import formats, samples
from vcmcc.instance import Instance

HERE = Path(__file__).parent
STEP = "document.querySelector('[data-testid=player]').dataset.step"
TITLE = "document.querySelector('.gtitle')?.textContent"
SAMPLES = [samples.sample(name) for name in sorted(samples.NAMES, key=lambda name: name != "first_steps")]


def new_visitor(browser: Browser, url: str) -> Page:
    """A page with an empty cache and no kept work."""
    page = browser.new_page(viewport={"width": PROJECTOR[0], "height": PROJECTOR[1]})
    page.add_init_script(path=HERE / "probes.js")
    page.goto(url, wait_until="commit")
    return page


def timed(page: Page, event: str, arrived: str, act: Callable[[], object]) -> float:
    """Milliseconds from a real input event until a frame in which `arrived` is true."""
    page.evaluate(f"() => {{ window.watch = probes.untilPainted('{event}', () => {arrived}) }}")
    act()
    return float(page.evaluate("window.watch"))


def presses(page: Page, state: str, count: int, rest: int = 120) -> list[float]:
    """The time of each of `count` presses of the right arrow."""
    times = []
    for _ in range(count):
        changed = f"![undefined, {page.evaluate(state)!r}].includes({state})"
        times.append(timed(page, "keydown", changed, lambda: page.keyboard.press("ArrowRight")))
        page.wait_for_timeout(rest)
    return times


def frame_rate(page: Page, steps: int) -> float:
    """Frames per second over the animations of the first steps."""
    page.keyboard.press("Home")
    moving = [pair for _ in range(steps) if (pair := page.evaluate("probes.animate()"))[0]]
    return float(1000 * sum(frames for frames, _ in moving) / sum(time for _, time in moving))


def length(instance: Instance) -> int:
    return sum(1 for _ in vcmcc.steps(instance)) - 1


def show(page: Page, instance: Instance) -> None:
    open_file(page, "instance.json", formats.write(instance, "json"))
    settle(page)


def stepping(browser: Browser, ours: Server, plain: Server) -> None:
    page = new_visitor(browser, plain.url)
    page.wait_for_selector(".gtitle")
    page.wait_for_timeout(1500)
    yardstick = median(presses(page, TITLE, 3 * length(SAMPLES[0]), rest=400))
    page.close()

    page = new_visitor(browser, ours.url)
    settle(page)
    report("Press to paint, plain Streamlit, First steps (median)", yardstick, "ms")
    for view in ("Table", "Drawing"):
        choose_sample(page, SAMPLES[0].name)
        settle(page)
        choose_view(page, view)
        times = []
        for _ in range(3):
            page.keyboard.press("Home")
            times += presses(page, STEP, length(SAMPLES[0]), rest=400)
        report(f"Press to paint, {view}, First steps (median)", median(times), "ms", most=50)
        report("  faster by", yardstick / median(times), "×", least=8)
        medians, rates = [], []
        for instance in SAMPLES:
            choose_sample(page, instance.name)
            settle(page)
            medians.append(median(presses(page, STEP, length(instance))))
            rates.append(frame_rate(page, min(length(instance), 7)))
        report("  slowest sample (median)", max(medians), "ms", most=50)
        report("  animation, slowest sample", min(rates), "frames/s", least=50)
    page.close()


def changing(browser: Browser, ours: Server, _: Server) -> None:
    page = new_visitor(browser, ours.url)
    settle(page)
    for view in ("Drawing", "Both runs"):
        medians = []
        for instance in SAMPLES:
            choose_sample(page, instance.name)
            settle(page)
            page.keyboard.press("ArrowRight")
            page.locator(".vertex").first.click()
            if view == "Both runs":
                page.keyboard.type("50")
                page.keyboard.press("Enter")
                page.locator(".side .vertex").first.click()
            times = []
            for more in range(1, 6):
                cost = 50 + more if view == "Both runs" else instance.vertices[0].cost + more
                drawn = (
                    f"document.querySelector('.what-if').textContent.includes('at cost {cost}') &&"
                    " !document.querySelector('.graph:not([data-detail])')"
                )
                page.wait_for_timeout(300)
                times.append(timed(page, "keydown", drawn, lambda: page.keyboard.press("ArrowUp")))
            medians.append(median(times))
            page.keyboard.press("Escape")
            page.wait_for_selector(".tryout", state="detached")
        report(f"A changed cost in {view}, slowest sample (median)", max(medians), "ms", most=150)
    page.close()


def stepping_large(browser: Browser, ours: Server, _: Server) -> None:
    page = new_visitor(browser, ours.url)
    settle(page)
    karate = nx.karate_club_graph()
    for name, constraints in (("all edges", "all"), ("one constraint per edge", "each")):
        show(page, vcmcc.from_networkx(karate, constraints=constraints))  # type: ignore[arg-type]
        report(f"Animation, karate club, {name}", frame_rate(page, 8), "frames/s", least=30)
    page.close()


def arriving(browser: Browser, ours: Server, plain: Server) -> None:
    def first_visit(url: str, selector: str, count: int = 1) -> float:
        page = new_visitor(browser, url)
        page.wait_for_function("window.probes")
        time = float(page.evaluate("(args) => probes.firstShown(...args)", [selector, count]))
        page.close()
        return time

    pairs = [
        (first_visit(f"{plain.url}/?one", ".js-line"), first_visit(ours.url, ".graph[data-detail]"))
        for _ in range(6)
    ]
    yardstick, time = (median(column) for column in zip(*pairs[1:], strict=True))
    report("First visit, one-chart Streamlit page (median)", yardstick, "ms")
    report("First visit, vcmcc (median)", time, "ms")
    report("  ratio", time / yardstick, "×", most=1.5)

    page = new_visitor(browser, ours.url)
    settle(page)
    drawn = "!document.querySelector('.vc[aria-busy]') && document.querySelector('.graph[data-detail]')"
    complete = {
        "Proof": "document.querySelectorAll('.chart[data-drawn]').length == 6",
        "Compare": "document.querySelector('.solutions [data-detail]') &&"
        " document.querySelector('.chart[data-drawn]')",
        "Step through": "document.querySelector('.player [data-detail]')",
    }
    times: dict[str, list[float]] = {title: [] for title in ("sample", *complete)}
    for instance in SAMPLES:
        page.get_by_test_id("picker").click()
        entry = page.locator(".catalogue").get_by_text(instance.name, exact=True)
        times["sample"].append(timed(page, "click", drawn, entry.click))
        for title, condition in complete.items():
            times[title].append(timed(page, "click", condition, page.get_by_role("link", name=title).click))
    page.close()
    report("Choosing a sample, uncached (slowest)", max(times["sample"]), "ms", most=700)
    for title in ("Proof", "Compare"):
        report(
            f"{title} complete after a click on its tab (slowest sample)", max(times[title]), "ms", most=2000
        )
    report(
        "Proof complete on a first visit by its address",
        first_visit(f"{ours.url}/proof", ".chart[data-drawn]", 6),
        "ms",
    )


def leaking(browser: Browser, ours: Server, _: Server) -> None:
    page = new_visitor(browser, ours.url)
    settle(page)
    devtools = page.context.new_cdp_session(page)

    def census() -> tuple[float, ...]:
        page.keyboard.press("Home")
        page.wait_for_timeout(500)
        for _ in range(3):
            devtools.send("HeapProfiler.collectGarbage")
        counts = devtools.send("Memory.getDOMCounters")
        return (
            devtools.send("Runtime.getHeapUsage")["usedSize"] / 1e6,
            counts["nodes"],
            counts["jsEventListeners"],
        )

    def step() -> None:
        for press in range(1000):
            page.keyboard.press("ArrowRight" if press // 10 % 2 == 0 else "ArrowLeft")

    def switch() -> None:
        # Clicked from inside the page, because a locator's wait keeps the element it found alive.
        script = """async (place) => {
          document.querySelector("[data-testid=picker]").click();
          document.querySelectorAll(".catalogue .item")[place].click();
          await probes.firstShown(".vc:not([aria-busy]) .graph[data-detail]");
        }"""
        for turn in range(49, -1, -1):
            page.evaluate(script, turn % len(SAMPLES))

    for what, act in (("1,000 steps", step), ("50 sample switches", switch)):
        act()  # Once before counting, so that compiled code is not taken for a leak.
        before = census()
        act()
        heap, nodes, listeners = (now - then for now, then in zip(census(), before, strict=True))
        report(f"After {what}: heap growth", heap, "MB", most=1)
        report("  more DOM nodes", nodes, "", most=0)
        report("  more event listeners", listeners, "", most=0)
    page.close()


def main() -> int:
    machine()
    # Started in this folder, the yardstick has Streamlit's default settings rather than ours.
    plain = Server(streamlit_run(HERE / "plain_stepper.py"), cwd=HERE)
    with chromium() as browser, Server() as ours, plain:
        print(f"Chromium {browser.version}")
        for part in (arriving, stepping, stepping_large, changing, leaking):
            if part.__name__ in sys.argv[1:] or not sys.argv[1:]:
                part(browser, ours, plain)
    return exit_code()


if __name__ == "__main__":
    sys.exit(main())
