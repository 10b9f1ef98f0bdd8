"""California's rate models: the time of all fits, their errors, and the forecast's range."""

import duckdb

from benchmarks.measure import SHARED, show, timed_build

ERRORS = """
    select measure, fitted_to, min(year) as first, max(year) as last,
        round(avg(abs(percent_error)), 3) as mape
    from vital_rate_fits where year between 2010 and 2015 group by all order by all
"""
RANGES = """
    select 'life expectancy' as measure, min(ex) as lowest, max(ex) as highest from life_tables
    where method = 'microsimulation' and age_start = 0 and year >= 2016
    union all
    select 'total fertility', min(tfr), max(tfr) from fertility_rates
    where method = 'microsimulation' and year >= 2016
"""
EVENTS = """
    select year, births, deaths from components_of_change
    where level = 'region' and year between 2015 and 2018 order by year
"""


def main() -> None:
    built = timed_build(SHARED / "california", "dbt", methods=["microsimulation"], runs=1)
    show("All windows' fits", built.node_seconds()["rates__terms"], 30, "s")
    with duckdb.connect(built.path, read_only=True) as connection:
        for title, sql in [
            ("MAPE of statewide events (target for deaths: under 1.5%)", ERRORS),
            ("All counties to 2060 (targets: 70 to 95, and 1 to 3)", RANGES),
            ("The state's events around the launch of 2016", EVENTS),
        ]:
            print(title, connection.sql(sql).df().to_string(index=False), sep="\n")


if __name__ == "__main__":
    main()
