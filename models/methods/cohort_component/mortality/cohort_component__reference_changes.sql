-- How much each source of reference_mortality expects the chance of surviving an age group to
-- change from the launch on.
with

years as (
    select * exclude (scenario) from {{ ref('cohort_component__years') }}
    where scenario = 'baseline'
),

reference_ages as (
    select
        *,
        coalesce(product(1 - qx) over younger, 1) as lx
    from {{ ref('input_reference_mortality') }}
    window younger as (
        partition by source, year, sex order by age rows between unbounded preceding and 1 preceding
    )
),

reference_groups as (
    select
        source,
        year,
        observed_on,
        sex,
        if(age between 1 and 4, 1, least(age // 5 * 5, 85)) as age_start,
        sum(lx * qx) / nullif(sum(lx * (1 - qx / 2)), 0) as mx
    from reference_ages
    group by all
),

seen as (
    select
        rates.launch_id,
        rates.region_id,
        reference_groups.source,
        rates.sex,
        rates.age_start,
        reference_groups.year,
        exp(-rates.span * reference_groups.mx) as survival
    from {{ ref('cohort_component__death_rates') }} as rates
    inner join {{ launches_of('cohort_component') }} as launches using (launch_id, region_id)
    inner join reference_groups
        on
            rates.age_start = reference_groups.age_start
            and rates.sex = coalesce(reference_groups.sex, rates.sex)
    where
        rates.decades_back = 0
        and reference_groups.mx is not null
        and (launches.launch_id = 'current' or reference_groups.observed_on <= launches.cutoff)
),

-- A source is a straight line between its years. Beyond them, it keeps its last ten years' slope.
segments as (
    select
        *,
        lag(year) over by_year is null as is_first,
        lead(year) over by_year as next_year,
        coalesce(
            (lead(survival) over by_year - survival) / (lead(year) over by_year - year),
            (survival - first_value(survival) over last_decade)
            / nullif(year - first_value(year) over last_decade, 0),
            (survival - lag(survival) over by_year) / (year - lag(year) over by_year)
        ) as slope
    from seen
    window
        by_year as (partition by launch_id, region_id, source, sex, age_start order by year),
        last_decade as (by_year range 10 preceding)
),

foreseen as (
    select
        years.*,
        segments.source,
        segments.sex,
        segments.age_start,
        segments.survival + segments.slope * (years.year - segments.year) as survival
    from years
    inner join segments using (launch_id, region_id)
    where
        (years.year >= segments.year or segments.is_first)
        and (years.year < segments.next_year or segments.next_year is null)
)

select
    launch_id,
    region_id,
    source,
    year,
    sex,
    age_start,
    survival - first_value(survival)
        over (partition by launch_id, region_id, source, sex, age_start order by year) as change
from foreseen
