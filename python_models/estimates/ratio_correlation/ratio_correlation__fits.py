"""Least squares and its diagnostics, for each region, candidate and period between censuses."""

from typing import Any

import pyarrow as pa

from cohortcast.regression.table import fit_samples


def model(dbt: Any, session: Any) -> pa.Table:
    dbt.config(materialized="table", tags=["reads_only_refs"])
    samples = dbt.ref("ratio_correlation__samples")
    return fit_samples(samples.to_arrow_table())
