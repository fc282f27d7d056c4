from functools import cache
from pathlib import Path
from string import ascii_uppercase

import numpy as np
import pytest
from PIL import Image, ImageDraw, ImageOps

from benchmarks import sheets as benchmark
from exambank.exams.omr import SheetLayout, answer_sheets_pdf, doubts, geometry
from exambank.exams.omr.reader import read_file
from tests.exambank.exams.sheets.filling import SCALE, Sheet, saved

LAYOUT = SheetLayout("ABC123", 12, "ABC")
ANSWERS = "ABCDDCBAAC-B"


@cache
def blank_sheet(layout, size):
    return answer_sheets_pdf(layout, "Midterm", size)


def filled(student="00420", set_letter="B", answers=ANSWERS, layout=LAYOUT, size="a4"):
    return Sheet(blank_sheet(layout, size), geometry(layout, size), student, set_letter, answers)


def read(picture, layout=LAYOUT, **options):
    (reading,) = read_file(saved(picture, **options), layout)
    return reading


def summary(reading):
    return (
        reading.student,
        reading.set_letter,
        "".join(each or "-" for each in reading.answers),
        reading.doubts,
    )


@pytest.mark.parametrize(
    ("layout", "size", "answers"),
    [
        (SheetLayout("A", 1, "A"), "letter", "D"),
        (SheetLayout("A", 100, "ABCD"), "long", "A" * 100),
        (SheetLayout("A", 41, "AB", 5), "a4", "E" + "ABCDE" * 8),
        (SheetLayout("A", 100, ascii_uppercase, 8), "letter", "ABCDEFGH-H" * 10),
        (SheetLayout("A", 6, ""), "a4", "------"),
    ],
)
def test_every_shape_of_sheet(layout, size, answers):
    letter = layout.sets[-1:] or None
    sheet = filled("000000000009", letter, answers, layout, size)
    assert summary(read(sheet.picture, layout)) == ("000000000009", letter, answers, {})


@pytest.mark.parametrize(
    ("change", "format"),
    [
        (lambda picture: picture.rotate(180), "JPEG"),
        (lambda picture: picture.rotate(77, Image.Resampling.BILINEAR, expand=True), "WEBP"),
        (ImageOps.mirror, "PNG"),
        (lambda picture: picture.resize((620, 877)), "PDF"),
        (lambda picture: picture.convert("L").point(lambda grey: 255 * (grey > 170)).convert("1"), "TIFF"),
        (lambda picture: picture.convert("1"), "PNG"),
        (lambda picture: picture.convert("CMYK"), "JPEG"),
        (lambda picture: Image.fromarray(np.asarray(picture.convert("L"), np.uint16) * 257), "PNG"),
        (
            lambda picture: Image.merge(
                "LA", [Image.new("L", picture.size), ImageOps.invert(picture.convert("L"))]
            ),
            "PNG",
        ),
    ],
    ids=["upside down", "askew", "mirrored", "coarse", "fax", "dithered", "CMYK", "16 bits", "transparent"],
)
def test_however_it_was_scanned(change, format):
    assert summary(read(change(filled().picture), format=format)) == ("00420", "B", ANSWERS, {})


def test_what_is_not_plain_is_a_doubt_and_has_no_answer():
    sheet = filled(answers="AB--C---DDDD")
    sheet.shade(sheet.bubble(1, "C")).shade(sheet.bubble(2, "A"), grey=215).shade(
        sheet.bubble(3, "A"), grey=190
    )
    sheet.stroke(sheet.bubble(4, "B"), (-1.5, 0), (-0.5, 1), (2, -2))
    sheet.stroke(sheet.bubble(5, "C"), (-3, -3), (3, 3), (0, 0), (-3, 3), (3, -3))
    sheet.stroke(
        sheet.bubble(7, "B"), *((3 * np.cos(turn), 3 * np.sin(turn)) for turn in np.arange(0, 7, 0.3))
    )
    sheet.shade(sheet.bubble(9, "D"), grey=255, size=1.5)  # glare, over the very bubble that is shaded
    expected = {
        "1": doubts.DOUBLE,
        "2": doubts.ERASED,
        "3": doubts.FAINT,
        "4": doubts.FAINT,
        "5": doubts.CROSSED,
        "7": doubts.OUTSIDE,
        "9": doubts.HIDDEN,
    }
    assert summary(read(sheet.picture))[2:] == ("---------DDD", expected)


@pytest.mark.parametrize(
    "layout", [LAYOUT, SheetLayout("ABC123", 12, "ABC", 8)], ids=["large bubbles", "small bubbles"]
)
def test_a_shaded_bubble_that_is_struck_through_at_any_slant_is_a_doubt(layout):
    sheet = filled(answers="ABCDABCDABCD", layout=layout)
    reach = layout.radius + 1.1
    for number, angle in enumerate(np.radians([0, 20, 45, 70, 90, 115, 135, 160]), 1):
        x, y = reach * np.cos(angle), reach * np.sin(angle)
        sheet.stroke(sheet.bubble(number, "ABCD"[(number - 1) % 4]), (-x, -y), (x, y))
    sheet.shade(sheet.bubble(11, "C"), size=1.15)  # only too eager
    assert summary(read(sheet.picture, layout))[2:] == (
        "--------ABCD",
        dict.fromkeys("12345678", doubts.CROSSED),
    )


def test_a_heic_photo_is_read_unless_it_is_cut_short():
    """The file holds `filled()`, on its side. The library that reads HEIC cannot write it."""
    photo = Path(__file__).with_name("sheet.heic").read_bytes()
    (reading,) = read_file(photo, LAYOUT)
    assert summary(reading) == ("00420", "B", ANSWERS, {})
    (refused,) = read_file(photo[:9000], LAYOUT)
    assert "cut short" in refused.reason


def test_a_very_large_scan_is_shrunk_without_seams():
    large = filled().picture.convert("L").resize((3501, 4951))
    assert summary(read(large, format="BMP")) == ("00420", "B", ANSWERS, {})


@pytest.mark.parametrize(
    ("shaded", "student", "doubt"),
    [("        0071", "0071", None), ("12 4", None, doubts.GAP), ("", None, doubts.NO_NUMBER)],
)
def test_a_student_number_may_be_short_but_not_broken(shaded, student, doubt):
    reading = read(filled(shaded).picture)
    assert (reading.student, reading.doubts.get("student")) == (student, doubt)


def test_a_missing_set_is_a_doubt_only_where_there_is_a_choice():
    assert summary(read(filled(set_letter=None).picture))[1::2] == (None, {"set": doubts.NO_SET})
    alone = SheetLayout("ABC123", 12, "A")
    assert summary(read(filled(set_letter=None, layout=alone).picture, alone))[1::2] == ("A", {})


def test_a_fold_that_moves_bubbles_by_a_row_gives_no_answers_there():
    sheet = filled()
    x, y = (round(each * SCALE) for each in sheet.bubble(1, "A"))
    block = sheet.picture.crop((x - 20, y - 50, x + 140, y + 150))
    sheet.picture.paste(block, (x - 20, y - 50 + round(6.2 * SCALE)))
    reading = read(sheet.picture)
    assert reading.answers[:5] == [None] * 5
    assert set("12345") <= set(reading.doubts)


def test_a_sheet_that_was_folded_in_half_is_straightened():
    rows = np.asarray(filled().picture)
    bent = [np.roll(row, round(abs(y - len(rows) / 2) * 0.06) - 20, axis=0) for y, row in enumerate(rows)]
    assert summary(read(Image.fromarray(np.stack(bent)))) == ("00420", "B", ANSWERS, {})


def test_a_washed_out_tick_is_not_taken_for_a_blank():
    sheet = filled()
    sheet.stroke(sheet.bubble(11, "B"), (-1.5, 0), (-0.5, 1), (2, -2), colour=(205, 205, 205))
    assert read(sheet.picture).doubts == {"11": doubts.FAINT}


def test_a_mark_in_better_light_than_the_student_number_is_not_taken_for_a_blank():
    sheet = filled()
    sheet.shade(sheet.bubble(11, "B"), grey=205)
    picture = np.asarray(sheet.picture, float)
    for _, y in sheet.geometry["student"][0]:  # bands of shade, as under a window's grille
        picture[round((y - 2) * SCALE) : round((y + 2) * SCALE), picture.shape[1] // 2 :] *= 0.75
    assert read(Image.fromarray(picture.astype(np.uint8))).doubts.get("11") == doubts.FAINT


def test_a_thumb_over_one_mark_does_no_harm():
    sheet = filled()
    ImageDraw.Draw(sheet.picture).ellipse((0, 0, 120, 160), fill=(150, 100, 80))
    assert summary(read(sheet.picture)) == ("00420", "B", ANSWERS, {})


def test_each_page_is_read_or_refused_by_itself():
    ours = filled().picture
    two = Image.new("RGB", (2 * ours.width, ours.height))
    two.paste(ours)
    two.paste(ours, (ours.width, 0))
    pages = {
        "another exam": filled(layout=SheetLayout("ABC124", 12, "ABC")).picture,
        "No answer sheet": Image.new("RGB", (600, 800), "white"),
        "more than one sheet": two,
        "Show the whole sheet": ours.crop((0, 0, ours.width, 900)),
    }
    *refused, last = read_file(saved(*pages.values(), ours, format="PDF"), LAYOUT)
    for cause, page in zip(pages, refused, strict=True):
        assert cause in page.reason
    assert last.student == "00420"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"Dear sir", "not a PDF or a picture"),
        (b"%PDF-1.7 and no more", "PDF is damaged"),
        (b"\0\0\0\x18ftypheic", "damaged"),
        (saved(Image.effect_noise((200, 200), 50))[:3000], "cut short"),
        (saved(Image.new("L", (1, 5000)), format="PNG"), "No answer sheet"),
    ],
    ids=range(6),
)
def test_a_bad_file_is_explained(data, cause):
    (refused,) = read_file(data, LAYOUT)
    assert cause in refused.reason


@pytest.mark.parametrize("seed", [1, 2179])  # the second has a faint mark on a shadow's edge
def test_a_simulated_photo_is_never_misread(seed):
    photo, meant = benchmark.simulate(seed)
    (reading,) = read_file(photo, benchmark.LAYOUT)
    values = dict(zip(meant, [reading.student, reading.set_letter, *reading.answers], strict=True))
    sure = [place for place in meant if place not in reading.doubts]
    assert [values[place] for place in sure] == [meant[place].letter for place in sure]
    assert len(sure) > 80
