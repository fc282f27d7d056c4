"""Small templates whose answers a test can work out for itself."""

import shutil

from tests.copied_banks import load_or_copy
from tests.frozen_bank import FROZEN_BANK

FIXED = """format: 1
code: bolt
title: Name the part
subject: PSAD
topic: Steel
questions:
  - ask: What does the picture show?
    choices: [A bolt, A weld, A rivet, A pin]
    answer: A bolt
"""
_QUESTIONS = [
    "  - {ask: Find the area., answer: A}",
    "  - {ask: Find the perimeter., answer: P}",
    "  - {ask: Find the diagonal., answer: d}",
]
_STEPS = [
    "  A: {is: b * h, unit: m**2, say: Multiply the two sides.}",
    "  P: {is: 2 * (b + h), unit: m}",
    "  d: {is: sqrt(b**2 + h**2), unit: m}",
]


def rectangle(code, questions=1, subject="MSTE", topic="Algebra", status="published", most=40):
    return "\n".join(
        [
            "format: 1",
            f"code: {code}",
            f"title: Rectangle {code}",
            f"subject: {subject}",
            f"topic: {topic}",
            "source: Old Notes",
            f"status: {status}",
            "given:",
            f"  b: {{unit: m, from: 11, to: {most}, step: 1}}",
            "  h: {unit: m, from: 5, to: 7, step: 1}",
            "situation: A lot is {{b}} long and {{h}} wide.",
            "steps:",
            *_STEPS[:questions],
            "questions:",
            *_QUESTIONS[:questions],
            "mistakes:",
            "  - {kind: wrong-area, with: {A: b * h / 2}, why: Halved it as for a triangle.}",
            "  - {kind: wrong-area, with: {A: 3 * b * h / 2}, why: Added half as much again.}",
            "checks:",
            f"  - {{given: {{b: 12, h: 5}}, answers: {[60, 34, 13][:questions]}, by: a 5-12-13 triangle}}",
            "",
        ]
    )


def ship(folder, *templates):
    """Load a shipped bank that holds just these templates."""
    return load_or_copy(write_bank(folder, *templates))


def write_bank(folder, *templates):
    folder = folder / "bank"
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    shutil.copy(FROZEN_BANK / "subjects.yaml", folder)
    for number, text in enumerate(templates):
        (folder / f"{number}.yaml").write_text(text, encoding="utf-8")
    return folder
