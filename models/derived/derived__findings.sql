-- What households, the labor force and groups of areas had to do without.
with

statuses as (
    select
        *,
        count(*) over (partition by topic) as regions
    from {{ ref('derived__status') }}
)

{{ finding('info', "Skipped {topic}{if(count(*) < regions, ' for ' || string_agg(region_name, ', '
    order by region_name), '')}: {reason}.", 'null') }}
from statuses
where status = 'skipped'
group by topic, reason, regions
union all
{{ finding('warning', "{min(source_file)}, row {min(source_row)}: the group {name} is partial, since
    the dataset does not list {string_agg(area_id, ', ' order by area_id)}.", 'null') }}
from {{ ref('input_area_groups') }} as members
anti join {{ ref('listed_areas') }} using (area_id)
where members.source_file in (select own.source_file from {{ ref('stg_area_groups') }} as own)
group by members.group_id, members.name
union all
{{ finding('warning', "{count(*)} localities have no count of households, and take their
    region's householders per person.", 'region_id') }}
from {{ ref('base__headship') }}
where is_borrowed
group by region_id
union all
{{ finding('warning', "{count(*)} localities, such as {min(areas.area_name)}, have no row in
    labor_force. They and their region get none, since national rates alone miss by 12%.",
    'areas.region_id') }}
from {{ ref('input_areas') }} as areas
semi join statuses
    on
        areas.region_id = statuses.region_id
        and statuses.topic = 'labor_force'
        and statuses.status = 'ran'
anti join {{ ref('input_labor_force') }} using (area_id)
where areas.level = 'locality'
group by areas.region_id
union all
{{ finding('warning', "labor_force gives {overflow:,.0f} more workers than the locality has
    people who could work, so all of those are taken to.") }}
from {{ ref('forecast__participation') }}
where overflow > 0.5
