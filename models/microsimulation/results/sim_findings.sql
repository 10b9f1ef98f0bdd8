-- What the simulation could not do as asked, and what became of the vital records.
with

simulated as (
    select * exclude (persons, register, run_totals) from {{ ref('simulated_population') }}
),

records as (
    select * from {{ ref('sim_records') }}
),

shortfalls as (
    unpivot simulated
    on near_matches, unmet_deaths, unmet_departures, borrowed_donors
    into name shortfall value people
),

shortfall_findings as (
    select
        if(shortfall in ('unmet_deaths', 'unmet_departures'), 'warning', 'info') as severity,
        area_id,
        format(
            case shortfall
                when 'near_matches'
                    then 'Death records that matched no one took the nearest person'
                when 'unmet_deaths'
                    then 'Deaths outnumbered the household population, so the rest were left out'
                when 'unmet_departures'
                    then
                        'Departures outnumbered the household population, so the rest were left out'
                else
                    'An age group had no one to copy as arrivals, so the region''s were copied'
            end || ' (first in {}; at most {} in a year).',
            min(year),
            max(people)
        ) as message
    from shortfalls
    where people > 0
    group by area_id, shortfall
),

emptied as (
    select
        'warning' as severity,
        area_id,
        format('The simulation leaves no one here in {} under {}.', min(year), scenario) as message
    from simulated
    where population_end = 0 and population_start > 0
    group by area_id, scenario
),

large_adjustments as (
    select
        'warning' as severity,
        area_id,
        'The simulation reached the estimate of ' || string_agg(year, ', ' order by year)
        || ' only by an adjustment of over 5% of the population.' as message
    from simulated
    where scenario = 'baseline' and abs(adjustment) > 0.05 * population_end and population_end > 0
    group by area_id
),

steps as (
    select
        records.event,
        records.area_id,
        records.year,
        records.spans_step,
        years.fraction,
        if(records.event = 'birth', years.births, years.deaths) as observed,
        sum(records.records) as recorded
    from records
    inner join {{ ref('ms_years') }} as years using (area_id, year)
    group by all
),

disagreements as (
    select
        'warning' as severity,
        area_id,
        format(
            'The {} records of {} differ from components by over 5%. The records were used.',
            event,
            string_agg(year, ', ' order by year)
        ) as message
    from steps
    where
        fraction = 1
        and (spans_step or recorded > observed)
        and abs(recorded - observed) > 0.05 * observed
    group by area_id, event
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
        area_id,
        sum(records) as records,
        sum(records) filter (
            where age is null or sex is null or if(event = 'birth', mother_race, race) is null
        ) as with_gaps
    from records
    group by all
),

record_use as (
    select
        if(used.records is null, 'warning', 'info') as severity,
        given.area_id,
        format(
            '{} of {} {} records are events of a locality''s estimates window; {} lack a trait.',
            coalesce(used.records, 0), given.records, given.event, coalesce(used.with_gaps, 0)
        ) as message
    from given
    left join used using (event, area_id)
    where used.records is distinct from given.records or used.with_gaps > 0
),

known_races as (
    select
        region_id,
        list(race) as races,
        list(bridged_race) as bridged_races
    from {{ ref('ms_race_bridge') }}
    where race != 'all'
    group by region_id
),

recorded_races as (
    select distinct
        region_id,
        event,
        unnest([race, mother_race, father_race]) as race
    from records
),

unknown_races as (
    select
        'warning' as severity,
        recorded.region_id as area_id,
        format(
            'The {} records name races that the population lacks, which were taken as missing: {}.',
            recorded.event,
            string_agg(recorded.race, ', ' order by recorded.race)
        ) as message
    from recorded_races as recorded
    inner join known_races using (region_id)
    where
        not list_contains(known_races.races, recorded.race)
        and not (
            recorded.event = 'death' and list_contains(known_races.bridged_races, recorded.race)
        )
    group by recorded.region_id, recorded.event
)

select * from shortfall_findings
union all
select * from emptied
union all
select * from large_adjustments
union all
select * from disagreements
union all
select * from record_use
union all
select * from unknown_races
