"""Who owns what. An owned model has a foreign key `owner` to Visitor.

Create with `owner=current_visitor(request)`, and look up with `.filter(owned_by(request))`.
What a guest makes stays with that browser, signed in or not. What an account makes goes where it signs in.
"""

import hashlib
import secrets

from django.db.models import Q, Value
from django.http import HttpRequest, HttpResponseBase

from exambank.middleware import Handler
from exambank.prepared import prepared_lookup
from exambank.quizzes.models import Visitor

COOKIE = "guest"
_COOKIE_SECONDS = 400 * 24 * 60 * 60  # the longest that browsers allow
_COOKIE_TO_SET = "exambank.guest_cookie"

_visitor = prepared_lookup(Visitor, "identity")


def current_visitor(request: HttpRequest) -> Visitor:
    """The owner for something new. Makes a guest identity if there is none, and renews its cookie."""
    if request.user.is_authenticated:
        identity = f"user-{request.user.pk}"
        defaults = {"user": request.user}
        return _visitor(identity) or Visitor.objects.get_or_create(identity=identity, defaults=defaults)[0]
    guest = _visitor(_guest_identity(request))
    if guest is None or guest.user_id:
        request.COOKIES[COOKIE] = secrets.token_urlsafe(32)
        guest = Visitor.objects.create(identity=_guest_identity(request))
    request.META[_COOKIE_TO_SET] = request.COOKIES[COOKIE]
    return guest


def owned_by(request: HttpRequest) -> Q:
    """A filter for the rows that this request may open."""
    return owned_as(*identities_of(request))


def identities_of(request: HttpRequest) -> tuple[str, int | None]:
    """This browser's identity as a guest, and the key of the account that is signed in, if any."""
    return _guest_identity(request), request.user.pk


def owned_as(guest: str | Value, account: int | Value | None) -> Q:
    """`owned_by`, from `identities_of`. A prepared query gives its placeholders."""
    as_guest = Q(owner__identity=guest, owner__user=None)
    return as_guest if account is None else as_guest | Q(owner__user=account)


def is_owner(request: HttpRequest, identity: str, user_id: int | None) -> bool:
    """What `owned_by` asks, of a visitor whose row has been read."""
    if request.user.is_authenticated and user_id == request.user.pk:
        return True
    return user_id is None and identity == _guest_identity(request)


def same_person(owner: Visitor) -> Q:
    """A filter for the rows of `owner`, with those that their account took over from a guest."""
    return Q(owner__user=owner.user_id) if owner.user_id else Q(owner=owner)


def remember_guests(get_response: Handler) -> Handler:
    """Middleware that sends the cookie for `current_visitor`."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        response = get_response(request)
        if token := request.META.get(_COOKIE_TO_SET):
            secure = request.is_secure()
            response.set_cookie(COOKIE, token, _COOKIE_SECONDS, secure=secure, httponly=True, samesite="Lax")
        return response

    return middleware


def _guest_identity(request: HttpRequest) -> str:
    return hashlib.sha256(request.COOKIES.get(COOKIE, "").encode()).hexdigest()
