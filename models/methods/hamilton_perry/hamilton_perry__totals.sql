-- Regions, localities, and the large towns. As the Center does, those keep their census share of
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
        parts.area_id,
        parts.locality_id as parent_id,
        coalesce(least(parts.population / nullif(counts.census_population, 0), 1), 0) as share
    from {{ ref('input_place_parts') }} as parts
    inner join {{ ref('launch_census_counts') }} as counts
        on parts.locality_id = counts.area_id and parts.date = counts.census_date
    inner join {{ ref('input_areas') }} as places on parts.area_id = places.area_id
    cross join {{ ref('settings') }} as settings
    where places.layer = 'town'
    qualify
        round(sum(parts.population) over (partition by counts.launch_id, parts.area_id), 6)
        >= settings.place_minimum
)

{{ all_levels('localities', 'place_shares') }}
