"""The file that `vcmcc app FILE` was started with. It is the only instance the server holds."""

import hashlib
import json
import uuid
from typing import Any

from vcmcc.formats import Loaded, native

_file: dict[str, Any] = {}


def remember(loaded: Loaded | None) -> None:
    """Offer this file to every visitor."""
    _file.clear()
    if loaded is not None:
        document = native.to_document(loaded.draft)
        digest = hashlib.sha256(json.dumps(document).encode()).hexdigest()
        _file.update(
            instance=document, notices=loaded.notices, mark={"content": digest, "run": uuid.uuid4().hex}
        )


def mark() -> dict[str, str] | None:
    """What a browser needs to tell whether it has opened this file before, and in this run of the server."""
    return _file.get("mark")


def contents() -> dict[str, Any]:
    """The file as a native document, with the notices from reading it."""
    return dict(_file)
