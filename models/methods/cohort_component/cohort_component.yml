version: 2

models:
  - name: cohort_component__ages
    description: One row per launch, scenario, locality, year, sex and age group, with students.
  - name: cohort_component__births
    description: One row per launch, area, source, year and age group of mothers.
  - name: cohort_component__components
    description: One row per launch, scenario, area and step. The events account for the change.
  - name: cohort_component__death_cells
    description: One row per launch, area with deaths, census, sex and life table group.
  - name: cohort_component__death_rates
    description: One row per launch, region, census, sex and life table group.
  - name: cohort_component__deaths
    description: One row per launch, census and count of deaths chosen for it.
  - name: cohort_component__decade_rates
    description: One row per launch, locality, decade, sex and cohort.
  - name: cohort_component__decade_survival
    description: One row per launch, locality, decade, sex and cohort.
  - name: cohort_component__factors
    description: One row per scenario, area, measure with a target, and year.
  - name: cohort_component__fertility_rates
    description: One row per launch, scenario, area, year and age group of women.
  - name: cohort_component__findings
    description: One row per area and cause.
  - name: cohort_component__life_tables
    description: One row per launch, scenario, area, year, sex and life table group.
  - name: cohort_component__limited_rates
    description: One row per launch, locality, decade, sex and cohort, with the limits applied.
  - name: cohort_component__migration_rates
    description: One row per launch, locality, sex and cohort.
  - name: cohort_component__mortality_levels
    description: One row per launch and area.
  - name: cohort_component__observed_fertility
    description: One row per launch, locality, census and age group of women.
  - name: cohort_component__population
    description: One row per launch, area, census, sex and age group. decades_back is 0 at the launch.
  - name: cohort_component__reference_changes
    description: One row per launch, region, reference source, year, sex and life table group.
  - name: cohort_component__projected_death_rates
    description: One row per launch, region, year, sex and life table group.
  - name: cohort_component__rates
    description: One row per launch, scenario, area, year, measure, sex and age group.
  - name: cohort_component__recent_births
    description: One row per launch, area, census and age group of women.
  - name: cohort_component__repaired_fertility
    description: One row per launch, locality and age group of women.
  - name: cohort_component__residuals
    description: One row per launch, locality, decade, sex and cohort. decades_back is that of its first census.
  - name: cohort_component__steps
    description: One row per launch, scenario, locality, year, sex and age group, without students.
  - name: cohort_component__survival
    description: One row per launch, scenario, area, step, sex and cohort.
  - name: cohort_component__totals
    description: One row per launch, scenario, area and year.
  - name: cohort_component__years
    description: One row per launch, scenario, region and year.
