-- The ages and sexes of a special population that grows from nothing.
with

profiles as (
    {{ special_profiles() }}
),

weights as (
    select
        if(kind = 'students', kind, 'group_quarters') as kind,
        sex,
        age,
        sum(share * {{ old_age_weight('sex', 'age') }}) as people
    from profiles
    group by all
)

select
    kind,
    sex,
    age,
    {{ rake('people', 1, 'kind') }} as weight
from weights
