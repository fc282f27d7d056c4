"""A finished attempt's results: the scores with a row for each question, and each question's solution."""

import re
from functools import lru_cache
from typing import Any

from django.db.models import QuerySet, Value
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.safestring import SafeString, mark_safe
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from exambank.prepared import prepared
from exambank.quizzes import attempts
from exambank.quizzes.access import attempt_view
from exambank.quizzes.corrections import Corrected
from exambank.quizzes.mock.standing import standing_of
from exambank.quizzes.models import Attempt, Outcome, Quiz
from exambank.quizzes.sections import Item, scores_by_topic, sections, weighted_marks
from exambank.quizzes.solution_html import section_of, solved_question
from problems.generator import LETTERS
from problems.lessons.catalogue import published_lessons
from problems.models import Lesson, Template
from problems.typeset import to_inline_html


@require_safe
@never_cache
@attempt_view
def results(request: HttpRequest, attempt: Attempt) -> HttpResponse:
    if not attempts.solutions_are_due(attempt):
        return _not_yet(attempt)
    laid_out = sections(attempt.quiz.variants, attempts.answers_of(attempt))
    marked = [section for section in laid_out if section.is_marked]
    items = [item for section in marked for item in section.items]
    outcomes, topics = [item.answer.outcome for item in items], scores_by_topic(marked)
    counts = {
        "all": len(items),
        "wrong": outcomes.count(Outcome.WRONG),
        "blank": outcomes.count(Outcome.BLANK),
        "flagged": sum(item.answer.flagged for item in items),
    }
    context = {
        "attempt": attempt,
        "items": items,
        "rows": mark_safe("".join(_row(item, each.variant.title) for each in marked for item in each.items)),
        "filters": [(name, count) for name, count in counts.items() if count],
        "hinted": sum(item.answer.hinted for item in items),
        "marks": weighted_marks(marked),
        "topics": topics,
        "topic_rows": mark_safe("".join(_topic_row(*each) for each in topics)),
        "standing": standing_of(attempt),
        "has_misses": any(item.answer.outcome != Outcome.RIGHT or item.answer.hinted for item in items),
        "is_shareable": bool(_if_shareable(attempt.quiz_id)),
        "share_url": request.build_absolute_uri(reverse("quizzes:shared", args=[attempt.quiz.share_token])),
    }
    return render(request, "quizzes/results.html", context)


@require_safe
@never_cache
@attempt_view
def solution(request: HttpRequest, attempt: Attempt, number: int) -> HttpResponse:
    """One marked question, complete in itself. With `?part` it comes bare, for the results page's script."""
    if not attempts.solutions_are_due(attempt):
        return _not_yet(attempt)
    numbers = range(1, attempt.quiz.question_count + 1)
    answer = attempts.answers_of(attempt, [number]).get(number) if number in numbers else None
    if answer is None or not answer.marked_at:
        raise Http404
    section = section_of(attempt.quiz.variants, answer)
    lessons = [Lesson(name=name, title=title) for name, title in _lesson(section.variant.code)]
    context = {
        "attempt": attempt,
        "section": section,
        "number": number,
        "solved_question": solved_question(attempt, section, answer),
        "related_lesson": lessons[0] if lessons else None,
    }
    if "part" in request.GET:
        return render(request, "quizzes/solution_part.html", context)
    marked = list(attempt.answers.marked().values_list("number", flat=True))
    context["previous"] = max((each for each in marked if each < number), default=None)
    context["next"] = min((each for each in marked if each > number), default=None)
    return render(request, "quizzes/solution.html", context)


@prepared
def _if_shareable(quiz: Value) -> QuerySet[Any, Any]:
    return Quiz.objects.shareable().filter(pk=quiz).values_list("pk")


@prepared
def _lesson(code: Value) -> QuerySet[Any, Any]:
    names = Template.objects.filter(code=code).exclude(lesson="").values("lesson")
    return published_lessons().filter(name__in=names).order_by().values_list("name", "title")


def _not_yet(attempt: Attempt) -> HttpResponse:
    return redirect(attempt.sitting if attempt.finished_at and attempt.sitting else attempt)


@lru_cache(maxsize=4096)
def _topic_row(topic: str, right: int, count: int) -> SafeString:
    return render_to_string("quizzes/topic_row.html", {"topic": topic, "right": right, "count": count})


def _row(item: Item, title: str) -> SafeString:
    """A question's row in the list. Its `kinds` name the filters that show it."""
    answer, question = item.answer, item.question
    if answer.bonus:
        parts = ["Bonus"]
    elif answer.outcome == Outcome.WRONG and answer.choice is not None:
        parts = [f"Wrong: you picked {LETTERS[answer.choice]}"]
    else:
        parts = [answer.outcome.capitalize() + ", with a hint" * answer.hinted]
    if not answer.typed and not answer.bonus:
        parts.append(f"key {question.letter}")
    parts += ["flagged"] * answer.flagged + ["corrected"] * isinstance(question, Corrected)
    ask, kinds = question.ask.partition("\n\n")[0], answer.outcome + " flagged" * answer.flagged
    return _row_html(number=str(item.number), title=title, ask=ask, kinds=kinds, summary=" · ".join(parts))


@lru_cache(maxsize=4096)
def _row_html(**row: str) -> SafeString:
    """A crowd on one paper has the same few rows for each question."""
    ask = mark_safe(re.sub(r"</?a\b[^>]*>", "", to_inline_html(row["ask"])))  # the whole row is a link
    return render_to_string("quizzes/result_row.html", row | {"ask": ask})
