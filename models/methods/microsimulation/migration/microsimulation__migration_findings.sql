-- Where migration fell back on an assumption.
with

persons as (
    select * from {{ ref('input_acs_persons') }}
),

models as (
    select * from {{ ref('microsimulation__migration_models') }}
),

flows as (
    select migration_flows.* from {{ ref('rates__migration_flows') }} as migration_flows
    semi join {{ launches_of('microsimulation') }} using (launch_id, region_id)
    where migration_flows.age_start = 0
),

movers as (
    select
        states.region_id,
        (state_code, vintage, persons.origin_code) in (
            select (areas.state_code, areas.vintage, areas.code)
            from {{ ref('rates__acs_areas') }} as areas
        ) as is_listed
    from (select distinct
        region_id,
        state_code,
        vintage
    from {{ ref('rates__acs_areas') }}) as states
    inner join persons using (state_code, vintage)
    where persons.origin_state_code = persons.state_code
),

with_history as (
    select * from models
    where model = 'observed'
),

without_history as (
    select flows.* from flows
    anti join with_history using (area_id)
)

{{ fallback("migrants' ages from
    {case source when 'residuals' then 'census residuals' when 'model' then 'a model schedule' end}")
}}
from flows
union all
{{ finding('warning', "The ACS files have no arrivals for {count_if(source != 'acs')} of {count(*)}
    localities; check their rows in puma_shares.", 'region_id') }}
from flows
where exists (select 1 from persons)
group by region_id
having count_if(source != 'acs') > 0
union all
{{ finding('warning', "{100 * avg((is_listed is not true)::integer):.0f}% of the moves within the
    state began in a MIGPUMA that puma_shares does not cover, and count as arrivals only.",
    'region_id') }}
from movers
group by region_id
having avg((is_listed is not true)::integer) > 0.05
union all
{{ finding('warning', "{100 * weighted_avg((race is null)::integer, weight):.0f}% of the ACS
    arrivals are of a race that the region's names do not cover, and are not copied.", 'region_id') }}
from {{ ref('rates__acs_moves') }} as acs_moves
semi join flows using (region_id)
left join {{ ref('microsimulation__acs_races') }} as acs_races using (region_id, acs_race)
where acs_moves.is_arrival
group by region_id
having weighted_avg((acs_races.race is null)::integer, acs_moves.weight) > 0.05
union all
{{ finding('warning', "The ACS files have PUMAs drawn in {string_agg(distinct vintage, ' and '
    order by vintage)}, and the same code may mean two areas; give puma_shares a column vintage.",
    'region_id') }}
from {{ ref('rates__acs_areas') }}
where vintage > 0
group by region_id
having count(distinct vintage) > 1 and bool_or(lacks_vintage)
union all
{{ finding('warning', "{source_file} does not tell its year; put it in the name, as in
    pums_2013.csv.", 'null') }}
from persons
where year is null
union all
{{ finding('warning', "The locality has no history of net migration, and takes its region's
    rates.") }}
from without_history
union all
{{ fallback("the region's migration for a locality without any") }}
from without_history
union all
{{ finding('info', "Net migration in {string_agg(year, ', ' order by year)} was held to
    migration_rate_limit for the forecasts.") }}
from models
cross join {{ ref('settings') }} as settings
where models.model = 'observed' and abs(models.rate) > settings.migration_rate_limit
group by models.area_id
