"""Joining modules into one script."""

import shutil
import subprocess

import pytest

from vcmcc.export.scripts import linked
from vcmcc.player import assets

START = """/**
 * @import { A } from "./types.js"
 */
// This would import("./x.js") and await it.
import {
  one as first,
} from "../b/one.js";
"""


def link(monkeypatch, source):
    modules = {"a/main.js": START + source, "b/one.js": "export const one = 1;"}
    monkeypatch.setattr(assets, "modules", lambda: modules)
    return linked("a/main.js")


@pytest.mark.skipif(not shutil.which("node"), reason="needs Node")
def test_the_known_forms_run(monkeypatch):
    source = 'export default async function sum() {\n  return first + (await import("../b/one.js")).one;\n}'
    script = f"{link(monkeypatch, source)}.default().then(console.log)"
    assert subprocess.check_output(["node", "-e", script], text=True).strip() == "2"


@pytest.mark.parametrize(
    "line",
    [
        'import * as all from "../b/one.js";',
        'import "../b/one.js";',
        'import main, { one } from "../b/one.js";',
        'import { one } from "library";',
        'import data from "./data.json" with { type: "json" };',
        "const later = () => import(`./${first}.js`);",
        'const place = import.meta.resolve("./x.js");',
        "export { first };",
        'export * from "../b/one.js";',
        "export let count = 0;",
        "export default 3;",
        "export default function () {}",
        "export const { length } = [];",
        "export const a = 1,\n  b = 2;",
        "const value = await first;",
    ],
)
def test_any_other_form_is_refused_with_its_place(monkeypatch, line):
    with pytest.raises(SyntaxError, match=r"web/a/main\.js, line 8: ") as caught:
        link(monkeypatch, line)
    assert str(caught.value).endswith(line.split("\n")[0])
