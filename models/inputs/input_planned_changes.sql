-- What local people know and a trend cannot. An assumption, so `as_of` does not hide it. A row
-- that is there twice counts once, and so does a scenario's copy of a baseline row with its note.
with

given as (
    select
        * replace (
            coalesce(scenario, 'baseline') as scenario,
            coalesce(last_year, year) as last_year,
            coalesce(within_locality, false) as within_locality
        )
    from ({{ for_todays_areas(ref('stg_planned_changes')) }})
)

select
    plans.* exclude (faults, age, public),  -- noqa: RF02
    {{ steered_ages('plans.age') }},
    bool_and(coalesce(others.public, false)) as public
from given as plans
inner join given as others using (area_id, year, last_year, kind, value, within_locality)
where
    (plans.note, plans.age, plans.household_size)
    is not distinct from (others.note, others.age, others.household_size)
    and (plans.scenario = others.scenario or (others.scenario = 'baseline' and plans.note != ''))
group by all
having
    plans.source_row = min(others.source_row)
    and bool_and(plans.scenario = others.scenario)
