import os

import pytest

from benchmarks import harness


@pytest.fixture(scope="session")
def browser():
    if harness.find_chromium() is None:
        pytest.skip("no Chromium on the PATH; install it or set VCMCC_CHROMIUM")
    with harness.chromium() as running:
        yield running


@pytest.fixture(scope="session")
def server(browser):
    with harness.Server() as running:
        yield running
        assert "Traceback" not in running.stop()


@pytest.fixture
def new_page(browser):
    """Opens pages, each as a new visitor. A script error or a request to another host fails the test."""
    from playwright.sync_api import expect

    patience = 60_000 if os.environ.get("CI") else 20_000
    expect.set_options(timeout=patience)
    contexts, faults = [], []

    def check(request):
        if not request.url.startswith(("http://127.0.0.1:", "data:", "blob:", "file:")):
            faults.append(request.url)

    def make(size=harness.PROJECTOR, **options):
        context = browser.new_context(viewport={"width": size[0], "height": size[1]}, **options)
        context.set_default_timeout(patience)
        context.on("weberror", lambda error: faults.append(str(error.error)))
        context.on("request", check)
        contexts.append(context)
        return context.new_page()

    yield make
    for context in contexts:
        context.close()
    assert not faults


@pytest.fixture
def visit(new_page, server):
    """Opens an address of the app as a new visitor, by default on First steps, and waits for its drawing."""

    def go(path="/", sample="first_steps", **options):
        page = new_page(**options)
        page.goto(server.url + path + (f"?sample={sample}" if sample and "?" not in path else ""))
        harness.settle(page)
        return page

    return go
