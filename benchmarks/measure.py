"""Time a `dbt build` into a new warehouse, and set figures beside their targets."""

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
        """How long each model and test took."""
        results = json.loads((self.path.parent / "target" / "run_results.json").read_text())
        return {r["unique_id"].split(".")[2]: r["execution_time"] for r in results["results"]}


def timed_build(data: Path, **variables: object) -> Build:
    """A first build: nothing is parsed or stored beforehand. The warehouse lasts until exit."""
    folder = Path(tempfile.mkdtemp(prefix="cohortcast-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    path = folder / "cohortcast.duckdb"
    command = [
        *(str(Path(sys.executable).with_name("dbt")), "build", "--vars", json.dumps(variables)),
        *("--target-path", str(folder / "target"), "--log-path", str(folder / "logs")),
    ]
    environment = {**os.environ, "COHORTCAST_DATA": str(data), "COHORTCAST_DB": str(path)}
    with (folder / "output").open("w") as output:
        start = time.perf_counter()
        process = subprocess.Popen(command, cwd=ROOT, env=environment, stdout=output)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
    if status:
        raise RuntimeError((folder / "output").read_text()[-4000:])
    peak_bytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Build(seconds, usage.ru_utime + usage.ru_stime, peak_bytes / 1e9, path)


def show(name: str, measured: float, target: float, unit: str) -> None:
    """Print a figure beside the most that it may be."""
    verdict = "met" if measured <= target else "MISSED"
    print(f"{name}: {measured:.2f} {unit} (target: under {target:g} {unit}, {verdict})")


def timed_command(data: Path, *options: str, source: Path = ROOT, **variables: object) -> float:
    """The seconds of `cohortcast build` into a new warehouse, by the checkout at `source`."""
    with tempfile.TemporaryDirectory(prefix="cohortcast-") as folder:
        command = [sys.executable, "-m", "cohortcast", "build", "--data", str(data), *options]
        command += ["--vars", json.dumps(variables)]
        environment = {**os.environ, "PYTHONPATH": str(source / "src")}
        start = time.perf_counter()
        subprocess.run(command, cwd=folder, env=environment, check=True, capture_output=True)
        return time.perf_counter() - start
