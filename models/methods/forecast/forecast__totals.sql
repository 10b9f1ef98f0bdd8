-- Localities, their sum for each region, and the places. A place keeps its share of its locality,
-- apart from the planned changes of places, which go to their own.
{{ config(tags=['by_scenario']) }}

with

localities as (
    select
        * exclude (population),
        list_sum(population) as population
    from {{ ref('forecast__cells') }}
),

totals as (
    {{ all_levels('localities') }}
),

plans as (
    select * from {{ ref('forecast__plans') }}
    where place_id is not null
),

parts as (
    select
        totals.* exclude (area_id, population),  -- noqa: RF02
        places.area_id,
        least(greatest(
            places.share * (totals.population - coalesce(sum(plans.value), 0))
            + coalesce(sum(plans.value) filter (where plans.place_id = places.area_id), 0),
            0
        ), totals.population) as population
    from totals
    inner join {{ ref('base__place_shares') }} as places
        on totals.launch_id = places.launch_id and totals.area_id = places.parent_id
    left join plans
        on
            (totals.launch_id, totals.scenario, totals.area_id)
            = ('current', plans.scenario, plans.area_id)
            and totals.year >= plans.year
    group by
        totals.launch_id, totals.scenario, totals.region_id, totals.year, totals.population,
        places.area_id, places.parent_id, places.share
)

select * from totals
union all by name
select * replace (sum(population) as population) from parts
group by all
