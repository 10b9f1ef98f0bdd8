"""What a user waits for, as the table of docs/performance.md.

Usage: python -m benchmarks.waits [vermont] [virginia] [nation]
"""

import json
import sys
from collections.abc import Iterator
from pathlib import Path

from benchmarks import workbench
from benchmarks.forecast_accuracy import counties_in_full, with_census
from benchmarks.measure import new_folder, timed

# Each dataset's settings, and a county to edit.
CASES: dict[str, tuple[dict[str, object], str]] = {
    "vermont": ({"regions": ["50"]}, "50007"),
    "virginia": ({"regions": ["51"]}, "51143"),
    "nation": ({"methods": ["forecast"], "backtests": False}, "51143"),
}
SUM = "select year, sum(persons) from forecast_by_age where level = 'locality' group by year"


def figures(case: str) -> Iterator[tuple[str, str]]:
    settings, county = CASES[case]
    data = (counties_in_full if case == "nation" else with_census)(new_folder())
    (data / "settings.yml").write_text(json.dumps(settings))
    db, out = new_folder() / "cohortcast.duckdb", new_folder()

    def run(*arguments: object, tool: str = "cohortcast", into: Path = db) -> str:
        return f"{timed(tool, *arguments, data=data, db=into).seconds:.1f} s"

    yield "`dbt build`", run("build", tool="dbt", into=new_folder() / db.name)
    # This leaves the compiled SQL in the cache folder.
    run("check", with_census(new_folder()), "--region", "50")
    yield "`check`", run("check", data)
    built = timed("cohortcast", "build", data=data, db=db)
    yield "`build`, into a new warehouse", f"{built.seconds:.1f} s"
    yield "That build's memory", f"{built.peak_gb:.1f} GB"
    yield "The warehouse's size", f"{db.stat().st_size / 1e6:,.0f} MB"
    yield "`build`, with nothing changed", run("build")
    for name, people in [("a new scenario", 1000), ("an edit of it", 2000)]:
        plan = f"area_id,year,kind,value,scenario\n{county},2028,residents,{people},plant\n"
        (data / "planned_changes.csv").write_text(plan)
        yield f"`build`, after {name}", run("build")
    for name, seconds in workbench.waits(data, db, county):
        yield f"Workbench: {name.lower()}", f"{seconds:.1f} s"
    yield "`query`, summing every single age", run("query", SUM)
    yield "`report`", run("report", "--out", out / "report.html")
    yield "`publish`", run("publish", "--out", out / "release")
    yield "`export`, as workbooks", run("export", "--out", out / "workbooks")
    yield "`export`, as Parquet", run("export", "--format", "parquet", "--out", out / "tables")
    yield "`compare`", run("compare", out / "release" / "release.duckdb", db)
    old = new_folder() / db.name
    run("build", "--vars", "as_of: 2022-12-31", into=old)
    run("publish", "--out", out / "old", into=old)
    yield "`score`", run("score", out / "old" / "release.duckdb")


def main(cases: list[str]) -> None:
    for row in zip(*map(figures, cases), strict=True):
        print("|", " | ".join([row[0][0], *(figure for _, figure in row)]), "|", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:] or list(CASES))
