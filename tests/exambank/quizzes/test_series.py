"""Ready papers: what a mock starts on, and what sharing them must not break."""

from collections import Counter

import pytest
from django.core.cache import cache
from django.test import Client
from django.urls import reverse
from django_tasks_db.models import DBTaskResult

from exambank.accounts.models import User
from exambank.accounts.personal_data import Person
from exambank.cleanup import tidy
from exambank.progress.personal_data import work
from exambank.quizzes import paper_html, solution_html
from exambank.quizzes.attempts import finish
from exambank.quizzes.mock.renewal import renew_all
from exambank.quizzes.mock.series import Series
from exambank.quizzes.models import Attempt, Quiz, ReadyPaper, Rules
from exambank.reports.regrades import apply_regrade, plan_regrade
from problems.models import Subject, Template, Topic
from problems.selection import selector
from tests.manual import example_source
from tests.miskeyed import LOT, MISKEYED, SOUND, draw, edit, lot, values
from tests.small_bank import rectangle, ship

DAY = 24 * 60 * 60
TOPICS = ["Algebra", "Physics"]
CASES = rectangle("lot") + "cases: {first: {}, second: {title: Second}, third: {title: Third}}\n"


@pytest.fixture
def start(db, tmp_path, attempt_from):
    """MSTE has eight problems in each of two topics, and four questions to a paper, so four papers."""
    ship(tmp_path, *(rectangle(f"{topic.lower()}{n}", topic=topic) for topic in TOPICS for n in range(8)))
    Subject.objects.update(items=4)
    Topic.objects.update(weight=1)
    Rules.objects.create(short_share=100)
    cache.clear()

    def start_mock(browser=None, length="full"):
        return attempt_from((browser or Client()).post("/mock/", {"subject": "MSTE", "length": length}))

    return start_mock


def codes(quiz):
    return [variant.code for variant in quiz.variants]


def ready():
    return list(Quiz.objects.filter(ready_paper__short=False).order_by("pk"))


def link(quiz):
    return reverse("quizzes:shared", args=[quiz.share_token])


def test_a_series_holds_the_bank_once_and_each_paper_follows_the_weights(start):
    renew_all.call()
    assert sorted(code for quiz in ready() for code in codes(quiz)) == [
        each.code for each in Template.objects.all()
    ]
    for quiz in ready():
        assert Counter(variant.topic for variant in quiz.variants) == {"Algebra": 2, "Physics": 2}
    assert start(length="short").quiz.title == "Short mock board: MSTE"


def test_a_fresh_sites_first_paper_is_shared_and_the_rest_are_queued_once(start):
    assert start().quiz == start().quiz
    assert Quiz.objects.count() == 1
    queued = DBTaskResult.objects.get()
    queued.task.call(*queued.args_kwargs["args"], **queued.args_kwargs["kwargs"])
    assert len(ready()) == 4


@pytest.mark.parametrize("made_ahead", [True, False])
def test_mocks_in_a_row_repeat_no_problem_while_there_are_others_and_never_a_paper(start, client, made_ahead):
    if made_ahead:
        renew_all.call()
    papers = [start(client).quiz for _ in range(10)]
    assert len({code for quiz in papers[:4] for code in codes(quiz)}) == 16
    assert len(set(papers)) == 10
    assert ready() == papers[:8]


def test_problems_met_in_practice_are_not_new(start, client):
    renew_all.call()
    for quiz in ready()[:3]:
        client.post(reverse("quizzes:practise"), {"code": codes(quiz)[0]})
    assert start(client).quiz == ready()[3]


def test_a_paper_opened_by_its_link_is_never_given_as_a_mock_even_after_signing_in(start, client):
    only = start().quiz
    client.get(link(only))
    User.objects.create_user("ana", password="a long password")
    client.post(reverse("account_login"), {"login": "ana", "password": "a long password"})
    other_device = Client()
    other_device.force_login(User.objects.get())
    assert start(other_device).quiz != only


def test_two_tabs_that_start_together_get_different_papers(start, client, monkeypatch):
    first, paper_for = start(client), Series.paper_for
    chosen_before_the_first_began = [first.quiz]
    monkeypatch.setattr(
        Series,
        "paper_for",
        lambda *given: (
            chosen_before_the_first_began.pop() if chosen_before_the_first_began else paper_for(*given)
        ),
    )
    assert start(client).quiz != first.quiz


def test_a_friends_link_does_not_show_the_key_between_papers(start, client, tmp_path, attempt_from):
    ship(tmp_path, rectangle("lot"), rectangle("tank", 1, "HGE", "Buoyancy"))
    paper = attempt_from(client.post("/mock/"))
    finish(paper)
    page = client.get(link(paper.quiz), follow=True)
    assert "Take a break" in page.text
    assert Attempt.objects.count() == 1


@pytest.mark.parametrize("change", ["edited", "retired", "private"])
def test_a_changed_template_never_reaches_a_new_attempt(start, client, change):
    renew_all.call()
    under_way, others = start(), ready()[1:]
    before = under_way.quiz.variants
    code = before[0].code
    if change == "edited":
        edit(code, Template.objects.get(code=code).text + "# checked\n")
    else:
        fields = {"status": "retired"} if change == "retired" else {"audience": "owner"}
        Template.objects.filter(code=code).update(**fields)  # which sends no signal
    later_papers = [start(client).quiz for _ in range(4)]
    assert later_papers[:3] == others
    assert under_way.quiz not in later_papers
    assert (code in codes(later_papers[3])) == (change == "edited")
    renew_all.call()
    assert under_way.quiz not in ready()
    assert Attempt.objects.get(pk=under_way.pk).quiz.variants == before


def test_changed_weights_lengths_and_rules_take_effect_at_once(start):
    renew_all.call()
    Topic.objects.filter(name="Algebra").update(weight=3)
    assert Counter(variant.topic for variant in start().quiz.variants) == {"Algebra": 3, "Physics": 1}
    Subject.objects.update(items=8)
    assert start().quiz.question_count == 8
    Rules.objects.update(short_share=25)
    assert start(length="short").quiz.question_count == 2
    before = start().quiz
    Subject.objects.update(term_share=50)
    assert start().quiz != before


def test_old_papers_are_replaced_and_only_the_unsat_ones_are_cleaned_up(start, later):
    renew_all.call()
    sat, old = start().quiz, ready()
    later(29 * DAY)
    renew_all.call()
    tidy()
    assert ready() == old
    later(2 * DAY)
    renew_all.call()
    tidy()
    assert len({code for quiz in ready() for code in codes(quiz)}) == 16
    assert list(Quiz.objects.filter(ready_paper=None)) == [sat]


def test_deleting_a_persons_data_leaves_the_paper_and_other_peoples_attempts(start):
    first, second = start(), start()
    work(Person(None, (first.owner_id,)))
    assert list(Attempt.objects.all()) == [second]
    work(Person(None, (second.owner_id,)))
    assert ready() == [first.quiz]


def test_a_regrade_puts_right_everyone_who_sat_the_paper(db, tmp_path, admin_user, attempt_from, monkeypatch):
    ship(tmp_path, MISKEYED)
    monkeypatch.setattr(selector, "draw_paper", lambda *_: (lot(),))
    browsers = [Client() for _ in range(3)]
    right, wrong, under_way = (attempt_from(each.post("/mock/", {"subject": "MSTE"})) for each in browsers)
    assert right.quiz == wrong.quiz == under_way.quiz
    area, halved = (values(right.quiz.variants[0]).index(each) for each in (60, 30))
    for attempt, choice in ((right, area), (wrong, halved), (under_way, area)):
        attempt.answers.create(number=1, choice=choice)
    finish(right)
    finish(wrong)
    assert (right.score, wrong.score) == (0, 1)
    plan = plan_regrade(edit("lot", SOUND), {})
    apply_regrade(plan, plan.fingerprint, admin_user)
    finish(under_way)
    assert [Attempt.objects.get(pk=each.pk).score for each in (right, wrong, under_way)] == [1, 0, 1]
    assert not ReadyPaper.objects.exists()


def test_a_shared_page_is_rendered_once_and_shows_only_its_owners_work(start, client, monkeypatch):
    friend = Client()
    mine, theirs = start(client), start(friend)
    client.post(f"{mine.get_absolute_url()}picks/", {"q2": 3, "flag3": 1})
    own_page = client.get(mine.get_absolute_url()).text
    assert 'name="q2" value="3" checked' in own_page
    assert 'name="flag3" value="1" checked' in own_page
    monkeypatch.setattr(paper_html, "_sheet", None)
    page = friend.get(theirs.get_absolute_url()).text
    assert (page.count("<fieldset"), page.count(" checked"), page.count(str(mine.pk))) == (4, 0, 0)
    assert reverse("reports:from_attempt", args=[theirs.pk, 3]) in page


def finished_on_lot(browser, attempt_from, value):
    """Sits the mock, and picks this value for the lot's area. Gives the address of that solution."""
    attempt = attempt_from(browser.post("/mock/", {"subject": "MSTE"}))
    pick = values(attempt.quiz.variants[0]).index(value)
    browser.post(f"{attempt.get_absolute_url()}picks/", {"q1": pick, "finish": "now"})
    return attempt, "ABCD"[pick], reverse("quizzes:solution", args=[attempt.pk, 1])


def test_a_shared_solution_is_rendered_once_for_each_pick(db, tmp_path, attempt_from, monkeypatch):
    ship(tmp_path, SOUND)
    paper = (draw("lot", lambda variant: 30 in values(variant), LOT),)
    monkeypatch.setattr(selector, "draw_paper", lambda *_: paper)
    browsers = [Client() for _ in range(3)]
    (right, key, first), (_, _, second), (_, _, third) = map(
        finished_on_lot, browsers, [attempt_from] * 3, (60, 30, 60)
    )
    assert f"Correct.</b> The answer is {key}." in browsers[0].get(first).text
    slipped = browsers[1].get(second).text
    assert f"Not quite.</b> The answer is {key}." in slipped
    assert "Halved it as for a triangle." in slipped
    browsers[0].get(first.replace("/1/", "/2/"))
    monkeypatch.setattr(solution_html, "_rendered", None)
    assert f"Correct.</b> The answer is {key}." in browsers[2].get(third).text
    later_question = browsers[2].get(third.replace("/1/", "/2/")).text
    assert f'<a href="{third}">Solution to question 1' in later_question
    assert str(right.pk) not in later_question


def test_a_regrade_replaces_a_solution_that_was_shared(db, tmp_path, admin_user, attempt_from, monkeypatch):
    ship(tmp_path, MISKEYED)
    monkeypatch.setattr(selector, "draw_paper", lambda *_: (lot(),))
    browser = Client()
    _, picked, address = finished_on_lot(browser, attempt_from, 60)
    other = Client()
    _, halved, theirs = finished_on_lot(other, attempt_from, 30)
    assert f"Not quite.</b> The answer is {halved}." in browser.get(address).text
    assert f"Correct.</b> The answer is {halved}." in other.get(theirs).text
    plan = plan_regrade(edit("lot", SOUND), {})
    apply_regrade(plan, plan.fingerprint, admin_user)
    assert f"Correct.</b> The answer is {picked}." in browser.get(address).text
    assert f"Not quite.</b> The answer is {picked}." in other.get(theirs).text


def test_cases_and_terms_that_were_met_come_last_and_none_comes_twice_in_a_paper(db, tmp_path):
    ship(tmp_path, example_source("terms"))
    subject, code = Subject.objects.get(code="MSTE"), Template.objects.get().code
    met = Counter((code, name) for name in ("Bollard", "Buoy", "Dolphin", "Fender"))
    asked = {selector.draw_paper(subject, 1, seed, met)[0].given["term"] for seed in range(10)}
    assert asked == {"Jetty", "Quay"}
    ship(tmp_path, CASES)
    met = Counter({("lot", "second"): 5, ("lot", "third"): 9})
    for seed in range(3):
        assert {each.case for each in selector.draw_paper(subject, 2, seed, met)} == {"first", "second"}
