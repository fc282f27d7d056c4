import time
from concurrent.futures import ThreadPoolExecutor
from uuid import uuid4

import pytest
from django.urls import reverse

from exambank.serving import line as lines
from exambank.serving.line import Line, saves_first

NEVER = 600


def answered_in_order(paths):
    """All come, in the order given, while another request has the turn."""
    answered, line = [], Line(NEVER)
    site = saves_first(lambda environ, _start: answered.append(environ["PATH_INFO"]), line)
    with ThreadPoolExecutor(len(paths)) as threads, line.turn():
        for ahead, path in enumerate(paths):
            threads.submit(site, {"PATH_INFO": path}, None)
            while len(line) + len(answered) == ahead:
                time.sleep(0.001)
        assert not answered
    return answered


def test_saves_pass_the_waiting_pages_and_each_kind_keeps_its_order(monkeypatch):
    monkeypatch.setattr(lines, "_PAGES_GIVE_WAY_SECONDS", NEVER)
    order = answered_in_order(["/mock/", "/attempts/b/picks/", "/learn/", "/attempts/a/picks/"])
    assert order == ["/attempts/b/picks/", "/attempts/a/picks/", "/mock/", "/learn/"]


@pytest.mark.parametrize("route", ["quizzes:picks", "packs:work", "projector:vote"])
def test_each_way_of_saving_is_known_by_its_address(monkeypatch, route):
    monkeypatch.setattr(lines, "_PAGES_GIVE_WAY_SECONDS", NEVER)
    save = reverse(route, args=[uuid4()])
    assert answered_in_order(["/mock/", save]) == [save, "/mock/"]


def test_a_page_that_has_waited_long_enough_is_passed_no_more(monkeypatch):
    monkeypatch.setattr(lines, "_PAGES_GIVE_WAY_SECONDS", 0)
    assert answered_in_order(["/mock/", "/attempts/a/picks/"]) == ["/mock/", "/attempts/a/picks/"]


def test_a_slow_request_does_not_stop_the_next():
    line = Line(0.01)
    site = saves_first(lambda *_: [b"answered"], line)
    with ThreadPoolExecutor(1) as threads, line.turn():
        assert threads.submit(site, {"PATH_INFO": "/mock/"}, None).result(60) == [b"answered"]


def test_a_request_that_fails_gives_up_its_turn():
    site = saves_first(lambda environ, _start: environ["body"], Line(NEVER))
    with pytest.raises(KeyError):
        site({"PATH_INFO": "/mock/"}, None)
    assert site({"PATH_INFO": "/mock/", "body": [b"answered"]}, None) == [b"answered"]
