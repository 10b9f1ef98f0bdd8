"""Write a warehouse anew. DuckDB leaves deleted rows in a file, where they can still be read."""

from collections.abc import Container
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import duckdb

from cohortcast.warehouse import sql_text


def move_to_new_file(
    connection: duckdb.DuckDBPyConnection, path: Path, own: Container[str]
) -> None:
    """This empties the old file of the project's `own` tables.

    DuckDB copies one table at a time, so those go two at a time. It is left to copy the user's,
    since it knows how to order tables with foreign keys, and what to do with computed columns.
    """

    def move(table: str) -> None:
        with connection.cursor() as cursor:
            cursor.execute(f"insert into fresh.{table} from cohortcast.{table}")
            cursor.execute(f"drop table cohortcast.{table}")

    connection.execute(f"""
        attach {sql_text(path)} as fresh (recovery_mode no_wal_writes);
        copy from database cohortcast to fresh (schema);
    """)
    tables = connection.sql("""
        select format('"{}"."{}"', schema_name, table_name) from duckdb_tables()
        where database_name = 'cohortcast' order by estimated_size * column_count desc
    """).fetchall()
    with ThreadPoolExecutor(2) as pool:
        list(pool.map(move, [table for (table,) in tables if table in own]))
    connection.execute("copy from database cohortcast to fresh (data); checkpoint fresh")
