"""What the forecast costs, and its sum of all states beside the national projections.

It takes over an hour. To run a part, name it: method, scenarios, races or nation.
"""

import sys
import tempfile
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from statistics import median

import duckdb

from benchmarks.forecast_accuracy import NEW_YORK, with_census
from benchmarks.measure import SHARED, show, timed_build, timed_command

Timer = Callable[[], float]
Pair = tuple[float, float]

VIRGINIA = "51"
HEADER = "scenario,area_id,year,measure,value\n"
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


def in_turn(rounds: int, base: Timer, others: dict[str, Timer]) -> dict[str, list[Pair]]:
    """Each build's seconds beside the base's of the same round, since the machine's pace drifts."""
    pairs: dict[str, list[Pair]] = {name: [] for name in others}
    for _ in range(rounds):
        less = base()
        for name, timer in others.items():
            pairs[name].append((timer(), less))
    return pairs


def show_added(name: str, pairs: list[Pair], target: float, parts: int = 1) -> None:
    """The median difference between two builds, for each of its `parts`."""
    added = [(more - less) / parts for more, less in pairs]
    share = median((more / less - 1) / parts for more, less in pairs)
    spread = f"from {min(added):.1f} to {max(added):.1f}; {share:.0%} of the build without"
    show(f"{name} ({spread})", median(added), target, "s")


def show_method(route: str, rounds: int, *options: str) -> None:
    everything = partial(timed_command, SHARED / "census", "--region", VIRGINIA, *options)
    name = f"Added to Virginia's build {route}"
    pairs = in_turn(rounds, partial(everything, methods=OTHERS), {name: everything})
    show_added(name, pairs[name], 6)


def show_scenarios(
    route: str, rounds: int, *options: str, state: str = VIRGINIA, files: Sequence[str] = ()
) -> None:
    with tempfile.TemporaryDirectory() as folder:

        def timer(name: str, overrides: str = "") -> Timer:
            data = Path(folder) / name
            data.mkdir()
            with_census(data, *files)
            if overrides:
                (data / "overrides.csv").write_text(HEADER + overrides)
            return partial(timed_command, data, "--region", state, *options, methods=["forecast"])

        steered = {
            measure: timer(measure, "".join(f"s{v},{state},2030,{measure},{v}\n" for v in values))
            for measure, values in SCENARIOS.items()
        }
        alone = timer("baseline")
        # This leaves the compiled SQL in the cache folder.
        alone()
        for measure, pairs in in_turn(rounds, alone, steered).items():
            show_added(f"Each scenario of {measure} {route}", pairs, 2, len(SCENARIOS[measure]))


def scenarios() -> None:
    show_scenarios("with --full", 7, "--full")
    show_scenarios("from the kept SQL", 15)


def races() -> None:
    show_scenarios("in New York, with races", 5, state="36", files=[NEW_YORK])


def method() -> None:
    # The builds with --full leave the compiled SQL in the cache folder, for the others.
    show_method("with --full", 7, "--full")
    show_method("from the kept SQL", 15)


def nation() -> None:
    counties = timed_build(SHARED / "us_counties", methods=["forecast"], backtests=False)
    show("us_counties", counties.seconds, 180, "s")
    show("us_counties", counties.peak_gb, 4, "GB")
    with duckdb.connect(counties.path, read_only=True) as connection:
        connection.sql(NATION).show()


if __name__ == "__main__":
    parts = {part.__name__: part for part in (method, scenarios, races, nation)}
    for name in sys.argv[1:] or parts:
        parts[name]()
