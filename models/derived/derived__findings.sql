-- What households, schools and groups of areas had to do without.
with

launches as (
    select * from {{ ref('schools__launches') }}
    where is_current
),

statuses as (
    select
        *,
        count(*) over (partition by topic) as regions
    from {{ ref('derived__status') }}
),

last_years as (
    select
        area_id,
        district,
        max(year) as last_year
    from {{ ref('input_school_enrollment') }}
    group by all
)

{{ finding('info', "Skipped {topic}{if(count(*) < regions, ' for ' || string_agg(region_name, ', '
    order by region_name), '')}: {reason}.", 'null') }}
from statuses
where status = 'skipped'
group by topic, reason, regions
union all
{{ finding('warning', "{district} hides {count(*)} of its grades in {launch_year}, which were filled
    in with {sum(filled):,.0f} students from their cohorts or earlier years.") }}
from launches
inner join {{ ref('schools__history') }} as history using (area_id, district)
where history.year = launches.launch_year and history.students is null
group by area_id, district, launches.launch_year
union all
{{ finding('warning', "{district} has no students in its region's last two years, and is not
    projected.") }}
from last_years
anti join launches using (area_id, district)
union all
{{ finding('info', "{district} lacks {launch_year + 1}, and is projected from {launch_year}.") }}
from launches
where last_year > launch_year + 10
union all
{{ finding('info', "Without births for their cohorts, the entry grades of {string_agg(distinct
    district, ', ' order by district)} stay at their recent mean.") }}
from {{ ref('schools__ratios') }}
where is_current and is_entry and not follows_births
group by area_id
union all
{{ finding('warning', "{min(source_file)}, row {min(source_row)}: the group {name} is partial, since
    the dataset does not list {string_agg(area_id, ', ' order by area_id)}.", 'null') }}
from {{ ref('input_area_groups') }} as members
anti join {{ ref('listed_areas') }} using (area_id)
where members.source_file in (select own.source_file from {{ ref('stg_area_groups') }} as own)
group by members.group_id, members.name
{%- if method_enabled('forecast') %}
    union all
    {{ finding('warning', "{count(*)} localities have no count of households, and take their
        region's householders per person.", 'region_id') }}
    from {{ ref('base__headship') }}
    where is_borrowed
    group by region_id
{%- endif %}
