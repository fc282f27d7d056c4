"""Runs the task queue (django-tasks) for `serve` and `worker`. docs/architecture.md shows how to use it."""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import timedelta
from functools import partial
from threading import Thread
from typing import Any
from uuid import uuid4

from django.db import close_old_connections, connection
from django.db.models import QuerySet, Value
from django.utils import timezone
from django_tasks import TaskResultStatus
from django_tasks.base import Task
from django_tasks_db.management.commands.db_worker import Worker
from django_tasks_db.models import DBTaskResult, get_date_max

from exambank.cards.deck import prepare_deck
from exambank.cleanup import delete_expired
from exambank.exams.jobs.queue import recover_jobs
from exambank.exams.jobs.supervisor import stopping
from exambank.lti.grades import check_every_link
from exambank.prepared import prepared
from exambank.quizzes.mock.renewal import renew_all

# Each task, and the wait between its runs.
PERIODIC: list[tuple["Task[[], Any]", timedelta]] = [
    (delete_expired, timedelta(days=1)),
    (renew_all, timedelta(days=1)),
    (check_every_link, timedelta(days=1)),
    (prepare_deck, timedelta(hours=1)),
]
_QUEUES = ["jobs", "jobs", "default"]  # a thread each, so that one long print holds up nothing else
_SOON, _LOST_AFTER = timedelta(minutes=10), timedelta(minutes=15)
_one_task = partial(Worker, backend_name="default", batch=True, max_tasks=1, interval=0, startup_delay=False)

logger = logging.getLogger(__name__)


@contextmanager
def working() -> Iterator[None]:
    """Run tasks in background threads for as long as the context lasts."""
    stopping.clear()
    steps = [(keep_queue_filled, 5), *((partial(_run_ready_tasks, queue), 0.5) for queue in _QUEUES)]
    threads = [Thread(target=_repeat, args=step, daemon=True) for step in steps]
    for thread in threads:
        thread.start()
    try:
        yield
    finally:
        stopping.set()
        for thread in threads:
            thread.join(10)


def keep_queue_filled() -> None:
    """Queue again what a lost worker left, and queue the next run of each periodic task."""
    recover_jobs()
    if (lost := DBTaskResult.objects.running().filter(started_at__lt=timezone.now() - _LOST_AFTER)).exists():
        lost.update(status=TaskResultStatus.READY)
    for task, wait in PERIODIC:
        runs = DBTaskResult.objects.filter(task_path=task.module_path).order_by("finished_at")
        if not runs.filter(finished_at=None).exists():
            # A laptop may run for only an hour, so a first run comes soon. So does one after a failure.
            went_well = runs.values_list("status", flat=True).last() == TaskResultStatus.SUCCESSFUL
            task.using(run_after=timezone.now() + (wait if went_well else min(wait, _SOON))).enqueue()


def _run_ready_tasks(queue: str) -> None:
    """The library's worker takes SQLite's write lock to look for a task, so it is called only for one."""
    while not stopping.is_set() and _has_a_task_due(queue):
        _one_task(queue_names=[queue], excluded_queue_names=[], worker_id=uuid4().hex).run()


def _has_a_task_due(queue: str) -> bool:
    """The library's `ready()`, with a prepared query, since this is asked six times a second."""
    now, at_once = timezone.now(), get_date_max()
    return any(start <= now or start == at_once for (start,) in _starts_in(queue))


@prepared
def _starts_in(queue: Value) -> QuerySet[Any, Any]:
    waiting = DBTaskResult.objects.filter(status=TaskResultStatus.READY, queue_name=queue)
    return waiting.order_by().values_list("run_after").distinct()


def _repeat(step: Callable[[], None], seconds: float) -> None:
    while not stopping.wait(seconds):
        try:
            close_old_connections()
            step()
        except Exception as error:
            logger.error("The worker cannot use the queue, and will try again: %s", error)
            stopping.wait(5)
    connection.close()
