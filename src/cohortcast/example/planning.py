"""What planners add: households, workers, school districts and groups of areas."""

import numpy as np
import pandas as pd

from cohortcast.example.cells import AGES, age_labels
from cohortcast.example.geography import AREA_IDS, MERGED_ID, SUCCESSOR_ID
from cohortcast.example.history import History

CENSUS_YEARS = (2010, 2020)
HOUSEHOLDER_AGES = (15, 25, 35, 45, 55, 65, 75)
HEADSHIP = np.interp(AGES, (17, 24, 32, 60, 85), (0, 0.3, 0.48, 0.57, 0.68))
OCCUPANCY = {"99007": 0.7, "99029": 0.55}
USUAL_OCCUPANCY = 0.91

LABOR_YEARS = (2022, 2023, 2024)
PARTICIPATION = np.interp(AGES, (15, 17, 25, 52, 62, 70, 85), (0, 0.3, 0.83, 0.81, 0.57, 0.22, 0))

SCHOOL_YEARS = range(2010, 2025)
# Name, locality, first and last grade, and the share of its children who attend.
DISTRICTS = (
    ("Alder County Schools", "99001", 0, 12, 0.9),
    ("Blackseam County Schools", "99003", 0, 12, 0.95),
    ("Echo School", "99009", 0, 8, 1.0),
    ("Millrace Elementary District", "99025", 0, 6, 0.9),
    ("Millrace Union High District", "99025", 7, 12, 0.88),
    ("Sable City Schools", "99510", 0, 12, 0.8),
)
SMALLEST_SHOWN = 2
# A district's name today, the year in which it took it, and its name before.
RENAMED = ("Echo School", 2016, "Echo Common School")

# Id, name, kind, and each member's share. 98001 lies in the next state.
GROUPS = (
    ("coast", "Coastal Planning District", "planning district", {"99007": 1, "99029": 1}),
    ("hills", "Hills Planning District", "planning district", {"99003": 1, "99005": 1, "99033": 1}),
    ("sable", "Sable Metropolitan Area", "metropolitan", {"99001": 1, "99510": 1, "98001": 1}),
    ("water", "Larkspur Water Authority", "service area", {"99023": 1, "99027": 0.4}),
    ("east", "East Sable School Zone", "school zone", {"99510000400": 1, "99510000200": 0.3}),
)


def _households(history: History, random: np.random.RandomState) -> pd.DataFrame:
    habits = np.exp(random.normal(0, 0.04, len(AREA_IDS)))
    rows = []
    for year in CENSUS_YEARS:
        people = history[year].population - sum(history[year].group_quarters.values())
        heads = people.sum(axis=(1, 2)) * HEADSHIP * habits[:, None]
        for area_id, counts in zip(
            AREA_IDS, np.add.reduceat(heads, HOUSEHOLDER_AGES, axis=1), strict=True
        ):
            today = SUCCESSOR_ID if area_id == MERGED_ID else area_id
            occupancy = OCCUPANCY.get(area_id, USUAL_OCCUPANCY)
            rows += [
                (today, f"{year}-04-01", age, round(count), round(count / occupancy))
                for age, count in zip(age_labels(HOUSEHOLDER_AGES), counts, strict=True)
            ]
    table = pd.DataFrame(rows, columns=["area_id", "date", "age", "households", "housing_units"])
    return table.groupby(["area_id", "date", "age"], as_index=False).sum()


def _school_enrollment(history: History, random: np.random.RandomState) -> pd.DataFrame:
    rows = []
    for name, area_id, first, last, share in DISTRICTS:
        for year in SCHOOL_YEARS:
            children = history[year].households[AREA_IDS.index(area_id)].sum(axis=(0, 1))
            for grade in range(first, last + 1):
                students = random.binomial(children[grade + 5], share)
                shown = "<2" if students < SMALLEST_SHOWN else students
                then = RENAMED[2] if name == RENAMED[0] and year < RENAMED[1] else name
                rows.append((area_id, then, year, grade or "K", shown))
    return pd.DataFrame(rows, columns=["area_id", "district", "year", "grade", "students"])


def _labor_force(history: History, random: np.random.RandomState) -> pd.DataFrame:
    habits = np.exp(random.normal(0, 0.05, len(AREA_IDS)))
    rows = [
        (SUCCESSOR_ID if area_id == MERGED_ID else area_id, year, round(workers))
        for year in LABOR_YEARS
        for area_id, workers in zip(
            AREA_IDS,
            history[year].households.sum(axis=(1, 2)) @ PARTICIPATION * habits,
            strict=True,
        )
    ]
    table = pd.DataFrame(rows, columns=["area_id", "year", "labor_force"])
    return table.groupby(["area_id", "year"], as_index=False).sum()


def tables(history: History, random: np.random.RandomState) -> dict[str, pd.DataFrame]:
    members = [
        (group_id, name, area_id, kind, share)
        for group_id, name, kind, shares in GROUPS
        for area_id, share in shares.items()
    ]
    return {
        "households": _households(history, random),
        "school_enrollment": _school_enrollment(history, random),
        "labor_force": _labor_force(history, random),
        "district_changes": pd.DataFrame(
            [RENAMED[::-1]], columns=["old_district", "year", "new_district"]
        ),
        "area_groups": pd.DataFrame(
            members, columns=["group_id", "name", "area_id", "kind", "share"]
        ),
    }
