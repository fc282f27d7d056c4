"""A number as a variant prints it.

`problems.solver._numbers` says how numbers are rounded and written, in decimal arithmetic. That is slow, so
a number of ordinary size that is clear of a tie is rounded here as a float, which gives the same digits.
"""

from dataclasses import dataclass
from decimal import Context, Decimal
from functools import lru_cache
from math import floor, log10

from problems.solver._numbers import exact, round_to_decimals, round_to_figures, write

_SHORT = Context(6)  # 132.435 is printed whole: rounding it would save two digits and cost accuracy
_SCALES = {decimals: 10.0**decimals for decimals in range(16)}  # each is exact as a float


@dataclass(slots=True)
class Printed:
    """`value` is what a calculator holds once it is keyed in. 0.0250 has 3 `figures` and 4 `decimals`.

    Draws share these, so none is ever changed. It is not frozen only because that is slow.
    """

    text: str
    tex: str
    value: float
    figures: int
    decimals: int
    plain: str

    @property
    def number(self) -> Decimal:
        return Decimal(self.plain)


def from_decimal(number: Decimal) -> Printed:
    _, digits, exponent = number.as_tuple()
    text = write(number)
    tex = write(number, tex=True) if "," in text or "$" in text else text
    return Printed(text, tex, float(number), len(digits), -int(exponent), str(number))


@lru_cache(maxsize=4096)
def in_full(value: float) -> Printed:
    """In as few digits as it has. The same givens come up again and again."""
    if 0.001 < abs(value) < 9999:
        text = f"{value:.13g}"
        whole, _, decimals = text.partition(".")
        return Printed(text, text, float(text), len((whole + decimals).lstrip("-0")), len(decimals), text)
    return from_decimal(exact(value))


def to_decimals(value: float, decimals: int) -> Printed:
    size, scale = abs(value), _SCALES.get(decimals, 0.0)
    scaled = size * scale
    # Under 1e9, what lies beyond the trusted figures cannot move `scaled` by as much as 0.001.
    if not (size > 1e-5 and 1.0 < scaled < 1e9 and abs(scaled - (count := floor(scaled + 0.5))) < 0.499):
        return from_decimal(round_to_decimals(value, decimals))
    digits = str(count)
    figures = len(digits)
    if not decimals:
        plain = digits
    elif figures > decimals:
        plain = f"{digits[:-decimals]}.{digits[-decimals:]}"
    else:
        plain = "0." + digits.zfill(decimals)
    rounded = count / scale
    if value < 0.0:
        plain, rounded = "-" + plain, -rounded
    if figures - decimals < 5:
        return Printed(plain, plain, rounded, figures, decimals, plain)
    grouped = f"{rounded:,.{decimals}f}"
    return Printed(grouped, grouped.replace(",", "{,}"), rounded, figures, decimals, plain)


def to_figures(value: float, figures: int) -> Printed:
    """Trailing zeros are kept."""
    if value:
        printed = to_decimals(value, figures - 1 - magnitude(value))
        if printed.figures == figures:  # it has one too many if 9.9996 became 10.000
            return printed
    return from_decimal(round_to_figures(value, figures))


def magnitude(value: float) -> int:
    """The power of ten of its first digit. `value` is not zero."""
    power = log10(abs(value))
    whole = floor(power)
    return whole if 1e-9 < power - whole < 0.999999999 else exact(value).adjusted()


def magnitude_if_long(value: float) -> int | None:
    """As `magnitude`, but None for a number that is short enough to be printed in full."""
    size = abs(value)
    if 1e-9 < size < 1e6:
        power = floor(log10(size))
        beyond_six_figures = size * _SCALES.get(5 - power, 0.0)
        beyond_six_figures -= floor(beyond_six_figures)
        if 1e-6 < beyond_six_figures < 0.999999:
            return power
    return _exact_magnitude_if_long(value)


@lru_cache(maxsize=4096)
def _exact_magnitude_if_long(value: float) -> int | None:
    number = exact(value)
    return None if number == _SHORT.plus(number) else number.adjusted()
