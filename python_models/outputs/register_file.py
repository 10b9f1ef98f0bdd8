"""Copies the register to Parquet, if one was asked for."""

from typing import Any

from cohortcast.errors import CohortcastError


def model(dbt: Any, session: Any) -> Any:
    dbt.config(materialized="table")
    register = dbt.ref("simulated_register")
    asked = dbt.ref("settings").filter("register_area is not null and 'microsimulation' in methods")
    names = [name for (name,) in dbt.ref("scenarios").order("scenario").fetchall()]
    for file, scenario in asked.select("register_file, register_scenario").fetchall():
        if scenario not in names:
            expected = f"expected one of {', '.join(names)}"
            raise CohortcastError(f"register_scenario is {scenario}; {expected}.")
        register.to_parquet(file, compression="zstd")
    return asked.select("register_file")
