"""Every locality, year by year: the median of its runs."""

from typing import Any

from cohortcast.simulation.pipeline import simulate
from cohortcast.simulation.settings import Settings
from cohortcast.simulation.tables import Tables


def model(dbt: Any, session: Any) -> Any:
    dbt.config(materialized="table")
    settings = dbt.ref("settings")
    tables = Tables(
        start=dbt.ref("ms_starting_population"),
        steps=dbt.ref("sim_steps"),
        rates=dbt.ref("vr_rates"),
        flows=dbt.ref("vr_migration_flows"),
        donors=dbt.ref("ms_donors"),
        records=dbt.ref("sim_records"),
        partners=dbt.ref("ms_partners"),
        children=dbt.ref("ms_children"),
        bridge=dbt.ref("ms_race_bridge"),
        profiles=dbt.ref("ms_special_profiles"),
    )
    return simulate(session, tables, Settings.from_table(settings))
