"""What today's migrations make of the site that the first release stored."""

from io import BytesIO

import docx
from django.urls import reverse

from exambank.exams.models import Exam, Result
from exambank.quizzes.models import Quiz


def test_a_backup_from_before_a_real_data_migration_gets_its_values(site):
    assert [quiz.choice_counts for quiz in Quiz.objects.all()] == ["444", "444"]


def test_its_results_find_their_students(site):
    tied = Result.objects.values_list("student__number", "student__name", "in_doubt")
    assert list(tied) == [("1", "Student One", False), ("2", "Student Dos Niños", False)]


def test_an_exam_issued_by_the_first_release_has_a_table_of_specifications(site, client):
    exam = Exam.objects.get()
    client.force_login(exam.instructor)
    file = client.get(reverse("exams:exam_file", args=[exam.pk, "specifications-word"])).getvalue()
    [table] = docx.Document(BytesIO(file)).tables
    name, *counts, items, _ = (cell.text.strip() for cell in table.rows[-1].cells)
    by_difficulty, by_level = sum(map(int, counts[:3])), sum(map(int, counts[3:]))
    assert name == "Total" and by_difficulty == by_level == int(items) == exam.items.count() > 0
