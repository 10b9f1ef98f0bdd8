"""Net migration in a household register."""

import math

import numpy as np
from numpy.random import Generator

from cohortcast.simulation.compiling import kernel_part
from cohortcast.simulation.locality import MIGRATION_GROUPS, ROWS, Counts, Floats, Locality
from cohortcast.simulation.sampling import add_copies, drop, total


@kernel_part
def age_group(people: Counts, group: int) -> Counts:
    """A view of one five-year age group. The last is open."""
    width = len(people) // ROWS
    end = ROWS if group == MIGRATION_GROUPS - 1 else 5 * group + 6
    return people[(5 * group + 1) * width : end * width]


@kernel_part
def split_by_age(net: int, people: Counts, place: Locality, step: int) -> Floats:
    """Each age group's k * arrivals - departures / k, for the k at which they add up to `net`.

    A flow that is zero at every age, yet needed, follows the residents' ages.
    """
    sizes = np.zeros(MIGRATION_GROUPS)
    arrivals = np.zeros(MIGRATION_GROUPS)
    departure_rate, scale = place.departure_rate, place.gross_scale[step]
    arriving = leaving = residents = 0.0
    for group in range(MIGRATION_GROUPS):
        sizes[group] = total(age_group(people, group))
        residents += sizes[group]
        arrivals[group] = place.arrivals[group] + place.arrival_rate[group] * sizes[group]
        arriving += arrivals[group]
        leaving += sizes[group] * departure_rate[group]
    gained = (net + math.sqrt(float(net) ** 2 + 4 * arriving * leaving * scale**2)) / 2
    lost = gained - net
    split = np.zeros(MIGRATION_GROUPS)
    for group in range(MIGRATION_GROUPS):
        share = sizes[group] / residents if residents > 0 else 1 / MIGRATION_GROUPS
        share_in = arrivals[group] / arriving if arriving > 0 else share
        share_out = sizes[group] * departure_rate[group] / leaving if leaving > 0 else share
        split[group] = gained * share_in - lost * share_out
    return split


@kernel_part
def migrate(
    rng: Generator,
    people: Counts,
    net: int,
    split: Floats,
    pools: tuple[Counts, Counts, Counts],
) -> tuple[int, int]:
    """Add and drop migrants; return the net change, and how many were copied from the reserve.

    `pools` holds this year's movers, all years' and the reserve. Residents come before the last.
    """
    this_year, all_years, reserve = pools
    # One random offset rounds all groups without bias, and keeps their sum.
    running = rng.random()
    placed = change = borrowed = unmet = 0
    for group in range(MIGRATION_GROUPS):
        running += split[group]
        count = (net if group == MIGRATION_GROUPS - 1 else math.floor(running)) - placed
        placed += count
        residents = age_group(people, group)
        if count < 0:
            dropped = drop(rng, residents, -count)
            change -= dropped
            unmet += -count - dropped
        elif count > 0:
            pool = age_group(this_year, group)
            if total(pool) == 0:
                pool = age_group(all_years, group)
            if total(pool) == 0:
                pool = residents
            if total(pool) == 0:
                pool = age_group(reserve, group)
                borrowed += count
            add_copies(rng, residents, pool, count)
            change += count
    # Departures that their own age group could not supply come from the others.
    return change - drop(rng, people, unmet), borrowed
