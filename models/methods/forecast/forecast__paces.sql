-- How each age is steered toward the ensemble's groups, `wait` years before those.
with

ages as (
    select
        waits.wait::integer as wait,
        ages.age,
        ages.age + waits.wait as later_age,
        avg({{ rogers_castro('(ages.age + ahead.years)') }}) as mobility_ahead,
        {{ rogers_castro('ages.age') }} as mobility
    from range(8) as waits (wait)
    cross join range(101) as ages (age)
    inner join range(8) as ahead (years) on waits.wait >= ahead.years
    group by waits.wait, ages.age
)

select
    wait,
    list(least(later_age // 5, 17) + 1 order by age) as own_group,
    -- One gap for each group would leave steps in the single ages, so it runs in a line between the
    -- groups' middles.
    list(least(greatest(later_age // 5 + sign(later_age % 5 - 2), 0), 17) + 1 order by age)
        as next_group,
    {{ list_by_age('abs(later_age % 5 - 2) / 5') }} as next_weight,
    -- A cohort closes five sixths of a gap in five years, evenly but for its changing mobility.
    {{ list_by_age('mobility / mobility_ahead / (wait + 2)') }} as pace
from ages
group by wait
