"""The size of Virginia's report, and the time to write and open it.

Name a warehouse to measure that instead of building Virginia's.
"""

import subprocess
import sys
import time
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks.browser import chromium
from benchmarks.measure import SHARED, show, timed_build


def seconds_to_write(warehouse: Path, report: Path) -> float:
    """The whole command, with Python's start."""
    command = Path(sys.executable).with_name("cohortcast")
    start = time.perf_counter()
    subprocess.run(
        [command, "report", "--db", warehouse, "--out", report, "--internal"],
        check=True,
        capture_output=True,
    )
    return time.perf_counter() - start


def seconds_to_open(report: Path) -> float:
    """From the request, in a new browser, until the first chart is drawn."""
    with chromium() as browser:
        page = browser.new_page()
        start = time.perf_counter()
        page.goto(report.as_uri(), wait_until="commit")
        # Looks at each frame, where a locator would look only twice a second.
        page.wait_for_function("() => document.querySelector('.chart .trace')")
        return time.perf_counter() - start


def virginia() -> Path:
    """From the Census Bureau's files, with every method."""
    return timed_build(SHARED / "census", regions=["51"]).path


def main() -> None:
    warehouse = Path(sys.argv[1]) if sys.argv[1:] else virginia()
    with TemporaryDirectory() as folder:
        report = Path(folder) / "report.html"
        show("Writing the report", seconds_to_write(warehouse, report), 10, "s")
        show("Its size", report.stat().st_size / 1e6, 10, "MB")
        show("Opening it (median of 5)", median(seconds_to_open(report) for _ in range(5)), 2, "s")


if __name__ == "__main__":
    main()
