"""The site's menu: the five places that everyone has, and the links to staff's own work."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from django import template
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.safestring import SafeString

register = template.Library()
_address = cache(reverse)  # every page asks for each of the same few, several times


@dataclass(frozen=True)
class Link:
    """A link of the menu. It is marked as current on its own page, and on any whose path `covers` begins."""

    name: str
    route: str
    covers: tuple[str, ...] = ()
    icon: str = ""  # an SVG path on a grid of 24

    @property
    def address(self) -> str:
        return _address(self.route)

    def closeness(self, path: str) -> int:
        """How much of the path this link accounts for, so that the nearest of several is marked."""
        if path == self.address:
            return len(path) + 1
        return max((len(start) for start in self.covers if path.startswith(start)), default=0)


PLACES = (
    Link(
        "Today",
        "home",
        ("/plan/", "/ride/", "/homework/"),
        "M4 6h16v14H4zM8 3v5M16 3v5M8.5 14l2.5 2.5 4.5-5",
    ),
    Link(
        "Practise",
        "quizzes:practice",
        ("/practice/", "/problems/", "/quizzes/", "/exams/"),
        "M4 20l1-5L16 4l4 4L9 19zM13.5 6.5l4 4",
    ),
    Link(
        "Learn",
        "lessons:index",
        ("/lessons/", "/topics/", "/explorer/", "/cards/", "/glossary/"),
        "M12 7C10 5 7 5 3 5v13c4 0 7 0 9 2 2-2 5-2 9-2V5c-4 0-7 0-9 2v13",
    ),
    Link("Mock", "quizzes:mock", ("/mock/",), "M12 6a7.5 7.5 0 1 0 .01 0zM12 10v4l2.5 1.5M9 2.5h6"),
    Link("Progress", "progress:overview", ("/progress/",), "M5 20v-6M12 20V9M19 20V4"),
)


def _work_links(user: Any) -> Iterator[Link]:
    if getattr(user, "can_instruct", False):
        yield Link("Exams", "exams:list", ("/instructor/", "/jobs/"))
        yield Link("My problems", "my_problems:list", ("/instructor/problems/",))
        yield Link(
            "Classes",
            "classes:list",
            ("/instructor/classes/", "/instructor/online/", "/instructor/homework/"),
        )
        yield Link("Gradebook", "gradebook:marks", ("/instructor/gradebook/",))
        yield Link("Centre", "centres:home", ("/instructor/centre/",))
    elif getattr(user, "is_authenticated", False):
        yield Link("My classes", "classes:mine", ("/classes/",))
    if getattr(user, "is_staff", False):
        yield Link("Admin", "admin:index")


@register.simple_tag(takes_context=True)
def menu(context: template.Context) -> SafeString:
    """The menu for this page. An error page may have no request, and then nothing is marked."""
    path = context["request"].path if "request" in context else ""
    work = tuple(_work_links(context.get("user")))
    nearest = max([*PLACES, *work], key=lambda link: link.closeness(path))
    current = nearest if nearest.closeness(path) else None
    return _menu_html(work, current, context.get("search_query", ""))


@lru_cache(maxsize=256)
def _menu_html(work: tuple[Link, ...], current: Link | None, query: str) -> SafeString:
    return render_to_string("menu.html", {"places": PLACES, "work": work, "current": current, "query": query})
