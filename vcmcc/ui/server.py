"""The HTTP routes beside Streamlit's own, and the launcher behind `vcmcc app`."""

import asyncio
import errno
import os
import re
import signal
import socket
import threading
import tomllib
import webbrowser
from collections.abc import AsyncIterator, Callable, Iterator, Mapping
from contextlib import asynccontextmanager
from functools import partial
from typing import Any

import streamlit as st
from starlette.concurrency import run_in_threadpool
from starlette.middleware import Middleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import PlainTextResponse, Response
from starlette.routing import Route

from vcmcc import calls
from vcmcc.calls import launch
from vcmcc.calls.responding import refusal
from vcmcc.formats import Loaded
from vcmcc.player import assets
from vcmcc.support import limits
from vcmcc.support.errors import InputError, quote
from vcmcc.support.resources import PACKAGE, STREAMLIT_CONFIG
from vcmcc.ui import workers
from vcmcc.ui.browser_check import with_browser_check
from vcmcc.ui.file_cache import FileCache

NAVIGATION = PACKAGE / "ui" / "navigation.py"
_EVERYWHERE = ("0.0.0.0", "::")
_USUAL_PORTS = range(8501, 8601)
# An instance at the size limits is larger as our JSON than as the file it came from.
_MOST_BYTES = 3 * limits.MAX_BYTES
# A call up to this size is answered in less time than it takes to hand it to a worker.
_QUICK_BYTES = 4_000
_SECONDS_TO_STOP = 0.8


def routes() -> list[Route]:
    """Scripts and the JSON calls. Both answer under any base path."""
    return [
        Route("/{base:path}vcmcc-assets/{stamp}/{name:path}", _asset),
        Route("/{base:path}vcmcc-api/{name}", _call, methods=["POST"]),
    ]


def middleware() -> list[Middleware]:
    """What wraps every request."""
    return [Middleware(FileCache), Middleware(with_browser_check)]


def _asset(request: Request) -> Response:
    name = request.path_params["name"]
    headers = {"Cache-Control": "public, max-age=31536000, immutable", "Vary": "Accept-Encoding"}
    try:
        if "gzip" in request.headers.get("accept-encoding", ""):
            return Response(
                assets.compressed(name), 200, headers | {"Content-Encoding": "gzip"}, "text/javascript"
            )
        return Response(assets.source(name), 200, headers, "text/javascript")
    except KeyError:
        return PlainTextResponse("Not found", 404)


async def _call(request: Request) -> Response:
    # Another site's page cannot send these types without a preflight, which nothing here grants.
    if request.headers.get("content-type") not in ("application/json", "application/octet-stream"):
        return PlainTextResponse("Unsupported media type", 415)
    try:
        body = bytearray()
        async for chunk in request.stream():
            body += chunk
            if len(body) > _MOST_BYTES:
                raise InputError(f"That is past the limit of {limits.MAX_BYTES // 10**6} MB.")
        name, query = request.path_params["name"], dict(request.query_params)
        job = partial(calls.answer, name, bytes(body), query)
        quick = len(body) <= _QUICK_BYTES and name not in calls.SLOW_AT_ANY_SIZE
        answer = await (run_in_threadpool(job) if quick else _in_a_worker(job, request))
        return Response(answer, media_type="application/json")
    except ClientDisconnect:
        return Response(status_code=499)
    except InputError as error:
        # Sent with 200: bad input is an ordinary answer, and browsers log every 4xx as a fault.
        return Response(refusal(error), media_type="application/json")


async def _in_a_worker(job: Callable[[], bytes], request: Request) -> bytes:
    """Raises ClientDisconnect, having ended the job, if the browser hangs up first."""
    # The body has been read, so the next message can only say that the connection is gone.
    hung_up = asyncio.ensure_future(request.receive())

    def check() -> None:
        if hung_up.done():
            raise ClientDisconnect

    workers.stop_if_abandoned.set(check)
    try:
        # Not in Starlette's threads, which the quick calls need.
        return await asyncio.to_thread(workers.run, workers.PROMPT, job)
    finally:
        hung_up.cancel()


@asynccontextmanager
async def lifespan(_: st.App) -> AsyncIterator[None]:
    """What happens as the server starts and stops, however it was launched."""
    _exit_promptly()
    threading.Thread(target=_warm_up, daemon=True).start()
    if not st.get_option("server.headless"):
        _open_browser(_address(st.get_option("server.address") or "127.0.0.1", st.get_option("server.port")))
    yield
    workers.stop()


def serve(loaded: Loaded | None, *, host: str, port: int | None, browser: bool, base_path: str = "") -> None:
    """Run the app until it is interrupted, opening on the loaded file if there is one."""
    launch.remember(loaded)
    base = base_path.strip("/")
    if base and not re.fullmatch(r"[\w~-][\w.~-]*(/[\w~-][\w.~-]*)*", base, re.ASCII):
        raise InputError(f"The base path must be like “courses/vcmcc”, not {quote(base_path)}.")
    chosen = _free_port(host, port)

    @asynccontextmanager
    async def announced(app: st.App) -> AsyncIterator[None]:
        print(f"vcmcc is running at {_address(host, chosen, base)} (Ctrl+C stops it)", flush=True)
        if host in _EVERYWHERE:
            print(
                f"Others can use {_address(socket.gethostname(), chosen, base)}, or this computer's IP"
                " address.",
                flush=True,
            )
        if browser:
            _open_browser(_address(host, chosen, base))
        async with lifespan(app):
            yield

    settings = dict(_flatten(tomllib.loads(STREAMLIT_CONFIG.read_text("utf-8"))))
    settings |= {
        "server.address": host,
        "server.port": chosen,
        "server.baseUrlPath": base,
        "server.headless": True,
        # Streamlit's welcome would look up this machine's public address.
        "logger.hideWelcomeMessage": True,
        "logger.level": "warning",
    }
    st.App(NAVIGATION, routes=routes(), middleware=middleware(), lifespan=announced).run(config=settings)


def _address(host: str, port: int, base: str = "") -> str:
    shown = "127.0.0.1" if host in _EVERYWHERE else f"[{host}]" if ":" in host else host
    return f"http://{shown}:{port}" + f"/{base}/" * bool(base)


def _open_browser(address: str) -> None:
    # In a thread, because a text-mode browser would not return.
    threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()


def _warm_up() -> None:
    """Do the slow first-time work while the browser is still starting."""
    assets.compressed(assets.PLOTLY)
    import vcmcc.ui.compare.page  # noqa: F401

    workers.start()


def _exit_promptly() -> None:
    """On Ctrl+C, give the orderly shutdown only a moment. The server holds nothing that needs saving."""

    def stop(orderly: object, number: int, frame: object) -> None:
        workers.stop()
        deadline = threading.Timer(_SECONDS_TO_STOP, os._exit, [0])
        deadline.daemon = True
        deadline.start()
        if callable(orderly):
            orderly(number, frame)

    if threading.current_thread() is threading.main_thread():
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, partial(stop, signal.getsignal(number)))


def _free_port(host: str, wanted: int | None) -> int:
    if wanted is not None and not 0 < wanted < 65536:
        raise InputError(f"The port must be between 1 and 65535, not {wanted}.")
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    for port in _USUAL_PORTS if wanted is None else [wanted]:
        try:
            socket.create_server((host, port), family=family).close()
        except OSError as error:
            if error.errno not in (errno.EADDRINUSE, errno.EACCES):
                raise InputError(f"Cannot listen on host {host}: {error.strerror}.") from None
        else:
            return port
    taken = "The usual ports are" if wanted is None else f"Port {wanted} is"
    raise InputError(f"{taken} not free. Choose another with --port.")


def _flatten(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in table.items():
        if isinstance(value, dict):
            yield from _flatten(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value
