"""Which format a file is in, judged by its content alone."""

import re
from dataclasses import replace
from itertools import islice

from vcmcc import limits
from vcmcc.errors import InputError, PastLimit
from vcmcc.formats import dimacs, edgelist, hif, jsonio, native, pace, table
from vcmcc.formats.builder import BadNumber, Parsed
from vcmcc.formats.registry import FORMATS, TITLES
from vcmcc.formats.source import Source, as_seen

_COUNTED = ("hmetis", "orlib", "metis", "steiner", "coursera")
"""The formats that open with two whole numbers, as an edge list may too."""

_SAMPLE = 500
_SKIPPED = r"(?:\s++|(?:#|//).*+)*+"
_JSON = re.compile(
    rf"""{_SKIPPED}(?:\{{{_SKIPPED}(?:\}}|\Z|["'“]?[^\n"'”,:}}]*+["'”]?\s*+:)|\[\s*+[\[{{\]])"""
)
_XML = re.compile(r"\s*+<(?:[?!]|[\w:]++(?:\s++[\w:]++\s*+=|\s*+/?>))")
_GML = re.compile(
    r'(?:^ *+|\A(?:\s*+\w++\s++(?:"[^"]*+"|[\d.]++))++\s*+)graph\s*+\[', re.IGNORECASE | re.MULTILINE
)
_PROBLEM = re.compile(r"p[\s,;]++([a-z]{2,})[\s,;]++\d[^\s,;]*+[\s,;]++\d", re.IGNORECASE)
_DIMACS_ROW = re.compile(r"c\b.*|[en]\s++\d++\s++\S++", re.IGNORECASE)
_COUNTS = re.compile(r"([0-9]{1,999})[\s,;]++([0-9]{1,999})(?![^\s,;])")
_SEPARATOR = re.compile(r"[\s,;]+")
_FOREIGN = {
    "Matrix Market": re.compile(r"\s*+%%MatrixMarket", re.IGNORECASE),
    "Pajek": re.compile(r"\s*+\*(?:Vertices|Network)\b", re.IGNORECASE),
    "Graphviz": re.compile(r"\s*+(?:strict )?(?:di)?graph\b[^\n{:=]*+\{", re.IGNORECASE),
}


class AmbiguousFormat(InputError):
    """Several formats fit the file and give different instances. `formats` names them."""

    def __init__(self, message: str, formats: tuple[str, ...] = ()) -> None:
        super().__init__(message)
        self.formats = formats


def read(source: Source) -> tuple[str, Parsed]:
    """The format of a file and what it holds."""
    head = as_seen(source.text[:100_000]).replace("\t", " ")
    if _JSON.match(head):
        return _read_json(source)
    for title, opening in _FOREIGN.items():
        if opening.match(head):
            raise InputError(
                f"This is a {title} file, which cannot be read. Save it as GraphML or an edge list."
            )
    if name := _marked_format(source, head):
        return name, FORMATS[name].read(source)
    sample = [_SEPARATOR.split(content[:10_000]) for _, content in islice(source.rows(), _SAMPLE)]
    counts = _COUNTS.match(next(source.rows(), (0, ""))[1])
    if counts and all(edgelist.WEIGHT.fullmatch(field) for field in sample[0]):
        return _read_counted(source, sample, int(counts[1]), int(counts[2]))
    return _choose(_read_lines(source, sample))


def _read_json(source: Source) -> tuple[str, Parsed]:
    document = jsonio.parse(source.text)
    keys = {key.strip().lower() for key in document} if isinstance(document, dict) else set()
    if "incidences" in keys or "network-type" in keys:
        return "hif", hif.from_document(document)
    if keys.isdisjoint(("format", "vertices")):
        raise InputError(
            "This JSON is neither a vcmcc file, with “vertices” and “edges”, nor HIF, with “incidences”."
        )
    return "json", Parsed(native.from_document(document))


def _marked_format(source: Source, head: str) -> str | None:
    """The format that a tag, a keyword or a header row gives away."""
    if _XML.match(head):
        return "graphml"
    if _GML.search(head):
        return "gml"
    for content in source.lines:
        if content.startswith(("p", "P")) and (problem := _PROBLEM.match(content)):
            kind = problem[1].lower()
            if kind in pace.KINDS:
                return "pace"
            if kind in (*dimacs.KINDS, "cnf", "wcnf", "sp", "max", "min"):
                return "dimacs"
    rows = [content for _, content in islice(source.rows(), _SAMPLE)]
    if len(rows) > 1 and all(map(_DIMACS_ROW.fullmatch, rows)) and any(row[0] in "eE" for row in rows):
        return "dimacs"
    return "csv" if table.find_header(source) else None


def _read_counted(source: Source, sample: list[list[str]], first: int, second: int) -> tuple[str, Parsed]:
    """Read a file that opens with two whole numbers, which may be counts or an edge."""
    fits: dict[str, Parsed] = {}
    errors: dict[str, InputError] = {}
    for name in _COUNTED:
        try:
            parsed = FORMATS[name].read(source)
        except InputError as error:
            errors[name] = error
        else:
            if parsed.draft.edges:
                fits[name] = parsed
    all_pairs = all(len(row) == 2 for row in sample)
    if fits:
        return _choose(fits | (_try("edgelist", source) if all_pairs else {}))

    numbers = [int(field) for row in sample[1:] for field in row if field.isdecimal() and len(field) < 999]
    largest = max(first, second)
    rows_match = source.row_count - 1 in (first, second, first + second)
    if largest > limits.MAX_VERTICES and (rows_match or largest > 100 * max(numbers, default=0)):
        for failure in errors.values():
            if isinstance(failure, PastLimit):
                raise failure
    share_in_range = sum(number <= largest for number in numbers) / max(len(numbers), 1)
    all_numbers = all(edgelist.WEIGHT.fullmatch(field) for row in sample for field in row)
    bad_costs = [failure for failure in errors.values() if isinstance(failure, BadNumber)]
    could_list_edges = all_pairs or all(len(row) > 2 for row in sample)
    if bad_costs and all_numbers and not (could_list_edges and _try("edgelist", source)):
        raise bad_costs[0]
    could_count = all_numbers and min(first, second) > 0 and share_in_range > (0.6 if rows_match else 0.9)
    same_length = len({len(row) for row in sample}) == 1
    if could_count and not same_length:
        raise _damaged(source, sample, errors)
    name, parsed = _choose(_read_lines(source, sample))
    if could_count and all(map(str.isdigit, sample[0])):
        notice = "The first line was read as an edge: as a header of counts it does not fit the rest."
        parsed = replace(parsed, notices=(*parsed.notices, notice))
    return name, parsed


def _damaged(source: Source, sample: list[list[str]], errors: dict[str, InputError]) -> InputError:
    """The complaint of the reader that the file most resembles."""
    name = "hmetis"
    if len(sample[0]) == 2 and source.row_count - 1 != int(sample[0][0]):
        rectangular = len(sample) > 4 and len(sample[1]) == len(sample[2]) == len(sample[3]) > 7
        name = "orlib" if rectangular and "orlib" in errors else name
    error = errors.get(name) or InputError("There is nothing to cover.")
    error.args = (
        f"{error} The file opens with counts, so it was tried as {TITLES[name]} and its look-alikes. "
        "If every line is an edge, choose the format “text”.",
    )
    return error


def _read_lines(source: Source, sample: list[list[str]]) -> dict[str, Parsed]:
    """Read lines of names as an edge list, as typed text, or as both where either may be meant."""
    typed = any(field.lower() == "of" or field.endswith(":") for row in sample for field in row[:2])
    fits = {} if typed else _try("edgelist", source)
    if not fits:
        return {"text": FORMATS["text"].read(source)}
    # A third field may be a weight or a vertex, and a space may be inside a name or between two.
    rows = [[word for word in words if word not in ("{", "}")] for _, words in edgelist.rows(source)]
    longer = [words for words in rows if len(words) > 2]
    if longer and any(not words[2].isdigit() for words in longer):
        return fits
    if len(longer) == len(rows) and not any(word.isdigit() for words in rows for word in words[:2]):
        return fits
    if 0 < len(longer) < len(rows):
        return {"text": FORMATS["text"].read(source)}
    if longer or any(" " in word and word[0] != '"' for words in rows for word in words):
        return fits | _try("text", source)
    return fits


def _try(name: str, source: Source) -> dict[str, Parsed]:
    try:
        return {name: FORMATS[name].read(source)}
    except PastLimit:
        raise
    except InputError:
        return {}


def _choose(fits: dict[str, Parsed]) -> tuple[str, Parsed]:
    distinct: dict[str, Parsed] = {}
    for name, parsed in fits.items():
        if all(parsed.draft != other.draft for other in distinct.values()):
            distinct[name] = parsed
    if len(distinct) > 1:
        *others, last = (f"{TITLES[name]} ({name})" for name in distinct)
        message = f"This fits more than one format, with different results: {', '.join(others)} and {last}."
        raise AmbiguousFormat(message, tuple(distinct))
    return distinct.popitem()
