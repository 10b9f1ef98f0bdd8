-- Grade progression, from each launch on. The grades that a district teaches stay as they are.
with recursive

ratios as (
    select * from {{ ref('schools__ratios') }}
),

entrants as (
    select
        ratios.* exclude (students),  -- noqa: RF02
        years.year::integer as year,
        ratios.ratio * if(ratios.follows_births, births.births, 1) as students
    from ratios
    cross join unnest(generate_series(ratios.launch_year + 1, ratios.last_year)) as years (year)
    left join {{ ref('schools__births') }} as births
        on
            (ratios.area_id, ratios.launch_year, ratios.is_current, years.year - 5 - ratios.grade)
            = (births.area_id, births.launch_year, births.is_current, births.year)
    where ratios.is_entry
),

starts as (
    select * from entrants
    union all by name
    select
        *,
        launch_year as year
    from ratios
),

cohorts as (
    select
        area_id,
        district,
        launch_year,
        year,
        grade,
        students
    from starts
    union all
    select
        area_id,
        district,
        launch_year,
        cohorts.year + 1 as year,
        ratios.grade,
        cohorts.students * ratios.ratio as students
    from cohorts
    inner join ratios using (area_id, district, launch_year)
    where ratios.grade = cohorts.grade + 1 and cohorts.year < ratios.last_year
)

select * from cohorts
