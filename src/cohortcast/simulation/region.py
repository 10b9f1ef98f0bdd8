"""What the localities of one region share."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from cohortcast.simulation.locality import ROWS, SEXES, UNKNOWN, Counts, Floats
from cohortcast.simulation.placing import Residents
from cohortcast.simulation.records import complete_births, complete_deaths
from cohortcast.simulation.runs import random_stream
from cohortcast.simulation.tables import (
    ByArea,
    Columns,
    Tables,
    codes,
    read,
    register_of,
    where,
    with_cells,
)

# Enough people for a profile's shares to survive being made whole.
PROFILE_SIZE = 1_000_000


@dataclass(frozen=True)
class Region:
    """See `Locality` for the arrays."""

    races: list[str]
    reserve: Counts
    father_race: Floats
    child_race: Floats
    race_match: Floats
    birth_records: ByArea
    death_records: ByArea


def read_region(tables: Tables, region_id: str, seed: int) -> Region:
    """Read a region's shared tables, and find the ways to fill the gaps in its records."""
    start = where(tables.start, "region_id", region_id)
    people = read(start.aggregate("sex, age, race, sum(household)::bigint as household"), "all")
    races = sorted(set(people["race"])) or ["all"]
    partners, children, bridge = (
        read(where(table, "region_id", region_id), "all")
        for table in (tables.partners, tables.children, tables.bridge)
    )
    recorded_races = sorted({*races, *bridge["bridged_race"]})
    records = where(tables.records, "region_id", region_id)
    births, deaths = (
        read(where(records, "event", e), "area_id, columns(*)") for e in ("birth", "death")
    )
    child_race = _shares(children, ("mother_race", "father_race", "race"), races)
    father_race = _shares(partners, ("mother_race", "father_race"), races)
    # Where the microdata have no such parents, the mother's race stands for the other two.
    own = np.eye(len(races))
    race_match = _race_match(bridge, recorded_races, races)
    mothers = decedents = None
    if not (births["has_area"].all() and deaths["has_area"].all()):
        residents = read(start.select("area_id, sex, age, race, household"), "all")
        mothers = Residents(residents, races, np.vstack([own, np.ones(len(races))]))
        decedents = Residents(residents, races, race_match)
    return Region(
        races=races,
        reserve=_reserve(with_cells(people, races), read(tables.profiles, "all"), races),
        father_race=np.where(father_race.any(axis=1, keepdims=True), father_race, own),
        child_race=np.where(child_race.any(axis=2, keepdims=True), child_race, own[:, None]),
        race_match=race_match,
        birth_records=complete_births(
            random_stream(seed, "births", region_id), births, races, mothers
        ),
        death_records=complete_deaths(
            random_stream(seed, "deaths", region_id), deaths, recorded_races, decedents
        ),
    )


def _shares(table: Columns, keys: Sequence[str], races: Sequence[str]) -> Floats:
    index = np.array([codes(table[key], races) for key in keys])
    known = (index != UNKNOWN).all(axis=0)
    shares = np.zeros((len(races),) * len(keys))
    np.add.at(shares, tuple(index[:, known]), table["share"][known])
    return shares


def _race_match(bridge: Columns, recorded: Sequence[str], races: Sequence[str]) -> Floats:
    """A record may give a bridged race, or else one of the population's own."""
    match = np.zeros((len(recorded) + 1, len(races)))
    race = codes(bridge["race"], races)
    known = race != UNKNOWN
    match[codes(bridge["bridged_race"], recorded)[known], race[known]] = bridge["share"][known]
    for position, name in enumerate(races):
        if not match[recorded.index(name)].any():
            match[recorded.index(name), position] = 1
    match[UNKNOWN] = 1
    return match


def _reserve(people: Columns, profiles: Columns, races: Sequence[str]) -> Counts:
    """The region's census households, and the special populations' profiles in its mix of races."""
    households = register_of(people["cell"], people["household"], races).reshape(
        ROWS, -1, len(races)
    )
    mix = households.sum(axis=(0, 1))
    mix = mix / mix.sum() if mix.any() else np.full(len(races), 1 / len(races))
    empty_rows = np.flatnonzero(~households[1:].any(axis=(1, 2))) + 1
    households[empty_rows, :, mix.argmax()] = 1
    reserve = [households]
    for kind in ("group_quarters", "students"):
        rows = profiles["kind"] == kind
        cells = (profiles["age"][rows] + 1) * len(SEXES) + codes(profiles["sex"][rows], SEXES)
        profile = register_of(cells, profiles["weight"][rows], ["all"]).reshape(ROWS, -1, 1)
        reserve.append(np.rint(PROFILE_SIZE * profile / profile.sum() * mix))
    return np.array(reserve, np.int64).reshape(len(reserve), -1)
