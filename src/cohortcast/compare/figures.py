"""Each area's difference, and the parts of it that start, births, deaths and migration explain."""

from dataclasses import dataclass

import duckdb

from cohortcast import labels
from cohortcast.edition import Edition
from cohortcast.errors import CohortcastError
from cohortcast.warehouse import sql_text

PARTS = ("start", "births", "deaths", "migration", "adjustment")
# The start is the sum of these two.
START_PARTS = ("revision", "surprise")
AGES = {"under_20": (0, 19), "age_20_39": (20, 39), "age_40_64": (40, 64), "age_65_plus": (65, 99)}
_BY_AGE = ", ".join(
    f"sum(persons) filter (age_start between {low} and {high})::bigint as {name}"
    for name, (low, high) in AGES.items()
)

# The parts run from the first year that both sides have. Each is rounded, and migration takes what
# rounding leaves, so that they add up in whole persons. Where steps are missing, there are none.
_DIFFERENCES = """
    with
    starts as (
        select area_id, min(year) as since
        from old_totals inner join new_totals using (area_id, year)
        group by area_id
    ),
    flows as (
        select side, area_id, since,
            any_value(first.population) as start,
            coalesce(sum(births) filter (counts), 0) as births,
            -coalesce(sum(deaths) filter (counts), 0) as deaths,
            coalesce(sum(net_migration) filter (counts), 0) as migration,
            coalesce(sum(adjustment) filter (counts), 0) as adjustment,
            any_value(last.population) as population
        from starts
        inner join totals as first using (area_id)
        inner join totals as last using (side, area_id)
        inner join steps using (side, area_id)
        cross join (select steps.year > since and steps.year <= $year as counts)
        where first.year = since and last.year = $year
        group by side, area_id, since
    ),
    parts as (
        select area_id, since,
            round(sum(
                if(side = 'new', 1, -1) * columns(['start', 'births', 'deaths', 'adjustment'])
            ))::bigint
        from flows
        where abs(start + births + deaths + migration + adjustment - population) < 0.5
        group by area_id, since
        having count(*) = 2
    ),
    -- The later launch's own figure for the date of the earlier one tells how that was revised.
    launches as (
        select side, area_id, min(year) as year, arg_min(population, year) as population
        from totals group by all
    ),
    revisions as (
        select area_id, round(arg_min(
            if(earlier.side = 'old', 1, -1) * (observed.population - earlier.population),
            (abs(observed.date - own.date), observed.date)
        ))::bigint as revision
        from launches as earlier
        inner join launches as later using (area_id)
        inner join observed using (area_id)
        inner join (
            select side, area_id, year,
                arg_min(date, abs(observed.population - launches.population)) as date
            from observed inner join launches using (side, area_id, year) group by all
        ) as own using (area_id)
        where earlier.year < later.year and own.side = earlier.side
            and (observed.side, observed.year) = (later.side, earlier.year)
        group by area_id
    ),
    splits as (
        select parts.*, if(since = first_year, start, revision) as revision
        from parts
        left join revisions using (area_id)
        inner join (select area_id, min(year) as first_year from launches group by all)
            using (area_id)
    ),
    by_age as (
        select area_id, sum(if(side = 'new', 1, -1) * columns('^(under|age)_'))::bigint
        from ages where year = $year group by area_id having count(*) = 2
    ),
    ends as (
        select area_id, year,
            coalesce(new.area_name, old.area_name) as area_name,
            coalesce(new.level, old.level) as level,
            coalesce(new.region_id, old.region_id) as region_id,
            old.persons as old, new.persons as new, new.persons - old.persons as difference
        from old_totals as old full join new_totals as new using (area_id, year)
        where year = $year
    )
    select area_id, area_name, level, region_id, $method as method, year, old, new, difference,
        round(100 * difference / nullif(old, 0), 2) as percent,
        since as start_year, start, births, deaths,
        difference - start - births - deaths - adjustment as migration, adjustment,
        revision, start - revision as surprise, by_age.* exclude (area_id)
    from ends left join splits using (area_id) left join by_age using (area_id)
    order by level <> 'region', abs(difference) desc nulls first, area_id
"""


@dataclass(frozen=True)
class Choice:
    method: str
    scenario: str
    year: int


def compare_figures(
    sides: dict[str, Edition],
    scratch: duckdb.DuckDBPyConnection,
    method: str | None,
    scenario: str,
    year: int | None,
) -> Choice:
    """Make the table `differences` in `scratch`, from the warehouses `old` and `new`."""
    method = _method(sides, method, scenario)
    series = f"where method = {sql_text(method)} and scenario = {sql_text(scenario)}"
    for side, edition in sides.items():
        sql = edition.connection.sql
        for name, rows in {
            "totals": sql(f"from projection_totals {series}"),
            "steps": sql(f"from components_of_change {series}"),
            "ages": sql(
                f"select area_id, year, {_BY_AGE} from projection_by_age_sex {series} group by all"
            ),
            "observed": edition.observed(),
        }.items():
            scratch.register(f"{side}_{name}", rows.select(f"'{side}' as side, *").to_arrow_table())
    for name in ("totals", "steps", "ages", "observed"):
        scratch.execute(f"create view {name} as from old_{name} union all by name from new_{name}")
    year = _year(scratch, method, year)
    scratch.execute(f"create table differences as {_DIFFERENCES}", {"year": year, "method": method})
    return Choice(method, scenario, year)


def _method(sides: dict[str, Edition], asked: str | None, scenario: str) -> str:
    sql = "select distinct method, scenario from projection_totals"
    old, new = (set(side.connection.sql(sql).fetchall()) for side in sides.values())
    if not old & new:
        raise CohortcastError("The two warehouses have no projection in common.")
    order = {method: place for place, method in enumerate(labels.METHODS)}
    shared = sorted(
        (method for method, name in old & new if name == scenario),
        key=lambda method: (order.get(method, len(order)), method),
    )
    if not shared:
        names = ", ".join(sorted({name for _, name in old & new}))
        raise CohortcastError(f'The scenario "{scenario}" is not in both; expected one of {names}.')
    if asked not in (None, *shared):
        raise CohortcastError(f'"{asked}" is not in both; expected one of {", ".join(shared)}.')
    return asked or shared[0]


def _year(scratch: duckdb.DuckDBPyConnection, method: str, asked: int | None) -> int:
    rows = scratch.execute(
        "select distinct year from old_totals semi join new_totals using (area_id, year) order by 1"
    ).fetchall()
    years = [int(year) for (year,) in rows]
    if not years:
        raise CohortcastError(f"The two warehouses have no area and year of {method} in common.")
    if asked not in (None, *years):
        expected = ", ".join(map(str, years))
        raise CohortcastError(f"{asked} is not a year of {method} in both; expected {expected}.")
    return asked or max(years[1:] or years, key=lambda year: (year % 10 == 0, year))
