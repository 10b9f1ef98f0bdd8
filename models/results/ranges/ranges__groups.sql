-- The ranges of each group. It has a measure only if all the areas in its total do.
{{ config(tags=['by_scenario']) }}

with

-- A member may be a region, a locality or a place.
areas as (
    select
        parts.*,
        unnest([parts.locality_id, localities.region_id]) as area_id
    from {{ ref('ranges__localities') }} as parts
    inner join {{ ref('input_areas') }} as localities on parts.locality_id = localities.area_id
    where exists (select 1 from {{ ref('input_area_groups') }})
    union all by name
    select * from {{ ref('ranges__places') }}
),

parts as (
    select
        areas.* replace (members.share * areas.population as population),
        members.group_id,
        count(*) over (partition by areas.scenario, members.group_id, areas.year, areas.measure)
        = count_if(areas.measure = 'population')
            over (partition by areas.scenario, members.group_id, areas.year) as is_complete
    from areas
    inner join {{ ref('input_area_groups') }} as members using (area_id)
    qualify is_complete
),

spreads as (
    {{ summed_spread('parts', 'scenario, group_id, year, measure') }}
),

bounds as (
    select
        spreads.*,
        {{ interval_bounds('spread', 'range_widening_95 * spread') }}
    from spreads
    cross join {{ ref('constants') }}
)

select * from bounds
where measure != 'population'
union all
({{ never_narrower("bounds where measure = 'population'", 'scenario, group_id') }})
