"""Our modules as one plain script, for a page that may load nothing: not even a data address."""

import json
import posixpath
import re

from vcmcc.player import assets

_IMPORT = re.compile(r'^import (?:\{([^}]*)\}|(\w+)) from "(\.[^"]+)";', re.MULTILINE)
_LATER = re.compile(r'\bimport\("(\.[^"]+)"\)')
_NOTE = re.compile(r"/\*\*\s(?s:.*?)\*/|^ *// .*", re.MULTILINE)
_EXPORT = re.compile(
    r"^export (default )?((?:async )?function\*?|class|const(?!.*,$)) (\w+)\b(?!\$)", re.MULTILINE
)
_OTHER = re.compile(
    r"^ *(?:import|export)[\s{*\"']|(?<![\w$.])import\s*[(.]|^(?!\s|.*\basync\b).*\bawait\b", re.MULTILINE
)
_LOADER = """
const $made = new Map();
const $load = (name) => $made.get(name) ?? $made.set(name, $sources[name]()).get(name);
"""


def linked(entry: str) -> str:
    """An expression for the exports of a module under web/. Each module runs when it is first needed.

    It knows the forms that our modules use: named and default imports, `import()`, and exported declarations.
    Any other, and `await` outside a function, raises SyntaxError.
    """
    found: dict[str, str] = {}

    def add(name: str) -> str:
        if name not in found:
            found[name] = ""

            def loading(path: str) -> str:
                return add(posixpath.normpath(posixpath.join(posixpath.dirname(name), path)))

            _check(name)
            source = _NOTE.sub("", assets.source(name))
            source = _IMPORT.sub(lambda m: f"const {{{_bound(m[1], m[2])}}} = {loading(m[3])};", source)
            source = _LATER.sub(lambda m: f"Promise.resolve({loading(m[1])})", source)
            names = [f"default: {m[3]}" if m[1] else m[3] for m in _EXPORT.finditer(source)]
            body = _EXPORT.sub(r"\2 \3", source).replace("import.meta.url", "document.baseURI")
            found[name] = f"{json.dumps(name)}() {{\n{body}\nreturn {{ {', '.join(names)} }};\n}},\n"
        return f"$load({json.dumps(name)})"

    start = add(entry)
    sources = "".join(found.values())
    return f'(() => {{\n"use strict";\nconst $sources = {{\n{sources}}};{_LOADER}return {start};\n}})()'


def _check(name: str) -> None:
    source = assets.source(name)
    rest = source.replace("import.meta.url", "")
    for known in (_NOTE, _IMPORT, _LATER, _EXPORT):
        rest = known.sub(lambda m: "\n" * m[0].count("\n"), rest)
    if other := _OTHER.search(rest):
        line = rest.count("\n", 0, other.start())
        text = source.split("\n")[line].strip()
        raise SyntaxError(f"web/{name}, line {line + 1}: an HTML file cannot hold this module syntax: {text}")


def _bound(names: str | None, default: str | None) -> str:
    return names.replace(" as ", ": ") if names else f"default: {default}"
