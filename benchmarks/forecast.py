"""What the forecast costs, and its sum of all states beside the national projections."""

import tempfile
from pathlib import Path
from statistics import median

import duckdb

from benchmarks.forecast_accuracy import with_census
from benchmarks.measure import ROOT, SHARED, show, timed_build, timed_command

OTHERS = ["hamilton_perry", "ratio_correlation", "cohort_component", "microsimulation", "ensemble"]
SCENARIOS = 3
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


def virginia(data: Path, *options: str, **variables: object) -> float:
    return timed_command(data, "--region", "51", *options, source=ROOT, **variables)


def show_median(name: str, seconds: list[float], target: float) -> None:
    show(f"{name} (from {min(seconds):.1f} to {max(seconds):.1f})", median(seconds), target, "s")


def main() -> None:
    census = SHARED / "census"
    # These also leave the compiled SQL in the cache folder, for the builds below.
    by_dbt = [
        virginia(census, "--full") - virginia(census, "--full", methods=OTHERS) for _ in range(3)
    ]
    virginia(census, methods=["forecast"])
    show_median("Added to Virginia's build with --full", by_dbt, 6)
    added = [virginia(census) - virginia(census, methods=OTHERS) for _ in range(3)]
    show_median("Added to a build from the kept SQL", added, 6)
    with tempfile.TemporaryDirectory() as folder:
        data = with_census(Path(folder))
        rows = [f"s{n},51,2030,immigration_scale,0.{n}\n" for n in range(SCENARIOS)]
        (data / "overrides.csv").write_text("scenario,area_id,year,measure,value\n" + "".join(rows))
        added = [
            virginia(data, methods=["forecast"]) - virginia(census, methods=["forecast"])
            for _ in range(5)
        ]
    show_median("Each statewide scenario", [time / SCENARIOS for time in added], 2)
    counties = timed_build(SHARED / "us_counties", methods=["forecast"], backtests=False)
    show("us_counties", counties.seconds, 180, "s")
    show("us_counties", counties.peak_gb, 4, "GB")
    with duckdb.connect(counties.path, read_only=True) as connection:
        connection.sql(NATION).show()


if __name__ == "__main__":
    main()
