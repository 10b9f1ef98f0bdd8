"""The tables behind an area's page. In each, `page` is the area on whose page the row belongs.

The browser gets a table's rows sorted by its columns, from left to right.
"""

from typing import NamedTuple


class Query(NamedTuple):
    mart: str
    columns: str
    rest: str = ""

    @property
    def sql(self) -> str:
        return f"select {self.columns} from {self.mart} {self.rest}"


# No area has an empty id.
EVERY_PAGE = ""
SERIES = "area_id as page, method, scenario, year"
SELECTED = "semi join (from estimate_models where is_selected) using (region_id, model)"

QUERIES = {
    "history": Query(
        "population_history", "area_id as page, date, year, basis, round(population) as persons"
    ),
    "estimates": Query(
        "population_estimates",
        "area_id as page, year, persons, round(household_population) as household_population, "
        "round(group_quarters) as group_quarters, model",
    ),
    "totals": Query("projection_totals", f"{SERIES}, persons"),
    "intervals": Query(
        "projection_intervals",
        f"{SERIES}, coverage, round(lower_bound) as low, round(upper_bound) as high, calibration",
    ),
    "indicators": Query(
        "projection_indicators",
        f"{SERIES}, round(median_age, 1) as median_age, "
        "round(school_age_population) as school_age, round(population_65_plus) as older",
        "where median_age is not null",
    ),
    "ages": Query(
        "projection_by_age_sex",
        f"""{SERIES},
        list(persons order by age_start) filter (where sex = 'female') as female,
        list(persons order by age_start) filter (where sex = 'male') as male""",
        "group by all",
    ),
    "races": Query(
        "projection_by_age_sex_race",
        f"{SERIES}, race, sum(persons)::bigint as persons",
        "where race <> 'all' group by all",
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
    # The rest are about a whole region.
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
        "region_id as page, area_id, max(year) as year, arg_max(persons, year) as persons",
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
