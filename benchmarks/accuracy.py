"""The tables of docs/accuracy.md: backtests of US counties and of Vermont's towns."""

import duckdb

from benchmarks.measure import SHARED, timed_build

METHODS = ["ensemble", "hamilton_perry", "cohort_component"]
BASELINES = ["no_change", "linear", "exponential"]
BACKTESTS = """
    select if(measure = 'total', 'Totals', 'Ages'), launch_year || ' to ' || launch_year + horizon,
        map(list(method), list(if(measure = 'total', mape, median_ape))),
        max(round(coverage_80) :: integer || ', ' || round(coverage_95) :: integer)
            filter (where method = 'ensemble')
    from backtest_summary where size_class = 'all'
    group by measure, launch_year, horizon order by measure desc, horizon, launch_year
"""
INTERVALS = """
    with launches as (
        select *, launch_year || ' census' as launch from backtest_summary where horizon = 10
        union all by name
        select *, launch_year || ' estimate' || if(is_revised, ', revised', '') as launch
        from mid_decade_summary where horizon < 10
    )
    select launch,
        max(mape) filter (where measure = 'total' and size_class = 'all'),
        max(coverage_80) filter (where measure = 'total' and size_class = 'all'),
        max(interval_score) filter (where measure = 'total' and size_class = 'all'),
        max(coverage_80) filter (where measure = 'total' and size_class = 'regions'),
        max(interval_score) filter (where measure = 'total' and size_class = 'regions'),
        max(coverage_80) filter (where measure = 'age_group' and size_class = 'all')
    from launches where method = 'ensemble' group by launch order by launch
"""
COVERAGE_IN_2020 = f"""
    select 100 * avg((counts.population between lower_bound and upper_bound)::integer)
    from projection_intervals
    inner join read_csv('{SHARED}/us_counties/population_totals.csv', types = {{area_id: varchar}})
        as counts using (area_id)
    where level = 'locality' and year = 2020 and coverage = 0.8 and counts.date = '2020-04-01'
"""


def main() -> None:
    intervals = []
    print("| areas | of | years |", " | ".join(METHODS + BASELINES), "| inside 80%, 95% |")
    print("|---" * 10 + "|")
    for areas, dataset in {"Counties": "us_counties", "Towns": "vermont"}.items():
        built = timed_build(SHARED / dataset, methods=METHODS)
        with duckdb.connect(built.path, read_only=True) as warehouse:
            for measure, years, errors, coverage in warehouse.sql(BACKTESTS).fetchall():
                cells = [f"{errors[m]:.2f}" if m in errors else "" for m in METHODS + BASELINES]
                print("|", " | ".join([areas, measure, years, *cells, coverage or ""]), "|")
            intervals += warehouse.sql(INTERVALS).fetchall() if areas == "Counties" else []
    for launch, *figures in intervals:
        print("|", " | ".join([launch, *("" if f is None else f"{f:.1f}" for f in figures)]), "|")
    built = timed_build(
        SHARED / "us_counties", methods=["ensemble"], as_of="2014-07-01", backtests=False
    )
    with duckdb.connect(built.path, read_only=True) as warehouse:
        [(coverage,)] = warehouse.sql(COVERAGE_IN_2020).fetchall()
    print(f"As of July 2014, the 80% intervals hold {coverage:.1f}% of counties in 2020")


if __name__ == "__main__":
    main()
