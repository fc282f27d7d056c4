"""Gunicorn's settings: `gunicorn -c python:exambank.serving.gunicorn`. Its flags override these."""

import os
import shutil
import signal
import socket
import struct
import tempfile
from contextlib import ExitStack, suppress
from threading import Thread
from typing import Any

from exambank.serving import environment

_MEMORY_DISK = "/dev/shm" if os.access("/dev/shm", os.W_OK) else None

wsgi_app = "exambank.wsgi:application"
workers = environment.web_processes(os.environ)
worker_class = "gthread"
threads = 4  # each keeps a connection to the database
worker_connections = 4000
keepalive = 5
timeout = 120
limit_request_line = 8190
limit_request_field_size = 65536  # on localhost, a browser sends every other program's cookies too
control_socket_disable = True
worker_tmp_dir = _MEMORY_DISK  # a process touches a file there at every request

_until_the_process_ends = ExitStack()


def on_starting(server: Any) -> None:
    """Make the folder of the cache that the processes share where there is no Redis."""
    os.environ[environment.SHARED_CACHE] = tempfile.mkdtemp(prefix="exambank-cache-", dir=_MEMORY_DISK)


def when_ready(server: Any) -> None:
    for listener in server.LISTENERS:
        _limit_slow_clients(listener)
    if os.environ.get(environment.STOP_WITH_INPUT):
        Thread(target=_stop_when_input_ends, daemon=True).start()


def post_worker_init(worker: Any) -> None:
    from exambank.serving.presence import site_running
    from exambank.serving.warm_up import tune_process, warm_up_in_background

    tune_process()
    _until_the_process_ends.enter_context(site_running())
    warm_up_in_background()


def worker_exit(server: Any, worker: Any) -> None:
    _until_the_process_ends.close()


def on_exit(server: Any) -> None:
    shutil.rmtree(os.environ[environment.SHARED_CACHE], ignore_errors=True)


def _limit_slow_clients(listener: socket.socket) -> None:
    """Or a phone that has lost its signal would hold a thread for ever. Connections inherit these."""
    patience = struct.pack("ll", environment.SILENT_CLIENT_SECONDS, 0)
    for option in (socket.SO_RCVTIMEO, socket.SO_SNDTIMEO):
        listener.setsockopt(socket.SOL_SOCKET, option, patience)
    # Browsers open spare connections. Linux can hold one back until a request comes on it.
    with suppress(AttributeError, OSError):
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_DEFER_ACCEPT, environment.SILENT_CLIENT_SECONDS)


def _stop_when_input_ends() -> None:
    """`serve` holds the other end, which closes even if it is killed."""
    os.read(0, 1)
    os.kill(os.getpid(), signal.SIGTERM)
