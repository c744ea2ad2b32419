"""Bytes to text. Encodings, line ends and invisible characters are dealt with here and nowhere else."""

import codecs
import re
import unicodedata
from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import islice
from typing import Any, TypeVar

from vcmcc.support import limits
from vcmcc.support.errors import InputError, quote

_T = TypeVar("_T")

# UTF-32 comes first: its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32"),
    (codecs.BOM_UTF32_BE, "UTF-32"),
    (codecs.BOM_UTF16_LE, "UTF-16"),
    (codecs.BOM_UTF16_BE, "UTF-16"),
)
_PACKED = {
    b"\xd0\xcf\x11\xe0": "an old Office document. Save it as .xlsx, as CSV or as plain text",
    b"\x1f\x8b": "compressed with gzip. Unpack it first",
    b"\xfd7zXZ": "compressed with xz. Unpack it first",
    b"%PDF-": "a PDF. Type or draw the instance instead",
    b"{\\rtf": "rich text. Save it as plain text",
}
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.-]+)["']""")
_STRAY_BYTES = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(0x80, 0x100)}
_HIGH_WORD = re.compile(rb"(?<![A-Za-z\x80-\xff])[\xa8\xb8\xc0-\xff]{3,}+(?![A-Za-z\x80-\xff])")
_SIGNS = "\\x00-\\x7f\xa0€£°§–—…‘’“”„«»•·×"
_WESTERN = re.compile(
    f"(?:[{_SIGNS}]++|[À-ÿŒœŠšŽž]{{1,3}}+(?![À-ÿ])(?:(?<=[A-Za-z].)|(?<=[A-Za-z]..)|(?![{_SIGNS[9:]}])))*+"
)
_RUSSIAN = re.compile(f"[{_SIGNS}А-яЁё]*+")
_LIKELY_ENCODINGS = [
    *("cp1250", "cp1251", "cp1252", "cp1253", "cp1254", "cp1255", "cp1256", "cp1257", "cp874", "koi8_r"),
    *("cp932", "euc_jp", "gb18030", "big5", "cp949"),
]
_SEPARATOR_HINT = re.compile(r'"?sep=[,;|\t]"?(?=\n)', re.IGNORECASE)
_FENCE = re.compile(r"(\s*+)```\w*+ *+(?=\n)")
_LINE_ENDS = ("\r\r\n", "\r\n", "\r", "\x85", "\u2028", "\u2029")
_INVISIBLE = "\ufeff\u200b\u200e\u200f\u2060\xad"
_SPACES = "\xa0\u2007\u2009\u202f\u3000"
TWINS = str.maketrans("，、،；؛：＝｜（）［］｛｝", ",,,;;:=|()[]{}")
"""Arabic and full-width punctuation, as ASCII."""
_ASIDE = r"(?<=[^\W\x00-\x7f])（\w++）|（\w++）(?=\w)"
# Punctuation stays as it is in a title, in a row whose cells ASCII parts, in quotes, and in “東京（本社）”.
_OWN_OR_MARK = re.compile(
    rf"""(^[ \t]*+(?i:name|title|description)[ \t]*+[:=：].*
    |^[ \t]*+(?:{_ASIDE}|[^\n,;\t:=(\[{{：＝（［｛])*+[,;\t].*
    |"(?:[^"\\\n]|\\.)*+"|[“„][^“„”\n]*+[”“]|(?<!\w)(?:'[^'\n]*+'|‘[^‘’\n]*+’)|{_ASIDE})
    |[{"".join(map(chr, TWINS))}]""",
    re.MULTILINE | re.VERBOSE,
)
_PIECE = re.compile(r".{1,400}(?:\s|\Z)|.{400}", re.DOTALL)
_COMMENT = re.compile(r"(?:[#%](?<![^\s,;].)|//(?<![^\s,;]..)).*")


class Source:
    """Decoded input, with the views of it that the readers share."""

    def __init__(self, data: bytes | str, encoding: str | None = None) -> None:
        limits.check_size(len(data))
        self.notices: list[str] = []
        self._remembered: dict[object, Any] = {}
        text = data if isinstance(data, str) else self._decode(data, encoding)
        for end in _LINE_ENDS:
            text = text.replace(end, "\n")
        self.text = _unwrap(text.lstrip("\ufeff").rstrip("\x00\x1a"))
        if "\x00" in self.text:
            line = self.text.count("\n", 0, self.text.index("\x00")) + 1
            raise InputError("This is binary data, not text.", line=line)

    @cached_property
    def seen(self) -> str:
        """The text as it looks on a screen."""
        limits.check_bulk(self.text.count("\n"), limits.MAX_LINES, "lines", limits.MAX_LINES + 1)
        return as_seen(self.text)

    @cached_property
    def plain(self) -> str:
        """The same for the formats made of lines, with ASCII for the punctuation that separates names."""
        if not any(chr(mark) in self.seen for mark in TWINS):
            return self.seen
        return _OWN_OR_MARK.sub(lambda found: found[1] or found[0].translate(TWINS), self.seen)

    @cached_property
    def lines(self) -> list[str]:
        """Every line, trimmed, without its comment. Only for formats with no quoting."""
        return [line.strip(" \t\f\v,;") for line in _COMMENT.sub("", self.plain).split("\n")]

    @cached_property
    def row_count(self) -> int:
        """How many of `lines` hold anything."""
        return len(self.lines) - self.lines.count("")

    def rows(self) -> Iterator[tuple[int, str]]:
        """Those of `lines` that hold anything, with their numbers."""
        return ((number, line) for number, line in enumerate(self.lines, 1) if line)

    @cached_property
    def first_rows(self) -> list[str]:
        """Enough of `rows` to tell what they look like."""
        return [content for _, content in islice(self.rows(), 500)]

    def without_lines(self, first: int, count: int = 1) -> "Source":
        """The same with some lines blank."""
        lines = self.text.split("\n", first + count - 1)
        lines[first - 1 : first + count - 1] = [""] * count
        return Source("\n".join(lines))

    def remember(self, parse: Callable[["Source"], _T]) -> _T:
        """What a function makes of this input, worked out once for all the readers that start from it."""
        if parse not in self._remembered:
            try:
                self._remembered[parse] = parse(self)
            except InputError as error:
                self._remembered[parse] = error
        found: _T | InputError = self._remembered[parse]
        if isinstance(found, InputError):
            raise found
        return found

    def _decode(self, data: bytes, encoding: str | None) -> str:
        for magic, kind in _PACKED.items():
            if data.startswith(magic):
                raise InputError(f"This file is {kind}.")
        if encoding := encoding or _wide_encoding(data):
            return _decode_as(data, encoding)
        try:
            return data.decode()
        except UnicodeDecodeError:
            data = data.removeprefix(codecs.BOM_UTF8)
        declared = _DECLARED.match(data[:200])
        if declared and not declared[1].lower().startswith(b"utf"):
            return _decode_as(data, declared[1].decode())
        text, guess = _decode_legacy(data)
        self.notices.append(
            f"The file is not UTF-8, so it was read as {guess}. If a name looks wrong, save it as UTF-8"
            " or give --encoding."
        )
        return text


def as_seen(text: str) -> str:
    """Make what looks the same be the same: composed accents, ordinary spaces, nothing invisible.

    >>> as_seen("e\\u0301\\xa0b\\u200b") == "é b"
    True
    """
    if text.isascii():
        return text
    for character in _INVISIBLE:
        text = text.replace(character, "")
    for character in _SPACES:
        text = text.replace(character, " ")
    if unicodedata.is_normalized("NFC", text):
        return text
    # In pieces, because normalising is quadratic in the length of a run of accents.
    return _PIECE.sub(lambda piece: unicodedata.normalize("NFC", piece[0]), text)


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows by the zero byte beside every ASCII character.
    head = data[:2000].rstrip(b"\x00")
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > max(len(head) // 10, 4 * min(even, odd)):
        return "UTF-16-LE" if odd > even else "UTF-16-BE"
    return None


def _decode_legacy(data: bytes) -> tuple[str, str]:
    """The text of a file that does not say how it is encoded, and the guess that was made."""
    head = data[:100_000]
    stray = len(head) - len(head.decode(errors="ignore").encode())
    if 2 * stray < len(head) - len(head.decode("ascii", "ignore")):
        mixed = data.decode(errors="surrogateescape")
        return mixed.translate(_STRAY_BYTES), "a mix of UTF-8 and Windows-1252"
    # Western words have an accent here and there; Cyrillic ones have no ASCII letter at all.
    words = [word.decode("cp1251") for word in _HIGH_WORD.findall(head)]
    cased = all(word.islower() or word.istitle() or word.isupper() for word in words)
    if cased and 2 * sum(map(len, words)) > stray:
        usual, encoding = _RUSSIAN, "Windows-1251"
    else:
        usual, encoding = _WESTERN, "Windows-1252"
    # A few names are too little for statistics, so the two commonest code pages get the benefit of the doubt.
    if not usual.fullmatch(head.decode(encoding, "replace")):
        from charset_normalizer import from_bytes

        best = from_bytes(data, cp_isolation=_LIKELY_ENCODINGS, threshold=0.5).best()
        encoding = best.encoding if best else encoding
    return _decode_as(data, encoding), encoding


def _unwrap(text: str) -> str:
    """Blank out a spreadsheet's “sep=;” line, and the Markdown fence around pasted text."""
    if hint := _SEPARATOR_HINT.match(text):
        return text[hint.end() :]
    if (fence := _FENCE.match(text)) and text.rstrip().endswith("\n```"):
        return fence[1] + text.rstrip()[fence.end() : -3]
    return text


def _decode_as(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except LookupError:
        raise InputError(
            f"There is no encoding {quote(encoding)}. Try a name such as cp1250 or shift_jis."
        ) from None
    except ValueError:
        raise InputError(f"The file cannot be read as {quote(encoding)} text. Save it as UTF-8.") from None
