"""Virginia with all methods, as ratios to another commit in the same run.

Usage: python -m benchmarks.against COMMIT
"""

import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import median

import duckdb

from benchmarks.forecast_accuracy import with_census
from benchmarks.measure import ROOT, new_folder, timed
from benchmarks.workbench import waits

PLAN = "area_id,year,kind,value,scenario\n51143,2028,residents,{},{}\n"
OVERRIDES = "scenario,area_id,year,measure,value\nlow,51,2030,immigration_scale,0.4\n"
LARGE_MARTS = {
    "forecast_by_age": "persons",
    "projection_by_age_sex": "persons",
    "projection_by_age_sex_race": "persons",
    "forecast_by_race": "persons",
    "age_intervals": "lower_bound",
    "life_tables": "ex",
}


def figures(source: Path) -> Iterator[tuple[str, float]]:
    data, db = with_census(new_folder()), new_folder() / "virginia.duckdb"

    def build(into: Path = db, tool: str = "cohortcast") -> float:
        arguments = ("build", "--vars", "regions: ['51']")
        return timed(tool, *arguments, data=data, db=into, source=source).seconds

    def edit(people: int, scenario: str = "") -> float:
        (data / "planned_changes.csv").write_text(PLAN.format(people, scenario))
        return build()

    # This leaves the compiled SQL and the kernel in the cache folder.
    build(new_folder() / "first.duckdb")
    yield "A plain dbt build, s", build(new_folder() / "cohortcast.duckdb", "dbt")
    yield "A later whole build, s", build()
    yield "The warehouse, MB", db.stat().st_size / 1e6
    yield from queries(db)
    edit(1000)
    yield "An edit of a planned change, s", median(edit(people) for people in (2000, 3000, 4000))
    (data / "overrides.csv").write_text(OVERRIDES)
    edit(1000, "plant")
    edits = [edit(people, "plant") for people in (2000, 3000, 4000, 5000)]
    yield "An edit with two scenarios, s", median(edits)
    yield "The warehouse after four of those, MB", db.stat().st_size / 1e6
    (data / "overrides.csv").write_text(OVERRIDES + "high,51,2035,tfr,1.9\n")
    build()
    rebuild = edit(1000, "plant")

    def write(*command: str) -> float:
        return timed(
            "cohortcast", *command, "--out", new_folder(), data=data, db=db, source=source
        ).seconds

    # A commit without the workbench or releases can only rebuild, or export everything.
    has_them = (source / "src" / "cohortcast" / "serve").exists()
    exported = write("export", *["--internal"] * has_them)
    yield "With three scenarios, every workbook, s", exported
    yield "A release, s", write("publish") if has_them else exported
    previewed = dict(waits(data, db, "51143"))["A preview in a scenario"] if has_them else rebuild
    yield "A preview, s", previewed


def queries(db: Path) -> Iterator[tuple[str, float]]:
    with duckdb.connect(db, read_only=True) as connection:

        def milliseconds(sql: str) -> float:
            start = time.perf_counter()
            connection.execute(sql).fetchall()
            return 1000 * (time.perf_counter() - start)

        for mart, figure in LARGE_MARTS.items():
            for name, sql in {
                "one county": f"from {mart} where area_id = '51059' and year = 2040",
                "summed": f"select area_name, year, sum({figure}) from {mart} group by all",
            }.items():
                yield f"{mart}, {name}, ms", median(milliseconds(sql) for _ in range(9))


def checkout(commit: str) -> Path:
    folder = new_folder()
    subprocess.run(["git", "clone", "--quiet", ROOT, folder], check=True)
    subprocess.run(["git", "checkout", "--quiet", commit], cwd=folder, check=True)
    return folder


def main(commit: str) -> None:
    for (name, then), (_, now) in zip(figures(checkout(commit)), figures(ROOT), strict=True):
        print(f"{name}: {now:.1f} against {then:.1f}, {now / then:.2f} times", flush=True)


if __name__ == "__main__":
    main(sys.argv[1])
