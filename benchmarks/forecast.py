"""What the forecast costs, and its sum of all states beside the national projections."""

import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median

import duckdb

from benchmarks.forecast_accuracy import with_census
from benchmarks.measure import ROOT, SHARED, show, timed_build, timed_command

Timer = Callable[[], float]

OTHERS = ["hamilton_perry", "ratio_correlation", "cohort_component", "microsimulation", "ensemble"]
# Three statewide scenarios of each kind, since those that change rates have more to work out.
SCENARIOS = {
    "immigration_scale": (0.0, 0.1, 0.2),
    "tfr": (1.5, 1.7, 1.9),
    "life_expectancy": (82, 84, 86),
}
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


def show_added(
    name: str, target: float, pairs: int, more: Timer, less: Timer, parts: int = 1
) -> None:
    """The median difference between two builds, timed in turn, for each of its `parts`."""
    added = [(more() - less()) / parts for _ in range(pairs)]
    show(f"{name} (from {min(added):.1f} to {max(added):.1f})", median(added), target, "s")


def show_costs(route: str, pairs: int, *options: str) -> None:
    everything = partial(virginia, SHARED / "census", *options)
    others = partial(everything, methods=OTHERS)
    show_added(f"Added to Virginia's build {route}", 6, pairs, everything, others)
    alone = partial(everything, methods=["forecast"])
    for measure, values in SCENARIOS.items():
        with tempfile.TemporaryDirectory() as folder:
            data = with_census(Path(folder))
            rows = [f"s{n},51,2030,{measure},{value}\n" for n, value in enumerate(values)]
            header = "scenario,area_id,year,measure,value\n"
            (data / "overrides.csv").write_text(header + "".join(rows))
            steered = partial(virginia, data, *options, methods=["forecast"])
            show_added(f"Each scenario of {measure} {route}", 2, pairs, steered, alone, len(values))


def main() -> None:
    # The builds with --full leave the compiled SQL in the cache folder, for the others.
    show_costs("with --full", 7, "--full")
    show_costs("from the kept SQL", 15)
    counties = timed_build(SHARED / "us_counties", methods=["forecast"], backtests=False)
    show("us_counties", counties.seconds, 180, "s")
    show("us_counties", counties.peak_gb, 4, "GB")
    with duckdb.connect(counties.path, read_only=True) as connection:
        connection.sql(NATION).show()


if __name__ == "__main__":
    main()
