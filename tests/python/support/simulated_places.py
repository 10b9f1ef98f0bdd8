"""Small localities with known rates, for tests that call the simulation directly."""

import numpy as np

from cohortcast.simulation.locality import (
    AGES,
    MIGRATION_GROUPS,
    ROWS,
    UNKNOWN,
    Locality,
    birth_chances,
    death_chances,
)
from cohortcast.simulation.runs import Task

DEATH_RATES = 0.0004 * np.exp(0.07 * np.arange(AGES))[:, None] * [1.0, 1.3]
BIRTH_RATES = 0.12 * np.exp(-(((np.arange(AGES) - 29) / 8) ** 2))


def register(people=(), races=1):
    """A register from {(age, sex, race): persons}, or with one number of persons in every cell."""
    cells = np.zeros((ROWS, 2, races), np.int64)
    if isinstance(people, int):
        cells[1:] = people
    else:
        for (age, sex, race), persons in dict(people).items():
            cells[age + 1, sex, race] = persons
    return cells.ravel()


def locality(people, steps=1, races=1, group_quarters=(), students=(), vital=False, **changes):
    """A locality where nothing happens but birthdays and, if `vital`, births and deaths."""
    start = np.array([register(each, races) for each in (people, group_quarters, students)])
    fraction = np.array(changes.get("fraction", [1.0] * steps))
    place = Locality(
        start=start,
        reserve=np.array([register(1, races)] * 3),
        fraction=fraction,
        special_sizes=np.tile(start.sum(axis=1), (steps, 1)),
        estimate=np.full(steps, UNKNOWN),
        birth_chance=birth_chances(np.tile(BIRTH_RATES, (steps, 1)), fraction),
        births=np.full(steps, UNKNOWN if vital else 0),
        birth_records=np.zeros((0, 7), np.int64),
        father_race=np.eye(races),
        child_race=np.repeat(np.eye(races)[:, None], races, axis=1),
        death_chance=death_chances(np.tile(DEATH_RATES, (steps, 1, 1)), fraction),
        deaths=np.full(steps, UNKNOWN if vital else 0),
        death_records=np.zeros((0, 5), np.int64),
        race_match=np.vstack([np.eye(races), np.ones(races)]),
        in_window=np.zeros(steps, bool),
        net_persons=np.zeros(steps),
        net_rate=np.zeros(steps),
        gross_scale=np.ones(steps),
        arrivals=np.zeros(MIGRATION_GROUPS),
        arrival_rate=np.zeros(MIGRATION_GROUPS),
        departure_rate=np.zeros(MIGRATION_GROUPS),
        donors=register((), races)[None],
        donor_pool=np.zeros(steps, np.int64),
    )
    typed = {name: np.array(value, getattr(place, name).dtype) for name, value in changes.items()}
    return place._replace(**typed)


def task(place, runs=1, **changes):
    unknown = np.full(len(place.fraction), UNKNOWN)
    defaults = {"area_id": "a", "newer_estimates": unknown, "newer_births": unknown, "seed": 1}
    return Task(locality=place, runs=runs, **{**defaults, **changes})
