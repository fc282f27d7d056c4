"""Has a process answer one request at a time, and a save before the pages that are waiting.

Python runs one thread at a time, so requests that run together only slow each other. One that is writing then
holds SQLite's lock many times as long, and in a crowd every save waits for it.
"""

import heapq
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import count
from threading import Event, Lock
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

_SAVES = ("/picks/", "/work/", "/cast/")  # how their routes end: picks, work done offline, and votes
_TURN_SECONDS = 0.1
_PAGES_GIVE_WAY_SECONDS = 2


class Line:
    """Lets threads through one at a time. One that outlasts its turn goes on, and the next starts too."""

    def __init__(self, turn_seconds: float) -> None:
        self._turn_seconds = turn_seconds
        self._guard = Lock()
        self._arrivals = count()
        self._waiting: list[tuple[float, int, Event]] = []
        self._holder: Event | None = None
        self._turn_ends = 0.0

    def __len__(self) -> int:
        return len(self._waiting)

    @contextmanager
    def turn(self, *, gives_way_seconds: float = 0) -> Iterator[None]:
        """Wait in line, as if having come `gives_way_seconds` later. So nobody is passed for ever."""
        called = Event()
        with self._guard:
            place = (time.monotonic() + gives_way_seconds, next(self._arrivals), called)
            heapq.heappush(self._waiting, place)
        while not called.is_set():
            with self._guard:
                if self._holder is None or time.monotonic() >= self._turn_ends:
                    self._call_next()
            called.wait(self._turn_ends - time.monotonic())
        try:
            yield
        finally:
            with self._guard:
                if self._holder is called:
                    self._call_next()

    def _call_next(self) -> None:
        self._holder = heapq.heappop(self._waiting)[-1] if self._waiting else None
        if self._holder:
            self._turn_ends = time.monotonic() + self._turn_seconds
            self._holder.set()


def saves_first(application: WSGIApplication, line: Line | None = None) -> WSGIApplication:
    """The turn ends before the response is sent, so a slow phone does not hold it."""
    shared = Line(_TURN_SECONDS) if line is None else line

    def respond(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        path = environ["PATH_INFO"]
        is_urgent = path.endswith(_SAVES) or path.startswith("/health/")
        with shared.turn(gives_way_seconds=0 if is_urgent else _PAGES_GIVE_WAY_SECONDS):
            return application(environ, start_response)

    return respond
