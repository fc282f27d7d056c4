"""The messages of LTI 1.3, through PyLTI1p3. No other module of the site imports that library."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache
from hashlib import sha256
from typing import Any

import requests
from cryptography.hazmat.primitives import serialization
from django.core.cache import cache
from django.http import HttpRequest, HttpResponse
from pylti1p3.assignments_grades import AssignmentsGradesService
from pylti1p3.contrib.django import DjangoCacheDataStorage, DjangoMessageLaunch, DjangoOIDCLogin
from pylti1p3.deep_link import DeepLink
from pylti1p3.deep_link_resource import DeepLinkResource
from pylti1p3.deployment import Deployment
from pylti1p3.exception import LtiException, LtiServiceException, OIDCException
from pylti1p3.grade import Grade
from pylti1p3.lineitem import LineItem
from pylti1p3.registration import Registration
from pylti1p3.service_connector import ServiceConnector
from pylti1p3.session import SessionService
from pylti1p3.tool_config import ToolConfAbstract

from exambank.lti.addresses import origin_of
from exambank.lti.models import Platform

_CLAIM = "https://purl.imsglobal.org/spec/lti/claim/"
_GRADES_CLAIM = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
_PICKING_CLAIM = "https://purl.imsglobal.org/spec/lti-dl/claim/deep_linking_settings"
_SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
# Roles in the course itself. A role in the institution, or in the whole LMS, counts for nothing.
_ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership#"
_TEACHERS = {f"{_ROLE}Instructor", f"{_ROLE}Administrator", "Instructor"}
_LEARNERS = {f"{_ROLE}Learner", "Learner"}
_LOGIN_SECONDS, _KEYS_SECONDS, _WAIT_SECONDS = 300, 60, 10


class Refused(Exception):
    """A launch cannot go on. The message tells the person why."""


class NotSent(Exception):
    """The LMS did not accept a grade. The message is for the teacher."""


class Unreachable(NotSent):
    """The LMS did not answer at all."""


@dataclass(frozen=True)
class Launch:
    """What a checked launch says. `picking` holds the LMS's settings if it asks for a deep link."""

    platform_id: int
    deployment_id: str
    subject: str
    name: str
    student_number: str
    is_teacher: bool
    context_id: str
    course_title: str
    resource_id: str
    custom: dict[str, Any]
    line_item: str
    picking: dict[str, Any]


def begin_login(request: HttpRequest, launch_url: str) -> HttpResponse:
    """Send the browser to its LMS, with a nonce and a cookie that the launch must match."""
    try:
        login = DjangoOIDCLogin(request, _Platforms(), session_service=_Nonces())
        response: HttpResponse = login.redirect(launch_url)
    except OIDCException as error:
        raise Refused(f"The LMS's request cannot be used: {error}. Tell this site's admin.") from error
    return response


def read_launch(request: HttpRequest) -> Launch:
    """Check a launch's nonce, signature, expiry, client, deployment and browser. Raises Refused."""
    with _Web() as web:
        message = _Message(request, _Platforms(), session_service=_Nonces(), requests_session=web)
        message.set_public_key_caching(DjangoCacheDataStorage(), _KEYS_SECONDS)
        # The time of issue is not checked, as an LMS's clock may be a second ahead. The expiry is.
        message.set_jwt_verify_options({"verify_aud": False, "verify_iat": False, "require": ["exp"]})
        try:
            message.validate()
            return _launch_from(message)
        except LtiException as error:
            cause = str(error)[:200].rstrip(".")
            raise Refused(
                f"The launch was not accepted ({cause}). Open it from your course again."
            ) from error
        except (AttributeError, LookupError, TypeError, ValueError) as error:  # claims of the wrong shape
            raise Refused("The launch could not be read. Open it from your course again.") from error


def _launch_from(message: "_Message") -> Launch:
    claims = message.get_launch_data()
    roles, context = set(claims[f"{_CLAIM}roles"]), claims.get(f"{_CLAIM}context") or {}
    if not (context.get("id") and roles & (_TEACHERS | _LEARNERS)):
        raise Refused("Exambank opens only from inside a course, for that course's teachers and students.")
    grades = claims.get(_GRADES_CLAIM) or {}
    line_item = grades.get("lineitem") if _SCORE_SCOPE in grades.get("scope", ()) else None
    picking = claims[_PICKING_CLAIM] if message.is_deep_link_launch() else {}
    if picking:
        origin_of(picking["deep_link_return_url"])
    name = claims.get("name") or " ".join(filter(None, map(claims.get, ("given_name", "family_name"))))
    return Launch(
        platform_id=_active(claims["iss"], message.get_client_id()).get().pk,
        deployment_id=_identifier(claims[f"{_CLAIM}deployment_id"]),
        subject=_identifier(claims["sub"]),
        name=_words(name, 150),
        student_number=_words((claims.get(f"{_CLAIM}lis") or {}).get("person_sourcedid"), 100),
        is_teacher=bool(roles & _TEACHERS),
        context_id=_identifier(context["id"]),
        course_title=_words(context.get("title") or context.get("label"), 120) or "Untitled course",
        resource_id="" if picking else _identifier(claims[f"{_CLAIM}resource_link"]["id"]),
        custom=dict(claims.get(f"{_CLAIM}custom") or {}),
        line_item=line_item if line_item and origin_of(line_item) else "",
        picking=picking,
    )


def _identifier(value: str | int | None) -> str:
    """Never shortened, or two people could become one."""
    if value is None or not 0 < len(text := str(value)) <= 255 or "\0" in text:
        raise ValueError("An identifier must have from 1 to 255 characters.")
    return text


def _words(value: object, most: int) -> str:
    return " ".join(str(value or "").replace("\0", "").split())[:most]


def deep_link(platform: Platform, launch: Launch, title: str, url: str, custom: Mapping[str, str]) -> str:
    """The signed answer that adds one graded activity to the course."""
    column = LineItem().set_score_maximum(100).set_label(title)
    item = DeepLinkResource().set_title(title).set_url(url).set_custom_params(custom).set_lineitem(column)
    answer = DeepLink(_registration(platform), launch.deployment_id, launch.picking)
    claims = answer.get_message_jwt([item])
    return str(answer.encode_jwt({name: value for name, value in claims.items() if value is not None}))


def public_keys() -> list[Any]:
    platforms = Platform.objects.filter(is_active=True)
    return [key for platform in platforms for key in _registration(platform).get_jwks()]


class LmsColumn:
    """One column of an LMS's gradebook. It asks for one access token, however many grades it sends."""

    def __init__(self, platform: Platform, line_item: str) -> None:
        web = _Web()
        web.max_redirects = 0  # a sign-in page at the end of a redirect is no receipt
        connector = ServiceConnector(_registration(platform), web)
        self._service = AssignmentsGradesService(connector, {"scope": [_SCORE_SCOPE], "lineitem": line_item})

    def send(self, subject: str, score: float, out_of: float, at: datetime) -> None:
        grade = Grade().set_user_id(subject).set_score_given(score).set_score_maximum(out_of)
        grade.set_activity_progress("Completed").set_grading_progress("FullyGraded")
        try:
            self._service.put_grade(grade.set_timestamp(at.isoformat(timespec="milliseconds")))
        except LtiServiceException as error:
            answer = error.response
            raise NotSent(f"The LMS answered {answer.status_code}: {_words(answer.text, 200)}") from error
        except (requests.ConnectionError, requests.Timeout) as error:
            raise Unreachable("The LMS could not be reached.") from error
        except (requests.RequestException, KeyError, TypeError, ValueError) as error:
            raise NotSent("The LMS's answer could not be read.") from error


class _Web(requests.Session):
    """The library sets no time limit on its requests."""

    def request(self, *arguments: Any, **options: Any) -> requests.Response:
        options["timeout"] = _WAIT_SECONDS
        return super().request(*arguments, **options)


class _Nonces(SessionService):  # type: ignore[misc]
    """Each nonce works once. The library's own store never forgets one, and so accepts a replay."""

    def __init__(self) -> None:
        pass

    def save_nonce(self, nonce: str) -> None:
        cache.set(self._key(nonce), True, _LOGIN_SECONDS)

    def check_nonce(self, nonce: str) -> bool:
        return bool(cache.get(self._key(nonce)) and cache.delete(self._key(nonce)))

    def check_state_is_valid(self, state: str, id_token_hash: str) -> bool:
        return False  # so the library looks for the state's cookie

    @staticmethod
    def _key(nonce: str) -> str:
        return f"lti:nonce:{sha256(nonce.encode()).hexdigest()}"


class _Message(DjangoMessageLaunch):  # type: ignore[misc]
    """A launch that signs someone in must come from the browser that began it, as its cookie shows.

    Deep linking signs nobody in, and runs in the LMS's frame, where browsers withhold cookies. So the
    cookie is looked for last, once the kind of message is known.
    """

    def validate_state(self) -> "_Message":
        return self

    def save_launch_data(self) -> "_Message":
        if not self.is_deep_link_launch():
            try:
                super().validate_state()
            except LtiException as error:
                advice = "Allow cookies, and open the activity again in a new window."
                raise Refused(
                    f"This browser did not begin the launch, or lost its cookie. {advice}"
                ) from error
        return self


class _Platforms(ToolConfAbstract):  # type: ignore[misc]
    def check_iss_has_one_client(self, iss: str) -> bool:
        return False

    def find_registration_by_params(self, iss: str, client_id: str | None, **_: Any) -> Registration | None:
        found = _active(iss, client_id)[:2]
        return _registration(found[0]) if len(found) == 1 else None

    def find_deployment_by_params(self, iss: str, deployment_id: str, client_id: str) -> Deployment | None:
        is_known = str(deployment_id) in _active(iss, client_id).get().deployment_ids.split()
        return Deployment().set_deployment_id(deployment_id) if is_known else None


def _active(issuer: str, client_id: str | None) -> Any:
    """A login may leave out the client. A launch may not, and the library checks that."""
    platforms = Platform.objects.filter(is_active=True, issuer=issuer)
    return platforms.filter(client_id=client_id) if client_id else platforms


def _registration(platform: Platform) -> Registration:
    private_key, public_key = _key_pair(platform.private_key)
    registration = Registration().set_issuer(platform.issuer).set_client_id(platform.client_id)
    registration.set_auth_login_url(platform.login_url).set_auth_token_url(platform.token_url)
    registration.set_key_set_url(platform.keys_url)
    return registration.set_tool_private_key(private_key).set_tool_public_key(public_key)


@lru_cache(maxsize=32)
def _key_pair(pem: str) -> tuple[Any, str]:
    """Loading a key checks it, which takes far longer than signing with it."""
    key = serialization.load_pem_private_key(pem.encode(), password=None)
    public = key.public_key().public_bytes(
        serialization.Encoding.PEM, serialization.PublicFormat.SubjectPublicKeyInfo
    )
    return key, public.decode()
