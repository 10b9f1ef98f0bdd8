"""Fit seeds/interval_parameters.csv to the backtests in a warehouse of US counties.

Usage: python scripts/fit_interval_parameters.py WAREHOUSE > seeds/interval_parameters.csv
"""

import sys

import duckdb
import numpy as np
import pandas as pd
from statsmodels.regression.quantile_regression import QuantReg

METHODS = ("hamilton_perry",)
# Later errors are held out, so that the backtest from this census is a fair test of the intervals.
LAST_CENSUS = 2010

ERRORS = """
    select
        level, horizon, 1.0::double as intercept, smallness, volatility,
        abs(ln((projected + 1) / (actual + 1))) as error
    from backtests.backtest_totals
    inner join backtests.launch_profiles using (launch_id, area_id, level, is_mid_decade)
    where method = ? and year <= ? and not is_mid_decade
    order by launch_id, area_id, year
"""


def fit(errors: pd.DataFrame) -> dict[str, float]:
    """The 80th percentile of the error: by size and growth at ten years, then by horizon."""
    terms = ["intercept", "smallness", "volatility"]
    is_locality = errors["level"] == "locality"
    decade = errors[is_locality & (errors["horizon"] == 10)]
    coefficients = QuantReg(decade["error"], decade[terms]).fit(q=0.8).params
    scores = errors["error"] / (errors[terms] @ coefficients)

    by_horizon = scores[is_locality].groupby(errors["horizon"]).quantile(0.8)
    log_decades = np.log(by_horizon.index.to_numpy() / 10)
    power = log_decades @ np.log(by_horizon.to_numpy()) / (log_decades @ log_decades)
    scores /= (errors["horizon"] / 10) ** power
    return {
        **coefficients,
        "region_factor": scores[~is_locality].quantile(0.8),
        "horizon_power": power,
        "widening_95": scores[is_locality].quantile(0.95),
    }


def main(warehouse: str) -> None:
    with duckdb.connect(warehouse, read_only=True) as connection:
        rows = [
            {"method": method, **fit(connection.execute(ERRORS, [method, LAST_CENSUS]).df())}
            for method in METHODS
        ]
    pd.DataFrame(rows).round(3).to_csv(sys.stdout, index=False)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
