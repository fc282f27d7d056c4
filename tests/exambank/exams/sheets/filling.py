"""Sheets filled in from nothing but their PDF and their geometry.

It stays at this path because tests/releases/store.py, which is never edited, imports it.
"""

from functools import lru_cache
from io import BytesIO
from zipfile import ZipFile

import pypdfium2
from PIL import ImageDraw

SCALE = 5  # pixels a mm


@lru_cache(maxsize=4)
def _first_page(pdf):
    return pypdfium2.PdfDocument(pdf)[0].render(scale=SCALE * 25.4 / 72).to_pil().convert("RGB")


class Sheet:
    def __init__(self, pdf, geometry, student="", set_letter=None, answers=""):
        self.picture = _first_page(pdf).copy()
        self.geometry = geometry
        for column, digit in zip(geometry["student"], student, strict=False):
            if digit != " ":
                self.shade(column[int(digit)])
        if set_letter:
            self.shade(geometry["set"][set_letter])
        for number, letter in enumerate(answers, 1):
            if letter != "-":
                self.shade(self.bubble(number, letter))

    def bubble(self, number, letter):
        return self.geometry["items"][number - 1]["ABCDEFGH".index(letter)]

    def shade(self, centre, grey=60, size=0.95):
        radius = self.geometry["radius"] * size * SCALE
        ImageDraw.Draw(self.picture).circle([each * SCALE for each in centre], radius, fill=(grey,) * 3)
        return self

    def stroke(self, centre, *points, colour=(20, 40, 160)):
        line = [((centre[0] + x) * SCALE, (centre[1] + y) * SCALE) for x, y in points]
        ImageDraw.Draw(self.picture).line(line, fill=colour, width=2)


def zipped(files):
    with ZipFile(file := BytesIO(), "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return file.getvalue()


def saved(*pictures, format="JPEG", **options):
    more = {"save_all": True, "append_images": pictures[1:]} if pictures[1:] else {}
    pictures[0].save(file := BytesIO(), format, **more, **options)
    return file.getvalue()
