"""An installed Exambank works from any folder. Its dependencies are borrowed from the running Python."""

import os
import re
import shutil
import site
import subprocess
import sys
import venv
import zipfile
from urllib.parse import urljoin

import pytest

from tests.exambank.running import ROOT, fetch, run, serving


def succeed(*command, cwd=None):
    result = subprocess.run(command, cwd=cwd, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout.strip()


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    """A git repository of the working tree as it stands, committed or not."""
    folder = tmp_path_factory.mktemp("source") / "exambank"
    shutil.copytree(
        ROOT, folder, ignore=shutil.ignore_patterns(".git", "*venv", "__pycache__", ".*_cache", ".hypothesis")
    )
    git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
    git += ["-c", "core.compression=0", "-c", "gc.auto=0", "-c", "maintenance.auto=false"]
    for arguments in (["init"], ["add", "."], ["commit", "--no-verify", "--message=Everything"]):
        succeed(*git, *arguments, cwd=folder)
    return folder


@pytest.fixture(scope="module")
def wheel(source, tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    succeed(
        sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, source
    )  # by way of the sdist
    [file] = folder.glob("*.whl")
    return file


def install(requirement, folder):
    """Install into a new environment, and return its `exambank` command."""
    venv.create(folder, symlinks=os.name != "nt")
    programs = folder / ("Scripts" if os.name == "nt" else "bin")
    python = shutil.which("python", path=programs)
    packages = folder / succeed(python, "-c", "import sysconfig; print(sysconfig.get_path('purelib'))")
    # Folders named in a .pth file come last, and an editable install inside them is not followed.
    (packages / "borrowed.pth").write_text("\n".join(site.getsitepackages()))
    offline = ["--no-deps", "--no-index", "--no-build-isolation", "--ignore-installed", "--no-compile"]
    succeed(python, "-m", "pip", "install", *offline, requirement)
    return shutil.which("exambank", path=programs)


def test_the_wheel_puts_only_our_two_packages_in_site_packages(wheel):
    with zipfile.ZipFile(wheel) as archive:
        top_level = {name.split("/")[0] for name in archive.namelist() if ".dist-info/" not in name}
    assert top_level == {"exambank", "problems"}


def test_installing_from_git_gives_the_same_files_as_the_wheel(source, wheel, tmp_path):
    assert install(f"git+{source.as_uri()}", tmp_path)
    packages = next(tmp_path.rglob("borrowed.pth")).parent
    with zipfile.ZipFile(wheel) as archive:
        for name in archive.namelist():
            assert ".dist-info/" in name or (packages / name).read_bytes() == archive.read(name), name


def test_an_installed_copy_works_from_another_folder(source, wheel, tmp_path, monkeypatch):
    monkeypatch.delenv("EXAMBANK_BANK")
    exambank = install(wheel, tmp_path / "env")
    data = tmp_path / "data"

    def output(*arguments):
        result = run([exambank, *arguments], data)
        assert result.returncode == 0, result.stderr
        return result.stdout

    where = "import problems, exambank.settings as s; print(problems.__file__); print(s.BANK_DIR)"
    places = output("shell", "--no-imports", "--command", where).splitlines()
    assert [place.startswith(str(tmp_path / "env")) for place in places] == [True, True]

    assert "first-admin" in output("setup")
    assert "q738" in output("listbank")

    with serving([exambank], data) as server:
        home = fetch(server.address).read().decode()
        styles = re.search(r'href="/static/([^"]+\.css)"', home)[1]
        assert "Start a quiz" in home
        assert (
            fetch(urljoin(server.address, f"static/{styles}")).read()
            == (source / "static" / styles).read_bytes()
        )
