from datetime import UTC, datetime

import pytest

from exambank.prepared import columns_of, from_row, prepared
from exambank.quizzes.models import Attempt, Quiz, Visitor

pytestmark = pytest.mark.django_db


def test_a_query_is_built_once_and_reads_each_calls_own_rows_afresh():
    built = []

    @prepared
    def titles(least, most):
        built.append(True)
        between = Quiz.objects.filter(question_count__lte=most).filter(question_count__gte=least)
        return between.exclude(title="Hidden").order_by("title").values_list("title")

    for title, count in [("One", 1), ("Five", 5), ("Hidden", 5)]:
        Quiz.objects.create(title=title, question_count=count)
    assert (titles(1, 4), titles(2, 9)) == ([["One"]], [["Five"]])
    Quiz.objects.create(title="Two", question_count=2)
    assert titles(2, 9) == [["Five"], ["Two"]]
    assert len(built) == 1


def test_a_row_comes_back_with_the_types_that_were_stored():
    fields = {"deadline": datetime(2027, 4, 1, 8, tzinfo=UTC), "scope": {"codes": ["a"]}, "score": None}
    quiz, owner = Quiz.objects.create(question_count=1), Visitor.objects.create(identity="guest")
    key = Attempt.objects.create(quiz=quiz, owner=owner, typed=True, **fields).pk
    read = prepared(lambda pk: Attempt.objects.filter(pk=pk).values_list(*columns_of(Attempt)))
    attempt = from_row(Attempt, *read(key.hex))
    assert {name: getattr(attempt, name) for name in fields} == fields
    assert attempt.pk == key
    assert attempt.typed is True
