from datetime import UTC, datetime

import pytest

from exambank.prepared import columns_of, from_row, prepared
from exambank.quizzes.models import Answer, Attempt, Quiz, Visitor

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


def test_rows_with_equal_values_share_nothing_that_can_be_changed():
    quiz, owner = Quiz.objects.create(question_count=1), Visitor.objects.create(identity="guest")
    moments = [None, *[datetime(2027, 4, 1, 8, tzinfo=UTC)] * 2, datetime(2027, 4, 2, tzinfo=UTC), None]
    for score, moment in enumerate(moments):
        Attempt.objects.create(quiz=quiz, owner=owner, score=score, deadline=moment)
    rows = prepared(lambda: Attempt.objects.order_by("score").values_list("deadline", "scope"))()
    rows[0][1]["changed"] = True
    assert rows[1:] == [[moment, {}] for moment in moments[1:]]


def test_a_prepared_query_counts_as_a_query(django_assert_num_queries):
    read = prepared(lambda: Quiz.objects.values_list("title"))
    with django_assert_num_queries(4) as logged:
        assert [read() for _ in range(4)] == [[]] * 4
    assert all("quizzes_quiz" in each["sql"] for each in logged.captured_queries)


def test_a_blank_answer_is_what_the_model_would_make():
    Answer.untouched(1).mistakes.append("changed")
    blank, made = Answer.untouched(3), Answer(number=3)
    assert {**vars(blank), "_state": None} == {**vars(made), "_state": None}
    assert (blank._state.adding, blank._state.db, blank.is_stored) == (True, None, False)
