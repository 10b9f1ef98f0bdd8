"""Time a command or a build, and set figures beside their targets."""

import atexit
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
SHARED = ROOT.parent / "shared" / "data"


@dataclass(frozen=True)
class Build:
    seconds: float
    cpu_seconds: float
    peak_gb: float
    path: Path

    def node_seconds(self) -> dict[str, float]:
        """How long each model and test took under dbt."""
        results = json.loads((self.path.parent / "target" / "run_results.json").read_text())
        return {r["unique_id"].split(".")[2]: r["execution_time"] for r in results["results"]}


def new_folder() -> Path:
    """It lasts until the benchmark ends."""
    folder = Path(tempfile.mkdtemp(prefix="cohortcast-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return folder


def timed(tool: str, *arguments: object, data: Path, db: Path, source: Path = ROOT) -> Build:
    """A command of `cohortcast` or `dbt`, from the checkout at `source`."""
    command = [str(Path(sys.executable).with_name(tool)), *map(str, arguments)]
    environment = {"COHORTCAST_DATA": str(data), "COHORTCAST_DB": str(db)}
    environment |= {"DBT_TARGET_PATH": f"{db.parent}/target", "DBT_LOG_PATH": f"{db.parent}/logs"}
    environment = {**os.environ, **environment, "PYTHONPATH": str(source / "src")}
    with (db.parent / "output").open("w") as log:
        start = time.perf_counter()
        process = subprocess.Popen(command, cwd=source, env=environment, stdout=log, stderr=log)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
    if status:
        raise RuntimeError((db.parent / "output").read_text()[-4000:])
    peak_bytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Build(seconds, usage.ru_utime + usage.ru_stime, peak_bytes / 1e9, db)


def timed_build(data: Path, tool: str = "cohortcast", **settings: object) -> Build:
    """A build into a new warehouse."""
    db = new_folder() / "cohortcast.duckdb"
    return timed(tool, "build", "--vars", json.dumps(settings), data=data, db=db)


def show(name: str, measured: float, target: float, unit: str) -> None:
    """Print a figure beside the most that it may be."""
    verdict = "met" if measured <= target else "MISSED"
    print(f"{name}: {measured:.2f} {unit} (target: under {target:g} {unit}, {verdict})")
