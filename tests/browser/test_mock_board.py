"""A mock board in Chromium, on a 360 px phone whose connection comes and goes."""

from datetime import timedelta

import pytest
from django.contrib.sessions.models import Session
from django.core.handlers.wsgi import WSGIHandler
from django.http import HttpResponse
from django.utils import timezone
from playwright.sync_api import expect

from exambank.quizzes.attempts import questions_of, start_attempt
from exambank.quizzes.models import Attempt
from problems.models import Subject
from tests.browser.reviewee import pick, press, saved_picks, wait_until_kept
from tests.chromium import PHONE, launch_options
from tests.small_bank import rectangle, ship

pytestmark = pytest.mark.usefixtures("two_subjects")


@pytest.fixture
def two_subjects(transactional_db, tmp_path):
    topics = [("HGE", "Buoyancy"), ("PSAD", "Statics")]
    ship(
        tmp_path,
        *(rectangle(f"{code.lower()}{n}", 2, code, topic) for code, topic in topics for n in range(2)),
    )
    Subject.objects.update(items=4, hours=1)


def begin(page, subject="HGE"):
    page.goto("/mock/")
    page.get_by_role("radio", name=subject).first.check()
    press(page, "Start full")


def state(page):
    return page.locator("#save-state")


def test_the_network_is_cut_and_restored_in_mid_exam(page, set_offline):
    begin(page)
    pick(page, 1, "A")
    expect(state(page)).to_have_text("Saved")
    wait_until_kept(page)

    set_offline(True)
    pick(page, 2, "B")
    pick(page, 2, "C")
    page.get_by_label("Flag 3").check()
    expect(state(page)).to_contain_text("Not saved yet")
    page.reload()
    expect(page.get_by_text("2 of 4 answered Not saved yet")).to_be_visible()
    expect(page.get_by_label("Flag 3")).to_be_checked()
    expect(page.get_by_role("timer")).to_contain_text("59:")
    page.goto("/")
    page.get_by_role("link", name="Continue Mock board: HGE").click()
    pick(page, 4, "D")
    assert saved_picks() == {1: "A"}

    set_offline(False)
    expect(state(page)).to_have_text("Saved")
    assert saved_picks() == {1: "A", 2: "C", 4: "D"}
    assert Attempt.objects.get().answers.get(flagged=True).number == 3

    set_offline(True)
    pick(page, 3, "B")
    page.get_by_role("button", name="Finish").click()
    expect(state(page)).to_contain_text("finishes once online")
    set_offline(False)
    expect(page.get_by_role("heading", level=1)).to_contain_text("Score:")
    assert saved_picks() == {1: "A", 2: "C", 3: "B", 4: "D"}
    assert page.evaluate("localStorage.length") == 0


def test_the_longest_paper_done_wholly_offline_arrives_whole(page, set_offline):
    begin(page)
    first = Attempt.objects.get()
    variants = first.quiz.variants[:1] * 100
    page.goto(start_attempt(first.owner, variants, "Long", deadline=first.deadline).get_absolute_url())
    set_offline(True)
    page.locator(".question [value='1']").evaluate_all("inputs => inputs.forEach(input => input.click())")
    page.get_by_role("button", name="Finish").click()
    with page.expect_navigation():
        set_offline(False)
    assert saved_picks() == dict.fromkeys(range(1, 201), "B")


def test_only_our_servers_word_counts_as_saved_and_any_page_sends_what_is_left(page):
    begin(page)
    page.route("**/picks/", lambda route: route.fulfill(body="Welcome to Free Wi-Fi"))
    pick(page, 1, "B")
    expect(state(page)).to_contain_text("Not saved yet")
    page.goto("about:blank")
    page.unroute("**/picks/")
    with page.expect_response("**/picks/"):
        page.goto("/")
    assert saved_picks() == {1: "B"}


def test_keys_the_navigator_and_the_warning_about_blanks(page, assert_accessible):
    page.goto("/mock/")
    assert_accessible(page)
    begin(page, "All subjects")
    for key in "bnfn3":
        page.keyboard.press(key)
    assert_accessible(page)
    page.get_by_role("link", name="Questions").click()
    labels = [link.get_attribute("aria-label") for link in page.locator("#navigator a").all()]
    assert [label.partition(": ")[2] for label in labels] == [
        "answered",
        "blank, flagged",
        "answered",
        "blank",
    ]
    assert_accessible(page)
    page.get_by_role("link", name="Question 4").click()
    expect(page.locator("#question-4")).to_be_in_viewport()
    page.keyboard.press("d")
    page.get_by_role("button", name="Finish").click()
    expect(page.get_by_text("1 question is blank.")).to_be_in_viewport()
    assert_accessible(page)
    press(page, "Hand in with blanks")
    assert saved_picks() == {1: "B", 3: "C", 4: "D"}

    expect(page.get_by_role("heading", level=1)).to_contain_text("Take a break")
    assert_accessible(page)
    press(page, "Start PSAD")
    page.get_by_role("button", name="Finish").click()
    press(page, "Hand in with blanks")
    assert_accessible(page)
    expect(page.get_by_text("0 of 4 · 0%").last).to_be_visible()
    assert_accessible(page)


def test_a_second_tab_shares_the_picks_the_clock_and_the_finish(page):
    begin(page)
    Attempt.objects.update(deadline=timezone.now() + timedelta(minutes=10))
    other = page.context.new_page()
    other.goto(page.url)
    expect(other.get_by_role("timer")).to_contain_text("09:")
    for number in range(1, 5):
        pick(other, number, "C")
    expect(page.get_by_text("4 of 4 answered")).to_be_visible()
    press(other, "Finish")
    expect(page.get_by_role("heading", level=1)).to_contain_text("Score:")


@pytest.mark.parametrize("hours", [-3, 3])
def test_the_phones_clock_neither_gains_nor_loses_time(page, hours):
    begin(page)
    pick(page, 1, "A")
    expect(state(page)).to_have_text("Saved")
    with page.expect_response("**/picks/"):
        page.evaluate(
            "(shift) => { const now = Date.now; Date.now = () => now() + shift }", hours * 3_600_000
        )
    expect(page.get_by_role("timer")).to_contain_text("59:")
    pick(page, 1, "B")
    expect(state(page)).to_have_text("Saved")
    assert saved_picks() == {1: "B"}
    assert Attempt.objects.get().finished_at is None


def test_the_paper_locks_when_time_is_up_and_queued_picks_have_their_grace(page, set_offline):
    begin(page)
    wait_until_kept(page)
    Attempt.objects.update(deadline=timezone.now() + timedelta(seconds=6))
    page.reload()
    set_offline(True)
    pick(page, 1, "D")
    expect(page.get_by_role("radio").first).to_be_disabled(timeout=15_000)
    set_offline(False)
    expect(page.get_by_role("heading", level=1)).to_contain_text("Score:")
    assert saved_picks() == {1: "D"}


@pytest.mark.parametrize("way_back", ["the open page", "the results"])
def test_a_paper_finished_offline_counts_long_after_the_deadline(page, set_offline, monkeypatch, way_back):
    begin(page)
    attempt = Attempt.objects.get()
    set_offline(True)
    for number, question in questions_of(attempt.quiz).items():
        pick(page, number, question.letter)
    page.get_by_role("button", name="Finish").click()
    expect(state(page)).to_contain_text("finishes once online")
    monkeypatch.setattr(timezone, "now", lambda: attempt.deadline + timedelta(hours=5))
    if way_back == "the results":
        page.goto("about:blank")
    set_offline(False)
    if way_back == "the results":
        page.goto(f"/attempts/{attempt.pk}/results/", wait_until="commit")
    expect(page.get_by_role("heading", level=1)).to_contain_text("Score: 4 of 4")
    expect(page.get_by_text("were made in time and counted")).to_be_visible()


@pytest.fixture
def ana(page, client, django_user_model, live_server):
    client.force_login(django_user_model.objects.create_user("ana", password="correct horse"))
    page.context.add_cookies(
        [{"name": "sessionid", "value": client.session.session_key, "url": live_server.url}]
    )


@pytest.fixture
def let_picks_through(monkeypatch):
    """At the server's end, since a closing page's request gets past Playwright's routes."""
    answer = WSGIHandler.get_response

    def refuse(handler, request):
        return HttpResponse() if request.path.endswith("/picks/") else answer(handler, request)

    return lambda is_open: monkeypatch.setattr(WSGIHandler, "get_response", answer if is_open else refuse)


@pytest.mark.parametrize("ending", ["on the server", "on the device"])
def test_the_next_person_cannot_open_the_paper_and_its_picks_still_arrive(
    page, ana, set_offline, let_picks_through, ending
):
    begin(page)
    paper = page.url
    wait_until_kept(page)
    let_picks_through(False)
    pick(page, 1, "C")
    page.goto("about:blank")
    if ending == "on the server":
        Session.objects.all().delete()
        page.goto("/lessons/")
    else:
        page.context.clear_cookies()
    set_offline(True)
    page.goto(paper, wait_until="commit")
    expect(page.get_by_role("heading", level=1)).to_have_text("You are offline")
    expect(page.get_by_role("link", name="Continue")).to_have_count(0)
    assert saved_picks() == {}

    let_picks_through(True)
    set_offline(False)
    page.wait_for_function("() => localStorage.length === 0")
    assert saved_picks() == {1: "C"}


def test_no_pick_stays_on_the_device_after_the_account_is_deleted(page, ana, let_picks_through):
    begin(page)
    pick(page, 1, "A")
    expect(state(page)).to_have_text("Saved")
    begin(page)
    let_picks_through(False)
    pick(page, 1, "B")
    page.goto("/accounts/delete/")
    assert page.evaluate("localStorage.length") == 2
    page.locator("[name=password]").fill("correct horse")
    press(page, "Delete everything")
    let_picks_through(True)
    page.wait_for_function("() => localStorage.length === 0")
    assert page.evaluate("caches.open('attempt-pages').then((cache) => cache.keys())") == []


def test_giving_up_asks_first(page, assert_accessible):
    begin(page, "All subjects")
    page.get_by_role("button", name="Finish").click()
    press(page, "Hand in with blanks")
    page.get_by_role("link", name="Give up the rest").click()
    assert_accessible(page)
    page.get_by_role("link", name="Keep going").click()
    assert not Attempt.objects.get().sitting.is_over
    page.get_by_role("link", name="Give up the rest").click()
    press(page, "Yes, give up")
    expect(page.get_by_text("Not taken")).to_be_visible()


def test_an_expired_sign_in_loses_nothing(page, ana, assert_accessible):
    begin(page)
    Session.objects.all().delete()
    pick(page, 2, "B")
    expect(state(page)).to_have_text("Saved")
    page.reload()
    assert_accessible(page)
    page.get_by_role("main").get_by_role("link", name="Sign in").click()
    page.locator("[name=login]").fill("ana")
    page.locator("[name=password]").fill("correct horse")
    press(page, "Sign in")
    expect(page.get_by_text("1 of 4 answered")).to_be_visible()

    wait_until_kept(page)
    page.goto("/accounts/logout/")
    press(page, "Sign out")
    assert not page.evaluate(
        "(path) => caches.match(path, {ignoreVary: true}).then(Boolean)",
        Attempt.objects.get().get_absolute_url(),
    )


def test_a_mock_board_with_scripts_off(new_page):
    page = new_page(java_script_enabled=False)
    begin(page)
    pick(page, 1, "C")
    page.get_by_label("Flag 2").check()
    press(page, "Save")
    expect(page.get_by_role("link", name="Question 2: blank, flagged")).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    press(page, "Finish")
    expect(page.get_by_text("3 questions are blank.")).to_be_visible()
    press(page, "Hand in with blanks")
    expect(page.get_by_role("heading", level=1)).to_contain_text("Score:")
    assert saved_picks() == {1: "C"}


def test_the_site_can_be_installed_and_says_when_it_is_offline(
    chromium, live_server, tmp_path, assert_accessible
):
    """In a profile of its own, since Chromium installs nothing from a private window."""
    with chromium.browser_type.launch_persistent_context(tmp_path / "profile", **launch_options()) as context:
        page = context.new_page()
        page.set_viewport_size(PHONE)
        page.goto(live_server.url)
        page.wait_for_function("() => navigator.serviceWorker.controller")
        devtools = context.new_cdp_session(page)
        assert devtools.send("Page.getAppManifest")["errors"] == []
        assert devtools.send("Page.getInstallabilityErrors")["installabilityErrors"] == []
        context.set_offline(True)
        page.reload()
        expect(page.get_by_role("heading", level=1)).to_have_text("You are offline")
        assert_accessible(page)
