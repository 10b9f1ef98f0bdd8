-- Net migrants in five years per person at the start, by age at the start (-5: per birth; 80: 80+).
with

settings as (
    select * from {{ ref('settings') }}
),

cohorts as (
    select
        *,
        -- The youngest cohort lives through one step of its decade, and the others through two.
        migrants / if(age_start = -10, 1, 2) as step_migrants,
        -- Two people who stay are added, so that a handful cannot make the ratio zero or infinite.
        pow((second_count + 2 * survival) / (first_count + 2), if(age_start = -10, 1, 0.5))
            as step_growth,
        pow(survival, if(age_start = -10, 1, 0.5)) as step_survival
    from {{ ref('cc_residuals') }}
),

-- One cohort passes through an age in the first half of the decade, and the next one in the second.
passages as (
    select
        launch_id,
        region_id,
        area_id,
        decades_back,
        sex,
        age_start,
        step_migrants + lag(step_migrants) over by_age as migrants,
        first_count + lag(first_count) over by_age as people,
        sqrt(step_growth * lag(step_growth) over by_age)
        - sqrt(step_survival * lag(step_survival) over by_age) as compound_rate
    from cohorts
    window by_age as (partition by launch_id, area_id, decades_back, sex order by age_start)
    qualify age_start >= -5
),

region_rates as (
    select
        launch_id,
        region_id,
        sex,
        age_start,
        coalesce(sum(migrants) / nullif(sum(people), 0), 0) as region_rate
    from passages
    group by all
),

rates as (
    select
        passages.*,
        passages.people < 0.5 as is_empty,
        if(passages.people < 0.5, region_rates.region_rate, passages.migrants / passages.people)
            as unlimited_rate
    from passages
    inner join region_rates using (launch_id, region_id, sex, age_start)
),

-- Half a decade's change, applied twice, overshoots it: most where people come and go in bulk.
cohort_limited as (
    select
        rates.*,
        if(
            rates.is_empty,
            rates.unlimited_rate,
            least(
                greatest(rates.unlimited_rate, rates.compound_rate - settings.cohort_migration_limit),
                rates.compound_rate + settings.cohort_migration_limit
            )
        ) as rate
    from rates
    cross join settings
),

overall as (
    select
        launch_id,
        area_id,
        decades_back,
        greatest(coalesce(sum(rate * people) / nullif(sum(people), 0), 0), -0.99) as rate
    from cohort_limited
    group by all
),

-- A boom or a bust does not last: all of its rates move together, which keeps their age pattern.
locality_limits as (
    select
        overall.* exclude (rate),
        (1 + sign(overall.rate) * least(abs(overall.rate), settings.locality_migration_limit))
        / (1 + overall.rate) as factor
    from overall
    cross join settings
),

means as (
    select
        cohort_limited.launch_id,
        cohort_limited.area_id,
        cohort_limited.sex,
        cohort_limited.age_start,
        avg(cohort_limited.unlimited_rate) as unlimited_rate,
        avg((1 + cohort_limited.rate) * locality_limits.factor - 1) as limited_rate,
        bool_or(locality_limits.factor != 1) as is_locality_limited,
        bool_or(cohort_limited.rate != cohort_limited.unlimited_rate) as is_cohort_limited,
        bool_or(cohort_limited.is_empty) as is_empty,
        count(*) as decades
    from cohort_limited
    inner join locality_limits using (launch_id, area_id, decades_back)
    group by all
),

cells as (
    select
        launch_id,
        region_id,
        area_id,
        sex,
        age_start - 5 as age_start
    from {{ ref('cc_censuses') }}
    where decades_back = 0 and level = 'locality'
)

select
    cells.*,
    coalesce(
        if(settings.limit_migration, means.limited_rate, means.unlimited_rate),
        region_rates.region_rate,
        0
    ) as rate,
    coalesce(means.unlimited_rate, region_rates.region_rate, 0) as unlimited_rate,
    case
        when settings.limit_migration and means.is_locality_limited then 'locality'
        when settings.limit_migration and means.is_cohort_limited then 'cohort'
        else 'none'
    end as limit_applied,
    coalesce(means.decades, 0)::integer as decades,
    coalesce(means.is_empty, false) as is_empty
from cells
cross join settings
left join region_rates using (launch_id, region_id, sex, age_start)
left join means using (launch_id, area_id, sex, age_start)
