-- What the simulation could not do as asked, and what became of the vital records.
with

simulated as (
    select * exclude (persons, register, run_totals) from {{ ref('microsimulation__population') }}
),

records as (
    select * from {{ ref('microsimulation__records') }}
),

shortfalls as (
    unpivot simulated
    on near_matches, unmet_deaths, unmet_departures, borrowed_donors
    into name shortfall value people
),

steps as (
    select
        records.event,
        records.area_id,
        records.year,
        bool_or(records.spans_step) as spans_step,
        years.fraction,
        if(records.event = 'birth', years.births, years.deaths) as observed,
        sum(records.records) as recorded
    from records
    inner join {{ ref('microsimulation__years') }} as years using (area_id, year)
    group by all
),

given as (
    select
        'birth' as event,
        area_id,
        count(*) as records
    from {{ ref('input_birth_records') }}
    group by area_id
    union all
    select
        'death' as event,
        area_id,
        count(*) as records
    from {{ ref('input_death_records') }}
    group by area_id
),

used as (
    select
        event,
        if(has_area, area_id, region_id) as area_id,
        sum(records) as records,
        sum(records) filter (
            where age is null or sex is null or if(event = 'birth', mother_race, race) is null
        ) as with_gaps
    from records
    group by all
),

known_races as (
    select
        region_id,
        list(race) as races,
        list(bridged_race) as bridged_races
    from {{ ref('microsimulation__race_bridge') }}
    where race != 'all'
    group by region_id
),

recorded_races as (
    select distinct
        region_id,
        event,
        unnest([race, mother_race, father_race]) as race
    from records
)

{{ finding('warning', "{if(shortfall = 'unmet_deaths', 'Deaths', 'Departures')} outnumbered the
    household population, so the rest were left out (first in {min(year)}; at most {max(people)} in
    a year).") }}
from shortfalls
where people > 0 and shortfall in ('unmet_deaths', 'unmet_departures')
group by area_id, shortfall
union all
{{ finding('info', "{if(shortfall = 'near_matches',
    'Death records that matched no one took the nearest person',
    'An age group had no one to copy as arrivals, so the region''s were copied')} (first in
    {min(year)}; at most {max(people)} in a year).") }}
from shortfalls
where people > 0 and shortfall in ('near_matches', 'borrowed_donors')
group by area_id, shortfall
union all
{{ finding('warning', "The simulation leaves no one here in {min(year)} under {scenario}.") }}
from simulated
where population_end = 0 and population_start > 0
group by area_id, scenario
union all
{{ finding('warning', "The simulation reached the estimate of {string_agg(year, ', ' order by year)}
    only by an adjustment of over 5% of the population.") }}
from simulated
where scenario = 'baseline' and abs(adjustment) > 0.05 * population_end and population_end > 0
group by area_id
union all
{{ finding('warning', "The {event} records of {string_agg(year, ', ' order by year)} differ from
    components by over 5%. The records were used.") }}
from steps
where
    fraction = 1
    and (spans_step or recorded > observed)
    and abs(recorded - observed) > 0.05 * observed
group by area_id, event
union all
{{ finding('warning', "0 of {given.records} {event} records are events of a locality's estimates
    window.") }}
from given
anti join used using (event, area_id)
union all
{{ finding('info', "{used.records} of {given.records} {event} records are events of a locality's
    estimates window; {coalesce(with_gaps, 0)} lack a trait.") }}
from given
inner join used using (event, area_id)
where used.records != given.records or used.with_gaps > 0
union all
{{ finding('info', "{sum(records)} {event} records name no locality, and were shared among
    {count(distinct records.area_id)}.", 'region_id') }}
from records
where not has_area
group by region_id, event
union all
{{ finding('warning', "The {event} records name races that the population lacks, which were taken
    as missing: {string_agg(race, ', ' order by race)}.", 'region_id') }}
from recorded_races
inner join known_races using (region_id)
where
    recorded_races.race not in known_races.races
    and not (recorded_races.event = 'death' and recorded_races.race in known_races.bridged_races)
group by region_id, recorded_races.event
union all
{{ fallback('re-benchmarked to the estimates of {max(year)}') }}
from {{ ref('microsimulation__steps') }}
where newer_estimate is not null
group by region_id
