-- What was filled in, left out or not believed in the enrollment, by file and row.
{%- set grade = "if(grade = 0, 'K', grade::varchar)" %}
with

launches as (
    select * from {{ ref('schools__launches') }}
    where is_current
),

recent as (
    select * from {{ ref('schools__history') }} as history  -- noqa: RF02
    inner join launches using (region_id, area_id, district)
    where history.year >= launches.launch_year - 6
),

jumps as (
    select * from {{ ref('schools__jumps') }}  -- noqa: RF02
    semi join launches using (area_id, district, launch_year)
),

falls as (
    select
        area_id,
        district,
        jumps.year,
        min(jumps.source_file) as source_file,
        min(jumps.source_row) as source_row,
        sum(jumps.students) as students,
        sum(jumps.cohort_before) as cohort_before
    from jumps
    where jumps.is_district_wide
    group by all
),

crowded as (
    select
        area_id,
        sizes.area_name,
        sizes.population,
        recent.year,
        arg_max(recent.source_file, recent.filled) as source_file,
        arg_max(recent.source_row, recent.filled) as source_row,
        sum(recent.filled) as students
    from recent
    inner join {{ ref('area_sizes') }} as sizes using (area_id)
    where recent.year = recent.launch_year
    group by all
)

{{ row_warning("{district} is the sum of the other districts, so it is left out.") }}
from {{ ref('schools__sums') }}
union all by name
{{ row_warning("{district} has {reported:,.0f} students in grade {" ~ grade ~ "} of {year}, but
    {if(cohort_before is null, 'that grade', 'their cohort')} had {coalesce(cohort_before,
    filled):,.0f} a year before. The count is taken for a slip, and is not used.") }}
from recent
where doubt = 'mistyped'
union all by name
{{ row_warning("{district} has no row for grade {" ~ grade ~ "} in {year}, so {if(doubt = 'absent',
    printf('it was filled in with %.0f students. If it is no longer taught, give it 0',
    filled), 'it is no longer taught')}.") }}
from recent
where is_absent and year = launch_year
union all by name
{{ row_warning("{district} has {students:,.0f} students in grade {" ~ grade ~ "} of {year}, but
    their cohort had {cohort_before:,.0f} a year before. That step sets no ratio.") }}
from jumps
where not is_district_wide and year >= launch_year - 2
union all by name
{{ row_warning("in {year}, {district} has {students:,.0f} students in the cohorts that had
    {cohort_before:,.0f} a year before. That step sets no ratio. If districts merged, list them in
    district_changes.") }}
from falls
union all by name
{{ row_warning("{area_name} has {students:,.0f} students in {year}, but {population:,.0f}
    people.") }}
from crowded
where students > 0.6 * population + 20
union all by name
{{ finding('warning', "{district} hides {count(*)} of its grades in {launch_year}, which were filled
    in with {sum(filled):,.0f} students from their cohorts or earlier years.") }}
from recent
where year = launch_year and doubt = 'hidden'
group by area_id, district, launch_year
union all by name
{{ finding('warning', "{district} has no students after {last_year}, and is not projected.{coalesce(
    ' If it became ' || successor || ', which then gained about as many, say so in
    district_changes.', '')}") }}
from {{ ref('schools__endings') }}
where has_ended
union all by name
{{ finding('info', "{district} lacks {launch_year + 1}, and is projected from {launch_year}.") }}
from launches
where last_year > launch_year + 10
union all by name
{{ finding('info', "Without births for their cohorts, the entry grades of {string_agg(distinct
    district, ', ' order by district)} stay at their recent mean.") }}
from {{ ref('schools__ratios') }}
where is_current and is_entry and not follows_births
group by area_id
