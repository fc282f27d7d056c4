"""The page of an attempt under way, and the two ways that it is saved: by its form, and by its script."""

from collections.abc import Iterable, Mapping

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.template.defaultfilters import pluralize
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from exambank.quizzes import attempts, autosave, late_picks, paper_html
from exambank.quizzes.access import attempt_view, ticket_for
from exambank.quizzes.models import WORKED_ON_SECONDS, Attempt, Kind
from exambank.quizzes.offline import viewer_of
from exambank.quizzes.practice import views as practice
from exambank.quizzes.practice.checks import check_and_hint, first_unread
from exambank.quizzes.sections import Section, sections
from exambank.writes import in_line_to_write
from problems.selection import selector

_UNREAD = "Not finished: an answer below could not be read. Correct it or clear it, then finish."


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@attempt_view
def take(request: HttpRequest, attempt: Attempt) -> HttpResponse:
    if request.method == "POST":
        return _submit(request, attempt)
    if attempt.finished_at:
        return redirect(attempt.ending_url)
    answers = attempts.answers_of(attempt)
    laid_out = list(sections(attempt.quiz.variants, answers))
    answered = sum(answer.is_given for answer in answers.values())
    now = autosave.now_stamp()
    context = {
        "attempt": attempt,
        "sections": laid_out,
        "answered": answered,
        "is_untouched": not answers,
        "ticket": ticket_for(attempt.pk),
        "seen": autosave.seen_field(answers.values()),
        "now": now,
        "viewer": viewer_of(request),
        "blanks": _blanks(attempt, laid_out),
        "warns": "blanks" in request.GET,
        "worked_on_seconds": WORKED_ON_SECONDS,
    }
    if attempt.kind == Kind.PRACTICE:
        return render(
            request, "quizzes/practice.html", context | practice.page_context(request, attempt, laid_out)
        )
    if attempt.kind != Kind.EXAM:
        context["repeats"] = selector.Selection(attempt.quiz.variants).repeats
    if attempt.deadline:
        deadline = autosave.stamp_of(attempt.deadline)
        context |= {
            "deadline": deadline,
            "seconds_left": max(0, deadline - now) // 1000,
            "out_of_time": now >= deadline,
        }
    page = render(request, "quizzes/attempt.html", context)
    paper_html.add_sheets(page, attempt, laid_out, locked=bool(context.get("out_of_time")))
    return page


def _submit(request: HttpRequest, attempt: Attempt) -> HttpResponse:
    fields = request.POST.dict()
    try:
        refused = _save(attempt, fields)
    except autosave.AlreadyFinished:
        _receive_late_picks(request, attempt, fields)
        return redirect(attempt.ending_url)
    if refused:
        messages.error(request, f"{_no_such_choice(refused)} Your other picks are saved.")
    elif attempt.kind == Kind.PRACTICE and "finish" not in fields:
        return practice.after_submit(request, attempt)
    elif unread := first_unread(attempt):
        section, item = unread
        messages.error(request, _UNREAD)
        return redirect(f"{attempt.get_absolute_url()}?at={section.position}#question-{item.number}")
    elif "save" in fields:
        messages.success(request, "Your picks are saved.")
        if number := autosave.last_changed(fields):
            return redirect(f"{attempt.get_absolute_url()}#question-{number}")
    elif _must_warn_of_blanks(attempt, fields):
        return redirect(f"{attempt.get_absolute_url()}?blanks#blank-warning")
    else:
        attempts.finish(attempt)
        return redirect(attempt.ending_url)
    return redirect(attempt)


def _blanks(attempt: Attempt, laid_out: Iterable[Section]) -> list[tuple[int, int]]:
    """The questions that finishing would mark as blank, as (situation's position, question's number)."""
    asked = attempts.asked_sections(attempt, laid_out)
    return [(each.position, item.number) for each in asked for item in each.items if not item.answer.is_given]


def _must_warn_of_blanks(attempt: Attempt, fields: Mapping[str, str]) -> bool:
    """Whether to ask before finishing with blanks: if timed, or sent by the plain form, which has `seen`."""
    if fields.get("finish") == "anyway" or attempts.is_out_of_time(attempt):
        return False
    laid_out = sections(attempt.quiz.variants, attempts.answers_of(attempt))
    return bool((attempt.deadline or "seen" in fields) and _blanks(attempt, laid_out))


@require_POST
@attempt_view
@in_line_to_write()
def save_picks(request: HttpRequest, attempt: Attempt) -> HttpResponse:
    """Save the picks that the page's script sends. Only a check in practice reveals whether one is right.

    `finish` is "now", or "if-due" from a page whose own clock has run out. `Server-Time` sets that clock.
    `Unread-Entry` names a question whose typed answer must be settled before practice can finish.
    Once the attempt is finished the status is 409, and `Late-Picks` says how many were taken even so.
    """
    fields = request.POST.dict()
    try:
        refused = _save(attempt, fields)
    except autosave.AlreadyFinished:
        headers = {"Late-Picks": _receive_late_picks(request, attempt, fields)}
        return HttpResponse("This quiz is already finished.", "text/plain", status=409, headers=headers)
    finish = fields.get("finish")
    if refused:
        response = HttpResponse(_no_such_choice(refused), content_type="text/plain", status=400)
    elif finish == "now" and (unread := first_unread(attempt)):
        number = unread[1].number
        questions = practice.changed_questions(attempt, {**fields, f"q{number}": ""})
        response = HttpResponse(questions, headers={"Unread-Entry": number})
    elif finish == "now" or (finish == "if-due" and attempts.finish_if(attempts.is_out_of_time, attempt)):
        attempts.finish(attempt)
        response = HttpResponse(status=204, headers={"Attempt-Finished": "1"})
    elif attempt.kind == Kind.PRACTICE:
        response = HttpResponse(practice.changed_questions(attempt, fields))
    else:
        response = HttpResponse(status=204)
    response["Server-Time"] = autosave.now_stamp()
    if attempt.deadline:  # an instructor may move it while the page is open
        response["Deadline"] = autosave.stamp_of(attempt.deadline)
    return response


def _save(attempt: Attempt, fields: Mapping[str, str]) -> list[int]:
    refused = autosave.save_fields(attempt, fields)
    if attempt.kind == Kind.PRACTICE:
        check_and_hint(attempt, fields)
    return refused


def _receive_late_picks(request: HttpRequest, attempt: Attempt, fields: Mapping[str, str]) -> int:
    """Take picks for a finished attempt, tell the reviewee their fate, and return how many were taken."""

    def arrived(count: int) -> str:
        return f"{count} pick{pluralize(count)} arrived after “{attempt.quiz.title}” had ended"

    if taken := late_picks.receive(attempt, fields):
        fate = "kept for your instructor to accept" if attempt.kind == Kind.EXAM else "counted"
        messages.info(
            request, f"{arrived(taken)}, but {pluralize(taken, 'was,were')} made in time and {fate}."
        )
    if lost := autosave.count_unsaved(attempt, fields):
        messages.error(request, f"{arrived(lost)}, too late to count.")
    return taken


def _no_such_choice(numbers: list[int]) -> str:
    return f"This quiz has no such choice for question {', '.join(map(str, numbers))}."
