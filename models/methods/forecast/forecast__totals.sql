-- Localities, and their sum for each region. The places are derived from them later.
{{ config(tags=['by_scenario']) }}

with

localities as (
    select
        * exclude (population),
        list_sum(population) as population
    from {{ ref('forecast__cells') }}
)

{{ all_levels('localities') }}
