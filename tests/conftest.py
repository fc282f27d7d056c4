"""Fixtures for every test. tests/settings.py has already put a throwaway data folder in place."""

import gc
import os
import random
import sys
from types import SimpleNamespace

import pytest

from tests.copied_banks import load_or_copy

pytest_plugins = ["tests.chromium", "tests.once", "tests.deep_calls", "tests.running_order"]


def pytest_addoption(parser):
    parser.addoption("--draws", type=int, default=2, help="of each case of each shipped template")


def pytest_configure():
    gc.set_threshold(100_000)  # with every library loaded, frequent collections are slow


def pytest_collection_finish():
    gc.freeze()


def pytest_collection_modifyitems(config, items):
    """A run on PostgreSQL leaves out the tests that touch no database."""
    if not os.environ.get("EXAMBANK_TEST_DATABASE_URL"):
        return

    def matters(item):
        is_marked = item.get_closest_marker("django_db") or item.get_closest_marker("servers")
        return is_marked or {"db", "transactional_db", "live_server"} & set(item.fixturenames)

    config.hook.pytest_deselected(items=[item for item in items if not matters(item)])
    items[:] = filter(matters, items)


@pytest.fixture(autouse=True)
def repeatable_seeds(request, monkeypatch):
    """Each test meets the same "fresh" numbers on every run, so none passes or fails by luck."""
    draws = random.Random(request.node.name)
    monkeypatch.setattr("problems.selection.selector.secrets", SimpleNamespace(randbelow=draws.randrange))


@pytest.fixture
def bank(db, settings):
    """The frozen bank in tests/bank."""
    load_or_copy(settings.BANK_DIR)


@pytest.fixture
def without_pango(tmp_path_factory, monkeypatch):
    """WeasyPrint fails to load as it does without Pango, here and in the processes that print."""
    folder = tmp_path_factory.mktemp("without-pango")
    (folder / "weasyprint.py").write_text("print('advice'); raise OSError('cannot load library')")
    monkeypatch.syspath_prepend(folder)
    monkeypatch.delitem(sys.modules, "weasyprint", raising=False)
