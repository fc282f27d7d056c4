from datetime import timedelta

import pytest
from django.contrib.sessions.backends.db import SessionStore as DjangosOwnStore
from django.contrib.sessions.models import Session
from django.utils import timezone

from exambank.accounts.models import User

pytestmark = pytest.mark.django_db


@pytest.fixture
def is_signed_in(client):
    """Ana's browser holds a session as release 0.1.0 stored it."""
    ana, session = User.objects.create_user("ana", password="shear and moment 42"), DjangosOwnStore()
    session["_auth_user_id"], session["_auth_user_hash"] = str(ana.pk), ana.get_session_auth_hash()
    session["_auth_user_backend"] = "allauth.account.auth_backends.AuthenticationBackend"
    session.create()
    client.cookies["sessionid"] = session.session_key
    return lambda: client.get("/mock/").wsgi_request.user == ana


@pytest.mark.parametrize(
    "end",
    [
        lambda: Session.objects.update(expire_date=timezone.now() - timedelta(seconds=1)),
        lambda: Session.objects.all().delete(),
        lambda: User.objects.update(is_active=False),
        lambda: User.objects.update(password="another"),
        lambda: User.objects.all().delete(),
    ],
    ids=["expired", "signed out", "account closed", "new password", "account deleted"],
)
def test_a_sign_in_outlasts_an_upgrade_and_ends_at_once(is_signed_in, end):
    assert is_signed_in()
    end()
    assert not is_signed_in()
