"""Middleware that checks the host name, states the content security policy and compresses text."""

from collections.abc import Callable
from functools import cached_property
from ipaddress import ip_address

from csp.constants import HEADER
from csp.middleware import CSPMiddleware, PolicyParts
from csp.utils import build_policy
from django.conf import settings
from django.http import HttpRequest, HttpResponseBadRequest, HttpResponseBase
from django.http.request import split_domain_port
from django.middleware.gzip import GZipMiddleware

Handler = Callable[[HttpRequest], HttpResponseBase]

_LOCAL_SUFFIXES = (".localhost", ".local", ".lan", ".internal", ".home.arpa")
_TEXT_TYPES = ("text/", "json", "xml", "javascript")


def local_hosts_only(get_response: Handler) -> Handler:
    """Until EXAMBANK_HOSTS names the site, answer only to addresses and names of a local network.

    A laptop's address changes from room to room, so ALLOWED_HOSTS cannot list it. Refusing public
    names keeps a web page from reaching the site by pointing its own name at the laptop.
    """

    def middleware(request: HttpRequest) -> HttpResponseBase:
        host, _port = split_domain_port(request.get_host())
        if settings.PUBLIC_HOSTS or _is_local(host):
            return get_response(request)
        return HttpResponseBadRequest(
            f"This site does not answer to {host}. To allow it, start the site with EXAMBANK_HOSTS={host}",
            content_type="text/plain; charset=utf-8",
        )

    return middleware


def _is_local(host: str) -> bool:
    try:
        return not ip_address(host.strip("[]")).is_global
    except ValueError:
        return "." not in host or host.endswith(_LOCAL_SUFFIXES)


class ContentSecurityPolicy(CSPMiddleware):
    """Writes out the site's policy once. django-csp would do it for every response."""

    @cached_property
    def _usual_policy(self) -> str:
        return build_policy()

    def process_response(self, request: HttpRequest, response: HttpResponseBase) -> HttpResponseBase:
        if self.get_policy_parts(request, response) != PolicyParts():  # the view has a policy of its own
            return super().process_response(request, response)
        response.setdefault(HEADER, self._usual_policy)
        return response


class CompressText(GZipMiddleware):
    """Compress pages, styles and scripts. Fonts, pictures and PDFs are compressed already."""

    def process_response(self, request: HttpRequest, response: HttpResponseBase) -> HttpResponseBase:
        media_type = response.get("Content-Type", "")
        is_text = any(part in media_type for part in _TEXT_TYPES)
        if is_text and not response.has_header("Content-Range"):
            return super().process_response(request, response)
        return response
