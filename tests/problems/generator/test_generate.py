import hashlib
import json

import pytest

from problems.generator import Stream, TemplateError, Variant, generate, with_every_mistake
from tests.calculator import keying_error
from tests.sample_templates import BEAM, one_step, template

SOILS = {
    "soil": {"choose": [{"soil": "sand", "w": 18}, {"soil": "clay", "w": 16.5}], "units": {"w": "kN/m"}},
    "L": BEAM["given"]["L"],
}


def test_draws_are_sha256_of_the_parts():
    digest = int(hashlib.sha256(b"beam\x1f7\x1fgiven\x1e0").hexdigest(), 16)
    stream = Stream("beam", 7, "given")
    assert [stream.below(1000), stream.below(10)] == [digest % 1000, digest // 1000 % 10]


def test_a_seed_always_gives_the_same_variant_and_others_differ():
    assert generate(template(), 7) == generate(template(), 7)
    assert len({json.dumps(generate(template(), seed).given) for seed in range(20)}) == 20


def test_adding_a_question_leaves_the_others_as_they_were():
    more = template(questions=[*BEAM["questions"], {"ask": "Find the load.", "answer": "W"}])
    assert generate(more, 3).questions[0].choices == generate(template(), 3).questions[0].choices


def test_a_range_is_stepped_in_decimal_and_reaches_both_ends():
    tenths = template(given=BEAM["given"] | {"w": {"unit": "kN/m", "from": 0.1, "to": 0.7, "step": 0.1}})
    assert {generate(tenths, seed).given["w"] for seed in range(99)} == {0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7}


def test_linked_values_stay_together_even_when_one_is_set():
    soils = template(given=SOILS)
    drawn = {(v.given["soil"], v.given["w"]) for v in (generate(soils, seed) for seed in range(20))}
    assert drawn == {("sand", 18), ("clay", 16.5)}
    assert {generate(soils, seed, {"soil": "clay"}).given["w"] for seed in range(20)} == {16.5}


def test_prefer_steers_drawn_values_but_not_values_set_by_hand():
    choosy = template(prefer=["W < 60", "L < 5"])
    assert all(v.given["w"] * v.given["L"] < 60 for v in (generate(choosy, seed) for seed in range(30)))
    assert generate(choosy, 0, {"L": 8}).given["w"] < 7.5
    assert generate(choosy, 0, {"L": 100}).given["L"] == 100
    assert generate(choosy, 0, {"L": 100, "w": "848.23"}).situation.endswith("100 m carries 848.23 kN/m.")


def test_a_condition_protects_the_steps_after_it():
    guarded = one_step("sqrt(a - 2)", given={"a": ("", 1, 6)}, require=["a > 2"])
    assert {generate(guarded, seed).questions[0].value for seed in range(20)} == {2}


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"L": -1}, r"require\[1\]: the condition 'L > 0' does not hold \(with L = -1\)"),
        ({"span": 4}, "no given named 'span'"),
        ({"W": 4}, "no given named 'W'"),
        ({"L": "4 m"}, "given.L: '4 m' is not a number"),
        ({"L": float("nan")}, "not a number"),
        ({"L": True}, "not a number"),
        ({"L": 10**400}, "not a number"),
        ({"soil": "peat"}, "not one of: sand, clay"),
    ],
)
def test_bad_values_are_refused_by_name(given, cause):
    with pytest.raises(TemplateError, match=cause):
        generate(template(given=SOILS), 0, given)


def test_placeholders_in_text_and_in_mathematics():
    text = r"{{a}}, {{ a | number }}, {{S|percent}}, {{t}}, \$5, $\frac{{{a}}}{2}$"
    values = {"a": ("kN/m^3", 12500), "S": ("", 0.5), "t": ("deg", 30)}
    assert generate(one_step("S", given=values, situation=text), 0).situation == (
        r"12,500 kN/m³, 12,500, 50%, 30°, \$5, $\frac{{12{,}500\ \text{kN/m³}}}{2}$"
    )


def test_a_solution_line_reads_symbol_formula_numbers_result():
    lines = generate(template(), 0, {"w": 10, "L": 6}).questions[0].solution
    assert lines[0].tex == r"W = w\,L = 10 \times 6 = 60\ \text{kN}"
    assert lines[1].tex.startswith(r"M = \frac{W\,L}{8} = \frac{60 \times 6}{8} = 45.0")


def test_nearly_equal_terms_are_printed_with_the_figures_that_their_difference_needs():
    steps = {"u": {"is": "sqrt(a + 0.001)"}, "v": {"is": "sqrt(a)"}, "y": {"is": "u - v"}}
    close = one_step("1", given={"a": ("", 2, 3, 5, 7)}, steps=steps)
    for seed in range(12):
        assert all(keying_error(line.tex) <= 1 for line in generate(close, seed).questions[0].solution)


def test_a_solution_follows_the_case_that_applies():
    lift_off = one_step(
        "greatest_contact_pressure(Q, B, L, e)",
        "kPa",
        {"Q": ("kN", 600), "B": ("m", 2), "L": ("m", 3), "e": ("m", 0.25)},
    )
    inside, outside = (generate(lift_off, 0, {"e": e}).questions[0].solution[0] for e in (0.25, 1))
    assert r"1 + \frac{6\,e}{L}" in inside.tex and inside.note == r"Here $e \le \frac{L}{6}$."
    assert r"L - 2\,e" in outside.tex and outside.note == r"Here $e > \frac{L}{6}$."


def test_each_solution_stands_alone_and_marks_what_was_shown_before():
    asked = [
        {"ask": "Load?", "answer": "W"},
        {"ask": "Moment?", "answer": "M"},
        {"ask": "Again?", "answer": "W"},
    ]
    variant = generate(template(questions=asked), 0)
    assert [[(line.step, line.repeated) for line in q.solution] for q in variant.questions] == [
        [("W", False)],
        [("W", True), ("M", False)],
        [("W", False)],
    ]


def test_a_table_is_worked_out_from_its_printed_headings():
    table = {
        "is": "r * c * a",
        "decimals": 1,
        "rows": {"name": "r", "values": [1, "a"]},
        "columns": {"name": "c", "values": [0.5, 2]},
    }
    variant = generate(one_step("a", given={"a": ("", 3)}, tables={"t": table}, situation="{{t}}"), 0)
    assert variant.situation.split("\n")[2:] == ["| 1 | 1.5 | 6.0 |", "| 3 | 4.5 | 18.0 |"]


def test_a_variant_is_stored_whole():
    variant = generate(template(figure={"kind": "line_load", "load": "w", "depth": "L"}), 5)
    stored = json.loads(json.dumps(variant.to_stored()))
    assert Variant.from_stored(stored) == variant
    with pytest.raises(ValueError, match="upgrade Exambank"):
        Variant.from_stored(stored | {"format": 99})


def test_every_mistake_can_be_added_for_diagnosis_even_one_too_large_to_offer():
    huge = {"kind": "unit-conversion", "with": {"W": "1000 * w * L"}, "why": "Worked in newtons."}
    beam = template(mistakes=[*BEAM["mistakes"], huge])
    (question,) = with_every_mistake(beam, generate(beam, 0, {"w": 10, "L": 6})).questions
    assert [slip.value for slip in question.slips] == pytest.approx([22.5, 30, 54, 90, 45000])
    assert question.slips[1].mistakes[0].wrong_steps == {"M": r"M = \frac{W\,L}{12}"}


def test_a_formula_on_a_line_of_its_own_is_displayed():
    text = "See {{effective_stress|formula}}.\n\n{{effective_stress|formula}}"
    shown = generate(one_step("1", situation=text), 0).situation
    assert shown == "See $\\sigma' = \\sigma - u$.\n\n$$\\sigma' = \\sigma - u$$"


def test_angles_and_stations_as_a_surveyor_writes_them():
    values = {"a": ("deg", 35.5), "b": ("deg", 7.0125), "s": ("m", 10050.5), "t": ("m", 2000)}
    text = "{{a|dms}} {{b|dms}} {{s|station}} {{t|station}}"
    assert (
        generate(one_step("1", given=values, situation=text), 0).situation == "35°30′ 7°00′45″ 10+050.5 2+000"
    )


def solved(equation, between=(0, 10), **changes):
    steps = {
        "k": {"is": "a / 3", "unit": "m^2"},
        "y": {"is": equation, "unit": "m", "between": list(between)},
    }
    return generate(one_step("1", given={"a": ("m^2", 10), "b": ("m", 3)}, steps=steps, **changes), 0)


def test_a_step_can_be_the_root_of_an_equation():
    slip = {"kind": "wrong-sign", "with": {"y": "y**2 - b * y == k"}, "why": "Lost a sign."}
    (question,) = solved("y**2 + b * y == k", mistakes=[slip]).questions
    assert question.value == pytest.approx((-3 + (9 + 40 / 3) ** 0.5) / 2, rel=1e-12)
    assert r"y^{2} + 3 \times y = 3.33" in question.solution[-1].tex
    assert keying_error(question.solution[-1].tex) == 0


@pytest.mark.parametrize(
    ("equation", "between", "cause"),
    [
        ("y**2 == k", (-5, 5), "several roots"),
        ("y**2 == -k", (0, 5), "no root"),
        ("k / (y - b) == 0", (0, 5), "no root|divides by zero"),
        ("y == k", (0, 5), "unit mismatch"),
        ("a == k", (0, 5), "does not hold y"),
    ],
)
def test_an_equation_without_exactly_one_root_is_refused(equation, between, cause):
    with pytest.raises(TemplateError, match=f"steps.y.is: .*({cause})"):
        solved(equation, between)


def test_coordinates_that_a_figure_repeats_follow_each_draw():
    points = {"A": {"x": "L / 3", "y": "L / 8"}, "B": {"x": "L / 8", "y": "L / 3"}}
    compiled = template(figure={"kind": "sketch", "points": points})
    for span, third, eighth in [(6, "2 m", "0.75 m"), (8, "2.667 m", "1 m")]:
        drawn = generate(compiled, 0, {"L": span}).figure.values["points"]
        assert [drawn[name][axis]["text"] for name in "AB" for axis in "xy"] == [third, eighth, eighth, third]
