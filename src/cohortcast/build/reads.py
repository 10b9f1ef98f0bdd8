"""What a query's result depends on, as DuckDB's own parser sees it."""

import json
from collections.abc import Collection
from typing import Any

import duckdb

_OF_THEIR_ARGUMENTS = {"range", "generate_series", "unnest", "repeat", "json_each", "error"}
_CLOCK = {"current_date", "current_time", "current_timestamp", "localtime", "localtimestamp"}


class Parser:
    def __init__(self) -> None:
        self._connection = duckdb.connect()
        steady = self._connection.sql("""
            select function_name from duckdb_functions() group by all
            having bool_or(
                function_type in ('scalar', 'aggregate', 'macro', 'window')
                and coalesce(stability, 'CONSISTENT') = 'CONSISTENT'
            )
        """)
        self._steady = {name for (name,) in steady.fetchall()} - _CLOCK | _OF_THEIR_ARGUMENTS

    def reads(self, query: str, among: Collection[str]) -> list[str] | None:
        """The tables that it reads. None, if it may also read another, a file, or the clock."""
        tables: set[str] = set()
        named: set[str] = set()
        functions: set[str] = set()

        def note(part: dict[str, Any]) -> None:
            if part.get("type") == "BASE_TABLE":
                schema, name = part["schema_name"], part["table_name"]
                tables.add(f'"{schema}"."{name}"' if schema else name.lower())
            elif "function_name" in part:
                functions.add(part["function_name"].lower())
            elif "column_names" in part:
                functions.update(_CLOCK.intersection(map(str.lower, part["column_names"])))
            elif "key" in part and isinstance(part["key"], str):
                named.add(part["key"].lower())

        serialize = "select json_serialize_sql(?)"
        [(tree,)] = self._connection.execute(serialize, [query]).fetchall()
        json.loads(tree, object_hook=note)
        tables -= named
        is_parsed = tree.startswith('{"error":false')
        is_known = is_parsed and tables.issubset(among) and functions <= self._steady
        return sorted(tables) if is_known else None
