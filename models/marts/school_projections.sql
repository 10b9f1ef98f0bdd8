{% call publish('area_id, district, year, position') %}
with

launches as (
    select * from {{ ref('schools__launches') }}
    where is_current
),

ids as (
    select
        area_id,
        district,
        max(district_id) as district_id
    from {{ ref('input_school_enrollment') }}
    group by all
),

projections as (
    select
        grades.* exclude (grade),  -- noqa: RF02
        if(grades.grade = 0, 'K', grades.grade::varchar) as grade,
        grades.grade as position
    from {{ ref('schools__grades') }} as grades
    semi join launches using (area_id, district, launch_year)
    union all by name
    select
        *,
        'total' as grade,
        13 as position
    from {{ ref('schools__totals') }}
    where is_current
)

select * from projections  -- noqa: RF02
inner join ids using (area_id, district)
{% endcall %}
