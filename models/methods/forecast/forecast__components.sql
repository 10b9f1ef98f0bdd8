-- Each year's births, deaths and net migration, between the totals at its two ends.
{{ config(tags=['by_scenario']) }}

{{ step_components(
    '(select *, list_sum(migrant_groups) as net_migration from ' ~ ref('forecast__cells') ~ ')',
    ref('forecast__totals')
) }}
