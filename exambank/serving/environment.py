"""Settings for the database, the cache, the web processes and a proxy, read from the environment.

A bad value ends the program with one line: Django would swallow an ImproperlyConfigured here.
"""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import dj_database_url

Environment = Mapping[str, str]

SILENT_CLIENT_SECONDS = 30  # a connection that sends or takes nothing for this long is dropped
# Variables that the site sets for its own processes.
SHARED_CACHE, STOP_WITH_INPUT = "EXAMBANK_SHARED_CACHE", "EXAMBANK_STOP_WITH_INPUT"

_KEPT_OPEN = {"CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True}
_SHORTEST_KEY = 50


def is_stateless(environment: Environment) -> bool:
    """Whether everything is kept elsewhere, so that this machine needs no data folder."""
    return all(environment.get(name) for name in ("DATABASE_URL", "REDIS_URL", "EXAMBANK_SECRET_KEY"))


def database(environment: Environment, folder: Path) -> dict[str, Any]:
    url = environment.get("DATABASE_URL", "").strip()
    if not url:
        # Readers never wait, and writers queue at the start of a transaction instead of failing inside it.
        options = {"init_command": "PRAGMA journal_mode=WAL", "transaction_mode": "IMMEDIATE", "timeout": 20}
        name = folder / "exambank.sqlite3"
        return {"ENGINE": "django.db.backends.sqlite3", "NAME": name, "OPTIONS": options, **_KEPT_OPEN}
    try:
        found = dict(dj_database_url.parse(url))
    except ValueError:
        found = {}
    if found.get("ENGINE") != "django.db.backends.postgresql" or not found.get("NAME"):
        raise SystemExit(
            "DATABASE_URL must look like postgres://USER:PASSWORD@HOST:PORT/NAME, with any signs in the "
            "password percent-encoded. Leave it unset to use the embedded database."
        )
    given: Any = found.get("OPTIONS", {})
    # The threshold lets PostgreSQL prepare the statements of `exambank.prepared`. Django's own never are.
    return found | _KEPT_OPEN | {"OPTIONS": {"connect_timeout": 5, "prepare_threshold": 1, **given}}


def caches(environment: Environment, folder: Path) -> dict[str, dict[str, Any]]:
    if url := environment.get("REDIS_URL", "").strip():
        if not url.startswith(("redis://", "rediss://", "unix://")):
            raise SystemExit(
                "REDIS_URL must look like redis://HOST:PORT/0. Leave it unset to run without it."
            )
        # Short timeouts, so that a Redis that hangs does not hang the pages.
        url += f"{'&' if '?' in url else '?'}socket_timeout=1&socket_connect_timeout=1"
        redis = {"BACKEND": "exambank.serving.cache.RedisOrMemory", "LOCATION": url}
        return {
            "default": redis | {"KEY_PREFIX": "exambank"},
            "files": redis | {"KEY_PREFIX": "exambank-files"},
        }
    built_in = "django.core.cache.backends"
    # The rate limits count here, and Django's default of 300 entries would forget them in a full room.
    default = {"BACKEND": f"{built_in}.locmem.LocMemCache", "OPTIONS": {"MAX_ENTRIES": 20_000}}
    if shared := environment.get(SHARED_CACHE):
        default = {"BACKEND": "exambank.serving.cache.MachineCache", "LOCATION": shared}
    files = {"BACKEND": f"{built_in}.filebased.FileBasedCache", "LOCATION": folder / "cache"}
    return {"default": default, "files": files}


def web_processes(environment: Environment, *, most: int | None = None) -> int:
    """What WEB_CONCURRENCY says, or else one for each core that this process may use, up to `most`."""
    if given := environment.get("WEB_CONCURRENCY", "").strip():
        if not given.isdecimal() or not int(given):
            raise SystemExit(f'WEB_CONCURRENCY is "{given}". Use a number of processes, such as 2.')
        return int(given)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, most or cores)


def given_secret_key(environment: Environment) -> str:
    key = environment.get("EXAMBANK_SECRET_KEY", "").strip()
    if key and len(key) < _SHORTEST_KEY:
        raise SystemExit(f"EXAMBANK_SECRET_KEY has {len(key)} characters. It needs {_SHORTEST_KEY} or more.")
    return key


def proxy_count(environment: Environment) -> int:
    count = environment.get("EXAMBANK_PROXIES", "").strip() or "0"
    if count not in tuple("0123456789"):
        raise SystemExit(f'EXAMBANK_PROXIES is "{count}". Use the number of TLS proxies in front, such as 1.')
    return int(count)
