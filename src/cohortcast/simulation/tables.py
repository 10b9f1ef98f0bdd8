"""The simulation's input tables, and how to read a part of one into arrays."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from duckdb import ColumnExpression, ConstantExpression, DuckDBPyRelation
from numpy.typing import NDArray

from cohortcast.simulation.locality import ROWS, SEXES, UNKNOWN, Counts, Floats

Columns = dict[str, NDArray[Any]]


@dataclass(frozen=True)
class Tables:
    """Ages run from 0 to 100. Each table also has `region_id`."""

    start: DuckDBPyRelation
    """area_id, sex, age, race, household, group_quarters, students"""
    steps: DuckDBPyRelation
    """scenario, area_id, year, fraction, in_window, births, deaths, net_persons, net_rate,
    gross_scale, estimate, group_quarters, students, newer_estimate, newer_births"""
    rates: DuckDBPyRelation
    """scenario, area_id, year, and lists by age: birth_rates, (fe)male_death_rates"""
    flows: DuckDBPyRelation
    """area_id, age_start, arrivals, arrival_rate, departure_rate"""
    donors: DuckDBPyRelation
    """area_id, year, sex, age, race, weight"""
    records: DuckDBPyRelation
    """event, area_id, year, age (the mother's, at a birth), sex, race, mother_race, father_race,
    records, has_area (false if the records named no locality, and were dealt to this one)"""
    partners: DuckDBPyRelation
    """mother_race, father_race, share"""
    children: DuckDBPyRelation
    """mother_race, father_race, race, share"""
    bridge: DuckDBPyRelation
    """race, bridged_race, share"""
    profiles: DuckDBPyRelation
    """kind (group_quarters or students), sex, age, weight; without region_id"""


def where(table: DuckDBPyRelation, column: str, *values: str) -> DuckDBPyRelation:
    """The rows that have one of these values."""
    return table.filter(ColumnExpression(column).isin(*map(ConstantExpression, values)))


def read(table: DuckDBPyRelation, order: str) -> Columns:
    """A table as arrays. A null is None in text, NaN among doubles, and else UNKNOWN."""
    columns: Columns = {}
    for name, values in table.order(order).fetchnumpy().items():
        if isinstance(values, np.ma.MaskedArray):
            null = {"O": None, "f": np.nan}.get(values.dtype.kind, UNKNOWN)
            values = np.where(values.mask, np.asarray(null), values.data)
        columns[name] = np.asarray(values)
    return columns


class ByArea:
    """Columns that are sorted by area, to be taken an area at a time."""

    def __init__(self, columns: Columns) -> None:
        self._columns = columns
        areas = columns["area_id"]
        starts = np.flatnonzero(np.append(True, areas[1:] != areas[:-1])[: len(areas)])
        ends = np.append(starts, len(areas))[1:]
        self._rows = {areas[s]: slice(s, e) for s, e in zip(starts, ends, strict=True)}

    def __getitem__(self, area_id: str) -> Columns:
        rows = self._rows.get(area_id, slice(0))
        return {name: values[rows] for name, values in self._columns.items()}


def codes(values: NDArray[Any], labels: Sequence[str]) -> Counts:
    """Each value's position among the labels, or UNKNOWN."""
    return np.asarray(pd.Index(labels, dtype=object).get_indexer(values), np.int64)


def with_cells(columns: Columns, races: Sequence[str]) -> Columns:
    """Add each row's place in a register. Rows of other races are left out."""
    race = codes(columns["race"], races)
    cell = ((columns["age"] + 1) * len(SEXES) + codes(columns["sex"], SEXES)) * len(races) + race
    return {name: values[race != UNKNOWN] for name, values in {**columns, "cell": cell}.items()}


def register_of(cells: Counts, weights: NDArray[Any], races: Sequence[str]) -> Floats:
    """Sum weights into a register."""
    return np.bincount(cells, weights, ROWS * len(SEXES) * len(races)).astype(np.float64)
