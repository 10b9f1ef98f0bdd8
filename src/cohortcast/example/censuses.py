"""What the censuses counted: totals, ages, races and group quarters."""

import numpy as np
import pandas as pd

from cohortcast.example.cells import (
    ABRIDGED,
    FIVE_YEAR,
    Cells,
    add_up,
    round_at_random,
    to_rows,
)
from cohortcast.example.geography import (
    MERGER_YEAR,
    RACES,
    REGION_ID,
    TOWNS,
    on_todays_boundaries,
)
from cohortcast.example.history import History
from cohortcast.example.schedules import at_year

CENSUS_YEARS = (1990, 2000, 2010, 2020)
LAST_CENSUS = CENSUS_YEARS[-1]
SHARE_REPORTING_OTHER_RACE = 0.006


def published(rows: pd.DataFrame, basis: str, traits: list[str]) -> pd.DataFrame:
    """Counts by the traits given, dated, on the boundaries of their day."""
    sums = add_up(on_todays_boundaries(rows, MERGER_YEAR), ["area_id", "year", *traits])
    day = "-04-01" if basis == "census" else "-07-01"
    sums = sums.assign(date=sums["year"].astype(str) + day, basis=basis, population=sums["count"])
    return sums[["area_id", "date", "basis", *traits, "population"]]


def with_region(rows: pd.DataFrame) -> pd.DataFrame:
    """The localities' rows, and the same again under the region's id, ready to be summed."""
    return pd.concat([rows.assign(area_id=REGION_ID), rows], ignore_index=True)


def _towns(totals: pd.DataFrame) -> pd.DataFrame:
    counts = totals.set_index(["area_id", "date"])["population"]
    rows = []
    for town_id, _, parent_id, first_share, last_share in TOWNS:
        for year in CENSUS_YEARS:
            share = at_year({CENSUS_YEARS[0]: first_share, LAST_CENSUS: last_share}, year)
            date = f"{year}-04-01"
            rows.append((town_id, date, "census", round(share * counts[parent_id, date])))
    return pd.DataFrame(rows, columns=totals.columns)


def _group_quarters(history: History) -> pd.DataFrame:
    rows = pd.concat(
        to_rows(
            {year: history[year].group_quarters[kind] for year in CENSUS_YEARS}, FIVE_YEAR
        ).assign(type=kind)
        for kind in history[LAST_CENSUS].group_quarters
    )
    rows["race"] = rows["race"].where(rows["year"] == LAST_CENSUS, "")
    table = published(rows, "census", ["type", "sex", "age", "race"])
    return table[table["population"] > 0].drop(columns="basis")


def tables(history: History, random: np.random.RandomState) -> dict[str, pd.DataFrame]:
    """Four censuses. The last also has race, with an `other` that the controls reassign."""
    households: dict[int, Cells] = {
        year: round_at_random(
            0.25 * history[year - 1].households + 0.75 * history[year].households, random
        )
        for year in CENSUS_YEARS
    }
    counted = {year: households[year] + sum(history[year].special.values()) for year in households}
    true_races = to_rows(counted, FIVE_YEAR)
    is_last = true_races["year"] == LAST_CENSUS

    other = random.binomial(households[LAST_CENSUS], SHARE_REPORTING_OTHER_RACE)
    reported = np.concatenate([counted[LAST_CENSUS] - other, other.sum(1, keepdims=True)], axis=1)
    reported_races = to_rows({LAST_CENSUS: reported}, ABRIDGED, (*RACES, "other"))
    by_age = pd.concat([true_races[~is_last].assign(race=""), reported_races])
    ages = published(by_age, "census", ["sex", "age", "race"])

    totals = published(with_region(true_races), "census", [])
    controls = published(true_races[is_last], "census", ["sex", "age", "race"])
    return {
        "population_totals": pd.concat([totals, _towns(totals)]),
        "population_by_age": ages[ages["population"] > 0],
        "race_controls": controls.drop(columns="basis"),
        "group_quarters": _group_quarters(history),
    }
