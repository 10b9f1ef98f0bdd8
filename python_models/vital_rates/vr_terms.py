"""The coefficients and effects of every window's mixed model."""

from typing import Any

from cohortcast.rates.windows import fit_windows, windows


def model(dbt: Any, session: Any) -> Any:
    dbt.config(materialized="table")
    panel = dbt.ref("vr_panel").df()
    areas = dbt.ref("input_areas").df()
    borders = dbt.ref("input_adjacency").df()
    covariates = dbt.ref("vr_covariates").df()
    settings = dbt.ref("settings").df()
    overdispersion = bool(settings["rate_overdispersion"].iloc[0])
    return fit_windows(windows(panel, areas, borders, covariates), overdispersion)
