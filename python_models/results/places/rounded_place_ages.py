"""Places' cells in whole persons, which add up both to each place and to the locality's cells."""

from typing import Any

import pyarrow as pa

from cohortcast.two_way_rounding import round_layers

KEYS = "scenario, locality_id, layer, year, area_id"


def model(dbt: Any, session: Any) -> pa.Table:
    dbt.config(materialized="table", tags=["reads_only_refs", "by_scenario", "by_area"])
    ages, margins = dbt.ref("places__ages"), dbt.ref("place_margins")
    return round_layers(ages.join(margins, KEYS).order(KEYS).to_arrow_table())
