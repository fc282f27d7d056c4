"""Django's sessions and allauth's sign-in, with the two reads that every page makes as prepared queries."""

from typing import Any

from allauth.account.auth_backends import AuthenticationBackend
from django.contrib.auth import BACKEND_SESSION_KEY
from django.contrib.sessions.backends import db
from django.contrib.sessions.models import Session
from django.utils import timezone

from exambank.accounts.models import User
from exambank.prepared import prepared_lookup

_EARLIER_BACKEND = "allauth.account.auth_backends.AuthenticationBackend"

stored_session = prepared_lookup(Session, "pk")
_stored_user = prepared_lookup(User, "pk")


class SignInBackend(AuthenticationBackend):  # type: ignore[misc]
    def get_user(self, user_id: int) -> User | None:
        user = _stored_user(user_id)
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
