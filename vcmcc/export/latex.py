"""Any text and any number as plain-ASCII LaTeX that pdflatex sets with T1-encoded Latin Modern."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from fractions import Fraction

from vcmcc.support.exact_numbers import show

LONGEST_LABEL = 10
_LIGATURE = re.compile(r"[-,](?=[-,]|$)")

MACROS = r"""% \fit{width}{text} shrinks text that is too wide; \lacking stands for a missing character.
\newsavebox{\fitbox}
\newcommand{\fit}[2]{\sbox{\fitbox}{#2}%
  \ifdim\wd\fitbox>\dimexpr#1\relax\resizebox{\dimexpr#1\relax}{!}{\usebox{\fitbox}}\else\usebox{\fitbox}\fi}
\newcommand{\lacking}[1]{{\fboxsep=1pt\fbox{\normalfont\tiny U+#1}}\allowbreak}"""
"""For the preamble of a document that uses this module's output, after graphicx."""


def _commands(listing: str, pattern: str) -> dict[str, str]:
    return {entry[0]: pattern % entry[1:] for entry in listing.split()}


_CHARACTERS = {
    **{c: "\\" + c for c in "#$%&_{}"},
    # Braces keep these from being read as the option or star of a command.
    **{c: f"{{{c}}}" for c in "[]*"},
    **_commands(
        '\\textbackslash ~textasciitilde ^textasciicircum <textless >textgreater |textbar "textquotedbl '
        "'textquotesingle `textasciigrave ßss æae ÆAE œoe ŒOE øo ØO łl ŁL đdj ĐDJ ðdh ÐDH þth ÞTH ıi ŋng ŊNG "
        "–textendash —textemdash ‘textquoteleft ’textquoteright “textquotedblleft ”textquotedblright "
        "„quotedblbase «guillemotleft »guillemotright …dots ¡textexclamdown ¿textquestiondown §S £pounds "
        "€texteuro ¥textyen °textdegree ©textcopyright •textbullet",
        "\\%s{}",
    ),
    **_commands(
        "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho "
        "ςvarsigma σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma "
        "ΥUpsilon ΦPhi ΨPsi ΩOmega ≤leq ≥geq ≠neq ≈approx ×times ÷div ±pm ·cdot →rightarrow ←leftarrow "
        "∈in ∞infty ∪cup ∩cap ∅emptyset",
        "\\ensuremath{\\%s}",
    ),
    **dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο⁄", "ABEZHIKMNOPTXo/", strict=True)),
    **{c: f"\\textsubscript{{{digit}}}" for digit, c in enumerate("₀₁₂₃₄₅₆₇₈₉")},
    **{c: f"\\textsuperscript{{{digit}}}" for digit, c in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")},
    "−": "\\ensuremath{-}",
}
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0326\u0327\u0328",
        "`'^~=u.\"rHvdcck",
        strict=True,
    )
)


def escape(text: str) -> str:
    r"""The text as LaTeX. A character that the fonts lack becomes a small box with its code point.

    >>> print(escape("50% of Zoë_1 in 東"))
    50\% of Zo\"{e}\_1 in \lacking{6771}
    """
    escaped = "".join(_character(c) for c in unicodedata.normalize("NFC", text))
    return _LIGATURE.sub(r"\g<0>{}", escaped)


def breakable(text: str) -> str:
    """`escape` for running text: a very long word may break across lines."""
    pieces = [""]
    for j, part in enumerate(re.split(r"(\S{21,})", unicodedata.normalize("NFC", text))):
        first, *rest = re.findall(r".{1,4}", part) if j % 2 else [part]
        pieces[-1] += first
        pieces += rest
    return r"\allowbreak{}".join(map(escape, pieces))


def number(value: Fraction | int) -> str:
    r"""A number as `show` writes it, for text mode.

    >>> print(number(Fraction(7, 2)), number(Fraction(3141592, 999999)))
    $7/2$ ${\approx}\,3.142$
    """
    digits, _, exponent = show(value).replace("≈ ", r"{\approx}\,").partition("e")
    return rf"${digits}\cdot10^{{{int(exponent)}}}$" if exponent else f"${digits}$"


def labels(names: Iterable[str], letter: str) -> dict[str, str]:
    """A distinct short label in plain text for each name, to fit a table cell or a disc.

    It is the name itself if that is short and can be set, and otherwise the letter and a number.

    >>> list(labels(["a", "Northern warehouse", "東京"], "v").values())
    ['a', 'v2', 'v3']
    """
    wanted = {name: name for name in names}
    looks = {name: " ".join(escape(name).split()) for name in wanted}
    uses = Counter(looks.values())
    for position, (name, look) in enumerate(looks.items(), 1):
        if len(name) > LONGEST_LABEL or uses[look] > 1 or r"\lacking{" in look:
            label = f"{letter}{position}"
            while escape(label) in uses:
                label += "*"
            wanted[name] = label
    return wanted


def _character(character: str) -> str:
    if character in _CHARACTERS:
        return _CHARACTERS[character]
    if " " <= character <= "~":
        return character
    if character.isspace():
        return " "
    parts = unicodedata.normalize("NFD", character)
    base, mark = parts[0], parts[1:]
    if base.isascii() and base.isalpha() and mark in _ACCENTS:
        return f"\\{_ACCENTS[mark]}{{{base}}}"
    plain = unicodedata.normalize("NFKC", character)
    if plain != character and all(c.isascii() or c in _CHARACTERS for c in plain):
        return "".join(map(_character, plain))
    return rf"\lacking{{{ord(character):04X}}}"
