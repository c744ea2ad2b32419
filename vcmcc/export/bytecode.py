"""Compiles a full course's Python beforehand, by the same Pyodide under Node, so that it starts sooner."""

import json
from collections.abc import Mapping

from vcmcc.export import downloads

# Whatever reading and laying out a first instance imports is compiled, and all of vcmcc. More would not fit,
# and nor would the libraries' docstrings.
_COMPILE = """
import glob, importlib.util, marshal, sys, zipfile
packages = zipfile.ZipFile("/folder/packages.zip")
packages.extractall("/packages")
sys.path.insert(0, "/packages")
sys.dont_write_bytecode = True
from vcmcc.calls.dispatch import answer
answer("parse", b'{"text": "e: a b c", "instance": {"vertices": [], "edges": []}}', {})
paths = {getattr(module, "__file__", None) for module in list(sys.modules.values())}
paths.update(glob.glob("/packages/vcmcc/**/*.py", recursive=True))
stdlib = next(path for path in sys.path if path.endswith(".zip"))
with zipfile.ZipFile("/folder/compiled.zip", "w") as compiled:
    for root, archive in ((stdlib, zipfile.ZipFile(stdlib)), ("/packages", packages)):
        for name in archive.namelist():
            if name.endswith(".py") and (path := f"{root}/{name}") in paths:
                code = compile(archive.read(name), path, "exec", optimize=0 if "/vcmcc/" in path else 2)
                compiled.writestr(name, importlib.util.MAGIC_NUMBER + bytes(12) + marshal.dumps(code))
"""
_SCRIPT = f"""
import {{ loadPyodide }} from "./pyodide.mjs";
const python = await loadPyodide();
python.mountNodeFS("/folder", ".");
python.runPython({json.dumps(_COMPILE)});
"""


def compiled(parts: Mapping[str, bytes]) -> bytes:
    """A zip of .pyc files, each under its source's name. Raises InputError if Node cannot make it."""
    command = [*downloads.node_command("node"), "compile.mjs"]
    return downloads.made_by(command, "compiled.zip", {**parts, "compile.mjs": _SCRIPT.encode()})
