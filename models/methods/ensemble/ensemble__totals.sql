-- Localities, their sum for each region, and the places, which keep their share of their locality.
with

localities as (
    select
        *,
        'baseline' as scenario
    from {{ ref('ensemble__locality_totals') }}
)

{{ all_levels('localities', ref('base__place_shares')) }}
