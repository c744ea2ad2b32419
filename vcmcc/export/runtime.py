"""Python for a page: Pyodide, and an archive of vcmcc with its libraries. web/offline/worker.js runs them."""

import gzip
import io
import re
import tarfile
import zipfile
from collections.abc import Iterator, Mapping
from importlib.metadata import distribution
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from vcmcc.export import downloads
from vcmcc.export.bytecode import compiled
from vcmcc.player import assets
from vcmcc.support.errors import InputError
from vcmcc.support.resources import PACKAGE, SAMPLES

# These are plain Python, so the installed copies serve.
_LIBRARIES = ("networkx", "openpyxl", "et_xmlfile", "defusedxml", "charset_normalizer")
_OF_PYODIDE = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "pyodide-lock.json")
_UNUSED_NUMPY = re.compile(
    r"/(?:tests|f2py|testing|fft|random|polynomial|_pyinstaller)/|_tests\.|_simd\.|dist-info"
)
_UNUSED_STDLIB = re.compile(
    r"(?:_pyrepl|pydoc_data|xmlrpc|wsgiref|dbm|unittest|multiprocessing)/"
    r"|(?:[pb]db|doctest|pydoc|optparse|pickletools|mailbox|(?:imap|smtp|pop)lib|http/(?:server|cookiejar))\.py"
)
_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)
_TEXTS = PACKAGE / "export" / "licences"


class Licence(NamedTuple):
    """What is embedded, and its terms."""

    title: str
    text: str


FONT = Licence(
    "Source Sans 3",
    "© Adobe, with the Reserved Font Name ‘Source’. It is embedded unchanged, with its own notice of the\n"
    "SIL Open Font License, Version 1.1: https://openfontlicense.org",
)


def runtime(say: downloads.Say) -> tuple[dict[str, bytes], list[Licence]]:
    """The gzipped parts of a full course file, by name, and the licences of what is in them."""
    pyodide, wheel = downloads.fetch([downloads.PYODIDE, downloads.NUMPY], say)
    with tarfile.open(fileobj=io.BytesIO(pyodide)) as archive:
        members = {Path(member.name).name: archive.extractfile(member) for member in archive}
        files = {name: member.read() for name, member in members.items() if member}
    numpy, stdlib = _unzipped(wheel), _unzipped(files["python_stdlib.zip"])
    packages = {
        name: content
        for name, content in numpy.items()
        if name.endswith((".py", ".so")) and not _UNUSED_NUMPY.search(name)
    }
    archives = {
        "python_stdlib.zip": {name: text for name, text in stdlib.items() if not _UNUSED_STDLIB.match(name)},
        "packages.zip": packages | dict(_installed()),
    }
    parts = {name: files[name] for name in _OF_PYODIDE}
    say("Compiling Python, so that the page starts sooner…")
    try:
        ready = _unzipped(compiled(parts | {name: _zipped(archive) for name, archive in archives.items()}))
    except InputError as error:
        say(f"Python will start more slowly, since compiling is left to the page: {error}")
        ready = {}
    say("Packing Python…")
    for part, sources in archives.items():
        parts[part] = _zipped(
            {name + "c" * (name in ready): ready.get(name, text) for name, text in sources.items()}
        )
    parts["worker.js"] = assets.source("offline/worker.js").encode()
    of_numpy = (content.decode() for name, content in numpy.items() if ".dist-info/licenses/" in name)
    licences = [
        Licence(
            downloads.PYODIDE.title,
            "\n".join((_TEXTS / name).read_text("utf-8") for name in ("Pyodide.txt", "MPL-2.0.txt")),
        ),
        Licence("Python", (_TEXTS / "Python.txt").read_text("utf-8")),
        Licence(downloads.NUMPY.title, "\n\n".join(of_numpy)),
        *map(licence_of, _LIBRARIES),
    ]
    return {name: gzip.compress(content, mtime=0) for name, content in parts.items()}, licences


def licence_of(name: str) -> Licence:
    """That of an installed package."""
    found = distribution(name)
    files = (
        file
        for file in found.files or ()
        if file.parts[0].endswith("-info") and _LICENCE_FILE.search(file.name)
    )
    texts = [file.read_text("utf-8") for file in files] or [
        found.metadata.get_all("License", ["See its makers."])[0]
    ]
    return Licence(f"{name} {found.version}", "\n\n".join(texts))


def _installed() -> Iterator[tuple[str, bytes]]:
    for name in (*_LIBRARIES, "vcmcc"):
        spec = find_spec(name)
        assert spec and spec.origin, name  # noqa: PT018
        root = Path(spec.origin).parent
        ours = name == "vcmcc"
        for path in sorted(root.rglob("*")):
            within = path.relative_to(root)
            wanted = path.suffix == ".py" or (
                ours and within.parts[0] in ("web", "teaching") and path.suffix not in ("", ".pyc")
            )
            if (
                wanted
                and "tests" not in within.parts
                and not (ours and within.parts[0] in ("ui", "cli", "_bundled"))
            ):
                yield f"{name}/{within.as_posix()}", path.read_bytes()
    for path in sorted(SAMPLES.glob("*.json")):
        yield f"vcmcc/_bundled/sample_instances/{path.name}", path.read_bytes()


def _unzipped(content: bytes) -> dict[str, bytes]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def _zipped(files: Mapping[str, bytes]) -> bytes:
    """Not compressed: gzip over the whole is smaller, and the browser undoes that faster."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content)
    return buffer.getvalue()
