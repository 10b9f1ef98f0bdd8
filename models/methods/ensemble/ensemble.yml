version: 2

models:
  - name: ensemble__age_steps
    config: &if_needed
      enabled: "{{ var('methods', none) is none or 'ensemble' in var('methods') | string or 'forecast' in var('methods') | string }}"
    description: One row per launch, locality, ten-year step, sex and age group.
  - name: ensemble__age_years
    config: *if_needed
    description: One row per launch, region and year that gets ages.
  - name: ensemble__ages
    config: *if_needed
    description: One row per launch, locality, year, sex and age group. The cells sum to the locality.
  - name: ensemble__cohorts
    config: *if_needed
    description: One row per launch, locality, sex and age group, with its latest size, its ratio and its gain.
  - name: ensemble__findings
    config: *if_needed
    description: One row per area and cause.
  - name: ensemble__locality_totals
    config: *if_needed
    description: One row per launch, locality and year, through five past the horizon.
  - name: ensemble__members
    config: *if_needed
    description: One row per launch and locality, with each extrapolation as a decade's change over the base.
  - name: ensemble__ratios
    config: *if_needed
    description: One row per launch, locality, date, sex and age group that has an origin.
  - name: ensemble__paths
    config: *if_needed
    description: One row per launch, locality and year, before the controls.
  - name: ensemble__totals
    config: *if_needed
    description: One row per launch, area and projected year. A control is met exactly.
  - name: ensemble__trends
    config: *if_needed
    description: One row per launch and locality, with the damped average trend and the effect of its ages.
  - name: ensemble__locality_ages
    config: *if_needed
    description: One row per launch, locality, fifth year through five past the horizon, and sex, with a list of its age groups.
