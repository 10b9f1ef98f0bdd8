version: 2

models:
  - name: forecast__schedules
    config: &if_needed
      enabled: "{{ var('methods', none) is none or 'forecast' in var('methods') | string }}"
    description: One row per sex, with lists by single age.
  - name: forecast__start
    config: *if_needed
    description: One row per launch, locality and sex, with lists by single age.
  - name: forecast__trend
    config: *if_needed
    description: One row per launch, locality, year and sex. The first pass.
  - name: forecast__immigration
    config: *if_needed
    description: One row per locality that has any international migration given.
  - name: forecast__plans
    config: *if_needed
    description: One row per scenario, planned change, locality and year.
  - name: forecast__set_aside
    config: *if_needed
    description: One row per scenario, locality with a change in group quarters, year from then on, and sex.
  - name: forecast__steering
    config: *if_needed
    description: One row per scenario, locality that any row touches, and year after the launch.
  - name: forecast__steered
    config: *if_needed
    description: One row per locality that the baseline's rows touch, year and sex.
  - name: forecast__controlled_totals
    config: *if_needed
    description: One row per locality that must make up a gap to the controls, and year.
  - name: forecast__controlled
    config: *if_needed
    description: One row per locality that must make up a gap to the controls, year and sex.
  - name: forecast__scenario_pass
    config: *if_needed
    description: One row per scenario, locality that its own rows touch, year and sex.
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
  - name: forecast__paces
    config: *if_needed
    description: One row per number of years to wait, with lists by single age.
  - name: forecast__unused_rows
    config: *if_needed
    description: One row per row of a steering table that the forecast could not follow as given.
