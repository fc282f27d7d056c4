import re
from dataclasses import replace
from io import StringIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command
from django.test import Client
from django.urls import reverse

from exambank.accounts import personal_data
from exambank.accounts.models import Centre, User
from exambank.exams.blueprints.issue import issue
from exambank.exams.fixes import _changed_templates
from exambank.exams.models import Blueprint
from exambank.exams.papers.slots import Row, slots_of
from exambank.exams.printing.records import keys_csv
from exambank.exams.results import exports
from exambank.exams.results.exam_marks import ExamMarks
from exambank.quizzes.models import Attempt
from problems.exchange.models import Upload
from problems.models import Purpose, Revision, Template
from tests.exambank.exams.issued import blueprint_of, issued_exam
from tests.exambank.exams.sitting import class_of
from tests.own_problems import own_problem
from tests.problems.curating import LIST
from tests.small_bank import FIXED, rectangle, ship

MINE = "/instructor/problems/"
TYPED = "1. Which soil is sticky?\nA. sand\nB. clay\nAnswer: B\n2. Which drains?\nA. sand\nB. clay\nAnswer: A"


@pytest.fixture(autouse=True)
def public_bank(db, tmp_path):
    ship(tmp_path, rectangle("lot"))


@pytest.fixture
def colleague(instructor):
    instructor.centre = Centre.objects.create(name="Padilla")
    instructor.save()
    return User.objects.create_user("santos", role="instructor", centre=instructor.centre)


@pytest.fixture
def student(instructor):
    user = User.objects.create_user("ana")
    class_of(instructor, ("1", "Ana")).students.update(user=user)
    return user


def browser_of(user):
    browser = Client()
    browser.force_login(user)
    return browser


def act(browser, action, *problems, **fields):
    fields |= {"action": action, "ticked": [each.pk for each in problems], "confirmed": ""}
    return browser.post(MINE + "ticked/", fields, follow=True)


def bring_in(browser, fields, **asked):
    browser.post(MINE + "import/", fields)
    return browser.post(f"{MINE}import/{Upload.objects.get().pk}/", asked, follow=True)


def test_who_may_use_a_problem_and_for_what(instructor, colleague, student):
    for audience in ("owner", "colleagues", "classes", "public"):
        own_problem(instructor, audience, audience=audience)
        own_problem(instructor, "unready", audience=audience, status="draft")
    stranger = User.objects.create_user("cruz", role="instructor")

    def titles(user, purpose):
        return {each.title for each in Template.objects.usable_by(user, purpose).exclude(code="lot")}

    assert titles(instructor, Purpose.EXAMS) == {"owner", "colleagues", "classes", "public"}
    assert titles(colleague, Purpose.EXAMS) == {"colleagues", "classes", "public"}
    assert titles(student, Purpose.PRACTICE) == {"classes", "public"}
    for user, purpose in [
        (student, "EXAMS"),
        (colleague, "PRACTICE"),
        (stranger, "EXAMS"),
        (None, "PRACTICE"),
    ]:
        assert titles(user, Purpose[purpose]) == {"public"}


def test_an_import_is_its_owner_s_and_tells_nothing_of_another_s(client, instructor, colleague):
    page = bring_in(client, {"text": TYPED}, folder=" Soil  quiz ").text
    assert page.index("Which soil is sticky?") < page.index("Which drains?") and "own-" not in page
    assert set(instructor.problems.values_list("folder", "audience", "status")) == {
        ("Soil quiz", "owner", "draft")
    }
    assert "Imported as drafts: 2" in bring_in(browser_of(colleague), {"text": TYPED}).text
    assert "Duplicates: 2" in bring_in(client, {"text": TYPED}).text
    act(client, "remove", *instructor.problems.all())
    assert "Imported as drafts: 2" in bring_in(client, {"text": TYPED}).text


def test_an_exported_file_comes_back_as_a_duplicate_and_takes_no_code_of_the_bank(
    client, instructor, colleague
):
    bring_in(client, {"file": SimpleUploadedFile("bolt.yaml", FIXED.encode())})
    assert not Template.objects.filter(code="bolt").exists()
    exported = act(client, "export", instructor.problems.get(), format="yaml", count=1).content
    for browser, outcome in [(client, "Duplicates: 1"), (browser_of(colleague), "drafts: 1")]:
        assert outcome in bring_in(browser, {"file": SimpleUploadedFile("mine.zip", exported)}).text


def test_ready_to_use_runs_the_checks_and_names_what_fails(client, instructor):
    good, bad = (
        own_problem(instructor, "Good", status="draft"),
        own_problem(instructor, "Bad", status="draft"),
    )
    wrong = bad.text.replace("answers: [60]", "answers: [61]")
    client.post(f"{MINE}{bad.pk}/edit/", {"text": wrong, "status": "draft"})
    page = act(client, "ready", good, bad).text
    assert "Now ready to use: 1 problem." in page and "Bad&quot; is not ready" in page and "own-" not in page
    assert dict(instructor.problems.values_list("title", "status")) == {"Good": "published", "Bad": "draft"}


@pytest.mark.parametrize(("setting", "is_warned"), [("", True), (", decimals: 0", False)])
def test_a_key_that_is_rounder_than_its_choices_is_pointed_out(client, instructor, setting, is_warned):
    problem = own_problem(instructor, status="draft")
    text = re.sub(r"(?s)mistakes:.*?(?=checks:)", "", problem.text)
    text = text.replace("answer: A}", f"answer: A{setting}}}")
    editor, advice = f"{MINE}{problem.pk}/edit/", "set &quot;Decimals&quot; to 0"
    client.post(editor, {"text": text, "status": "draft"}, follow=True)
    page = act(client, "ready", problem).text
    assert ("Now ready to use: 1 problem." in page, advice in page) == (True, is_warned)
    saved = client.post(
        editor, {"text": text.replace("At Pier", "At Dock"), "status": "published"}, follow=True
    )
    assert (advice in saved.text) == is_warned


def test_a_new_problem_is_private_whatever_code_its_text_has(client, instructor):
    client.post(MINE + "new/?folder=Steel", {"text": FIXED, "status": "draft", "_publish": ""})
    made = instructor.problems.get()
    assert (made.audience, made.status, made.folder, made.code[:4]) == ("owner", "published", "Steel", "own-")


def test_the_list_is_searched_and_filed(client, instructor):
    pier, _wharf = own_problem(instructor, "Pier"), own_problem(instructor, "Wharf")
    act(client, "move", pier, folder="Ports")
    for asked, found in [
        ({"q": "wharf LOT"}, ["Wharf"]),
        ({"folder": "Ports"}, ["Pier"]),
        ({"folder": ""}, ["Wharf"]),
    ]:
        assert [each.title for each in client.get(MINE, asked).context["page"]] == found


def test_a_colleague_uses_a_shared_problem_but_cannot_change_it(client, instructor, colleague):
    problem, theirs = own_problem(instructor, questions=2), browser_of(colleague)
    act(client, "share", problem, audience="colleagues")
    for action, fields in [("remove", {}), ("move", {"folder": "Mine"}), ("share", {"audience": "classes"})]:
        act(theirs, action, problem, **fields)
    assert (
        "Pier"
        not in theirs.post(reverse("progress:export")).text + theirs.get(reverse("progress:export")).text
    )
    assert theirs.get(f"{MINE}{problem.pk}/edit/").status_code == 404
    assert Template.objects.filter(
        pk=problem.pk, status="published", folder="", audience="colleagues"
    ).exists()
    assert "At Pier" in act(theirs, "exam", problem).text
    exam = issue(colleague.blueprints.get())
    assert exam.items.count() == 2 and not _changed_templates(exam)
    client.post(
        f"{MINE}{problem.pk}/edit/", {"text": problem.text.replace("long", "deep"), "status": "published"}
    )
    assert list(_changed_templates(exam)) == [problem]
    act(client, "share", problem, audience="owner")
    assert not _changed_templates(exam)


def test_only_a_curator_makes_a_problem_public_and_only_when_asked(client, admin_client, instructor):
    offered, kept = own_problem(instructor, "Offered"), own_problem(instructor, "Kept")
    assert act(client, "share", offered, audience="public").status_code == 400
    act(client, "share", offered, audience="owner", is_offered="on")
    assert not Template.objects.published().filter(owner=instructor)
    assert "Offered by instructors (1)" in (page := admin_client.get(LIST).text) and "Kept" not in page
    admin_client.post(LIST, {"action": "make_public", "_selected_action": [offered.pk, kept.pk]})
    assert list(Template.objects.published().filter(owner=instructor)) == [offered]
    assert client.get(f"{MINE}{offered.pk}/edit/").status_code == 404


def test_a_blueprint_draws_a_folder_in_its_order_and_a_topic_from_the_bank_alone(client, instructor):
    titles = ["One", "Two", "Three", "Four"]
    for title in titles:
        own_problem(instructor, title, folder="Ports")
    own_problem(instructor, "Elsewhere")
    form = client.get(reverse("exams:new")).context["form"]
    box = next(count.name for name, _, count, _ in form.folder_rows() if name == "Ports")
    topic = f"topic-{Template.objects.get(code='lot').topic_id}-count"
    asked = {"title": "Quiz", "layout": "board", "paper_size": form["paper_size"].value()}
    assert "Ports is 1 question short" in client.post(reverse("exams:new"), asked | {box: 5}).text
    assert "the bank can give 1" in client.post(reverse("exams:new"), asked | {topic: 2}).text
    assert "own-" not in client.post(reverse("exams:new"), asked | {box: 4, topic: 1}, follow=True).text
    assert [slot.variant.title for slot in slots_of(Blueprint.objects.get())] == [*titles, "Rectangle lot"]


def test_commands_do_not_know_a_private_problem(instructor, tmp_path):
    code = own_problem(instructor).code
    call_command("listbank", "--json", stdout=(listed := StringIO()))
    assert code not in listed.getvalue() and '"lot"' in listed.getvalue()
    with pytest.raises(CommandError, match="There is no template"):
        call_command("generate", code)


def test_a_student_practises_under_their_class_while_it_is_shared(client, instructor, student):
    problem, theirs = own_problem(instructor, audience="classes", folder="Ports"), browser_of(student)
    address = reverse("classes:practice", args=[instructor.classes.get().pk])
    assert address in theirs.get(reverse("classes:mine")).text
    page = theirs.post(address, {"folder": "Ports"}, follow=True).text
    assert "At Pier" in page and "own-" not in page
    attempt = Attempt.objects.get()
    theirs.post(attempt.get_absolute_url(), {"again": 0})
    assert attempt.quiz.situations.count() == 2
    assert Client().get(reverse("quizzes:shared", args=[attempt.quiz.share_token])).status_code == 404
    assert "tell your instructor" in theirs.post(reverse("reports:from_attempt", args=[attempt.pk, 0])).text

    act(client, "share", problem, audience="colleagues")
    theirs.post(attempt.get_absolute_url(), {"again": 0})
    theirs.post(reverse("quizzes:picks", args=[attempt.pk]), {"q1": 0, "finish": "now"})
    assert "Link to this quiz" not in theirs.get(reverse("quizzes:results", args=[attempt.pk])).text
    theirs.post(reverse("quizzes:follow_up", args=[attempt.pk]), {"more": ""})
    theirs.post(reverse("quizzes:again", args=[attempt.pk]))
    assert "no longer shares" in theirs.post(address, {"problem": problem.pk}).text
    assert Attempt.objects.get().quiz.situations.count() == 2


def test_deleting_an_account_deletes_its_problems_but_not_what_others_use(instructor, colleague):
    titles = ["mine", "issued", "previewed"]
    mine, issued, previewed = (own_problem(instructor, each, audience="colleagues") for each in titles)
    own_problem(instructor, "public", audience="public")
    issued_exam(instructor, Row(1, code=mine.code))
    issued_exam(colleague, Row(1, code=issued.code))
    blueprint = blueprint_of(colleague, Row(1, code=previewed.code))
    person = personal_data.Person(instructor, ())
    assert [row["title"] for row in personal_data.export(person)["problems"]] == [*titles, "public"]
    personal_data.delete(person)
    left = dict(Template.objects.exclude(code="lot").values_list("title", "status"))
    assert left == {"issued": "retired", "previewed": "retired", "public": "published"}
    assert not Revision.objects.filter(text__contains="At mine")
    assert issue(blueprint, 2).stored_sets.count() == 2


def test_the_keys_name_a_problem_by_its_title_if_its_code_was_made_up(instructor):
    (slot,) = slots_of(blueprint_of(instructor, Row(1, code=own_problem(instructor, "Pier").code)))
    variants = [slot.variant, *(replace(slot.variant, code=code) for code in ("imp-072fce0d3541", "imp-act"))]
    rows = keys_csv([("A", variants)]).splitlines()[1:]
    assert [row.rpartition(",")[2] for row in rows] == ["Pier", "Pier", "imp-act"]


def test_the_table_of_items_gives_an_own_problem_s_title_and_no_code(instructor):
    exam = issue(blueprint_of(instructor, Row(1, code=own_problem(instructor, "Pier").code)))
    _, row = exports.items(ExamMarks(exam, None))
    assert row[:3] == [1, "", "Pier"]


def test_sharing_a_blueprint_shares_no_other_problem_or_folder_of_its_owner(instructor, colleague):
    own_problem(instructor, "Pier", folder="Ports")
    blueprint = blueprint_of(instructor, Row(1, owner=instructor.pk, folder="Ports"), centre=colleague.centre)
    blueprint.teachers.add(colleague)
    hidden = [own_problem(instructor, f"Secret {n}", folder=f) for n, f in enumerate(["Ports", "Secrets"])]
    browser, slot = browser_of(colleague), slots_of(blueprint)[0].name
    home, codes = blueprint.get_absolute_url(), [{"code": each.code} for each in hidden]
    form = browser.get(f"{home}edit/").context["form"]
    ((_, _, box, _),) = form.folder_rows()
    asked = {"title": "Quiz", "layout": "board", "paper_size": form["paper_size"].value()}
    posts = [
        *((page, code) for page in ("bank/", f"swap/{slot}/") for code in codes),
        ("edit/", asked | {box.name: 2}),
        ("edit/", asked | {box.name: 1, "named-0-code": hidden[1].code}),
        ("change/", {"action": "refill"}),
    ]
    pages = [browser.get(home + page) for page in ("", "edit/", "bank/", f"swap/{slot}/")]
    assert {page.status_code for page in pages} == {200} and "Pier" in pages[0].text
    pages += [browser.post(home + page, fields, follow=True) for page, fields in posts]
    assert not [page.request["PATH_INFO"] for page in pages if "Secret" in page.text]
    assert [each.variant.title for each in slots_of(Blueprint.objects.get())] == ["Pier"]
