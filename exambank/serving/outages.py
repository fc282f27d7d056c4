"""Noticing that the database has gone, and what people see when it or the disk fails."""

import errno
import sys
import time
from threading import local

from django.core.exceptions import MiddlewareNotUsed
from django.db import DEFAULT_DB_ALIAS, InterfaceError, OperationalError, connections
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.template.loader import render_to_string
from django.views import defaults

from exambank.middleware import Handler

DATABASE_FAILURES = (OperationalError, InterfaceError)
_NO_ROOM = ("disk is full", "no space left", "disk quota")
_TRUSTED_SECONDS = 1


def trust_recent_checks(get_response: Handler) -> Handler:
    """Middleware. Django tests a thread's connection at every request; in a crowd, once a second will do."""
    if connections[DEFAULT_DB_ALIAS].vendor == "sqlite":
        raise MiddlewareNotUsed
    thread = local()

    def middleware(request: HttpRequest) -> HttpResponseBase:
        connection, began = connections[DEFAULT_DB_ALIAS], time.monotonic()
        if began < getattr(thread, "trusted_until", began):
            connection.health_check_done = True
            return get_response(request)
        response = get_response(request)
        if connection.health_check_done:
            thread.trusted_until = began + _TRUSTED_SECONDS
        return response

    return middleware


def is_disk_full(error: BaseException | None) -> bool:
    if isinstance(error, OSError):
        return error.errno in (errno.ENOSPC, errno.EDQUOT)
    return isinstance(error, DATABASE_FAILURES) and any(words in str(error).lower() for words in _NO_ROOM)


def server_error(request: HttpRequest) -> HttpResponse:
    """Django's handler for any error. The page needs no database."""
    error = sys.exception()
    is_full = is_disk_full(error)
    if not is_full and not isinstance(error, DATABASE_FAILURES):
        return defaults.server_error(request)
    page = render_to_string("503.html", {"is_full": is_full})
    return HttpResponse(page, status=503, headers={"Retry-After": "10", "Cache-Control": "no-store"})
