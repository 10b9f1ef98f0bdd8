"""The errors of households and of school enrollment, for their pages in docs/."""

import tempfile
from pathlib import Path

import duckdb

from benchmarks.forecast_accuracy import FROM_2010
from benchmarks.measure import SHARED, show, timed_build

COUNTS = f"read_csv('{SHARED}/households/county_households.csv', types = {{area_id: varchar}})"
AREAS = f"read_csv('{SHARED}/us_counties/areas.csv', all_varchar = true)"
TOTALS = f"read_csv('{SHARED}/us_counties/population_totals.csv', types = {{area_id: varchar}})"
SCHOOL_ERRORS = """
    select year - launch_year as years, count(distinct district), avg(abs(percent_error)),
        100 * avg((actual between lower_bound and upper_bound)::integer)
    from school_backtests
    where launch_year between 2010 and 2015 and district in (
        select district from inputs.input_school_enrollment
        group by district having count(students) = 14 * 13
    )
    group by rollup (years) order by years
"""


def counties_with_households(folder: Path, has_controls: bool) -> Path:
    """US counties with their households of 2010, and perhaps their true totals of 2020."""
    for path in (SHARED / "us_counties").iterdir():
        (folder / path.name).symlink_to(path)
    listed = f"semi join (from {AREAS} where level = 'locality') using (area_id)"
    tables = {
        "households": f"""select area_id, date, households, housing_units from {COUNTS} {listed}
            where date = '2010-04-01'""",
        "controls": f"""select area_id, 2020 as year, population from {TOTALS} {listed}
            where date = '2020-04-01' and {has_controls}""",
    }
    with duckdb.connect() as connection:
        for name, sql in tables.items():
            connection.sql(sql).write_csv(str(folder / f"{name}.csv"))
    return folder


def household_errors(
    connection: duckdb.DuckDBPyConnection, projected: str = "forecast_households"
) -> tuple[int, float, float]:
    """How many counties, and the MAPE of their households and of their housing units in 2020."""
    [(counties, households, housing)] = connection.sql(f"""
        select count(*), 100 * avg(abs(projected.households / counts.households - 1)),
            100 * avg(abs(projected.housing_units / counts.housing_units - 1))
        from {projected} as projected inner join {COUNTS} as counts using (area_id)
        where year = 2020 and date = '2020-04-01' and counts.households > 0
    """).fetchall()
    return counties, households, housing


def main() -> None:
    for has_controls in (True, False):
        with tempfile.TemporaryDirectory() as folder:
            data = counties_with_households(Path(folder), has_controls)
            built = timed_build(data, methods=["forecast"], **FROM_2010)
        with duckdb.connect(built.path, read_only=True) as connection:
            counties, households, housing = household_errors(connection)
        print(f"{counties:,} counties: households {households:.2f}%, housing units {housing:.2f}%")
        if has_controls:
            show("Households, given the true totals", households, 2.2, "%")
    with duckdb.connect(
        timed_build(SHARED / "connecticut_schools").path, read_only=True
    ) as schools:
        for years, districts, error, coverage in schools.sql(SCHOOL_ERRORS).fetchall():
            print(f"{years or 'All'} years, n={districts}: {error:.2f}%, {coverage:.0f}% inside")


if __name__ == "__main__":
    main()
