"""Template tags for progress. Other apps' pages use `next_step` and `bookmark` without importing this app."""

from typing import Any

from django import template
from django.db.models import QuerySet, Value

from exambank.prepared import prepared
from exambank.progress import advice, charts
from exambank.progress.history import History
from exambank.progress.models import Bookmark
from exambank.quizzes.attempts import finish_overdue
from exambank.quizzes.visitors import identities_of, owned_as, owned_by
from problems.bank.own_codes import OWN_PREFIX
from problems.models import Template

register = template.Library()
_BOOKMARKED = "exambank.bookmarked"

for chart in (charts.mastery_bar, charts.share_bar, charts.range_bar, charts.trend_line, charts.pace_bars):
    register.simple_tag(chart)
register.filter(charts.duration)


@register.inclusion_tag("progress/next_step.html", takes_context=True)
def next_step(context: template.RequestContext) -> dict[str, Any]:
    owned = owned_by(context.request)
    finish_overdue(owned)
    return {"step": next(advice.steps(History(owned)), None)}


@register.inclusion_tag("progress/bookmark.html", takes_context=True)
def bookmark(
    context: template.RequestContext, code: str, title: str, form: str = "bookmarks"
) -> dict[str, Any]:
    """A bookmark button. The page must also include progress/bookmark_form.html, once.

    `form` is the id of the form that the button sends when scripts are off. One query serves a whole page.
    """
    request = context.request
    if code.startswith(OWN_PREFIX) and not Template.objects.public().filter(code=code).exists():
        return {}  # a class's problem is found under the class
    if _BOOKMARKED not in request.META:
        request.META[_BOOKMARKED] = {each for (each,) in _bookmarked_codes(*identities_of(request))}
    is_on = code in request.META[_BOOKMARKED]
    return {"code": code, "title": title, "is_on": is_on, "form": form}


@prepared
def _bookmarked_codes(guest: Value, account: Value) -> QuerySet[Any, Any]:
    return Bookmark.objects.filter(owned_as(guest, account)).order_by().values_list("template__code")
