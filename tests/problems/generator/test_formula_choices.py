"""Wrong formulas are really wrong, and their shape does not point to the key."""

from difflib import SequenceMatcher

import pytest

from benchmarks.shipped import BANK
from problems.bank.checks import DEFAULT_DRAWS
from problems.generator import TemplateError, audit, generate, key_formulas, load_template
from tests.sample_templates import one_step

WITH_VARIABLES = [path for path in sorted(BANK.glob("*/*/*.yaml")) if b"variables:" in path.read_bytes()]


def asking_for(key, wrong, **changes):
    slips = [{"kind": "wrong-method", "with": {"y": text}, "why": text} for text in wrong]
    return one_step(key, variables=["x", "C"], mistakes=slips, **changes)


@pytest.mark.parametrize(
    ("key", "twin"),
    [
        ("sin(x)**2 + C", "-cos(x)**2 + C"),
        ("sin(x)**2 + C", "sin(x)**2"),
        ("integrate(1 / x, x) + C", "ln(5 * x) + C"),
        ("ln(abs(x - 3))", "ln(x - 3)"),
        ("cosh(x)**2 - sinh(x)**2 + x", "1 + x"),
        ("(x**2 - 1) / (x - 1)", "x + 1"),
        ("10**20 * cosh(x)**2 - 10**20 * sinh(x)**2 - 10**20 + x", "x"),  # in floats, x would be lost
    ],
)
def test_the_key_in_another_form_is_not_a_wrong_choice(key, twin):
    with pytest.raises(TemplateError, match="fewer than three other formulas"):
        generate(asking_for(key, [twin, "x**3 + C", "x**4 + C"]), 0)


def test_without_a_constant_a_shifted_formula_is_wrong():
    wrong = ["x**2 + 1", "x**2 + 0.001", "x**2 - 1"]
    (question,) = generate(asking_for("x**2", wrong), 0).questions
    assert question.key.text == "$x^{2}$"
    assert {choice.mistake for choice in question.choices} == {None, *wrong}


@pytest.mark.parametrize(("expected", "faults"), [("(x + 1)**2 + C", 0), ("x**2 + x + C", 1), ("4", 1)])
def test_a_check_may_be_in_any_equal_form(expected, faults):
    checks = [{"given": {}, "answers": [expected], "by": "the power rule"}]
    template = asking_for("integrate(2 * x + 2, x) + C", ["x + C", "x**3 + C", "x**4 + C"], checks=checks)
    assert len(audit(template, 1).errors) == faults


def share_won(questions, score):
    """How often the choice with the best score is the key, with ties shared."""
    won = 0
    for question in questions:
        texts = [choice.text for choice in question.choices]
        scores = [score(text, texts) for text in texts]
        won += (scores[question.correct] == max(scores)) / scores.count(max(scores))
    return won / len(questions)


def likeness(text, texts):
    return sum(SequenceMatcher(None, *sorted((text, other))).ratio() for other in texts)


def test_three_unrelated_slips_would_leave_the_key_at_the_centre():
    template = asking_for("3 * sin(2 * x)", ["7 * sin(2 * x)", "3 * cos(2 * x)", "3 * sin(5 * x)"])
    assert share_won(generate(template, 0).questions, likeness) == 1


@pytest.mark.any_process
@pytest.mark.parametrize("path", WITH_VARIABLES, ids=lambda path: path.stem)
def test_no_shipped_formula_key_stands_out(path, pytestconfig):
    """The shares need many draws, so a run with few only checks that the choices form a square."""
    template, is_full = load_template(path), pytestconfig.getoption("draws") >= DEFAULT_DRAWS
    for given in [{"case": case} for case in template.cases] or [{}]:
        variants = [generate(template, seed, given) for seed in range(120 if is_full else 3)]
        for index in key_formulas(template, variants[0]):
            questions = [variant.questions[index] for variant in variants]
            assert all(sorted(len(one.mistakes) for one in q.choices) == [0, 1, 1, 2] for q in questions), (
                given
            )
            for score in (likeness, lambda text, _: len(text), lambda text, _: -len(text)) if is_full else ():
                assert share_won(questions, score) < 0.45, given
