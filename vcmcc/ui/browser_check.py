"""Adds web/browser_check.html to Streamlit's page, whose own scripts leave an old browser blank."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from vcmcc.player.assets import BROWSER_CHECK


def with_browser_check(app: ASGIApp) -> ASGIApp:
    """ASGI middleware that puts the check at the end of each HTML page."""

    async def checked(scope: Scope, receive: Receive, send: Send) -> None:
        if scope.get("method") != "GET" or "text/html" not in Headers(scope=scope).get("accept", ""):
            return await app(scope, receive, send)
        ending = b""

        async def extend(message: Message) -> None:
            nonlocal ending
            if message.get("status") == 200:
                headers = MutableHeaders(scope=message)
                if headers.get("content-type", "").startswith("text/html"):
                    ending = BROWSER_CHECK.read_bytes()
                    del headers["content-length"]
            elif ending and not message.get("more_body"):
                message["body"] = message.get("body", b"") + ending
            await send(message)

        # Nothing can be added to a page that Streamlit has compressed.
        plain = [header for header in scope["headers"] if header[0] != b"accept-encoding"]
        return await app({**scope, "headers": plain}, receive, extend)

    return checked
