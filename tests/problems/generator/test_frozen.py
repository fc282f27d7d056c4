from dataclasses import FrozenInstanceError, dataclass

import pytest

from problems.generator._frozen import quick_maker


@dataclass(frozen=True, slots=True)
class Span:
    length: float
    name: str = "AB"


def test_what_is_made_quickly_is_an_ordinary_frozen_instance():
    span = quick_maker(Span)(6.0)
    assert type(span) is Span
    assert {span, Span(6.0, "AB"), quick_maker(Span)(name="AB", length=6.0)} == {Span(6.0)}
    with pytest.raises(FrozenInstanceError):
        span.length = 7.0
