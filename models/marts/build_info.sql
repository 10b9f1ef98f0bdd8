-- The last mart to be written, so that a warehouse that has it is finished.
-- depends_on: {{ ref('backtest_errors') }}, {{ ref('backtest_summary') }}
-- depends_on: {{ ref('components_of_change') }}, {{ ref('data_quality') }}
-- depends_on: {{ ref('estimate_accuracy') }}, {{ ref('estimate_coefficients') }}
-- depends_on: {{ ref('estimate_diagnostics') }}, {{ ref('estimate_errors') }}
-- depends_on: {{ ref('estimate_models') }}, {{ ref('fertility_rates') }}
-- depends_on: {{ ref('fitted_rates') }}, {{ ref('life_tables') }}
-- depends_on: {{ ref('method_status') }}, {{ ref('migration_by_age') }}
-- depends_on: {{ ref('migration_forecasts') }}, {{ ref('population_estimates') }}
-- depends_on: {{ ref('population_history') }}, {{ ref('projection_by_age_sex') }}
-- depends_on: {{ ref('projection_by_age_sex_race') }}, {{ ref('projection_indicators') }}
-- depends_on: {{ ref('projection_intervals') }}, {{ ref('projection_totals') }}
-- depends_on: {{ ref('residual_migration_rates') }}, {{ ref('simulated_register') }}
-- depends_on: {{ ref('simulation_noise') }}, {{ ref('vital_rate_coefficients') }}
-- depends_on: {{ ref('vital_rate_fits') }}
-- depends_on: {{ ref('forecast_assumptions') }}, {{ ref('forecast_by_age') }}
-- depends_on: {{ ref('forecast_by_race') }}, {{ ref('forecast_migration') }}
-- depends_on: {{ ref('mid_decade_errors') }}, {{ ref('mid_decade_summary') }}
-- depends_on: {{ ref('age_intervals') }}, {{ ref('forecast_households') }}
-- depends_on: {{ ref('school_projections') }}, {{ ref('school_backtests') }}
-- depends_on: {{ ref('group_totals') }}, {{ ref('group_by_age_sex') }}
-- depends_on: {{ ref('group_members') }}, {{ ref('derived_status') }}
-- depends_on: {{ ref('forecast_migration_rates') }}
-- depends_on: {{ ref('review_flags') }}, {{ ref('forecast_plans') }}, {{ ref('area_boundaries') }}
-- depends_on: {{ ref('place_by_age_sex') }}
-- depends_on: {{ ref('place_households') }}
-- depends_on: {{ ref('place_trends') }}
-- depends_on: {{ ref('place_backtests') }}
-- depends_on: {{ ref('place_backtest_summary') }}
-- depends_on: {{ ref('data_vintages') }}
-- depends_on: {{ ref('forecast_labor_force') }}
-- depends_on: {{ ref('forecast_households_by_age') }}
-- depends_on: {{ ref('forecast_ranges') }}
-- depends_on: {{ ref('group_ranges') }}
-- depends_on: {{ ref('group_backtests') }}
-- depends_on: {{ ref('group_indicators') }}
-- depends_on: {{ ref('school_scenarios') }}
with

chosen as (
    select to_json(held)::varchar as settings from {{ ref('settings') }} as held  -- noqa: AL05
),

given as (
    select list(files order by files.file) as input_files from {{ ref('stg_files') }} as files
)

select
    1 as format_version,
    reader.package_version,
    chosen.settings,
    given.input_files,
    reader.is_example
from {{ ref('stg_reader') }} as reader
cross join chosen
cross join given
