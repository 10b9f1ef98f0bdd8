"""The one short workbook of a release, in whole numbers."""

from pathlib import Path

from cohortcast.edition import Edition
from cohortcast.export.catalog import ADDS_UP, BOUND, BOUNDS, ROUNDED, UNSCORED, YEARS
from cohortcast.export.notes import notes
from cohortcast.export.tables import AREA, Table, sheets_of
from cohortcast.export.workbook import write_workbook
from cohortcast.labels import FORECAST
from cohortcast.publish.imprint import Imprint
from cohortcast.warehouse import filled_marts

FIFTH_YEARS = "(year % 5 = 0 or year in (select launch_year from method_status))"


def _ages(start: str, adult: int) -> str:
    return f"""
        select {AREA}, year, sum(persons) as population,
            sum(persons) filter ({start} < {adult}) as under_{adult},
            sum(persons) filter ({start} between {adult} and 64) as aged_{adult}_to_64,
            sum(persons) filter ({start} >= 65) as population_65_plus,
            sum(persons) filter ({start} >= 85) as aged_85_plus
        from chosen where {FIFTH_YEARS}
    """


def _by_year(
    mart: str, name: str, title: str, figure: str, note: str, where: str = "true"
) -> Table:
    sql = f"""
        select {AREA}, year, round(sum({figure})) as persons from chosen
        where {FIFTH_YEARS} and {where} group by all
    """
    return Table(mart, title, sql, YEARS, name=name, note=note)


_AGES_NOTE = "Those 85 and over are also counted among those 65 and over."
TABLES = [
    _by_year(
        "projection_totals", "Totals", "Total population", "persons", ADDS_UP, "level <> 'place'"
    ),
    Table(
        "forecast_by_age",
        "Population by broad age",
        f"{_ages('age', 18)} group by all",
        name="Ages",
        note=_AGES_NOTE,
    ),
    Table(
        "projection_by_age_sex",
        "Population by broad age",
        f"{_ages('age_start', 20)} and method <> '{FORECAST}' group by all",
        name="Ages",
        note=_AGES_NOTE,
    ),
    Table(
        "components_of_change",
        "Births, deaths and migration",
        f"""
        select {AREA}, period, population_start, births, deaths,
            population_end - population_start - births + deaths as net_migration, population_end
        from (
            select {AREA}, min(start_year) || ' to ' || max(year) as period,
                arg_min(start, year) as population_start, round(sum(births)) as births,
                round(sum(deaths)) as deaths, arg_max(persons, year) as population_end
            from chosen inner join (
                select method, scenario, area_id, year, persons,
                    lag(year) over series as start_year, lag(persons) over series as start
                from projection_totals
                window series as (partition by method, scenario, area_id order by year)
            ) using (method, scenario, area_id, year)
            where start is not null
            group by {AREA}, ceil(year / 5)
        )
        """,
        name="Change",
        note="Net migration includes any change in prisons, dormitories and the like.",
    ),
    _by_year("forecast_households", "Households", "Households", "households", ROUNDED),
    _by_year("forecast_labor_force", "Labor", "Labor force", "labor_force", ROUNDED),
    Table(
        "projection_intervals",
        "Ranges of the total population",
        f"""
        select {AREA}, {BOUND}, year, round(persons) as persons from {BOUNDS}
        where {FIFTH_YEARS} and coverage = 0.8 and level <> 'place'
        """,
        YEARS,
        name="Range",
        note=f"The population falls within its range 4 times in 5. {UNSCORED}",
    ),
    Table(
        "projection_totals",
        "Population of towns and other places",
        f"select {AREA}, layer, year, persons from chosen where {FIFTH_YEARS} and level = 'place'",
        YEARS,
        name="Places",
        note="A place's people are also counted in its locality.",
    ),
]


def write_summary(edition: Edition, imprint: Imprint, path: Path) -> None:
    marts = filled_marts(edition.connection, {table.mart for table in TABLES})
    sources = notes(edition, imprint.title)
    sources.sections["About"][:0] = [
        ("Suggested citation", imprint.citation),
        ("Published", imprint.published_on),
    ]
    tables = [table for table in TABLES if table.mart in marts]
    write_workbook(path, sheets_of(edition.connection, tables), sources)
