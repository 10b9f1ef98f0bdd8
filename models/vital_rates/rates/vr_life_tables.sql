-- Life tables of the death rates, computed at single ages and abridged unless asked otherwise.
with

localities as (
    select
        rates.scenario,
        rates.region_id,
        rates.area_id,
        rates.year,
        sexes.sex,
        unnest(range(101))::integer as age,
        unnest(if(sexes.sex = 'male', rates.male_death_rates, rates.female_death_rates)) as rate
    from {{ ref('vr_rates') }} as rates
    cross join (values ('female'), ('male')) as sexes (sex)
),

areas as (
    {{ with_region_rates('localities', 0, 100) }}
),

death_rates as (
    select
        * exclude (age, rate),
        age as age_start,
        nullif(age, 100) as age_end,
        rate as mx
    from areas
),

single_ages as (
    {{ life_table('death_rates', ['scenario', 'region_id', 'area_id', 'year']) }}
)

select
    'current' as launch_id,
    scenario,
    region_id,
    area_id,
    year,
    sex,
    min(age_start) as age_start,
    max(age_end) as age_end,
    sum(dx) / sum(person_years) as mx,
    least(sum(dx) / max(lx), 1) as qx,
    max(lx) as lx,
    sum(person_years) as person_years,
    arg_min(ex, age_start) as ex
from single_ages
cross join {{ ref('settings') }}
group by
    scenario, region_id, area_id, year, sex, age_start = 0,
    age_start // if(single_age_rates, 1, 5)
