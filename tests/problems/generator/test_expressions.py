import math
from itertools import product

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from problems import typeset
from problems.generator import TemplateError, generate
from problems.solver import SolverError, convert_units
from problems.solver._language.evaluate import evaluator
from problems.solver._language.parse import parse
from tests.calculator import keying_error
from tests.sample_templates import one_step

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=300)
VALUES = {"a": 2.5, "b": -1.75, "c": 12.0}
PLAIN = {name: ("", value) for name, value in VALUES.items()}
LENGTHS = {"P": ("kN", 10), "D": ("m", 2), "d": ("mm", 500), "phi": ("deg", 30), "w": ("percent", 20)}


def question(expression, unit="", given=LENGTHS, **changes):
    return generate(one_step(expression, unit, given, **changes), 0).questions[0]


def _combine(parts):
    pairs = st.tuples(parts, parts)
    return st.one_of(
        pairs.map(lambda p: (f"({p[0][0]} + {p[1][0]})", p[0][1] + p[1][1])),
        pairs.map(lambda p: (f"({p[0][0]} - {p[1][0]})", p[0][1] - p[1][1])),
        pairs.map(lambda p: (f"({p[0][0]} * {p[1][0]})", p[0][1] * p[1][1])),
        pairs.filter(lambda p: abs(p[1][1]) > 1e-6).map(
            lambda p: (f"({p[0][0]} / {p[1][0]})", p[0][1] / p[1][1])
        ),
        pairs.map(lambda p: (f"max({p[0][0]}, {p[1][0]})", max(p[0][1], p[1][1]))),
        parts.map(lambda p: (f"(-{p[0]})", -p[1])),
        parts.map(lambda p: (f"({p[0]} ** 2)", p[1] ** 2)),
        parts.map(lambda p: (f"sqrt(abs({p[0]}))", abs(p[1]) ** 0.5)),
        parts.map(lambda p: (f"atan({p[0]})", math.atan(p[1]))),
        parts.map(lambda p: (f"(c ** (atan({p[0]}) / 2))", 12 ** (math.atan(p[1]) / 2))),
    )


expressions = st.recursive(
    st.sampled_from([*VALUES.items(), ("2", 2.0), ("0.3", 0.3), ("pi", math.pi)]), _combine, max_leaves=8
)


@seeded
@given(expressions)
def test_any_expression_has_its_value_and_prints_as_what_gives_that_value(drawn):
    text, expected = drawn
    assume(1e-4 < abs(expected) < 1e8)
    asked = question(text, given=PLAIN)
    assert asked.value == pytest.approx(expected, rel=1e-7)
    assert (keying_error(asked.solution[-1].tex) or 0) <= 1


@seeded
@given(st.text("abcpi()[]{}+-*/^.,:=<>'\"_ 019e\\#@\n\x00é", min_size=1, max_size=14))
def test_any_text_is_solved_or_refused_plainly(text):
    try:
        assert math.isfinite(question(text, given=PLAIN).value)
    except TemplateError as error:
        assert error.origin == "beam.yaml" and error.cause


@pytest.mark.parametrize(
    ("expression", "unit", "value"),
    [
        ("P / d**2", "kPa", 40),
        ("D + d", "mm", 2500),
        ("D / d", "", 4),
        ("(D / d)**0.5 + 1", "", 3),
        ("sqrt(D * d)", "m", 1),
        ("P * D", "kip*ft", 14.75124),
        ("P / D^2", "ksf", 0.0522136),
        ('D + unit(30, "cm")', "m", 2.3),
        ("P * sin(phi)", "kN", 5),
        ("45 + phi / 2", "deg", 60),
        ("pi / 2 - phi", "deg", 60),
        ("atan(d / D * 4)", "deg", 45),
        ("atan(d / D * 4)", "rad", math.pi / 4),
        ("D * phi", "m", math.pi / 3),
        ("P / (1 + w)", "kN", 10 / 1.2),
        ("d / D", "percent", 25),
        ("comb(5, 2) + perm(4, 2)", "", 22),
        ("factorial(D / d + 1) * cosh(0)", "", 120),
        ("ceil((0.1 + 0.2) * 10)", "", 3),
        ("P if D > d else 2 * P", "kN", 10),
        ("spread_stress(P, D, d, D)", "kPa", 1),
        ("boussinesq_point_stress(P, 0, d)", "kPa", 60 / math.pi),
    ],
)
def test_units_are_converted_and_the_printed_line_shows_it(expression, unit, value):
    asked = question(expression, unit)
    assert asked.value == pytest.approx(value, rel=1e-6)
    assert (keying_error(asked.solution[-1].tex) or 0) <= 1


def test_a_formula_called_in_feet_is_printed_in_feet():
    asked = question("spread_stress(Q, B, B, z)", "ksf", {"Q": ("kip", 200), "B": ("ft", 6), "z": ("ft", 4)})
    assert asked.solution[0].tex.count(r"\frac{200}{\left(6 + 4\right) \times \left(6 + 4\right)} = 2.000")


def test_float_noise_never_becomes_a_key():
    assert question("0.1 + 0.2 - 0.3").value == 0
    assert question("cos(3 * phi)").value == 0


def test_an_empirical_formula_takes_its_inputs_in_the_units_it_expects():
    step = {"is": "4700 * sqrt(fc)", "unit": "MPa", "expects": {"fc": "MPa"}}
    assert question("1", given={"fc": ("kPa", 25000)}, steps={"y": step}).value == pytest.approx(23500)
    with pytest.raises(TemplateError, match="must give the unit of fc"):
        question("1", given={"fc": ("kPa", 25000)}, steps={"y": step | {"expects": {}}})


@pytest.mark.parametrize(
    ("expression", "unit", "cause"),
    [
        ("P + D", "kN", "cannot add or subtract kN and m"),
        ("D + 1", "m", r'write unit\(1, "m"\)'),
        ("P / D", "kPa", "works out in kN/m, but is declared as kPa"),
        ("P", "", "declared as a plain number"),
        ("2 * phi", "", "this is an angle"),
        ("sin(30)", "", "in degrees"),
        ("360 / (D / d)", "deg", "read as radians"),
        ("atan(D / d) * 180 / pi", "deg", "converted for you"),
        ("exp(D)", "", "needs a plain number, not m"),
        ("D ** (D / d)", "m", "fixed power"),
        ("spread_stress(D, D, D, D)", "kPa", "needs Q in kN, not m"),
        ("spread_stress(P, D)", "kPa", "takes 4 values"),
        ("spread_stress(P, D, D, -D)", "kPa", "holds only where z >= 0"),
        ("phy", "deg", r"unknown name 'phy' \(did you mean 'phi'"),
        ("factorial(d / D)", "", "whole numbers"),
        ("log(2)", "", "write ln or log10"),
        ("9 ** 9 ** 9", "", "runaway power"),
        ("2 ** (D / d * 1000)", "", "runaway power"),
        ("D ** 999", "m", "runaway power"),
        ("1e90 ** 9", "", "no finite value"),
        ("P / (D - D)", "kN/m", "divides by zero"),
        ("(d / D - 1) ** 0.5", "", "no finite value"),
        ("tan(3 * phi)", "", "no finite value"),
        ("1" + "+1" * 400, "", "600 characters"),
        ("-" * 100 + "1", "", "nest 40 deep"),
        ("2 D", "m", "cannot read"),
        ("__import__('os')", "", "unknown function"),
        ("D.real", "m", "not allowed"),
        ("[D][0]", "m", "not allowed"),
        ("(lambda: 1)()", "", "not allowed"),
        ("D > 0", "", "a condition"),
    ],
)
def test_a_faulty_step_is_refused_by_name(expression, unit, cause):
    with pytest.raises(TemplateError, match=rf"beam.yaml, line \d+: steps.y.is: .*{cause}"):
        question(expression, unit)


@pytest.mark.parametrize("unit", ["furlongs_x", "m**9**9**9", "kN/m*s", "degC", "2 m"])
def test_a_faulty_unit_is_refused_by_name(unit):
    with pytest.raises(TemplateError, match="steps.y.unit"):
        question("D", unit)


def test_units_convert_outside_a_template_too():
    assert convert_units(0.12, "MPa", "kPa") == 120
    assert convert_units(1, "kN/m³", "pcf") == pytest.approx(6.36588)
    with pytest.raises(SolverError, match="kN cannot be converted to kPa"):
        convert_units(1, "kN", "kPa")


@pytest.mark.parametrize(
    ("unit", "printed"),
    [("kN*m/m", "kN·m/m"), ("J/(kg*K)", "J/(kg·K)"), ("s^2/m^5", "s²/m⁵"), ("m^0.5/s", "m^0.5/s")],
)
def test_a_unit_prints_as_it_was_written_and_can_be_typeset(unit, printed):
    asked = question("2 * a", unit, {"a": (unit, 3)})
    assert asked.key.text.endswith(f" {printed}")
    typeset.check(asked.solution[0].markdown[0])


def test_an_empirical_solver_formula_is_written_out_in_the_units_it_needs():
    given = {"n": ("", 0.02), "R": ("mm", 125), "S": ("", 0.0016)}
    asked = question("manning_velocity(n, R, S)", "m/s", given)
    assert asked.value == pytest.approx(0.5)
    assert keying_error(asked.solution[0].tex) <= 1


OPERANDS = {"a": 2.5, "4": 4.0, "pi": math.pi, "abs(b)": 1.75}


@pytest.mark.parametrize("sign", ["+", "-", "*", "/", "**"])
def test_a_name_a_number_or_a_call_may_stand_on_either_side(sign):
    for (left, x), (right, y) in product(OPERANDS.items(), repeat=2):
        expected = {"+": x + y, "-": x - y, "*": x * y, "/": x / y, "**": x**y}[sign]
        assert evaluator(parse(f"{left} {sign} {right}"))(VALUES) == expected


@pytest.mark.parametrize(
    ("value", "expected"), [(1e-300, [True, False]), (0.0, [False] * 2), (-2.0, [False, True])]
)
def test_a_name_is_compared_with_zero_exactly(value, expected):
    for tests in (["a > 0", "a < 0"], ["0 < a", "0 > a"]):
        assert [evaluator(parse(test))({"a": value}) for test in tests] == expected
