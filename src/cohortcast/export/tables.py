"""Turn a query on a mart into sheets, in the order and under the headings that readers expect."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import duckdb

from cohortcast.export.workbook import TEXT, Column, Sheet
from cohortcast.labels import FORECAST, method_label

COLUMNS = {
    "area_id": Column("FIPS or area ID", TEXT, 12),
    "area_name": Column("Name", TEXT, 30),
    "level": Column("Level", TEXT, 10),
    "region_id": Column("Region", TEXT, 9),
    "layer": Column("Layer", TEXT, 10),
    "district": Column("District", TEXT, 36),
    "group_id": Column("Group ID", TEXT, 12),
    "name": Column("Group", TEXT, 40),
    "kind": Column("Kind", TEXT, 18),
    "member_id": Column("FIPS or area ID", TEXT, 12),
    "share": Column("Share in the group", "0.00"),
    "is_built": Column("In these figures", TEXT, 10),
    "household_size": Column("People per household", "0.00"),
    "year": Column("Year", "0", 8),
    "sex": Column("Sex", TEXT, 9),
    "race": Column("Race", TEXT, 14),
    "age_group": Column("Age", TEXT, 9),
    "bound": Column("Bound", TEXT, 12),
    "measure": Column("Figure", TEXT, 14),
    "period": Column("Years", TEXT, 14),
    "population": Column("Population"),
    "under_18": Column("Under 18"),
    "aged_18_to_64": Column("18 to 64"),
    "under_20": Column("Under 20"),
    "aged_20_to_64": Column("20 to 64"),
    "aged_85_plus": Column("85 and over"),
    "median_age": Column("Median age", "0.0"),
    "youth_dependency_ratio": Column("Under 15 per 100 aged 15-64", "0.0", 17),
    "old_age_dependency_ratio": Column("65 and over per 100 aged 15-64", "0.0", 17),
    "school_age_population": Column("Aged 5 to 17"),
    "population_65_plus": Column("65 and over"),
    "population_start": Column("Population at start"),
    "population_end": Column("Population at end"),
    "tfr": Column("Children per woman", "0.00"),
    "life_expectancy": Column("Life expectancy", "0.0"),
    "net_migration_rate": Column("Net migration per 1,000", "0.0", 14),
    "immigration": Column("Net immigration", width=13),
    "tfr_source": Column("Source of fertility", TEXT, 12),
    "life_expectancy_source": Column("Source of life expectancy", TEXT, 23),
    "net_migration_source": Column("Source of net migration", TEXT, 36),
    "immigration_source": Column("Source of immigration", TEXT, 14),
    "model": Column("Model", TEXT, 36),
    "is_selected": Column("Chosen", TEXT, 10),
    "indicator": Column("Indicator", TEXT, 20),
    "test": Column("Test", TEXT, 16),
    "reason": Column("Reason", TEXT, 90),
    "n": Column("N"),
    "mape": Column("MAPE (%)", "0.00"),
    "r_squared": Column("R squared", "0.000"),
    "f_statistic": Column("F", "#,##0.0"),
    "shapiro_p": Column("Shapiro-Wilk p", "0.000", 14),
    "white_p": Column("White p", "0.000"),
    "breusch_pagan_p": Column("Breusch-Pagan p", "0.000", 16),
    "coefficient": Column("Coefficient", "0.0000", 13),
    "standard_error": Column("Standard error", "0.0000"),
    "t_value": Column("t", "0.00"),
    "p_value": Column("p", "0.000"),
    **{f"within_{limit}_percent": Column(f"Within {limit}%") for limit in range(1, 6)},
    "above_5_percent": Column("Above 5%"),
}

AREA = "area_id, area_name, level, region_id"
# A null in one of these marks the sum over it, which comes before its parts.
TOTALED = ("sex", "race")


@dataclass(frozen=True)
class Across:
    """Spread a value over columns, one for each of a key's values."""

    key: str
    value: str = "persons"
    heading: str = "{0}"
    # The heading of the last column, where it is an open age group.
    last_heading: str | None = None
    total: bool = False
    # The years in each age group.
    span: int = 5
    zero_heading: str | None = None


@dataclass(frozen=True)
class Table:
    mart: str
    title: str
    # A select from `chosen`: the mart, or the part of it that is one method and scenario.
    sql: str
    across: Across | None = None
    name: str = field(default="", kw_only=True)
    note: str = field(default="", kw_only=True)


def sheets_of(connection: duckdb.DuckDBPyConnection, tables: list[Table]) -> Iterator[Sheet]:
    """The forecast's sheets come first."""
    for forecast in (True, False):
        for table in tables:
            yield from sheets(connection, table, forecast)


def sheets(
    connection: duckdb.DuckDBPyConnection, table: Table, forecast: bool | None = None
) -> Iterator[Sheet]:
    """One sheet for each method and scenario of the table, or just one if it has neither.

    forecast: True for only the forecast's sheets, and False for only the rest.
    """
    columns = connection.table(table.mart).columns
    if "scenario" not in columns:
        if not forecast:
            yield from _sheet(connection, table, f"from {table.mart}", [], table.name, table.note)
        return
    # The forecast's own marts have scenarios, and no column for the method.
    mart = (
        table.mart
        if "method" in columns
        else f"(from {table.mart} select *, '{FORECAST}' as method)"
    )
    series = connection.execute(
        f"select distinct method, scenario from {mart} "
        "order by method <> ?, method <> 'ensemble', method, scenario <> 'baseline', scenario",
        [FORECAST],
    ).fetchall()
    for method, scenario in series:
        if forecast not in (None, method == FORECAST):
            continue
        label = method_label(method)
        name = " ".join(filter(None, [table.name, label, scenario != "baseline" and scenario]))
        source = label if method == FORECAST else f"{label} projection"
        subtitle = f"{source}, {scenario} scenario. {table.note}".strip()
        chosen = f"from {mart} where method = ? and scenario = ?"
        yield from _sheet(connection, table, chosen, [method, scenario], name, subtitle)


def _sheet(
    connection: duckdb.DuckDBPyConnection,
    table: Table,
    chosen: str,
    parameters: list[str],
    name: str,
    subtitle: str,
) -> Iterator[Sheet]:
    long = f"with chosen as ({chosen}) {table.sql}"
    names = [
        column[0] for column in connection.execute(f"from ({long}) limit 0", parameters).description
    ]
    spread: list[Column] = []
    sql = long
    if across := table.across:
        listed = f"select distinct {across.key} from ({long}) order by all"
        keys = [int(key) for (key,) in connection.execute(listed, parameters).fetchall()]
        if not keys:
            return
        names = [name for name in names if name not in (across.key, across.value)]
        sql = _widened(long, across, keys)
        spread = _spread_columns(across, keys)
    is_by_area = "area_id" in names
    order = "region_id, level <> 'region', area_id, " if is_by_area else ""
    order += ", ".join(f"{name} nulls first" for name in names)
    sums = [f"{name} is null" for name in names if name in TOTALED]
    is_bold = " or ".join(sums) or ("level = 'region'" if is_by_area else "false")
    shown = ", ".join(f"coalesce({name}, 'total')" if name in TOTALED else name for name in names)
    rest = f", * exclude ({', '.join(names)})" if spread else ""
    ordered = f"select {is_bold}, {shown}{rest} from ({sql}) order by {order}"
    rows = connection.sql(ordered, params=parameters).to_arrow_table()
    columns = [COLUMNS.get(name, Column(name.replace("_", " ").capitalize())) for name in names]
    yield Sheet(name, table.title, subtitle, columns + spread, rows)


def _widened(long: str, across: Across, keys: list[int]) -> str:
    values = ", ".join(map(str, keys))
    wide = f"pivot ({long}) on {across.key} in ({values}) using sum({across.value})"
    if not across.total:
        return wide
    cells = ", ".join(f'"{key}"' for key in keys)
    return f"select * exclude ({cells}), list_sum([{cells}]), {cells} from ({wide})"


def _spread_columns(across: Across, keys: list[int]) -> list[Column]:
    headings = [across.heading.format(key, key // 5 * 5 + across.span - 1) for key in keys]
    if across.zero_heading and keys[0] == 0:
        headings[0] = across.zero_heading
    if across.last_heading:
        headings[-1] = across.last_heading.format(keys[-1])
    return [Column(heading) for heading in ["Total"] * across.total + headings]
