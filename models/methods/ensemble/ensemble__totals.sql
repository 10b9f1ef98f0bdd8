-- Localities, their sum for each region, and the places, which keep their share of their locality.
with

localities as (
    select
        totals.*,
        'baseline' as scenario
    from {{ ref('ensemble__locality_totals') }} as totals
    inner join {{ launches_of('ensemble') }} as launches using (launch_id, region_id)
    where totals.year in launches.years
)

{{ all_levels('localities', ref('base__place_shares')) }}
