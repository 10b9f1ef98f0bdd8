"""What a warehouse holds, as far as a new build must not lose it."""

import duckdb
import pyarrow as pa

from cohortcast.warehouse import quoted

SCHEMA = pa.schema(
    dict.fromkeys(("method", "region_id", "region_name"), pa.string())
    | dict.fromkeys(("is_whole", "is_example"), pa.bool_())
)


def last_build(connection: duckdb.DuckDBPyConnection, schema: str) -> pa.Table:
    """A row for each method or topic that ran, and region. None, for a new warehouse."""
    listed = connection.execute(
        "select table_name from information_schema.tables "
        "where table_catalog = current_database() and table_schema = ?",
        [schema],
    ).fetchall()
    marts = {name: f"{quoted(schema)}.{name}" for (name,) in listed}
    if not {"build_info", "method_status"} <= marts.keys():
        return SCHEMA.empty_table()
    statuses = f"from {marts['method_status']}"
    if "derived_status" in marts:
        statuses += f" union all by name select topic as method, * from {marts['derived_status']}"
    # Version 0.1.0 did not record the example, and estimated from candidates that are now refused.
    rows = connection.sql(f"""
        select method, region_id, region_name, reason is null as is_whole, coalesce(
            (to_json(info) ->> 'is_example')::boolean,
            'ss18pzz.csv' in [each.file for each in input_files] and region_id = '99'
        ) as is_example
        from ({statuses}), {marts["build_info"]} as info
        where status = 'ran' and not (
            package_version = '0.1.0' and contains(coalesce(fallbacks, ''), 'candidates generated')
        )
    """)
    return rows.to_arrow_table().cast(SCHEMA)
