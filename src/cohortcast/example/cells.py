"""Counts by locality, race, sex and single age, and their way into long tables."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from cohortcast.example.geography import AREA_IDS, RACES

Cells = NDArray[Any]

AGES = np.arange(101)
SEXES = ("female", "male")
SHAPE = (len(AREA_IDS), len(RACES), len(SEXES), len(AGES))

# An age grouping is the first age of each group.
ALL_AGES = (0,)
FIVE_YEAR = tuple(range(0, 90, 5))
ABRIDGED = (0, 1, *FIVE_YEAR[1:])
TEN_YEAR = (0, 1, *range(5, 90, 10))


def age_labels(starts: Sequence[int]) -> list[str]:
    """Labels such as 0, 1-4 and 85+."""
    closed = [
        str(start) if following == start + 1 else f"{start}-{following - 1}"
        for start, following in pairwise(starts)
    ]
    return [*closed, f"{starts[-1]}+"]


def to_rows(
    by_year: Mapping[int, Cells], starts: Sequence[int], races: Sequence[str] = RACES
) -> pd.DataFrame:
    """A row for every year, locality, race, sex and age group, with its `count`."""
    index = pd.MultiIndex.from_product(
        [list(by_year), AREA_IDS, races, SEXES, age_labels(starts)],
        names=["year", "area_id", "race", "sex", "age"],
    )
    grouped = np.add.reduceat(np.stack(list(by_year.values())), starts, axis=-1)
    return pd.DataFrame({"count": grouped.ravel()}, index=index).reset_index()


def add_up(rows: pd.DataFrame, keys: list[str], values: Sequence[str] = ("count",)) -> pd.DataFrame:
    """Sum over all but the keys, keeping ages in order within each area and year."""
    sums = rows.groupby(keys, sort=False, as_index=False)[list(values)].sum()
    return sums.sort_values(["area_id", "year"], kind="stable")


def round_at_random(expected: Cells, random: np.random.RandomState) -> Cells:
    """Round up with the probability of the fraction, so that small cells keep their mean."""
    return np.asarray(np.floor(expected + random.random_sample(expected.shape)), dtype=np.int64)
