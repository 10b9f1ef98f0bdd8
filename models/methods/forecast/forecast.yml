version: 2

models:
  - name: forecast__schedules
    description: One row per sex, with lists by single age.
  - name: forecast__start
    description: One row per launch, locality and sex, with lists by single age.
  - name: forecast__youth
    description: One row per launch, locality, sex and single age.
  - name: forecast__cohort_changes
    description: One row per launch, locality, sex and five-year cohort, where the region has a decade of ages.
  - name: forecast__migration_rates
    description: One row per launch, locality, sex and single age.
  - name: forecast__trend
    description: One row per launch, locality, year and sex, with lists by single age.
  - name: forecast__immigration
    description: One row per locality that has any international migration given.
  - name: forecast__plans
    description: One row per scenario, planned change, locality and year.
  - name: forecast__enrollment
    description: One row per locality with a path of enrollment, and year after the launch.
  - name: forecast__set_aside
    description: One row per scenario, locality with a change in group quarters, year from then on, and sex.
  - name: forecast__steering
    description: One row per scenario, locality that any row touches, and year after the launch.
  - name: forecast__steering_by_age
    description: One row per scenario, locality, year and sex that a row for some ages touches.
  - name: forecast__baseline_rows
    description: One row per locality that the baseline's rows touch, year and sex.
  - name: forecast__baseline_controls
    description: One row per locality with a gap to the baseline's controls, year and sex.
  - name: forecast__scenario_rows
    description: One row per scenario, locality that its own rows touch, year and sex.
  - name: forecast__scenario_controls
    description: One row per scenario, locality with a gap to its controls, year and sex.
  - name: forecast__rates
    description: One row per scenario with its own trend, locality, year, measure and sex.
  - name: forecast__own_cells
    description: One row per launch, scenario, locality that it touches, year and sex, with lists by age.
  - name: forecast__cell_sources
    description: One row per launch, scenario and locality.
  - name: forecast__cells
    description: One row per launch, scenario, locality, year and sex, with lists by age.
  - name: forecast__ages
    description: One row per launch, scenario, locality, year, sex and age group.
  - name: forecast__totals
    description: One row per launch, scenario, locality or region, and year.
  - name: forecast__components
    description: One row per launch, scenario, locality or region, and year after the launch.
  - name: forecast__assumptions
    description: One row per scenario, locality or region, and year.
  - name: forecast__findings
    description: One row per area and cause.
  - name: forecast__unused_rows
    description: One row per row of a steering table that the forecast could not follow as given.
  - name: forecast__given_participation
    description: One row per locality, sex, age group from 15 and year, where there is a labor force or planned jobs.
  - name: forecast__participation
    description: One row per such locality, sex, age group and year.
