-- The labor force of each sex and age group: the eligible people at their rate of participation.
-- The first group is of ages 16 to 19. A region has one only if all of its localities do.
{{ config(tags=['by_scenario']) }}

with

localities as (
    select
        ages.scenario,
        ages.region_id,
        area_id,
        year,
        sex,
        greatest(age_start, 16) as age_start,
        rates.rate * (
            ages.in_cohorts * rates.cohort_share
            + least(
                rates.students * ages.student_index, greatest(ages.population - ages.in_cohorts, 0)
            )
        ) as labor_force
    from {{ ref('forecast__ages') }} as ages
    inner join {{ ref('forecast__participation') }} as rates using (area_id, year, sex, age_start)
    where ages.launch_id = 'current' and rates.is_counted
),

incomplete as (
    select counts.region_id as area_id from {{ ref('launch_census_counts') }} as counts
    anti join localities using (area_id)
    where counts.launch_id = 'current'
)

select * from (  -- noqa: RF02
    {{ with_regions(
        'localities', 'scenario, region_id, year, sex, age_start', labor_force='double'
    ) }}
)
anti join incomplete using (area_id)
