-- The cells of the mixed models: events and exposure by area, period and group.
with

open_ages as (
    select
        region_id,
        min(age_start) as open_age
    from {{ ref('input_ages') }}
    where age_end is null and age_start > 0
    group by all
),

-- Deaths above the population's open age have no exposure of their own, and form one group.
merged as (
    select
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
    from {{ ref('vr_events') }} as events
    left join open_ages using (region_id)
    group by
        events.measure, events.region_id, events.fitted_to, events.area_id, events.first_year,
        events.last_year, events.sex,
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
        cell_years.measure,
        cell_years.region_id,
        cell_years.fitted_to,
        cell_years.area_id,
        cell_years.first_year,
        cell_years.last_year,
        cell_years.sex,
        cell_years.age_start,
        cell_years.age_end,
        cell_years.events_min,
        cell_years.events_max,
        cell_years.exposure,
        sum(populations.population) as person_years,
        max(populations.years_held) as years_held
    from cell_years
    left join {{ ref('vr_populations') }} as populations
        on
            cell_years.area_id = populations.area_id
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
