-- A place meets its controls, has the people of its planned homes, and stays within its capacity,
-- unless a warning names it or its locality.
with

controls as (
    select distinct area_id from {{ ref('places__controls') }}
),

bounds as (
    select
        *,
        population as lowest,
        population as highest
    from {{ ref('places__controls') }}
    union all by name
    select
        steering.*,
        if(steering.moved > 0 and controls.area_id is null, start.people + steering.moved, 0)
        + least(steering.brought, 0) as lowest,
        steering.capacity as highest
    from {{ ref('places__steering') }} as steering
    inner join {{ ref('places__start') }} as start using (locality_id, area_id)
    left join controls using (area_id)
)

select
    scenario,
    area_id,
    year,
    bounds.lowest,
    bounds.highest,
    totals.population as actual
from bounds
inner join {{ ref('places__totals') }} as totals using (scenario, locality_id, area_id, year)
where
    (
        totals.population between bounds.lowest - 0.6 and coalesce(bounds.highest + 0.6, 1e12)
    ) is not true
    and not exists (
        select 1 from {{ ref('places__findings') }} as findings
        where
            findings.area_id in (bounds.area_id, bounds.locality_id)
            and contains(findings.message, 'in scenario ' || bounds.scenario || ',')
    )
