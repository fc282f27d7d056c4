"""Rounding in floats gives the digits that decimal arithmetic does."""

import math
import random
from decimal import ROUND_HALF_UP, Context, Decimal

import pytest

from problems.generator._printed import in_full, magnitude, magnitude_if_long, to_decimals, to_figures


@pytest.mark.parametrize(
    ("value", "decimals", "text", "tex"),
    [
        (12.3449, 2, "12.34", "12.34"),
        (2.675, 2, "2.68", "2.68"),  # as a float it is just under the tie
        (-1.0049999999999, 2, "-1.01", "-1.01"),  # its fourteenth figure is noise
        (1.004999999999, 2, "1.00", "1.00"),
        (-0.02504, 4, "-0.0250", "-0.0250"),
        (-0.0004, 2, "0.00", "0.00"),
        (9999.4, 0, "9999", "9999"),
        (9999.96, 1, "10,000.0", "10{,}000.0"),
        (-1234567.8, 0, "-1,234,568", "-1{,}234{,}568"),
        (1.2344e-7, 10, r"$1.234 \times 10^{-7}$", r"1.234 \times 10^{-7}"),
    ],
)
def test_known_roundings(value, decimals, text, tex):
    printed = to_decimals(value, decimals)
    assert (printed.text, printed.tex) == (text, tex)


def awkward_numbers():
    """Ordinary ones, ties and powers of ten, each also nudged by float noise and by a little more."""
    draw = random.Random(1)
    for power in range(-9, 13):
        for digits in (1, 9.9995, 9.99999, draw.randrange(1000, 9999) / 1000 + 0.0005, draw.uniform(1, 10)):
            for nudge in (0, 2e-16, -2e-16, 3e-14, -3e-14, 2e-12, -2e-12, 1e-6, -1e-6):
                yield digits * 10.0**power * (1 + nudge) * draw.choice((1, -1))


def assert_is(printed, number):
    _, digits, exponent = number.as_tuple()
    assert printed.number.as_tuple() == number.as_tuple()
    assert (printed.value, printed.figures, printed.decimals) == (float(number), len(digits), -exponent)
    if "times" not in printed.text:
        assert Decimal(printed.text.replace(",", "")) == number


def test_every_size_of_number_rounds_as_its_first_thirteen_figures_do():
    for value in awkward_numbers():
        trusted = Decimal(f"{value:.13g}")
        assert magnitude(value) == trusted.adjusted()
        is_long = len(trusted.normalize().as_tuple().digits) > 6
        assert magnitude_if_long(value) == (trusted.adjusted() if is_long else None)
        assert_is(in_full(value), trusted.normalize() if trusted.adjusted() > 9 else trusted)
        for decimals in (0, 3, 8):
            assert_is(to_decimals(value, decimals), trusted.quantize(Decimal(10) ** -decimals, ROUND_HALF_UP))
        for figures in (4, 9, 13):
            rounded = Context(figures, ROUND_HALF_UP).plus(trusted)
            last_place = Decimal(1).scaleb(rounded.adjusted() + 1 - figures)
            assert_is(to_figures(value, figures), rounded.quantize(last_place))


def test_what_is_not_finite_is_refused():
    with pytest.raises(ValueError, match="not a finite number"):
        to_decimals(math.inf, 2)
