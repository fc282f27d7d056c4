"""Results that were stored with only a number and a name find their students."""

from datetime import timedelta

from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.utils import timezone

from exambank.exams.models import Result

_RELEASED = ("exams", "0004_classes_and_corrections")


def test_those_whose_roster_has_changed_since(transactional_db, django_user_model):
    instructor = django_user_model.objects.create_user("reyes").pk
    executor = MigrationExecutor(connection)
    latest = executor.loader.graph.leaf_nodes()
    try:
        expected = _store(executor.migrate([_RELEASED]).apps, instructor)
    finally:
        MigrationExecutor(connection).migrate(latest)
    stored = Result.objects.order_by("pk")
    assert [(each.student and each.student.name, *each.doubts) for each in stored] == expected


def _store(apps, instructor):
    """Returns, for each result, the name of the student whose it is and then its doubts."""

    def add(model, **fields):
        return apps.get_model("exams", model).objects.create(**fields)

    now, exam = timezone.now(), add("Exam", instructor_id=instructor, title="Midterm")
    first, second, later = (add("SchoolClass", instructor_id=instructor, name=name) for name in "ABC")
    later.created_at = now + timedelta(days=300)
    later.save()
    rosters = {
        first: {"21-1": "Ana", "2": "Ben Renamed", "30": "Cy", "4": "Di", "5": "Ed", "A6": "Fe", "B6": "Gil"},
        second: {"4": "Not Di", "5": "Not Ed"},
        later: {"7": "Newcomer"},
    }
    lines = {
        name: add("Student", school_class=school_class, number=number, name=name)
        for school_class, roster in rosters.items()
        for number, name in roster.items()
    }
    assignment = add("Assignment", exam=exam, school_class=first, opens_at=now, closes_at=now)
    results = [
        ("211", "", "scan", None, ("Ana",)),
        ("2", "Benn", "typed", None, ("Ben Renamed",)),
        ("3", "Cy", "online", "Cy", ("Cy",)),  # the number was corrected to 30 afterwards
        ("30", "Cy", "typed", None, ("Cy", "twice")),
        ("4", "Not Di", "online", "Di", ("Di",)),
        ("5", "Ed", "scan", None, ("Ed",)),
        ("6", "", "scan", None, (None,)),
        ("7", "Graduate", "scan", None, (None,)),
        ("8", "Ana", "typed", None, (None,)),
    ]
    for number, name, source, seated, _ in results:
        result = add("Result", exam=exam, student_number=number, student_name=name, source=source)
        if seated:
            add("Seat", assignment=assignment, student=lines[seated], result=result)
    return [expected for *_, expected in results]
