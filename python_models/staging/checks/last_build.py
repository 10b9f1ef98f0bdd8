"""What the marts hold before this build. SQL cannot read a table that may not exist."""

from typing import Any

import pyarrow as pa

from cohortcast.last_build import last_build


def model(dbt: Any, session: Any) -> pa.Table:
    dbt.config(materialized="table", tags=["temporary"])
    return last_build(session, dbt.config.meta_get("marts_schema"))
