-- Each locality's net migration rate by sex, and by age at the year's end. It is the product of
-- four parts: the locality's, the region's, immigration's, and the step in the youth ratio.
with

first_death_rates as (
    select
        launch_id,
        area_id,
        sex,
        unnest(range(101)) as age,
        unnest(deaths.rates) as death_rate
    from {{ ref('rates__projected') }} as deaths
    inner join {{ ref('forecast__start') }} as start using (launch_id, area_id, sex)
    where
        deaths.method = 'forecast' and deaths.scenario = 'baseline' and deaths.measure = 'deaths'
        and deaths.year = start.year
),

-- A cohort's change stands at the age that it had midway through its decade. A locality's cohorts
-- also shrank by its higher death rates, which are no migration.
points as (
    select
        launch_id,
        area_id,
        sex,
        age,
        constants.cohort_persistence * coalesce(
            changes.local_change + deaths.death_rate
            - sum(deaths.death_rate * youth.people) over region
            / nullif(sum(youth.people) over region, 0),
            0
        ) as local_part,
        constants.cohort_persistence * changes.region_change as region_part
    from (
        select
            *,
            age_start - 2 as age
        from {{ ref('forecast__cohort_changes') }}
    ) as changes
    inner join first_death_rates as deaths using (launch_id, area_id, sex, age)
    inner join {{ ref('forecast__youth') }} as youth using (launch_id, region_id, area_id, sex, age)
    cross join {{ ref('constants') }} as constants
    window region as (partition by launch_id, region_id, sex, age)
),

ages as (
    select
        *,
        youth_ratio
        / lag(youth_ratio, 1, 1) over (partition by launch_id, area_id, sex order by age)
            as youth_step,
        -- The points are joined by lines, which are flat below age 8 and above 83.
        ({{ clamp('age', 8, 83) }} - 3) // 5 * 5 + 3 as age_below,
        ({{ clamp('age', 8, 83) }} - age_below) / 5 as progress
    from {{ ref('forecast__youth') }}
),

parts as (
    select
        ages.*,
        {%- for part in ['local_part', 'region_part'] %}
            coalesce(
                below.{{ part }} + ages.progress * coalesce(above.{{ part }} - below.{{ part }}, 0),
                0
            ) as {{ part }},
        {%- endfor %}
        below.age is not null as has_decade
    from ages
    left join points as below
        on
            (ages.launch_id, ages.area_id, ages.sex, ages.age_below)
            = (below.launch_id, below.area_id, below.sex, below.age)
    left join points as above
        on
            (ages.launch_id, ages.area_id, ages.sex, ages.age_below + 5)
            = (above.launch_id, above.area_id, above.sex, above.age)
)

select
    parts.launch_id,
    parts.region_id,
    parts.area_id,
    parts.sex,
    parts.age,
    parts.local_part,
    parts.region_part
    * {{ clamp('(region_end_age - age) / (region_end_age - region_fade_age)', 0, 1) }}
        as regional_part,
    (
        constants.child_immigration_rate
        + (constants.adult_immigration_rate - constants.child_immigration_rate)
        * {{ clamp('(age - 14) / 8', 0, 1) }}
    ) * {{ clamp('(47 - age) / 10', 0, 1) }} as immigration_part,
    ln(parts.youth_step) as youth_part,
    exp(parts.local_part + regional_part + immigration_part + youth_part) - 1 as rate,
    coalesce(parts.people / nullif(
        sum(parts.people)
            over (partition by parts.launch_id, parts.region_id, parts.sex, parts.age),
        0
    ), 0)
        as region_share,
    parts.has_decade
from parts
cross join {{ ref('constants') }} as constants
