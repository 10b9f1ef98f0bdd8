version: 2

models:
  - name: vr_launches
    description: One row per region, with the years of its simulation or the reason that it cannot run.
  - name: vr_locality_years
    description: One row per locality and 1 July, with its total, special populations and events.
  - name: vr_acs_persons
    description: One row per ACS person record that the launch may see.
  - name: vr_acs_areas
    description: One row per locality and PUMA or MIGPUMA that overlaps it.
  - name: vr_acs_moves
    description: One row per locality, direction, year, sex, age and ACS race.
  - name: vr_census_residuals
    description: One row per locality and age group, where the last two censuses both have ages.
  - name: vr_migration_flows
    description: One row per locality and age group, 0-4 to 75 and over.
  - name: vr_migration_models
    description: One row per locality, year and model. The model of a past year is `observed`.
  - name: vr_net_migration
    description: One row per scenario, locality and year after the launch.
  - name: vr_migration_by_age
    description: One row per locality and age group. Arrivals less departures are the net forecast.
  - name: vr_population_at_risk
    description: One row per locality, sex and age. With the special populations, it is the estimate.
    data_tests:
      - finite_and_not_negative:
          name: vr_population_at_risk_is_finite
          arguments:
            columns: [population]
  - name: vr_migration_notes
    description: One row per area and cause, with its message, its fallback or both.
  - name: vr_migration_findings
    description: One row per area and cause.
  - name: vr_migration_fallbacks
    description: One row per region that runs.
