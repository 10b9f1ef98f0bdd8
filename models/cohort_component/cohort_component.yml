version: 2

models:
  - name: cc_launches
    description: One row per launch and region, with the censuses that it uses or the input that it lacks.
  - name: cc_censuses
    description: One row per launch, area, census, sex and age group. decades_back is 0 at the launch.
  - name: cc_students
    description: One row per launch, college area, census, sex and age group from 15 to 24.
  - name: cc_population
    description: The rows of cc_censuses, split into students and others.
  - name: cc_deaths
    description: The rows of deaths chosen for each launch and census.
  - name: cc_death_cells
    description: One row per launch, area with deaths, census, sex and life table group.
  - name: cc_death_rates
    description: One row per launch, region, census, sex and life table group.
  - name: cc_mortality_levels
    description: One row per launch and area.
  - name: cc_projected_death_rates
    description: One row per launch, region, year, sex and life table group.
  - name: cc_mortality_targets
    description: One row per scenario, area and year with an assumed life expectancy.
  - name: cc_life_tables
    description: One row per launch, scenario, area, year, sex and life table group.
  - name: cc_survival
    description: One row per launch, scenario, area, step, sex and cohort.
  - name: cc_births
    description: One row per launch, area, source, year and age group of mothers.
  - name: cc_recent_births
    description: One row per launch, area, census and age group of women.
  - name: cc_observed_fertility
    description: One row per launch, locality, census and age group of women.
  - name: cc_repaired_fertility
    description: One row per launch, locality and age group of women.
  - name: cc_fertility_rates
    description: One row per launch, scenario, area, year and age group of women.
  - name: cc_decade_survival
    description: One row per launch, locality, decade, sex and cohort.
  - name: cc_residuals
    description: One row per launch, locality, decade, sex and cohort. decades_back is that of its first census.
  - name: cc_decade_rates
    description: One row per launch, locality, decade, sex and cohort.
  - name: cc_limited_rates
    description: The rows of cc_decade_rates, with the limits applied.
  - name: cc_migration_rates
    description: One row per launch, locality, sex and cohort.
  - name: cc_years
    description: One row per launch, scenario, region and year.
  - name: cc_overrides
    description: One row per scenario, area, measure and year.
  - name: cc_steps
    description: One row per launch, scenario, locality, year, sex and age group, without students.
  - name: cc_ages
    description: The rows of cc_steps, with students.
  - name: cc_totals
    description: One row per launch, scenario, area and year.
  - name: cc_components
    description: One row per launch, scenario, area and step. The events account for the change.
  - name: cc_status
    description: One row per region.
  - name: cc_findings
    description: One row per area and cause.
