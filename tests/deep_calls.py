"""Runs each test with room on Python's stack, which saves about a twentieth of the tests' time.

CPython keeps its frames in blocks of 16 kB. It asks the system for a block whenever a call crosses the end of
the last one, and gives it back on return. Under pytest, Django and a template, that happens all the time. One
very large frame gets a block of twice its size, and every call below it fits in the spare half.
"""

import pytest


def _in_a_large_frame(call, **arguments):
    return call(**arguments)


_in_a_large_frame.__code__ = _in_a_large_frame.__code__.replace(co_stacksize=2**16)


@pytest.hookimpl(tryfirst=True)
def pytest_pyfunc_call(pyfuncitem):
    plugins = pyfuncitem.config.pluginmanager
    usual_call = plugins.subset_hook_caller("pytest_pyfunc_call", [plugins.get_plugin(__name__)])
    return _in_a_large_frame(usual_call, pyfuncitem=pyfuncitem)
