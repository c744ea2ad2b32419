import asyncio
import gzip
from concurrent.futures import ThreadPoolExecutor

import pytest
from starlette.responses import Response

from vcmcc.ui import file_cache

FOREVER = {"Cache-Control": "public, immutable"}


def serve_twice(response, accepts=b"gzip"):
    """How often the inner app was asked, and the two bodies."""
    asked, bodies = [], []

    async def app(scope, receive, send):
        asked.append(scope["path"])
        await response(scope, receive, send)

    async def send(message):
        bodies.extend([message["body"]] if "body" in message else [])

    async def run():
        cache = file_cache.FileCache(app)
        for _ in range(2):
            await cache(
                {"type": "http", "method": "GET", "path": "/a", "headers": [(b"accept-encoding", accepts)]},
                None,
                send,
            )

    # In a thread of its own, because the browser tests keep an event loop running in this one.
    with ThreadPoolExecutor(1) as thread:
        thread.submit(asyncio.run, run()).result()
    return len(asked), bodies


def test_an_immutable_file_is_fetched_and_compressed_once():
    count, bodies = serve_twice(Response(b"script", headers=FOREVER))
    assert (count, [gzip.decompress(body) for body in bodies]) == (1, [b"script"] * 2)


@pytest.mark.parametrize(
    ("response", "accepts"),
    [
        (Response(b"mine"), b"gzip"),
        (Response(b"mine", 404, FOREVER), b"gzip"),
        (Response(b"mine", 200, FOREVER), b"identity"),
    ],
)
def test_anything_else_passes_through(response, accepts):
    assert serve_twice(response, accepts) == (2, [b"mine"] * 2)


def test_it_is_bounded_and_keeps_no_half_file(monkeypatch):
    async def cut_short(scope, receive, send):
        await send(
            {"type": "http.response.start", "status": 200, "headers": [(b"cache-control", b"immutable")]}
        )
        await send({"type": "http.response.body", "body": b"scr", "more_body": True})

    assert serve_twice(cut_short) == (2, [])
    monkeypatch.setattr(file_cache, "_MOST_BYTES", 5)
    assert serve_twice(Response(b"script", headers=FOREVER))[0] == 2
