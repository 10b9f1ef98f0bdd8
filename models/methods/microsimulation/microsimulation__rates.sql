-- What the simulation draws from: the projected rates under any targets.
{{ config(tags=['temporary']) }}

with

deaths as (
    {{ scenario_rates(ref('rates__projected'), 'microsimulation', 'deaths') }}
),

births as (
    {{ scenario_rates(ref('rates__projected'), 'microsimulation', 'births') }}
)

select
    scenario,
    region_id,
    area_id,
    year,
    any_value(deaths.rates) filter (where sex = 'female') as female_death_rates,
    any_value(deaths.rates) filter (where sex = 'male') as male_death_rates,
    any_value(births.rates) as birth_rates
from deaths
left join births using (scenario, region_id, area_id, year, sex)
group by all
