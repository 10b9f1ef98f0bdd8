"""How often the ranges held, and the labor force's errors."""

import duckdb

from benchmarks.forecast_accuracy import FROM_2010, counties_in_full
from benchmarks.measure import SHARED, new_folder, timed_build

HELD = """
    select kind, launch_year, year, count(*) as n,
        round(100 * avg((actual between lower_80 and upper_80)::integer), 1) as held
    from (
        select level as kind, * from backtest_errors where method = 'forecast'
        union all by name
        from group_backtests where kind ilike 'metro%'
    )
    where launch_year >= 1980 and actual > 0
    group by kind, rollup ((launch_year, year)) order by all
"""
LABOR = SHARED / "labor" / "county_labor_force_2000_2019.csv"
# A flat rate keeps each county's workers of 2010 per person aged 16 and over.
WORKERS = f"""
    with counts as (from read_csv('{LABOR}', types = {{'area_id': 'varchar'}})),
    adults as (
        select area_id, year, sum(population) as adults from forecast_by_age
        where age >= 16 group by all
    ),
    flat as (
        select area_id, later.year, labor_force * later.adults / launch.adults as flat
        from counts inner join adults as launch using (area_id, year)
        inner join adults as later using (area_id) where launch.year = 2010
    )
    select count(*) as counties, round(100 * avg(abs(projected / labor_force - 1)), 2) as mape,
        round(100 * avg(abs(flat / labor_force - 1)), 2) as with_a_flat_rate
    from (
        select area_id, year, sum(labor_force) as projected from forecast_labor_force group by all
    )
    inner join counts using (area_id, year) inner join flat using (area_id, year)
    where year = 2019
"""


def main() -> None:
    nation = counties_in_full(new_folder())
    (nation / "list1_2023.xlsx").symlink_to(next(SHARED.glob("*/list1_2023.xlsx")))
    built = timed_build(nation, methods=["forecast"])
    print(
        f"{built.seconds:.0f} s, {built.peak_gb:.1f} GB, {built.path.stat().st_size / 1e6:.0f} MB"
    )
    with duckdb.connect(built.path, read_only=True) as connection:
        connection.sql(HELD).show(max_rows=60)
    counties = new_folder()
    for path in (SHARED / "us_counties").iterdir():
        (counties / path.name).symlink_to(path)
    known = f"select area_id from read_csv('{counties}/areas.csv', all_varchar = true)"
    rows = f"from read_csv('{LABOR}', all_varchar = true) where area_id in ({known})"
    duckdb.execute(f"copy ({rows}) to '{counties}/labor_force.csv'")
    built = timed_build(counties, methods=["forecast"], **FROM_2010)
    with duckdb.connect(built.path, read_only=True) as connection:
        connection.sql(WORKERS).show()


if __name__ == "__main__":
    main()
