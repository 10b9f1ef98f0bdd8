"""The coefficients and effects of every window's mixed model, as each launch would fit it."""

from typing import Any

import pyarrow as pa

from cohortcast.rates.windows import fit_windows, windows


def model(dbt: Any, session: Any) -> Any:
    dbt.config(materialized="table", tags=["reads_only_refs"])
    panel = dbt.ref("rates__panel").df()
    areas = dbt.ref("input_areas").df()
    borders = dbt.ref("input_adjacency").df()
    covariates = dbt.ref("rates__covariates").df()
    settings = dbt.ref("settings").df()
    overdispersion = bool(settings["rate_overdispersion"].iloc[0])
    tables = []
    for launch in sorted({"current", *panel["launch_id"]}):
        cells, known = (table[table["launch_id"] == launch] for table in (panel, covariates))
        terms = fit_windows(windows(cells, areas, borders, known), overdispersion)
        tables.append(terms.add_column(0, "launch_id", pa.repeat(launch, len(terms))))
    return pa.concat_tables(tables)
