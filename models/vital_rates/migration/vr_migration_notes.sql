-- Where migration fell back on an assumption, after the starting population's notes. `fallback` is
-- the phrase for method_status, and a row without a message is not worth a line in data_quality.
with

persons as (
    select * from {{ ref('vr_acs_persons') }}
),

models as (
    select * from {{ ref('vr_migration_models') }}
),

sources as (
    select distinct
        region_id,
        area_id,
        source
    from {{ ref('vr_migration_flows') }}
),

age_splits as (
    select
        region_id,
        area_id,
        case source
            when 'residuals' then 'migrants'' ages from census residuals'
            when 'model' then 'migrants'' ages from a model schedule'
        end as fallback
    from sources
),

without_movers as (
    select
        region_id,
        region_id as area_id,
        format(
            'The ACS files have no arrivals for {} of {} localities; '
            || 'check their rows in puma_shares.',
            count_if(source != 'acs'), count(*)
        ) as message
    from sources
    where exists (select 1 from persons)
    group by region_id
    having count_if(source != 'acs') > 0
),

states as (
    select distinct
        region_id,
        state_code
    from {{ ref('vr_acs_areas') }}
),

origins as (
    select distinct
        state_code,
        code
    from {{ ref('vr_acs_areas') }}
),

unlisted_areas as (
    select
        areas.region_id,
        areas.region_id as area_id,
        format(
            '{:.0f}% of the moves within the state began in a MIGPUMA that puma_shares does not '
            || 'cover, and count as arrivals only.',
            100 * count_if(origins.code is null) / count(*)
        ) as message
    from states as areas
    inner join persons
        on areas.state_code = persons.state_code and areas.state_code = persons.origin_state_code
    left join origins
        on areas.state_code = origins.state_code and persons.origin_code = origins.code
    group by areas.region_id
    having count_if(origins.code is null) > 0.05 * count(*)
),

unmatched_races as (
    select
        region_id,
        region_id as area_id,
        format(
            '{:.0f}% of the ACS arrivals are of a race that the region''s names do not cover, '
            || 'and are not copied.',
            100 * sum(if(races.race is null, moves.weight, 0)) / sum(moves.weight)
        ) as message
    from {{ ref('vr_acs_moves') }} as moves
    left join {{ ref('ms_acs_races') }} as races using (region_id, acs_race)
    where moves.is_arrival
    group by region_id
    having sum(if(races.race is null, moves.weight, 0)) > 0.05 * sum(moves.weight)
),

undated_files as (
    select distinct
        source_file || ' does not tell its year; put it in the name, as in pums_2013.csv.'
            as message
    from persons
    where year is null
),

without_history as (
    select
        region_id,
        area_id,
        'the region''s migration for a locality without any' as fallback,
        'The locality has no history of net migration, and takes its region''s rates.' as message
    from models
    group by region_id, area_id
    having count_if(model = 'observed') = 0
),

limited_years as (
    select
        models.region_id,
        models.area_id,
        'info' as severity,
        'Net migration in ' || string_agg(models.year, ', ' order by models.year)
        || ' was held to migration_rate_limit for the forecasts.' as message
    from models
    cross join {{ ref('settings') }} as settings
    where models.model = 'observed' and abs(models.rate) > settings.migration_rate_limit
    group by models.region_id, models.area_id
),

findings as (
    select * from {{ ref('ms_start_notes') }}
    union all by name
    select * from age_splits
    union all by name
    select * from without_movers
    union all by name
    select * from unlisted_areas
    union all by name
    select * from unmatched_races
    union all by name
    select * from undated_files
    union all by name
    select * from without_history
    union all by name
    select * from limited_years
)

select
    region_id,
    area_id,
    coalesce(severity, 'warning') as severity,
    fallback,
    message
from findings
where coalesce(fallback, message) is not null
