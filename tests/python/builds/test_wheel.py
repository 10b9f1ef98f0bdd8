"""The wheel and a git URL, installed outside the checkout with nothing but what they require."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from harness import ROOT
from workbench import served

pytestmark = pytest.mark.slow

UV = Path(sys.executable).with_name("uv")
# These say where a package came from.
INSTALLERS_NOTES = {"RECORD", "direct_url.json", "uv_build.json", "uv_cache.json"}


def run(*command, **options):
    result = subprocess.run(command, capture_output=True, text=True, **options)
    assert result.returncode == 0, result.stdout[-2000:] + result.stderr[-2000:]
    return result.stdout


def repository(folder):
    """Today's files, whether or not they are committed or the checkout has a history."""
    ignored = shutil.ignore_patterns(".git", ".venv", "node_modules", "target", "*.duckdb")
    shutil.copytree(ROOT, folder, ignore=ignored)
    author = ["-c", "user.name=cohortcast", "-c", "user.email=", "-c", "commit.gpgsign=false"]
    for command in (["init"], ["add", "."], [*author, "commit", "--message", "All"]):
        run("git", *command, cwd=folder)
    return f"git+{folder.as_uri()}"


def test_each_builds_the_example_publishes_and_serves_it_in_an_empty_folder(tmp_path):
    venv, work = tmp_path / "venv", tmp_path / "work"
    run(sys.executable, "-m", "build", "--no-isolation", "--outdir", tmp_path, ROOT)
    run(sys.executable, "-m", "venv", "--without-pip", venv)
    [wheel] = tmp_path.glob("*.whl")
    install = [UV, "pip", "install", "--python", venv, "--constraint", ROOT / "requirements.lock"]

    def installed():
        files = (path for path in venv.rglob("*") if path.is_file() and path.suffix != ".pyc")
        return {path: path.stat().st_mtime_ns for path in files}

    def program():
        """All that is installed, with the contents of the project's own files."""
        files = (path for path in installed() if path.name not in INSTALLERS_NOTES)
        return {p: "cohortcast" in str(p.relative_to(venv)) and p.read_bytes() for p in files}

    clean = {k: v for k, v in os.environ.items() if not k.startswith(("PYTHON", "COHORTCAST"))}

    def cohortcast(*arguments):
        return run(venv / "bin" / "cohortcast", *arguments, cwd=work, env=clean)

    run(*install, repository(tmp_path / "repository"))
    from_git = program()
    run(*install, "--reinstall-package", "cohortcast", wheel)
    assert program() == from_git, "the two give one program, so one trial serves for both"

    work.mkdir()
    before = installed()
    assert "invented" in cohortcast("build", "--vars", "{backtests: false, horizon_year: 2035}")
    sql = "select count(*) as ran from method_status where status = 'ran'"
    assert cohortcast("query", sql, "--format", "csv") == "ran\n6\n"
    cohortcast("report")
    cohortcast("init", "mine")
    cohortcast("publish", "--out", "release")
    [example] = venv.glob("lib/*/site-packages/cohortcast/project/example")
    with served(
        example, "cohortcast.duckdb", [venv / "bin" / "cohortcast"], cwd=work, env=clean
    ) as bench:
        edit = bench.edit("controls", {"area_id": "99001", "year": 2030, "population": 90000})
        assert "serve/form.js" in bench.client.get("").text
        assert bench.post("preview", edit).json()["after"]["population"]["2030"] == pytest.approx(
            90000
        )
    assert installed() == before
    assert {p.name for p in work.glob("[!.]*")} == {
        "cohortcast.duckdb",
        "report.html",
        "mine",
        "release",
    }
