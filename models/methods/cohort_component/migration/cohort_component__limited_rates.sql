-- Each decade's migration rates under three limits, taken in turn.
with

settings as (
    select * from {{ ref('settings') }}
),

-- Half a decade's change, applied twice, overshoots it: most where people come and go in bulk.
by_cohort as (
    select
        rates.* exclude (rate),  -- noqa: RF02
        rates.rate as unlimited_rate,
        if(
            rates.is_empty,
            rates.rate,
            least(
                greatest(rates.rate, rates.compound_rate - settings.cohort_migration_limit),
                rates.compound_rate + settings.cohort_migration_limit
            )
        ) as cohort_rate
    from {{ ref('cohort_component__decade_rates') }} as rates
    cross join settings
),

sexes as (
    select
        launch_id,
        area_id,
        decades_back,
        sex,
        sum(cohort_rate * people) / nullif(sum(people), 0) as net_rate,
        sum(abs(cohort_rate) * people) / nullif(sum(people), 0) as gross_rate
    from by_cohort
    group by all
),

gaps as (
    select
        launch_id,
        area_id,
        decades_back,
        max(net_rate) - min(net_rate) as gap,
        arg_min(sex, (gross_rate, sex)) as steadier_sex
    from sexes
    group by all
),

-- A prison opens once. The sex that moved more is drawn toward the other, age by age.
by_sex as (
    select
        by_cohort.*,
        if(
            gaps.gap > settings.sex_migration_limit,
            by_cohort.cohort_rate
            + (steadier.cohort_rate - by_cohort.cohort_rate)
            * (1 - settings.sex_migration_limit / gaps.gap),
            by_cohort.cohort_rate
        ) as sex_rate
    from by_cohort
    cross join settings
    inner join gaps using (launch_id, area_id, decades_back)
    inner join by_cohort as steadier using (launch_id, area_id, decades_back, age_start)
    where steadier.sex = gaps.steadier_sex
),

overall as (
    select
        launch_id,
        area_id,
        decades_back,
        greatest(coalesce(sum(sex_rate * people) / nullif(sum(people), 0), 0), -0.99) as rate
    from by_sex
    group by all
),

-- A boom or a bust does not last. All of its rates move together, which keeps their age pattern.
factors as (
    select
        overall.* exclude (rate),  -- noqa: RF02
        (1 + sign(overall.rate) * least(abs(overall.rate), settings.locality_migration_limit))
        / (1 + overall.rate) as factor
    from overall
    cross join settings
)

select
    by_sex.* exclude (migrants, people, compound_rate, cohort_rate, sex_rate),  -- noqa: RF02
    if(
        settings.limit_migration,
        by_sex.sex_rate + (1 + by_sex.sex_rate) * (factors.factor - 1),
        by_sex.unlimited_rate
    ) as rate,
    settings.limit_migration and by_sex.cohort_rate != by_sex.unlimited_rate as is_cohort_limited,
    settings.limit_migration and by_sex.sex_rate != by_sex.cohort_rate as is_sex_limited,
    settings.limit_migration and factors.factor != 1 as is_locality_limited
from by_sex
cross join settings
inner join factors using (launch_id, area_id, decades_back)
