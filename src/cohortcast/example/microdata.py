"""An invented household survey, in the layout of the American Community Survey's person files."""

from typing import Any

import numpy as np
import pandas as pd

from cohortcast.example.cells import Cells
from cohortcast.example.geography import (
    AREA_IDS,
    LOCALITIES,
    RACES,
    REGION_ID,
    on_todays_boundaries,
)
from cohortcast.example.history import History, Year

YEAR = 2018
NEIGHBOR_STATE, NEIGHBOR_PUMA = 98, 9800
PUMAS = sorted({locality.puma for locality in LOCALITIES})
COLUMNS = (
    "RT,SERIALNO,SPORDER,PUMA,ST,PWGTP,AGEP,MAR,MIG,RELP,SCH,SCHG,SCHL,SEX,HISP,MIGPUMA,MIGSP,"
    "NATIVITY,OC,RAC1P,RAC3P,RACAIAN,RACASN,RACBLK,RACNH,RACPI,RACSOR,RACWHT,RC,SFN,SFR"
)
RACE_CODES = {
    "white": {"RAC1P": 1, "RAC3P": 1, "RACWHT": 1},
    "black": {"RAC1P": 2, "RAC3P": 2, "RACBLK": 1},
    "aian": {"RAC1P": 3, "RAC3P": 3, "RACAIAN": 1},
    "asian": {"RAC1P": 6, "RAC3P": 5, "RACASN": 1},
    "nhpi": {"RAC1P": 7, "RAC3P": 11, "RACNH": 1},
    "multiracial": {"RAC1P": 9, "RAC3P": 16, "RACWHT": 1, "RACBLK": 1},
    "hispanic": {"RAC1P": 1, "RAC3P": 1, "RACWHT": 1, "HISP": 2},
}
RACE_FLAGS = ("RACAIAN", "RACASN", "RACBLK", "RACNH", "RACPI", "RACSOR", "RACWHT")
HOUSEHOLDER, SPOUSE, CHILD, DORMITORY = 0, 1, 2, 17
MALE, FEMALE = 1, 2
IN_STATE_SHARE = 0.4
# Households drawn in each PUMA. Movers are oversampled, to keep the file small.
SAMPLE_SIZES = {"stayed": 420, "from_state": 130, "from_outside": 190, "left": 190, "student": 15}

Person = dict[str, Any]


def _person(relation: int, age: int, sex: int, race: str, married: bool = False) -> Person:
    is_own_child = int(relation == CHILD)
    return {
        "RT": "P",
        "AGEP": age,
        "MAR": 1 if married else 5,
        "RELP": relation,
        "SEX": sex,
        "HISP": 1,
        "NATIVITY": 1,
        "OC": is_own_child,
        "RC": is_own_child,
        **dict.fromkeys(RACE_FLAGS, 0),
        **RACE_CODES[race],
    }


def _household(age: int, races: Cells, random: np.random.RandomState) -> list[Person]:
    race = RACES[random.choice(len(RACES), p=races)]
    if random.random_sample() < (0.7 if age < 25 else 0.35):
        return [_person(HOUSEHOLDER, age, random.choice([MALE, FEMALE]), race)]
    his_race = race if random.random_sample() < 0.8 else RACES[random.choice(len(RACES), p=races)]
    people = [
        _person(HOUSEHOLDER, age, FEMALE, race, married=True),
        _person(SPOUSE, min(age + random.randint(0, 5), 95), MALE, his_race, married=True),
    ]
    if race != his_race:
        race = "hispanic" if "hispanic" in (race, his_race) else "multiracial"
    for mother_age in sorted(random.randint(19, 39, random.poisson(2.4))):
        if 0 <= age - mother_age < 18:
            people.append(_person(CHILD, age - mother_age, random.choice([MALE, FEMALE]), race))
    return people


def _universe(state: Year, stratum: str) -> Cells:
    """The people for whom a stratum's sample stands."""
    return {
        "stayed": (state.households - state.arrivals).clip(min=0),
        "from_state": IN_STATE_SHARE * state.arrivals,
        "from_outside": (1 - IN_STATE_SHARE) * state.arrivals,
        "left": (1 - IN_STATE_SHARE) * state.departures,
        "student": 0.4 * state.special["college"],
    }[stratum]


def _residence(puma: int, stratum: str, random: np.random.RandomState) -> Person:
    here = {"ST": int(REGION_ID), "PUMA": puma}
    if stratum == "stayed":
        return {**here, "MIG": 1}
    if stratum == "left":
        there = {"ST": NEIGHBOR_STATE, "PUMA": NEIGHBOR_PUMA}
        return {**there, "MIG": 3, "MIGSP": int(REGION_ID), "MIGPUMA": puma}
    if stratum == "from_state":
        return {**here, "MIG": 3, "MIGSP": int(REGION_ID), "MIGPUMA": random.choice(PUMAS)}
    return {**here, "MIG": 3, "MIGSP": NEIGHBOR_STATE, "MIGPUMA": NEIGHBOR_PUMA}


def _sample(state: Year, puma: int, stratum: str, random: np.random.RandomState) -> pd.DataFrame:
    """Draw households, and weight their members to the universe's ten-year age groups."""
    universe = _universe(state, stratum)[[each.puma == puma for each in LOCALITIES]]
    by_age, by_race = universe.sum(axis=(0, 1, 2)), universe.sum(axis=(0, 2, 3))
    if not by_age.any():
        return pd.DataFrame()
    adults, races = by_age[18:95] / by_age[18:95].sum(), by_race / by_race.sum()
    people = []
    for age in 18 + random.choice(adults.size, SAMPLE_SIZES[stratum], p=adults):
        residence = _residence(puma, stratum, random)
        if stratum == "student":
            members = [_person(DORMITORY, age, random.choice([MALE, FEMALE]), "white")]
        else:
            members = _household(age, races, random)
        people += [{**each, **residence, "SPORDER": n} for n, each in enumerate(members, 1)]
    sample = pd.DataFrame(people)
    decade = (sample["AGEP"] // 10).clip(upper=8)
    weights = np.add.reduceat(by_age, range(0, 90, 10))[decade] / decade.map(decade.value_counts())
    return sample.assign(PWGTP=weights.round().clip(lower=1))


def _puma_shares(state: Year) -> pd.DataFrame:
    localities = pd.DataFrame(
        {
            "puma": [f"{locality.puma:05}" for locality in LOCALITIES],
            "area_id": AREA_IDS,
            "year": YEAR,
            "people": state.population.sum(axis=(1, 2, 3)),
        }
    )
    people = on_todays_boundaries(localities).groupby(["puma", "area_id"])["people"].sum()
    # Rounding the running share keeps each PUMA's sum at one.
    running = (people.groupby("puma").cumsum() / people.groupby("puma").transform("sum")).round(5)
    shares = running.groupby("puma").diff().fillna(running)
    return shares.map("{:.5f}".format).reset_index(name="share")


def tables(history: History, random: np.random.RandomState) -> dict[str, pd.DataFrame]:
    """The state's person file, and the rows of a neighbor's file that show who left."""
    state = history[YEAR]
    samples = [_sample(state, puma, stratum, random) for puma in PUMAS for stratum in SAMPLE_SIZES]
    persons = pd.concat(samples, ignore_index=True).reindex(columns=COLUMNS.split(","))
    persons = persons.astype(dict.fromkeys(persons.columns[2:], "Int64"))
    kind = persons["RELP"].eq(DORMITORY).map({True: "GQ", False: "HU"})
    number = persons["SPORDER"].eq(1).cumsum().astype(str).str.zfill(7)
    persons["SERIALNO"] = f"{YEAR}" + kind + number
    # The survey does not ask where an infant lived a year ago.
    persons.loc[persons["AGEP"] == 0, ["MIG", "MIGPUMA", "MIGSP"]] = pd.NA
    return {
        "ss18pzz": persons[persons["ST"] != NEIGHBOR_STATE],
        "ss18pzy": persons[persons["ST"] == NEIGHBOR_STATE],
        "puma_shares": _puma_shares(state),
    }
