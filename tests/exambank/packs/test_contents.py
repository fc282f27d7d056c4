import gzip

import pytest
from django_tasks_db.models import DBTaskResult

from exambank.accounts.models import User
from exambank.packs.models import Pack
from exambank.quizzes.models import Attempt, ReadyPaper, Situation
from exambank.quizzes.storage import store_quiz
from exambank.study.models import StudyDay
from problems.models import Subject, Template
from problems.selection import selector
from tests.small_bank import FIXED, rectangle, ship
from tests.task_queue import run_tasks


def variants_of(pack):
    return [variant for each in pack.rounds.all() for variant in each.quiz.variants]


def make_ready(variants):
    fields = {"short": False, "recipe": "", "revisions": [], "problems": []}
    ReadyPaper.objects.create(quiz=store_quiz(variants, "Mock"), subject=Subject.objects.first(), **fields)


def test_a_pack_never_has_the_numbers_of_a_ready_paper(prepare, tmp_path):
    ship(tmp_path, rectangle("lot", most=12), rectangle("other"))  # six lots in all
    lots = selector.draw_codes(["lot"] * 6, 1)
    assert len({tuple(each.given.values()) for each in lots}) == 6
    make_ready(lots[:5])
    assert [each.given for each in variants_of(prepare()) if each.code == "lot"] == [lots[5].given]
    make_ready(lots[5:])
    assert [each.code for each in variants_of(prepare())] == ["other"]


def test_nor_a_fixed_question_of_a_mock_that_is_being_sat(client, prepare, tmp_path):
    ship(tmp_path, FIXED, rectangle("lot"))
    assert {each.code for each in variants_of(prepare())} == {"bolt", "lot"}
    client.post("/mock/", {"subject": "PSAD", "length": "short"})
    assert [each.code for each in variants_of(prepare())] == ["lot"]


def test_nor_of_homework_that_is_not_handed_in(prepare, tmp_path):
    ship(tmp_path, FIXED, rectangle("lot"))
    homework = store_quiz(selector.draw_codes(["bolt"], 1), "Homework")
    homework.attempts.create(owner=prepare().owner, kind="practice", scope={"homework": "any"})
    assert [each.code for each in variants_of(prepare())] == ["lot"]


@pytest.mark.parametrize("audience", ["owner", "classes"])
def test_a_pack_follows_the_plan_but_leaves_out_what_has_become_private(client, prepare, tmp_path, audience):
    ship(tmp_path, rectangle("lot"), rectangle("secret"))
    hours = {f"hours_{day}": 2 for day in range(7)}
    assert client.post("/plan/set-up/", {"exam_date": "2027-04-26", **hours}).status_code == 302
    client.post("/plan/diagnostic/", {"skip": ""})
    assert {each.code for each in variants_of(prepare())} == {"lot", "secret"}
    assert {code for task in StudyDay.objects.get().tasks for code in task.codes} == {"lot", "secret"}
    owner = User.objects.create_user("teacher", role="instructor")
    Template.objects.filter(code="secret").update(owner=owner, audience=audience)
    assert [each.code for each in variants_of(prepare())] == ["lot"]


def test_the_stated_size_is_what_is_sent_and_history_stays_empty(client, prepare, bank):
    Template.objects.update(lesson="circles-and-rings")
    pack = prepare(3)
    assert {"/lessons/circles-and-rings/", "/static/lessons.css"} < set(pack.addresses)
    assert {"/static/packs/feedback.js", "/static/quiz/practice.js", "/fonts/math.woff2"} < set(
        pack.addresses
    )
    bodies = [client.get(each).getvalue() for each in pack.addresses if not each.endswith(".woff2")]
    sent = sum(len(gzip.compress(body)) for body in bodies)
    assert 0.95 < pack.size / sent < 1.05
    assert Situation.objects.exists() and not Attempt.objects.exists()


def test_the_request_draws_nothing_and_its_page_waits_for_the_size(client, go_to, tmp_path):
    ship(tmp_path, rectangle("lot"))
    waiting = client.post("/ride/", follow=True)
    assert "Getting it ready" in waiting.text and waiting["Refresh"] and not Situation.objects.exists()
    run_tasks()
    DBTaskResult.objects.update(status="READY")  # as when a worker is thought lost
    run_tasks()
    ready = client.get(Pack.objects.get().get_absolute_url())
    assert " kB</button>" in ready.text and "Refresh" not in ready and Situation.objects.count() == 1


def test_an_empty_bank_makes_no_pack_and_says_so(client, prepare):
    page = client.get(prepare().get_absolute_url())
    assert "nothing left that can be done" in page.text and "Refresh" not in page
