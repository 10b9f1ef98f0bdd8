-- The model schedules, as far as the rates go: to 100+. Births are events of the sex 'female'.
with

mortality as (
    {{ model_mortality() }}
),

fertility as (
    {{ model_fertility() }}
),

death_rates as (
    select
        sex,
        least(age, 100) as age,
        sum(mx * person_years) / sum(person_years) as rate,
        sum(person_years) as person_years
    from mortality
    group by all
)

select
    'deaths' as measure,
    sex,
    age,
    rate,
    person_years
from death_rates
union all
select
    'births' as measure,
    death_rates.sex,
    death_rates.age,
    -- The national total fertility rate of 2023. It stands only in a region with no births at all.
    1.62 * fertility.share as rate,
    death_rates.person_years
from fertility
inner join death_rates using (age)
where death_rates.sex = 'female'
