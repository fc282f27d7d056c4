from io import BytesIO

import docx
from django.urls import reverse

from exambank.exams.models import Exam


def test_an_exam_issued_by_the_first_release_has_a_table_of_specifications(site, client):
    exam = Exam.objects.get()
    client.force_login(exam.instructor)
    file = client.get(reverse("exams:exam_file", args=[exam.pk, "specifications-word"])).getvalue()
    [table] = docx.Document(BytesIO(file)).tables
    name, *counts, items, _ = (cell.text.strip() for cell in table.rows[-1].cells)
    by_difficulty, by_level = sum(map(int, counts[:3])), sum(map(int, counts[3:]))
    assert name == "Total" and by_difficulty == by_level == int(items) == exam.items.count() > 0
