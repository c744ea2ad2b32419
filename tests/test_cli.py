import json
import os
import socket
import subprocess
import sys
import tomllib
from fractions import Fraction

import pytest

import vcmcc
from tests.support import ROOT
from vcmcc import cli, formats
from vcmcc.analysis.generate import random_instance
from vcmcc.cli import main, terminal
from vcmcc.teaching.exercises import exercise


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def call(*words):
        code = main([str(word) for word in words])
        return code, *capsys.readouterr()

    return call


def test_solve_prints_the_contracted_json(run):
    code, out, _ = run("solve", "first_steps", "--json", "--trace")
    assert (code, json.loads(out)) == (
        0,
        {
            "vertices": 6,
            "edges": 7,
            "constraints": 2,
            "exact": True,
            "cover": ["e", "a", "f"],
            "cost": "10",
            "lower_bound": "8",
            "iterations": [
                {
                    "vertex": "e",
                    "t": "3",
                    "fulfilled": [],
                    "slack": {"a": "1", "b": "5", "c": "2", "d": "3", "f": "2"},
                },
                {
                    "vertex": "a",
                    "t": "1",
                    "fulfilled": ["P1"],
                    "slack": {"b": "7", "c": "2", "d": "5", "f": "1"},
                },
                {"vertex": "f", "t": "1", "fulfilled": ["P2"], "slack": {"b": "9", "c": "6", "d": "5"}},
            ],
        },
    )
    plain = json.loads(run("solve", "first_steps", "--json", "--no-reset")[1])
    assert (plain["cost"], "iterations" in plain) == ("12", False)


def test_solve_prints_a_table(run):
    lines = [" ".join(line.split()) for line in run("solve", "first_steps")[1].splitlines()]
    assert {"2 a 3 1 P1", "Cover: e, a, f", "Cost: 10", "Proven ratio: 5/4 (guaranteed 6)"} <= set(lines)


def test_runs_past_the_budget_are_marked_inexact_unless_fractions_are_forced(run, tmp_path, monkeypatch):
    monkeypatch.setattr("vcmcc.solving.RESULT_BUDGET", 1_000)
    (tmp_path / "big").write_text(formats.write(random_instance(210, 60, 2), "json"))
    fast, exact = (json.loads(run("solve", "big", "--json", *flags)[1]) for flags in ([], ["--exact"]))
    assert (fast["exact"], exact["exact"], fast["cover"]) == (False, True, exact["cover"])
    assert Fraction(fast["lower_bound"]) <= Fraction(exact["lower_bound"])


@pytest.mark.parametrize("command", [["solve"], ["check"], ["compare"], ["app"], ["export", "-o", "x.csv"]])
@pytest.mark.parametrize(
    ("content", "named"),
    [
        ("e1: a b\nP1: 1 of e7", "e7"),
        ("costs: a=-3\ne1: a b", "negative"),
        ("2 3\n1 2\n2 3\n", "--format hmetis"),
        (None, "no file or sample"),
    ],
)
def test_bad_input_exits_with_2_and_names_the_cause(run, tmp_path, command, content, named):
    if content:
        (tmp_path / "bad").write_text(content)
    code, out, err = run(*command, "bad")
    assert (code, out) == (2, "")
    assert named in err


def test_a_guess_and_a_refusal_point_to_read_which_shows_each_line(run, tmp_path):
    (tmp_path / "my sets").write_text("3 2\n2 1 2\n2 2 3\n9")
    (tmp_path / "roads").write_text("Roads\na-b\nb-c")
    assert run("solve", "my sets")[2].endswith("vcmcc read 'my sets'\n")
    assert run("solve", "roads")[2].endswith("vcmcc read roads\n")
    assert "vcmcc read" not in run("solve", "first_steps")[2]
    code, out, err = run("read", "my sets")
    assert (code, "2 2 3" in out, "--row-is" in err) == (2, True, True)
    code, out, _ = run("read", "my sets", "--rows", "2-3", "--columns", "2-", "--row-is", "set")
    assert [" ".join(line.split()) for line in out.splitlines()[2:8]] == [
        "1 3 2 skipped",
        "2 2 1 2 set S1: {1, 2}",
        "3 2 2 3 set S2: {2, 3}",
        "4 9 skipped",
        "",
        "Read 2 vertices and 3 edges. Format: Rows of sets.",
    ]


@pytest.mark.parametrize("command", [["solve"], ["compare"], ["read"], ["export", "-o", "x.txt"]])
def test_commands_take_the_choices(run, command):
    book = ROOT / "tests/formats/workbooks/two_weeks.xlsx"
    assert "--sheet 'Week 2'" in run(*command, book)[2]
    code, out, err = run(*command, book, "--sheet", "Week 1", "--rows", "2-", "--named")
    assert (code, "Edges: {Bern}, {Riga}." in out + err) == (0, True)


def test_format_and_constraints_options_and_notices(run, tmp_path):
    (tmp_path / "two").write_text("2 3\n1 2\n2 3\n")
    _, out, err = run("solve", "two", "--json", "--format", "hMETIS", "--constraints", "each")
    assert (json.loads(out)["constraints"], json.loads(out)["cover"]) == (2, ["2"])
    assert "hMETIS" in err


@pytest.mark.parametrize(
    ("vertices", "code", "words"),
    [
        ("ac", 0, "It is optimal"),
        (["e,", "a,f"], 0, "costs 10"),
        ("ace", 0, "e is redundant"),
        ("e", 1, "P1 needs 2 more"),
        ("", 1, "Not a cover"),
        ("z", 2, "no vertex “z”"),
    ],
)
def test_check(run, vertices, code, words):
    seen, out, err = run("check", "first_steps", *vertices)
    assert seen == code
    assert words in out + err


def test_compare(run, tmp_path):
    found = json.loads(run("compare", "first_steps", "--json")[1])
    keys = ("cost", "lower_bound", "optimum", "lp_natural", "lp_strong")
    assert [found[key] for key in keys] == ["10", "8", "9", "33/4", "9"]
    assert "does better here, at 9" in run("compare", "first_steps")[1]
    (tmp_path / "big").write_text(formats.write(random_instance(300, 1500, 5), "json"))
    rushed = json.loads(run("compare", "big", "--json", "--time-limit", 1e-6)[1])
    assert (rushed["optimum"], rushed["lp_strong"]) == (None, None)
    assert Fraction(rushed["optimum_range"][0]) < Fraction(rushed["optimum_range"][1])


def test_export_follows_the_ending(run, tmp_path):
    for name, opening in [
        ("a.html", "<!doctype"),
        ("a.csv", "step,"),
        ("a.trace.json", '{\n  "vertices": 6'),
    ]:
        assert run("export", "first_steps", "-o", name)[0] == 0
        assert (tmp_path / name).read_text("utf-8").startswith(opening)
    for name in ("a.json", "a.txt", "a.hif.json", "a.hif"):
        run("export", "first_steps", "-o", name)
        assert vcmcc.solve(vcmcc.load(tmp_path / name)).cover == ("e", "a", "f")
    for name in ("a.tex", "a.solution.tex"):
        run("export", "first_steps", "-o", name)
    assert (tmp_path / "a.tex").read_bytes() != (tmp_path / "a.solution.tex").read_bytes()
    for name, words in [
        ("a.pdf", "End its name"),
        ("a.png", "browser"),
        ("no/a.csv", "Cannot write"),
        ("a.txt", "being read"),
    ]:
        code, _, err = run("export", "a.txt", "-o", name)
        assert (code, words in err) == (2, True)


def test_no_command_means_the_app_and_a_taken_port_is_named(run):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        code, _, err = run("--port", port, "--no-browser")
    assert (code, f"Port {port} is not free" in err) == (2, True)


def test_progress_shows_in_a_terminal_only(capsys, monkeypatch):
    with terminal.progress_bar() as progress:
        assert progress is None
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setattr(terminal, "_PATIENCE", 0)
    with terminal.progress_bar() as progress:
        progress(0.5)
    assert "50%" in capsys.readouterr().err


def test_solving_loads_no_heavy_library_and_survives_a_narrow_terminal_encoding(tmp_path):
    (tmp_path / "in").write_text("e1: 東京 b", "utf-8")
    script = "import sys, vcmcc.cli; vcmcc.cli.main(['solve', sys.argv[1]]); print(*sys.modules)"
    done = subprocess.run(
        [sys.executable, "-c", script, tmp_path / "in"],
        capture_output=True,
        encoding="utf-8",
        check=True,
        env=os.environ | {"PYTHONIOENCODING": "ascii"},
    )
    assert "東京" in done.stdout
    assert not {"streamlit", "plotly", "numpy", "scipy", "networkx"} & set(done.stdout.split())


def test_standard_input_is_read_and_a_pipe_gets_no_escapes():
    done = subprocess.run(
        [sys.executable, "-m", "vcmcc", "solve", "-", "--encoding", "cp1251"],
        input="E = {{Омск, Тула}}, w(Омск) = 1/9999".encode("cp1251"),
        env=os.environ | {"PYTHONIOENCODING": "cp1252"},
        capture_output=True,
        check=True,
    )
    assert "Cover:         Омск\nCost:          ≈ 0.0001000" in done.stdout.decode().replace("\r", "")
    assert "{Омск, Тула}" in done.stderr.decode()


def test_a_course_names_each_stage_before_it_begins(monkeypatch, tmp_path, capsys):
    said = []
    for stage in ("_samples", "_exercises", "_lesson"):
        monkeypatch.setattr(f"vcmcc.calls.course.{stage}", lambda: said.append(capsys.readouterr().err) or [])
    assert cli.main(["course", "-o", str(tmp_path / "course.html")]) == 0
    assert said == [f"Working out the {part}…\n" for part in ("samples", "exercises", "lesson")]


@pytest.mark.parametrize(
    ("platform", "number"), [("linux", "EPIPE"), ("win32", "EPIPE"), ("win32", "EINVAL")]
)
def test_a_closed_pipe_ends_it_quietly(platform, number):
    script = f"""
import errno, io, sys
from vcmcc import cli
class Closed(io.FileIO):
    def write(self, _):
        sys.platform = {platform!r}
        raise OSError(errno.{number}, "closed")
sys.stdout = Closed(1, "w", closefd=False)
sys.exit(cli.main(["solve", "a_tie"]))
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert (done.returncode, "Error" in done.stderr) == (0, False)


def test_a_question_lists_each_reading_with_its_flag(run, tmp_path):
    (tmp_path / "pairs").write_text("ab, bc")
    assert (
        "--format notation\n      Set notation: 3 vertices and 2 edges. Edges: {a, b}"
        in run("solve", "pairs")[2]
    )


@pytest.mark.parametrize(
    ("costs", "verdict"),
    [
        ("a=10, b=119.97, c=129.96", "costs 139.96, and the optimum is 129.96."),
        ("a=1234.51, b=1234.52, c=2469.02", "costs 3703.53, and the optimum is 2469.02."),
        ("a=1/2, b=3, c=13/4", "costs 15/4, and the optimum is 13/4."),
        ("a=0.5, b=3, c=3.25", "costs 3.75, and the optimum is 3.25."),
        ("a=1/30011, b=40, c=1030009/30010", "costs ≈ 34.32223, and the optimum is ≈ 34.32219."),
    ],
)
def test_numbers_come_back_as_they_were_typed(run, tmp_path, costs, verdict):
    (tmp_path / "prices").write_text(f"costs: {costs}\ne1: a c\ne2: b c\nP1: 2 of all")
    for ending in ("json", "txt", "hif.json"):
        run("export", "prices", "-o", f"again.{ending}")
        assert verdict in run("compare", f"again.{ending}")[1]


def test_an_exercise_is_written_from_the_second_series_unless_told(tmp_path):
    for series, flags in ((2, []), (1, ["--series", "1"])):
        assert cli.main(["exercise", "7", "--level", "1", *flags, "-o", str(tmp_path / "x.json")]) == 0
        assert vcmcc.load(tmp_path / "x.json") == exercise(7, 1, series=series)


def test_the_version_is_the_projects(capsys):
    assert cli.main(["--version"]) == 0
    version = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["version"]
    assert capsys.readouterr().out == f"vcmcc {version}\n"
