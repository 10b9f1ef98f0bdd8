-- The people at each launch, scaled to the ensemble's total. Those set aside keep their number, or
-- the share of it that is `kept` where even they exceed the total.
with

localities as (
    select
        launch_id,
        region_id,
        area_id,
        at_risk.sex,
        totals.year,
        totals.population as total,
        at_risk.set_aside,
        -- A locality that was empty fills as its arrivals would.
        {{ each_age('at_risk.people[i] + 0.000000001 * schedules.arrivals[i]') }} as people,
        -- The ensemble's survival is taken to hold for its first decade.
        deaths.rates as ensemble_death_rates
    from {{ ref('rates__population_at_risk') }} as at_risk
    inner join {{ ref('rates__areas') }} as areas using (method, launch_id, region_id, area_id)
    inner join
        {{ ref('ensemble__locality_totals') }} as totals
        using (launch_id, region_id, area_id)
    inner join {{ ref('forecast__schedules') }} as schedules using (sex)
    inner join {{ ref('rates__projected') }} as deaths
        using (method, launch_id, region_id, area_id, sex)
    where
        method = 'forecast'
        and totals.year = areas.launch_year
        and deaths.year = least(areas.launch_year + 10, areas.horizon_year)
        and deaths.scenario = 'baseline'
        and deaths.measure = 'deaths'
),

sized as (
    select
        *,
        sum(list_sum(set_aside)) over locality as all_set_aside,
        least(total / nullif(all_set_aside, 0), 1) as kept,
        greatest(total - all_set_aside, 0) / sum(list_sum(people)) over locality as factor
    from localities
    window locality as (partition by launch_id, area_id)
),

scaled as (
    select * exclude (total, factor) replace ({{ each_age('people[i] * factor') }} as people)
    from sized
),

-- What ages 18 to 25 would hold if nobody left for college, a base or a first job, or came for one.
lines as (
    select
        *,
        list_avg(people[14:18]) as children,
        list_avg(people[27:31]) as adults
    from scaled
),

regions as (
    select
        lines.launch_id,
        lines.region_id,
        lines.sex,
        ages.age,
        (sum(lines.people[ages.age + 1]) + 1)
        / (sum(lines.children + (lines.adults - lines.children) * (ages.age - 17) / 9) + 1) as ratio
    from lines
    cross join range(18, 26) as ages (age)
    group by all
),

patterns as (
    select
        launch_id,
        region_id,
        sex,
        {{ list_by_age('ratio') }} as region_pattern
    from regions
    group by all
)

-- Their ratio to that line belongs to the age, not the cohort. It shrinks toward the region's as if
-- that lent it 100 people.
select
    * exclude (children, adults, region_pattern),  -- noqa: RF02
    {{ each_age(
        'if(i between 19 and 26, least(greatest((people[i] + 100 * region_pattern[i])'
        ~ ' / (children + (adults - children) * (i - 18) / 9 + 100), 0.3), 3), 1)'
    ) }} as youth_pattern
from lines
inner join patterns using (launch_id, region_id, sex)
