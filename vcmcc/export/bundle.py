"""Browser code, plotly.js, a typeface and data as one HTML file that needs no server and no network."""

import base64
import gzip
import html
from collections.abc import Mapping

from vcmcc.export.scripts import linked
from vcmcc.player import assets
from vcmcc.support.jsontext import as_json


def packed(data: object) -> bytes:
    """A value as a part of a file."""
    return gzip.compress(as_json(data), mtime=0)


def bundle(title: str, entry: str, data: object, later: Mapping[str, bytes] | None = None) -> str:
    """A page that calls the default export of the module `entry` with the data; see web/offline/boot.js.

    The parts in `later` are gzipped. They come last, so that the page need not wait for them.
    """
    icon = base64.b64encode((assets.WEB / "icon.svg").read_bytes()).decode()
    first = {
        "data": packed(data),
        "plotly": assets.compressed(assets.PLOTLY),
        "font": assets.font(),
        "code": gzip.compress(f"window.vcmcc = {linked(entry)};".encode(), mtime=0),
    }
    return f"""<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{html.escape(title)}</title>
<link rel="icon" href="data:image/svg+xml;base64,{icon}">
<style>body{{margin:0;background:var(--vc-paper)}}{assets.styles()}</style>
</head>
<body>
{assets.BROWSER_CHECK.read_text("utf-8")}
<p id="unstarted" class="vc" role="alert">This page has not started. It needs JavaScript, and whatever
shows it must allow inline scripts. If this stays, save the file and open it by itself.</p>
{_parts(first)}<script>{linked("offline/boot.js")}.default()</script>
{_parts(later or {})}</body>
</html>
"""


def _parts(parts: Mapping[str, bytes]) -> str:
    return "".join(
        f'<script type="application/gzip" id="{name}">{base64.b64encode(part).decode()}</script>\n'
        for name, part in parts.items()
    )
