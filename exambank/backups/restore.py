"""Replace a site's database with a backup, in one transaction."""

from dataclasses import dataclass
from pathlib import Path

from django.contrib.contenttypes.models import ContentType
from django.db import DataError, IntegrityError, connection

from exambank.backups import BackupError, archive, schema, values
from exambank.backups.archive import Manifest, Reader
from exambank.backups.databases import Database, quoted, run_sql, site_database
from exambank.backups.progress import Progress
from exambank.backups.schema import Table
from exambank.serving.presence import site_stopped
from problems.bank.new_tables import create_tables

# Tables that `setup` or a guest's visit fills. Rows in them do not mean that the site has work to lose.
_FILLED_AUTOMATICALLY = {
    "accounts_firstadmintoken",
    "auth_permission",
    "django_content_type",
    "django_migrations",
    "django_session",
    "django_tasks_database_dbtaskresult",
    "problems_earlierlessontext",
    "problems_lesson",
    "problems_shippedbank",
    "problems_subject",
    "problems_template",
    "problems_topic",
    "quizzes_dictionary",
    "quizzes_quiz",
    "quizzes_readypaper",
    "quizzes_situation",
}
_ONLY_SOME_ROWS = {"problems_revision": "WHERE NOT shipped"}
_PLAIN_NAMES = {
    "accounts_user": "accounts",
    "problems_revision": "templates of its own",
    "quizzes_attempt": "attempts",
    "exams_exam": "exams",
}


@dataclass(frozen=True)
class Restored:
    manifest: Manifest
    was_upgraded: bool


def restore(path: Path, progress: Progress, *, overwrite: bool = False) -> Restored:
    database = site_database()
    with archive.reading(path) as backup, site_stopped():
        tables = _tables_of(backup)
        backup.verify()
        with database.exclusive():
            present = schema.site_tables()
            if not overwrite:
                _refuse_to_lose_work(present)
            if schema.applied_migrations() != set(backup.manifest.migrations):
                database.drop(present)
                create_tables(backup.manifest.migrations)
            database.empty(list(tables))
            for table in tables.values():
                _fill(database, table, backup, progress)
            _check_links(path)
            for table in tables.values():
                _resume_numbering(database, table, backup.manifest.tables[table.name].last_id)
            was_upgraded = schema.migrate_to_this_release()
    ContentType.objects.clear_cache()
    return Restored(backup.manifest, was_upgraded)


def _tables_of(backup: Reader) -> dict[str, Table]:
    """The backup's tables, as our migrations describe them, so no name from the file reaches SQL."""
    manifest = backup.manifest
    if unknown := schema.unknown_among(manifest.migrations):
        raise backup.too_new(manifest.release, f"it has the migration {unknown[0]}")
    tables = schema.tables_after(manifest.migrations)
    expected = {name: sorted(table.fields) for name, table in tables.items()}
    found = {name: sorted(contents.columns) for name, contents in manifest.tables.items()}
    for name in sorted(expected | found):
        if expected.get(name) != found.get(name):
            raise archive.damaged(backup.path, f"the table {name} does not match its release")
    return tables


def _refuse_to_lose_work(tables: list[str]) -> None:
    used = [
        name
        for name in tables
        if name not in _FILLED_AUTOMATICALLY
        and run_sql(f"SELECT 1 FROM {quoted(name)} {_ONLY_SOME_ROWS.get(name, '')} LIMIT 1")
    ]
    if used:
        kinds = ", ".join(words for name, words in _PLAIN_NAMES.items() if name in used) or used[0]
        raise BackupError(
            f"This site already has data ({kinds}), so nothing was restored. "
            "Restore into an empty site, or add --overwrite to replace all that is here."
        )


def _fill(database: Database, table: Table, backup: Reader, progress: Progress) -> None:
    columns = backup.manifest.tables[table.name].columns
    rows = values.from_file([table.fields[column] for column in columns], backup.rows(table.name))
    try:
        database.write(table, columns, progress.counting(rows))
    except (ValueError, TypeError, OverflowError) as error:
        raise archive.damaged(backup.path, f"in the table {table.name}, {error}") from error
    except (DataError, IntegrityError) as error:
        raise BackupError(
            f"{backup.path}: the database refuses a row of {table.name}: {_in_one_line(error)}. "
            "Nothing was restored."
        ) from error


def _check_links(path: Path) -> None:
    try:
        connection.check_constraints()
    except IntegrityError as error:
        raise archive.damaged(path, f"a row refers to one that is missing ({_in_one_line(error)})") from error


def _resume_numbering(database: Database, table: Table, last_id: int) -> None:
    if table.counter:
        highest = run_sql(f"SELECT MAX({quoted(table.counter)}) FROM {quoted(table.name)}") or 0
        database.set_last_id(table, max(last_id, highest))


def _in_one_line(error: Exception) -> str:
    return " ".join(str(error).split()).rstrip(".")
