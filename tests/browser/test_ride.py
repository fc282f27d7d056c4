"""Download for the ride, in Chromium on a 360 px phone."""

from datetime import timedelta

import pytest
from django.core.cache import cache
from django.core.servers.basehttp import WSGIRequestHandler
from django.utils import timezone
from playwright.sync_api import expect

from exambank.accounts.models import User
from exambank.cards.models import Review
from exambank.packs.models import Round
from exambank.quizzes.models import Answer, Attempt, Visitor
from exambank.study.models import ReadLesson, StudyPlan
from exambank.study.tasks import Task, TaskKind
from problems.models import Lesson, Template
from tests.browser.reviewee import pick, press
from tests.chromium import PHONE, launch_options
from tests.small_bank import rectangle, ship
from tests.task_queue import run_tasks

NOTHING_WAITS = "Nothing is waiting to be sent."


@pytest.fixture(autouse=True)
def afresh(transactional_db):
    cache.clear()


@pytest.fixture
def lots(tmp_path):
    ship(tmp_path, rectangle("near"), rectangle("far"))


def tap(scope, name):
    scope.get_by_role("button", name=name, exact=True).first.click()


def follow(page, name):
    with page.expect_navigation():
        page.get_by_role("link", name=name).first.click()
    page.wait_for_load_state()


def order(page, button="Download for the ride"):
    press(page, button)
    expect(page.get_by_role("heading", name="Getting it ready")).to_be_visible()
    run_tasks()
    expect(page.locator("#offer")).to_be_visible(timeout=30_000)


def download(page, start="/practice/"):
    page.goto(start)
    order(page)
    page.get_by_role("button", name="Download").click()
    expect(page.get_by_text("On this device.")).to_be_visible(timeout=60_000)


def answer(page, number, letter):
    pick(page, number, letter)
    tap(page.locator(f"#question-{number}"), "Check")
    expect(page.locator(f"#question-{number} .verdict")).to_be_visible()


def kept_packs(page):
    return [name for name in page.evaluate("caches.keys()") if name.startswith("pack:")]


def test_a_whole_ride_and_its_sync(bank, chromium, live_server, tmp_path, monkeypatch, assert_accessible):
    errors, parse_request = [], WSGIRequestHandler.parse_request

    def open_browser(**options):
        options |= launch_options() | {"base_url": live_server.url, "viewport": PHONE}
        page = chromium.browser_type.launch_persistent_context(tmp_path / "phone", **options).new_page()
        page.on("pageerror", lambda error: errors.append(error))
        page.add_init_script("{ const now = Date.now; Date.now = () => now() - 400 * 864e5; }")  # a year slow
        return page

    page = open_browser()
    page.goto("/plan/set-up/")
    page.get_by_label("The first day of your exam").fill(str(timezone.localdate() + timedelta(days=100)))
    press(page, "Make my plan")
    lesson = Lesson.objects.get(name=Template.objects.get(code="q738").lesson)
    tasks = [
        Task(TaskKind.LESSON, lesson.title, 10, lesson=lesson.name),
        Task(TaskKind.NEW, "2 new problems", 10, 2, "Stresses in Soil", (("q738", ""), ("q731", ""))),
        Task(TaskKind.CARDS, "2 cards", 1, 2),
    ]
    StudyPlan.objects.get().days.all().delete()
    monkeypatch.setattr("exambank.study.days.plan_day", lambda *_: tasks)
    page.goto("/")
    assert_accessible(page)
    order(page)
    order(page, "Today")
    expect(page.locator("#offer")).to_contain_text(" kB.")
    assert not kept_packs(page)
    assert_accessible(page)
    page.get_by_role("button", name="Download").click()
    expect(page.get_by_text("On this device.")).to_be_visible(timeout=60_000)
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")
    page.context.close()

    monkeypatch.setattr(
        WSGIRequestHandler, "parse_request", lambda self: setattr(self, "close_connection", 1)
    )
    page = open_browser(offline=True)
    page.goto("/")
    follow(page, lesson.title)
    press(page, "I have read this")
    follow(page, "2 problems")
    situations = Round.objects.latest("pk").quiz.variants
    slip = next(choice for choice in situations[0].questions[0].choices if choice.mistakes)
    tap(page, "Hint")
    expect(page.locator(".hints")).to_contain_text("Given")
    answer(page, 1, "ABCD"[situations[0].questions[0].choices.index(slip)])
    page.reload()
    expect(page.locator("#question-1")).to_contain_text("The likely mistake")
    expect(page.locator("#question-1 .solution math").first).to_be_visible()
    expect(page.locator(".figure svg").first).to_be_visible()
    assert page.evaluate("document.fonts.load('1em \"Exambank Math\"').then((faces) => faces.length)") == 1
    assert_accessible(page)
    questions = [question for situation in situations for question in situation.questions]
    for number, question in enumerate(questions[1:], start=2):
        if number == len(situations[0].questions) + 1:
            tap(page, "Next")
        answer(page, number, question.letter)
    press(page, "Finish")
    follow(page, "Flashcards")
    for verdict in ("I forgot", "I knew it", "I knew it"):
        page.locator("form.review:visible summary").click()
        assert_accessible(page)
        tap(page, verdict)
    follow(page, "Back to the list")
    expect(page.locator("main .list b")).to_have_text(
        ["Done", f"{len(questions) - 1} of {len(questions)} right", "Done"]
    )
    expect(page.locator("#held")).to_contain_text(f"{len(questions) + 4} answers wait")
    assert_accessible(page)
    assert not Attempt.objects.exists()

    second_tab = page.context.new_page()
    second_tab.goto("/")
    monkeypatch.setattr(WSGIRequestHandler, "parse_request", parse_request)
    page.context.set_offline(False)
    expect(page.locator("#held")).to_contain_text(NOTHING_WAITS, timeout=30_000)
    marked = Answer.objects.marked().order_by("number")
    assert [each.outcome for each in marked] == ["wrong"] + ["right"] * (len(questions) - 1)
    assert marked[0].hinted and marked[0].mistakes == [each.kind for each in slip.mistakes]
    assert (Attempt.objects.get().score, Review.objects.count()) == (len(questions) - 1, 3)
    assert ReadLesson.objects.get().name == lesson.name
    assert marked[0].marked_at < Review.objects.earliest("reviewed_at").reviewed_at  # not the time of sending
    page.goto("/")
    expect(page.get_by_text("3 of 3 done")).to_be_visible()
    expect(page.get_by_role("link", name="Open your download")).to_be_visible()
    page.context.close()
    assert not errors


def test_the_phone_shows_what_the_server_would(bank, page, monkeypatch):
    """The same taps on a downloaded round and on online practice, for situations of several questions."""
    codes = Template.objects.published().filter(question_count__gt=2).order_by("code")[:3]
    task = Task(TaskKind.NEW, "Mixed", 0, problems=tuple((each.code, "") for each in codes))
    monkeypatch.setattr("exambank.packs.views.days_to_pack", lambda *_: [(timezone.localdate(), [task])])
    download(page)
    follow(page, "Mixed")
    quiz = Round.objects.get().quiz
    online = page.context.new_page()
    online.goto(quiz.attempts.create(owner=Visitor.objects.get(), kind="practice").get_absolute_url())
    texts = "(all) => all.map((each) => each.textContent.replace(/\\s+/g, ''))"

    def do(button):
        """Taps are sent by script, as the buttons rest for half a second after each."""
        press_it = "(name) => document.querySelector(`button[name=${name}]`)?.click()"
        page.evaluate(press_it, button)
        if online.locator(f"button[name={button}]").count():
            with online.expect_response(lambda reply: button in (reply.request.post_data or "")):
                online.evaluate(press_it, button)
            expect(online.locator("#save-state")).not_to_have_text("Saving…")
        assert page.locator(".question").evaluate_all(texts) == online.locator(".question").evaluate_all(
            texts
        )

    first = 1
    for order, variant in zip(([0, 1, 2], [2, 0, 1], [1, 2, 0]), quiz.variants, strict=True):
        for index, hints in zip(order, (2, 7, 0), strict=True):
            for _ in range(hints):
                do(f"hint{first + index}")
        for index in reversed(order):
            for each in (page, online):
                pick(each, first + index, "ABCD"[(variant.questions[index].correct + index) % 4])
            do(f"check{first + index}")
        first += len(variant.questions)
        for each in (page, online):
            each.evaluate("document.querySelector('.dock [data-position]:not([hidden]) [name=go]')?.click()")
    assert page.locator(".question.marked").count() == 9


def test_answers_outlive_a_new_download_and_a_sign_out_but_the_pack_does_not(lots, page, client, set_offline):
    client.force_login(User.objects.create_user("ana"))
    page.goto("/")
    page.context.add_cookies([{"name": "sessionid", "value": client.session.session_key, "url": page.url}])
    download(page)
    page.context.route("**/work/", lambda route: route.abort())
    follow(page, "Algebra")
    answer(page, 1, "A")
    download(page)
    expect(page.locator("#held")).to_contain_text("1 answer waits")
    assert len(kept_packs(page)) == 1
    follow(page, "Algebra")
    answer(page, 1, "B")

    set_offline(True)
    page.context.clear_cookies()  # as when a sign-in runs out
    page.goto("/", wait_until="commit")
    expect(page.get_by_role("heading", level=1)).to_have_text("You are offline")
    expect(page.get_by_role("link", name="Open your download")).to_be_hidden()
    assert not kept_packs(page)
    page.context.unroute("**/work/")
    set_offline(False)
    page.wait_for_function("() => !Object.keys(localStorage).some((key) => key.includes('/work/'))")
    saved = Answer.objects.marked().values_list("attempt__owner__user__username", "choice")
    assert sorted(saved) == [("ana", 0), ("ana", 1)]


def test_a_full_device_keeps_the_earlier_pack_and_loses_no_answer(lots, page, set_offline):
    download(page)
    earlier = kept_packs(page)
    page.goto("/practice/")
    order(page)
    full = "() => { throw new DOMException('', 'QuotaExceededError'); }"
    page.evaluate(f"() => {{ Cache.prototype.put = {full}; }}")
    page.get_by_role("button", name="Download").click()
    expect(page.get_by_role("alert")).to_contain_text("no room")
    assert kept_packs(page) == earlier

    set_offline(True)
    page.goto("/")
    follow(page, "Algebra")
    page.evaluate(f"() => {{ Storage.prototype.setItem = {full}; }}")
    answer(page, 1, "A")
    tap(page, "Finish here")
    expect(page.locator("#save-state")).to_have_text("Not saved yet: keep this page open")
    set_offline(False)
    expect(page.locator("#save-state")).to_have_text("Saved")
    assert Attempt.objects.get().finished_at and Answer.objects.marked().get().choice == 0


def test_a_lesson_that_was_read_opens_offline(bank, page, set_offline, assert_accessible):
    lesson = Lesson.objects.first()
    page.goto(lesson.get_absolute_url())
    page.wait_for_function("() => navigator.serviceWorker.controller && localStorage['exambank:kept']")
    set_offline(True)
    page.goto("/")
    expect(page.get_by_role("link", name=lesson.title)).to_be_visible()
    assert_accessible(page)
    follow(page, lesson.title)
    expect(page.locator("article.lesson math").first).to_be_visible()


def test_without_a_service_worker_the_page_says_why(lots, page):
    page.add_init_script("delete Navigator.prototype.serviceWorker")  # as on plain http
    page.goto("/practice/")
    expect(page.get_by_text("only if its address starts with https")).to_be_visible()
    expect(page.get_by_role("button", name="Download for the ride")).to_be_hidden()
