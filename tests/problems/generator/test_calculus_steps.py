"""Steps that SymPy works: their values, their printed form, and what is refused."""

import math

import pytest

from problems import typeset
from problems.generator import TemplateError, generate
from tests.sample_templates import one_step


def printed(expression, **given):
    steps = {"f": {"is": expression}, "y": {"is": "1"}}
    given = {name: ("", value) for name, value in given.items()}
    template = one_step("1", given=given, variables=["x", "C"], steps=steps, situation="{{f}}")
    return generate(template, 0).situation


def number(expression, **given):
    return generate(one_step(expression, given=given, variables=["x", "t"]), 0).questions[0].value


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("at(diff(x**3 - 4 * x, x), x, 2)", 8),
        ("at(diff(diff(sin(3 * x), x), x), x, pi / 6)", -9),
        ("at(diff(atan(x), x), x, 2)", 0.2),
        ("at(cbrt(-8) * x, x, 3)", -6),
        ("integrate((x + 1)**2, x, -1, 2)", 9),
        ("integrate(x, x, 3, 1)", -4),
        ("integrate(1 / x, x, 1, 5)", math.log(5)),
        ("integrate(integrate(x * t, t, 0, x), x, 0, 2)", 2),
    ],
)
def test_known_values(expression, expected):
    assert number(expression) == pytest.approx(expected)


def test_a_remembered_step_follows_its_givens():
    template = one_step("integrate(a * x, x, 0, 2)", given={"a": ("", 1, 2, 3.5)}, variables=["x"])
    drawn = [generate(template, seed) for seed in range(20)]
    assert {(one.given["a"], one.questions[0].value) for one in drawn} == {(1, 2), (2, 4), (3.5, 7)}


@pytest.mark.parametrize(
    ("expression", "given", "tex"),
    [
        ("a * x", {"a": 1 / 3}, r"\frac{x}{3}"),
        ("a * x", {"a": math.sqrt(2)}, "1.4142 x"),
        ("expand((x + a)**2)", {"a": 3}, "x^{2} + 6 x + 9"),
        ("factor(x**2 - 9)", {}, r"\left(x - 3\right) \left(x + 3\right)"),
        ("integrate(6 * x, x) + C", {}, "3 x^{2} + C"),
        ("integrate(2 / (x - 3), x) + C", {}, r"2 \ln\left|{x - 3}\right| + C"),
        ("3 * ln(x) + C", {}, r"3 \ln\left|{x}\right| + C"),
        ("ln(x)", {}, r"\ln{\left(x \right)}"),
    ],
)
def test_formulas_print_as_a_textbook_would(expression, given, tex):
    assert printed(expression, **given) == f"${tex}$"
    typeset.check(f"${tex}$")


@pytest.mark.parametrize(
    ("expression", "cause"),
    [
        ("diff(x * b, x)", "unknown name 'b'"),
        ("floor(x)", "unknown function 'floor'"),
        ("integrate(x, x, 1)", "integrate cannot take 3 values"),
        ("diff(x, 2)", "must be one of the variables"),
        ("x if x > 0 else 1", "only arithmetic and functions"),
        ("at(x * t, x, 1)", "still holds a variable"),
        ("at(1 / x, x, 0)", "no finite value"),
        ("at(sqrt(x), x, -1)", "no finite value"),
        ("at(exp(x), x, 5000)", "no finite value"),
        ("integrate(1 / x**2, x, -1, 1)", "no finite value"),
        ("x / 0", "no finite value"),
        ("integrate(exp(x**2), x)", "no closed form in the usual functions"),
        ("(x**5)**5", "runaway power"),
        ("at(2**x, x, 1000)", "runaway power"),
    ],
)
def test_a_bad_step_is_refused_with_its_cause(expression, cause):
    with pytest.raises(TemplateError, match=cause):
        number(expression)


def test_degrees_are_refused():
    with pytest.raises(TemplateError, match="radians, but a is in degrees"):
        number("at(sin(a * x), x, 1)", a=("deg", 30))


@pytest.mark.parametrize(
    "expression",
    [
        "a * exp(-2 * x) * sin(3 * x) + b * exp(-2 * x) * cos(3 * x)",
        "a * x + b * x**3 + x**2 / a",
        "a + b * x",  # SymPy puts the number first only if it is positive and the other term is not
        "a * x + b * pi * x",  # the greater coefficient goes first
    ],
)
def test_terms_come_in_sympys_order_whatever_the_coefficients(expression):
    import sympy

    for a, b in [(2, 5), (40, 3), (3, -7), (-3, 7)]:
        form = sympy.sympify(expression, {"a": a, "b": b, "x": sympy.Symbol("x", real=True)})
        assert printed(expression, a=a, b=b) == f"${sympy.latex(form)}$"
