"""Firefox and WebKit, each behind the same three commands: goto, evaluate and screenshot."""

import json
import os
import shutil
import signal
import socket
import subprocess
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest

from tests.support import ROOT


@contextmanager
def firefox():
    path = shutil.which("firefox-esr") or shutil.which("firefox")
    if not (path and shutil.which("node") and (ROOT / ".ci/node_modules/puppeteer-core").is_dir()):
        pytest.skip("needs Firefox, and npm install in .ci")
    script = Path(__file__).with_name("firefox.js")
    with subprocess.Popen(
        ["node", script, path], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    ) as node:

        def command(name, argument=None):
            print(json.dumps([name, argument]), file=node.stdin, flush=True)
            answer = json.loads(node.stdout.readline())
            assert "error" not in answer, answer
            return answer["value"]

        yield command


@contextmanager
def webkit():
    browser = next(Path("/usr/lib").glob("*/webkit2gtk-4.*/MiniBrowser"), None)
    if not (browser and all(map(shutil.which, ("WebKitWebDriver", "xvfb-run", "dbus-run-session")))):
        pytest.skip("needs webkit2gtk-driver, xvfb and dbus")
    from selenium import webdriver

    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    screen = ["xvfb-run", "-a", "-s", "-screen 0 1500x1000x24", "dbus-run-session"]
    service = subprocess.Popen(
        [*screen, "WebKitWebDriver", "--host=127.0.0.1", f"--port={port}"],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        start_new_session=True,
    )
    try:
        for _ in range(200):
            with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
                break
            time.sleep(0.1)
        options = webdriver.WebKitGTKOptions()
        options.binary_location = str(browser)
        options.add_argument("--automation")
        options.ignore_local_proxy_environment_variables()
        with webdriver.Remote(f"http://127.0.0.1:{port}", options=options) as driver:
            driver.set_window_size(1366, 806)
            commands = {
                "goto": driver.get,
                "evaluate": lambda expression: driver.execute_script(f"return {expression}"),
                "screenshot": lambda _: driver.get_screenshot_as_base64(),
            }
            yield lambda name, argument=None: commands[name](argument)
    finally:
        os.killpg(service.pid, signal.SIGTERM)
        service.wait()
