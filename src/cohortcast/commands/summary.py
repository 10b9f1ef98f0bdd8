"""What a build or a check has to tell."""

from duckdb import DuckDBPyConnection

from cohortcast.commands.headlines import show_headlines
from cohortcast.console import say, show_table
from cohortcast.readers.tables import TABLES
from cohortcast.warehouse import leaders_sql

WARNINGS_SHOWN = 20
WARNINGS_AFTER_A_BUILD = 5
COLUMNS_SHOWN = 8
_STEERING_TABLES = tuple(name for name, table in TABLES.items() if table.steers)
# Warnings about the steering tables, read or not, unless only a cross-check passes a row over.
_STEERING = f"""(
    (
        file in (from inputs.input_files select file where read_as in {_STEERING_TABLES})
        or regexp_matches(file, '(?i){"|".join(_STEERING_TABLES).replace("_", ".?")}')
    )
    and (
        method is null or (method, region_id) in (select (method, region_id) from ({leaders_sql()}))
    )
) is true"""


def show_build(connection: DuckDBPyConnection) -> None:
    steering = _show_warnings(connection, _STEERING)
    _show_methods(connection, "ran")
    show_headlines(connection)
    if warnings := steering + _show_warnings(
        connection, f"not {_STEERING}", WARNINGS_AFTER_A_BUILD
    ):
        say(f"Warnings to read in the table data_quality: {warnings:,}")


def show_check(connection: DuckDBPyConnection) -> None:
    _show_warnings(connection, _STEERING)
    files = connection.sql(
        'select file, read_as, "rows", rows_used, columns_used from inputs.input_files order by all'
    ).fetchall()
    show_table(
        ["file", "read as", "rows", "used", "columns used"],
        [[*row, _some_of(columns)] for *row, columns in files if row[2] != 0],
    )
    if empty := [file for file, _, rows, *_ in files if rows == 0]:
        say(f"Without rows: {', '.join(empty)}")
    _show_methods(connection, "can run")
    if (
        more := _show_warnings(connection, f"not {_STEERING}", WARNINGS_SHOWN) - WARNINGS_SHOWN
    ) > 0:
        say(f"A build lists {more:,} more in the table data_quality.")
    [(modeled,)] = connection.sql(
        "select count(*) from method_status where fallbacks like '%from a model schedule%'"
    ).fetchall()
    if modeled:
        say(
            "Births or deaths by age come from model schedules. For a US state's own rates, "
            "docs/vital-statistics.md has the queries to run at CDC WONDER."
        )


def _some_of(columns: list[str]) -> str:
    if len(columns) <= COLUMNS_SHOWN:
        return ", ".join(columns)
    return f"{', '.join(columns[: COLUMNS_SHOWN - 2])}, ..., {columns[-1]} ({len(columns)} in all)"


def _show_warnings(connection: DuckDBPyConnection, which: str, most: int | None = None) -> int:
    """Print the first few, the inputs' before the methods' and each file's in turn; count all."""
    warnings = connection.sql(f"""
        select concat_ws(
            ': ',
            if(contains(message, file), null, file || concat(', row ' || "row")),
            if(contains(message, area_name), null, area_name),
            method,
            message
        )
        from data_quality
        where severity = 'warning' and {which}
        order by
            method is not null,
            row_number() over (partition by method, file order by "row", area_id, message),
            method, file
    """).fetchall()
    for (warning,) in warnings[:most]:
        say(f"Warning: {warning}")
    return len(warnings)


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
        from (
            from method_status
            union all by name
            select topic as method, true as is_derived, * exclude (topic) from derived_status
        )
        group by method, is_derived, status, reason
        order by is_derived nulls first, method <> 'forecast', method, status, reason nulls first
        """,
        [ran],
    ).fetchall()
    show_table(["method", "status", "where", "note"], rows)
