"""Every route, those added later too, is asked for a private problem by people who may not have it."""

import logging
from io import BytesIO
from zipfile import ZipFile, is_zipfile

import pytest
from django.db import connection
from django.urls import reverse

from exambank.accounts.models import User
from exambank.exams.models import Exam
from exambank.exams.papers.slots import Row
from exambank.quizzes.models import Attempt
from problems.models import Template
from tests.exambank.access.routes import ROUTES
from tests.exambank.access.rules import RULES
from tests.exambank.access.school import body_of, undone
from tests.exambank.exams.issued import issued_exam
from tests.exambank.exams.sitting import assigned
from tests.own_problems import own_problem

pytestmark = pytest.mark.django_db

MARKER = "Zanzibar"
OUTSIDERS = ["guest", "reviewee", "other instructor", "head", "curator"]


@pytest.fixture(autouse=True)
def quickly(monkeypatch):
    monkeypatch.setattr("problems.print_styles.Document.pdf", lambda document: repr(document).encode())
    monkeypatch.setattr(logging.getLogger("django.request"), "disabled", True)


@pytest.fixture(scope="module")
def secret(school):
    """The instructor's, whose student is the reviewee, and whose colleague is the other instructor."""
    User.objects.filter(is_instructor=True).update(centre=school.rows.centre)
    return own_problem(school.users["instructor"], f"{MARKER} pier", folder=MARKER, lesson="lots")


def fields_naming(secret):
    """Whatever a form might take a problem, or a word or the topic of one, by."""
    by_code = ["code", "codes", "add", "named-0-code"]
    by_id = ["ticked", "problem", "template", "_selected_action"]
    return {
        **dict.fromkeys(by_code, secret.code),
        **dict.fromkeys(by_id, secret.pk),
        **dict.fromkeys(["q", "term"], "pier"),
        **dict.fromkeys(["confirmed", "download", "drafts", "count", "seed"], 1),
        "text": secret.text.replace(MARKER, "Manila").replace(secret.code, "copy"),
        "action": "export",
        "format": "yaml",
        "title": "Quiz",
        "layout": "board",
        "paper_size": "a4",
    }


def addresses(school, route, secret):
    values = school.values_for(route)
    pk = secret.revision_id if "/revision/" in route.pattern else secret.pk
    naming = dict.fromkeys(["pk", "id", "object_id", "problem_id"], pk) | {"code": secret.code}
    return {route.address(values), route.address(values | naming)}


def reaches(school, person, route, secret):
    """Whether a reply, or a page that it leads to, shows the problem, or a row is written that names it."""
    requests = [("get", {}), ("get", {"q": "pier", "code": secret.code}), ("post", fields_naming(secret))]
    requests.append(("post", {"topic": "Algebra", "subject": "MSTE", "items": 9, "length": "short"}))
    written = []

    def watch(execute, sql, parameters, *rest):
        if sql.startswith("INSERT") and "django_session" not in sql and "_upload" not in sql:
            written.append(repr(parameters))
        return execute(sql, parameters, *rest)

    for address in addresses(school, route, secret):
        for method, fields in requests:
            with undone(), connection.execute_wrapper(watch):
                body = body_of(getattr(school.browser(person), method)(address, fields, follow=True))
            if is_zipfile(BytesIO(body)):
                body = b"".join(map((files := ZipFile(BytesIO(body))).read, files.namelist()))
            if MARKER.encode() in body or any(secret.code in row for row in written):
                return True
    return False


@pytest.mark.parametrize("route", ROUTES, ids=lambda route: route.key)
def test_no_route_gives_it_to_an_outsider(school, secret, route):
    """Those whom a route's rule keeps out are tried only on the routes that name its owner's things."""
    allowed = RULES[route.key]
    people = [person for person in OUTSIDERS if person in allowed or "problem_id" in route.parameters]
    assert not [person for person in people if reaches(school, person, route, secret)]


@pytest.mark.parametrize(
    ("audience", "person", "routes"),
    [
        (
            "owner",
            "instructor",
            "my_problems:list my_problems:edit my_problems:act exams:new progress:export",
        ),
        ("colleagues", "other instructor", "my_problems:show exams:new"),
        ("classes", "reviewee", "classes:practice"),
        (
            "public",
            "guest",
            "quizzes:start quizzes:practise exams:create lessons:topic progress:practise_problem",
        ),
        ("public", "curator", "admin:problems_template_export admin/problems/template/editor/checks/"),
    ],
)
def test_the_same_requests_reach_it_for_those_whom_it_is_for(school, secret, audience, person, routes):
    Template.objects.filter(pk=secret.pk).update(audience=audience)
    by_key = {route.key: route for route in ROUTES}
    assert not [key for key in routes.split() if not reaches(school, person, by_key[key], secret)]


def test_a_student_who_met_it_in_an_exam_cannot_draw_it_again(school, secret):
    instructor, browser = school.users["instructor"], school.browser("reviewee")
    exam = issued_exam(instructor, Row(1, code=secret.code))
    assignment = assigned(exam, instructor.classes.get(pk=school.teaching["class_id"]))
    browser.post(reverse("classes:sit", args=[assignment.pk]))
    attempt = assignment.seats.get().attempt
    assert MARKER in browser.get(attempt.get_absolute_url()).text
    browser.post(reverse("quizzes:picks", args=[attempt.pk]), {"finish": "now"})
    exams = Exam.objects.count()
    for route in ROUTES:
        if "attempt_id" in route.parameters or route.key == "quizzes:shared":
            own = {"attempt_id": attempt.pk, "token": attempt.quiz.share_token}
            address = route.address(school.values_for(route) | own)
            browser.get(address)
            for fields in ({}, {"again": 0, "more": ""}):
                browser.post(address, fields)
    assert list(Attempt.objects.filter(quiz__situations__code=secret.code)) == [attempt]
    assert Exam.objects.count() == exams
