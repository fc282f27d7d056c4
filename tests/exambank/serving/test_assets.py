from io import BytesIO

import pytest

from exambank.serving.assets import remembering_assets

STYLES = {"REQUEST_METHOD": "GET", "PATH_INFO": "/static/site.css"}


def bodies(first, second, status="200 OK", headers=()):
    """Of two requests to a site that numbers its answers."""
    numbers = iter([b"1", b"2"])

    def site(environ, start_response):
        start_response(status, list(headers))
        return BytesIO(next(numbers))

    respond = remembering_assets(site)
    return [b"".join(respond(each, lambda *head: None)) for each in (first, second)]


def test_a_file_is_read_once():
    assert bodies(STYLES, STYLES) == [b"1", b"1"]


@pytest.mark.parametrize("header", ["HTTP_ACCEPT_ENCODING", "HTTP_IF_NONE_MATCH", "HTTP_HOST", "HTTP_RANGE"])
def test_a_file_asked_for_in_another_way_is_read_again(header):
    assert bodies(STYLES, STYLES | {header: "x"}) == [b"1", b"2"]


def test_a_file_that_was_compressed_as_a_stream_is_sent_with_its_length():
    def site(environ, start_response):
        start_response("200 OK", [("Content-Encoding", "gzip")])
        return BytesIO(b"12345")

    sent = []
    remembering_assets(site)(STYLES, lambda status, headers: sent.extend(headers))
    assert sent == [("Content-Encoding", "gzip"), ("Content-Length", "5")]


def test_pages_failures_and_cookies_are_never_shared():
    page = STYLES | {"PATH_INFO": "/progress/"}
    assert bodies(page, page) == [b"1", b"2"]
    assert bodies(STYLES, STYLES, status="503 Service Unavailable") == [b"1", b"2"]
    assert bodies(STYLES, STYLES, headers=[("Set-Cookie", "guest=1")]) == [b"1", b"2"]
