"""The situations and open questions of an attempt's page.

A mock's paper is shared, so its blank sheets are rendered once in each process. They hold nothing of anyone's
work, and nothing that a regrade changes.
"""

from collections.abc import Sequence
from functools import cache, lru_cache
from uuid import UUID

from django.http import HttpResponse
from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from exambank.quizzes.models import Attempt, Kind, Quiz
from exambank.quizzes.sections import Section, sections

_PAPERS_KEPT = 32
_PLACE_OF_SHEETS = b"<!--sheets-->"  # in attempt.html
ANY_ATTEMPT = UUID(int=0)
_ANY_ID = str(ANY_ATTEMPT).encode()


def add_sheets(page: HttpResponse, attempt: Attempt, laid_out: Sequence[Section], *, locked: bool) -> None:
    """Give the page a sheet for each section, with its picks and flags. `locked` is for when time is up.

    They go in last, since Django would copy their 150 kB at every level of the page's templates.
    """
    timed, kind = attempt.deadline is not None, attempt.kind
    blank = _blank_sheets(attempt.quiz.share_token) if kind == Kind.MOCK and timed and not locked else None
    parts = []
    for section in laid_out:
        if blank and not any(item.answer.is_stored for item in section.items):
            parts.append(blank[section.position])
        else:
            parts.append(_sheet(attempt, section, timed=timed, locked=locked).encode())
    before, after = page.content.split(_PLACE_OF_SHEETS)
    page.content = b"".join([before, for_attempt(b"".join(parts), attempt), after])


def for_attempt(shared: bytes, attempt: Attempt) -> bytes:
    """HTML that was rendered for ANY_ATTEMPT, with its links leading to this one."""
    return shared.replace(_ANY_ID, str(attempt.pk).encode())


@cache
def blank_navigator(count: int) -> SafeString:
    items = [{"number": number} for number in range(1, count + 1)]
    return render_to_string("quizzes/navigator.html", {"sections": [{"items": items}]})


@lru_cache(maxsize=_PAPERS_KEPT)
def _blank_sheets(share_token: str) -> list[bytes]:
    """As bytes, since one italic letter makes Python keep a whole string at four bytes a character."""
    anyone, quiz = Attempt(pk=ANY_ATTEMPT, kind=Kind.MOCK), Quiz.objects.get(share_token=share_token)
    return [_sheet(anyone, each, timed=True, locked=False).encode() for each in sections(quiz.variants, {})]


def _sheet(attempt: Attempt, section: Section, *, timed: bool, locked: bool) -> str:
    context = {"attempt": attempt, "section": section, "timed": timed, "locked": locked}
    return render_to_string("quizzes/open_sheet.html", context)
