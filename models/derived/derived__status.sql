-- Whether each region has households, a labor force, schools and groups of areas, or what it lacks.
with

regions as (
    select
        area_id as region_id,
        area_name as region_name
    from {{ ref('input_areas') }}
    where level = 'region'
),

present as (
    select
        region_id,
        'the forecast' as input
    from {{ launches_of('forecast') }}
    where is_current
    union distinct
    select
        region_id,
        'households' as input
    from {{ ref('input_households') }}
    where level != 'place'
    union distinct
    select
        region_id,
        'labor_force' as input
    from {{ ref('input_labor_force') }}
    where level = 'locality'
    union distinct
    select
        region_id,
        'school_enrollment' as input
    from {{ ref('schools__launches') }}
    where is_current
    union distinct
    select
        areas.region_id,
        'area_groups' as input
    from {{ ref('input_area_groups') }}
    inner join {{ ref('input_areas') }} as areas using (area_id)
    union distinct
    select
        region_id,
        'a projection' as input
    from {{ ref('launch_methods') }}
    where is_current and can_run
),

needs (topic, input, wording) as (
    values
    ('households', 'households', 'the table households, or the 2020 redistricting file'),
    ('households', 'the forecast', 'the forecast'),
    ('labor_force', 'labor_force', 'the table labor_force, for the localities themselves'),
    ('labor_force', 'the forecast', 'the forecast'),
    ('schools', 'school_enrollment', 'the table school_enrollment'),
    ('groups', 'area_groups', 'the table area_groups, or the delineation file'),
    ('groups', 'a projection', 'a projection')
)

select
    needs.topic,
    region_id,
    regions.region_name,
    'needs ' || string_agg(needs.wording, '; and ' order by needs.wording)
    filter (where present.input is null) as reason,
    if(reason is null, 'ran', 'skipped') as status,
    bool_and(needs.input not in ('the forecast', 'a projection'))
    filter (where present.input is null) as lacks_only_its_table
from regions
cross join needs
left join present using (region_id, input)
group by needs.topic, region_id, regions.region_name
