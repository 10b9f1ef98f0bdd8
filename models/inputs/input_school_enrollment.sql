-- Each district's students in the fall of a year. Kindergarten is grade 0. A hidden count is null.
-- A district that joined another, or took another name, counts as that one in the years before.
with recursive

districts as (
    select * from {{ ref('input_districts') }}
),

changes as (
    select distinct
        old.area_id,
        old.district,
        new.area_id as new_area_id,
        new.district as new_district,
        new.district_id as new_id,
        coalesce(given.year, 9999) as until_year
    from {{ ref('stg_district_changes') }} as given
    inner join districts as old on {{ district_label('given.old_district') }} in old.labels
    inner join districts as new on {{ district_label('given.new_district') }} in new.labels
    where (old.area_id, old.district) != (new.area_id, new.district)
),

steps as (
    select
        given.* exclude (district, district_id),  -- noqa: RF02
        districts.district,
        districts.district_id,
        0 as depth,
        row_number() over () as cell
    from {{ ref('stg_school_enrollment') }} as given
    inner join districts
        on
            given.area_id = districts.area_id
            and given.district_or_id is not distinct from districts.district_or_id
    where given.grade not like 'other%'
    union all
    select
        steps.* replace (
            changes.new_area_id as area_id, changes.new_district as district,
            changes.new_id as district_id, steps.depth + 1 as depth
        )
    from steps
    inner join changes using (area_id, district)
    where steps.year < changes.until_year and steps.depth < 50
),

merged as (
    select * from steps
    qualify depth = max(depth) over (partition by cell)
),

moved as (
    {{ on_todays_boundaries('merged', 'make_date(year, 10, 1)') }}
)

select
    region_id,
    area_id,
    district,
    year,
    replace(grade, 'K', '0')::integer as grade,
    max(district_id) as district_id,
    {{ sum_if_complete(midpoint('students')) }} as students,
    arg_min(source_file, (depth, source_file)) as source_file,
    arg_min(source_row, (depth, source_file, source_row)) as source_row
from moved
group by all
