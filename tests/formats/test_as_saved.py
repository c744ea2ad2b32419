"""Files as people save and type them."""

import pytest

import vcmcc
from tests.formats.examples import FILES, LINE_FORMATS, costs_of, edges_of, notices_of, parts, refusal
from vcmcc import formats

DETECTED = [name for name in FILES if name != "steiner"]
CHANGES = {
    "UTF-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 with no mark": lambda text: text.encode("utf-16-be"),
    "UTF-32": lambda text: text.encode("utf-32"),
    "CRLF": lambda text: text.replace("\n", "\r\n"),
    "CR": lambda text: text.replace("\n", "\r"),
    "blank lines": lambda text: "\n \n" + text.replace("\n", "\n\n"),
    "tabs": lambda text: text.replace(" ", "\t"),
    "non-breaking spaces": lambda text: text.replace(" ", "\xa0").encode("cp1252"),
    "indented": lambda text: "  " + text.replace("\n", " \n  "),
    "Ctrl-Z": lambda text: text + "\x1a",
    "fenced": lambda text: f"```text\n{text}```\n",
}


def same(content, name):
    loaded = formats.read(content)
    return (loaded.format, loaded.draft) == (name, formats.read(FILES[name]).draft)


@pytest.mark.parametrize("change", CHANGES)
def test_the_way_of_saving_changes_nothing(change):
    assert [name for name in DETECTED if not same(CHANGES[change](FILES[name]), name)] == []


@pytest.mark.parametrize("name", [name for name in DETECTED if name != "graphml"])
def test_trailing_comments(name):
    assert same(FILES[name].replace("\n", "  # a remark, of sorts\n"), name)


@pytest.mark.parametrize("name", [name for name in LINE_FORMATS if name != "steiner"])
def test_semicolons(name):
    assert same(FILES[name].replace("," if name in ("csv", "text") else " ", ";"), name)


@pytest.mark.parametrize("name", ["json", "csv", "hif", "dimacs", "pace", "gml"])
def test_upper_case_keywords(name):
    assert costs_of(FILES[name].upper()) == costs_of(FILES[name])


@pytest.mark.parametrize("name", ["text", "dimacs", "pace"])
def test_lines_in_any_order(name):
    backwards = "\n".join(reversed(FILES[name].splitlines()))
    assert sorted(edges_of(backwards)) == ["1 2", "2 3"]
    assert costs_of(backwards) == costs_of(FILES[name])


@pytest.mark.parametrize(
    "title",
    ["My graph", "Example 1", "Roads", "Straßennetz Köln 2024", "A path of 3", "Author: Ann Lee"],
)
def test_a_title_never_becomes_an_edge(title):
    for name in LINE_FORMATS:
        try:
            loaded = formats.read(f"{title}\n{FILES[name]}")
        except formats.AmbiguousFormat as question:
            line = 1 if "titled" in question.formats else None
        except vcmcc.InputError as error:
            line = error.line
        else:
            line = int(loaded.notices[2].removeprefix("Line ")[0])
            assert parts(loaded.draft)[:3] == parts(formats.read(FILES[name]).draft)[:3]
        assert line == 1, name
    assert same(f"{title}\n{FILES['csv']}", "csv")
    assert f"Line 1, “{title}”, was skipped" in notices_of(f"{title}\n{FILES['csv']}")


@pytest.mark.parametrize(
    ("content", "line"),
    [
        ("1 2\n2 3\nTotal 2", 3),
        ("Ann Bob\nBob Cyd\nExported by Eve", 3),
        ("root a\na b\nb c", 1),
        ("a b\nsecond half\nb c", 2),
    ],
)
def test_headings_and_footers_are_refused_by_line_with_advice_that_works(content, line):
    assert refusal(content).line == line
    lines = content.split("\n")
    commented = [*lines[: line - 1], f"# {lines[line - 1]}", *lines[line:]]
    assert edges_of("\n".join(commented)) == lines[: line - 1] + lines[line:]
    braced = [*lines[: line - 1], f"{{{lines[line - 1]}}}", *lines[line:]]
    assert edges_of("\n".join(braced)) == lines


@pytest.mark.parametrize(
    "content", ["a b\nc d", "Ann Bob\nCyd Dan", "s 1\n1 2\n2 t", "hub a\nhub b", "甲 乙\n乙 丙"]
)
def test_edges_are_not_taken_for_titles(content):
    assert edges_of(content) == content.split("\n")


def test_a_first_line_that_could_be_either_is_asked_about():
    assert refusal("Karate club\nAnn Bob\nBob Cyd").formats == ("edgelist", "titled")
    assert edges_of("Karate club\nAnn Bob\nBob Cyd", format="titled") == ["Ann Bob", "Bob Cyd"]
    assert edges_of("{Eve Flo}\nAnn Bob\nBob Cyd") == ["Eve Flo", "Ann Bob", "Bob Cyd"]
    assert "Line 1 was read as a count" in notices_of("3\n1 2\n2 3")


@pytest.mark.parametrize("name", [name for name in FILES if "2.5" in FILES[name] and name != "text"])
def test_a_decimal_comma_is_refused_by_line(name):
    line = FILES[name][: FILES[name].index("2.5")].count("\n") + 1
    assert refusal(FILES[name].replace("2.5", "2,5"), format=name).line == line
    refusal(FILES[name].replace("2.5", "2,5"))


def test_a_decimal_comma_in_an_edge_weight_is_no_vertex():
    assert edges_of("a b 2,5\nb c 1,5") == edges_of("a;b;2,5\nb;c;1,5") == ["a b", "b c"]


@pytest.mark.parametrize(("names", "encoding"), [("Zoë Ærø", "cp1252"), ("Москва Тверь", "cp1251")])
def test_windows_code_pages(names, encoding):
    assert edges_of(names.encode(encoding)) == [names]
    assert f"Windows-{encoding[2:]}" in notices_of(names.encode(encoding))


def test_one_stray_byte_does_not_spoil_utf8():
    assert edges_of("Zoë Ærø\n".encode() + "Zoë Léa".encode("cp1252")) == ["Zoë Ærø", "Zoë Léa"]


def test_xml_declares_its_encoding():
    content = FILES["graphml"].replace('"1.0"', '"1.0" encoding="ISO-8859-2"').replace('"3"', '"Łódź"')
    assert edges_of(content.encode("iso-8859-2")) == ["1 2", "2 Łódź"]


def test_names_that_look_the_same_are_the_same():
    assert list(costs_of("é a\ne\u0301 b\u200b\n\ufeffb a")) == ["é", "a", "b"]


@pytest.mark.parametrize(
    ("names", "encoding"),
    [
        ("東京 大阪 京都 札幌", "shift_jis"),
        ("Łódź Gdańsk Poznań Wrocław", "cp1250"),
        ("Αθήνα Πάτρα Βόλος Χανιά", "cp1253"),
    ],
)
def test_other_encodings_are_guessed_aloud_or_named(names, encoding):
    data = names.encode(encoding)
    assert edges_of(data, encoding=encoding) == [names]
    assert "--encoding" in notices_of(data)
    assert "no encoding “klingon”" in str(refusal(data, encoding="klingon"))
