"""What a build or a check has to tell."""

from duckdb import DuckDBPyConnection

from cohortcast.commands.console import say, show_table
from cohortcast.commands.headlines import show_headlines

WARNINGS_SHOWN = 20


def show_build(connection: DuckDBPyConnection) -> None:
    _show_methods(connection, "ran")
    show_headlines(connection)
    [(warnings,)] = connection.sql(
        "select count(*) from data_quality where severity = 'warning'"
    ).fetchall()
    if warnings:
        say(f"Warnings to read in the table data_quality: {warnings:,}")


def show_check(connection: DuckDBPyConnection) -> None:
    files = connection.sql('select file, read_as, "rows" from staging.stg_files order by file')
    show_table(["file", "read as", "rows"], files.fetchall())
    _show_methods(connection, "can run")
    warnings = connection.sql("""
        select concat_ws(': ', file || concat(', row ' || "row"), area_name, method, message)
        from data_quality
        where severity = 'warning'
        order by method nulls first, file, area_id, message
    """).fetchall()
    for (warning,) in warnings[:WARNINGS_SHOWN]:
        say(f"Warning: {warning}")
    if len(warnings) > WARNINGS_SHOWN:
        say(f"A build lists {len(warnings) - WARNINGS_SHOWN:,} more in the table data_quality.")


def _show_methods(connection: DuckDBPyConnection, ran: str) -> None:
    rows = connection.execute(
        """
        select
            method,
            if(status = 'ran', ?, status),
            case
                when count(*) > 3 then count(*) || ' regions'
                else string_agg(region_name, ', ' order by region_id)
            end,
            coalesce(reason, if(count(distinct fallbacks) = 1, min(fallbacks), null))
        from method_status
        group by method, status, reason
        order by method <> 'forecast', method, status, reason nulls first
        """,
        [ran],
    ).fetchall()
    show_table(["method", "status", "where", "note"], rows)
