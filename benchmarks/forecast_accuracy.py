"""The forecast's errors and its long run, for docs/forecast.md and docs/accuracy.md."""

import tempfile
from pathlib import Path
from typing import Any

import duckdb

from benchmarks.measure import SHARED, show, timed_build

FROM_2010: dict[str, Any] = {"as_of": "2010-04-01", "horizon_year": 2020, "backtests": False}
NEW_YORK = "census_more/cc-est2019-alldata-36.csv"
AGES = """
    select launch_year, launch_year + horizon as year, round(median_ape, 2) as median_error,
        round(coverage_80) as inside_80
    from backtest_summary
    where method = 'forecast' and measure = 'age_group' and size_class = 'all' order by all
"""
# Scaled to the nation's 340.1 million of 2024, since the counties lack Alaska.
LONG_RUN = """
    with scale as (
        select 340.1e6 / sum(population) as k from projection_totals
        where level = 'region' and year = 2024
    ),
    people as (
        select year, sum(k * population) as everyone,
            sum(k * population) filter (age >= 85) as oldest,
            sum(k * population) filter (age = 100) as centenarians
        from forecast_by_age, scale where level = 'region' group by year
    ),
    groups as (
        select year, age_start, sum(k * net_migration) as migrants,
            migrants - lag(migrants) over (partition by age_start order by year) as jump
        from forecast_migration, scale where level = 'region' group by year, age_start
    )
    select year, round(everyone / 1e6, 1) as millions, round(oldest / 1e6, 1) as millions_85_plus,
        round(centenarians, -3) as centenarians, round(sum(migrants), -3) as net_migration,
        round(sum(migrants) filter (age_start in (10, 15)), -3) as at_10_to_19,
        round(sum(migrants) filter (age_start >= 75), -3) as at_75_plus,
        round(max(abs(jump)), -3) as largest_jump
    from people left join groups using (year) group by all order by year
"""
NATION = f"""
    select year, round(sum(population_end) / 1e6, 1) as forecast,
        round(sum(net_migration) / 1e6, 2) as its_net_migration,
        (select round(population / 1e6, 1) || ', ' || round(net_immigration / 1e6, 2)
            from '{SHARED}/national/census_2023_projections.csv' where year = steps.year) as bureau,
        (select round(population_january / 1e6, 1) || ', ' || round(net_immigration / 1e6, 2)
            from '{SHARED}/national/cbo_2025_09.csv' where year = steps.year) as budget_office,
        (select round(sum(population) / 1e6, 1) from '{SHARED}/national/cooper_2024_states.csv'
            where year = steps.year and name != 'United States') as cooper_center,
        count(*) as states
    from components_of_change as steps
    where level = 'region' and year in (2030, 2040, 2050) group by year order by year
"""


def _table(name: str) -> str:
    return f"read_csv('{SHARED / name}', all_varchar = true)"


def age_error(connection: duckdb.DuckDBPyConnection, ages: str = "projection_by_age_sex") -> float:
    """The median percent error of US counties' age groups in 2020, both sexes together."""
    [(error,)] = connection.sql(f"""
        with counted as (
            select area_id, regexp_extract(age, '\\d+')::integer as age_start,
                sum(population::double) as actual
            from {_table("us_counties/population_by_age.csv")}
            where date = '2020-04-01' group by all
        )
        select 100 * median(abs(projected / actual - 1)) from counted
        inner join (
            select area_id, age_start, sum(population) as projected from {ages}
            where year = 2020 and area_id != region_id group by all
        ) using (area_id, age_start)
        where actual > 0
    """).fetchall()
    return float(error)


def event_errors(
    connection: duckdb.DuckDBPyConnection, steps: str = "components_of_change"
) -> tuple[float, float]:
    """The median US county's percent error in its deaths, and its births, of 2011 to 2019."""
    [(deaths, births)] = connection.sql(f"""
        select 100 * median(abs(deaths - 1)), 100 * median(abs(births - 1)) from (
            select sum(steps.deaths) / sum(given.deaths::double) as deaths,
                sum(steps.births) / sum(given.births::double) as births
            from {steps} as steps
            inner join {_table("us_counties/components.csv")} as given
                on steps.area_id = given.area_id and steps.year = given.year::integer
            where steps.year between 2011 and 2019 and steps.area_id != steps.region_id
            group by steps.area_id
        )
    """).fetchall()
    return deaths, births


def misplaced_races(connection: duckdb.DuckDBPyConnection) -> float:
    """The mean percent of a New York county's people who are in the wrong race in April 2020."""
    columns = {"hispanic": "H", "white": "NHWA", "black": "NHBA", "aian": "NHIA"}
    columns |= {"asian": "NHAA", "nhpi": "NHNA", "multiracial": "NHTOM"}
    sums = ", ".join(f"{c}_MALE::double + {c}_FEMALE::double" for c in columns.values())
    [(misplaced,)] = connection.sql(f"""
        with counted as (
            select printf('36%03d', COUNTY::integer) as area_id, unnest({list(columns)}) as race,
                unnest([{sums}]) / TOT_POP::double as share
            from read_csv('{SHARED}/census_more/cc-est2023-alldata-36.csv', all_varchar = true)
            where YEAR = '1' and AGEGRP = '0'
        ),
        projected as (
            select area_id, race,
                sum(population) / sum(sum(population)) over (partition by area_id) as share
            from forecast_by_race where year = 2020 and level = 'locality' group by area_id, race
        )
        select 100 * sum(abs(coalesce(counted.share, 0) - coalesce(projected.share, 0))) / 2
            / count(distinct area_id)
        from counted full join projected using (area_id, race)
    """).fetchall()
    return float(misplaced)


def with_census(folder: Path, *names: str) -> Path:
    """A dataset of links to the Census Bureau's national files, and to some more."""
    for path in [*(SHARED / "census").iterdir(), *(SHARED / name for name in names)]:
        (folder / path.name).symlink_to(path)
    return folder


def counties_in_full(folder: Path) -> Path:
    """US counties with their ages of 1980, 1990 and 2024, and their international migration."""
    for path in [*(SHARED / "us_counties").iterdir(), *(SHARED / "us_counties_more").iterdir()]:
        if path.name != "components.csv":
            (folder / path.name).symlink_to(path)
    return folder


def national_races(folder: Path) -> Path:
    """The nation as one locality, whose two censuses are the Bureau's projected 2022 and 2032."""
    (folder / "areas.csv").write_text(
        "area_id,name,level,parent_id\nr,R,region,\nus,US,locality,r\n"
    )
    duckdb.execute(f"""
        select 'us' as area_id, year as date, 'census' as basis, sex, race,
            if(age_start >= 85, '85+', concat(age_start, '-', age_start + 4)) as age,
            sum(population) as population
        from '{SHARED}/national_detail/census_2023_projection_by_race.csv'
        where year in (2022, 2032) group by all
    """).df().to_csv(folder / "population_by_age.csv", index=False)
    return folder


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        built = timed_build(counties_in_full(Path(folder)), methods=["forecast"], horizon_year=2054)
    with duckdb.connect(built.path, read_only=True) as connection:
        for sql in (AGES, LONG_RUN, NATION):
            connection.sql(sql).show(max_rows=50, max_width=150)
    built = timed_build(SHARED / "us_counties", methods=["forecast"], **FROM_2010)
    with duckdb.connect(built.path, read_only=True) as connection:
        show("Age groups in 2020", age_error(connection), 5.9, "%")
        deaths, births = event_errors(connection)
        show("Deaths of 2011 to 2019", deaths, 5.5, "%")
        show("Births of 2011 to 2019", births, 11.5, "%")
    with tempfile.TemporaryDirectory() as folder:
        data = with_census(Path(folder), NEW_YORK)
        built = timed_build(data, methods=["forecast"], regions=["36"], **FROM_2010)
    with duckdb.connect(built.path, read_only=True) as connection:
        show("New Yorkers in the wrong race", misplaced_races(connection), 1.84, "%")


if __name__ == "__main__":
    main()
