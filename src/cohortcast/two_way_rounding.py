"""Round tables to whole numbers that keep the sums of both their rows and their columns.

Largest remainders keep one margin, which SQL can do. Keeping both takes a walk over the columns.
"""

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

CELLS = 36
Whole = NDArray[np.int64]


def round_layers(places: pa.Table) -> pa.Table:
    """places: each layer's rows together, the first with `locality_cells`."""

    def matrix(name: str) -> NDArray[np.float64]:
        return np.asarray(places[name].combine_chunks().flatten()).reshape(-1, CELLS)

    tables = np.cumsum(np.asarray(places["locality_cells"].is_valid()), dtype=np.int64) - 1
    whole = round_both_ways(
        matrix("population"),
        tables,
        np.asarray(places["persons"]),
        matrix("locality_cells").astype(np.int64),
    )
    lists = pa.ListArray.from_arrays(
        np.arange(len(whole) + 1, dtype=np.int32) * CELLS, whole.ravel()
    )
    keys = places.drop_columns(["population", "persons", "locality_cells"])
    return keys.append_column("persons", lists)


def round_both_ways(
    values: NDArray[np.float64], tables: Whole, row_sums: Whole, column_sums: Whole
) -> Whole:
    """tables: the number of each row's table, in order. column_sums has a row for each table.

    Column by column, a row asks for what it has left beyond its later values, so that each
    rounding error is made up in the next column.
    """
    values = values * (row_sums / np.maximum(values.sum(axis=1), 1e-12))[:, None]
    whole = np.zeros(values.shape, np.int64)
    left, later = row_sums.astype(np.int64), values.sum(axis=1)
    # The oldest go first, so that the last errors fall on large groups.
    ages = np.arange(values.shape[1]) % (CELLS // 2)
    for column in np.argsort(-ages, kind="stable"):
        later = later - values[:, column]
        wanted = np.round(left - later, 6)
        whole[:, column] = _apportion(wanted, left, tables, column_sums[:, column])
        left = left - whole[:, column]
    return whole


def _apportion(wanted: NDArray[np.float64], most: Whole, tables: Whole, sums: Whole) -> Whole:
    """Whole numbers from 0 to `most` near those wanted, that add up to each table's sum."""
    whole = np.clip(np.rint(wanted), 0, most).astype(np.int64)
    while True:
        short = (sums - np.bincount(tables, whole, len(sums)).astype(np.int64))[tables]
        rows = np.flatnonzero(np.where(short > 0, whole < most, (short < 0) & (whole > 0)))
        if not len(rows):
            return whole
        step = np.sign(short[rows])
        queue = rows[np.lexsort((step * (whole - wanted)[rows], tables[rows]))]
        place = np.arange(len(queue)) - np.searchsorted(tables[queue], tables[queue])
        served = queue[place < np.abs(short[queue])]
        whole[served] += np.sign(short[served])
