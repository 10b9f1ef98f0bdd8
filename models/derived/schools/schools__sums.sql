-- The "districts" that are a total under another name: in most of their cells, they are the sum of
-- two or more others in their region or their area.
with

cells as (
    select
        *,
        sum(students) over in_region - students as region_rest,
        sum(students) over in_area - students as area_rest,
        count(*) over in_region as in_region,
        count(*) over in_area as in_area
    from {{ ref('input_school_enrollment') }}
    where students > 0
    window
        in_region as (partition by region_id, year, grade),
        in_area as (partition by area_id, year, grade)
)

select
    area_id,
    district,
    arg_max(source_file, year) as source_file,
    arg_max(source_row, (year, -grade)) as source_row
from cells
group by area_id, district
having count(*) >= 6 and avg((
    (in_region > 2 and abs(students - region_rest) <= 0.002 * students)
    or (in_area > 2 and abs(students - area_rest) <= 0.002 * students)
)::integer) >= 0.75
