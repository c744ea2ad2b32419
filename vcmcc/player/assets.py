"""The browser's files: our modules and style sheets, and plotly.js from the installed package."""

import gzip
import hashlib
import re
from collections.abc import Mapping
from functools import cache
from importlib.metadata import version
from importlib.util import find_spec
from pathlib import Path

from vcmcc.drawing import palette
from vcmcc.support.resources import PACKAGE

WEB = PACKAGE / "web"
BROWSER_CHECK = WEB / "browser_check.html"
PLOTLY = "plotly.min.js"


@cache
def modules() -> Mapping[str, str]:
    """The source of every JavaScript module, by its path under web/."""
    return {path.relative_to(WEB).as_posix(): path.read_text("utf-8") for path in sorted(WEB.rglob("*.js"))}


@cache
def styles() -> str:
    """The palette and every style sheet, the shared ones first."""
    sheets = sorted(WEB.rglob("*.css"), key=lambda path: (path.parent.name != "shared", path))
    text = palette.css() + "".join(path.read_text("utf-8") for path in sheets)
    # Safari knows this property only with its prefix.
    return re.sub(r"(?<!-)user-select: \w+;", r"-webkit-\g<0> \g<0>", text)


@cache
def stamp() -> str:
    """A name for this version of the files. It is part of their address, so browsers may keep them."""
    return hashlib.sha256(repr((version("plotly"), modules())).encode()).hexdigest()[:12]


def source(name: str) -> str:
    """The text of a script. Raises KeyError for any name that is not one of ours."""
    if name == PLOTLY:
        from plotly.offline import get_plotlyjs

        return str(get_plotlyjs())
    return modules()[name]


@cache
def compressed(name: str) -> bytes:
    """A script as gzip, compressed once for all visitors."""
    # In a full course file the plotly package is absent, and the page puts its own copy here.
    if name == PLOTLY and (copy := WEB / f"{PLOTLY}.gz").exists():
        return copy.read_bytes()
    return gzip.compress(source(name).encode(), compresslevel=6, mtime=0)


@cache
def font() -> bytes:
    """The app's typeface as gzip, from Streamlit's files. Without it, a file uses the system's."""
    # In a full course file Streamlit is absent too.
    if (copy := WEB / "font.gz").exists():
        return copy.read_bytes()
    spec = find_spec("streamlit")
    found = (
        Path(spec.origin).parent.glob("static/**/SourceSans*Upright*.woff2") if spec and spec.origin else ()
    )
    return gzip.compress(next(map(Path.read_bytes, found), b""), mtime=0)
