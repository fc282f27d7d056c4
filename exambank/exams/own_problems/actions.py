"""What the list's buttons do to the ticked problems."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from django.contrib import messages
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.template.defaultfilters import pluralize
from django.urls import reverse
from django.views.decorators.http import require_POST

from exambank.accounts.roles import account_of
from exambank.exams.blueprints.edits import Draft, new_blueprint
from exambank.exams.own_problems import forms
from exambank.exams.own_problems.editor import what_to_do
from exambank.exams.own_problems.views import within_sight
from exambank.exams.papers.slots import Row
from exambank.exams.web import instructor_required
from problems.bank.revisions import checked
from problems.bank.round_keys import round_keys
from problems.editor.wording import in_owners_words
from problems.exchange.downloads import download
from problems.exchange.exports import export
from problems.formats import FormatError
from problems.forms import MAX_ITEMS
from problems.models import Status, Template
from problems.rate_limits import rate_limited
from problems.selection.selector import SelectionError, new_seed

_CHECKING_SECONDS = 15
_FAULTS_NAMED = 10

Problems = QuerySet[Template]


class Refusal(Exception):
    """The action's form comes back with this message."""


def _counted(count: int) -> str:
    return f"{count} problem{pluralize(count)}"


def _own(request: HttpRequest, problems: Problems) -> Problems:
    """Those that this instructor may change: not a colleague's, nor one that is public now."""
    return Template.objects.kept_by(account_of(request)).filter(pk__in=problems)


def _make_ready(request: HttpRequest, problems: Problems, asked: dict[str, Any]) -> None:
    """Run the publishing checks, for a limited time, as problems that vary take a while each."""
    waiting = _own(request, problems).exclude(status=Status.PUBLISHED)
    stop, ready, faults, doubts = time.monotonic() + _CHECKING_SECONDS, 0, list[str](), list[str]()
    queue = list(waiting.select_related("revision").order_by("-pk"))
    while queue and time.monotonic() < stop:
        problem = queue.pop()
        report = checked(problem.text, problem.code)
        if report.errors:
            faults.append(f'"{problem.title}" is not ready. {what_to_do(problem, report.errors[0])}')
            continue
        ready += waiting.filter(pk=problem.pk, revision=problem.revision).update(status=Status.PUBLISHED)
        if warning := next(round_keys(report.variants, problem.code), None):
            doubts.append(f'"{problem.title}" has a key that can be guessed. {what_to_do(problem, warning)}')
    messages.success(request, f"Now ready to use: {_counted(ready)}.")
    _name_a_few(request, faults, "Not ready either: {} more. Open one to see why.")
    _name_a_few(request, doubts, "Keys that can be guessed: {} more. Open one to see why.")
    if queue:
        messages.warning(request, f"Time ran out with {len(queue)} to check. Tick them, and press it again.")


def _name_a_few(request: HttpRequest, notes: list[str], the_rest: str) -> None:
    for note in notes[:_FAULTS_NAMED]:
        messages.error(request, note)
    if notes[_FAULTS_NAMED:]:
        messages.error(request, the_rest.format(len(notes) - _FAULTS_NAMED))


def _remove(request: HttpRequest, problems: Problems, asked: dict[str, Any]) -> None:
    count = _own(request, problems).update(status=Status.RETIRED, is_offered=False)
    messages.success(request, f"Moved to Removed: {_counted(count)}. Exams that have them keep them.")


def _move(request: HttpRequest, problems: Problems, asked: dict[str, Any]) -> HttpResponse:
    count = problems.filter(owner=account_of(request)).update(folder=asked["folder"])
    messages.success(request, f"Moved: {_counted(count)}.")
    return redirect(reverse("my_problems:list", query={"folder": asked["folder"]}))


def _share(request: HttpRequest, problems: Problems, asked: dict[str, Any]) -> None:
    count = _own(request, problems).update(audience=asked["audience"], is_offered=asked["is_offered"])
    messages.success(request, f"Sharing set for {_counted(count)}. Drafts are shared once they are ready.")


def _put_in_exam(request: HttpRequest, problems: Problems, asked: dict[str, Any]) -> HttpResponse:
    if unready := problems.exclude(status=Status.PUBLISHED).count():
        raise Refusal(f'Not ready yet: {_counted(unready)}. Go back, and press "Ready to use" first.')
    setter = account_of(request)
    draft = Draft(asked["blueprint"] or new_blueprint(setter, title=asked["title"] or "Exam"), setter)
    named = {row.code for row in draft.rows}
    draft.rows += [Row(each.question_count, code=each.code) for each in problems if each.code not in named]
    if (total := sum(row.count for row in draft.rows)) > MAX_ITEMS:
        raise Refusal(f"An exam may have {MAX_ITEMS} questions, and these would make {total}.")
    try:
        draft.refill()
        draft.save()
    except SelectionError as error:
        raise Refusal(in_owners_words(str(error))) from None
    return redirect(draft.blueprint)


def _export(request: HttpRequest, problems: Problems, asked: dict[str, Any]) -> HttpResponse:
    """What a format cannot hold is said first, and the same choice sent again downloads it."""
    own = list(problems.filter(owner=account_of(request)).select_related("revision"))

    def by_title(message: str) -> str:
        for problem in own:
            message = message.replace(problem.code, f'"{problem.title}"')
        return in_owners_words(message)

    try:
        made = export(own, asked["format"], asked["count"], new_seed())
    except FormatError as error:
        raise Refusal(by_title(str(error))) from None
    if made.warnings and request.POST.get("warned") != asked["format"]:
        raise Refusal(" ".join([*map(by_title, made.warnings), "Press Export again to download it anyway."]))
    return download(made.data, f"my-problems.{made.extension}")


@dataclass(frozen=True)
class _Action:
    """`run` may give the page to go to. With a `form`, a page asks for that first."""

    run: Callable[[HttpRequest, Problems, dict[str, Any]], HttpResponse | None]
    name: str = ""
    form: type[forms.ActionForm] | None = None


_ACTIONS = {
    "ready": _Action(_make_ready),
    "remove": _Action(_remove),
    "move": _Action(_move, "Move", forms.MoveForm),
    "share": _Action(_share, "Share", forms.ShareForm),
    "exam": _Action(_put_in_exam, "Put in an exam", forms.ExamForm),
    "export": _Action(_export, "Export", forms.ExportForm),
}


@rate_limited("downloads")
@instructor_required
@require_POST
def act(request: HttpRequest) -> HttpResponse:
    instructor, fields = account_of(request), request.POST
    back = f"{reverse('my_problems:list')}?{request.GET.urlencode()}"
    ticked = [int(pk) for pk in fields.getlist("ticked") if pk.isdecimal() and len(pk) < 19]
    problems = within_sight(instructor).filter(pk__in=ticked).order_by("pk")
    action = _ACTIONS.get(fields.get("action", ""))
    if action is None or not problems.exists():
        messages.error(request, "Tick some problems first.")
        return redirect(back)
    if action.form is None:
        return action.run(request, problems, {}) or redirect(back)
    form = action.form(instructor, fields if "confirmed" in fields else None)
    if form.is_valid():
        try:
            return action.run(request, problems, form.cleaned_data) or redirect(back)
        except Refusal as refusal:
            form.add_error(None, str(refusal))
    context = {
        "form": form,
        "name": action.name,
        "back": back,
        "ticked": problems.values_list("pk", flat=True),
    }
    return render(request, "own_problems/action.html", context, status=400 if form.errors else 200)
