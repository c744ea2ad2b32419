"""Bytes to Instance and back, one module per format. docs/formats.md describes them to users.

`source` decodes, `detect` weighs what the readers in `registry` make of it, each with a `builder.Builder`,
and `loading` adds the default constraints.
"""

from vcmcc.formats import native, share, text
from vcmcc.formats.from_graph import from_networkx
from vcmcc.formats.loading import Loaded, load, read, read_file, write
from vcmcc.formats.registry import NAMES, TITLES
from vcmcc.formats.settling import AmbiguousFormat

__all__ = [
    "NAMES",
    "TITLES",
    "AmbiguousFormat",
    "Loaded",
    "from_networkx",
    "load",
    "native",
    "read",
    "read_file",
    "share",
    "text",
    "write",
]
