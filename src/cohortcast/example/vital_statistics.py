"""Births and deaths: tables by calendar year, and single records for the smallest localities."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from cohortcast.example.cells import (
    ABRIDGED,
    FIVE_YEAR,
    SEXES,
    TEN_YEAR,
    Cells,
    add_up,
    age_labels,
    to_rows,
)
from cohortcast.example.geography import AREA_IDS, RACES, REGION_ID, on_todays_boundaries
from cohortcast.example.history import FIRST_YEAR, LAST_YEAR, History

CALENDAR_YEARS = range(FIRST_YEAR + 1, LAST_YEAR)
LOCAL_BIRTHS_BY_AGE_SINCE, LOCAL_DEATHS_SINCE, SUPPRESSED_SINCE = 2005, 2009, 2018
RECORD_AREAS, RECORD_YEARS = ("99009", "99019", "99029"), (2021, 2022)


def _calendar_years(history: History, event: str, starts: Sequence[int]) -> pd.DataFrame:
    events = {
        year: getattr(history[year], event)[1] + getattr(history[year + 1], event)[0]
        for year in CALENDAR_YEARS
    }
    exposure = to_rows({year: history[year].population for year in CALENDAR_YEARS}, starts)
    rows = to_rows(events, starts).rename(columns={"count": event})
    return on_todays_boundaries(rows.assign(exposure=exposure["count"]))


def _births(history: History) -> pd.DataFrame:
    rows = _calendar_years(history, "births", FIVE_YEAR).rename(columns={"age": "mother_age"})
    rows["exposure"] *= rows["sex"] == "female"
    rows = rows[rows["mother_age"].isin(age_labels(FIVE_YEAR)[3:10])]
    keys, values = ["area_id", "year", "mother_age"], ["births", "exposure"]
    has_ages = rows["year"] >= LOCAL_BIRTHS_BY_AGE_SINCE
    by_age = add_up(pd.concat([rows.assign(area_id=REGION_ID), rows[has_ages]]), keys, values)
    totals = add_up(rows[~has_ages], ["area_id", "year"], ["births"])
    table = pd.concat([by_age.astype({"exposure": "Int64"}), totals])
    return table.sort_values(["area_id", "year"], kind="stable")


def _deaths(history: History) -> pd.DataFrame:
    keys, values = ["area_id", "year", "sex", "age"], ["deaths", "exposure"]
    region = _calendar_years(history, "deaths", ABRIDGED).assign(area_id=REGION_ID)
    local = _calendar_years(history, "deaths", TEN_YEAR)
    local = add_up(local[local["year"] >= LOCAL_DEATHS_SINCE], keys, values)
    is_hidden = (local["year"] >= SUPPRESSED_SINCE) & (local["deaths"] < 10)
    local["deaths"] = local["deaths"].astype(str).mask(is_hidden, "suppressed")
    return pd.concat([add_up(region, keys, values), local])


def _records(events: Cells, year: int, random: np.random.RandomState) -> pd.DataFrame:
    """A row for each event of the record areas, on a day of its half of the year."""
    events = events[:, [AREA_IDS.index(area_id) for area_id in RECORD_AREAS]]
    half, area, race, sex, age = np.repeat(np.nonzero(events), events[events > 0], axis=1)
    first_days = np.array([f"{year - 1}-07-01", f"{year}-01-01"], dtype="datetime64[D]")
    return pd.DataFrame(
        {
            "area_id": np.take(RECORD_AREAS, area),
            "date": (first_days[half] + random.randint(0, 181, half.size)).astype(str),
            "age": age.astype(str),
            "sex": np.take(SEXES, sex),
            "race": np.take(RACES, race),
        }
    )


def _birth_records(history: History, year: int, random: np.random.RandomState) -> pd.DataFrame:
    multiracial = history[year].multiracial_births
    alike = _records(history[year].births - multiracial, year, random)
    mixed = _records(multiracial, year, random)
    records = pd.concat(
        [
            alike.assign(mother_race=alike["race"], father_race=alike["race"]),
            mixed.assign(
                mother_race=mixed["race"],
                father_race=np.where(mixed["race"] == "white", "black", "white"),
                race="multiracial",
            ),
        ]
    ).rename(columns={"age": "mother_age"})
    return records[["area_id", "date", "mother_age", "mother_race", "father_race", "sex", "race"]]


def _with_gaps(records: pd.DataFrame, random: np.random.RandomState) -> pd.DataFrame:
    records = records.sort_values(["area_id", "date"], kind="stable", ignore_index=True)
    for trait in records.columns[2:]:
        share_missing = 0.2 if trait == "father_race" else 0.06
        records.loc[random.random_sample(len(records)) < share_missing, trait] = ""
    return records


def tables(history: History, random: np.random.RandomState) -> dict[str, pd.DataFrame]:
    """The records are the very events that `components` counts."""
    births = [_birth_records(history, year, random) for year in RECORD_YEARS]
    deaths = [_records(history[year].deaths, year, random) for year in RECORD_YEARS]
    return {
        "births": _births(history),
        "deaths": _deaths(history),
        "birth_records": _with_gaps(pd.concat(births), random),
        "death_records": _with_gaps(pd.concat(deaths), random),
    }
