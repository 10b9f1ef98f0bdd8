-- What the microsimulation draws from: central rates at ages 0 to 100+, per year ending 30 June.
with

factors as (
    select
        scenario,
        area_id,
        year,
        any_value(factor) filter (where measure = 'life_expectancy') as mortality,
        any_value(factor) filter (where measure = 'tfr') as fertility
    from {{ ref('vr_targets') }}
    group by all
),

scaled as (
    select
        forecast.*,
        coalesce(factors.mortality, 1) as mortality,
        coalesce(factors.fertility, 1) as fertility
    from {{ ref('vr_forecast') }} as forecast
    left join factors using (scenario, area_id, year)
)

select
    scenario,
    region_id,
    area_id,
    year,
    list_transform(female_death_rates, lambda rate: rate * mortality) as female_death_rates,
    list_transform(male_death_rates, lambda rate: rate * mortality) as male_death_rates,
    list_transform(birth_rates, lambda rate: rate * fertility) as birth_rates
from scaled
