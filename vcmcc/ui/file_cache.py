"""Serves unchanging files from memory, compressed once.

A first visit fetches about a hundred of them. Read from disk through the whole stack each time, they
keep a class waiting, and Streamlit sends its own uncompressed.
"""

import gzip

from starlette.concurrency import run_in_threadpool
from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_MOST_BYTES = 32_000_000
_MOST_FILES = 2_000


class FileCache:
    """ASGI middleware that remembers each successful GET marked `immutable`."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app
        self._files: dict[str, tuple[list[tuple[bytes, bytes]], bytes]] = {}
        self._bytes = 0

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        asked = Headers(scope=scope) if scope["type"] == "http" and scope["method"] == "GET" else Headers()
        if "gzip" not in asked.get("accept-encoding", "") or "range" in asked:
            await self._app(scope, receive, send)
            return
        file = self._files.get(scope["path"]) or await self._fetch(scope, receive, send)
        if file:
            await send({"type": "http.response.start", "status": 200, "headers": list(file[0])})
            await send({"type": "http.response.body", "body": file[1]})

    async def _fetch(
        self, scope: Scope, receive: Receive, send: Send
    ) -> tuple[list[tuple[bytes, bytes]], bytes] | None:
        """The file at this address; or None, having passed on a response that is no such file."""
        held: list[Message] = []

        async def hold_or_pass(message: Message) -> None:
            if held or _starts_a_file(message):
                held.append(message)
            else:
                await send(message)

        await self._app(scope, receive, hold_or_pass)
        if not held:
            return None
        headers = MutableHeaders(raw=list(held[0]["headers"]))
        body = b"".join(message.get("body", b"") for message in held[1:])
        if len(held) == 1 or held[-1].get("more_body"):
            # The visitor left before the end, and half a file must not be kept.
            return None
        if "content-encoding" not in headers:
            body = await run_in_threadpool(gzip.compress, body, 5)
            headers.update({"content-encoding": "gzip", "content-length": str(len(body))})
            headers.add_vary_header("Accept-Encoding")
        if (
            scope["path"] not in self._files
            and len(self._files) < _MOST_FILES
            and self._bytes + len(body) <= _MOST_BYTES
        ):
            self._files[scope["path"]] = headers.raw, body
            self._bytes += len(body)
        return headers.raw, body


def _starts_a_file(message: Message) -> bool:
    return message.get("status") == 200 and "immutable" in Headers(raw=message["headers"]).get(
        "cache-control", ""
    )
