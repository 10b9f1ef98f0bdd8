-- Who moves, by single age: a resident's propensity, and the ages of those who arrive from outside.
with

nursing as (
    select * from ({{ special_profiles() }})
    where kind = 'nursing'
),

ages as (
    select
        sex,
        age,
        {{ rogers_castro('age') }} as mobility,
        mobility * {{ old_age_weight('sex', 'age') }} as movers,
        sum(movers) over () as all_movers,
        coalesce(nursing.share, 0) as nursing_share
    from {{ ref('rates__model_schedules') }} as standard
    left join nursing using (sex, age)
    where standard.measure = 'deaths'
)

select
    ages.sex,
    {{ list_by_age('mobility') }} as mobility,
    {{ list_by_age('movers / all_movers') }} as arrivals,
    {{ list_by_age('nursing_share') }} as nursing_shares
from ages
group by ages.sex
