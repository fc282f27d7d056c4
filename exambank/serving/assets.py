"""Serve styles, scripts and the font from memory, since they are most of a crowd's requests."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from django.contrib.staticfiles.storage import StaticFilesStorage

_FOLDERS = ("/static/", "/fonts/")
_MOST_KEPT = 2000
# The cache key: every part of a request that can change the response for a file.
_VARIES_BY = (
    "PATH_INFO",
    "HTTP_HOST",
    "HTTP_X_FORWARDED_PROTO",
    "HTTP_ACCEPT_ENCODING",
    "HTTP_IF_NONE_MATCH",
    "HTTP_IF_MODIFIED_SINCE",
)


class StaticFiles(StaticFilesStorage):
    """Works out each file's address once. A page names a dozen, and Django parses the URL for each."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._address_of = lru_cache(_MOST_KEPT)(super().url)

    def url(self, name: str | None) -> str:
        return self._address_of(name)


def remembering_assets(application: WSGIApplication) -> WSGIApplication:
    kept: dict[tuple[str | None, ...], tuple[str, list[tuple[str, str]], bytes]] = {}

    def respond(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        is_asset = environ["REQUEST_METHOD"] == "GET" and environ["PATH_INFO"].startswith(_FOLDERS)
        if not is_asset or "HTTP_RANGE" in environ:
            return application(environ, start_response)
        key = tuple(map(environ.get, _VARIES_BY))
        status, headers, body = answer = kept.get(key) or _whole_answer(application, environ)
        is_shared = status[:3] in ("200", "304") and not any(name == "Set-Cookie" for name, _ in headers)
        if is_shared and len(kept) < _MOST_KEPT:
            kept[key] = answer
        start_response(status, list(headers))
        return [body]

    return respond


def _whole_answer(application: WSGIApplication, environ: WSGIEnvironment) -> Any:
    head: list[Any] = []
    parts: Any = application(environ, lambda status, headers: head.extend([status, headers]))  # type: ignore[arg-type]
    try:
        body = b"".join(parts)
    finally:
        parts.close()
    status, headers = head
    if body and not any(name == "Content-Length" for name, _ in headers):  # or it would be sent in chunks
        headers.append(("Content-Length", str(len(body))))
    return status, headers, body
