"""Fit a table of samples, a regression to a row."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

import numpy as np
import pyarrow as pa

from cohortcast.regression import diagnostics, least_squares

KEY = ("region_id", "model", "period")
ESTIMATES = ("coefficient", "standard_error", "t_value", "p_value")


def _fields(texts: Sequence[str], numbers: Sequence[str]) -> list[tuple[str, pa.DataType]]:
    return [(name, pa.string()) for name in texts] + [(name, pa.float64()) for name in numbers]


SERIES = [
    *_fields(["plot", "predictor"], []),
    ("area_id", pa.list_(pa.string())),
    *((name, pa.list_(pa.float64())) for name in ("x", "y", "reference")),
]
SCHEMA = pa.schema(
    [
        *_fields(
            [*KEY, "problem", "white_form"],
            ["r_squared", "f_statistic", "shapiro_p", "white_p", "breusch_pagan_p"],
        ),
        ("n", pa.int32()),
        ("coefficients", pa.list_(pa.struct(_fields(["indicator"], ESTIMATES)))),
        ("left_out_ids", pa.list_(pa.string())),
        ("left_out_ratios", pa.list_(pa.float64())),
        ("plots", pa.list_(pa.struct(SERIES))),
    ]
)


def _coefficients(fit: least_squares.Fit) -> list[dict[str, Any]]:
    results = fit.results
    columns = [results.params]
    if not fit.is_exact:
        columns += [results.bse, results.tvalues, results.pvalues]
    return [
        {"indicator": name, **dict(zip(ESTIMATES, values, strict=False))}
        for name, *values in zip(["intercept", *fit.indicators], *columns, strict=True)
    ]


def _statistics(fit: least_squares.Fit) -> dict[str, Any]:
    if fit.is_exact:
        return {"r_squared": 1.0}
    return {
        "r_squared": fit.results.rsquared,
        "f_statistic": fit.results.fvalue,
        **asdict(diagnostics.residual_tests(fit)),
    }


def _fit_sample(sample: dict[str, Any]) -> dict[str, Any]:
    area_ids = sample["area_ids"]
    row = {**{name: sample[name] for name in KEY}, "n": len(area_ids)}
    try:
        fit = least_squares.fit(
            sample["indicators"], np.array(sample["predictors"]), np.array(sample["responses"])
        )
    except least_squares.CannotFitError as error:
        return {**row, "problem": str(error)}
    row["coefficients"] = _coefficients(fit)
    # An earlier period's fit is only scored on the next census.
    if sample["period"] != "last":
        return row
    left_out = {"left_out_ids": area_ids, "left_out_ratios": fit.left_out_predictions}
    plots = [
        {**vars(series), "area_id": [area_ids[index] for index in series.observations or []]}
        for series in diagnostics.plots(fit)
    ]
    return {**row, **_statistics(fit), **left_out, "plots": plots}


def fit_samples(samples: pa.Table) -> pa.Table:
    """Each sample's fit, or the problem that prevents one.

    A sample has its key, `indicators`, and lists with an entry for each locality: `area_ids`,
    `responses` and `predictors`.
    """
    return pa.Table.from_pylist([_fit_sample(sample) for sample in samples.to_pylist()], SCHEMA)
