"""The `exambank` command: Django's management commands, on this site's settings."""

import atexit
import errno
import gc
import io
import os
import sys

import django
from django.core.management import execute_from_command_line, get_commands, load_command_class
from django.db import DatabaseError

from exambank import __version__
from exambank.data_folder import DataFolderError, prepare_data_folder, secret_key
from exambank.serving.environment import is_stateless

# What a shell reports for a program ended by Ctrl-C, or by its reader going away.
_INTERRUPTED = 130
_PIPE_CLOSED = 141
_OBJECTS_BETWEEN_COLLECTIONS = 100_000


def main() -> None:
    # Python's collector would walk every library again and again as they load, and once more at exit.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)
    arguments = sys.argv[1:]
    os.environ["DJANGO_SETTINGS_MODULE"] = "exambank.settings"  # even in a shell set up for another site
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        try:
            _run(arguments)
        finally:
            sys.stdout.flush()  # here, where a closed pipe is still caught
    except DataFolderError as error:
        sys.exit(str(error))
    except KeyboardInterrupt:
        sys.exit(_INTERRUPTED)
    except OSError as error:
        if not _is_closed_pipe(error):
            raise
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # Python flushes once more at exit
        sys.exit(_PIPE_CLOSED)


def _run(arguments: list[str]) -> None:
    if arguments in (["--version"], ["version"]):
        print(__version__)
        return
    place = "that DATABASE_URL names"
    if not is_stateless(os.environ):
        folder = prepare_data_folder()
        secret_key(folder)  # Django would swallow these two errors and report a vaguer one later
        place = place if os.environ.get("DATABASE_URL") else f"in {folder}"
    if arguments in ([], ["-h"], ["--help"]):
        print(f"{_overview()}\nData is kept in the database {place}. See EXAMBANK_DATA and DATABASE_URL.")
        return
    try:
        execute_from_command_line(["exambank", *arguments])
    except DatabaseError as error:
        if "--traceback" in arguments:
            raise
        cause = str(error).partition("\n")[0].rstrip(".")
        is_new = "no such" in cause or (cause.startswith("relation") and "does not exist" in cause)
        sys.exit(f"Cannot use the database {place}: {cause}.{' Run `exambank setup` first.' * is_new}")


def _overview() -> str:
    """Our own commands, a sentence each, without the thirty that come with Django."""
    django.setup()
    lines = ["Usage: exambank COMMAND [options]", ""]
    for name, app in sorted(get_commands().items()):
        if app.partition(".")[0] in ("exambank", "problems"):
            summary = load_command_class(app, name).help.partition(". ")[0].rstrip(".")
            lines.append(f"  {name:<12}{summary}")
    lines += ["", "Start with `exambank serve`. `exambank COMMAND --help` lists a command's options."]
    return "\n".join(lines)


def _is_closed_pipe(error: OSError) -> bool:
    on_windows = os.name == "nt" and error.errno == errno.EINVAL and error.filename is None
    return isinstance(error, BrokenPipeError) or on_windows
