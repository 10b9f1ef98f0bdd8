"""What an edit would do to one area: the project's own SQL, run in memory beside the warehouse."""

from collections.abc import Callable
from typing import Any

import duckdb

from cohortcast.build.plan import Plan, needed_for
from cohortcast.build.run import Executor
from cohortcast.build.scope import Scope
from cohortcast.readers.dataset import Dataset
from cohortcast.warehouse import sql_text

FINDINGS = (
    *("forecast__unused_rows", "forecast__findings", "assumptions__findings"),
    *("places__findings", "input_findings"),
)
# For each step, SQL for the year, measure and value of the area `$area` and of those within it.
OF_A_LOCALITY = {
    "ranges__localities": """
        select scenario, year, measure, population as value from {} where locality_id in (
            select area_id from inputs.input_areas where $area in (area_id, region_id)
        )
    """,
    "schools__scenarios": """
        select scenario, year, 'students' as measure, students as value from {}
        where grade = 'total' and area_id in (
            select area_id from inputs.input_areas where $area in (area_id, parent_id, region_id)
        )
    """,
}
OF_A_PLACE = {
    "places__totals": """
        select scenario, year, 'population' as measure, population as value from {}
        where area_id = $area
    """,
    "places__households": """
        select scenario, year, 'households' as measure, households as value from {}
        where area_id = $area
    """,
    "places__ages": """
        select scenario, year, unnest(['age_0_19', 'age_65_plus']) as measure, unnest([
            list_sum(population[1:4] || population[19:22]),
            list_sum(population[14:18] || population[32:36])
        ]) as value
        from {} where area_id = $area
    """,
    "schools__scenarios": OF_A_LOCALITY["schools__scenarios"],
}


def preview(
    connection: duckdb.DuckDBPyConnection,
    plan: Plan,
    dataset: Dataset,
    changes: dict[str, Scope],
    area: str,
    scenario: str,
) -> dict[str, Any]:
    """Each measure's years, `before` and `after`, and the warnings that the edit brings."""
    level = "select level from inputs.input_areas where area_id = ?"
    is_place = connection.execute(level, [area]).fetchall() == [("place",)]
    steps = OF_A_PLACE if is_place else OF_A_LOCALITY
    findings = [name for name in FINDINGS if is_place or name != "places__findings"]
    needed = needed_for(plan, {*steps, *findings}, with_tests=False)
    keys = {node.name: key for key, node in needed.items()}
    executor = Executor(connection, needed, dataset.table)
    executor.run_changes(changes)

    def figures(table: Callable[[str], str]) -> dict[str, dict[int, float]]:
        rows = " union all ".join(sql.format(table(keys[name])) for name, sql in steps.items())
        # A scenario that is not there is the baseline.
        sql = f"""
            with rows as ({rows.replace("$area", sql_text(area))})
            select measure, map(list(year order by year), list(value order by year)) from (
                select measure, year, sum(value) as value from rows
                where scenario = (select if(bool_or(scenario = $1), $1, 'baseline') from rows)
                group by all
            ) group by measure
        """
        return dict(connection.execute(sql, [scenario]).fetchall())

    def warnings(table: Callable[[str], str]) -> set[str]:
        rows = " union all by name ".join(f"from {table(keys[name])}" for name in findings)
        sql = f"""select message from ({rows})
            where severity = 'warning' and coalesce(method, 'forecast') = 'forecast'"""
        return {message for (message,) in connection.execute(sql).fetchall() if message}

    stored = "cohortcast.{}".format
    return {
        "before": figures(stored),
        "after": figures(executor.table),
        "warnings": sorted(warnings(executor.table) - warnings(stored)),
    }
