-- The standard ages of a sex, as lists: a resident's propensity to move, the share of those who
-- arrive from outside, the share who live in nursing homes, and the share of all students.
with

profiles as (
    pivot ({{ special_profiles() }}) on kind in ('nursing', 'students') using sum(share)
),

ages as (
    select
        sex,
        age,
        {{ rogers_castro('age') }} as mobility,
        mobility * {{ old_age_weight('sex', 'age') }} as movers,
        movers / sum(movers) over () as arrival_share,
        coalesce(profiles.nursing, 0) as nursing_share,
        coalesce(profiles.students, 0) / sum(profiles.students) over () as student_share
    from {{ ref('rates__model_schedules') }} as standard
    left join profiles using (sex, age)
    where standard.measure = 'deaths'
)

select
    ages.sex,
    {{ list_by_age('mobility') }} as mobility,
    {{ list_by_age('arrival_share') }} as arrival_shares,
    {{ list_by_age('nursing_share') }} as nursing_shares,
    {{ list_by_age('student_share') }} as student_shares
from ages
group by ages.sex
