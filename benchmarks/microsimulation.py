"""California's build, the simulation's pace beside one draw per person, and its accuracy.

For neworder's pace too, name a Python that has it: python -m benchmarks.microsimulation PYTHON
"""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import duckdb

from benchmarks import one_draw_per_person
from benchmarks.measure import SHARED, Build, show, timed_build

CALIFORNIA = SHARED / "california"
COUNTS = {
    *("population", "births", "deaths", "net_migration", "exposure"),
    *("students", "students_in_group_quarters"),
}

# The 1 July figures around census day are weighted to 1 April 2020.
ACCURACY = """
with projected as (
    select 'cohortcast' as source, area_id, year, population from projection_totals
    where method = 'microsimulation' and scenario = 'baseline'
    union all
    select 'Department of Finance', area_id, year, population
    from read_csv($published, types = {area_id: varchar})
),
errors as (
    select source, sum(projected.population * if(year = 2019, 0.25, 0.75)) as projected,
        any_value(census.population) as counted
    from projected
    join read_csv($census, types = {area_id: varchar}) as census using (area_id)
    where year in (2019, 2020) and date = '2020-04-01' and basis = 'census' and area_id != '06'
    group by source, area_id
)
select source, count(*), 100 * avg(abs(projected / counted - 1)),
    100 * (sum(projected) / sum(counted) - 1)
from errors group by source order by source desc
"""


def accuracy_in_2020(warehouse: duckdb.DuckDBPyConnection) -> list[tuple[Any, ...]]:
    """Our counties, their MAPE and the state's percent error; then the Department's."""
    files = {
        "published": str(SHARED / "published" / "california_dof_2018_totals.csv"),
        "census": str(SHARED / "us_counties" / "population_totals.csv"),
    }
    return warehouse.execute(ACCURACY, files).fetchall()


def ten_times(folder: Path) -> Path:
    """California with ten people for each one."""
    for path in CALIFORNIA.glob("*.csv"):
        table = duckdb.read_csv(str(path), all_varchar=True)
        scaled = [
            f"coalesce((try_cast({name} as bigint) * 10)::varchar, {name}) as {name}"
            for name in COUNTS.intersection(table.columns)
        ]
        if scaled:
            table.select(f"* replace ({', '.join(scaled)})").write_csv(str(folder / path.name))
        else:
            shutil.copyfile(path, folder / path.name)
    return folder


def report_pace(build: Build, warehouse: duckdb.DuckDBPyConnection) -> None:
    [(person_years,)] = warehouse.sql(
        "select sum(list_sum(run_totals)) from microsimulation.population"
    ).fetchall()
    seconds = build.node_seconds()["microsimulation__population"]
    pace = person_years / seconds
    print(f"microsimulation__population: {person_years:,} person-years in {seconds:.1f} s")
    print(f"microsimulation__population: {pace / 1e6:,.0f} million person-years a second")
    yardsticks = {f"NumPy on {n} thread(s)": one_draw_per_person.numpy_pace(n) for n in (1, 2)}
    for python in sys.argv[1:]:
        yardsticks["neworder"] = float(
            subprocess.check_output([python, one_draw_per_person.__file__])
        )
    for name, theirs in yardsticks.items():
        print(f"{name}: {theirs / 1e6:.0f} million; ours is {pace / theirs:.0f} times that")
    print("(target: at least 15 times NumPy, and toward 50)")


def main() -> None:
    build = timed_build(CALIFORNIA, "dbt")
    show("california", build.seconds, 180, "s")
    show("california, peak memory", build.peak_gb, 4, "GB")
    with duckdb.connect(build.path, read_only=True) as warehouse:
        report_pace(build, warehouse)
        for source, counties, mape, error in accuracy_in_2020(warehouse):
            print(f"{source}, 2020: MAPE {mape:.2f}% in {counties} counties, state {error:+.2f}%")
    with tempfile.TemporaryDirectory() as folder:
        larger = timed_build(ten_times(Path(folder)), "dbt")
    show("ten times the people, time", larger.seconds / build.seconds, 10, "times")
    show("ten times the people, memory", larger.peak_gb / build.peak_gb, 10, "times")


if __name__ == "__main__":
    main()
