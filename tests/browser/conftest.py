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


@pytest.fixture(scope="session")
def spare_contexts():
    """Used ones with their storage wiped. Their caches spare each test most of Streamlit's start-up."""
    return []


@pytest.fixture
def new_page(browser, spare_contexts):
    """Opens pages, each as a new visitor. A script error or a request to another host fails the test."""
    from playwright.sync_api import expect

    patience = 60_000 if os.environ.get("CI") else 20_000
    expect.set_options(timeout=patience)
    contexts, origins, faults = {}, {"file://"}, []

    def check(request):
        if request.url.startswith("http://127.0.0.1:"):
            origins.add("/".join(request.url.split("/")[:3]))
        elif not request.url.startswith(("data:", "blob:", "file:")):
            faults.append(request.url)

    def fail(error):
        faults.append(str(error.error))

    def make(size=harness.PROJECTOR, reduced_motion=None, color_scheme=None, **options):
        context = spare_contexts.pop() if spare_contexts and not options else browser.new_context(**options)
        context.set_default_timeout(patience)
        context.on("weberror", fail)
        context.on("request", check)
        contexts[context] = not options
        page = context.new_page()
        page.set_viewport_size({"width": size[0], "height": size[1]})
        page.emulate_media(reduced_motion=reduced_motion, color_scheme=color_scheme)
        return page

    yield make
    for context, reusable in contexts.items():
        if not reusable:
            context.close()
            continue
        context.remove_listener("weberror", fail)
        context.remove_listener("request", check)
        for page in context.pages:
            page.close()
        wiper = context.new_page()
        devtools = context.new_cdp_session(wiper)
        for origin in origins:
            devtools.send(
                "Storage.clearDataForOrigin", {"origin": origin, "storageTypes": "local_storage,indexeddb"}
            )
        wiper.close()
        spare_contexts.append(context)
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
