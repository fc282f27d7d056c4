import pytest
from django.core.management import call_command

from tests.exambank.backups.sample_site import STORED_SITE, altered, run


def _before_choice_counts(manifest, rows):
    manifest["migrations"].remove(["quizzes", "0006_choice_counts"])
    manifest["tables"]["quizzes_quiz"]["columns"].remove("choice_counts")
    for quiz in rows["quizzes_quiz"]:
        del quiz["choice_counts"]


@pytest.fixture(scope="session")
def backup(django_db_setup, django_db_blocker, shared_file):
    """The stored site with today's tables, so that restoring it needs no migration.

    It is first set back by one data migration. test_stored_site.py checks what the migrations made of it.
    """
    with shared_file("site.zip") as file, django_db_blocker.unblock():
        if not file.exists():
            try:
                run(
                    "restore",
                    altered(STORED_SITE, file.with_name("earlier.zip"), _before_choice_counts),
                    "--overwrite",
                )
                run("backup", file)
            finally:
                call_command("flush", interactive=False)
    return file


@pytest.fixture
def site(backup, transactional_db):
    run("restore", backup)
