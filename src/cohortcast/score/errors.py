"""Each area's error in each year, with the launch's revision apart from the forecast's own miss."""

import duckdb

from cohortcast.edition import Edition
from cohortcast.errors import CohortcastError

# A year that has both is scored against its census. The two parts of an error multiply:
# projected / actual = (launch / revised launch) * (projected growth / actual growth).
_SCORES = """
    with
    launches as (
        select area_id, min(year) as launch_year, arg_min(persons, year) as launch
        from totals group by area_id
    ),
    launch_dates as (
        select area_id, arg_min(date, abs(population - launch)) as date
        from known inner join launches using (area_id) where year = launch_year group by area_id
    ),
    revised as (
        select area_id,
            arg_min(population, abs(newer.date - coalesce(launch_dates.date, newer.date)))
                as revised_launch
        from newer inner join launches using (area_id) left join launch_dates using (area_id)
        where year = launch_year group by area_id
    ),
    actuals as (
        from newer
        qualify row_number() over (
            partition by area_id, year order by basis <> 'census', date desc
        ) = 1
    )
    select area_id, area_name, level, region_id, method, launch_year, year, basis,
        persons as projected, round(actuals.population)::bigint as actual,
        100 * (projected / nullif(actual, 0) - 1) as percent_error,
        100 * (launch / nullif(actual, 0) - 1) as no_change_percent_error,
        launch, round(revised.revised_launch)::bigint as revised_launch,
        100 * (launch / nullif(round(revised.revised_launch), 0) - 1) as launch_percent_error,
        100 * ((100 + percent_error) / nullif(100 + launch_percent_error, 0) - 1)
            as own_percent_error,
        round(lower_80)::bigint as lower_80, round(upper_80)::bigint as upper_80,
        actual between ranges.lower_80 and ranges.upper_80 as is_within_80,
        actual between lower_95 and upper_95 as is_within_95
    from totals
    inner join launches using (area_id)
    inner join actuals using (area_id, year)
    left join revised using (area_id)
    left join ranges using (area_id, year)
    where year > launch_year
    order by region_id, level <> 'region', level, area_id, year
"""
_RANGES = """
    select area_id, year,
        min(lower_bound) filter (coverage = 0.8) as lower_80,
        min(upper_bound) filter (coverage = 0.8) as upper_80,
        min(lower_bound) filter (coverage = 0.95) as lower_95,
        min(upper_bound) filter (coverage = 0.95) as upper_95
    from projection_intervals where scenario = 'baseline' group by all
"""
SUMMARY = """
    select level, year, count(*) as areas,
        round(avg(abs(percent_error)), 2) as miss,
        round(avg(abs(no_change_percent_error)), 2) as no_change,
        round(avg(percent_error), 2) as bias,
        round(avg(abs(launch_percent_error)), 2) as launch,
        round(avg(abs(own_percent_error)), 2) as own,
        round(100 * avg(is_within_80::integer), 1) as in_80,
        round(100 * avg(is_within_95::integer), 1) as in_95
    from scores group by level, year order by level <> 'region', level, year
"""


def score_release(release: Edition, newer: Edition, scratch: duckdb.DuckDBPyConnection) -> None:
    """Make the table `scores` in `scratch`, for the baseline that the release published."""
    for name, rows in {
        "totals": release.connection.sql("from projection_totals where scenario = 'baseline'"),
        "ranges": release.connection.sql(_RANGES),
        "known": release.observed(),
        "newer": newer.observed(),
    }.items():
        scratch.register(name, rows.to_arrow_table())
    scratch.execute(f"create table scores as {_SCORES}")
    if not scratch.sql("from scores limit 1").fetchall():
        [(launch,)] = scratch.sql("select min(year) from totals").fetchall()
        raise CohortcastError(
            f"The warehouse has no count or estimate of the release's areas for a projected year "
            f"after its launch in {launch}. Build it from newer data, and name it with --db."
        )
