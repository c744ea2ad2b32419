"""Work is never lost: files, links, reloads, restarts, and the downloads."""

import json
import signal
import struct
import sys
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg

from tests.browser.actions import (
    button,
    download,
    expect_step,
    go_to,
    press,
    share_link,
)
from tests.fixtures.dense_instances import dense
from tests.fixtures.harness import (
    VCMCC,
    Server,
    choose_sample,
    offer_file,
    open_file,
    settle,
    streamlit_run,
)
from tests.support import RELEASE_F8D7123, ROOT
from vcmcc import formats, samples

MINE = "name: Mine\ncosts: p=2, q=5\ne1: p q\ne2: q r\nP1: 2 of all\n"


def test_a_failed_load_names_the_fault_and_changes_nothing(visit):
    page = visit()
    press(page, "ArrowRight", 4)
    for content, named in [
        ("e1: a b\nP1: 1 of e7", "e7"),
        ("e1: a b\ne1: b c", "e1"),
        ("costs: a=-3\ne1: a b", "negative"),
        ("e1: a b\nNorth: 2 of e1", "North"),
    ]:
        offer_file(page, "bad.txt", content)
        expect(page.get_by_role("alert")).to_contain_text(named)
        button(page, "Cancel").click()
    expect(page.get_by_test_id("picker")).to_have_text("First steps")
    expect_step(page, 4)


@pytest.mark.essential
def test_work_that_a_release_kept_opens_and_opening_over_it_can_be_undone(new_page, server):
    kept = json.loads((RELEASE_F8D7123 / "local_storage.json").read_text("utf-8"))
    page = new_page()
    page.goto(f"{server.url}/_stcore/health")
    page.evaluate("(kept) => Object.assign(localStorage, kept)", kept)
    page.goto(f"{server.url}/build")
    text = page.get_by_label("The same as text")
    expect(text).to_have_value(json.loads(kept["vcmcc.1.work"])["now"]["text"])
    choose_sample(page, "On the shelf")
    expect(text).to_have_value(json.loads(kept["vcmcc.1.shelf"])[0]["text"])
    page.locator(".notice").get_by_role("button", name="Undo").click()
    expect(page.get_by_test_id("picker")).to_have_text("Kept in the browser")


def test_a_draft_survives_other_pages_and_is_shared_whole(visit, new_page):
    page = visit("/build")
    page.get_by_label("The same as text").fill("e1: p q\nP1: 5 of e1")
    hint = "“P1” asks for 5 edges but has only 1"
    for title in ("Step through", "Proof", "Compare", "Build"):
        go_to(page, title)
        expect(page.get_by_text(hint)).to_be_visible()
    link, other = share_link(page), new_page()
    other.goto(link)
    expect(other.get_by_text(hint)).to_be_visible()


def test_a_server_under_a_base_path_with_a_file_is_stopped_and_started(new_page, tmp_path):
    (tmp_path / "mine.txt").write_text(MINE)
    arguments = str(tmp_path / "mine.txt"), "--base-path", "/courses/cover/"
    with Server(VCMCC, *arguments, base="/courses/cover") as server:
        page = new_page()
        page.goto(server.url)
        expect(page.get_by_test_id("picker")).to_have_text("Mine")
        choose_sample(page, "A tie")
        settle(page)
        press(page, "ArrowRight")
        link = share_link(page)
        assert link.startswith(f"{server.url}/?share=")
        page.evaluate(
            """new MutationObserver((changes) => { window.warned ||= changes.some((change) =>
                 [...change.addedNodes].some((node) => node.dataset?.testid === "stDialog")) })
               .observe(document.body, { childList: true })"""
        )
        server.stop()
        page.wait_for_function("window.warned")
        button(page, "Next").click()
        press(page, "PageDown")
        expect_step(page, 3)
        server.start()
        expect(page.locator(".stApp")).to_have_attribute("data-test-connection-state", "CONNECTED")
        expect_step(page, 3)
        page.reload()
        expect(page.get_by_test_id("picker")).to_have_text("A tie")
        expect_step(page, 3)
        page.goto(link)
        expect_step(page, 1)
        go_to(page, "Learn")
        settle(page)

        # Ctrl+C ends it quietly, even while it is busy. Windows cannot send that to one process.
        if sys.platform != "win32":
            go_to(page, "Compare")
            open_file(page, "dense.json", formats.write(dense(100, 300, 300), "json"))
            expect(page.get_by_text("Solving for the optimum")).to_be_visible()
            server.process.send_signal(signal.SIGINT)
            assert server.process.wait(30) in (0, 130)
            assert "Traceback" not in server.stop()


def messages_to(page):
    """What Streamlit sends to the page from now on."""
    messages = []
    page.on(
        "websocket",
        lambda socket: socket.on(
            "framereceived", lambda frame: messages.append(ForwardMsg.FromString(frame))
        ),
    )
    return messages


def test_streamlit_caches_no_message_and_when_it_gives_up_a_reload_is_offered(new_page, server):
    page = new_page()
    messages = messages_to(page)
    page.add_init_script(
        "WebSocket = class extends WebSocket { constructor(...all) { super(...all); window.socket = this; } }"
    )
    page.goto(f"{server.url}/?sample=first_steps")
    settle(page)
    assert {message.metadata.cacheable for message in messages} == {False}
    page.evaluate("socket.dispatchEvent(new MessageEvent('message', { data: 'not for Streamlit' }))")
    expect(page.get_by_role("alert")).to_contain_text("The connection is lost")
    button(page, "Next").click()
    expect_step(page, 1)
    with page.expect_navigation():
        button(page, "Reload").click()
    expect(page.locator(".stApp")).to_have_attribute("data-test-connection-state", "CONNECTED")
    expect_step(page, 1)
    expect(button(page, "Reload")).to_have_count(0)


def test_streamlit_run_has_our_settings_in_any_folder_and_serves_a_deep_link_first(new_page, tmp_path):
    with Server(streamlit_run(ROOT / "streamlit_app.py"), cwd=tmp_path) as server:
        page = new_page()
        messages = messages_to(page)
        page.goto(f"{server.url}/proof")
        expect(page.get_by_test_id("ticks")).to_contain_text("✓ Theorem 1")
        expect(page.get_by_text("Deploy")).to_have_count(0)
        go_to(page, "Step through")
        expect_step(page, 0)
        assert {message.metadata.cacheable for message in messages} == {False}


def test_visitors_do_not_see_each_others_instances(visit):
    first = visit()
    open_file(first, "mine.txt", MINE)
    go_to(first, "Proof")
    expect(first.get_by_text("The cost 3 is at most").first).to_be_visible()
    second = visit()
    go_to(second, "Proof")
    expect(second.get_by_text("The cost 10 is at most").first).to_be_visible()
    second.get_by_test_id("picker").click()
    expect(second.get_by_text("Mine")).to_have_count(0)


def test_downloads(visit):
    page = visit(reduced_motion="reduce")
    press(page, "ArrowRight", 6)
    first_steps = samples.sample("first_steps")
    for label in ("JSON", "Text", "HIF"):
        again = formats.read(download(page, "The instance", label)).instance
        assert (again.costs, again.constraints) == (first_steps.costs, first_steps.constraints)
    assert b"\\begin{tikzpicture}" in download(page, "Worksheet", "LaTeX")
    assert download(page, "Every step's numbers", "CSV").startswith(b"step,iteration,event")
    words = list(ElementTree.fromstring(download(page, "This step's picture", "SVG")).itertext())
    assert {"e3", "+3/2"} <= set(words)
    png = download(page, "This step's picture", "PNG")
    assert png.startswith(b"\x89PNG")
    assert struct.unpack(">I", png[16:20])[0] == pytest.approx(
        3 * page.get_by_test_id("player").bounding_box()["width"], rel=0.03
    )
