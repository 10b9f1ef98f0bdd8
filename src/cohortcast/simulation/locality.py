"""What the kernel needs to simulate one locality, and how its cells are laid out.

A register is a flat array of counts, ordered by row, sex and race. Row 0 holds those born during
the current step and row `age + 1` everyone else, so that aging moves each row down by one.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Counts = NDArray[np.int64]
Floats = NDArray[np.float64]

AGES = 101
ROWS = AGES + 1
SEXES = ("female", "male")
FEMALE, MALE = 0, 1
RESIDENCES = ("household", "group_quarters", "student")
HOUSEHOLD, GROUP_QUARTERS, STUDENTS = 0, 1, 2
MIGRATION_GROUPS = 16
MOTHER_AGES = (15, 49)
SHARE_OF_BOYS = 0.512
UNKNOWN = -1

COMPONENTS = ("births", "deaths", "net_migration", "adjustment")
# What a run could not do as asked, in people.
SHORTFALLS = ("near_matches", "unmet_deaths", "unmet_departures", "borrowed_donors")
BIRTHS, DEATHS, NET_MIGRATION, ADJUSTMENT = 0, 1, 2, 3
NEAR_MATCHES, UNMET_DEATHS, UNMET_DEPARTURES, BORROWED_DONORS = 4, 5, 6, 7
TALLIES = len(COMPONENTS) + len(SHORTFALLS)


class Locality(NamedTuple):
    """One locality under one scenario. A step ends on each 1 July."""

    start: Counts
    """[residence, cell] People on census day."""
    reserve: Counts
    """[residence, cell] Whom to copy when there is no one else. No age group of it is empty."""
    fraction: Floats
    """[step] Length in years."""
    special_sizes: Counts
    """[step, residence] Size of each special population at the end of the step."""
    estimate: Counts
    """[step] The total to end on, or UNKNOWN."""

    birth_chance: Floats
    """[step, row] A woman's probability of giving birth."""
    births: Counts
    """[step] Observed births that have no record, or UNKNOWN to follow the probabilities."""
    birth_records: Counts
    """[record, (step, mother's age, mother's race, sex, father's race, race, count)]"""
    father_race: Floats
    """[mother's race, father's race]"""
    child_race: Floats
    """[mother's race, father's race, child's race]"""

    death_chance: Floats
    """[step, row * 2 + sex] Probability of dying."""
    deaths: Counts
    """[step] As `births`."""
    death_records: Counts
    """[record, (step, age, sex, recorded race, count)]"""
    race_match: Floats
    """[recorded race, race] Share of a race that is recorded so. The last row matches all."""

    in_window: NDArray[np.bool_]
    """[step] Is net migration observed? It then includes the special populations' change."""
    net_persons: Floats
    """[step] Net migration in people, or NaN for whatever leads to the estimate."""
    net_rate: Floats
    """[step] Further net migration, per household resident at the start of the step."""
    gross_scale: Floats
    """[step] Factor on the yearly arrivals and departures."""
    arrivals: Floats
    """[age group] People a year."""
    arrival_rate: Floats
    """[age group] Further arrivals, per household resident and year."""
    departure_rate: Floats
    """[age group] Per household resident and year."""
    donors: Counts
    """[pool, cell] Movers, expanded by their weights. Pool 0 is all years together."""
    donor_pool: Counts
    """[step] The step's own pool, or 0."""

    male_birth_share: float = SHARE_OF_BOYS
    """Of the births whose sex is not recorded."""


def death_chances(rates: Floats, fraction: Floats) -> Floats:
    """Turn central rates [step, age, sex] into `Locality.death_chance`.

    In a whole year people spend half of it at each of two ages, and the newborn live half of it.
    """
    length = fraction[:, None, None]
    next_age = np.concatenate([rates[:, 1:], rates[:, -1:]], axis=1)
    hazard = np.concatenate([rates[:, :1] / 2, rates + (next_age - rates) * length / 2], axis=1)
    chances: Floats = -np.expm1(-hazard * length)
    return chances.reshape(len(fraction), -1)


def birth_chances(rates: Floats, fraction: Floats) -> Floats:
    """Turn births per woman and year [step, age] into `Locality.birth_chance`."""
    youngest, oldest = MOTHER_AGES
    chances = np.zeros((len(fraction), ROWS))
    chances[:, youngest + 1 : oldest + 2] = rates[:, youngest : oldest + 1] * fraction[:, None]
    return np.minimum(chances, 1.0)
