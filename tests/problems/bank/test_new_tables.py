from django.contrib.auth.models import Permission
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from exambank.backups.databases import site_database
from problems.bank import install
from tests.database_layout import database_layout


def test_a_new_site_gets_the_tables_and_rows_that_the_migrations_make(
    django_db_setup, transactional_db, monkeypatch
):
    monkeypatch.setattr(install, "load_bank", lambda folder: None)
    with connection.constraint_checks_disabled():
        site_database().drop(connection.introspection.table_names())
    install.ensure_ready()

    assert database_layout() == django_db_setup
    assert Permission.objects.filter(codename="change_template").exists()
    executor = MigrationExecutor(connection)
    assert executor.migration_plan(executor.loader.graph.leaf_nodes()) == []
