"""What a build or a check has to tell."""

from duckdb import DuckDBPyConnection

from cohortcast.commands.console import say, show_table

REGIONS_SHOWN = 5
WARNINGS_SHOWN = 20


def show_build(connection: DuckDBPyConnection) -> None:
    _show_methods(connection, "ran")
    _show_headlines(connection)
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
        order by method, status, reason nulls first
        """,
        [ran],
    ).fetchall()
    show_table(["method", "status", "where", "note"], rows)


def _show_headlines(connection: DuckDBPyConnection) -> None:
    """The largest regions in census years, which every method projects."""
    rows = connection.execute(
        """
        with largest as (
            select area_id, min(year) as first_year from projection_totals
            where level = 'region'
            group by area_id
            order by max(persons) desc, area_id
            limit ?
        )
        select area_id, area_name, method, year, persons
        from projection_totals
        inner join largest using (area_id)
        where scenario = 'baseline' and year - first_year in (0, 10, 20, 30)
        order by area_name, area_id, method
        """,
        [REGIONS_SHOWN],
    ).fetchall()
    years = sorted({row[3] for row in rows})
    lines: dict[tuple[str, str, str], dict[int, int]] = {}
    for area_id, name, method, year, persons in rows:
        lines.setdefault((area_id, name, method), {})[year] = persons
    if lines:
        table = [[*key[1:], *map(line.get, years)] for key, line in lines.items()]
        show_table(["region", "method", *map(str, years)], table)
