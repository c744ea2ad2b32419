"""Install from a built wheel and from a git URL, and visit every page of each, away from the checkout."""

import subprocess
import sys
import sysconfig
import tempfile
import venv
from pathlib import Path

from playwright.sync_api import Browser, expect

from tests.fixtures.harness import Server, choose_sample, chromium
from vcmcc.teaching.lesson import CHAPTERS

ROOT = Path(__file__).resolve().parent.parent
PAGES = {
    "Step through": "needs 2 of its 3 edges covered",
    "Build": "Show the algorithm's cover",
    "Proof": "✓ Theorem 1 holds",
    "Compare": "which is optimal",
    "Learn": CHAPTERS[0].title,
}


def install(requirement: str, folder: Path) -> Path:
    """A new environment with vcmcc in it. The dependencies are borrowed from this one, to save a download."""
    venv.create(folder)
    python = folder / "bin" / "python"
    pip = [sys.executable, "-m", "pip", "--python", str(python)]
    subprocess.run([*pip, "install", "-q", "--no-deps", requirement], check=True)
    # A folder named in a .pth file has its own .pth files ignored, so the checkout stays out of reach.
    (next(folder.glob("lib/*/site-packages")) / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    found = subprocess.check_output(
        [python, "-c", "import vcmcc; print(vcmcc.__file__)"], cwd=folder, text=True
    )
    assert found.startswith(str(folder)), found
    return folder / "bin" / "vcmcc"


def tour(browser: Browser, command: Path) -> None:
    with Server([str(command), "app", "--no-browser", "--port"], cwd=command.parent) as server:
        page = browser.new_page()
        page.goto(server.url)
        choose_sample(page, "Clinics")
        for title, words in PAGES.items():
            page.get_by_role("link", name=title).click()
            expect(page.get_by_text(words).last).to_be_visible()
            expect(page.locator(".vc [data-detail], .vc [data-drawn]").first).to_be_visible()
        expect(page.locator(".stApp")).to_have_css("color", "rgb(20, 28, 46)")
        expect(page.get_by_text("Deploy")).to_have_count(0)
        page.close()


def main() -> None:
    expect.set_options(timeout=60_000)
    with tempfile.TemporaryDirectory() as name, chromium() as browser:
        scratch = Path(name).resolve()
        subprocess.run(
            [sys.executable, "-m", "build", "-o", scratch, ROOT], check=True, stdout=subprocess.DEVNULL
        )
        sources = {"wheel": str(next(scratch.glob("*.whl"))), "git": f"git+{ROOT.as_uri()}"}
        for kind, requirement in sources.items():
            tour(browser, install(requirement, scratch / kind))
            print(f"Installed from {kind}: every page is served.")


if __name__ == "__main__":
    main()
