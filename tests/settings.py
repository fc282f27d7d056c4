"""The site's settings for pytest and mypy, with a throwaway data folder and a small frozen bank."""

import atexit
import os
import shutil
import tempfile

from tests.frozen_bank import FROZEN_BANK

# Set in the environment, so that commands which tests start inherit them.
os.environ["EXAMBANK_DATA"] = tempfile.mkdtemp(prefix="exambank-tests-")
os.environ["EXAMBANK_BANK"] = str(FROZEN_BANK)
for name in ("EXAMBANK_HOSTS", "EXAMBANK_PROXIES", "EXAMBANK_SECRET_KEY", "DATABASE_URL", "REDIS_URL"):
    os.environ.pop(name, None)
atexit.register(shutil.rmtree, os.environ["EXAMBANK_DATA"], ignore_errors=True)

from exambank.serving.environment import database  # noqa: E402
from exambank.settings import *  # noqa: E402, F403
from exambank.settings import DATA_DIR, DATABASES  # noqa: E402

if url := os.environ.get("EXAMBANK_TEST_DATABASE_URL"):
    DATABASES["default"] = database({"DATABASE_URL": url}, DATA_DIR) | {"CONN_MAX_AGE": 0}
else:
    # A file, unlike a database in memory, gives each thread of a live server its own connection.
    DATABASES["default"]["TEST"] = {"NAME": str(DATA_DIR / "test.sqlite3")}
    DATABASES["default"]["OPTIONS"]["init_command"] += (
        "; PRAGMA synchronous=OFF"  # it need not outlive a power cut
    )
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
JOBS_AT_ONCE = True
RATE_LIMITS = {}  # or tests, which share a cache, an address and account numbers, would count as one person
WHITENOISE_AUTOREFRESH = True  # or every test client would first list all the static files
