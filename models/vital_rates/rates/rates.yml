version: 2

models:
  - name: vr_standard
    description: One row per measure, sex and single age of the model schedules.
  - name: vr_events
    description: One row per measure, area, period and group, as given.
  - name: vr_populations
    description: One row per area, calendar year with events by age, sex and single age.
  - name: vr_panel
    description: One row per measure, area, period and group that has people at risk.
  - name: vr_covariates
    description: One row per locality, year and covariate.
  - name: vr_terms
    description: One row per window and fit, coefficient, area or group.
  - name: vr_fitted_rates
    description: One row per window, area and group.
    data_tests:
      - finite_and_not_negative:
          name: vr_fitted_rates_are_finite
          arguments:
            columns: [rate]
  - name: vr_fits
    description: One row per window.
  - name: vr_areas
    description: One row per locality and region that the microsimulation projects.
  - name: vr_trends
    description: One row per area, measure, sex and single age.
  - name: vr_fitted_schedules
    description: One row per recent window, area, sex and single age.
  - name: vr_schedules
    description: One row per locality, measure, year from the census to the launch, sex and single age.
  - name: vr_calibration
    description: One row per locality and measure.
  - name: vr_assumptions
    description: One row per scenario, locality, overridden measure and year after the launch.
  - name: vr_forecast
    description: One row per scenario, locality and year.
  - name: vr_targets
    description: One row per scenario, locality, measure with a target and year after the launch.
  - name: vr_rates
    description: One row per scenario, locality and year. Each list holds the ages 0 to 100+.
    data_tests:
      - rates_are_complete:
          name: vr_rates_are_complete_and_finite
      - rates_yield_launch_events:
          name: vr_rates_yield_the_launch_events
  - name: vr_life_tables
    description: One row per scenario, area, year, sex and age group.
  - name: vr_fertility_rates
    description: One row per scenario, area, year and age group.
  - name: vr_fallbacks
    description: One row per region that the microsimulation projects.
  - name: vr_findings
    description: One row per area and cause.
