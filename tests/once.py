"""Slow work that is done once in a run of the tests. Nothing is kept for the next run."""

import os
import shutil
import sqlite3
from contextlib import closing, contextmanager

import pytest
from django.core.files import locks
from django.db import connection

from tests.database_layout import database_layout


@pytest.fixture(scope="session")
def shared_file(tmp_path_factory):
    """A context that gives one process at a time the run's file of some name, to make if it is missing."""
    own = tmp_path_factory.getbasetemp()
    folder = own.parent if os.environ.get("PYTEST_XDIST_WORKER") else own

    @contextmanager
    def take_turn(name):
        with (folder / f"{name}.lock").open("a") as lock:
            locks.lock(lock, locks.LOCK_EX)
            try:
                yield folder / name
            finally:
                locks.unlock(lock)

    return take_turn


@pytest.fixture(scope="session", autouse=True)
def permissions_put_back_quickly():
    """After a flush Django works out every content type and permission again. Only the first flush does."""
    from django.contrib.auth.models import Permission
    from django.contrib.contenttypes.models import ContentType
    from django.core.management.commands import flush

    work_them_out, kept = flush.emit_post_migrate_signal, {}

    def put_back(*arguments):
        if not kept:
            work_them_out(*arguments)
            for kind in ContentType.objects.order_by("pk"):
                kept[kind.natural_key()] = list(kind.permission_set.values_list("name", "codename"))
            return
        ContentType.objects.clear_cache()
        kinds = ContentType.objects.bulk_create(ContentType(app_label=app, model=name) for app, name in kept)
        Permission.objects.bulk_create(
            Permission(content_type_id=kind.pk, name=name, codename=codename)
            for kind in kinds
            for name, codename in kept[kind.natural_key()]
        )

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(flush, "emit_post_migrate_signal", put_back)
        yield


@pytest.fixture(scope="session")
def django_db_keepdb(django_db_keepdb):
    """So that Django takes the copy below. It lies in the throwaway data folder."""
    return django_db_keepdb or connection.vendor == "sqlite"


@pytest.fixture(scope="session")
def django_db_setup(request, django_db_modify_db_settings, django_db_blocker, shared_file):
    """Gives the layout that the migrations make, before any test has restored a backup over it."""
    if connection.vendor == "sqlite":
        _migrate_or_copy(request, shared_file)
    request.getfixturevalue("django_db_setup")
    with django_db_blocker.unblock():
        return database_layout()


def _migrate_or_copy(request, shared_file):
    """One process runs the migrations, and the others copy its empty database."""
    own = connection.settings_dict["TEST"]["NAME"]
    with shared_file("migrated.sqlite3") as migrated:
        if migrated.exists():
            shutil.copy(migrated, own)
        else:
            request.getfixturevalue("django_db_setup")
            with closing(sqlite3.connect(own)) as database:
                database.execute("VACUUM INTO ?", [str(migrated)])
