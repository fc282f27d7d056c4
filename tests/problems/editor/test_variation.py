from decimal import Decimal

import pytest

from problems.bank.document import write
from problems.bank.revisions import publishing_checks
from problems.editor.proposals import CannotVary, propose
from problems.editor.quantities import quantities_in, sole_quantity
from problems.editor.variation import make_vary
from problems.generator import generate, parse_template


def fixed(ask, key="375 kPa"):
    question = {"ask": ask, "choices": ["1 kPa", key], "answer": key, "solution": "1500 / 4 = 375"}
    question["feedback"] = {"1 kPa": "Too small."}
    return {"format": "1", "code": "f", "title": "F", "subject": "HGE", "topic": "-", "questions": [question]}


def varied(data, picks=None):
    return make_vary(data, [(each.name, each.varies) for each in propose(data).proposals], picks)


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("A 2.5-m footing carries 1,500 kN.", ["2.5 m", "1500 kN"]),
        ("18 kN/m³, 19 kN/m3, 20 kN/m^3 and 40 kN-m", ["18 kN/m^3", "19 kN/m^3", "20 kN/m^3", "40 kN*m"]),
        ("at 30° and 12% for 3 years, 6 meters in all", ["30 deg", "12 %", "3 year", "6 m"]),
        (r"$P = 100\ \text{kN}$, $\phi = 32^\circ$, $e = 0.65$", ["100 kN", "32 deg", "0.65"]),
        (r"$\gamma = 18\,\mathrm{kN/m}^3$ in $\frac{1}{2} z^2 + 3 x_1$", ["18 kN/m^3"]),
        ("Figure 3 shows 4 men at B2; use the 2:1 method, grade A36, 2nd floor", ["4"]),
        ("from -20 kPa to 3-5 mm", ["-20 kPa", "3", "5 mm"]),
        (r"85 x 10^6 mm^4, 3 × 10⁻⁴ m/s, 7 x 10^-4 m/s and $2.5 \times 10^{-3}$", ["85", "3", "7", "2.5"]),
        ("2 500 kN on a .75 m pad costs P5,000", ["2500 kN", "0.75 m", "5000 PHP"]),
        (
            "₱ 800, Php1,200.50, 40 pesos, P75.00/sq.m, P2.5 million and P1",
            ["800 PHP", "1200.50 PHP", "40 PHP", "75.00 PHP/m^2", "2.5"],
        ),
        ("12 sq.m, 3 cu. m and 5 tonnes", ["12 m^2", "3 m^3", "5 tonne"]),
        ("300x500 mm, 250mmx400mm and 2 by 3 m", ["300 mm", "500 mm", "250 mm", "400 mm", "2 m", "3 m"]),
        ("N 30°15' E from Sta. 10+250, by 1 1/2 inch, 3/4 inch, 2,5 m or 2e-3 m", []),
    ],
)
def test_numbers_and_units_are_found_as_people_write_them(text, found):
    assert list(map(str, quantities_in(text))) == found


def test_a_key_is_one_quantity_or_none():
    assert str(sole_quantity(r"$1{,}250.5\ \text{kN}$")) == "1250.5 kN"
    assert sole_quantity("3 m and 4 m") is sole_quantity("tension") is None


def test_names_come_from_the_text_and_known_constants_do_not_vary():
    ask = "A tank 4 m in diameter holds water of 9.81 kN/m³ to $h_1 = 3$ m. Find the load on the 4 m base."
    assert [(each.name, each.varies) for each in propose(fixed(ask)).proposals] == [
        ("D", True),
        ("gamma_w", False),
        ("h_1", True),
        ("D", True),
    ]


def test_the_original_numbers_and_key_are_the_check_that_a_formula_must_meet():
    data = varied(fixed("A square footing 2 m wide carries 1,500 kN. Find the pressure."))
    assert data["questions"] == [
        {"ask": "A square footing {{B}} wide carries {{P}}. Find the pressure.", "answer": "q"}
    ]
    (check,) = data["checks"]
    assert (check["given"], check["answers"]) == ({"B": "2", "P": "1500"}, ["375"])
    assert "1500 / 4 = 375" in check["by"] and "1 kPa: Too small." in check["by"]

    def errors(formula):
        data["steps"]["q"]["is"] = formula
        return publishing_checks(write("", data), "f")[0]

    assert errors("P / B^2") == []
    assert "expects 375 for question 1, but the key is 187.5" in errors("P / (2 * B^2)")[0]


@pytest.mark.parametrize("written", ["0.003 m", "2 m", "7.25 m", "1500 kN", "-20 kPa", "3", "1", "100 %"])
def test_a_range_holds_the_original_and_keeps_its_sign(written):
    (given,) = varied(fixed(f"Take {written} here."))["given"].values()
    low, high, step, value = map(Decimal, (given["from"], given["to"], given["step"], written.split()[0]))
    assert low <= value <= high and low * high > 0 and low < high
    assert (value - low) % step == 0


def test_a_count_stays_whole():
    assert varied(fixed("A group of 4 piles"))["given"] == {"n": {"from": "3", "to": "5", "step": "1"}}


@pytest.mark.parametrize(
    ("data", "choices", "cause"),
    [
        (fixed("Which is it?"), [], "no numbers"),
        (fixed("At 3 m?", "tension"), [], "not one number"),
        (fixed("3 m by 4 m"), [("L", True), ("L", True)], "cannot both be called L"),
        (fixed("3 m by 4 m"), [("L", False), ("B", False)], "at least one"),
        (fixed("3 m") | {"steps": {"a": {"is": "1"}}}, [], "Only a fixed question"),
    ],
)
def test_what_cannot_vary_says_why(data, choices, cause):
    with pytest.raises(CannotVary, match=cause):
        make_vary(data, choices)


@pytest.mark.parametrize(("key", "passes"), [("11.1 kPa", True), ("11 kPa", True), ("11.2 kPa", False)])
def test_a_right_formula_reproduces_a_rounded_key(key, passes):
    data = varied(fixed("A pad 3 m wide carries 100 kN.", key))
    data["steps"]["q"]["is"] = "P / B^2"
    assert (not publishing_checks(write("", data), "f")[0]) == passes


@pytest.mark.parametrize(("given", "key"), [(1237, "₱1,385.44"), (1250, "₱1,400.00"), (1245, "₱1,394.40")])
def test_a_varied_sum_prints_in_pesos_and_a_round_key_does_not_stand_out(given, key):
    question = {
        "ask": "Add 12% tax to P1,000.",
        "choices": ["P1,120.00", "P880.00"],
        "answer": "P1,120.00",
    }
    header = {"format": "1", "code": "tax", "title": "Tax", "subject": "MSTE", "topic": "Algebra"}
    data = make_vary(header | {"questions": [question]}, [("", False), ("C", True)])
    data["steps"][data["questions"][0]["answer"]]["is"] = "1.12 * C"
    (drawn,) = generate(parse_template(write("", data), "tax"), 1, {"C": given}).questions
    assert (drawn.ask, drawn.key.text) == (f"Add 12% tax to ₱{given:,}.", key)
    assert all(choice.text.startswith("₱") and "PHP" not in choice.text for choice in drawn.choices)
    assert all(choice.text.endswith(".00") for choice in drawn.choices) == key.endswith(".00")
