"""What places add to a build, as ratios in one run, and the size of their report.

Usage: python -m benchmarks.places
"""

from pathlib import Path

import pandas as pd

from benchmarks.measure import SHARED, new_folder, show, timed, timed_build

TRACTS = SHARED / "small_areas" / "tracts_north_carolina"


def with_copies(copies: int) -> Path:
    """North Carolina, with its tracts as so many layers."""
    folder = new_folder()
    for path in TRACTS.glob("*.csv"):
        rows = pd.read_csv(path, dtype=str)
        is_tract = rows["area_id"].str.len() > 5
        layers = [
            rows[is_tract].assign(
                area_id=rows["area_id"] + f"-{copy}",
                **({"layer": f"tract {copy}"} if path.stem == "areas" else {}),
            )
            for copy in range(copies)
        ]
        pd.concat([rows[~is_tract], *layers]).to_csv(folder / path.name, index=False)
    return folder


def main() -> None:
    # This leaves the compiled SQL in the cache folder.
    timed_build(with_copies(0))
    none, once, tenfold = (timed_build(with_copies(copies)) for copies in (0, 1, 10))
    print(f"Builds of {none.seconds:.1f}, {once.seconds:.1f} and {tenfold.seconds:.1f} s")
    added = once.seconds - none.seconds
    show("2,141 tracts add", added / none.seconds, 0.5, "of the build")
    show("Ten times as many add", (tenfold.seconds - none.seconds) / added, 12, "times as much")
    page = once.path.with_suffix(".html")
    timed("cohortcast", "report", "--out", page, data=TRACTS, db=once.path)
    show("The report", page.stat().st_size / 1e6, 15, "MB")


if __name__ == "__main__":
    main()
