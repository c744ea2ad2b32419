"""An exercise sheet and its solution, as LaTeX documents for pdflatex."""

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction

from vcmcc.budget import replay
from vcmcc.export.latex import MACROS, breakable, escape, number
from vcmcc.export.tikz import Labels, picture
from vcmcc.instance import Instance
from vcmcc.result import Result
from vcmcc.solving import solve, summarise
from vcmcc.support import limits
from vcmcc.support.errors import InputError
from vcmcc.support.rules import PUBLISHED, Rules
from vcmcc.teaching import table
from vcmcc.teaching.working import Round, rounds
from vcmcc.teaching.worksheet_words import worksheet_words

_COLUMNS = 8
_MOST_DETAILED = 16
"""With more vertices or constraints than this, an iteration gets one line rather than a table."""
_BATCH = 6
"""Blank iterations come in batches of this many, so that their number tells next to nothing."""
_SYMBOLS = str.maketrans({"β": r"\beta", "Φ": r"\Phi", "ŵ": r"\hat w"} | {c: escape(c) for c in "×÷"})
_UNUSED = r"$\cdot$"

_PREAMBLE = r"""\documentclass[11pt,a4paper]{article}
\usepackage[T1]{fontenc}
\usepackage{lmodern,textcomp,array,longtable,graphicx,tikz}
\usepackage[hmargin=20mm,top=18mm,bottom=22mm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{4pt}
\setlength{\tabcolsep}{3pt}
\setlength{\emergencystretch}{3em}
\raggedbottom
\newcommand{\heading}[1]{\par\addvspace{9pt}{\large\sffamily\bfseries #1}\par\nopagebreak}
\newcommand{\term}[1]{{\sffamily\bfseries #1}}
% \blank{width}{answer} is a line to write on; \tall gives a table row the height to write in.
\newcommand{\blank}[2]{\rlap{\rule[-3pt]{#1}{0.4pt}}\makebox[#1]{\fit{#1}{#2}}}
\newcommand{\tall}{\rule[-2.4mm]{0pt}{7.2mm}}
\newcolumntype{C}[1]{>{\centering\arraybackslash}p{#1}}
\newcolumntype{L}[1]{>{\raggedright\arraybackslash}p{#1}}"""

_RULES = r"""\heading{The rules}
\begin{list}{}{\leftmargin=19mm\labelwidth=17mm\labelsep=2mm\topsep=0pt\itemsep=2pt\parsep=0pt
  \renewcommand{\makelabel}[1]{\term{#1}\hfil}}"""


def worksheet(
    instance: Instance,
    *,
    solution: bool = False,
    rules: Rules = PUBLISHED,
    choices: Mapping[int, str] | None = None,
) -> str:
    """A complete LaTeX document: the task, a drawing, the rules and tables to fill in.

    Args:
        instance: The problem. Raises InputError past the drawing limit.
        solution: Fill in the tables, mark the cover in the drawing and add the instance's description.
        rules: The rules in force.
        choices: As in `steps`. Where they change a tie-break, the sheet allows any tie-break.
    """
    if not instance.drawable:
        raise InputError(
            f"A worksheet holds at most {limits.MAX_DRAWN_VERTICES} vertices, {limits.MAX_DRAWN_EDGES} edges "
            f"and {limits.MAX_DRAWN_CONSTRAINTS} constraints, and this instance has more."
        )
    snapshots = replay(instance, rules=rules, choices=choices)
    result = solve(instance, **rules.switches) if snapshots is None else summarise(snapshots)
    sheet = _Sheet(instance, result, list(rounds(snapshots or ())), solution=solution, rules=rules)
    parts = [sheet.title(), sheet.problem(), sheet.rules(), sheet.outcome(), sheet.iterations()]
    return "\n\n".join([_PREAMBLE, MACROS, r"\begin{document}", *parts, r"\end{document}"]) + "\n"


class _Sheet:
    """Writes the parts of one document. `run` is empty where it cannot be replayed."""

    def __init__(
        self, instance: Instance, result: Result, run: Sequence[Round], *, solution: bool, rules: Rules
    ) -> None:
        self.instance, self.run, self.solution, self.in_force = instance, run, solution, rules
        self.result, self.words = result, worksheet_words(run, rules)
        self.labels = Labels.of(instance)
        self.vertex, self.edge, self.constraint = (
            {name: escape(label) for name, label in names.items()}
            for names in (self.labels.vertices, self.labels.edges, self.labels.constraints)
        )
        self.needy = [c.id for c in instance.constraints if c.k]
        self.cover = result.cover if solution else ()

    def title(self) -> str:
        kind = "Solution" if self.solution else "Worksheet"
        name = "" if self.solution else r"\hfill Name \blank{55mm}{}"
        return (
            rf"{{\sffamily\small {kind}: vertex cover with multiple covering constraints{name}}}\par"
            "\n"
            rf"{{\raggedright\LARGE\sffamily\bfseries {breakable(self.instance.name) or kind}\par}}"
            "\n"
            r"\vspace{2pt}\hrule height 1pt\vspace{4pt}"
        )

    def problem(self) -> str:
        instance = self.instance
        parts = [_typeset(self.words["task"])]
        if drawing := picture(instance, self.cover):
            legend = "Lines lead from the name of an edge to its vertices, in the colours of its constraints."
            if self.cover:
                legend += r"\\ Black vertices are bought, and ticked edges are covered."
            parts.append(
                f"\\begin{{center}}\n\\fit{{\\linewidth}}{{{drawing}}}\\par\n"
                f"{{\\footnotesize {legend}\\par}}\n\\end{{center}}"
            )
        costs = (rf"\mbox{{{self.vertex[v]}: {number(cost)}}}" for v, cost in instance.costs.items())
        sets = [(self.edge[e.id], _names(e.vertices, self.vertex)) for e in instance.edges]
        edges = (_unbroken(rf"{edge}~=~\{{{members}\}}") for edge, members in sets)
        parts += [_entry("Costs", _spread(costs)), _entry("Edges", _spread(edges))]
        for c in instance.constraints:
            own = _names(c.edges, self.edge)
            parts.append(_entry(self.constraint[c.id], f"needs {c.k} of {own}" if own else "needs nothing"))
        tables = (self.labels.vertices, self.labels.edges, self.labels.constraints)
        key = [
            f"{escape(label)}~=~{breakable(name)}"
            for t in tables
            for name, label in t.items()
            if name != label
        ]
        if key:
            parts.append(_entry("Full names", _spread(key)))
        return "\n\n".join(parts)

    def rules(self) -> str:
        rules = (rf"\item[{title}] {_typeset(text)}" for title, text in self.words["rules"])
        credit = rf"{{\footnotesize {escape(self.words['credit'])}\par}}"
        return "\n".join([_RULES, *rules, r"\end{list}", credit])

    def iterations(self) -> str:
        if not self.needy:
            return ""
        count, note = len(self.result.iterations), ""
        if self.solution and not self.result.exact:
            note = "The fractions grow too long here, so the times are rounded.\\par\\nopagebreak\\medskip\n"
        if not self.solution:
            most = min(len(self.instance.vertices), sum(c.k for c in self.instance.constraints))
            count = min(most, (count // _BATCH + 1) * _BATCH)
            note = "Stop when every constraint is fulfilled; you may not need all the space."
            note += "\\par\\nopagebreak\\medskip\n"
        if not self.run or max(len(self.instance.vertices), len(self.needy)) > _MOST_DETAILED:
            return f"\\heading{{The run}}\n{note}{self._log(count)}"
        # An iteration is one box, which no page break splits.
        blocks = (
            f"\\begin{{minipage}}{{\\linewidth}}\n{self._block(j, note if j == 1 else '')}\n"
            "\\end{minipage}\\par\\addvspace{12pt}"
            for j in range(1, count + 1)
        )
        return "\\par\\addvspace{12pt}\n" + "\n\n".join(blocks)

    def outcome(self) -> str:
        cover = cost = bound = ""
        if self.solution:
            cover = rf"\{{{_names(self.cover, self.vertex)}\}}"
            cost = number(self.instance.cost_of(self.cover))
            bound = number(self.result.lower_bound)
        parts = [
            r"\heading{The result}",
            rf"{{\raggedright\tall Cover $S$ = {_written(cover, 80)}\qquad",
            rf"at cost~\blank{{22mm}}{{{cost}}}\par}}",
            r"\nopagebreak",
            rf"{_typeset(self.words['bound'])}~\tall\blank{{22mm}}{{{bound}}}\,.",
        ]
        if self.solution and self.instance.description:
            parts += ["", rf"\term{{About this instance.}} {breakable(self.instance.description)}"]
        return "\n".join(parts)

    def _block(self, iteration: int, note: str) -> str:
        """One iteration: a column for each vertex, and then the constraints' own columns."""
        current = self.run[iteration - 1] if self.solution else None
        lines = [rf"{note}\raggedright{{\large\term{{Iteration {iteration}}}}}\par\smallskip"]
        vertices = list(self.instance.costs)
        count = -(-len(vertices) // -(-len(vertices) // _COLUMNS))
        rows = table.rows(self.instance, rules=self.in_force, on_paper=True)
        width = min(136 / (count + 3) - 2.3, 22)
        for start in range(0, len(vertices), count):
            part = vertices[start : start + count]
            own = [] if start else [row for row in rows if row.over == "constraints"]
            heads = [*(rf"\textbf{{{self.vertex[v]}}}" for v in part), *map(self._title, own)]
            columns = "".join(rf"|*{{{len(group)}}}{{C{{{width:.1f}mm}}|}}" for group in (part, own) if group)
            lines.append(rf"\begin{{tabular}}{{|L{{31mm}}{columns}}}\hline")
            lines.append(rf"\tall\small Vertex & {' & '.join(_fit(head, width) for head in heads)} \\\hline")
            for row in rows:
                if row.over == "vertices" or (own and (row.over == "none" or row.key == "t")):
                    cells = " & ".join(self._cells(current, row, part, own, width))
                    lines.append(rf"\tall{_fit(self._title(row), 31)} & {cells} \\\hline")
            lines.append(r"\end{tabular}\par\smallskip")
        lines.append(rf"\tall Now fulfilled: {_written(self._verdict(iteration)[2], 40)}")
        return "\n".join(lines)

    def _title(self, row: table.Row) -> str:
        words = f"{self.constraint.get(row.constraint, '')} {_typeset(row.title)}"
        return rf"\small {words.strip()}"

    def _cells(
        self,
        current: Round | None,
        row: table.Row,
        vertices: Sequence[str],
        own: Sequence[table.Row],
        width: float,
    ) -> list[str]:
        """A row's cells, which are empty on the worksheet."""

        def entry(quantity: table.Row, column: str) -> str:
            if current is None:
                return ""
            value = table.values(current, quantity).get(column)
            return _fit("--" if value is None else number(Fraction(value)), width)

        if row.over == "one":
            span = len(vertices) + len(own) - 1
            bought = self._verdict(current.raised.iteration)[1] if current else ""
            kind = f"L{{{span * (width + 2.1) - 2.1:.1f}mm}}|"
            return [entry(row, ""), rf"\multicolumn{{{span}}}{{{kind}}}{{{{\small buys}} {bought}}}"]
        cells = [entry(row, v) for v in vertices]
        if row.over == "none":
            cells = [rf"\multicolumn{{{len(vertices)}}}{{c||}}{{}}"]
        if own and not row.constraint:
            return [*cells, rf"\multicolumn{{{len(own)}}}{{c|}}{{}}"]
        return [
            *cells,
            *(entry(each, row.constraint) if each.key in row.columns else _UNUSED for each in own),
        ]

    def _verdict(self, iteration: int) -> tuple[str, str, str]:
        """The time, who joins and what that fulfils."""
        if not self.solution:
            return "", "", ""
        done = self.result.iterations[iteration - 1]
        joins = self.vertex[done.vertex]
        if self.run and (tied := [v for v in self.run[iteration - 1].raised.ties if v != done.vertex]):
            joins += f" (tied with {_names(tied, self.vertex, most=4)})"
        return number(done.t), joins, _names(done.fulfilled, self.constraint, most=40) or "none"

    def _log(self, count: int) -> str:
        lines = [
            r"\begin{longtable}{|C{18mm}|C{26mm}|L{48mm}|L{67mm}|}\hline",
            r"\tall\term{Iteration} & \term{Time $t$} & \term{Joins $S$} & \term{Now fulfilled}",
            r"\\\hline\endhead",
        ]
        for iteration in range(1, count + 1):
            t, joins, fulfilled = self._verdict(iteration)
            lines.append(rf"\tall {iteration} & {_fit(t, 26)} & {joins} & {fulfilled} \\\hline")
        return "\n".join([*lines, r"\end{longtable}"])


def _typeset(words: str) -> str:
    """Our own words, never a user's."""
    return words.translate(_SYMBOLS)


def _names(ids: Sequence[str], labels: Mapping[str, str], most: int | None = None) -> str:
    shown = [labels[name] for name in ids[:most]]
    return ", ".join(shown) + (f" and {len(ids) - len(shown)} more" if len(shown) < len(ids) else "")


def _spread(items: Iterable[str]) -> str:
    return "\\quad\n".join(items)


def _unbroken(text: str) -> str:
    return rf"\mbox{{{text}}}" if len(text) <= 40 else text


def _entry(title: str, text: str) -> str:
    """A paragraph that hangs from a title in the margin."""
    head = rf"\makebox[22mm][l]{{\fit{{20mm}}{{\term{{{title}}}}}}}"
    return rf"{{\raggedright\parskip=1pt\hangindent=22mm\noindent{head}{text or 'none'}\par}}"


def _fit(text: str, width: float) -> str:
    return text and rf"\fit{{{width:.1f}mm}}{{{text}}}"


def _written(answer: str, width: int) -> str:
    """An answer on a line this many millimetres long, or as running text if it is too long for that."""
    return rf"\blank{{{width}mm}}{{{answer}}}" if len(answer) <= width / 2 else answer
