"""The entry point of a job's own process. It is imported before Django is set up."""

import gc
import os
import signal
import sys
from contextlib import suppress
from multiprocessing import parent_process
from pathlib import Path
from threading import Thread

import django

_NICENESS = 10  # not the utmost, since a job holds SQLite's lock now and then, and must end on a busy machine
_SESSION_NICENESS = Path("/proc/self/autogroup")


def main(job_id: str) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the site answers Ctrl-C
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))  # an exception, so temporary files are removed
    Thread(target=_end_with_the_site, daemon=True).start()
    _give_way_to_the_site()
    gc.set_threshold(20_000)  # or loading the libraries sets off a collection every moment
    django.setup()
    from exambank.exams.jobs.runs import perform

    perform(job_id)


def _give_way_to_the_site() -> None:
    """Linux may share the processor equally among sessions, whatever the niceness of their processes."""
    if hasattr(os, "nice"):
        os.nice(_NICENESS)
    if _SESSION_NICENESS.exists():
        with suppress(OSError):
            os.setsid()  # first, or the site's own session would give way too
            _SESSION_NICENESS.write_text(str(_NICENESS))


def _end_with_the_site() -> None:
    if site := parent_process():
        site.join()
        os.kill(os.getpid(), signal.SIGTERM)
