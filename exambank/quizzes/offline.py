"""What lets the site be installed, and an attempt be reopened offline by its owner alone."""

from datetime import datetime, timedelta

from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.template.loader import render_to_string
from django.utils import timezone
from django.utils.crypto import salted_hmac
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_safe

from exambank import __version__
from exambank.accounts.sessions import stored_session
from exambank.middleware import Handler
from exambank.quizzes.visitors import COOKIE as GUEST_COOKIE

_VIEWER_COOKIE = "viewer"  # static/quiz/outbox.js knows this name
_GUEST_COOKIE_AGE = timedelta(days=400)


@require_safe
@cache_control(no_cache=True)
def anonymous_page(request: HttpRequest, template: str, content_type: str | None = None) -> HttpResponse:
    """Render a page without the request, so it holds nothing personal: the phone keeps it for any user."""
    return HttpResponse(render_to_string(template, {"release": __version__}), content_type=content_type)


def viewer_of(request: HttpRequest) -> str:
    """An id for the current account or guest, which grants no access. Empty for a guest with no work."""
    who = f"user-{request.user.pk}" if request.user.is_authenticated else request.COOKIES.get(GUEST_COOKIE)
    return salted_hmac("exambank.quizzes.viewer", who, algorithm="sha256").hexdigest()[:16] if who else ""


def name_the_viewer(get_response: Handler) -> Handler:
    """Middleware. Keeps `viewer_of` in a cookie that scripts can read, and that ends when the sign-in does.

    The cookie tells a device, even offline, when the pages and picks that it keeps are someone else's.
    """

    def middleware(request: HttpRequest) -> HttpResponseBase:
        response = get_response(request)
        if not request.session.accessed or response.status_code >= 500:  # a save must not look up a session
            return response
        viewer = viewer_of(request)
        if not viewer and _VIEWER_COOKIE in request.COOKIES:
            response.delete_cookie(_VIEWER_COOKIE)
        elif viewer and (viewer != request.COOKIES.get(_VIEWER_COOKIE) or request.session.modified):
            ends, secure = _cookie_expiry(request), request.is_secure()
            response.set_cookie(_VIEWER_COOKIE, viewer, expires=ends, secure=secure, samesite="Lax")
        return response

    return middleware


def _cookie_expiry(request: HttpRequest) -> datetime | None:
    """When the viewer cookie should expire: with the sign-in. None means when the browser closes."""
    session = request.session
    if not request.user.is_authenticated:
        return timezone.now() + _GUEST_COOKIE_AGE
    if session.get_expire_at_browser_close():
        return None
    stored = None if session.modified else stored_session(session.session_key)
    return stored.expire_date if stored else session.get_expiry_date()
