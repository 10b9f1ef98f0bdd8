version: 2

models:
  - name: forecast__schedules
    config: &if_needed
      enabled: "{{ var('methods', none) is none or 'forecast' in var('methods') | string }}"
    description: One row per sex, with lists by single age.
  - name: forecast__start
    config: *if_needed
    description: One row per launch, locality and sex, with lists by single age.
  - name: forecast__youth
    config: *if_needed
    description: One row per launch, locality, sex and single age.
  - name: forecast__cohort_changes
    config: *if_needed
    description: One row per launch, locality, sex and five-year cohort, where the region has a decade of ages.
  - name: forecast__migration_rates
    config: *if_needed
    description: One row per launch, locality, sex and single age.
  - name: forecast__trend
    config: *if_needed
    description: One row per launch, locality, year and sex, with lists by single age.
  - name: forecast__immigration
    config: *if_needed
    description: One row per locality that has any international migration given.
  - name: forecast__plans
    config: *if_needed
    description: One row per scenario, planned change, locality and year.
  - name: forecast__enrollment
    config: *if_needed
    description: One row per locality with a path of enrollment, and year after the launch.
  - name: forecast__set_aside
    config: *if_needed
    description: One row per scenario, locality with a change in group quarters, year from then on, and sex.
  - name: forecast__steering
    config: *if_needed
    description: One row per scenario, locality that any row touches, and year after the launch.
  - name: forecast__steering_by_age
    config: *if_needed
    description: One row per scenario, locality, year and sex that a row for some ages touches.
  - name: forecast__baseline_rows
    config: *if_needed
    description: One row per locality that the baseline's rows touch, year and sex.
  - name: forecast__baseline_controls
    config: *if_needed
    description: One row per locality with a gap to the baseline's controls, year and sex.
  - name: forecast__scenario_rows
    config: *if_needed
    description: One row per scenario, locality that its own rows touch, year and sex.
  - name: forecast__scenario_controls
    config: *if_needed
    description: One row per scenario, locality with a gap to its controls, year and sex.
  - name: forecast__cells
    config: *if_needed
    description: One row per launch, scenario, locality, year and sex, with lists by age.
  - name: forecast__ages
    config: *if_needed
    description: One row per launch, scenario, locality, year, sex and age group.
  - name: forecast__totals
    config: *if_needed
    description: One row per launch, scenario, area and year.
  - name: forecast__components
    config: *if_needed
    description: One row per launch, scenario, locality or region, and year after the launch.
  - name: forecast__assumptions
    config: *if_needed
    description: One row per scenario, locality or region, and year.
  - name: forecast__findings
    config: *if_needed
    description: One row per area and cause.
  - name: forecast__unused_rows
    config: *if_needed
    description: One row per row of a steering table that the forecast could not follow as given.
