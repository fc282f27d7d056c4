"""A curator's work in Chromium, on a laptop."""

import json
import random
import re

import pytest
from PIL import Image
from playwright.sync_api import expect

from benchmarks.shipped import BANK
from problems.bank.checks import DEFAULT_DRAWS
from problems.bank.document import read, write
from problems.bank.pictures import data_address
from problems.exchange.imports import plan_import, save_import
from problems.models import Template
from tests.problems.curating import LIST
from tests.small_bank import FIXED, rectangle, ship
from tests.typical_problems import TYPED

LAPTOP = {"width": 1366, "height": 768}
PATIENCE = {"timeout": 30_000}  # the first preview loads the unit tables
COMMENTED = (
    rectangle("lot").replace("given:", "# from the survey\ngiven:")
    + "  - {given: {b: 20, h: 6}, answers: [120], by: mental arithmetic}  # second\n"
    + "tables: {t: {is: 2 * a, rows: {name: a, values: [1, 2]}}}\n"
)


@pytest.fixture
def curator(transactional_db, tmp_path, new_page, live_server, client, django_user_model):
    """Opens a page as a signed-in curator of this name."""
    ship(tmp_path, COMMENTED)

    def sign_in(name="cora"):
        client.cookies.clear()
        client.force_login(django_user_model.objects.create_user(name, role="curator"))
        page = new_page(viewport=LAPTOP)
        session = {"name": "sessionid", "value": client.cookies["sessionid"].value, "url": live_server.url}
        page.context.add_cookies([session])
        return page

    return sign_in


def open_editor(page, code="lot"):
    page.goto(f"{LIST}{Template.objects.get(code=code).pk}/change/")
    expect(page.get_by_label("Title")).to_be_visible(**PATIENCE)
    return page


def fill(place, values):
    for label, value in values.items():
        field = place.get_by_role("combobox", name=label, exact=True).and_(place.locator("select"))
        if field.count():
            field.select_option(label=value)
        else:
            place.get_by_label(label, exact=True).or_(
                place.get_by_role("textbox", name=label, exact=True)
            ).fill(value)


def row(page, name):
    return page.get_by_role("group", name=name, exact=True)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def submit(page, name):
    with page.expect_navigation():
        press(page, name)


def expect_verdict(page, text):
    expect(page.locator("#verdict")).to_contain_text(text, **PATIENCE)


def test_a_new_template_is_written_previewed_published_and_answered(curator, new_page, assert_accessible):
    page = curator()
    page.goto(f"{LIST}add/")
    fill(page, {"Title": "Pressure under a pad"})
    fill(page, {"Topic": "HGE / Stresses in Soil"})
    fill(row(page, "given 1"), {"Name": "B", "Unit": "m", "Or one of": "2, 2.5, 4"})
    press(page, "+ Add a given")
    fill(row(page, "given 2"), {"Name": "P", "Unit": "kN", "From": "400", "To": "2000", "In steps of": "100"})
    fill(page, {"Text of the situation": "A square pad {{B}} wide carries "})
    press(page, "Insert {{P}}")
    fill(page, {"Kind of figure": "footing", "Width *": "B", "Load": "P"})
    expect(page.locator("#variant svg")).to_contain_text("kN", **PATIENCE)

    fill(row(page, "step 1"), {"Name": "q", "Formula": "P / B", "Unit": "kPa"})
    fill(row(page, "question 1"), {"Question": "Find the contact pressure.", "Answered by step": "q"})
    expect(row(page, "step 1").locator(".fault")).to_contain_text('"Unit" says kPa', **PATIENCE)
    fill(row(page, "step 1"), {"Formula": "P / (2 * B^2)"})
    press(page, "+ Add a mistake")
    slip = {"Step": "q", "Done wrongly as": "4 * P / (pi * B^2)", "Kind": "Wrong area"}
    fill(row(page, "mistake 1"), slip | {"What the reviewee is told": "Took the pad as round."})
    fill(
        row(page, "check 1"),
        {"B (m)": "3", "P (kN)": "900", "Question 1 (kPa)": "100", "Found by": "900 / 9"},
    )
    expect(row(page, "check 1").locator(".fault")).to_contain_text("the key is 50", **PATIENCE)
    submit(page, "Publish")
    expect(page.get_by_text("Correct this, or save it as a draft.")).to_be_visible()
    assert not Template.objects.filter(code="pressure-under-a-pad").exists()

    fill(row(page, "step 1"), {"Formula": "P / B^2"})
    expect_verdict(page, "Passes the checks")
    expect(page.locator("#variant .choice")).to_have_count(4)
    assert_accessible(page)
    press(page, "Many draws")
    expect(page.locator("#spread")).to_contain_text("keys from 25 to 500 kPa")
    submit(page, "Publish")
    assert Template.objects.get(code="pressure-under-a-pad").status == "published"
    page.goto(f"{LIST}add/")
    expect(page.get_by_label("Title")).to_have_value("")

    Template.objects.filter(code="lot").update(status="retired")
    phone = new_page()
    phone.goto("/")
    phone.get_by_label("Questions", exact=True).fill("1")
    submit(phone, "Start a quiz")
    width, load = map(float, re.findall(r"[\d.]+", phone.get_by_text("A square pad").inner_text()))
    choices = phone.locator(".choice .prose").all_inner_texts()
    (key,) = [
        i for i, text in enumerate(choices) if float(text.split()[0]) == pytest.approx(load / width**2, 0.01)
    ]
    phone.get_by_role("radio").nth(key).check()
    submit(phone, "Finish")
    expect(phone.get_by_text("Score: 1 of 1")).to_be_visible()


def test_switching_views_loses_nothing(curator):
    page = open_editor(curator())
    fill(row(page, "given 1"), {"To": "45"})
    press(page, "YAML")
    expect(page.locator("#id_text")).to_have_value(COMMENTED.replace("to: 40", "to: 45"))
    page.locator("#id_text").fill(COMMENTED + "oops: [")
    press(page, "Form")
    expect(page.locator("#faults")).to_contain_text("not valid YAML", **PATIENCE)
    page.locator("#id_text").fill(COMMENTED.replace("to: 40", "to: 30"))
    press(page, "Form")
    expect(row(page, "given 1").get_by_label("To", exact=True)).to_have_value("30")
    press(row(page, "given 2"), "Remove this given")
    press(page, "Undo removing that given")
    submit(page, "Save")
    assert Template.objects.get().text == COMMENTED.replace("to: 40", "to: 30")


def test_the_form_gives_back_every_shipped_template_as_it_was(curator, settings, pytestconfig):
    page = open_editor(curator())
    stride = 1 if pytestconfig.getoption("draws") >= DEFAULT_DRAWS else 30
    guide = (settings.ASSETS_DIR / "docs" / "authoring.md").read_text(encoding="utf-8")
    texts = [path.read_text(encoding="utf-8") for path in sorted(BANK.glob("*/*/*.yaml"))[::stride]]
    templates = [read(text) for text in texts + re.findall(r"(?s)```yaml\n(.*?)```", guide)]
    through_the_form = """async (templates) => {
        const { showForm } = await import("/static/editor/form.js");
        return JSON.stringify(JSON.parse(templates).map((data) => showForm(data)()));
    }"""
    assert repr(json.loads(page.evaluate(through_the_form, json.dumps(templates)))) == repr(templates)


def test_unsaved_work_survives_a_reload_and_cannot_silently_replace_anothers(curator):
    first, second = open_editor(curator()), open_editor(curator("ben"))
    fill(second, {"Title": "Ben's lot"})
    fill(first, {"Title": "Cora's lot"})
    submit(first, "Save")
    expect(first.locator("#restored")).to_be_hidden()
    second.reload()
    expect(second.get_by_label("Title")).to_have_value("Ben's lot")
    submit(second, "Save")
    expect(second.locator(".errorlist")).to_contain_text("was saved while you were editing, by cora")
    expect(second.locator(".errorlist del")).to_have_text("-title: Cora's lot")
    assert Template.objects.get().title == "Cora's lot"
    submit(second, "Save")
    assert Template.objects.get().title == "Ben's lot"

    fill(open_editor(second), {"Title": "A slip"})
    second.reload()
    submit(second, "Discard it")
    expect(second.get_by_label("Title")).to_have_value("Ben's lot")


def test_a_fixed_question_with_a_picture_is_published_then_made_to_vary(curator, tmp_path):
    page = curator()
    page.goto(f"{LIST}add/?kind=fixed")
    fill(page, {"Title": "Wall"})
    fill(page, {"Topic": "HGE / Stresses in Soil"})
    Image.new("RGB", (300, 120), "grey").save(tmp_path / "wall.jpg")
    page.get_by_label("Picture file").set_input_files(tmp_path / "wall.jpg")
    page.get_by_label("What it shows").fill("A long wall")
    # Straight under a line load the stress is 2w / (pi z) = 200 / (4 pi).
    fill(page, {"Question": "A wall carries 100 kN/m. Find the stress 4 m below it."})
    fill(page, {"Choice A": "7.96 kPa", "Choice B": "15.92 kPa", "Choice C": "25.00 kPa"})
    page.get_by_label("B is the key").check()
    expect(page.get_by_role("img", name="A long wall")).to_be_visible(**PATIENCE)
    submit(page, "Publish")
    assert Template.objects.filter(code="wall", kind="fixed", status="published", has_figure=True).exists()

    press(open_editor(page, "wall"), "Make it vary")
    expect(page.get_by_label("Name for 4 m")).to_have_value("z")
    press(page, "Make these givens")
    press(row(page, "step 1"), "Pick a formula")
    page.get_by_label("Search the formulas").fill("line_load_stress")
    entry = page.locator("[data-name=line_load_stress]")
    entry.locator("summary").click()
    for box, value in zip(entry.locator("input").all(), ["w", "z", "z"], strict=True):
        box.fill(value)
    press(entry, "Use this formula")
    expect(row(page, "check 1").locator(".fault")).to_contain_text("expects 15.92", **PATIENCE)
    fill(row(page, "step 1"), {"Formula": "line_load_stress(w, 0, z)"})
    submit(page, "Save")
    assert Template.objects.filter(code="wall", kind="computed", status="published").exists()


def test_an_imported_problem_varies_in_three_clicks_and_a_doubtful_formula_asks(curator, assert_accessible):
    save_import(plan := plan_import(TYPED.encode(), "file"))
    beam = plan.outcomes[0].code
    page = open_editor(curator(), beam)
    press(page, "Make it vary")
    expect(page.get_by_label("M = w * L^2 / 8")).to_be_checked(**PATIENCE)
    press(page, "Make these givens")
    expect_verdict(page, "Passes the checks")
    expect(row(page, "step 1").locator("math mfrac")).to_be_visible()
    assert_accessible(page)

    fill(row(page, "step 1"), {"Formula": "M = wL³/8L"})
    expect(row(page, "step 1")).to_contain_text("Pick the one that you mean", **PATIENCE)
    press(page, "Read it as w * L^3 / (8 * L)")
    expect_verdict(page, "Passes the checks")
    fill(row(page, "step 1"), {"Formula": "wL² ÷ 8"})
    submit(page, "Publish")
    saved = Template.objects.get(code=beam)
    assert (saved.status, read(saved.text)["steps"]["M"]["is"]) == ("published", "w * L^2 / 8")


def test_the_key_and_feedback_follow_a_choice_that_is_reworded(curator, tmp_path):
    text = f"{FIXED}    feedback: {{A weld: It has a thread.}}\n"
    ship(tmp_path, text)
    page = open_editor(curator(), "bolt")
    fill(page, {"Answer from": "A step"})
    fill(page, {"Answer from": "Fixed choices", "Choice A": "A stud", "Choice B": "A seam"})
    submit(page, "Save")
    expected = text.replace("A bolt", "A stud").replace("A weld", "A seam")
    assert Template.objects.get(code="bolt").text == expected


def test_commas_in_a_list_of_numbers_are_read_as_meant_or_asked_about(curator):
    page = curator()
    open_editor(page)
    fill(row(page, "given 1"), {"From": "", "To": "", "In steps of": "", "Or one of": "100,200,300"})
    expect(row(page, "given 1")).to_contain_text("could be one number or several", **PATIENCE)
    expect_verdict(page, "Not ready")
    fill(row(page, "given 1"), {"Or one of": "900, 1,200, 1,500"})
    submit(page, "Save")
    assert read(Template.objects.get(code="lot").text)["given"]["b"]["choose"] == ["900", "1200", "1500"]

    lists = {
        "2,3,4": ["2", "3", "4"],
        "0.125,0.250": ["0.125", "0.250"],
        "1,000": ["1000"],
        "950.5, 1,250.75,": ["950.5", "1250.75"],
        "500,000, 1,250,000": ["500000", "1250000"],
        "100,200, 300": ["100,200", "300"],
        "2,5, 3,5": ["2,5", "3,5"],
        "pinned,fixed": ["pinned", "fixed"],
    }
    split = "async (texts) => texts.map((await import('/static/editor/lists.js')).splitNumbers)"
    assert page.evaluate(split, list(lists)) == list(lists.values())


def test_a_question_with_three_photos_is_edited_and_has_one_replaced(curator, tmp_path):
    def photo(seed):
        """Noise packs badly: each is about 600 kB in the template."""
        path = tmp_path / f"{seed}.png"
        noise = Image.frombytes("P", (900, 640), random.Random(seed).randbytes(900 * 640))
        noise.putpalette(random.Random(0).randbytes(256 * 3))  # millions of colours would be slow to reduce
        noise.save(path)
        return path

    def stored(seed):
        with photo(seed).open("rb") as file:
            return {"alt": "A photo", "data": data_address(file)}

    data = read(FIXED) | {"picture": stored(1)}
    data["questions"] = [data["questions"][0] | {"solution_picture": stored(seed)} for seed in (2, 3)]
    ship(tmp_path, write(FIXED, data))
    page = open_editor(curator(), "bolt")
    fill(row(page, "question 1"), {"Question": "Name this part."})
    expect_verdict(page, "Passes the checks")
    assert "base64" not in page.locator("#id_edits").input_value()

    page.get_by_label("Picture file").set_input_files(photo(4))
    expect(page.locator("#id_edits")).to_have_value(re.compile("base64"), **PATIENCE)
    submit(page, "Save")
    data["questions"][0]["ask"] = "Name this part."
    assert read(Template.objects.get(code="bolt").text) == data | {"picture": stored(4)}

    press(page, "+ Add a question")
    fill(row(page, "question 3"), {"Question": "One photo too many."})
    row(page, "question 3").get_by_label("Picture, shown with the solution").set_input_files(photo(5))
    expect(page.locator("#faults")).to_contain_text("Remove a picture", **PATIENCE)
    submit(page, "Save")
    expect(page.locator(".errorlist")).to_contain_text("Remove a picture")
    expect(row(page, "question 3").get_by_role("textbox", name="Question")).to_have_value(
        "One photo too many."
    )


def test_a_figures_named_points_are_edited_in_the_form(curator, tmp_path):
    figure = "figure: {kind: sketch, points: {A: {x: 0, y: 0}, B: {x: b, y: h}}}\n"
    ship(tmp_path, rectangle("lot", status="draft") + figure)
    page = open_editor(curator())
    fill(row(page, "point 2"), {"Called": "C"})
    submit(page, "Save")
    saved = read(Template.objects.get(code="lot").text)["figure"]["points"]
    assert saved == {"A": {"x": "0", "y": "0"}, "C": {"x": "b", "y": "h"}}
