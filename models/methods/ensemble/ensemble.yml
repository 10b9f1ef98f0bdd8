version: 2

models:
  - name: ensemble__age_steps
    description: One row per launch, locality, ten-year step, sex and age group.
  - name: ensemble__age_years
    description: One row per launch, region and year that gets ages.
  - name: ensemble__ages
    description: One row per launch, locality, year, sex and age group. The cells sum to the locality.
  - name: ensemble__cohorts
    description: One row per launch, locality, sex and age group, with its latest size, its ratio and its gain.
  - name: ensemble__findings
    description: One row per area and cause.
  - name: ensemble__locality_totals
    description: One row per launch, locality and year, through five past the horizon.
  - name: ensemble__members
    description: One row per launch and locality, with each extrapolation as a decade's change over the base.
  - name: ensemble__ratios
    description: One row per launch, locality, date, sex and age group that has an origin.
  - name: ensemble__paths
    description: One row per launch, locality and year, before the controls.
  - name: ensemble__totals
    description: One row per launch, area and projected year. A control is met exactly.
  - name: ensemble__trends
    description: One row per launch and locality, with the damped average trend and the effect of its ages.
  - name: ensemble__locality_ages
    description: One row per launch, locality, fifth year through five past the horizon, and sex, with a list of its age groups.
