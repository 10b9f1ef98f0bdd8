"""The tables behind an area's page. In each, `page` is the area on whose page the row belongs.

The browser gets a table's rows sorted by its columns, from left to right.
"""

from typing import NamedTuple

from cohortcast.labels import FORECAST


class Query(NamedTuple):
    mart: str
    columns: str
    rest: str = ""
    # Columns of lists that are sent as changes since the year before, which pack into half the
    # space. With each, how many places a figure moves along its list in a year.
    changes: tuple[tuple[str, int], ...] = ()

    @property
    def sql(self) -> str:
        plain = f"select {self.columns} from {self.mart} {self.rest}"
        if not self.changes:
            return plain
        before = ", ".join(f"lag({name}) over series as {name}_before" for name, _ in self.changes)
        changes = ", ".join(
            f"[x - coalesce({name}_before[i - {shift}], 0) for x, i in {name}] as {name}"
            for name, shift in self.changes
        )
        return f"""
            select * exclude ({", ".join(f"{name}_before" for name, _ in self.changes)})
                replace ({changes})
            from (
                select *, {before} from ({plain})
                window series as (partition by page, method, scenario order by year)
            )
        """


def _by_sex(value: str, age: str) -> str:
    return ", ".join(
        f"list({value} order by {age}) filter (where sex = '{sex}') as {sex}"
        for sex in ("female", "male")
    )


# No area has an empty id.
EVERY_PAGE = ""
# A group's id may also be an area's.
GROUP_PAGE = "'group:' || group_id"
DISTRICT_PAGE = "'district:' || area_id || ':' || district"
SERIES = "area_id as page, method, scenario, year"
FORECAST_SERIES = f"area_id as page, '{FORECAST}' as method, scenario, year"
GROUP_SERIES = f"{GROUP_PAGE} as page, '{FORECAST}' as method, scenario, year"
INDICATORS = """
    round(median_age, 1) as median_age, round(school_age_population) as school_age,
    round(population_65_plus) as older
"""
HAS_AGES = "where median_age is not null"
# For each measure, its value and the ends of its 80% range.
RANGES = """
    map(
        list(measure order by measure),
        list([value, lower_bound, upper_bound]::bigint[] order by measure)
    ) as measures
"""
OTHER_MEASURES = "where coverage = 0.8 and measure <> 'population'"
HOUSEHOLDS = f"""
    {FORECAST_SERIES}, round(columns(['households', 'housing_units', 'group_quarters'])),
    round(household_size, 4) as size
"""
# Thousands of places would make a large file of every year.
SOME_YEARS = f"""
    where year % 5 = 0
    or year in (select launch_year from method_status where method = '{FORECAST}')
"""
SELECTED = "semi join (from estimate_models where is_selected) using (region_id, model)"
# Where a scenario moves an area's forecast but not a cross-check, that ignored the area's rows.
FOLLOWED = f"""
    anti join (
        select method, area_id, varied.scenario
        from projection_totals as varied
        inner join projection_totals as baseline using (method, area_id, year)
        where baseline.scenario = 'baseline'
        group by method, area_id, varied.scenario
        qualify max(abs(varied.population - baseline.population)) < 1e-6 and bool_or(
            method = '{FORECAST}' and max(abs(varied.population - baseline.population)) >= 1e-6
        ) over (partition by area_id, varied.scenario)
    ) using (method, area_id, scenario)
"""

QUERIES = {
    "history": Query(
        "population_history", "area_id as page, date, year, basis, round(population) as persons"
    ),
    "estimates": Query(
        "population_estimates",
        "area_id as page, year, persons, round(household_population) as household_population, "
        "round(group_quarters) as group_quarters, model, is_used, is_fixed",
    ),
    "totals": Query("projection_totals", f"{SERIES}, persons", FOLLOWED),
    "intervals": Query(
        "projection_intervals",
        f"{SERIES}, coverage, round(lower_bound) as low, round(upper_bound) as high, calibration",
    ),
    "indicators": Query("projection_indicators", f"{SERIES}, {INDICATORS}", HAS_AGES),
    "group_indicators": Query(
        "group_indicators", f"{GROUP_PAGE} as page, method, scenario, year, {INDICATORS}", HAS_AGES
    ),
    "ranges": Query(
        "forecast_ranges", f"{FORECAST_SERIES}, {RANGES}", f"{OTHER_MEASURES} group by all"
    ),
    "group_ranges": Query(
        "group_ranges", f"{GROUP_SERIES}, {RANGES}", f"{OTHER_MEASURES} group by all"
    ),
    "group_intervals": Query(
        "group_ranges",
        f"{GROUP_SERIES}, coverage, round(lower_bound) as low, round(upper_bound) as high, "
        "'national' as calibration",
        "where measure = 'population'",
    ),
    "householders": Query(
        "forecast_households_by_age",
        f"{FORECAST_SERIES}, list(round(households)::bigint order by age_start) as households",
        "group by all",
        changes=(("households", 0),),
    ),
    "workers": Query(
        "forecast_labor_force",
        f"""{FORECAST_SERIES}, [
            sum(labor_force) filter (age_start < 25),
            sum(labor_force) filter (age_start between 25 and 50),
            sum(labor_force) filter (age_start between 55 and 60),
            sum(labor_force) filter (age_start >= 65)
        ]::bigint[] as workers""",
        "group by all",
        changes=(("workers", 0),),
    ),
    "ages": Query(
        "projection_by_age_sex",
        f"{SERIES}, {_by_sex('persons', 'age_start')}",
        # The page adds up the forecast's groups from its single ages.
        f"where method <> '{FORECAST}' group by all",
        changes=(("female", 0), ("male", 0)),
    ),
    "single_ages": Query(
        "forecast_by_age",
        f"{FORECAST_SERIES}, {_by_sex('persons', 'age')}",
        "group by all",
        changes=(("female", 1), ("male", 1)),
    ),
    "age_ranges": Query(
        "age_intervals",
        f"{SERIES}, list(round(lower_bound)::bigint order by age_start) as low, "
        "list(round(upper_bound)::bigint order by age_start) as high",
        "where coverage = 0.8 group by all",
        changes=(("low", 0), ("high", 0)),
    ),
    "races": Query(
        "projection_by_age_sex_race",
        f"{SERIES}, race, sum(persons)::bigint as persons",
        "where race <> 'all' group by all",
    ),
    "forecast_races": Query(
        "forecast_by_race",
        f"{FORECAST_SERIES}, race, sum(persons)::bigint as persons",
        "where race <> 'all' group by all",
    ),
    "migration_in_tenths": Query(
        "forecast_migration",
        f"{FORECAST_SERIES}, {_by_sex('round(10 * net_migration)::bigint', 'age_start')}",
        "group by all",
        changes=(("female", 0), ("male", 0)),
    ),
    "assumptions": Query(
        "forecast_assumptions",
        f"""{FORECAST_SERIES}, round(tfr, 3) as tfr, round(life_expectancy, 2) as life_expectancy,
        round(1000 * net_migration_rate, 2) as net_migration, round(immigration) as immigration,
        columns('_source$')""",
    ),
    "components": Query(
        "components_of_change",
        f"{SERIES}, round(columns(['births', 'deaths', 'net_migration', 'adjustment']), 1)",
    ),
    "fertility": Query("fertility_rates", f"{SERIES}, round(max(tfr), 3) as tfr", "group by all"),
    "longevity": Query("life_tables", f"{SERIES}, sex, round(ex, 2) as ex", "where age_start = 0"),
    "errors": Query(
        "backtest_errors",
        "area_id as page, launch_year, year, method, round(projected) as projected, "
        "round(actual) as actual, round(percent_error, 2) as percent_error",
        "where percent_error is not null",
    ),
    "findings": Query(
        "data_quality",
        'area_id as page, severity, method, file, "row", message',
        "where level <> 'region'",
    ),
    "households": Query("forecast_households", HOUSEHOLDS),
    "place_households": Query("place_households", HOUSEHOLDS, SOME_YEARS),
    "place_ages": Query(
        "place_by_age_sex",
        f"{FORECAST_SERIES}, {_by_sex('persons', 'age_start')}",
        f"{SOME_YEARS} group by all",
        changes=(("female", 0), ("male", 0)),
    ),
    "place_trends": Query(
        "place_trends",
        "area_id as page, locality_id, year, share, earlier_year, drift, pace, ages_year",
    ),
    "place_errors": Query(
        "place_backtests",
        "area_id as page, launch_year, year, round(columns(['projected', 'constant_share', "
        "'actual'])), round(percent_error, 4) as percent_error",
    ),
    "layer_errors": Query(
        "place_backtest_summary", "region_id as page, layer, launch_year, year, pace, n, mape"
    ),
    "group_totals": Query(
        "group_totals", f"{GROUP_PAGE} as page, method, scenario, year, persons, is_partial"
    ),
    "group_ages": Query(
        "group_by_age_sex",
        f"{GROUP_PAGE} as page, method, scenario, year, {_by_sex('persons', 'age_start')}",
        "group by all",
        changes=(("female", 0), ("male", 0)),
    ),
    "members": Query("group_members", f"{GROUP_PAGE} as page, area_id, share, is_built"),
    "member_totals": Query(
        "group_members",
        f"{GROUP_PAGE} as page, method, scenario, area_id, "
        "map(list(year order by year), list(persons order by year)) as persons",
        "inner join projection_totals using (area_id) group by all",
    ),
    "group_history": Query(
        "group_members",
        f"{GROUP_PAGE} as page, date, year, if(bool_and(basis = 'census'), 'census', 'estimate') "
        "as basis, round(sum(share * coalesce(own, population))) as persons",
        """inner join population_history using (area_id)
        left join (select area_id, year, population as own from population_estimates where is_used)
            using (area_id, year)
        inner join (select group_id, count_if(is_built) as members from group_members group by all)
            using (group_id)
        group by group_id, date, year, members having count(*) = members""",
    ),
    "groups": Query(
        "group_members",
        f"distinct unnest([area_id, region_id]) as page, {GROUP_PAGE} as id",
        "where is_built",
    ),
    "enrollment": Query(
        "school_projections",
        f"""{DISTRICT_PAGE} as page, year, grade, round(students) as students,
        round(lower_bound) as low, round(upper_bound) as high""",
    ),
    "school_scenarios": Query(
        "school_scenarios",
        f"{DISTRICT_PAGE} as page, scenario, year, grade, round(students) as students",
        "where scenario <> 'baseline'",
    ),
    "district_scenarios": Query(
        "school_scenarios",
        f"unnest(list_distinct([area_id, region_id])) as page, {DISTRICT_PAGE} as id, scenario, "
        "round(arg_max(students, year)) as last",
        "where grade = 'total' group by area_id, region_id, district, scenario",
    ),
    "school_errors": Query(
        "school_backtests",
        f"{DISTRICT_PAGE} as page, year, launch_year, round(actual) as actual, "
        "round(percent_error, 2) as percent_error",
    ),
    "districts": Query(
        "school_projections",
        f"""unnest(list_distinct([area_id, region_id])) as page, {DISTRICT_PAGE} as id,
        min(year) as first_year, round(arg_min(students, year)) as first,
        max(year) as last_year, round(arg_max(students, year)) as last""",
        "where grade = 'total' group by area_id, region_id, district",
    ),
    "plans": Query(
        "forecast_plans",
        """unnest(list_distinct([area_id, locality_id, region_id])) as page, year, last_year,
        area_id as id, scenario, kind, first_age, last_age, value, within_locality, note""",
    ),
    "flags": Query(
        "review_flags",
        "unnest([area_id, region_id]) as page, rank, area_id as id, flag, message, change_in, "
        "review_note",
    ),
    # The rest are about a whole region.
    "locality_ages": Query(
        "projection_indicators",
        "region_id as page, method, scenario, area_id, map(list(year order by year), "
        "list(round(median_age, 1) order by year)) as median_age",
        "where level = 'locality' and median_age is not null group by all",
    ),
    "locality_errors": Query(
        "backtest_errors",
        """region_id as page, launch_year, year, method, count(*) as localities,
        round(avg(abs(percent_error)), 2) as mape, round(avg(percent_error), 2) as bias,
        round(100 * avg((actual between lower_80 and upper_80)::integer), 1) as coverage""",
        "where level = 'locality' and percent_error is not null group by all",
    ),
    "locality_totals": Query(
        "projection_totals",
        "region_id as page, method, scenario, area_id, map(list(year order by year), "
        "list(persons order by year)) as persons",
        "where level <> 'region' group by all",
    ),
    "locality_history": Query(
        "population_history",
        "region_id as page, area_id, max(year) as year, "
        "round(arg_max(population, date)) as persons",
        "where level <> 'region' group by all",
    ),
    "locality_estimates": Query(
        "population_estimates",
        "region_id as page, area_id, max(year) as year, arg_max(persons, year) as persons, "
        "arg_max(is_used, year) as is_used",
        "where level <> 'region' group by all",
    ),
    "status": Query(
        "method_status", "region_id as page, method, status, reason, launch_year, fallbacks"
    ),
    "region_findings": Query(
        "data_quality",
        'region_id as page, severity, area_name, method, file, "row", message',
        "where region_id is not null",
    ),
    "general_findings": Query(
        "data_quality",
        f"'{EVERY_PAGE}' as page, severity, area_id as area_name, method, file, \"row\", message",
        "where region_id is null",
    ),
    "models": Query("estimate_models", "region_id as page, model, * exclude (region_id, model)"),
    "coefficients": Query(
        "estimate_coefficients",
        "region_id as page, indicator, years, coefficient, standard_error, t_value, p_value",
        SELECTED,
    ),
    "estimate_accuracy": Query(
        "estimate_accuracy", "region_id as page, test, * exclude (region_id, model, test)", SELECTED
    ),
    "diagnostics": Query(
        "estimate_diagnostics",
        "region_id as page, plot, predictor, point, area_name, round(x, 5) as x, round(y, 5) as y, "
        "round(reference, 5) as reference",
        SELECTED,
    ),
}
