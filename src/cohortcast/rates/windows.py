"""One mixed model per year and series of the panel, on the years around it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from cohortcast.rates.counts import Counts, Floats
from cohortcast.rates.mixed_model import TERMS, Cells, ConvergenceError, Fit, fit

YEARS_BEFORE, YEARS_AFTER = 5, 1
FEWEST_YEARS_FOR_SLOPES = 3
SERIES = ["region_id", "measure", "fitted_to"]
GROUP = ["sex", "age_start", "age_end"]

# `kind` is one of: fit (`term` is its status and `estimate` its dispersion), coefficient, area
# and group. An area's and a group's estimates add up to a log rate, and their slopes to its trend.
SCHEMA = pa.schema(
    [
        *[(name, pa.string()) for name in (*SERIES, "kind", "term", "area_id", "sex")],
        *[(name, pa.int32()) for name in ("year", "age_start", "age_end")],
        *[(name, pa.float64()) for name in ("estimate", "standard_error", "slope")],
    ]
)

Row = dict[str, Any]


@dataclass(frozen=True)
class Geography:
    """The areas of a series, with or without counts."""

    areas: pd.Index
    borders: pd.DataFrame
    """area_id, neighbor_id"""
    covariates: pd.DataFrame
    """Indexed by area_id and year, with a column per covariate."""

    def covariates_at(self, areas: Any, years: Any) -> pd.DataFrame:
        wanted = pd.MultiIndex.from_arrays([areas, years])
        return self.covariates.reindex(wanted).fillna(0.0).reset_index(drop=True)

    def neighbor_means(self, values: pd.Series) -> pd.Series:
        """Zero for an area none of whose neighbors has a value."""
        theirs = values.reindex(self.borders["neighbor_id"])
        means = theirs.groupby(self.borders["area_id"].to_numpy()).mean()
        return means.reindex(self.areas).fillna(0.0)


def _independent_columns(terms: pd.DataFrame) -> pd.DataFrame:
    """Drops each term that is constant or that repeats the ones before it."""
    values = terms.to_numpy(float)
    products = values.T @ values
    kept: list[int] = []
    for column in range(len(products)):
        trial = [*kept, column]
        if np.linalg.matrix_rank(products[np.ix_(trial, trial)], rtol=1e-12) == len(trial):
            kept = trial
    return terms.iloc[:, kept]


class Window:
    """The cells of one series around one year. Time is counted from that year."""

    def __init__(self, series: pd.DataFrame, year: int, geography: Geography) -> None:
        rows = series[series["year"].between(year - YEARS_BEFORE, year + YEARS_AFTER)]
        self.rows, self.year, self.geography = rows, year, geography
        self.locality, self.areas = pd.factorize(rows["area_id"], sort=True)
        self.group = rows.groupby(GROUP, dropna=False).ngroup().to_numpy()
        self.groups = rows[GROUP].iloc[np.unique(self.group, return_index=True)[1]]
        self.counts = Counts(rows["events_min"].to_numpy(float), rows["events_max"].to_numpy(float))

    def cells(self, is_plain: bool = False) -> tuple[Cells, list[str]]:
        """The first fit's cells and the names of its fixed terms. Plain means levels only."""
        rows = self.rows
        has_slopes = not is_plain and rows["year"].nunique() >= FEWEST_YEARS_FOR_SLOPES
        time = (rows["mid_year"].to_numpy(float) - self.year) * has_slopes
        terms = pd.DataFrame({"intercept": 1.0, "trend": time})
        if not is_plain:
            terms = terms.join(self.geography.covariates_at(rows["area_id"], rows["year"]))
        terms = _independent_columns(terms)
        exposure = rows["exposure"].to_numpy(float)
        cells = Cells(self.counts, exposure, self.locality, self.group, time, terms.to_numpy(float))
        return cells, list(terms.columns)

    def with_neighbors(
        self, cells: Cells, names: list[str], first: Fit
    ) -> tuple[Cells, list[str], pd.Series]:
        """Adds the spatial term: the mean of the neighbors' intercepts in the first fit."""
        intercepts = first.locality_effects[:, 0] * (first.variances[0] > 0)
        neighbors = self.geography.neighbor_means(pd.Series(intercepts, self.areas))
        terms = pd.DataFrame(cells.fixed, columns=names)
        terms["neighbors"] = neighbors[self.areas].to_numpy()[self.locality]
        terms = _independent_columns(terms)
        return replace(cells, fixed=terms.to_numpy(float)), list(terms.columns), neighbors

    def _fit_twice(self, overdispersion: bool, is_plain: bool) -> Iterator[Row]:
        cells, names = self.cells(is_plain)
        first = fit(cells)
        dispersion = 1.0
        if overdispersion:
            dispersion = self.counts.dispersion(first.log_mean, first.effective_parameters)
        neighbors = pd.Series(0.0, self.geography.areas)
        if not is_plain:
            cells, names, neighbors = self.with_neighbors(cells, names, first)
        second = fit(cells, dispersion)

        status = "converged" if "trend" in names else "no slopes"
        yield {"kind": "fit", "term": "simplified" if is_plain else status, "estimate": dispersion}
        yield from self._coefficient_rows(second, names)
        yield from self._effect_rows(second, names, neighbors)

    def _coefficient_rows(self, model: Fit, names: list[str]) -> Iterator[Row]:
        for term, value, error in zip(
            names, model.coefficients, model.standard_errors, strict=True
        ):
            yield {"kind": "coefficient", "term": term, "estimate": value, "standard_error": error}
        members = {"locality": len(self.areas), "group": len(self.groups)}
        for term, variance in zip(TERMS, model.variances, strict=True):
            effect, _, slope = term.partition("_")
            if members[effect] > 1 and (not slope or "trend" in names):
                yield {"kind": "coefficient", "term": f"sd_{term}", "estimate": variance**0.5}

    def _effect_rows(self, model: Fit, names: list[str], neighbors: pd.Series) -> Iterator[Row]:
        areas = self.geography.areas
        terms = self.geography.covariates_at(areas, np.full(len(areas), self.year))
        terms = terms.assign(intercept=1.0, trend=0.0, neighbors=neighbors.to_numpy())
        own = pd.DataFrame(model.locality_effects, self.areas).reindex(areas, fill_value=0.0)
        levels: Floats = terms[names].to_numpy(float) @ model.coefficients + own[0].to_numpy()
        trend = model.coefficients[names.index("trend")] if "trend" in names else 0.0
        for area, level, slope in zip(areas, levels, trend + own[1], strict=True):
            yield {"kind": "area", "area_id": area, "estimate": level, "slope": slope}
        groups = self.groups.astype(object).where(self.groups.notna(), None).to_dict("records")
        for group, (level, slope) in zip(groups, model.group_effects, strict=True):
            yield {"kind": "group", **group, "estimate": level, "slope": slope}

    def fit(self, overdispersion: bool) -> list[Row]:
        """Falls back on levels alone where the whole model does not converge."""
        for is_plain in (False, True):
            try:
                return list(self._fit_twice(overdispersion, is_plain))
            except ConvergenceError:
                continue
        return [{"kind": "fit", "term": "failed" if self.counts.lower.any() else "no events"}]


def windows(
    panel: pd.DataFrame, areas: pd.DataFrame, borders: pd.DataFrame, covariates: pd.DataFrame
) -> Iterator[tuple[Row, Window]]:
    """Every window of the panel, with its key. `covariates` is area_id, year, term, value."""
    # A fixed order of cells makes the sums, and so the fits, repeat to the last bit.
    panel = panel.sort_values([*SERIES, "mid_year", "area_id", *GROUP, "first_year"])
    borders = borders.sort_values(["area_id", "neighbor_id"])
    for values, series in panel.groupby(SERIES):
        key = dict(zip(SERIES, values, strict=True))
        level = "region" if key["fitted_to"] == "region" else "locality"
        is_member = (areas["region_id"] == key["region_id"]) & (areas["level"] == level)
        members = pd.Index(areas["area_id"][is_member]).sort_values()
        known = covariates[covariates["area_id"].isin(members)]
        geography = Geography(
            members,
            borders[borders["area_id"].isin(members)],
            known.pivot(index=["area_id", "year"], columns="term", values="value"),
        )
        for year in series["year"].unique().tolist():
            yield key | {"year": year}, Window(series, year, geography)


def fit_windows(keyed_windows: Iterator[tuple[Row, Window]], overdispersion: bool) -> pa.Table:
    """The terms of every window, as rows of SCHEMA."""
    tables = [
        pa.Table.from_pylist([key | row for row in window.fit(overdispersion)], SCHEMA)
        for key, window in keyed_windows
    ]
    return pa.concat_tables([SCHEMA.empty_table(), *tables])
