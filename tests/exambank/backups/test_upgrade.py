"""A later release is this one with two more migrations."""

import sys
from pathlib import Path

import pytest
from django.core.management import CommandError, call_command
from django.db import connection
from django.db.migrations.loader import MigrationLoader

from exambank.accounts.models import User
from exambank.quizzes import migrations
from tests.exambank.backups.sample_site import altered, everything, run
from tests.small_bank import rectangle, ship

_ADD = """
from django.db import migrations, models

def fill(apps, schema_editor):
    for quiz in apps.get_model("quizzes", "Quiz").objects.all():
        if quiz.title == "Unlucky":
            raise ZeroDivisionError
        apps.get_model("quizzes", "Note").objects.create(quiz=quiz, questions=quiz.question_count)

class Migration(migrations.Migration):
    dependencies = [LATEST]
    operations = [
        migrations.CreateModel("Note", [
            ("id", models.AutoField(primary_key=True)),
            ("quiz", models.ForeignKey("quizzes.Quiz", models.CASCADE)),
            ("questions", models.IntegerField()),
        ]),
        migrations.RunPython(fill, migrations.RunPython.noop),
    ]
"""
_ALTER = """
from django.db import migrations, models

class Migration(migrations.Migration):
    dependencies = [("quizzes", "9001_add")]
    operations = [
        migrations.RenameField("Note", "questions", "size"),
        migrations.AddField("Quiz", "later", models.IntegerField(null=True)),
    ]
"""


@pytest.fixture
def install(site, settings, tmp_path, monkeypatch):
    """Switches between the "later" release and "this" one."""
    [latest] = MigrationLoader(None).graph.leaf_nodes("quizzes")
    (package := tmp_path / "later_migrations").mkdir()
    (package / "__init__.py").write_text(f"__path__.append({str(Path(migrations.__file__).parent)!r})")
    (package / "9001_add.py").write_text(_ADD.replace("LATEST", repr(latest)))
    (package / "9002_alter.py").write_text(_ALTER)
    monkeypatch.syspath_prepend(tmp_path)
    ship(tmp_path, rectangle("lot"))
    settings.DATA_DIR, settings.BANK_DIR = tmp_path, tmp_path / "bank"

    def switch(release):
        settings.MIGRATION_MODULES = {"quizzes": "later_migrations"} if release == "later" else {}

    yield switch
    switch("later")
    call_command("migrate", *latest, verbosity=0)
    for name in [name for name in sys.modules if name.startswith("later_migrations")]:
        del sys.modules[name]


def notes():
    if "quizzes_note" not in connection.introspection.table_names():
        return None
    with connection.cursor() as cursor:
        cursor.execute("SELECT size FROM quizzes_note")
        return [size for (size,) in cursor.fetchall()]


def test_a_later_release_takes_a_backup_through_its_migrations(install, backup, tmp_path):
    install("later")
    assert "its data was upgraded" in run("restore", backup, "--overwrite")
    assert notes() == [3, 3]
    assert not (tmp_path / "backups").exists()

    run("backup", later := tmp_path / "later.zip")
    install("this")
    with pytest.raises(CommandError, match="later Exambank.*quizzes.9001_add. Upgrade"):
        run("restore", later, "--overwrite")
    with pytest.raises(CommandError, match="A later Exambank has upgraded this database"):
        run("backup", later)


def test_a_migration_that_fails_undoes_the_whole_restore(install, backup, tmp_path):
    install("later")
    call_command("migrate", verbosity=0)
    User.objects.create(username="kept")
    before = everything()
    unlucky = altered(
        backup, tmp_path / "a.zip", lambda _, rows: rows["quizzes_quiz"][1].update(title="Unlucky")
    )
    with pytest.raises(ZeroDivisionError):
        run("restore", unlucky, "--overwrite")
    assert (everything(), notes()) == (before, [3, 3])


def test_setup_backs_up_the_embedded_database_so_that_an_upgrade_can_be_undone(install, tmp_path, capsys):
    run("setup")
    assert not (tmp_path / "backups").exists()
    before = everything()
    if connection.vendor == "postgresql":
        run("backup", tmp_path / "own.zip")

    install("later")
    run("setup")
    run("setup")
    assert notes() == [3, 3]
    [file] = [*tmp_path.glob("backups/before-upgrade-*.zip"), *tmp_path.glob("own.zip")]
    assert (str(file) in capsys.readouterr().err) == (connection.vendor == "sqlite")

    install("this")
    run("restore", file, "--overwrite")
    assert (everything(), notes()) == (before, None)


def test_the_embedded_database_is_not_migrated_without_its_backup(install, tmp_path):
    (tmp_path / "backups").write_text("in the way")
    install("later")
    if connection.vendor == "sqlite":
        with pytest.raises(CommandError, match="Cannot make .*backups: File exists. Nothing was upgraded."):
            run("listbank")
        assert notes() is None
        (tmp_path / "backups").unlink()
    run("listbank")
    assert notes() == [3, 3]
