"""The workbooks that an agency publishes, and the tables in each."""

from dataclasses import replace

from cohortcast.export.tables import AREA, Across, Table

YEARS = Across("year")
FIVE_YEAR_GROUPS = Across("age_start", heading="{0} to {1}", last_heading="{0}+", total=True)
SINGLE_AGES = Across("age", last_heading="{0}+", total=True)
ADDS_UP = "Localities add up to their region exactly."
UNSCORED = "No range has been tested more than 30 years ahead."
ROUNDED = "Each figure is rounded by itself."
IN_THE_FALL = "In the fall of each year. Cells keep their fractions."
IN_PART = "A group marked (part) has members that these figures leave out."
RACE_MART = "projection_by_age_sex_race"
BOUND = "round(100 * coverage)::integer || '% ' || side as bound"
BOUNDS = "chosen unpivot (persons for side in (lower_bound as 'lower', upper_bound as 'upper'))"


def _ranges(levels: str) -> Table:
    return Table(
        "projection_intervals",
        "Ranges of the projected population",
        f"select {AREA}, {BOUND}, year, round(persons) as persons from {BOUNDS} where {levels}",
        YEARS,
        name="Range",
        note=f"The population falls within the 80% range 4 times in 5. {UNSCORED}",
    )


def _by_race(level: str) -> list[Table]:
    # The forecast has the one category `all` where the data has no race.
    sources = [
        ("forecast_by_race", "age_start", f"level = '{level}' and race <> 'all'"),
        (RACE_MART, "age // 5 * 5", f"level = '{level}'"),
    ]
    return [table for source in sources for table in _race_tables(*source)]


def _race_tables(mart: str, age_start: str, where: str) -> list[Table]:
    return [
        Table(
            mart,
            "Projected population by race and Hispanic origin",
            f"""
            select {AREA}, race, year, sum(persons) as persons
            from chosen where {where} group by {AREA}, year, rollup (race)
            """,
            YEARS,
            name="Race",
            note="On 1 July." if mart == RACE_MART else "",
        ),
        Table(
            mart,
            "Projected population by age, race and Hispanic origin",
            f"""
            select {AREA}, year, race, {age_start} as age_start, sum(persons) as persons
            from chosen where {where} group by {AREA}, year, age_start, rollup (race)
            """,
            FIVE_YEAR_GROUPS,
            name="Age",
            note="On 1 July." if mart == RACE_MART else "",
        ),
    ]


WORKBOOKS = {
    "totals": [
        Table(
            "projection_totals",
            "Projected total population",
            f"select {AREA}, year, persons from chosen where level <> 'place'",
            YEARS,
            note=ADDS_UP,
        ),
        _ranges("level <> 'place'"),
    ],
    "age_sex": [
        Table(
            "projection_by_age_sex",
            "Projected population by age and sex",
            f"""
            select {AREA}, year, sex, age_start, sum(persons) as persons
            from chosen group by {AREA}, year, age_start, rollup (sex)
            """,
            FIVE_YEAR_GROUPS,
            note=ADDS_UP,
        ),
        Table(
            "projection_indicators",
            "Median age and dependency",
            f"""
            select {AREA}, year, median_age, youth_dependency_ratio, old_age_dependency_ratio,
                school_age_population, population_65_plus
            from chosen where median_age is not null
            """,
            name="Summary",
        ),
        Table(
            "age_intervals",
            "Ranges of the projected age groups",
            f"select {AREA}, year, {BOUND}, age_start, round(persons) as persons from {BOUNDS}",
            replace(FIVE_YEAR_GROUPS, total=False),
            name="Range",
            note=f"A group falls within its 80% range 4 times in 5. They do not add up. {UNSCORED}",
        ),
    ],
    "single_ages": [
        Table(
            "forecast_by_age",
            "Projected population by single year of age and sex",
            f"""
            select {AREA}, year, sex, age, sum(persons) as persons
            from chosen group by {AREA}, year, age, rollup (sex)
            """,
            SINGLE_AGES,
            note=ADDS_UP,
        )
    ],
    "towns": [
        Table(
            "projection_totals",
            "Projected population of towns and other places",
            f"select {AREA}, year, persons from chosen where layer = 'town'",
            YEARS,
            note="A place's people are also counted in its locality.",
        ),
        Table(
            "projection_totals",
            "Projected population of tracts and other layers",
            f"select {AREA}, layer, year, persons from chosen where layer <> 'town'",
            YEARS,
            name="Layers",
            note="Each layer adds up to its localities by itself.",
        ),
        _ranges("level = 'place'"),
        Table(
            "place_by_age_sex",
            "Projected population of places, by age and sex",
            f"""
            select {AREA}, layer, year, sex, age_start, sum(persons) as persons from chosen
            where year % 5 = 0 group by {AREA}, layer, year, age_start, rollup (sex)
            """,
            FIVE_YEAR_GROUPS,
            name="Age",
            note="Every fifth year, for the places whose ages were counted.",
        ),
        Table(
            "place_households",
            "Projected households of places",
            f"select {AREA}, layer, year, round(households) as persons from chosen",
            YEARS,
            name="Households",
        ),
    ],
    "race_state": _by_race("region"),
    "race_county": _by_race("locality"),
    "race_detail": [
        Table(
            RACE_MART,
            "Projected population by single year of age, sex, race and Hispanic origin",
            f"select {AREA}, year, sex, race, age, persons from chosen where level = 'locality'",
            SINGLE_AGES,
            note="On 1 July.",
        )
    ],
    "components": [
        Table(
            "components_of_change",
            "Projected births, deaths and net migration",
            f"""
            select {AREA}, year, population_start, births, deaths, net_migration, adjustment,
                population_end
            from chosen
            """,
            note="Each row is the step that ends in its year. Cells keep their fractions.",
        ),
        Table(
            "forecast_migration",
            "Projected net migration by age and sex",
            f"""
            select {AREA}, year, sex, age_start, sum(net_migration) as persons
            from chosen group by {AREA}, year, age_start, rollup (sex)
            """,
            FIVE_YEAR_GROUPS,
            name="Migration",
            note="Each row is the step that ends in its year, by age then. Cells keep fractions.",
        ),
    ],
    "assumptions": [
        Table(
            "forecast_assumptions",
            "What the forecast assumes",
            f"""
            select {AREA}, year, tfr, life_expectancy,
                1000 * net_migration_rate as net_migration_rate, immigration, columns('_source$')
            from chosen
            """,
            note="The sheet Notes explains each source.",
        )
    ],
    "households": [
        Table(
            "forecast_households",
            "Projected households",
            f"select {AREA}, year, round(households) as persons from chosen",
            YEARS,
            note=ROUNDED,
        ),
        Table(
            "forecast_households",
            "Projected households, their size and their housing",
            f"""
            select {AREA}, year, round(columns(['household_population', 'group_quarters',
                'households'])), household_size, round(housing_units) as housing_units
            from chosen
            """,
            name="Housing",
            note=f"Housing units change with the households. {ROUNDED}",
        ),
        Table(
            "forecast_households_by_age",
            "Projected households by the householder's age",
            f"select {AREA}, year, age_start, round(households) as persons from chosen",
            replace(FIVE_YEAR_GROUPS, span=10),
            name="Age",
            note=ROUNDED,
        ),
    ],
    "labor_force": [
        Table(
            "forecast_labor_force",
            "Projected labor force by age and sex",
            f"""
            select {AREA}, year, sex, age_start, round(sum(labor_force)) as persons
            from chosen group by {AREA}, year, age_start, rollup (sex)
            """,
            FIVE_YEAR_GROUPS,
            note=ROUNDED,
        )
    ],
    "ranges": [
        Table(
            mart,
            f"Ranges of the main figures{of}",
            f"""
            select {keys}, measure, year, round(value) as forecast, round(lower_bound) as low,
                round(upper_bound) as high
            from chosen where coverage = 0.8 and year % 5 = 0
            """,
            name=name,
            note=f"Each figure falls within its range 4 times in 5. {UNSCORED}",
        )
        for mart, keys, name, of in [
            ("forecast_ranges", AREA, "", ""),
            ("group_ranges", "group_id, name", "Groups", " of groups of areas"),
        ]
    ],
    "schools": [
        Table(
            "school_projections",
            "Projected enrollment, kindergarten to grade 12",
            f"select {AREA}, district, year, students as persons from chosen where grade = 'total'",
            YEARS,
            name="Totals",
            note=IN_THE_FALL,
        ),
        Table(
            "school_projections",
            "Projected enrollment by grade",
            f"""
            select {AREA}, district, year, replace(grade, 'K', '0')::integer as grade,
                students as persons
            from chosen where grade <> 'total'
            """,
            Across("grade", total=True, zero_heading="K"),
            name="Grades",
            note=IN_THE_FALL,
        ),
        Table(
            "school_projections",
            "Ranges of the projected enrollment",
            f"""
            select {AREA}, district, '80% ' || side as bound, year, round(persons) as persons
            from {BOUNDS}
            """,
            YEARS,
            name="Range",
            note="Going by past errors, enrollment falls within the range 4 times in 5.",
        ),
        Table(
            "school_scenarios",
            "Projected enrollment in a scenario",
            f"""
            select {AREA}, district, year, round(students) as persons from chosen
            where grade = 'total' and scenario <> 'baseline'
            """,
            YEARS,
            name="Totals",
            note="In the fall of each year.",
        ),
    ],
    "groups": [
        Table(
            "group_totals",
            "Projected population of groups of areas",
            "select group_id, name, kind, year, persons from chosen",
            YEARS,
            note=IN_PART,
        ),
        Table(
            "group_by_age_sex",
            "Projected population of groups of areas, by age and sex",
            """
            select group_id, name, year, sex, age_start, sum(persons) as persons
            from chosen group by group_id, name, year, age_start, rollup (sex)
            """,
            FIVE_YEAR_GROUPS,
            name="Age",
            note=IN_PART,
        ),
        Table(
            "group_members",
            "The areas in each group",
            """
            select group_id, name, area_id as member_id, area_name, share,
                if(is_built, 'yes', 'no') as is_built
            from chosen
            """,
            name="Members",
        ),
    ],
    "estimates": [
        Table(
            "population_estimates",
            "Estimated total population",
            f"select {AREA}, year, persons from chosen",
            YEARS,
            name="Estimates",
            note=f"On 1 July. {ADDS_UP}",
        ),
        Table(
            "population_estimates",
            "Estimated population in households and group quarters",
            f"""
            select {AREA}, year, household_population, group_quarters, population, model
            from chosen
            """,
            name="Households",
            note="On 1 July. Cells keep their fractions.",
        ),
        Table(
            "estimate_models",
            "Candidate equations",
            """
            select region_id, model, if(is_selected, 'yes', 'no') as is_selected, mape, r_squared,
                f_statistic, n, shapiro_p, white_p, breusch_pagan_p, reason
            from chosen
            """,
            name="Candidates",
            note="MAPE is the mean absolute percent error.",
        ),
        Table(
            "estimate_coefficients",
            "Coefficients of the candidate equations",
            """
            select region_id, model, indicator, coefficient, standard_error, t_value, p_value
            from chosen
            """,
            name="Coefficients",
        ),
        Table(
            "estimate_accuracy",
            "Accuracy of the candidate equations",
            "select region_id, model, test, n, columns('^(within|above)_'), mape from chosen",
            name="Accuracy",
            note="Localities, by how far the estimate was from the census.",
        ),
    ],
}
