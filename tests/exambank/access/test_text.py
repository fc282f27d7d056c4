"""Whatever people type stays text."""

import csv
import re
import unicodedata
from io import BytesIO, StringIO
from urllib.parse import urljoin
from zipfile import ZipFile

import docx
import openpyxl
import pypdfium2
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.urls import reverse
from lxml import html

from exambank.exams.models import Blueprint, Exam, Job
from exambank.quizzes.models import Attempt
from problems.models import Template
from problems.typeset import TypesetError, to_html
from tests.exambank.access.routes import ROUTES
from tests.exambank.access.rules import RULES
from tests.exambank.access.school import body_of, undone
from tests.small_bank import FIXED

pytestmark = pytest.mark.django_db

# For a spreadsheet, an HTML attribute and element, Typst, a page's template and CSS.
WORDS = """=1+1 x' evil=1 " evil=1 ><evil></textarea></title> #panic() {{7*7}} ../;}"""
TYPED = f"{WORDS}\0\r\nEvil: 1"
SHORT = """=1"' evil=1><evil>\0"""
PARAMETERS = [
    "code",
    "scope",
    "source",
    "at",
    "example",
    "draw",
    "seed",
    "kind",
    "next",
    "q",
    "paper",
    "class",
]


@pytest.fixture(autouse=True)
def as_strict_as_postgresql():
    def refuse_nul(execute, sql, parameters, *rest):
        values = (getattr(each, "obj", each) for each in parameters or ())  # psycopg wraps bytes and JSON
        shown = repr([each for each in values if not isinstance(each, bytes | memoryview)])
        assert not re.search(r"(?<!\\)(\\x00|\\\\u0000)", shown), sql
        return execute(sql, parameters, *rest)

    with connection.execute_wrapper(refuse_nul):
        yield


def checked(response):
    """The page as a tree, or None if it is no page."""
    where = response.request["PATH_INFO"]
    assert response.status_code < 500, where
    assert not response.has_header("Evil"), where
    if "html" not in response.get("Content-Type", "") or not response.content:
        return None
    page = html.fromstring(response.content.decode())
    assert not page.xpath("//evil | //*[@evil]"), where
    return page


def pages(school):
    """Each page, as somebody who may open it."""
    for route in ROUTES:
        address = route.address(school.values_for(route))
        if RULES[route.key] and not re.search(r"\.\w+$|/print/", address):
            person = "guest" if route.key.endswith(("signup", "_login")) else max(RULES[route.key])
            if (page := checked(school.browser(person).get(address))) is not None:
                yield person, address, page


def hostile_forms(address, page):
    """For each field of a page's forms: which it is, and how to send its form with hostile text in it."""
    for form in page.forms:
        target = urljoin(address, form.get("action", ""))
        boxes = form.xpath(".//textarea[@name] | .//input[@name][not(@type='submit' or @type='file')]")
        filled = dict(form.form_values())
        for name in (each.get("name") for each in boxes + form.xpath(".//button[@name]")):
            if name != "csrfmiddlewaretoken":
                kind = target.partition("?")[0], re.sub(r"\d+", "", name)
                yield kind, form.method.lower(), target, filled | {name: TYPED}


def test_every_address_and_every_field_of_every_form_take_hostile_text_calmly(school):
    tried = set()
    for person, address, page in pages(school):
        for kind, method, target, fields in hostile_forms(address, page):
            if kind not in tried:
                tried.add(kind)
                with undone():
                    checked(getattr(school.browser(person), method)(target, fields))
        asked = dict.fromkeys(["q"] if address.endswith("template/") else PARAMETERS, TYPED)
        with undone():
            checked(school.browser(person).get(address, asked))
    assert len(tried) > 150


def post(school, person, name, arguments, fields):
    response = school.browser(person).post(reverse(name, args=arguments), fields)
    page = checked(response)
    assert response.status_code in (200, 204, 302), page.text_content()
    return response


def teach_with_hostile_text(school):
    """Returns an exam whose heading, student, result and correction all hold it."""
    ids, who = school.teaching, "instructor"
    design = {"layout": "board", "paper_size": "a4", "named-0-code": "lot"}
    heading = dict.fromkeys(["title", "school", "instructions"], TYPED)
    post(school, who, "exams:new", [], design | heading)
    key = Blueprint.objects.get(title__startswith=WORDS).pk
    post(
        school, who, "exams:issue", [key], {"kind": "students", "numbers": "new", "students": f"7 {WORDS}\0"}
    )
    post(school, who, "marking:enter", [key], {"number": "7", "name": TYPED, "q1": "A"})
    post(school, who, "classes:settings", [ids["class_id"]], {"name": TYPED, "joining": "anyone"})
    post(school, who, "classes:student", [ids["class_id"], ids["student_id"]], {"number": "2", "name": TYPED})
    dropping = {"remedy": "drop", "reason": TYPED}
    preview = checked(post(school, who, "results:item", [key, 2], dropping))
    sent = {field.name: field.get("value") for field in preview.xpath("//main//form//input")}
    sent["previewed"] = preview.xpath("//button[@name='previewed']/@value")[0]
    post(school, who, "results:item", [key, 2], sent)
    post(school, who, "marking:upload", [key], {"scans": SimpleUploadedFile(SHORT, b"\0")})
    return Exam.objects.get(pk=key)


def test_what_is_stored_comes_back_as_text_in_every_page(school, monkeypatch):
    exam = teach_with_hostile_text(school)
    ids = {"exam_id": exam.pk, "result_id": exam.results.get().pk, "scan_id": exam.scans.get().pk}
    monkeypatch.setattr(school, "teaching", school.teaching | ids | {"job_id": Job.objects.last().pk})
    code = school.users["instructor"].classes.get().join_code
    post(school, "other reviewee", "classes:join", [], {"code": code, "number": "9", "name": TYPED})
    report = {"question": 0, "reason": "other", "words": TYPED}
    post(school, "reviewee", "reports:from_attempt", [school.finished.pk, 0], report)
    Attempt.objects.filter(pk=school.unfinished.pk).update(kind="practice", typed=True)
    post(school, "reviewee", "quizzes:picks", [school.unfinished.pk], {"q1": SHORT, "check1": "1"})
    rows = school.rows
    lesson = dict.fromkeys(["title", "summary", "body"], TYPED) | {"published": "on", "position": 1}
    post(
        school, "curator", "admin:problems_lesson_change", [rows.lesson.pk], lesson | {"topic": rows.topic.pk}
    )
    subject = {"name": TYPED, "weight": 35, "items": 75, "hours": 5, "position": 0}
    post(school, "curator", "admin:problems_subject_change", [rows.subject.pk], subject)
    person = {"username": "other-reviewee", "first_name": TYPED, "is_active": "on"}
    post(school, "admin", "admin:accounts_user_change", [rows.user.pk], person)

    showing = {address for _, address, page in pages(school) if b"&lt;evil&gt;" in html.tostring(page)}
    assert showing >= {
        reverse("exams:issued", args=[exam.pk]),
        reverse("results:review", args=[exam.pk]),
        reverse("marking:scan", args=[exam.pk, ids["scan_id"]]),
        reverse("classes:class", args=[school.teaching["class_id"]]),
        reverse("classes:mine"),
        reverse("quizzes:attempt", args=[school.unfinished.pk]),
        reverse("lessons:lesson", args=["lots"]),
        reverse("admin:reports_reportedtemplate_change", args=[rows.template.pk]),
        reverse("admin:accounts_user_change", args=[rows.user.pk]),
    }


def words_of(pdf):
    text = "".join(page.get_textpage().get_text_bounded() for page in pypdfium2.PdfDocument(pdf))
    return "".join(unicodedata.normalize("NFKC", text).split())


def test_and_in_every_file_that_an_instructor_downloads(school):
    exam, browser = teach_with_hostile_text(school), school.browser("instructor")

    def download(address):
        response = browser.get(address)
        assert re.fullmatch(r'attachment; filename="[\w.-]+"', response["Content-Disposition"])
        return body_of(response)

    for table in ("scores", "answers", "corrections"):
        data = download(reverse("results:export", args=[exam.pk, table, "csv"])).decode("utf-8-sig")
        found = [cell for row in csv.reader(StringIO(data, newline="")) for cell in row if "evil" in cell]
        assert found and all(cell.startswith(f"'{WORDS}") for cell in found)
    for address in (
        reverse("results:export", args=[exam.pk, "scores", "xlsx"]),
        reverse("marking:empty_table", args=[exam.pk]),
    ):
        sheet = openpyxl.load_workbook(BytesIO(download(address))).active
        assert {cell.data_type for row in sheet for cell in row if WORDS in str(cell.value)} == {"s"}

    printing = {"parts": ["paper", "word", "sheets"], "size": "a4"}
    job = post(school, "instructor", "exams:bundle", [exam.pk], printing).url
    bundle = ZipFile(BytesIO(download(f"{job}file")))
    assert all(re.fullmatch(r"([\w-]+/)*[\w-]+\.\w+", name) for name in bundle.namelist())
    word = next(name for name in bundle.namelist() if name.endswith(".docx"))
    assert any(WORDS in each.text for each in docx.Document(bundle.open(word)).paragraphs)
    slips = download(post(school, "instructor", "results:slips", [exam.pk], {}).url + "file")
    paper = download(reverse("exams:set_file", args=[exam.pk, "001", "paper"]))
    sheets = download(reverse("marking:named_sheets", args=[exam.pk]))
    for pdf in (slips, paper, sheets):
        assert WORDS.replace(" ", "") in words_of(pdf)


@pytest.mark.parametrize(
    "markdown",
    [
        r"$\text{<evil>}$",
        r"$$\text{</math><evil>} \operatorname{<evil>}$$",
        r"""$\text{" evil="1} <evil> &lt;evil&gt;$""",
        r"$\text{&lt;evil&gt; &\#60;evil}$",
        r"""$\color{red" evil="1} x$""",
        r"""$\hspace{1em" evil="1}$""",
        r"$\href{javascript:evil}{x}$",
        '[x](javascript:evil) <javascript:evil> ![x](/x" evil="1)',
    ],
)
def test_a_formula_or_a_link_carries_no_markup(markdown):
    try:
        page = html.fromstring(to_html(markdown))
    except TypesetError:
        return
    assert not page.xpath("//evil | //*[@evil] | //img | //*[contains(@href, 'javascript')]")


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.yaml", FIXED.replace("code: bolt", "code: nut").replace("Name the part", r'"Name\0it"')),
        ("a.txt", "What is\0 it?\nA. One\nB. T\0wo\nC. Six\nD. Ten\nANSWER: A\n"),
        ("a.gift", "$CATEGORY: Al\0gebra\n\n::Ti\0tle::What is it?{=One ~Two ~Six ~Ten}\n"),
        ("a.csv", "Question,A,B,C,D,Answer\nWhat\0?,One,Two,Six,Ten,A\n"),
        (f"{SHORT}.txt", "What is it?\nA. One\nB. Two\nC. Six\nD. Ten\nANSWER: A\n"),
    ],
    ids=["yaml", "aiken", "gift", "csv", "file name"],
)
def test_no_nul_in_an_imported_file_reaches_the_bank(school, name, content):
    upload = {"file": SimpleUploadedFile(name, content.encode())}
    preview = post(school, "curator", "admin:problems_template_import", [], upload).context.get("upload")
    if preview:
        post(school, "curator", "admin:problems_template_import_preview", [preview.pk], {})
    assert not any("\0" in f"{each.title}{each.source}{each.text}" for each in Template.objects.all())


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_nor_one_in_a_class_list_the_roster(school, kind):
    if kind == "csv":
        content = b"Student number,Name\n5,Be\0n\n"
    else:
        book = openpyxl.Workbook()
        book.active.append(["Student number", "Name"])
        book.active.append(["5", "Be_x0000_n"])  # how a workbook spells it
        book.save(file := BytesIO())
        content = file.getvalue()
    address, browser = (
        reverse("classes:import", args=[school.teaching["class_id"]]),
        school.browser("instructor"),
    )
    page = checked(browser.post(address, {"file": SimpleUploadedFile(f"list.{kind}", content)}))
    checked(browser.post(address, dict(page.forms[-1].form_values())))
    assert not any("\0" in each.name for each in school.users["instructor"].classes.get().students.all())
