"""A real server and a real Chromium, for the benchmarks and the browser tests."""

import os
import shutil
import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Self

from playwright.sync_api import Browser, Page, sync_playwright

VCMCC = (sys.executable, "-m", "vcmcc", "app", "--no-browser", "--port")
PROJECTOR, LAPTOP = (1366, 768), (1366, 650)

_BROWSERS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
_QUIET = ("--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic")


def find_chromium() -> str | None:
    """The browser that VCMCC_CHROMIUM names, or else the first one on the PATH."""
    return os.environ.get("VCMCC_CHROMIUM") or next(filter(None, map(shutil.which, _BROWSERS)), None)


@contextmanager
def chromium(*flags: str) -> Iterator[Browser]:
    """A headless browser."""
    path = find_chromium()
    if path is None:
        raise RuntimeError("No Chromium was found on the PATH. Install it, or set VCMCC_CHROMIUM.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=[*_QUIET, *flags])


def streamlit_run(script: Path) -> tuple[str, ...]:
    """The command for `Server` that runs a script as `streamlit run` does, on loopback and unreported."""
    options = ("--server.headless=true", "--server.address=127.0.0.1", "--browser.gatherUsageStats=false")
    return (sys.executable, "-m", "streamlit", "run", str(script), *options, "--server.port")


class Server:
    """A server on a free loopback port. `command` ends with the option that takes the port."""

    def __init__(
        self, command: Sequence[str] = VCMCC, *arguments: str, cwd: Path | None = None, base: str = ""
    ) -> None:
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port = probe.getsockname()[1]
        self.url = f"http://127.0.0.1:{self.port}{base}"
        self._command = [*command, str(self.port), *arguments]
        self._cwd = cwd

    def start(self) -> None:
        """Start it, again if need be, and wait until it answers."""
        self._log = tempfile.TemporaryFile("w+")  # noqa: SIM115 - closed by stop()
        self.process = subprocess.Popen(self._command, cwd=self._cwd, stdout=self._log, stderr=self._log)
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        deadline = time.monotonic() + 90
        while time.monotonic() < deadline and self.process.poll() is None:
            try:
                direct.open(f"{self.url}/_stcore/health", timeout=5).close()
            except OSError:
                time.sleep(0.1)
            else:
                return
        raise RuntimeError(f"The server did not start:\n{self.stop()}")

    def stop(self) -> str:
        """Stop it, and return what it printed."""
        self.process.terminate()
        try:
            self.process.wait(15)
        except subprocess.TimeoutExpired:
            self.process.kill()
        if self._log.closed:
            return ""
        with self._log:
            self._log.seek(0)
            return self._log.read()

    def __enter__(self) -> Self:
        self.start()
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()


def settle(page: Page) -> None:
    """Wait until the page has its answer from the server and has drawn it."""
    page.wait_for_selector(".vc [data-detail], .vc .instead:not(:empty)")
    page.wait_for_selector(".vc[aria-busy]", state="detached")
    page.wait_for_selector(".vc .graph:not([data-detail])", state="detached")


def contacts(page: Page) -> list[str]:
    """What touches in the drawing that should not, in words."""
    return list(page.evaluate(Path(__file__).with_name("contacts.js").read_text().rstrip(";\n")))


def choose_sample(page: Page, title: str) -> None:
    """Pick an instance from the toolbar's menu."""
    page.get_by_test_id("picker").click()
    page.locator(".catalogue .item").filter(has=page.get_by_text(title, exact=True)).first.click()


def offer_file(page: Page, name: str, content: str | bytes) -> None:
    """Choose a file in the toolbar's dialog."""
    page.get_by_test_id("picker").click()
    page.locator(".catalogue").get_by_text("Open a file…").click()
    data = content.encode() if isinstance(content, str) else content
    page.get_by_label("Choose a file").set_input_files(
        {"name": name, "mimeType": "text/plain", "buffer": data}
    )


def open_file(page: Page, name: str, content: str | bytes) -> None:
    """Open a file, and dismiss the notice about it."""
    offer_file(page, name, content)
    page.get_by_label("Dismiss").click()
