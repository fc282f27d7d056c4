"""Sending grades to the LMS.

Whatever may change a mark queues a check of its links. A check works out every mark afresh, and sends those
that the LMS does not have. So it is safe to repeat, and a retry never sends a mark that is out of date.
"""

from datetime import datetime, timedelta
from time import monotonic
from typing import Any

from django.db import transaction
from django.db.models import Q, QuerySet
from django.db.models.signals import post_save
from django.dispatch import receiver
from django.utils import timezone
from django_tasks import task

from exambank.exams.models import Assignment, Correction, Result, Source
from exambank.homework.models import Homework
from exambank.homework.signals import score_changed
from exambank.lti.marks import marks_of, next_showing
from exambank.lti.models import Course, Grade, Link
from exambank.quizzes.models import Attempt
from exambank.quizzes.signals import exam_handed_in

_RETRY_WAITS = [timedelta(minutes=minutes) for minutes in (1, 5, 30, 120, 360, 1440, 1440)]
_LONGEST_RUN_SECONDS = 30  # other tasks wait behind this one


def queue_check(links: QuerySet[Link], at: datetime | None = None) -> None:
    """Have these links checked now, or `at` a later time, unless a check comes by then anyway."""
    at = at or timezone.now()
    unchecked = links.exclude(line_item="").filter(Q(check_at=None) | Q(check_at__gt=at))
    for key in list(unchecked.values_list("pk", flat=True)):
        with transaction.atomic():
            Link.objects.filter(pk=key).update(check_at=at)
            send_grades.using(run_after=at).enqueue(key, at.isoformat())


def send_again(course: Course) -> None:
    course.unsent_grades.update(retry_at=timezone.now())
    queue_check(course.links.all())


@task()
def check_every_link() -> None:
    """Catch any change that queued no check, and any check that was lost."""
    Link.objects.exclude(check_at=None).update(check_at=None)
    queue_check(Link.objects.filter(course__platform__is_active=True))


@task()
def send_grades(link_id: int, queued_for: str) -> None:
    this = Link.objects.filter(pk=link_id)
    is_current = Q(check_at=None) | Q(check_at=datetime.fromisoformat(queued_for))
    if not this.filter(is_current).update(check_at=None):
        return  # another check has taken this one's place
    link = this.filter(course__platform__is_active=True).exclude(line_item="").first()
    if link is None:
        return
    marked_at = timezone.now()
    unsent = _note_marks(link, marked_at)
    _send(link, [grade for grade in unsent if grade.retry_at and grade.retry_at <= marked_at], marked_at)
    times = [grade.retry_at for grade in unsent]
    times.append(next_showing(link.assignment) if link.assignment else None)
    if soonest := min(filter(None, times), default=None):
        queue_check(this, soonest)


def _note_marks(link: Link, marked_at: datetime) -> list[Grade]:
    """Store the marks that have changed, and return all that the LMS lacks."""
    marks, stored = marks_of(link), {grade.identity_id: grade for grade in link.grades.all()}
    unsent = []
    for identity in link.course.learners.all():
        if (mark := marks.get(identity.user_id)) is None:
            continue
        grade = stored.pop(identity.pk, None)
        if grade is None or (grade.score, grade.out_of) != mark:
            fresh = {"sent_at": None, "failures": 0, "problem": "", "retry_at": marked_at}
            grade, _ = link.grades.update_or_create(identity=identity, defaults=mark._asdict() | fresh)
        if grade.sent_at is None:
            grade.identity = identity
            unsent.append(grade)
    # These marks have been withdrawn or hidden again, so they must not wait to be sent.
    link.grades.filter(identity__in=stored, sent_at=None).delete()
    return unsent


def _send(link: Link, due: list[Grade], marked_at: datetime) -> None:
    from exambank.lti.protocol import LmsColumn, NotSent, Unreachable  # its libraries slow every command

    column = LmsColumn(link.course.platform, link.line_item)
    stop_at = monotonic() + _LONGEST_RUN_SECONDS
    for position, grade in enumerate(due):
        if position and monotonic() > stop_at:
            return
        try:
            column.send(grade.identity.subject, grade.score, grade.out_of, marked_at)
        except Unreachable as error:
            for each in due[position:]:
                _note_outcome(each, str(error))
            return
        except NotSent as error:
            _note_outcome(grade, str(error))
        else:
            _note_outcome(grade, "")


def _note_outcome(grade: Grade, problem: str) -> None:
    now = timezone.now()
    will_retry = problem and grade.failures < len(_RETRY_WAITS)
    grade.retry_at = now + _RETRY_WAITS[grade.failures] if will_retry else None
    Grade.objects.filter(pk=grade.pk, score=grade.score, out_of=grade.out_of).update(
        sent_at=None if problem else now,
        failures=grade.failures + 1 if problem else 0,
        problem=problem,
        retry_at=grade.retry_at,
    )


@receiver(score_changed)
def _after_homework(homework: Homework, **_: Any) -> None:
    queue_check(Link.objects.filter(homework=homework))


@receiver(exam_handed_in)
def _after_handing_in(attempt: Attempt, **_: Any) -> None:
    queue_check(Link.objects.filter(assignment__seats__attempt=attempt))


@receiver(post_save, sender=Correction)
def _after_correction(instance: Correction, **_: Any) -> None:
    queue_check(Link.objects.filter(assignment__exam__items=instance.item_id))


@receiver(post_save, sender=Assignment)
@receiver(post_save, sender=Result)
def _after_change(instance: Assignment | Result, **_: Any) -> None:
    if isinstance(instance, Assignment) or instance.source == Source.ONLINE:
        queue_check(Link.objects.filter(assignment__exam=instance.exam_id))
