"""The figures that a build ends with: the largest regions' forecast, then the other methods'."""

from typing import Any

from duckdb import DuckDBPyConnection

from cohortcast.console import say, show_table
from cohortcast.labels import FORECAST

REGIONS_SHOWN = 5

LARGEST = f"""
    select area_id, min(year) as first_year from projection_totals
    where level = 'region'
    group by area_id
    order by max(persons) desc, area_id
    limit {REGIONS_SHOWN}
"""
# The launch, and up to three round years. A short forecast shows its last year too.
SCENARIOS = f"""
    select area_id, area_name, scenario, year, persons
    from projection_totals
    semi join ({LARGEST}) using (area_id)
    where method = '{FORECAST}'
    window span as (partition by area_id)
    qualify year = min(year) over span
        or (year % 10 = 0 and year <= min(year) over span + 30)
        or (year = max(year) over span and year < min(year) over span + 20)
    order by area_name, area_id, scenario <> 'baseline', scenario
"""
# In census years, which every method projects.
OTHER_METHODS = f"""
    select area_id, area_name, method, year, persons
    from projection_totals
    inner join ({LARGEST}) using (area_id)
    where method <> '{FORECAST}' and scenario = 'baseline' and year - first_year in (0, 10, 20, 30)
    order by area_name, area_id, method
"""


def show_headlines(connection: DuckDBPyConnection) -> None:
    forecast = connection.execute(SCENARIOS).fetchall()
    others = connection.execute(OTHER_METHODS).fetchall()
    if forecast:
        say("The forecast:")
        _show_years_across("scenario", forecast)
    if forecast and others:
        say("The other methods' baselines, as cross-checks:")
    if others:
        _show_years_across("method", others)


def _show_years_across(heading: str, rows: list[tuple[Any, ...]]) -> None:
    years = sorted({row[3] for row in rows})
    lines: dict[tuple[str, str, str], dict[int, int]] = {}
    for area_id, name, series, year, persons in rows:
        lines.setdefault((area_id, name, series), {})[year] = persons
    table = [[*key[1:], *map(line.get, years)] for key, line in lines.items()]
    show_table(["region", heading, *map(str, years)], table)
