"""The tables of docs/accuracy.md: backtests of US counties and of Vermont's towns."""

import subprocess
import sys

import duckdb

from benchmarks.measure import ROOT, SHARED, timed_build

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
# What the nation's backtests must go on showing, each as a query that gives true.
SCORES = "from backtest_summary where method = 'ensemble' and size_class = 'all' and horizon = 10"
HELD = {
    "Ten-year errors of totals": f"""
        select bool_and(mape <= map {{1980: 8.91, 1990: 8.38, 2000: 5.42, 2010: 4.88}}[launch_year])
        {SCORES} and measure = 'total'""",
    "Age groups from 2010": f"""select median_ape <= 5.3 and coverage_80 between 77 and 87
        {SCORES} and measure = 'age_group' and launch_year = 2010""",
    "Intervals from 2010": f"""select interval_score <= 24.3 and coverage_80 between 77 and 84
        {SCORES} and measure = 'total' and launch_year = 2010""",
    "Pooled coverage": f"""
        select weighted_avg(coverage_80, n) between 77 and 83 {SCORES} and measure = 'total'""",
    "The ensemble beats every single method": """select bool_and(best = 'ensemble') from (
        select arg_min(method, mape) as best from backtest_summary where size_class = 'all'
        group by launch_year, horizon, measure)""",
    "No county runs away under cohort_component": """select bool_and(ratio between 1 / 3 and 2.5)
        from (select arg_max(population, year) / arg_min(population, year) as ratio
        from projection_totals where method = 'cohort_component' group by area_id)""",
}
COVERAGE_IN_2020 = f"""
    select 100 * avg((counts.population between lower_bound and upper_bound)::integer)
    from projection_intervals
    inner join read_csv('{SHARED}/us_counties/population_totals.csv', types = {{area_id: varchar}})
        as counts using (area_id)
    where level = 'locality' and year = 2020 and coverage = 0.8 and counts.date = '2020-04-01'
"""


def main() -> None:
    print("| areas | of | years |", " | ".join(METHODS + BASELINES), "| inside 80%, 95% |")
    print("|---" * 10 + "|")
    for areas, dataset in {"Counties": "us_counties", "Towns": "vermont"}.items():
        built = timed_build(SHARED / dataset, methods=METHODS)
        with duckdb.connect(built.path, read_only=True) as warehouse:
            for measure, years, errors, coverage in warehouse.sql(BACKTESTS).fetchall():
                cells = [f"{errors[m]:.2f}" if m in errors else "" for m in METHODS + BASELINES]
                print("|", " | ".join([areas, measure, years, *cells, coverage or ""]), "|")
            if areas == "Counties":
                intervals = warehouse.sql(INTERVALS).fetchall()
                held = {name: warehouse.sql(sql).fetchall()[0][0] for name, sql in HELD.items()}
                counties = built.path
    for launch, *figures in intervals:
        print("|", " | ".join([launch, *("" if f is None else f"{f:.1f}" for f in figures)]), "|")
    built = timed_build(
        SHARED / "us_counties", methods=["ensemble"], as_of="2014-07-01", backtests=False
    )
    with duckdb.connect(built.path, read_only=True) as warehouse:
        [(coverage,)] = warehouse.sql(COVERAGE_IN_2020).fetchall()
    print(f"As of July 2014, the 80% intervals hold {coverage:.1f}% of counties in 2020")
    print("seeds/interval_parameters.csv, fitted again:", flush=True)
    subprocess.run(
        [sys.executable, ROOT / "scripts/fit_interval_parameters.py", counties], check=True
    )
    if missed := [name for name, is_held in held.items() if not is_held]:
        sys.exit(f"No longer held: {'; '.join(missed)}")


if __name__ == "__main__":
    main()
