-- Regions, localities, and the large places, which keep their share of their locality.
with

localities as (
    select * from {{ ref('hp_locality_totals') }}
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
),

totals as (
    select
        launch_id,
        region_id,
        area_id,
        year,
        population
    from localities
    union all
    select
        launch_id,
        region_id,
        region_id as area_id,
        year,
        max(region_population) as population
    from localities
    group by launch_id, region_id, year
    union all
    select
        localities.launch_id,
        localities.region_id,
        place_shares.area_id,
        localities.year,
        localities.population * place_shares.share as population
    from localities
    inner join place_shares
        on
            localities.launch_id = place_shares.launch_id
            and localities.area_id = place_shares.parent_id
)

select
    'baseline' as scenario,
    *
from totals
