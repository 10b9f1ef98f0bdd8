-- Each planned change as it falls on the localities and on the steps after the launch, in people.
-- A scenario's add to the baseline's. A place's go to its locality, and a region's to all by their
-- population. New homes are occupied as the locality's are, at the given household size, or else
-- at the locality's. Adults of given ages live at their own headship, if that needs more homes.
-- Jobs bring as many movers as it takes to fill the newcomers' share of them.
{{ config(tags=['by_scenario']) }}

with

shared_out as (
    select
        plans.* exclude (area_id, scenario),  -- noqa: RF02
        scenarios.scenario,
        plans.scenario as given_scenario,
        localities.area_id,
        if(plans.level = 'place', plans.area_id, null) as place_id,
        greatest(plans.year, launches.first_year + 1) as first_step,
        least(plans.last_year, launches.horizon_year) as last_step,
        plans.value / (plans.last_year - plans.year + 1) * {{ rake(
            'localities.base_population', 1, 'scenarios.scenario, plans.source_file, plans.source_row'
        ) }} as yearly
    from {{ ref('input_planned_changes') }} as plans
    inner join {{ ref('input_areas') }} as areas using (region_id, area_id)
    inner join {{ launches_of('forecast') }} as launches using (region_id)
    inner join {{ ref('launch_bases') }} as localities using (launch_id, region_id)
    inner join {{ ref('scenarios') }} as scenarios
        on plans.scenario in (scenarios.scenario, 'baseline')
    where
        launches.is_current and localities.level = 'locality' and not plans.within_locality
        and (plans.level = 'region' or localities.area_id in (plans.area_id, areas.parent_id))
),

arrivals as (
    select
        sex,
        unnest(range(101)) as age,
        unnest(arrival_shares) as share
    from {{ ref('forecast__schedules') }}
),

jobs as (
    select
        rates.area_id,
        rates.year as first_step,
        settings.newcomer_job_share / sum(arrivals.share * rates.rate * rates.cohort_share)
            as people_per_job
    from {{ ref('forecast__participation') }} as rates
    inner join arrivals
        on rates.sex = arrivals.sex and rates.age_start = least(arrivals.age, 85) // 5 * 5
    cross join {{ ref('settings') }} as settings
    where
        rates.rate > 0 and rates.area_id in (
            select plans.area_id from shared_out as plans
            where plans.kind = 'jobs'
        )
    group by rates.area_id, rates.year, settings.newcomer_job_share
),

newcomers as (
    select
        plans.*,
        rates.per_person,
        coalesce(rates.occupancy, 1) as occupancy,
        weighted_avg(rates.headship[least(arrivals.age, 85) // 5 + 1], arrivals.share) as headship
    from shared_out as plans
    inner join arrivals
        on arrivals.age between coalesce(plans.first_age, 0) and coalesce(plans.last_age, 100)
    left join {{ ref('base__headship') }} as rates using (area_id)
    where plans.kind != 'housing_units' or rates.per_person > 0
    group by all
),

sized as (
    select
        *,  -- noqa: RF02
        coalesce(newcomers.household_size, greatest(
            1 / nullif(greatest(
                newcomers.per_person, if(newcomers.first_age is null, 0, newcomers.headship)
            ), 0),
            1
        )) as size,
        newcomers.yearly * case newcomers.kind
            when 'housing_units' then newcomers.occupancy * size
            when 'jobs' then coalesce(jobs.people_per_job, 0)
            else 1
        end as people
    from newcomers
    left join jobs using (area_id, first_step)
)

select
    scenario,
    given_scenario,
    region_id,
    area_id,
    place_id,
    level = 'region' as is_shared,
    if(kind in ('housing_units', 'jobs'), 'residents', kind) as kind,
    first_age,
    last_age,
    source_file,
    source_row,
    unnest(generate_series(first_step, last_step))::integer as year,
    people as value,
    headship,
    if(sized.kind = 'housing_units' or household_size is not null, people / size, null)
        as households,
    if(sized.kind = 'housing_units', yearly * (1 - occupancy), 0) as vacant_homes
from sized
