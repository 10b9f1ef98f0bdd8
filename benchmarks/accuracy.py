"""The table of docs/accuracy.md: backtests of US counties and of Vermont's towns."""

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


def main() -> None:
    print("| areas | of | years |", " | ".join(METHODS + BASELINES), "| inside 80%, 95% |")
    print("|---" * 10 + "|")
    for areas, dataset in {"Counties": "us_counties", "Towns": "vermont"}.items():
        built = timed_build(SHARED / dataset, methods=METHODS)
        with duckdb.connect(built.path, read_only=True) as warehouse:
            for measure, years, errors, coverage in warehouse.sql(BACKTESTS).fetchall():
                cells = [f"{errors[m]:.2f}" if m in errors else "" for m in METHODS + BASELINES]
                print("|", " | ".join([areas, measure, years, *cells, coverage or ""]), "|")


if __name__ == "__main__":
    main()
