"""Which scenarios and areas a change reaches."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass

import duckdb

from cohortcast.build.plan import BY_AREA, BY_SCENARIO
from cohortcast.warehouse import sql_text


@dataclass(frozen=True)
class Scope:
    """None stands for all. Every scenario builds on the baseline, so that stands for all too."""

    scenarios: frozenset[str] | None = None
    areas: frozenset[str] | None = None

    def under(self, tags: Collection[str]) -> "Scope":
        """As much of it as a model with these tags can keep to."""
        return Scope(
            self.scenarios if BY_SCENARIO in tags else None, self.areas if BY_AREA in tags else None
        )

    def condition(self, columns: Collection[str], with_baseline: bool = False) -> str:
        """SQL that holds for its rows in a table of these columns."""
        scenarios = self.scenarios and self.scenarios | ({"baseline"} if with_baseline else set())
        conditions = [
            f"{column} in ({', '.join(map(sql_text, sorted(values)))})"
            for column, values in zip(_keys(columns), (scenarios, self.areas), strict=True)
            if column and values
        ]
        return " and ".join(conditions) or "true"


EVERYTHING = Scope()


def union(scopes: Iterable[Scope]) -> Scope:
    scenarios, areas = zip(*((scope.scenarios, scope.areas) for scope in scopes), strict=True)
    return Scope(
        *(None if None in sets else frozenset().union(*sets) for sets in (scenarios, areas))
    )


def difference(connection: duckdb.DuckDBPyConnection, old: str, new: str) -> Scope | None:
    """Where two tables differ, if they do."""
    keys = ", ".join(key or "null" for key in _keys(connection.sql(f"from {new}").columns))
    old, new = (
        f"(select {keys}, count(*), sum(hash(whole_row)) from {table} as whole_row group by all)"
        for table in (old, new)
    )
    rows = connection.execute(f"""
        with old as {old}, new as {new}
        (from old except from new) union all (from new except from old)
    """).fetchall()
    scenarios, areas = (frozenset(row[place] for row in rows) for place in (0, 1))
    return (
        Scope(
            None if scenarios & {None, "baseline"} else scenarios, None if None in areas else areas
        )
        if rows
        else None
    )


def _keys(columns: Collection[str]) -> tuple[str | None, str | None]:
    """The rows of places go with their locality."""
    area = next((name for name in ("locality_id", "area_id") if name in columns), None)
    return "scenario" if "scenario" in columns else None, area
