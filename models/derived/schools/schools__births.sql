-- The births that each launch sees in a district's area, by year: observed, and then following the
-- forecast's, or else held. A place has its locality's, and a region its localities' sum.
{{ config(tags=['of_baseline']) }}

with

events as (
    select
        * exclude (area_id),
        area_id as given_for,
        unnest(if(level = 'locality', [area_id, region_id], [area_id])) as area_id
    from {{ ref('base__yearly_events') }}
    where measure = 'births' and level != 'place'
),

series as (
    select
        area_id,
        source,
        given_for = area_id as is_own,
        year,
        max(observed_on) as observed_on,
        sum(events) as births,
        count(*) over (partition by area_id, source, is_own) as years
    from events
    group by area_id, source, is_own, year
),

observed as (
    select * from series
    where births > 0
    qualify rank() over (partition by area_id order by is_own desc, years desc, source asc) = 1
),

-- The oldest pupils whose births set a ratio were born 23 years before the launch.
wanted as (
    select distinct
        area_id,
        if(areas.level = 'place', areas.parent_id, area_id) as source_id,
        launches.launch_year,
        launches.is_current,
        unnest(generate_series(launches.launch_year - 23, launches.launch_year + 6)) as year
    from {{ ref('schools__launches') }} as launches
    inner join {{ ref('input_areas') }} as areas using (area_id)
),

seen as (
    select
        wanted.*,
        max(observed.year) as observed_year,
        arg_max(observed.births, observed.year) as births
    from wanted
    inner join observed on wanted.source_id = observed.area_id and wanted.year >= observed.year
    where wanted.is_current or observed.observed_on <= make_date(wanted.launch_year, 10, 1)
    group by all
),

forecast as (
    select
        area_id as source_id,
        true as is_current,
        year,
        births / nullif(first(births) over (partition by area_id order by year), 0) as trend
    from ({{ union_outputs('components', ['forecast']) }})
    where launch_id = 'current' and scenario = 'baseline'
)

select
    seen.area_id,
    seen.launch_year,
    is_current,
    year::integer as year,
    seen.births * if(year > seen.observed_year, coalesce(forecast.trend, 1), 1) as births
from seen
left join forecast using (source_id, is_current, year)
