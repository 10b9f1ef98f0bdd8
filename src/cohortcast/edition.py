"""What a report or an export may read: the public edition of a warehouse, or the internal one.

An edition is a set of views named like the marts. The public one is made from a list of what may
be shown, so a new mart or a user's table stays out of it until it is listed here.
"""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import duckdb

from cohortcast import labels
from cohortcast.warehouse import filled_marts, leaders_sql, open_warehouse, quoted, recipe, sql_text

_SERIES = "where leads(method, region_id) and is_public(scenario)"
_FORECAST = "where is_public(scenario)"
_BACKTESTS = "where leads(method, region_id) or is_yardstick(method)"
_SCORES = "where method in (select method from public.leaders) or is_yardstick(method)"
_ESTIMATES = "where leads('ratio_correlation', region_id)"
_GROUPS = """
    where is_public(scenario) and (method, group_id) in (
        select (method, group_id) from group_members inner join public.leaders using (region_id)
    )
    order by method, scenario, group_id, year
"""

# The settings that are themselves public.
IMPRINT = ("office", "release", "contact", "public_scenarios")

# What follows `from the_mart`. A view may read those above it.
PUBLIC = {
    "build_info": f"""
        select format_version, package_version, input_files[:0] as input_files,
            json_object({", ".join(f"'{name}', settings -> '{name}'" for name in IMPRINT)})::varchar
                as settings
    """,
    "method_status": "select * replace (null::varchar as reason, null::varchar as fallbacks) "
    "where leads(method, region_id)",
    "derived_status": "where status = 'ran'",
    **dict.fromkeys(("population_history", "area_boundaries", "group_members"), ""),
    **dict.fromkeys(("data_vintages", "group_backtests"), ""),
    **dict.fromkeys(("school_projections", "school_backtests", "forecast_migration_rates"), ""),
    **dict.fromkeys(("projection_totals", "projection_intervals", "age_intervals"), _SERIES),
    **dict.fromkeys(("projection_by_age_sex", "projection_by_age_sex_race"), _SERIES),
    **dict.fromkeys(("projection_indicators", "components_of_change"), _SERIES),
    **dict.fromkeys(("life_tables", "fertility_rates", "simulation_noise"), _SERIES),
    **dict.fromkeys(("forecast_by_age", "forecast_by_race", "forecast_migration"), _FORECAST),
    **dict.fromkeys(("forecast_households", "place_households", "place_by_age_sex"), _FORECAST),
    **dict.fromkeys(("place_trends", "place_backtests", "place_backtest_summary"), ""),
    **dict.fromkeys(("forecast_households_by_age", "forecast_labor_force"), _FORECAST),
    **dict.fromkeys(("forecast_ranges", "group_ranges", "school_scenarios"), _FORECAST),
    "forecast_plans": f"{_FORECAST} and public",
    # A source must not tell of a planned change that is left out.
    "forecast_assumptions": f"""
        as given select * replace (
            if(
                exists (
                    from forecast_plans as plans
                    where plans.scenario in ('baseline', given.scenario)
                    and not plans.within_locality and (
                        given.area_id in (plans.area_id, plans.locality_id, plans.region_id)
                        or given.region_id = plans.area_id
                    )
                ),
                net_migration_source,
                replace(net_migration_source, ', planned_changes', '')
            ) as net_migration_source
        )
        {_FORECAST} order by scenario, area_id, year
    """,
    **dict.fromkeys(("group_totals", "group_indicators"), _GROUPS),
    "group_by_age_sex": f"{_GROUPS}, sex, age_start",
    **dict.fromkeys(("backtest_errors", "mid_decade_errors"), _BACKTESTS),
    **dict.fromkeys(("backtest_summary", "mid_decade_summary"), _SCORES),
    **dict.fromkeys(("estimate_models", "estimate_coefficients", "estimate_accuracy"), _ESTIMATES),
    **dict.fromkeys(("estimate_errors", "estimate_diagnostics"), _ESTIMATES),
    "population_estimates": f"{_ESTIMATES} or is_used",
}

# The columns that a warehouse of an earlier release lacks, with the value that its rows take.
_ADDED = {
    "forecast_plans": {"public": "false", "within_locality": "false"}
    | dict.fromkeys(("first_age", "last_age"), "null::int"),
    "population_estimates": {
        "is_used": "(area_id, year) not in "
        "(select (area_id, year) from warehouse.population_history)",
        "is_fixed": "false",
    },
    "projection_intervals": {
        "is_scored": "year - min(year) over (partition by method, scenario, area_id) <= 30"
    },
    "review_flags": {"review_note": "null::varchar"},
    "projection_totals": {"layer": "if(level = 'place', 'town', null)"},
}

# The scenarios whose every row a method ignored, so that it gave its baseline again.
_IGNORED = """
    select method, varied.scenario
    from warehouse.projection_totals as varied
    inner join warehouse.projection_totals as baseline using (method, area_id, year)
    where baseline.scenario = 'baseline' and varied.scenario <> 'baseline'
    group by all
    having max(abs(varied.population - baseline.population)) < 1e-6
"""


@dataclass(frozen=True)
class Edition:
    connection: duckdb.DuckDBPyConnection
    is_internal: bool

    def observed(self) -> duckdb.DuckDBPyRelation:
        """Each area's counts and estimates, with the office's own wherever they are used."""
        return self.connection.sql("""
            select area_id, year, date, basis, population from population_history
            anti join (from population_estimates where is_used) using (area_id, year)
            union all
            select area_id, year, date, 'estimate', population from population_estimates
            where is_used
        """)

    def omissions(self) -> str:
        """One line that says what the public edition lacks, and how to see that."""
        parts = [
            f"{noun}{'s' * (len(names) > 1)} {', '.join(names)}"
            for noun, column in (("the scenario", "scenario"), ("the method", "method"))
            if (names := self._lacks("projection_totals", column))
        ]
        if plans := len(self._lacks("forecast_plans", "area_id, scenario, year, kind, value")):
            parts.append(f"{plans} planned change{'s' * (plans > 1)} not marked public or in those")
        parts.append("flags, warnings, file names, settings, fitted rates and your own tables")
        return f"This is the public edition. It leaves out {'; '.join(parts)}. --internal has all."

    def contents(self) -> list[tuple[str, ...]]:
        """The series and the planned changes that it shows."""
        shown = {"projection_totals": "method, scenario", "forecast_plans": "columns(*)::varchar"}
        return [
            row
            for mart in filled_marts(self.connection, among=shown)
            for row in self._rows(f"select distinct {shown[mart]} from {mart} order by all")
        ]

    def _lacks(self, mart: str, columns: str) -> list[str]:
        if not self._rows(f"from duckdb_views() where view_name = '{mart}'"):
            return []
        return [
            name
            for name, *_ in self._rows(
                f"select {columns} from warehouse.{mart} except select {columns} from {mart} "
                "order by all"
            )
        ]

    def _rows(self, sql: str) -> list[tuple[str, ...]]:
        return self.connection.execute(sql).fetchall()


@contextmanager
def open_edition(db: Path, is_internal: bool) -> Iterator[Edition]:
    with open_warehouse(db) as warehouse:
        listed = """
            select table_name, list(column_name order by column_index) from duckdb_columns()
            where schema_name = 'main' and not internal group by all order by all
        """
        tables = dict(warehouse.sql(listed).fetchall())
        scenarios = ["baseline", *(recipe(warehouse).settings.get("public_scenarios") or [])]
    with duckdb.connect(config={"autoinstall_known_extensions": False}) as connection:
        connection.execute(f"attach {sql_text(db.resolve())} as warehouse (read_only)")
        ignored = _all(connection, _IGNORED) if "projection_totals" in tables else []
        if not is_internal:
            _define_public(connection, scenarios)
        for name in tables if is_internal else filter(tables.__contains__, PUBLIC):
            rows = _source(name, tables[name], ignored)
            rest = "" if is_internal else PUBLIC[name]
            connection.execute(f"create view {quoted(name)} as from {rows} {rest}")
        yield Edition(connection, is_internal)


def _all(connection: duckdb.DuckDBPyConnection, sql: str) -> list[tuple[str, ...]]:
    return connection.execute(sql).fetchall()


def _source(name: str, columns: list[str], ignored: list[tuple[str, ...]]) -> str:
    """A table without the series that would say of a scenario that it changes nothing."""
    table = f"warehouse.main.{quoted(name)}"
    if added := [f"{v} as {k}" for k, v in _ADDED.get(name, {}).items() if k not in columns]:
        table = f"(select *, {', '.join(added)} from {table})"
    if not ignored or name not in PUBLIC or name == "forecast_plans" or "scenario" not in columns:
        return table
    method = "method" if "method" in columns else sql_text(labels.FORECAST)
    series = (f"({method} = {sql_text(m)} and scenario = {sql_text(s)})" for m, s in ignored)
    return f"(from {table} where not ({' or '.join(series)}))"


def _define_public(connection: duckdb.DuckDBPyConnection, scenarios: list[str]) -> None:
    """The macros hold literals, since a join would not keep the order of a mart's rows."""
    chosen = leaders_sql("warehouse.method_status")
    connection.execute(f"create schema public; create table public.leaders as {chosen}")
    leaders = _all(connection, "select region_id, method from public.leaders")
    regions = ", ".join(f"{sql_text(region)}: {sql_text(method)}" for region, method in leaders)
    names = ", ".join(f"lower({sql_text(name)})" for name in scenarios)
    connection.execute(f"""
        create macro leads(method, region_id) as
            method = (map {{{regions}}}::map(varchar, varchar))[region_id];
        create macro is_public(scenario) as list_contains([{names}], lower(scenario));
        create macro is_yardstick(method) as method in ({_listed(labels.YARDSTICKS)});
    """)


def _listed(names: Iterable[str]) -> str:
    return ", ".join(map(sql_text, names))
