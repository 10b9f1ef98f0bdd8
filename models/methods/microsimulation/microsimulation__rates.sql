-- What the simulation draws from: the projected rates under any targets.
with

factors as (
    select * replace (if(measure = 'tfr', 'births', 'deaths') as measure)
    from {{ ref('rates__factors') }}
),

scaled as (
    select
        projected.*,
        {{ each_age('rates[i] * coalesce(factors.factor, 1)') }} as scaled
    from {{ ref('rates__projected') }} as projected
    left join factors using (method, launch_id, scenario, area_id, year, measure)
    where method = 'microsimulation'
)

select
    scenario,
    region_id,
    area_id,
    year,
    any_value(scaled) filter (where measure = 'deaths' and sex = 'female') as female_death_rates,
    any_value(scaled) filter (where measure = 'deaths' and sex = 'male') as male_death_rates,
    any_value(scaled) filter (where measure = 'births') as birth_rates
from ({{ for_every_scenario('scaled') }})
group by all
