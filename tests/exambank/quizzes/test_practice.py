import re

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from exambank.quizzes.attempts import questions_of
from exambank.quizzes.models import Answer, Attempt, Visitor
from exambank.quizzes.practice.rounds import start_practice
from problems.models import Template
from problems.selection.selector import SelectionError
from tests.histories import save_answers
from tests.sample_templates import source
from tests.small_bank import FIXED, rectangle, ship

# The first question's solution passes through the second one's key. W = 72 kN and M = 54 kN·m.
BEAM = source(
    status="published",
    given={"w": {"unit": "kN/m", "choose": [12]}, "L": {"unit": "m", "choose": [6]}},
    questions=[{"ask": "Find the moment.", "answer": "M"}, {"ask": "Find the load.", "answer": "W"}],
    checks=[],
)


@pytest.fixture
def practise(client, db, tmp_path, attempt_from):
    ship(
        tmp_path,
        BEAM,
        FIXED.replace("questions:", "status: published\nquestions:"),
        *(rectangle(f"r{n}", 2) for n in range(7)),
    )
    return lambda scope="PSAD/Statics", **fields: attempt_from(
        client.post("/practice/", {"scope": scope, **fields})
    )


@pytest.fixture
def send(client):
    def post(attempt, **fields):
        return words(client.post(f"{attempt.get_absolute_url()}picks/", fields))

    return post


def words(response):
    return " ".join(re.sub(r"<[^>]+>", "", response.text).split())


def codes(attempt):
    return [variant.code for variant in attempt.quiz.variants]


def test_a_round_keeps_to_its_topic_or_source(client, practise):
    assert codes(practise()) == ["beam"]
    by_source = codes(practise("", source="Old Notes"))
    assert len(set(by_source)) == 5
    assert all(re.fullmatch(r"r\d", code) for code in by_source)
    assert "is modelled on" in client.post("/practice/", {"scope": "PSAD", "source": "Old Notes"}).text


def test_another_round_begins_with_what_has_not_been_seen(client, practise, send, attempt_from):
    first = practise("MSTE", typed="on")
    address = first.get_absolute_url()
    send(first, finish="now", **{f"q{number}": 1 for number in range(1, 11)})
    second = attempt_from(client.post(f"{address}follow-up/", {"more": ""}))
    assert set(codes(second)[:2]) == {f"r{n}" for n in range(7)} - set(codes(first))
    assert second.typed


def test_practice_starts_from_codes_and_leaves_out_unpublished_ones(practise):
    owner = Visitor.objects.create()
    assert codes(start_practice(owner, ["r2", "gone", "beam", "r2"], "Drill")) == ["r2", "beam", "r2"]
    with pytest.raises(SelectionError, match="published"):
        start_practice(owner, ["gone"], "Drill")


def test_a_typed_page_holds_no_choice_key_or_solution(client, practise):
    attempt = practise(typed="on")
    page = client.get(attempt.get_absolute_url())
    assert 'type="radio"' not in page.text
    assert not re.search(r"54|72|Loaded half", words(page))
    assert 'type="radio"' in client.get(practise("PSAD/Steel", typed="on").get_absolute_url()).text


def test_a_wrong_pick_is_diagnosed_once_and_cannot_be_changed(practise, send):
    attempt = practise()
    load = questions_of(attempt.quiz)[2]
    wrong = next(index for index, choice in enumerate(load.choices) if choice.mistakes)
    assert "Not quite" not in send(attempt, q2=wrong)
    assert f"The likely mistake: {load.choices[wrong].mistakes[0].why}" in send(attempt, check2=1)
    assert "Not quite" in send(attempt, q2=load.correct, check2=1)
    assert attempt.answers.get().choice == wrong


def test_a_typed_slip_shows_the_wrong_step_beside_the_right_one(practise, send):
    attempt = practise(typed="on")
    assert "Read as 36 kN" in send(attempt, q2="36000 N")
    text = send(attempt, check2=1)
    assert re.search(
        r"Loaded half the span\..*done that way ?W ?=wL2.*The right step ?W ?=wL ?=12×6 ?=72", text
    )
    assert attempt.answers.values_list("outcome", "typed", "mistakes").get() == (
        "wrong",
        True,
        ["half-or-whole"],
    )


@pytest.mark.parametrize("entry", ["", "1,234", "about 7"])
def test_an_entry_that_cannot_be_read_is_not_marked(practise, send, entry):
    attempt = practise(typed="on")
    assert "The answer is" not in send(attempt, q1=entry, check1=1)
    assert not attempt.answers.exclude(marked_at=None).exists()


def test_finishing_waits_for_an_entry_that_cannot_be_read(client, practise):
    attempt = practise(typed="on")
    address = attempt.get_absolute_url()
    by_script = client.post(f"{address}picks/", {"q1": "54", "q2": "7,200 daN", "finish": "now"})
    assert by_script["Unread-Entry"] == "2"
    by_form = client.post(address, {"finish": ""}, follow=True)
    assert by_form.redirect_chain == [(f"{address}?at=0#question-2", 302)]
    assert "Not finished" in by_form.text
    assert "Score: 2 of 2" in client.post(address, {"q2": "72000 N", "finish": ""}, follow=True).text


def test_a_solution_waits_while_it_holds_an_open_key(practise, send):
    attempt = practise(typed="on")
    text = send(attempt, q1="27", check1=1)
    assert "holds the answer to question 2" in text
    assert "72" not in text
    assert re.search("72.*54", send(attempt, q2="72", check2=1))
    assert not attempt.answers.get(number=2).hinted


def test_hints_come_a_step_at_a_time_and_count_against_every_key_they_show(practise, send):
    attempt = practise(typed="on")
    assert "72" not in send(attempt, hint1=0)  # the givens
    for _retry in range(2):
        text = send(attempt, hint1=1)
        assert "72" in text
        assert "54" not in text
    assert "A hint on another question showed this answer" in text
    assert "54" in send(attempt, hint1=2)
    assert "Correct, with a hint" in send(attempt, q1="54", check1=1)
    assert list(attempt.answers.order_by("number").values_list("hints", "hinted")) == [(3, True), (0, True)]


def test_a_hint_leaves_other_questions_and_checked_ones_unhinted(practise, send):
    attempt = practise("MSTE")
    send(attempt, hint1=0, q2=0, check2=1, hint2=0, q3=0)
    assert list(attempt.answers.filter(hinted=True).values_list("number", flat=True)) == [1]


def test_again_comes_next_with_new_numbers_and_the_old_ones_stay(client, practise):
    attempt = practise("MSTE")
    before = attempt.quiz.variants
    page = client.post(attempt.get_absolute_url(), {"again": 1, "q1": 2}, follow=True)
    *kept, added = Attempt.objects.get().quiz.variants
    assert tuple(kept) == before
    assert added.code == before[1].code
    assert added.given != before[1].given
    assert [each["section"].position for each in page.context["pages"]] == [0, 1, 5, 2, 3, 4]
    assert (page.context["at"], page.context["answered"]) == (5, 1)
    assert page.redirect_chain[0][0].endswith("?at=5&added")
    Template.objects.update(status="retired")
    assert "no longer published" in client.post(attempt.get_absolute_url(), {"again": 1}, follow=True).text


def test_finishing_early_counts_only_the_situations_begun(client, practise, attempt_from):
    attempt = practise("MSTE")
    address = attempt.get_absolute_url()
    fields = {"q3": questions_of(attempt.quiz)[3].correct, "finish": ""}
    assert "Score: 1 of 2" in client.post(address, fields, follow=True).text
    assert list(attempt.answers.order_by("number").values_list("number", "outcome")) == [
        (3, "right"),
        (4, "blank"),
    ]
    assert codes(attempt_from(client.post(f"{address}follow-up/"))) == [codes(attempt)[1]]


def test_practise_this_leads_to_practice(client, practise, attempt_from):
    attempt = attempt_from(client.post("/quizzes/practise/", {"code": "r3"}))
    assert (attempt.kind, codes(attempt)) == ("practice", ["r3"])


def test_queries_do_not_grow_with_a_history_of_20000_answers(client, practise, send, attempt_from):
    def count_queries():
        with CaptureQueriesContext(connection) as queries:
            attempt = practise("MSTE")
            client.get(attempt.get_absolute_url())
            send(attempt, q1=0, check1=1, hint2=0)
            mock = attempt_from(client.post("/mock/", {"subject": "MSTE"}))
            client.get(mock.get_absolute_url())
            send(mock, q1=0)
        return len(queries)

    old = practise()
    few = count_queries()
    marks = {"attempt": old, "code": "beam", "marked_at": old.started_at, "outcome": "right"}
    save_answers([Answer(number=number, **marks) for number in range(20_000)])
    assert count_queries() <= few
