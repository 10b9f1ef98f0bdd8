"""Every locality, year by year: the median of its runs."""

from typing import Any

from cohortcast.simulation.pipeline import simulate
from cohortcast.simulation.settings import Settings
from cohortcast.simulation.tables import Tables


def model(dbt: Any, session: Any) -> Any:
    dbt.config(materialized="table", tags=["reads_only_refs", "by_scenario"])
    settings = dbt.ref("settings")
    tables = Tables(
        start=dbt.ref("microsimulation__starting_population"),
        steps=dbt.ref("microsimulation__steps"),
        rates=dbt.ref("microsimulation__rates"),
        flows=dbt.ref("rates__migration_flows").filter("launch_id = 'current'"),
        donors=dbt.ref("microsimulation__donors"),
        records=dbt.ref("microsimulation__records"),
        partners=dbt.ref("microsimulation__partners"),
        children=dbt.ref("microsimulation__children"),
        bridge=dbt.ref("microsimulation__race_bridge"),
        profiles=dbt.ref("microsimulation__special_profiles"),
    )
    return simulate(session, tables, Settings.from_table(settings))
