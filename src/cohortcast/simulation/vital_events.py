"""Births, deaths and birthdays in a household register."""

from typing import Any

import numpy as np
from numpy.random import Generator

from cohortcast.simulation.compiling import kernel_part
from cohortcast.simulation.locality import (
    AGES,
    FEMALE,
    MALE,
    MOTHER_AGES,
    ROWS,
    SHARE_OF_BOYS,
    UNKNOWN,
    Counts,
    Floats,
)
from cohortcast.simulation.sampling import binomial, drop, remove_by_risk, scatter, total

# The search for a death record's person, in order: must the race match, must the sex match, and
# how many years may the age be off. Within each, nearer ages come first.
MATCHES = ((True, True, 5), (False, True, 5), (False, False, 5), (False, False, AGES))


@kernel_part
def _expected_births(people: Counts, chance: Floats) -> Floats:
    races = len(people) // (2 * ROWS)
    expected = np.zeros(races)
    for row in range(ROWS):
        for race in range(races):
            expected[race] += people[(row * 2 + FEMALE) * races + race] * chance[row]
    return expected


@kernel_part
def draw_mothers(
    rng: Generator, people: Counts, reserve: Counts, chance: Floats, observed: int
) -> Counts:
    """Count the step's mothers by race: `observed` of them, or as many as chance makes."""
    races = len(people) // (2 * ROWS)
    if observed == UNKNOWN:
        mothers = np.zeros(races, np.int64)
        for row in range(MOTHER_AGES[0] + 1, MOTHER_AGES[1] + 2):
            for race in range(races):
                women = people[(row * 2 + FEMALE) * races + race]
                mothers[race] += binomial(rng, women, chance[row])
        return mothers
    mothers = scatter(rng, observed, _expected_births(people, chance))
    if total(mothers) < observed:
        # An observed birth counts even where no woman could have had it.
        shares = np.zeros(races)
        for cell in range(len(reserve)):
            shares[cell % races] += reserve[cell]
        return scatter(rng, observed, shares)
    return mothers


@kernel_part
def infer_mothers(
    rng: Generator,
    people: Counts,
    chance: Floats,
    father_race: Floats,
    child_race: Floats,
    births: tuple[Any, Any, Any, Any],
) -> Counts:
    """Count like records' mothers by race, by Bayes' rule from the women and what is known.

    None is found if no woman could have had them and the records name no race.
    """
    age, known_father, known_race, count = births
    races = len(father_race)
    women, fit = _expected_births(people, chance), np.zeros(races)
    if age != UNKNOWN:
        first = ((age + 1) * 2 + FEMALE) * races
        if total(people[first : first + races]) > 0:
            for mother in range(races):
                women[mother] = people[first + mother]
    for mother in range(races):
        for father in range(races):
            if known_father in (UNKNOWN, father):
                child = 1.0 if known_race == UNKNOWN else child_race[mother, father, known_race]
                fit[mother] += father_race[mother, father] * child
        women[mother] *= fit[mother]
    mothers = scatter(rng, count, women)
    relative = known_father if known_race == UNKNOWN else known_race
    if total(mothers) < count and relative != UNKNOWN:
        # The tables know no such family among these women.
        mothers[relative] = count
    return mothers


@kernel_part
def _known_or_drawn(rng: Generator, count: int, known: int, shares: Floats) -> Counts:
    if known == UNKNOWN:
        return scatter(rng, count, shares)
    counts = np.zeros(len(shares), np.int64)
    counts[known] = count
    return counts


@kernel_part
def add_children(
    rng: Generator,
    people: Counts,
    father_race: Floats,
    child_race: Floats,
    births: tuple[Any, Any, Any, Any, Any],
    male_birth_share: float = SHARE_OF_BOYS,
) -> None:
    """Add newborns who share what is known of them, and draw the traits that are UNKNOWN."""
    mother, known_father, sex, known_race, count = births
    races = len(father_race)
    fathers = _known_or_drawn(rng, count, known_father, father_race[mother])
    for father in range(races):
        if fathers[father] == 0:
            continue
        children = _known_or_drawn(rng, fathers[father], known_race, child_race[mother, father])
        for race in range(races):
            boys = binomial(rng, children[race], male_birth_share if sex == UNKNOWN else float(sex))
            people[MALE * races + race] += boys
            people[FEMALE * races + race] += children[race] - boys


@kernel_part
def draw_deaths(rng: Generator, people: Counts, chance: Floats, observed: int) -> int:
    """Remove `observed` people, or as many as chance takes; return how many died."""
    races = len(people) // (2 * ROWS)
    if observed == UNKNOWN:
        deaths = 0
        for group in range(2 * ROWS):
            for cell in range(group * races, (group + 1) * races):
                died = binomial(rng, people[cell], chance[group])
                people[cell] -= died
                deaths += died
        return deaths
    risk = np.zeros(len(people))
    for cell in range(len(people)):
        risk[cell] = chance[cell // races]
    left = remove_by_risk(rng, people, risk, observed)
    return observed - left + drop(rng, people, left)


@kernel_part
def match_deaths_of_any_age(
    rng: Generator, people: Counts, chance: Floats, sex: int, race_match: Floats, count: int
) -> tuple[int, int]:
    """As `match_deaths`, for records with no age: people of that sex and race die by their risk."""
    races = len(race_match)
    risk = np.zeros(len(people))
    for cell in range(len(people)):
        if sex in (UNKNOWN, cell // races % 2):
            risk[cell] = chance[cell // races] * race_match[cell % races]
    exact = count - remove_by_risk(rng, people, risk, count)
    return exact + draw_deaths(rng, people, chance, count - exact), exact


@kernel_part
def match_deaths(
    rng: Generator, people: Counts, age: int, sex: int, race_match: Floats, count: int
) -> tuple[int, int]:
    """Remove the people nearest to `count` like records; return those found, and found exactly."""
    races = len(race_match)
    left = count
    exact = UNKNOWN
    for same_race, same_sex, furthest in MATCHES:
        for distance in range(furthest + 1):
            # Age 0 takes in the newborn's row.
            first_row = age - distance + 1 if age > distance else 0
            near = people[first_row * 2 * races : min(age + distance + 2, ROWS) * 2 * races]
            fit = np.zeros(len(near))
            for cell in range(len(near)):
                if not same_sex or sex == UNKNOWN or sex == cell // races % 2:
                    fit[cell] = race_match[cell % races] if same_race else 1.0
            left = remove_by_risk(rng, near, fit, left)
            if exact == UNKNOWN:
                exact = count - left
            if left == 0:
                return count, exact
    return count - left, exact


@kernel_part
def grow_older(rng: Generator, people: Counts, fraction: float) -> None:
    """Give that fraction of each cell a birthday, and count the newborn as aged 0."""
    width = len(people) // ROWS
    for cell in range(len(people) - width - 1, -1, -1):
        everyone = fraction >= 1 or cell < width
        older = people[cell] if everyone else binomial(rng, people[cell], fraction)
        people[cell] -= older
        people[cell + width] += older
