"""Make a new database's tables in one step, as its migrations would leave them.

Running the migrations one by one takes many times as long, since Django builds every model again after each
change. With no rows there is nothing else for them to do. tests/problems/bank/test_new_tables.py holds
the two ways to the same result, so a migration that adds rows or SQL of its own has to be provided for here.
"""

from collections.abc import Collection
from functools import lru_cache

from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.db.migrations.state import StateApps

Migration = tuple[str, str]


def models_after(migrations: Collection[Migration]) -> StateApps:
    """Any that this release does not have are left out."""
    return _models_after(frozenset(migrations).intersection(MigrationLoader(None).graph.nodes))


@lru_cache(maxsize=4)  # building the models is slow, and a restore asks for the site's and the backup's
def _models_after(migrations: frozenset[Migration]) -> StateApps:
    loader = MigrationLoader(None)
    models: StateApps = loader.graph.make_state(sorted(migrations), real_apps=loader.unmigrated_apps).apps
    return models


def create_tables(migrations: Collection[Migration]) -> None:
    """In a database that has none of them. The migrations are recorded as run, in the same transaction."""
    recorder = MigrationRecorder(connection)
    recorder.ensure_schema()
    with connection.schema_editor() as editor:
        for model in models_after(migrations).get_models():
            if model._meta.can_migrate(connection):
                editor.create_model(model)
        for app, name in sorted(migrations):
            recorder.record_applied(app, name)
