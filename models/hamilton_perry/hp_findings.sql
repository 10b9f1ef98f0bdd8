-- Where the current launch left the usual formulas.
with

totals as (
    select * from {{ ref('hp_locality_totals') }}
    where launch_id = 'current'
),

steep_years as (
    select
        area_id,
        year
    from totals
    where is_steep
    union distinct
    select
        region_id as area_id,
        year
    from totals
    where is_region_steep
),

steep as (
    select
        area_id,
        'A linear step to ' || string_agg(year, ', ' order by year)
        || ' would remove over half of the people, so the exponential rate was used.' as message
    from steep_years
    group by area_id
),

raised as (
    select
        region_id as area_id,
        'The localities'' controls for ' || string_agg(distinct year, ', ' order by year)
        || ' exceed the region''s trend, so the region is the sum of its localities.' as message
    from totals
    where is_region_raised
    group by region_id
),

without_base as (
    select distinct
        area_id,
        'The locality has no base period of its own, and grows at its region''s rate.' as message
    from {{ ref('hp_trends') }}
    where launch_id = 'current' and form = 'region'
),

unused_controls as (
    select
        controls.area_id,
        'The controls for ' || string_agg(controls.year, ', ' order by controls.year)
        || ' were not used: the method takes those of regions and localities, for every fifth '
        || 'year from 10 to 35 years after the census.' as message
    from {{ ref('input_controls') }} as controls
    anti join {{ ref('hp_controls') }} using (area_id, year)
    group by controls.area_id
),

ages as (
    select
        cohorts.area_id,
        unnest([
            case
                when not cohorts.has_launch_ages
                    then 'The last census has no ages, so the region''s age structure was used.'
                when not cohorts.has_earlier_ages
                    then 'The earlier census has no ages, so the region''s cohort ratios were used.'
            end,
            case
                when first_decade.are_all_ages_scaled
                    then 'Ages from 65 up would fill the first total, so all ages were scaled.'
            end,
            case first_decade.births_spread
                when 'working_ages'
                    then 'Ages 20 to 64 made room for the births in proportion, not in ninths.'
                when 'all_ages'
                    then 'Ages 20 to 64 cannot make room for the births, so all ages were scaled.'
            end
        ]) as message
    from {{ ref('hp_cohorts') }} as cohorts
    inner join {{ ref('hp_first_decade') }} as first_decade using (launch_id, area_id, age_start)
    where cohorts.launch_id = 'current' and cohorts.age_start = 0
),

findings as (
    select * from steep
    union all
    select * from raised
    union all
    select * from without_base
    union all
    select * from unused_controls
    union all
    select * from ages
)

select
    'warning' as severity,
    area_id,
    message
from findings
where message is not null
