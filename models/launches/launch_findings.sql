-- Where the current launch had to fill in or reconcile a census.
with

counts as (
    select * from {{ ref('launch_census_counts') }}
    where launch_id = 'current'
),

uncounted as (
    select
        area_id,
        format(
            'There is no count for the census of {}. {:.0f} people were {}.',
            census_date,
            census_population,
            if(
                origin = 'interpolated',
                'interpolated between the nearest totals',
                'carried from the nearest total at the region''s rate. If the locality was '
                || 'merged or split, list it in area_changes'
            )
        ) as message
    from counts
    where origin != 'counted'
),

unobserved as (
    select
        areas.area_id,
        'The locality has no population total, and is not projected.' as message
    from {{ ref('input_areas') }} as areas
    where
        areas.level = 'locality'
        and areas.region_id in (select counts.region_id from counts)
        and areas.area_id not in (select counts.area_id from counts)
),

unbalanced as (
    select
        bases.area_id,
        format(
            'The census of {} gives the region {:.0f} people, but its localities {:.0f}.',
            bases.census_date, bases.census_population, sum(counts.census_population)
        ) as message
    from {{ ref('launch_bases') }} as bases
    inner join counts on bases.area_id = counts.region_id
    where bases.launch_id = 'current'
    group by bases.area_id, bases.census_date, bases.census_population
    having abs(bases.census_population - sum(counts.census_population)) > 0.5
)

select * from uncounted
union all
select * from unobserved
union all
select * from unbalanced
