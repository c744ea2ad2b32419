"""The docs' examples run, and what the docs point at exists."""

import pkgutil
import re
import shlex

import pytest

from tests.support import ROOT
from vcmcc import cli, formats

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(language):
    fence = re.compile(rf"^```{language}\n(.*?)^```", re.MULTILINE | re.DOTALL)
    found = [block for page in PAGES for block in fence.findall(page.read_text("utf-8"))]
    assert found
    return found


@pytest.mark.parametrize("code", blocks("python"), ids=lambda _: "block")
def test_python_examples_pass_their_own_assertions(code):
    assert "assert " in code
    exec(code, {})


@pytest.mark.parametrize("content", blocks("vcmcc"), ids=lambda _: "block")
def test_example_files_load_with_their_own_constraints(content):
    assert "constraint" in formats.read(content).notices[0]


@pytest.mark.parametrize(
    "line", [line for block in blocks("sh") for line in block.splitlines() if line.startswith("vcmcc ")]
)
def test_commands_succeed(line, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("vcmcc.ui.server.serve", lambda *_, **__: None)
    # A course's exercises are slow to work out. The browser tests open a whole one.
    monkeypatch.setattr("vcmcc.calls.course._common", lambda _: ({}, []))
    (talk,) = (block for block in blocks("json") if "vcmcc-lecture" in block)
    (tmp_path / "talk.lecture.json").write_text(talk, "utf-8")
    assert cli.main(shlex.split(line)[1:]) == 0


def test_links_lead_somewhere():
    for page in PAGES:
        for target in re.findall(r"\]\((?!https:|#)([^)#]+)", page.read_text("utf-8")):
            assert (page.parent / target).exists(), (page.name, target)


def test_the_table_from_the_paper_names_real_functions_and_tests():
    table = (ROOT / "docs" / "algorithm.md").read_text("utf-8").split("| Paper |")[1]
    names = re.findall(r"`([^`]+)`", table)
    assert len(names) > 20
    for name in names:
        file, _, test = name.partition("::")
        if test:
            assert f"def {test}(" in (ROOT / "tests" / file).read_text("utf-8")
        else:
            assert callable(pkgutil.resolve_name(f"vcmcc.{name}"))
