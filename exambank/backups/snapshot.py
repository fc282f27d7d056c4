"""Make a backup. It changes nothing, and copies the tables as they are, even before an upgrade."""

from contextlib import closing
from pathlib import Path

from django.utils import timezone

from exambank.backups import BackupError, archive, schema, values
from exambank.backups.archive import Contents, Manifest
from exambank.backups.databases import site_database
from exambank.backups.progress import Progress
from problems.bank.new_tables import Migration


def back_up(path: Path, progress: Progress) -> Manifest:
    database = site_database()
    with archive.writing(path) as file, database.snapshot():
        migrations = _migrations()
        key = archive.key_fingerprint()
        manifest = Manifest(made_at=timezone.now(), key_fingerprint=key, migrations=migrations, tables={})
        for name, table in schema.tables_after(migrations).items():
            with closing(database.read(table)) as stored:  # a read left open would block the rollback
                count = file.add_table(
                    name, progress.counting(values.to_file([*table.fields.values()], stored))
                )
            last_id = database.last_id(table) if table.counter else 0
            manifest.tables[name] = Contents(columns=list(table.fields), rows=count, last_id=last_id)
        file.add_manifest(manifest)
    return manifest


def _migrations() -> list[Migration]:
    applied = schema.applied_migrations()
    if not applied:
        raise BackupError(
            "There is no site to back up: the database is empty. Check EXAMBANK_DATA and DATABASE_URL."
        )
    if unknown := schema.unknown_among(applied):
        raise BackupError(
            f"A later Exambank has upgraded this database (it has the migration {unknown[0]}). "
            "Use that release to back it up."
        )
    return sorted(applied)
