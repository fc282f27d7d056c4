"""Make it vary takes the formula from the problem's own solution, and mistakes from its wrong choices."""

import re

import pytest

from problems.bank.checks import check_template
from problems.bank.document import write
from problems.editor.proposals import CannotVary, propose
from problems.editor.variation import make_vary
from problems.formats import as_document
from problems.generator import generate, parse_template
from tests.other_tools import one
from tests.typical_problems import TYPICAL

BEAM, _, FOOTING, SECTION, PIPE, *_ = TYPICAL


def imported(text):
    item = one(f"1. {text}")
    return {"format": "1", "code": "f", "title": item.ask, "subject": "-", "topic": "-"} | as_document([item])


def varied(text, picks=None, declined=()):
    offer = propose(data := imported(text))
    picks = {step.name: 0 for step in offer.steps} if picks is None else picks
    return make_vary(data, [(each.name, each.varies) for each in offer.proposals], picks, declined)


def formulas(text):
    return [[each.text for each in step.formulas] for step in propose(imported(text)).steps]


@pytest.mark.parametrize("text", TYPICAL, ids=lambda text: text[:24])
def test_a_typical_problem_varies_with_the_right_keys_and_none_of_its_old_numbers(text):
    data = varied(text)
    template = parse_template(write("", data), "f")
    assert check_template(template, 5).errors == []
    for variant in (generate(template, seed) for seed in range(5)):
        assert variant.questions[0].value == pytest.approx(TYPICAL[text](*variant.given.values()))
    assert not re.search(r"\d", data["title"]) and "solution" not in data["questions"][0]


def test_the_lecturers_letters_words_and_signs_are_kept():
    pipe, section = varied(PIPE), varied(SECTION)
    assert pipe["steps"] == {
        "A": {"is": "pi * D^2 / 4", "unit": "m^2", "say": "First find the area of the pipe."},
        "Q": {"is": "A * v", "unit": "m^3/s"},
    }
    assert section["questions"][0]["ask"].startswith("A {{b|number}}x{{h}} beam resists {{M}}.")
    assert section["title"].startswith("A b × h beam resists M.")


def test_wrong_choices_that_a_slip_explains_become_mistakes():
    assert [each["with"]["M"] for each in varied(BEAM)["mistakes"]] == ["w * L^2 / 16", "w * L^2 / 12"]
    assert [each["why"] for each in varied(BEAM, declined=["27 kN-m"])["mistakes"]] == [
        "Divided by 12 in place of 8."
    ]
    assert varied(FOOTING)["mistakes"][0]["why"] == "Did not square B."


def test_a_constant_that_equals_a_given_is_never_bound_without_asking():
    beam = (
        "A floor has 8 beams, each of 6 m span and with 12 kN/m. Find the moment.\nAns. 54 kN-m\nSolution: "
    )
    assert formulas(f"{beam}M = 12(6)^2/8") == [["w * L^2 / n", "w * L^2 / 8"]]
    with pytest.raises(CannotVary, match="Pick the formula for M"):
        varied(f"{beam}M = 12(6)^2/8", picks={})
    assert varied(f"{beam}M = 12(6)^2/8", picks={"M": 1})["steps"]["M"]["is"] == "w * L^2 / 8"
    by_symbols = varied(f"{beam}M = wL^2/8", picks={})
    assert (list(by_symbols["given"]), "has 8 beams" in by_symbols["title"]) == (["L", "w"], True)
    span_of_eight = "A beam of 8 m span carries 12 kN/m. Find it.\nAns. 96 kN-m\nSolution: 12(8)^2/8"
    assert formulas(span_of_eight) == [["w * L^2 / 8"]]


@pytest.mark.parametrize(
    "solution",
    [
        "M = wL^2/12 = 12(6)^2/12 = 36 kN-m",  # it is not the key
        "M = 12(4.5) = 54 kN-m",  # the 4.5 comes from the span
        "k = 0.75\nM = 12(6)(6)(0.75)/6 = 54 kN-m",  # nothing shows where k comes from
    ],
)
def test_no_formula_is_offered_that_misses_the_key_or_hides_a_given(solution):
    assert formulas(f"A beam of 6 m span carries 12 kN/m. Find it.\nAns. 54 kN-m\nSolution: {solution}") == []


def test_an_empirical_formula_is_asked_about_and_keeps_its_units():
    text = "Concrete has fc = 28 MPa. Find its modulus.\nAns. 24,870 MPa\nSolution: E = 4700√fc = 24,870 MPa"
    assert propose(imported(text)).steps[0].is_in_doubt
    variant = generate(parse_template(write("", varied(text)), "f"), 0, {"fc": 25})
    assert variant.questions[0].value == pytest.approx(23_500)
