-- One row per district, school, year, grade and session, which is a half or a full day.
-- Where only one region is built, a district needs no area.
{% call typed_rows(
    'school_enrollment', required=['area_id', 'year', 'grade'], optional=['students'],
    grade='K, a grade from 1 to 12, PK or ungraded', students=expectation('births'),
    area_id='the area whose births the district follows'
) %}
    coalesce(area_id, if(coalesce(district, district_id) is null, null, (
        select if(count(*) = 1, min(regions.area_id), null)
        from {{ ref('listed_areas') }} as regions
        where regions.level = 'region' and {{ is_chosen('regions.area_id') }}
    ))) as area_id,
    district,
    district_id,
    coalesce('id ' || {{ district_label('district_id') }}, lower(district)) as district_or_id,
    concat_ws(' ', school_id, lower(school)) as school,
    regexp_matches(raw.grade, '(?i)half|part') as session,
    {{ parse_year('year') }} as year,
    {{ parse_grade('grade') }} as grade,
    {{ parse_count('students') }} as students
{% endcall %}
