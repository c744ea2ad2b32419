"""The player and one run as a single HTML file that needs no server and no network."""

import base64
import html
import json
import posixpath
import re
from collections.abc import Mapping

from vcmcc import limits
from vcmcc.budget import replay
from vcmcc.drawing.layout import place
from vcmcc.errors import InputError
from vcmcc.instance import Instance
from vcmcc.player import assets
from vcmcc.player.playback import playback

_ENTRY = "player/standalone.js"
_IMPORT = re.compile(r'^(import\s[^;]*?from\s+)"(\.[^"]+)"', re.MULTILINE)


def standalone(
    instance: Instance, *, reset: bool = True, choices: Mapping[int, str] | None = None, predict: bool = False
) -> str:
    """The file's text. With `predict` it opens in predict mode."""
    if not instance.drawable:
        raise InputError(
            f"The player draws at most {limits.MAX_DRAWN_VERTICES} vertices,"
            f" {limits.MAX_DRAWN_EDGES} edges and"
            f" {limits.MAX_DRAWN_CONSTRAINTS} constraints. Export this instance's numbers as CSV instead."
        )
    snapshots = replay(instance, reset=reset, choices=choices)
    if snapshots is None:
        raise InputError(
            "This run's fractions grow too long for the player to hold every step."
            " Export the worksheet's solution instead, which lists its iterations."
        )
    data = {"run": playback(place(instance), snapshots, reset=reset), "predict": predict}
    # With no "<" left in it, no name can end the script element.
    run = json.dumps(data, separators=(",", ":")).replace("<", "\\u003c")
    return f"""<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{html.escape(instance.name or "vcmcc")}</title>
<link rel="icon" href="{_data_address("image/svg+xml", (assets.WEB / "icon.svg").read_text("utf-8"))}">
<style>body{{margin:0;background:var(--vc-paper)}}{assets.styles()}</style>
<script type="importmap">{json.dumps({"imports": _modules()})}</script>
</head>
<body>
<noscript>This lesson needs JavaScript.</noscript>
<script type="application/json" id="run">{run}</script>
<script>{assets.source(assets.PLOTLY)}</script>
<script type="module">import "vcmcc/{_ENTRY}";</script>
</body>
</html>
"""


def _modules() -> dict[str, str]:
    """The entry module and all it imports, as data addresses. Those cannot import by relative path."""
    found: dict[str, str] = {}

    def add(name: str) -> str:
        key = f"vcmcc/{name}"
        if key not in found:
            found[key] = ""

            def relink(match: re.Match[str]) -> str:
                imported = posixpath.normpath(posixpath.join(posixpath.dirname(name), match[2]))
                return f'{match[1]}"{add(imported)}"'

            found[key] = _data_address("text/javascript", _IMPORT.sub(relink, assets.source(name)))
        return key

    add(_ENTRY)
    return found


def _data_address(media_type: str, text: str) -> str:
    return f"data:{media_type};base64,{base64.b64encode(text.encode()).decode()}"
