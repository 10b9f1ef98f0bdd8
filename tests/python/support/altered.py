"""The example's marts in a file of their own, changed to suit a test."""

import duckdb

from harness import EXAMPLE, build

MARKUP = "</script><b>x"
FORMULA = "=1+1"
ODD_SCENARIO = "=a/b: <i>it's [very] high</i>, and longer than a sheet's name"

OF_THE_FORECAST = ("group_ranges", "group_backtests", "school_scenarios")
# What a warehouse of the first release lacks: the forecast's rows, and these marts.
NO_FORECAST = {"method": "method is distinct from 'forecast'"}
NEWER_MARTS = [
    *("forecast_by_age", "forecast_by_race", "forecast_assumptions", "forecast_migration"),
    *("age_intervals", "forecast_households", "school_projections", "school_backtests"),
    *("group_totals", "group_by_age_sex", "group_members", "derived_status"),
    *("review_flags", "forecast_plans", "area_boundaries", *OF_THE_FORECAST),
    *("place_by_age_sex", "place_households", "place_trends", "place_backtests", "data_vintages"),
    *("forecast_ranges", "forecast_labor_force", "forecast_households_by_age", "group_indicators"),
]


def altered_example(path, *statements, where=None):
    """Copy the marts to `path`, and run the statements there.

    where: for a column's name, the condition that rows of the marts which have it must meet.
        The forecast's own marts count as having its `method`.
    """
    with duckdb.connect(path) as connection:
        connection.execute(f"attach '{build(EXAMPLE).path}' as example (read_only)")
        marts = connection.execute(
            "select table_name, list(column_name) from duckdb_columns() "
            "where database_name = 'example' and schema_name = 'main' group by all"
        ).fetchall()
        for mart, columns in marts:
            source = f"example.{mart}"
            is_the_forecasts = (
                mart.startswith(("forecast_", "review_", "place_")) or mart in OF_THE_FORECAST
            )
            if is_the_forecasts:
                source += " cross join (select 'forecast' as method)"
            known = [*columns, "method"] if is_the_forecasts else columns
            kept = [condition for name, condition in (where or {}).items() if name in known]
            connection.execute(
                f"create table {mart} as select {mart}.* from {source} "
                f"where {' and '.join(kept) or 'true'}"
            )
            if "area_name" in columns:
                for area, name in [("99003", MARKUP), ("99005", FORMULA)]:
                    connection.execute(
                        f"update {mart} set area_name = ? where area_id = ?", [name, area]
                    )
            if "scenario" in columns:
                connection.execute(
                    f"update {mart} set scenario = ? where scenario = 'high'", [ODD_SCENARIO]
                )
        for statement in statements:
            connection.execute(statement)
    return path


def as_first_released(path, where=None):
    drops = [f"drop table {mart}" for mart in NEWER_MARTS]
    return altered_example(path, *drops, where={**NO_FORECAST, **(where or {})})
