"""Finds a key that is always rounder than most wrong choices, as 915.0 is beside 577.1 and 655.6."""

import math
from collections.abc import Iterator, Sequence

from problems.generator import TemplateError, Variant


def round_keys(variants: Sequence[Variant], origin: str) -> Iterator[str]:
    """A warning for each such question, given many draws of one template."""
    if any(variant.case for variant in variants):  # each case has its own questions
        return
    for number, drawn in enumerate(zip(*(each.questions for each in variants), strict=False), 1):
        decimals = next((n for n in range(3) if all(_is_exact(each.value, n) for each in drawn)), None)
        wrong = [choice.value for each in drawn for choice in each.choices if choice is not each.key]
        if decimals is not None and sum(_is_exact(value, decimals) for value in wrong) < len(wrong) / 2:
            cause = "the key is rounder than the wrong choices, which gives it away"
            remedy = f'Under "More", set "Decimals" to {decimals}'
            yield str(TemplateError(origin, f"questions[{number}]", f"{cause}. {remedy}"))


def _is_exact(value: float | None, decimals: int) -> bool:
    return value is not None and math.isclose(value, round(value, decimals), rel_tol=1e-12)
