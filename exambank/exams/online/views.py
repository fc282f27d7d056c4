"""An instructor's pages for giving an exam online and watching it."""

from datetime import timedelta
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.db.models import Count, Prefetch
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.formats import date_format
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from exambank.accounts.roles import account_of
from exambank.exams.jobs.queue import start_job
from exambank.exams.models import Assignment, EarlierTry, Exam, Seat, Showing
from exambank.exams.online import seats, tries
from exambank.exams.online.forms import AnotherTryForm, AssignmentForm, ExtraTimeForm
from exambank.exams.online.papers import draw_ahead
from exambank.exams.papers.slots import slots_of
from exambank.exams.rosters.name_order import in_order
from exambank.exams.scoring.scheme import Scheme
from exambank.exams.web import (
    classes_for,
    form_page,
    instructor_required,
    made_from_fields,
    own_assignment,
    own_exam,
    posted,
)
from exambank.writes import delete_in_short_writes

_SOLUTIONS_ARE_OUT = (
    "This exam's solutions are already out, so whoever works on it from now on may have seen them. "
    "Students who can see their marks will go on seeing them."
)


@made_from_fields
@instructor_required
@never_cache
def assign(request: HttpRequest, exam_id: UUID) -> HttpResponse:
    exam, instructor = own_exam(request, exam_id), account_of(request)
    now = timezone.now().replace(second=0, microsecond=0)
    proposed = Assignment(exam=exam, opens_at=now, closes_at=now + timedelta(days=1), minutes=exam.minutes)
    classes = classes_for(request, exam).exclude(assignments__exam=exam)
    form = AssignmentForm(posted(request), instance=proposed, classes=classes)
    if form.is_valid():
        if question := _ask_first(request, exam, exam.get_absolute_url(), _warn_if_out(exam)):
            return question
        seats.keep_solutions_showing(exam)
        assignment = form.save()
        if assignment.own_numbers and assignment.school_class.students.exists():
            title = f"Papers for {assignment.school_class}"
            start_job(instructor, title, draw_ahead, exam=exam, assignment_id=str(assignment.pk))
        return redirect(assignment)
    return form_page(
        request,
        "assign",
        form,
        exam=exam,
        assignments=exam.assignments.open_to(instructor).select_related("school_class"),
        has_class=classes.exists(),
        unvaried=sum(slot.count for slot in slots_of(exam) if not slot.variant.numbers or slot.by_hand),
    )


@instructor_required
@never_cache
def watch(request: HttpRequest, assignment_id: UUID) -> HttpResponse:
    """Who has started and finished. Its forms give extra time, and accept picks that came late."""
    assignment = own_assignment(request, assignment_id)
    seats.collect(assignment=assignment)
    class_seats = _seats(assignment)
    late = [
        (seat, picks)
        for seat in class_seats
        for each in tries.tries_of(seat)
        if (picks := tries.late_picks_of(each.attempt, each.result))
    ]
    if "accept" in request.POST:
        _accept_late_picks(request, late)
        return redirect(assignment)
    form = ExtraTimeForm(class_seats, posted(request))
    if form.is_valid():
        return _give_extra_time(request, assignment, class_seats, form)
    scheme = Scheme(assignment.exam)
    rows = [_row(seat, scheme) | {"extra": field} for seat, field in zip(class_seats, form, strict=True)]
    context: dict[str, Any] = {
        "assignment": assignment,
        "class": assignment.school_class,
        "rows": rows,
        "out_of": scheme.out_of,
        "handed_in": [row["seat"] for row in rows if row["stage"] == "handed in"],
        "may_retry": [
            row
            for seat, row in zip(class_seats, rows, strict=True)
            if seat.may_retry and row["stage"] != "handed in"
        ],
        "solutions_show": seats.solutions_show(assignment),
        "another_try": AnotherTryForm(None, assignment),
        "late": [
            {
                "seat": seat,
                "picks": picks,
                "scores": (scheme.score(picks.result), scheme.score(picks.accepted)),
                "has_solutions": seats.solutions_show(assignment, picks.attempt),
            }
            for seat, picks in late
        ],
    }
    return form_page(request, "assignment", form, **context)


def _row(seat: Seat, scheme: Scheme) -> dict[str, Any]:
    made = tries.tries_of(seat)
    counted = tries.counted(made)
    return {
        "seat": seat,
        "stage": seats.stage_of(seat),
        "closes_at": seats.closes_for(seat),
        "score": counted and counted.result and scheme.score(counted.result),
        "counted": counted if len(made) > 1 else None,
        "undecided": next((each.result for each in made if each.result and not each.counts), None),
    }


def _accept_late_picks(request: HttpRequest, late: list[tuple[Seat, tries.LatePicks]]) -> None:
    for seat, picks in late:
        if picks.token == request.POST["accept"] and tries.accept_late_picks(picks):
            messages.success(request, f"The late picks of {seat.student} now count.")
            return
    messages.error(request, "Those picks have changed or were already accepted, so nothing was done.")


def _give_extra_time(
    request: HttpRequest, assignment: Assignment, class_seats: list[Seat], form: ExtraTimeForm
) -> HttpResponse:
    changed, overtaken = form.changes()
    now, stages = timezone.now(), {seat.student_id: seats.stage_of(seat) for seat in class_seats}
    warnings = [
        f"With less time, the exam that {seat.student} is taking ends now."
        for seat in changed
        if stages[seat.student_id] == "under way"
        and seat.started_at
        and seats.deadline_for(seat, seat.started_at) <= now
    ]
    if now >= assignment.closes_at and any(seats.closes_for(seat) > now for seat in changed):
        warnings += _warn_if_out(assignment.exam)
    if question := _ask_first(request, assignment.exam, assignment.get_absolute_url(), warnings):
        return question
    seats.keep_solutions_showing(assignment.exam)
    seats.give_extra_time(assignment, changed)
    for seat in overtaken:
        elsewhere = (
            f"The extra time of {seat.student} was set to {seat.extra_minutes} minutes on another page"
        )
        messages.error(request, f"{elsewhere}, and stays so. Change it again if you mean to.")
    for seat in changed:
        if seat.extra_minutes and (stage := seats.stage_of(seat)) in ("handed in", "missed"):
            reason = "has handed in: allow another try" if stage == "handed in" else "is still past the close"
            messages.info(request, f"Even with the extra time, {seat.student} {reason}.")
    if changed or not overtaken:
        messages.success(request, "Extra time is saved.")
    return redirect(assignment)


@instructor_required
@never_cache
def change(request: HttpRequest, assignment_id: UUID) -> HttpResponse:
    assignment = own_assignment(request, assignment_id)
    under_way = seats.collect(assignment=assignment)
    if "delete" in request.POST:
        if under_way:
            messages.error(request, "A student is taking this exam. Close it, or wait until they finish.")
            return redirect(assignment)
        delete_in_short_writes(assignment.seats.all())
        assignment.delete()
        messages.success(request, "The online exam is withdrawn. Its results stay with the exam.")
        return redirect(assignment.exam)
    form = AssignmentForm(posted(request), instance=own_assignment(request, assignment_id))
    if form.is_valid():
        reopens = assignment.closes_at <= timezone.now() < form.instance.closes_at
        warnings = _warn_if_out(assignment.exam) if reopens else []
        if question := _ask_first(request, assignment.exam, assignment.get_absolute_url(), warnings):
            return question
        seats.keep_solutions_showing(assignment.exam)
        form.instance.save(update_fields=form.fields)
        if form.instance.showing != Showing.CLOSED:
            Assignment.objects.filter(pk=assignment_id).update(shown_at=None)
        seats.retime(form.instance)
        return redirect(assignment)
    context: dict[str, Any] = {"assignment": assignment, "class": assignment.school_class}
    return form_page(request, "change_assignment", form, **context)


@instructor_required
@require_POST
def another_try(request: HttpRequest, assignment_id: UUID) -> HttpResponse:
    """Allow a student another try, or with `undo`, take back one that has not been started."""
    assignment = own_assignment(request, assignment_id)
    chosen = request.POST.get("undo") or request.POST.get("seat")
    seat = next((seat for seat in _seats(assignment) if seat.started_at and str(seat.pk) == chosen), None)
    form = AnotherTryForm(request.POST, assignment)
    if seat and "undo" in request.POST:
        if tries.take_back(seat):
            messages.success(request, f"{seat.student} no longer has another try.")
        else:
            messages.error(request, f"{seat.student} has no try waiting: it was started, or taken back.")
    elif not seat or seats.stage_of(seat) != "handed in":
        messages.error(request, "Choose a student who has handed in.")
    elif not form.is_valid():
        messages.error(request, f"Open until: {form.errors['until'][0]}")
    elif question := _ask_first(
        request, assignment.exam, assignment.get_absolute_url(), _warn_if_out(assignment.exam)
    ):
        return question
    else:
        seats.keep_solutions_showing(assignment.exam)
        tries.allow_another(seat, form.cleaned_data["until"])
        until = date_format(timezone.localtime(seats.closes_for(seat)), "j F, g:i a")
        messages.success(request, f"{seat.student} may take it again until {until}")
    return redirect(assignment)


def _warn_if_out(exam: Exam) -> list[str]:
    return [_SOLUTIONS_ARE_OUT] if seats.showing_solutions(exam) else []


def _ask_first(request: HttpRequest, exam: Exam, back: str, warnings: list[str]) -> HttpResponse | None:
    """A page that gives the warnings and offers to send the form again. None if there is nothing to ask."""
    if not warnings or "confirmed" in request.POST:
        return None
    fields = [(name, value) for name, value in request.POST.items() if name != "csrfmiddlewaretoken"]
    context = {"exam": exam, "back": back, "warnings": warnings, "fields": fields}
    return render(request, "exams/classes/confirm.html", context)


def _seats(assignment: Assignment) -> list[Seat]:
    """A seat for each student, in the roster's order. It is unsaved for a student who has none yet."""
    given = Count("attempt__answers__choice")
    related, heavy = ("attempt", "result__paper"), "result__paper__variants"
    earlier = Prefetch("earlier_tries", EarlierTry.objects.select_related(*related).defer(heavy))
    stored = assignment.seats.select_related(*related).defer(heavy).prefetch_related(earlier)
    by_student = {seat.student_id: seat for seat in stored.annotate(answered=given)}
    class_seats = []
    for student in in_order(assignment.school_class):
        class_seats.append(by_student.get(student.pk) or Seat(assignment=assignment))
        class_seats[-1].student = student
    return class_seats
