"""The example's marts in a file of their own, changed to suit a test."""

import duckdb

from harness import EXAMPLE, build

MARKUP = "</script><b>x"
FORMULA = "=1+1"
ODD_SCENARIO = "=a/b: <i>it's [very] high</i>, and longer than a sheet's name"


def altered_example(path, *statements, where=None):
    """Copy the marts to `path`, and run the statements there.

    where: for a column's name, the condition that rows of the marts which have it must meet.
    """
    with duckdb.connect(path) as connection:
        connection.execute(f"attach '{build(EXAMPLE).path}' as example (read_only)")
        marts = connection.execute(
            "select table_name, list(column_name) from duckdb_columns() "
            "where database_name = 'example' and schema_name = 'main' group by all"
        ).fetchall()
        for mart, columns in marts:
            kept = [condition for name, condition in (where or {}).items() if name in columns]
            connection.execute(
                f"create table {mart} as from example.{mart} where {' and '.join(kept) or 'true'}"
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
