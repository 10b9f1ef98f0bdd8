"""The statement of method: the facts of this build, for the template that puts them in words."""

from typing import Any

from cohortcast import labels
from cohortcast.edition import Edition
from cohortcast.publish.imprint import Imprint
from cohortcast.templates import render
from cohortcast.warehouse import filled_marts, recipe

_ERRORS = """
    select region_id, method, launch_year, year, count(*) as localities,
        avg(abs(percent_error)) as miss,
        100 * avg((actual between lower_80 and upper_80)::integer) as held,
        100 * avg(abs(launch_population / actual - 1)) as unchanged
    from {} where level = 'locality' and percent_error is not null and not is_yardstick(method)
    group by all order by launch_year, year
"""
# Each fact's mart, and its rows. Every row has a region_id.
FACTS = {
    "methods": ("method_status", "from method_status"),
    "totals": (
        "projection_totals",
        """
        select region_id, area_name, scenario, year, persons, lower_bound, upper_bound
        from projection_totals left join (
            select scenario, area_id, year, lower_bound, upper_bound from projection_intervals
            where coverage = 0.8
        ) using (scenario, area_id, year)
        where level = 'region' window region as (partition by region_id)
        qualify year % 10 = 0 or year in (min(year) over region, max(year) over region)
        order by scenario <> 'baseline', scenario, year
        """,
    ),
    "areas": (
        "projection_totals",
        """
        select region_id, count(distinct area_id) filter (level = 'locality') as localities,
            count(distinct area_id) filter (level = 'place') as places
        from projection_totals group by all
        """,
    ),
    "history": (
        "population_history",
        """
        select region_id, list(distinct year order by year) filter (basis = 'census') as censuses,
            max(date) filter (basis <> 'census') as last_estimate
        from population_history where level = 'locality' group by all
        """,
    ),
    "own_estimates": (
        "population_estimates",
        """
        select region_id, min(year) as first_year, max(year) as last_year,
            list(distinct area_name || ' in ' || year) filter (is_fixed) as fixed
        from population_estimates where is_used and level = 'locality' group by all
        """,
    ),
    "vintages": ("data_vintages", "from data_vintages order by subject"),
    "assumptions": (
        "forecast_assumptions",
        """
        select region_id, scenario, year, tfr, life_expectancy, net_migration, immigration,
            immigration_source <> 'not given' as has_immigration, births, deaths
        from forecast_assumptions
        inner join components_of_change using (scenario, area_id, region_id, level, year)
        where level = 'region' qualify year % 10 = 0 or year = min(year) over (partition by area_id)
        order by scenario <> 'baseline', scenario, year
        """,
    ),
    "sources": (
        "forecast_assumptions",
        """
        select region_id, scenario, measure, source, list(distinct area_name order by area_name)
            as areas
        from (
            select *, unnest(string_split(sources, ', ')) as source from forecast_assumptions
            unpivot (sources for measure in (columns('_source$')))
        )
        where level = 'locality' group by region_id, scenario, measure, source
        order by scenario <> 'baseline', scenario, measure
        """,
    ),
    "plans": (
        "forecast_plans",
        "from forecast_plans order by scenario <> 'baseline', scenario, year, area_name",
    ),
    "errors": ("backtest_errors", _ERRORS.format("backtest_errors")),
    "recent_errors": ("mid_decade_errors", _ERRORS.format("mid_decade_errors")),
    "place_errors": (
        "place_backtests",
        """
        select region_id, layer, launch_year, year, count(*) as places,
            avg(abs(percent_error)) as miss
        from place_backtests where least(actual, constant_share) >= 100 group by all order by all
        """,
    ),
}


def statement(edition: Edition, imprint: Imprint, files: dict[str, str]) -> str:
    connection = edition.connection
    marts = filled_marts(connection)
    regions: dict[str, dict[str, list[dict[str, Any]]]] = {}
    for name, (mart, sql) in FACTS.items():
        for row in connection.sql(sql).to_arrow_table().to_pylist() if mart in marts else []:
            regions.setdefault(row["region_id"], {fact: [] for fact in FACTS})[name].append(row)
    return render(
        "publish/methodology.html",
        imprint=imprint,
        regions=[facts for _, facts in sorted(regions.items()) if facts["totals"]],
        marts=marts,
        files=files,
        methods=labels.METHODS,
        caution=labels.CAUTION,
        version=recipe(connection).version,
    )
