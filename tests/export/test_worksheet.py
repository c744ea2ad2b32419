import re
import shutil
import subprocess
from dataclasses import replace
from fractions import Fraction

import pytest

from tests.support import make
from vcmcc import Constraint, Edge, InputError, Instance, Vertex
from vcmcc.export.latex import labels
from vcmcc.export.worksheet import worksheet
from vcmcc.samples import NAMES, sample
from vcmcc.support.rules import Rules

FIRST = sample("first_steps")
needs_latex = pytest.mark.skipif(
    not (shutil.which("pdflatex") and shutil.which("pdftotext")),
    reason="pdflatex or pdftotext is not installed",
)


def compiled(source, folder):
    """The text of the PDF, which must compile with nothing missing and nothing past the margin."""
    (folder / "sheet.tex").write_text(source, encoding="ascii")
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "sheet.tex"]
    run = subprocess.run(command, cwd=folder, capture_output=True, check=False)
    log = (folder / "sheet.log").read_text(encoding="latin-1")
    assert run.returncode == 0, log[-2000:]
    assert re.findall(r"Overfull.*|Missing character.*", log) == []
    return subprocess.check_output(["pdftotext", "-layout", "sheet.pdf", "-"], cwd=folder, encoding="utf-8")


def both(instance):
    """The worksheet and its solution as one document, which halves the time spent starting TeX."""
    body = worksheet(instance, solution=True).partition(r"\begin{document}")[2]
    return worksheet(instance).replace(r"\end{document}", r"\clearpage" + body)


def ring(names, costs, name=""):
    edges = [Edge(v, [v, names[j - 1]]) for j, v in enumerate(names)]
    constraints = [Constraint(names[0], names[:4], 3), Constraint(names[1], names, 5), Constraint("*", [], 0)]
    return Instance(
        [Vertex(v, costs[j % len(costs)]) for j, v in enumerate(names)], edges, constraints, name, name
    )


def cells(source, title):
    rows = [line for line in source.splitlines() if rf"\small {title}}}" in line]
    return [" ".join(re.findall(r"\$([\d/]+)\$", row)) for row in rows]


def test_the_solution_holds_the_worked_example():
    source = worksheet(FIRST, solution=True)
    assert cells(source, "Speed") == ["2/3 4/3 4/3 2/3 1 2/3", "1 2 3/2 1/2 1", "1 1 0 1"]
    assert cells(source, r"New slack $\hat w$") == ["1 5 2 3 2", "7 2 5 1", "9 6 5"]
    assert cells(source, r"P2 counts $\beta$")[1] == "0 1 1 0 1 1"
    assert cells(source, r"P1 offers $\Phi$")[1] == "3 4 3/2 5/2 0 1/2 4"
    assert r"\{e, a, f\}" in source
    assert FIRST.description in source


def test_the_blank_sheet_is_the_same_whatever_the_run():
    other = replace(FIRST, vertices=[replace(v, cost=1 if v.id in "bc" else 9) for v in FIRST.vertices])
    sheets = [worksheet(instance) for instance in (FIRST, other)]
    assert worksheet(other, solution=True).count("Iteration") == 2
    assert sheets[0].partition("The rules")[2] == sheets[1].partition("The rules")[2]
    assert sheets[0].count("Iteration") == 6
    assert FIRST.description not in sheets[0]
    assert "bought]" not in sheets[0]


def test_it_follows_the_options():
    plain = worksheet(FIRST, solution=True, rules=Rules(reset=False))
    assert r"\{e, a, c\}" in plain
    assert "switched off" in plain
    assert "New slack" not in plain
    tie = make({"a": 1, "b": 1}, ["a b"], [(1, [1])])
    assert "listed first" in worksheet(tie)
    assert "take any one" in worksheet(tie, choices={1: "b"})
    assert "b (tied with a)" in worksheet(tie, solution=True, choices={1: "b"})


def test_past_the_drawing_limit_it_is_refused():
    with pytest.raises(InputError, match="at most 100 vertices"):
        worksheet(make({f"v{j}": 1 for j in range(101)}, [], []))


def test_labels_are_short_and_never_collide():
    names = ["v2", "東", "Warehouse 1 north", "Warehouse 2 north", "é", "e\u0301", "a b", "a  b"]
    found = labels(names, "v")
    assert found["v2"] == "v2"
    assert len(set(found.values())) == len(names)
    assert all(label.isascii() and len(label) <= 3 for label in found.values())


@needs_latex
@pytest.mark.parametrize("name", NAMES)
def test_every_sample_compiles(name, tmp_path):
    assert compiled(both(sample(name)), tmp_path).count("The rules") == 2


@needs_latex
def test_special_characters_survive(tmp_path):
    names = [
        "a_b&c%",
        r"\end{x}$#",
        "[x]~^<>|",
        "--<<,,",
        "Zoë",
        "Northern regional warehouse 01",
        "東京",
        "W" * 200,
    ]
    text = compiled(
        both(ring(names, [1, Fraction(22, 7), 10**30, Fraction(1, 10**9)], "100% of #1")), tmp_path
    )
    for expected in [*names[:6], "U+6771", "100% of #1"]:
        assert expected in " ".join(text.split())


@needs_latex
def test_every_character_of_the_common_blocks_compiles(tmp_path):
    codes = [*range(0x21, 0x7F), *range(0xA1, 0x460), *range(0x1E00, 0x1F00), *range(0x2010, 0x2230), 0x1F600]
    characters = "".join(chr(code) for code in codes if chr(code).isprintable())
    assert "U+1F600" in compiled(worksheet(replace(FIRST, description=characters), solution=True), tmp_path)


@needs_latex
@pytest.mark.parametrize("count", [0, 16, 40])
def test_empty_and_wide_instances_stay_on_the_page(count, tmp_path):
    instance = ring([f"v{j}" for j in range(count)], [3, 5, 7]) if count else Instance()
    text = compiled(both(instance), tmp_path)
    assert all(f"{vertex.id}: {vertex.cost}" in text for vertex in instance.vertices)


@needs_latex
def test_one_vertex_and_many_constraints_stay_on_the_page(tmp_path):
    assert "P16" in compiled(both(make({"a": 1}, ["a"], [(1, [1])] * 16)), tmp_path)
