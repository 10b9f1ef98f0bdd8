"""`cohortcast build` of Virginia's forecast: in full, after one row changes, and again."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.forecast_accuracy import with_census
from benchmarks.measure import show

TABLES = {
    "planned_changes": "area_id,year,kind,value,scenario\n51143,2028,residents,{}000,plant\n",
    "overrides": "scenario,area_id,year,measure,value\nlow,51,2030,immigration_scale,0.{}\n",
}


def seconds(data: Path, *options: str) -> float:
    command = [sys.executable, "-m", "cohortcast", "build", "--region", "51", "--data", str(data)]
    command += ["--db", str(data.with_name("va.duckdb")), "--vars", "methods: [forecast]"]
    start = time.perf_counter()
    subprocess.run([*command, *options], check=True, capture_output=True)
    return time.perf_counter() - start


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        data = Path(folder, "data")
        data.mkdir()
        with_census(data)
        for name, text in TABLES.items():
            (data / f"{name}.csv").write_text(text.format(3))
        first = seconds(data, "--full")
        print(f"A build with --full: {first:.1f} s")
        for name, text in TABLES.items():
            (data / f"{name}.csv").write_text(text.format(5))
            taken = seconds(data)
            show(f"A row of {name} changed, {taken:.1f} s", 100 * taken / first, 40, "%")
        taken = seconds(data)
        show(f"Nothing changed, {taken:.1f} s", 100 * taken / first, 15, "%")


if __name__ == "__main__":
    main()
