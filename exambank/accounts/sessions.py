"""Django's sessions and allauth's sign-in, with the two reads that every page makes as prepared queries."""

from typing import Any

from allauth.account.auth_backends import AuthenticationBackend
from django.contrib.auth import BACKEND_SESSION_KEY
from django.contrib.sessions.backends import db
from django.contrib.sessions.models import Session
from django.db.models import QuerySet, Value
from django.utils import timezone

from exambank.accounts.models import User
from exambank.prepared import columns_of, from_row, prepared

_EARLIER_BACKEND = "allauth.account.auth_backends.AuthenticationBackend"


class SignInBackend(AuthenticationBackend):  # type: ignore[misc]
    def get_user(self, user_id: int) -> User | None:
        user = next((from_row(User, row) for row in _user_rows(user_id)), None)
        return user if user and self.user_can_authenticate(user) else None


class SessionStore(db.SessionStore):
    """Django signs a session with the name of this class, so under another name none would open."""

    def load(self) -> dict[str, Any]:
        stored = stored_session(self.session_key)
        if stored is None or stored.expire_date <= timezone.now():
            return super().load()  # which also forgets the key
        contents: dict[str, Any] = self.decode(stored.session_data)
        if contents.get(BACKEND_SESSION_KEY) == _EARLIER_BACKEND:  # or an upgrade would sign everyone out
            contents[BACKEND_SESSION_KEY] = f"{__name__}.{SignInBackend.__name__}"
        return contents


def stored_session(key: str | None) -> Session | None:
    return next((from_row(Session, row) for row in _session_rows(key)), None)


@prepared
def _session_rows(key: Value) -> QuerySet[Any, Any]:
    return Session.objects.filter(pk=key).values_list(*columns_of(Session))


@prepared
def _user_rows(key: Value) -> QuerySet[Any, Any]:
    return User.objects.filter(pk=key).order_by().values_list(*columns_of(User))
