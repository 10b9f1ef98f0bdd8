-- Each locality's damped average trend, and what its age structure adds or takes away.
with

averages as (
    select
        *,  -- noqa: RF02
        members.years_since_census / (members.years_since_census + constants.recent_trend_years)
            as recent_weight,
        recent_weight * members.recent_trend + (1 - recent_weight) * (
            constants.short_trend_weight * members.short_trend
            + constants.older_trend_weight * (members.medium_trend + members.long_trend)
            + constants.surroundings_weight * members.surroundings_trend
        ) as average_trend,
        constants.small_locality_size
        * median(members.base_population) over (partition by members.launch_id, members.region_id)
            as small_population
    from {{ ref('ensemble__members') }} as members
    cross join {{ ref('constants') }} as constants
),

cohorts as (
    select * from {{ ref('ensemble__cohorts') }}
    where has_own_ages and is_latest
),

survival as (
    select distinct
        sex,
        age_start - 10 as age_start,
        standard_ratio as chance
    from cohorts
    where age_start >= 10
),

vital_events as (
    select
        cohorts.launch_id,
        cohorts.region_id,
        cohorts.area_id,
        sum(cohorts.population) as people,
        sum(cohorts.population) filter (where cohorts.age_start < 10) as past_births,
        sum(cohorts.population * (1 / cohorts.standard_ratio - 1))
        filter (where cohorts.age_start >= 10) as past_deaths,
        sum(cohorts.population * (1 - survival.chance)) as coming_deaths,
        sum(cohorts.population)
        filter (where cohorts.sex = 'female' and cohorts.age_start between 20 and 40)
            as past_mothers,
        sum(cohorts.population)
        filter (where cohorts.sex = 'female' and cohorts.age_start between 10 and 30)
            as coming_mothers,
        sum(if(cohorts.sex = 'male', 1, -1) * cohorts.population)
        filter (where cohorts.age_start between 20 and 50) as surplus_men
    from cohorts
    inner join survival
        on cohorts.sex = survival.sex and least(cohorts.age_start, 75) = survival.age_start
    group by all
),

-- The locality's natural change in the coming decade, less the region's in the past one.
natural_change as (
    select
        launch_id,
        area_id,
        surplus_men / people as surplus_men,
        sum(past_births) over region / nullif(sum(past_mothers) over region, 0) as fertility,
        (coming_mothers * fertility - coming_deaths) / people
        - sum(past_births - past_deaths) over region / sum(people) over region as outlook
    from vital_events
    window region as (partition by launch_id, region_id)
)

select
    averages.launch_id,
    averages.region_id,
    averages.area_id,
    averages.base_date,
    averages.base_population,
    averages.latest_growth,
    -- Decline persists at any size. Growth persists less in a region's smaller localities.
    averages.trend_persistence * averages.average_trend * if(
        averages.average_trend > 0 and averages.base_population > 0,
        averages.base_population / (averages.base_population + averages.small_population),
        1
    ) as trend,
    -- The bounds keep a campus or a retirement town, whose ages never change, from running away.
    {{ clamp('coalesce(natural_change.outlook, 0)', '-age_effect_limit', 'age_effect_limit') }}
    / averages.age_effect_divisor as age_effect,
    -- A surplus of men is mostly prisoners, who raise no families.
    -averages.prison_penalty
    * {{ clamp('coalesce(natural_change.surplus_men, 0)', 0, 'prison_share_limit') }}
        as prison_effect
from averages
left join natural_change using (launch_id, area_id)
