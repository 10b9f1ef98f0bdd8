"""Virginia's default build beside the first release's, in turns; then the whole nation's.

Usage: python -m benchmarks.default_build [nation]
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median
from unittest.mock import patch

from benchmarks.measure import ROOT, SHARED, show, timed_build, timed_command

FIRST_RELEASE = "bd7cd7f"
ROUNDS = 5


def virginia(*options: str, source: Path = ROOT) -> float:
    return timed_command(SHARED / "census", "--region", "51", *options, source=source)


def from_a_new_cache(source: Path) -> list[float]:
    """The first build after installing, and the next one, each into a new warehouse."""
    with (
        tempfile.TemporaryDirectory() as folder,
        # Where Linux and macOS look for the cache folder.
        patch.dict(os.environ, XDG_CACHE_HOME=folder, HOME=folder),
    ):
        times = [virginia(source=source), virginia(source=source)]
        return [*times, virginia("--full")] if source == ROOT else times


def beside_the_first_release() -> None:
    with tempfile.TemporaryDirectory() as folder:
        release = Path(folder)
        subprocess.run(["git", "clone", "--quiet", ROOT, release], check=True)
        subprocess.run(["git", "checkout", "--quiet", FIRST_RELEASE], cwd=release, check=True)
        rounds = [from_a_new_cache(release) + from_a_new_cache(ROOT) for _ in range(ROUNDS)]
    print("Rounds:", "; ".join(", ".join(f"{time:.1f}" for time in each) for each in rounds))
    first_then, later_then, first, later, full = map(median, zip(*rounds, strict=True))
    for name, now, then in [
        ("The first build after installing", first, first_then),
        ("A later build", later, later_then),
        ("A later build with --full", full, later_then),
    ]:
        show(f"{name}, {now:.1f} s against {then:.1f}", now / then, 0.8, "times")


def nation() -> None:
    built = timed_build(SHARED / "us_counties")
    size = built.path.stat().st_size / 1e9
    print(f"us_counties: {built.seconds:.0f} s, {built.peak_gb:.1f} GB, a file of {size:.1f} GB")


if __name__ == "__main__":
    nation() if sys.argv[1:] else beside_the_first_release()
