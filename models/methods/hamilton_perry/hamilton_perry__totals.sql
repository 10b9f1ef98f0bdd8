-- Regions, localities, and the large places. As the Center does, those keep their census share of
-- their locality, whatever later estimates say.
with

localities as (
    select
        *,
        'baseline' as scenario
    from {{ ref('hamilton_perry__locality_totals') }}
),

place_shares as (
    select
        counts.launch_id,
        places.area_id,
        places.parent_id,
        coalesce(least(totals.population / nullif(counts.census_population, 0), 1), 0) as share
    from {{ ref('input_areas') }} as places
    inner join {{ ref('launch_census_counts') }} as counts on places.parent_id = counts.area_id
    inner join {{ ref('input_totals') }} as totals
        on places.area_id = totals.area_id and counts.census_date = totals.date
    inner join {{ ref('settings') }} as settings on totals.population >= settings.place_minimum
)

{{ all_levels('localities', 'place_shares') }}
