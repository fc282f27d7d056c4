"""What people see when the database or the disk fails."""

import errno
import sys

from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.views import defaults

DATABASE_FAILURES = (OperationalError, InterfaceError)
_NO_ROOM = ("disk is full", "no space left", "disk quota")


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
