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

on-run-start: "{{ drop_retired_steps() }}"

models:
  cohortcast:
    +materialized: step
    staging:
      +schema: staging
      checks:
        +schema: checks
    inputs:
      +schema: inputs
    estimates:
      ratio_correlation:
        +schema: ratio_correlation
        +enabled: "{{ var('methods', none) is none or 'ratio_correlation' in var('methods') | string }}"
    launches:
      +schema: launches
    base:
      +schema: base
      single_ages:
        +enabled: &yearly "{{ var('methods', none) is none or 'microsimulation' in var('methods') | string or 'forecast' in var('methods') | string }}"
    assumptions:
      +schema: assumptions
    rates:
      +schema: rates
      +enabled: *yearly
    methods:
      hamilton_perry:
        +schema: hamilton_perry
        +enabled: "{{ var('methods', none) is none or 'hamilton_perry' in var('methods') | string }}"
      cohort_component:
        +schema: cohort_component
        +enabled: "{{ var('methods', none) is none or 'cohort_component' in var('methods') | string }}"
      microsimulation:
        +schema: microsimulation
        +enabled: "{{ var('methods', none) is none or 'microsimulation' in var('methods') | string }}"
      ensemble:
        +schema: ensemble
        +enabled: "{{ var('methods', none) is none or 'ensemble' in var('methods') | string or 'forecast' in var('methods') | string }}"
      forecast:
        +schema: forecast
        +enabled: &forecast "{{ var('methods', none) is none or 'forecast' in var('methods') | string }}"
    derived:
      +schema: derived
      race:
        +schema: race
        +enabled: *forecast
      households:
        +schema: households
        +enabled: *forecast
      schools:
        +schema: schools
    results:
      +schema: results
      forecast_detail:
        +enabled: *forecast
      backtests:
        +schema: backtests
      review:
        +schema: review
        +enabled: *forecast
      groups:
        +schema: groups
    marts:
      +materialized: mart
      +contract:
        enforced: true

seeds:
  cohortcast:
    +schema: seeds
