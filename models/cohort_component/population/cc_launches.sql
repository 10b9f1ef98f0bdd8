-- Each launch with its censuses by age, ten years apart, and the first input that it lacks.
with

launches as (
    select * from {{ ref('launches') }}
),

censuses_by_age as (
    select distinct
        region_id,
        date
    from {{ ref('input_age_groups') }} as ages
    inner join {{ ref('input_censuses') }} using (region_id, date)
    where ages.level = 'locality'
),

years_back as (
    select
        launches.launch_id,
        launches.region_id,
        censuses.date,
        {{ decimal_year('launches.census_date') }} - {{ decimal_year('censuses.date') }} as years
    from launches
    inner join censuses_by_age as censuses using (region_id)
),

decades as (
    select
        launch_id,
        region_id,
        bool_or(years = 0) as has_ages,
        max(date) filter (where years between 9 and 11) as previous_date,
        max(date) filter (where years between 19 and 21) as oldest_date
    from years_back
    group by all
),

events as (
    select
        region_id,
        level,
        if(births is null, null, observed_on) as births_on,
        if(deaths is null, null, observed_on) as deaths_on
    from {{ ref('input_components') }}
    union all by name
    select
        region_id,
        level,
        observed_on as births_on
    from {{ ref('input_births') }}
    union all by name
    select
        region_id,
        level,
        observed_on as deaths_on
    from {{ ref('input_deaths') }}
),

first_events as (
    select
        region_id,
        min(births_on) as births_on,
        min(deaths_on) as deaths_on
    from events
    where level != 'place'
    group by all
)

select
    launches.launch_id,
    launches.region_id,
    launches.cutoff,
    launches.census_date,
    launches.census_year,
    decades.previous_date,
    decades.oldest_date,
    greatest(
        coalesce(if(launches.is_current, settings.horizon_year, null), launches.census_year + 20),
        launches.census_year
    )::integer as horizon_year,
    case
        when launches.census_date is null
            then 'needs two censuses of the localities in population_by_age'
        when decades.has_ages is not true
            then 'population_by_age lacks the localities at the census of ' || launches.census_year
        when decades.previous_date is null
            then
                'population_by_age lacks the localities at a census ten years before '
                || launches.census_year
        when not coalesce(first_events.deaths_on <= launches.cutoff, false)
            then 'needs deaths, in the table deaths or in components'
        when not coalesce(first_events.births_on <= launches.cutoff, false)
            then 'needs births, in the table births or in components'
    end as missing_input
from launches
cross join {{ ref('settings') }} as settings
left join decades using (launch_id, region_id)
left join first_events using (region_id)
