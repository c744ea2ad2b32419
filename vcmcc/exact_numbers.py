"""Exact numbers in and out of text."""

import math
import re
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction

from vcmcc.errors import InputError, quote
from vcmcc.limits import MAX_DIGITS

_NUMBER = re.compile(r"[+-]?(?:\d+/\d+|(?:\d+\.?\d*|\.\d+)(?:[eE](?P<exponent>[+-]?\d+))?)", re.ASCII)
_BOUND = 10**MAX_DIGITS
_TOO_LONG = f"past the limit of {MAX_DIGITS} digits"


def parse_number(value: object) -> Fraction:
    """Read an integer, a decimal or a fraction exactly. A float counts as the decimal it prints as.

    >>> [str(parse_number(v)) for v in (3, "7/2", "0.1", 0.1)]
    ['3', '7/2', '1/10', '1/10']
    """
    if isinstance(value, bool) or not isinstance(value, int | Fraction | float | Decimal | str):
        raise InputError(f"{quote(value)} is not a number")
    number = Fraction(value) if isinstance(value, int | Fraction) else _parse_text(str(value))
    if abs(number.numerator) >= _BOUND or number.denominator >= _BOUND:
        raise InputError(f"the number is {_TOO_LONG}")
    return number


def _parse_text(text: str) -> Fraction:
    text = text.strip().replace("−", "-")
    if len(text) > 2 * MAX_DIGITS + 2:
        raise InputError(f"{quote(text)} is {_TOO_LONG}")
    match = _NUMBER.fullmatch(text)
    if not match:
        raise InputError(f"{quote(text)} is not a number; write it like 3, 2.5 or 7/2")
    # Checked before Fraction sees it: 1e999999999 would be expanded digit by digit.
    if abs(int(match["exponent"] or 0)) > MAX_DIGITS:
        raise InputError(f"{quote(text)} is {_TOO_LONG}")
    try:
        return Fraction(text)
    except ZeroDivisionError:
        raise InputError(f"{quote(text)} divides by zero") from None


def show(value: Fraction | int) -> str:
    """Write a short fraction as it is, and a long one as a rounded decimal marked with ≈.

    >>> show(Fraction(7, 2)), show(Fraction(3141592, 999999)), show(2099)
    ('7/2', '≈ 3.142', '2099')
    """
    numerator, denominator = abs(value.numerator), value.denominator
    if (denominator == 1 and numerator < 10**12) or (numerator < 10**4 and denominator < 10**3):
        return str(value)
    size = float(value)
    magnitude = math.floor(math.log10(abs(size))) if size else 0
    text = f"{size:.{max(3 - magnitude, 1)}f}" if -5 <= magnitude < 12 else f"{size:.3e}"
    return text if Decimal(text).as_integer_ratio() == value.as_integer_ratio() else f"≈ {text}"


def in_full(value: Fraction) -> str:
    """The same as `str`, but also for the thousands of digits that `str` refuses."""
    top, bottom = Decimal(value.numerator), Decimal(value.denominator)
    return f"{top}" if bottom == 1 else f"{top}/{bottom}"


def over_one_denominator(values: Sequence[Fraction]) -> tuple[list[int], int]:
    """The numerators over the least common denominator, and that denominator."""
    denominator = math.lcm(*{value.denominator for value in values})
    return [value.numerator * (denominator // value.denominator) for value in values], denominator


def harmonic(r: int) -> Fraction:
    """The harmonic number H_r = 1 + 1/2 + … + 1/r.

    >>> str(harmonic(4))
    '25/12'
    """

    # Summed by halves, which keeps the operands small for most of the way.
    def between(low: int, high: int) -> Fraction:
        if high - low <= 16:
            return sum((Fraction(1, j) for j in range(low, high)), Fraction(0))
        middle = (low + high) // 2
        return between(low, middle) + between(middle, high)

    return between(1, r + 1)
