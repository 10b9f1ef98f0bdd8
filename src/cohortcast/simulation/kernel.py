"""One run of one locality, from census day to the horizon."""

import math

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

from cohortcast.simulation.compiling import kernel_entry, kernel_part
from cohortcast.simulation.locality import (
    ADJUSTMENT,
    BIRTHS,
    BORROWED_DONORS,
    DEATHS,
    GROUP_QUARTERS,
    HOUSEHOLD,
    NEAR_MATCHES,
    NET_MIGRATION,
    ROWS,
    STUDENTS,
    UNKNOWN,
    UNMET_DEATHS,
    UNMET_DEPARTURES,
    Counts,
    Locality,
)
from cohortcast.simulation.moves import migrate, split_by_age
from cohortcast.simulation.sampling import resize, total
from cohortcast.simulation.vital_events import (
    add_children,
    draw_deaths,
    draw_mothers,
    grow_older,
    infer_mothers,
    match_deaths,
    match_deaths_of_any_age,
)


@kernel_part
def _births(rng: Generator, place: Locality, step: int, people: Counts, tally: Counts) -> None:
    reserve, chance = place.reserve[HOUSEHOLD], place.birth_chance[step]
    father_race, child_race = place.father_race, place.child_race
    unrecorded = place.births[step]
    unknown = np.int64(UNKNOWN)
    for record in place.birth_records:
        if record[0] != step:
            continue
        count = record[6]
        if record[2] == UNKNOWN:
            known = (record[1], record[4], record[5], count)
            mothers = infer_mothers(rng, people, chance, father_race, child_race, known)
            if total(mothers) < count:
                mothers = draw_mothers(rng, people, reserve, chance, count)
        else:
            mothers = np.zeros(len(place.father_race), np.int64)
            mothers[record[2]] = count
        for mother in range(len(mothers)):
            if mothers[mother] == 0:
                continue
            births = (mother, record[4], record[3], record[5], mothers[mother])
            add_children(rng, people, father_race, child_race, births, place.male_birth_share)
        tally[BIRTHS] += count
    mothers = draw_mothers(rng, people, reserve, chance, unrecorded)
    for mother in range(len(mothers)):
        births = (mother, unknown, unknown, unknown, mothers[mother])
        add_children(rng, people, father_race, child_race, births, place.male_birth_share)
    tally[BIRTHS] += total(mothers)


@kernel_part
def _deaths(rng: Generator, place: Locality, step: int, people: Counts, tally: Counts) -> None:
    for record in place.death_records:
        if record[0] != step:
            continue
        age, sex, count = record[1], record[2], record[4]
        race_match, chance = place.race_match[record[3]], place.death_chance[step]
        if age == UNKNOWN:
            found, exact = match_deaths_of_any_age(rng, people, chance, sex, race_match, count)
        else:
            found, exact = match_deaths(rng, people, age, sex, race_match, count)
        tally[DEATHS] += found
        tally[NEAR_MATCHES] += found - exact
        tally[UNMET_DEATHS] += count - found
    died = draw_deaths(rng, people, place.death_chance[step], place.deaths[step])
    tally[DEATHS] += died
    tally[UNMET_DEATHS] += max(place.deaths[step] - died, 0)


@kernel_part
def _migration(rng: Generator, place: Locality, step: int, register: Counts, tally: Counts) -> None:
    people = register[HOUSEHOLD]
    if math.isnan(place.net_persons[step]):
        net = place.estimate[step] - _everyone(register)
    else:
        at_start = total(people) - tally[BIRTHS] + tally[DEATHS]
        net = math.floor(place.net_persons[step] + place.net_rate[step] * at_start + rng.random())
    for residence in (GROUP_QUARTERS, STUDENTS):
        change = place.special_sizes[step, residence] - total(register[residence])
        tally[NET_MIGRATION] += resize(rng, register[residence], place.reserve[residence], change)
    if place.in_window[step]:
        net -= tally[NET_MIGRATION]
    split = split_by_age(net, people, place, step)
    pools = (place.donors[place.donor_pool[step]], place.donors[0], place.reserve[HOUSEHOLD])
    change, tally[BORROWED_DONORS] = migrate(rng, people, net, split, pools)
    tally[NET_MIGRATION] += change
    tally[UNMET_DEPARTURES] = change - net


@kernel_part
def _everyone(register: Counts) -> int:
    return total(register[HOUSEHOLD]) + total(register[GROUP_QUARTERS]) + total(register[STUDENTS])


@kernel_entry
def simulate_run(
    rng: Generator,
    place: Locality,
    persons: NDArray[np.int32],
    tallies: Counts,
    kept_step: int,
) -> Counts:
    """Fill `persons` [step, age * sex * race] and the zeroed `tallies` [step, tally].

    Returns the register [residence, cell] at the end of `kept_step`.
    """
    register = place.start.copy()
    kept = place.start.copy()
    people = register[HOUSEHOLD]
    newborn_cells = len(people) // ROWS
    for step in range(len(place.fraction)):
        tally = tallies[step]
        _births(rng, place, step, people, tally)
        _deaths(rng, place, step, people, tally)
        _migration(rng, place, step, register, tally)
        grow_older(rng, people, place.fraction[step])
        if place.estimate[step] != UNKNOWN:
            # The special populations give way only once the households are gone.
            for residence in (HOUSEHOLD, STUDENTS, GROUP_QUARTERS):
                gap = place.estimate[step] - _everyone(register)
                tally[ADJUSTMENT] += resize(rng, register[residence], place.reserve[residence], gap)
        for cell in range(newborn_cells, len(people)):
            persons[step, cell - newborn_cells] = (
                people[cell] + register[GROUP_QUARTERS, cell] + register[STUDENTS, cell]
            )
        if step == kept_step:
            kept = register.copy()
    return kept
