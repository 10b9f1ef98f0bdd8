"""Turn the input tables into tasks, a few localities at a time."""

import pickle
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from cohortcast.errors import CohortcastError
from cohortcast.simulation.choices import Choices
from cohortcast.simulation.locality import (
    MIGRATION_GROUPS,
    UNKNOWN,
    Counts,
    Floats,
    Locality,
    birth_chances,
    death_chances,
)
from cohortcast.simulation.median import apportion
from cohortcast.simulation.region import Region, read_region
from cohortcast.simulation.runs import Task
from cohortcast.simulation.settings import Settings
from cohortcast.simulation.tables import (
    ByArea,
    Columns,
    Tables,
    read,
    register_of,
    where,
    with_cells,
)

LOCALITIES_PER_READ = 32


@dataclass(frozen=True)
class Key:
    """What a task's result is about."""

    scenarios: list[str]
    region_id: str
    area_id: str
    years: Counts
    races: list[str]
    start: int


def read_tasks(tables: Tables, settings: Settings) -> Iterator[tuple[Key, Task]]:
    """One task for each locality and scenario. Scenarios that are alike there share theirs."""
    regions = tables.steps.aggregate("region_id, list(distinct area_id order by area_id)")
    for region_id, area_ids in regions.order("region_id").fetchall():
        region = read_region(tables, region_id, settings.seed)
        for first in range(0, len(area_ids), LOCALITIES_PER_READ):
            some = area_ids[first : first + LOCALITIES_PER_READ]
            yield from _tasks(tables, settings, region_id, region, some)


def _tasks(
    tables: Tables, settings: Settings, region_id: str, region: Region, area_ids: Sequence[str]
) -> Iterator[tuple[Key, Task]]:
    starts, donors = (
        ByArea(with_cells(read(where(table, "area_id", *area_ids), order), region.races))
        for table, order in ((tables.start, "area_id"), (tables.donors, "area_id, columns(*)"))
    )
    flows = ByArea(read(where(tables.flows, "area_id", *area_ids), "area_id"))
    all_steps, all_rates = (
        ByArea(read(where(table, "area_id", *area_ids), "area_id, scenario, year"))
        for table in (tables.steps, tables.rates)
    )
    for area_id in area_ids:
        births, deaths = region.birth_records[area_id], region.death_records[area_id]
        alike: dict[bytes, tuple[Key, Task]] = {}
        for scenario in np.unique(all_steps[area_id]["scenario"]):
            steps = _select(all_steps[area_id], "scenario", [scenario])
            rates = _select(
                _select(all_rates[area_id], "scenario", [scenario]), "year", steps["year"]
            )
            if not np.array_equal(rates["year"], steps["year"]):
                raise CohortcastError(f"{area_id} lacks rates for some year of {scenario}.")
            place = _locality(
                region,
                area_id,
                starts[area_id],
                {**rates, **steps},
                flows[area_id],
                donors[area_id],
            )._replace(male_birth_share=settings.male_birth_share)
            is_kept = (area_id, scenario) == (settings.register_area, settings.register_scenario)
            task = Task(
                area_id=area_id,
                locality=place,
                newer_estimates=steps["newer_estimate"].astype(np.int64),
                newer_births=steps["newer_births"].astype(np.int64),
                runs=settings.runs,
                seed=settings.seed,
                register_run=settings.register_run - 1 if is_kept else UNKNOWN,
                register_step=list(steps["year"]).index(settings.register_year)
                if is_kept
                else UNKNOWN,
                birth_choices=Choices(births["source"], births["chance"]),
                death_choices=Choices(deaths["source"], deaths["chance"]),
            )
            key = Key([], region_id, area_id, steps["year"], region.races, int(place.start.sum()))
            key, _ = alike.setdefault(pickle.dumps(task), (key, task))
            key.scenarios.append(scenario)
        yield from alike.values()


def _select(columns: Columns, name: str, values: Sequence[str] | Counts) -> Columns:
    rows = np.isin(columns[name], np.asarray(values, columns[name].dtype))
    return {name: column[rows] for name, column in columns.items()}


def _locality(
    region: Region, area_id: str, start: Columns, steps: Columns, flows: Columns, donors: Columns
) -> Locality:
    def counts(name: str) -> Counts:
        return steps[name].astype(np.int64)

    def floats(name: str) -> Floats:
        return steps[name].astype(np.float64)

    def by_age(name: str) -> Floats:
        return np.concatenate(steps[name].tolist()).reshape(len(years), -1)

    def by_group(name: str) -> Floats:
        return np.bincount(flows["age_start"] // 5, flows[name], MIGRATION_GROUPS).astype(
            np.float64
        )

    def by_step(records: Columns) -> Counts:
        return np.column_stack([records["year"] - years[0], records["traits"]])

    years, fraction = counts("year"), floats("fraction")
    residences = ("household", "group_quarters", "students")
    death_rates = np.stack([by_age("female_death_rates"), by_age("male_death_rates")], axis=-1)
    pools, pool_of_step = _donor_pools(donors, years, region.races)
    return Locality(
        start=np.array(
            [register_of(start["cell"], start[r], region.races) for r in residences], np.int64
        ),
        reserve=region.reserve,
        fraction=fraction,
        special_sizes=np.column_stack([0 * years, counts("group_quarters"), counts("students")]),
        estimate=counts("estimate"),
        birth_chance=birth_chances(by_age("birth_rates"), fraction),
        births=counts("births"),
        birth_records=by_step(region.birth_records[area_id]),
        father_race=region.father_race,
        child_race=region.child_race,
        death_chance=death_chances(death_rates, fraction),
        deaths=counts("deaths"),
        death_records=by_step(region.death_records[area_id]),
        race_match=region.race_match,
        in_window=steps["in_window"],
        net_persons=floats("net_persons"),
        net_rate=floats("net_rate"),
        gross_scale=floats("gross_scale") * fraction,
        arrivals=by_group("arrivals"),
        arrival_rate=by_group("arrival_rate"),
        departure_rate=by_group("departure_rate"),
        donors=pools,
        donor_pool=pool_of_step,
    )


def _donor_pools(donors: Columns, years: Counts, races: Sequence[str]) -> tuple[Counts, Counts]:
    own_years = np.intersect1d(donors["year"], years)
    rows = [np.full(len(donors["year"]), True), *(donors["year"] == year for year in own_years)]
    weights = np.array([register_of(donors["cell"][r], donors["weight"][r], races) for r in rows])
    pool_of_step = np.zeros(len(years), np.int64)
    pool_of_step[own_years - years[0]] = np.arange(1, len(rows))
    return apportion(weights, np.rint(weights.sum(axis=1)).astype(np.int64)), pool_of_step
