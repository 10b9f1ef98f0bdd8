version: 2

models:
  - name: ens_launches
    description: One row per launch and region that has two censuses and a year to project.
  - name: ens_cohorts
    description: One row per launch, locality, sex and age group, with its latest size, its ratio and its gain.
  - name: ens_members
    description: One row per launch and locality, with each extrapolation as a decade's change over the base.
  - name: ens_trends
    description: One row per launch and locality, with the damped average trend and the effect of its ages.
  - name: ens_locality_totals
    description: One row per launch, locality and projected year.
  - name: ens_totals
    description: One row per launch, area and projected year. A control is met exactly.
  - name: ens_age_years
    description: One row per launch, region and year that gets ages.
  - name: ens_age_steps
    description: One row per launch, locality, ten-year step, sex and age group.
  - name: ens_ages
    description: One row per launch, locality, year, sex and age group. The cells sum to the locality.
  - name: ens_status
    description: One row per region.
  - name: ens_findings
    description: One row per area and cause.
