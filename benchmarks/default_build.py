"""Virginia's default build beside the first release's, in turns; then the whole nation's.

Usage: python -m benchmarks.default_build [nation]
"""

import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

from benchmarks.measure import ROOT, SHARED, show, timed_build, timed_command

FIRST_RELEASE = "bd7cd7f"
ROUNDS = 3


def virginia(*options: str, source: Path = ROOT) -> float:
    return timed_command(SHARED / "census", "--region", "51", *options, source=source)


def beside_the_first_release() -> None:
    with tempfile.TemporaryDirectory() as folder:
        release = Path(folder)
        subprocess.run(["git", "clone", "--quiet", ROOT, release], check=True)
        subprocess.run(["git", "checkout", "--quiet", FIRST_RELEASE], cwd=release, check=True)
        # Fills the cache folder with each one's kernel. The first `--full` adds today's SQL.
        virginia(source=release)
        rounds = [(virginia("--full"), virginia(source=release), virginia()) for _ in range(ROUNDS)]
    by_dbt, before, kept = map(median, zip(*rounds, strict=True))
    print("Rounds:", "; ".join(", ".join(f"{time:.1f}" for time in each) for each in rounds))
    print(f"The first release: {before:.1f} s")
    show(f"From the kept SQL, {kept:.1f} s", kept / before, 0.8, "times")
    show(f"Through dbt, as on first use, {by_dbt:.1f} s", by_dbt / before, 0.8, "times")


def nation() -> None:
    built = timed_build(SHARED / "us_counties")
    size = built.path.stat().st_size / 1e9
    print(f"us_counties: {built.seconds:.0f} s, {built.peak_gb:.1f} GB, a file of {size:.1f} GB")


if __name__ == "__main__":
    nation() if sys.argv[1:] else beside_the_first_release()
