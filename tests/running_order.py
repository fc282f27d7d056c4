"""How the tests are shared among processes, so that the cores are busy until the end."""

from zlib import crc32

import pytest

# Each takes so long that the other processes would be left waiting for it, if it started late.
_LONGEST = ("tests/test_packaging.py", "tests/exambank/access/", "tests/exambank/test_serve.py")


@pytest.hookimpl(wrapper=True)
def pytest_collection_modifyitems(config, items):
    for item in items:  # before xdist reads the groups
        if not item.get_closest_marker("any_process"):  # so that a file's slow fixtures are built once
            item.add_marker(pytest.mark.xdist_group(f"{item.path.parent.name}/{item.path.stem}"))
    yield
    if hasattr(config, "workerinput"):
        items.sort(key=_place)


def _place(item):
    """Files are shuffled, the same way each time, or those that mostly wait would all run together."""
    file = item.nodeid.partition("::")[0]
    if item.get_closest_marker("any_process"):
        return 1  # these are many and short, and fill the gaps at the end
    if file.startswith(_LONGEST):
        return -1
    place = crc32(file.encode()) / 2**32
    return 0.8 * place if file.startswith("tests/browser/") else place
