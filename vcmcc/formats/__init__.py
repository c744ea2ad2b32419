"""Bytes to Instance and back."""

import json
import os
from pathlib import Path

from vcmcc import samples
from vcmcc.formats import native
from vcmcc.instance import Instance


def load(path: str | os.PathLike[str]) -> Instance:
    """Read an instance from a file, or by a sample's name."""
    file = Path(path) if Path(path).exists() else samples.find(str(path)) or Path(path)
    return native.from_document(json.loads(file.read_bytes())).finish()
