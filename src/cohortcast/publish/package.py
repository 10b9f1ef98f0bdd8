"""A release's detail as tidy CSV files, with a Frictionless data package as their dictionary."""

import json
from pathlib import Path
from typing import Any, NamedTuple

from cohortcast.edition import Edition
from cohortcast.export.flat import for_spreadsheets
from cohortcast.hashing import file_hash
from cohortcast.publish.imprint import Imprint
from cohortcast.publish.summary import FIFTH_YEARS
from cohortcast.warehouse import filled_marts


class Resource(NamedTuple):
    title: str
    mart: str
    # Columns of the mart: those that identify a row, and the others.
    keys: str
    values: str
    where: str = "true"


_SERIES = "scenario area_id year"
_RANGE = "value lower_bound upper_bound is_scored"
# Only the smaller files repeat the areas' names.
RESOURCES = {
    "totals": Resource(
        "Total population", "projection_totals", _SERIES, "area_name level layer region_id persons"
    ),
    "ranges": Resource(
        "Ranges of the total population",
        *("projection_intervals", f"{_SERIES} coverage", "lower_bound upper_bound is_scored"),
    ),
    "other_ranges": Resource(
        "Ranges of broad ages, households and workers, every fifth year",
        *("forecast_ranges", f"{_SERIES} measure coverage", _RANGE),
        f"measure <> 'population' and coverage = 0.8 and {FIFTH_YEARS}",
    ),
    "group_ranges": Resource(
        "Ranges for groups of areas, every fifth year",
        *("group_ranges", "scenario group_id year measure coverage", _RANGE, FIFTH_YEARS),
    ),
    "age_groups": Resource(
        "Population by five-year age group and sex",
        *("projection_by_age_sex", f"{_SERIES} sex age_start", "persons"),
    ),
    "single_ages": Resource(
        "The main projection by single year of age and sex, every tenth year",
        *("forecast_by_age", f"{_SERIES} sex age", "persons"),
        "scenario = 'baseline' and year % 10 = 0",
    ),
    "races": Resource(
        "The main projection by race, age group and sex, every tenth year",
        *("forecast_by_race", f"{_SERIES} race sex age_start", "persons"),
        "scenario = 'baseline' and race <> 'all' and year % 10 = 0",
    ),
    "components": Resource(
        "Births, deaths and migration",
        *("components_of_change", _SERIES, "births deaths net_migration adjustment"),
    ),
    "households": Resource(
        "Households and housing units",
        *("forecast_households", _SERIES, "households housing_units group_quarters"),
    ),
    "householders": Resource(
        "Households by the householder's age, every fifth year",
        *("forecast_households_by_age", f"{_SERIES} age_start", "households", FIFTH_YEARS),
    ),
    "labor_force": Resource(
        "Labor force by age group and sex, every fifth year",
        *("forecast_labor_force", f"{_SERIES} sex age_start", "labor_force", FIFTH_YEARS),
    ),
    "place_ages": Resource(
        "Places in the main projection by age group and sex, every tenth year",
        *("place_by_age_sex", f"{_SERIES} sex age_start", "persons"),
        "scenario = 'baseline' and year % 10 = 0",
    ),
    "place_households": Resource(
        "Households of places, every fifth year",
        *("place_households", _SERIES, "households housing_units", FIFTH_YEARS),
    ),
    "groups": Resource(
        "Population of groups of areas",
        *("group_totals", "scenario group_id year", "name kind persons"),
    ),
    "schools": Resource(
        "School enrollment by grade",
        *("school_projections", "area_id district year grade", "students"),
    ),
    "school_scenarios": Resource(
        "School enrollment in the other scenarios",
        *("school_scenarios", "scenario area_id district year grade", "students"),
        "scenario <> 'baseline'",
    ),
    "history": Resource(
        "Census counts and estimates that were given",
        *("population_history", "area_id date", "area_name basis population"),
    ),
    "estimates": Resource(
        "The office's own estimates", "population_estimates", "area_id year", "area_name persons"
    ),
}
_DESCRIPTIONS = """
    select (table_name, column_name), comment from duckdb_columns()
    where database_name = 'warehouse' and schema_name = 'main'
"""
_TYPES = {"varchar": "string", "date": "date", "boolean": "boolean", "double": "number"}


def write_package(edition: Edition, imprint: Imprint, folder: Path) -> dict[str, str]:
    """Return each file's path within the folder, and its title."""
    connection = edition.connection
    marts = filled_marts(connection, {resource.mart for resource in RESOURCES.values()})
    descriptions = dict(connection.sql(_DESCRIPTIONS).fetchall())
    (folder / "data").mkdir()
    resources: list[dict[str, Any]] = []
    for name, (title, mart, keys, values, where) in RESOURCES.items():
        if mart not in marts:
            continue
        table = connection.sql(f"from {mart} where {where}")
        if not table.limit(1).fetchall():
            continue
        kinds = {column: kind.id for column, kind in zip(table.columns, table.types, strict=True)}
        whole = {column for column in values.split() if kinds[column] == "double"}
        columns = f"{keys} {values}".split()
        shown = ", ".join(f"round({c})::bigint as {c}" if c in whole else c for c in columns)
        path = folder / "data" / f"{name}.csv"
        rows = table.select(shown).order(keys.replace(" ", ", "))
        for_spreadsheets(rows).to_csv(str(path), header=True)
        fields = [
            {
                "name": column,
                "type": _TYPES.get(kind.id, "integer"),
                "description": (descriptions.get((mart, column)) or column).strip()
                + " Here it is rounded to a whole number." * (column in whole),
            }
            for column, kind in zip(columns, rows.types, strict=True)
        ]
        resources.append(
            {
                "name": name,
                "title": title,
                "path": f"data/{path.name}",
                "profile": "tabular-data-resource",
                "format": "csv",
                "mediatype": "text/csv",
                "encoding": "utf-8",
                "bytes": path.stat().st_size,
                "hash": f"sha256:{file_hash(path)}",
                "schema": {"fields": fields, "primaryKey": keys.split()},
            }
        )
    package = {
        "profile": "tabular-data-package",
        "name": "population-projections",
        "title": imprint.title,
        "description": " ".join(
            filter(None, [imprint.citation, imprint.contact and f"Contact: {imprint.contact}"])
        ),
        "created": f"{imprint.published_on}T00:00:00Z",
        "resources": resources,
    }
    if imprint.office:
        package["contributors"] = [{"title": imprint.office, "role": "publisher"}]
    text = json.dumps(package, indent=2, ensure_ascii=False)
    (folder / "datapackage.json").write_text(text + "\n", encoding="utf-8")
    return {resource["path"]: resource["title"] for resource in resources}
