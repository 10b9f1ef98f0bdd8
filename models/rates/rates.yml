version: 2

models:
  - name: rates__acs_areas
    description: One row per locality and PUMA or MIGPUMA that overlaps it.
  - name: rates__acs_moves
    description: One row per locality, direction, year, sex, age and ACS race.
  - name: rates__age_groups
    description: One row per method, scenario with its own trend, locality, year, measure, sex and published age group.
  - name: rates__areas
    description: One row per yearly method, launch, and locality or region.
  - name: rates__calibration
    description: One row per method, launch, locality and measure.
  - name: rates__covariates
    description: One row per launch, locality, year and covariate.
  - name: rates__events
    description: One row per launch, measure, area, period and group, as given.
  - name: rates__exposures
    description: One row per launch, area, calendar year with events by age, sex and single age.
  - name: rates__factors
    description: One row per method, scenario with its own rates, area, measure with a target, and year.
  - name: rates__fertility
    description: One row per method, scenario with its own birth rates, area, year and age group.
  - name: rates__findings
    description: One row per method, area and cause.
  - name: rates__fit_findings
    description: One row per area and cause, under one of the methods that share the fits.
  - name: rates__fits
    description: One row per launch and window.
  - name: rates__fitted_rates
    description: One row per launch, window, area and group.
    data_tests:
      - finite_and_not_negative:
          name: fitted_rates_are_finite
          arguments:
            columns: [rate]
  - name: rates__fitted_schedules
    description: One row per launch, recent window, area, sex and single age.
  - name: rates__life_expectancies
    description: One row per method, scenario with its own death rates, area and year.
  - name: rates__own_trends
    description: One row per scenario and measure that has a trend of its own.
  - name: rates__life_tables
    description: One row per method, scenario with its own death rates, area, year, sex and age group.
  - name: rates__migration_flows
    description: One row per launch, locality and age group, 0-4 to 75 and over.
  - name: rates__model_schedules
    description: One row per measure, sex and single age of the model schedules.
  - name: rates__panel
    description: One row per launch, measure, area, period and group that has people at risk.
  - name: rates__population_at_risk
    description: One row per method, launch, locality and sex, with lists by single age.
    data_tests:
      - finite_and_not_negative:
          name: population_at_risk_is_finite
          arguments:
            columns: [list_min(people), list_sum(people), list_min(set_aside), list_sum(set_aside)]
  - name: rates__projected
    description: >
      One row per method, launch, scenario with its own trend, locality, year, measure and sex, with a list
      by single age.
  - name: rates__recent_events
    description: One row per method, launch, area, measure and each of the last five years with events.
  - name: rates__scenarios
    description: One row per scenario and measure, with the scenarios whose trend and rates it takes.
  - name: rates__schedules
    description: One row per method, launch, pattern, measure, sex and year up to the launch.
  - name: rates__starting_ages
    description: One row per method, launch, locality and sex, with lists by single age.
  - name: rates__terms
    description: One row per launch, window and fit, coefficient, area or group.
  - name: rates__trends
    description: One row per method, launch, area with a pattern of its own, measure, sex and single age.
