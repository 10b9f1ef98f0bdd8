name: cohortcast
config-version: 2
profile: cohortcast
require-dbt-version: [">=1.11.0", "<1.12.0"]

model-paths: [models, python_models]
clean-targets: [target, logs]

flags:
  send_anonymous_usage_stats: false
  # Logging every statement slows a small build by a tenth. The SQL is in target/ anyway.
  log_level_file: info

# Writing dbt's comment on each statement takes time, and nothing reads it.
query-comment: null

models:
  cohortcast:
    +materialized: step
    staging:
      +schema: staging
      checks:
        +schema: checks
      settings:
        +schema: checks
    inputs:
      +schema: inputs
    estimates:
      ratio_correlation:
        +schema: ratio_correlation
    launches:
      +schema: launches
    base:
      +schema: base
    assumptions:
      +schema: assumptions
    rates:
      +schema: rates
    methods:
      hamilton_perry:
        +schema: hamilton_perry
      cohort_component:
        +schema: cohort_component
      microsimulation:
        +schema: microsimulation
      ensemble:
        +schema: ensemble
      forecast:
        +schema: forecast
    derived:
      +schema: derived
      race:
        +schema: race
      households:
        +schema: households
      places:
        +schema: places
      schools:
        +schema: schools
      labor:
        +schema: labor
    results:
      +schema: results
      backtests:
        +schema: backtests
      review:
        +schema: review
      groups:
        +schema: groups
      ranges:
        +schema: ranges
    published:
      +schema: published
    marts:
      +materialized: mart
      +contract:
        enforced: true
    outputs:
      +schema: results

seeds:
  cohortcast:
    +schema: seeds

# They check the formulas, so another project's build leaves them out.
unit_tests:
  cohortcast:
    +enabled: "{{ (target.profile_name == 'cohortcast') | as_bool }}"
