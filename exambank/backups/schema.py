"""The tables of this release or an earlier one, as its migrations describe them."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from django.contrib.contenttypes.models import ContentType
from django.core.management.sql import emit_post_migrate_signal, emit_pre_migrate_signal
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import AutoField, Field

from problems.bank.new_tables import Migration, models_after


@dataclass(frozen=True)
class Table:
    name: str
    fields: dict[str, Field[Any, Any]]  # by column

    @property
    def counter(self) -> str | None:
        """The column that the database numbers, if any."""
        return next((column for column, field in self.fields.items() if isinstance(field, AutoField)), None)


def applied_migrations() -> set[Migration]:
    return set(MigrationRecorder(connection).applied_migrations())


def unknown_among(migrations: Collection[Migration]) -> list[str]:
    """The migrations that this release does not have, which must come from a later one."""
    loader = MigrationLoader(None)
    squashed = {old for new in loader.disk_migrations.values() for old in new.replaces}
    return sorted(".".join(each) for each in set(migrations) - set(loader.disk_migrations) - squashed)


def tables_after(migrations: Collection[Migration]) -> dict[str, Table]:
    described = (model._meta for model in models_after(migrations).get_models(include_auto_created=True))
    return {
        meta.db_table: Table(
            meta.db_table, {str(field.column): field for field in meta.local_concrete_fields}
        )
        for meta in sorted(described, key=lambda meta: meta.db_table)
        if meta.managed and not meta.proxy
    }


def site_tables() -> list[str]:
    """The database's tables that are Exambank's. A later release's are recognised by their app's prefix."""
    applied, present = applied_migrations(), connection.introspection.table_names()
    known = {*tables_after(applied), MigrationRecorder.Migration._meta.db_table}
    prefixes = tuple(f"{app}_" for app, _ in applied) if unknown_among(applied) else ()
    return [name for name in present if name in known or name.startswith(prefixes)]


def migrate_to_this_release() -> bool:
    """Run `migrate` inside the caller's transaction. Returns False if there was nothing to migrate."""
    executor = MigrationExecutor(connection, _run_deferred_checks)
    targets = executor.loader.graph.leaf_nodes()
    if not (plan := executor.migration_plan(targets)):
        return False
    emit_pre_migrate_signal(0, False, connection.alias, apps=models_after(applied_migrations()), plan=plan)
    after = executor.migrate(targets, plan)
    after.clear_delayed_apps_cache()
    ContentType.objects.clear_cache()
    emit_post_migrate_signal(0, False, connection.alias, apps=after.apps, plan=plan)
    return True


def _run_deferred_checks(action: str, *details: Any) -> None:
    """Run deferred checks after each migration: PostgreSQL will not alter a table that has any pending."""
    if action == "apply_success" and connection.vendor == "postgresql":
        connection.check_constraints()
