"""Adds web/browser_check.html to Streamlit's page, whose own scripts leave an old browser blank."""

from starlette.datastructures import MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from vcmcc.player.assets import BROWSER_CHECK


def with_browser_check(app: ASGIApp) -> ASGIApp:
    """ASGI middleware that puts the check at the end of each HTML page."""

    async def checked(scope: Scope, receive: Receive, send: Send) -> None:
        ending = b""

        async def extend(message: Message) -> None:
            nonlocal ending
            if message.get("status") == 200 and scope["method"] == "GET":
                headers = MutableHeaders(scope=message)
                if (
                    headers.get("content-type", "").startswith("text/html")
                    and "content-encoding" not in headers
                ):
                    ending = BROWSER_CHECK.read_bytes()
                    del headers["content-length"]
            elif ending and not message.get("more_body"):
                message["body"] = message.get("body", b"") + ending
            await send(message)

        await app(scope, receive, extend if scope["type"] == "http" else send)

    return checked
