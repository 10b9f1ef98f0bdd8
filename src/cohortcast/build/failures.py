"""Say in a few lines why a node failed, whether dbt or the executor ran it."""

import re
import textwrap

import duckdb

FAILING_ROWS_SHOWN = 5
_HEADING = re.compile(
    r"\s*((Runtime|Database|Compilation) Error.*|> (in macro|called by) .*"
    r"|Python model failed:)?\s*"
)


def explain(name: str, message: str) -> str:
    """A gate's message is for the user as it stands."""
    return shorten(message) if name.endswith("_gate") else f"{name}: {shorten(message)}"


def failed_test(name: str, rows: duckdb.DuckDBPyRelation) -> str:
    [(count,)] = rows.count("*").fetchall()
    lines = [
        "  " + ", ".join(f"{k}={v}" for k, v in zip(rows.columns, row, strict=True))
        for row in rows.limit(FAILING_ROWS_SHOWN).fetchall()
    ]
    return "\n".join([f"The test {name} failed on {count} rows, such as:", *lines])


def shorten(message: str) -> str:
    """Drop dbt's headings and Python's traceback, and keep the cause."""
    if "Traceback (most recent call last)" in message:
        message = re.split(r'File ".*\n.*\n(?:\s*[~^]+\n)?', message)[-1]
    lines = [line for line in message.splitlines() if not _HEADING.fullmatch(line)]
    return textwrap.dedent("\n".join(lines)).replace("Invalid Input Error: ", "", 1)
