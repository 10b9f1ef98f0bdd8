-- The cells of the mixed models: events and exposure by area, period and group.
with

open_ages as (
    select
        launches.launch_id,
        region_id,
        min(ages.age_start) as open_age
    from {{ ref('input_ages') }} as ages
    inner join {{ ref('launches') }} as launches using (region_id)
    where ages.age_end is null and ages.age_start > 0 and ages.date <= launches.cutoff
    group by all
),

-- Deaths above the population's open age have no exposure of their own, and form one group.
merged as (
    select
        events.launch_id,
        events.measure,
        events.region_id,
        events.fitted_to,
        events.area_id,
        events.first_year,
        events.last_year,
        events.sex,
        least(min(events.age_start), 100) as age_start,
        if(bool_and(coalesce(events.age_end, 100) < 100), max(events.age_end), null) as age_end,
        -- A share of a count, after a split of areas, is rounded to whole events.
        round(sum(events.events_min)) as events_min,
        round(sum(events.events_max)) as events_max,
        if(count(events.exposure) = count(*), sum(events.exposure), null) as exposure
    from {{ ref('rates__events') }} as events
    left join open_ages using (launch_id, region_id)
    group by
        events.launch_id, events.measure, events.region_id, events.fitted_to, events.area_id,
        events.first_year, events.last_year, events.sex,
        least(events.age_start, 100, if(events.exposure is null, open_ages.open_age, null))
),

cell_years as (
    select
        *,
        unnest(generate_series(first_year, last_year)) as exposure_year
    from merged
),

exposed as (
    select
        cell_years.* exclude (exposure_year),  -- noqa: RF02
        sum(populations.population) as person_years,
        max(populations.years_held) as years_held
    from cell_years
    left join {{ ref('rates__exposures') }} as populations
        on
            cell_years.launch_id = populations.launch_id
            and cell_years.area_id = populations.area_id
            and cell_years.exposure_year = populations.year
            and {{ covers('cell_years', 'populations') }}
    group by all
)

select
    * exclude (exposure, person_years, years_held),
    (first_year + last_year) // 2 as year,
    (first_year + last_year) / 2 as mid_year,
    coalesce(exposed.exposure, exposed.person_years) as exposure,
    if(exposed.exposure is null, exposed.years_held, 0) as years_held
from exposed
where coalesce(exposed.exposure, exposed.person_years) > 0
