"""Sable city's four tracts: their counts, ages and homes, and what its planners know of them."""

import numpy as np
import pandas as pd

from cohortcast.example.cells import FIVE_YEAR, age_labels
from cohortcast.example.geography import TRACTS, TRACTS_LOCALITY
from cohortcast.example.schedules import at_year

AGE_TILTS = dict(zip(age_labels(FIVE_YEAR), np.linspace(-1, 1, len(FIVE_YEAR)), strict=True))


def tables(city: dict[str, pd.DataFrame]) -> dict[str, pd.DataFrame]:
    """Divides the city's own rows among its tracts."""
    totals, ages, homes = (
        city[name].query(f"area_id == '{TRACTS_LOCALITY}'")
        for name in ("population_totals", "population_by_age", "households")
    )
    totals = totals[totals["basis"] == "census"]
    last = totals["date"].max()
    cells = ages[ages["date"] == last].replace({"age": {"0": "0-4", "1-4": "0-4"}})
    cells = cells.groupby(["date", "basis", "sex", "age"], as_index=False, sort=False)
    cells = cells["population"].sum()
    weights = np.array([end * (1 + tilt * cells["age"].map(AGE_TILTS)) for *_, end, tilt in TRACTS])
    by_age = _whole_parts(cells["population"].to_numpy(), weights)
    shares = np.array(
        [
            [at_year({1990: first, 2020: end}, int(date[:4])) for date in totals["date"]]
            for *_, first, end, _ in TRACTS
        ]
    )
    counts = _whole_parts(totals["population"].to_numpy(), shares)
    counts[:, -1] = by_age.sum(axis=1)
    stock = homes.loc[homes["date"] == last, ["households", "housing_units"]].sum()
    stocks = _whole_parts(stock.to_numpy(), counts[:, [-1, -1]])
    ids = [tract[0] for tract in TRACTS]
    return {
        "population_totals": _each_tract(totals, counts),
        "population_by_age": _each_tract(cells, by_age),
        "households": pd.DataFrame(stocks, columns=stock.index).assign(area_id=ids, date=last),
        "capacity": pd.DataFrame(
            [(ids[0], stocks[0, 1] + 50, "The old town is built out")],
            columns=["area_id", "housing_units", "note"],
        ),
    }


def _each_tract(rows: pd.DataFrame, people: np.ndarray) -> pd.DataFrame:
    return pd.concat(
        rows.assign(area_id=tract[0], population=part)
        for tract, part in zip(TRACTS, people, strict=True)
    )


def _whole_parts(totals: np.ndarray, weights: np.ndarray) -> np.ndarray:
    running = np.rint(totals * weights.cumsum(axis=0) / weights.sum(axis=0)).astype(int)
    return np.asarray(np.diff(running, axis=0, prepend=0))
