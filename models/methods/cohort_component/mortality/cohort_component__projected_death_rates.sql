-- A region's chance of surviving each age group changes by the mean of what its own trend and each
-- reference source foresee. With neither, its rates follow mortality_improvement.
with

years as (
    select * exclude (scenario) from {{ ref('cohort_component__years') }}
    where scenario = 'baseline'
),

rates as (
    select
        *,
        coalesce(age_end - age_start + 1, 5) as width,
        exp(-coalesce(age_end - age_start + 1, 5) * mx) as survival
    from {{ ref('cohort_component__death_rates') }}
),

own_changes as (
    select
        years.launch_id,
        years.region_id,
        years.year,
        launch.sex,
        launch.age_start,
        (launch.survival - earlier.survival) / (launch.middle - earlier.middle)
        * (years.year - years.census_year) as change
    from rates as launch
    inner join rates as earlier using (launch_id, region_id, is_by_age, sex, age_start)
    inner join years using (launch_id, region_id)
    -- Tables that share their years, or of which either is a model schedule, show no trend.
    where
        is_by_age
        and launch.decades_back = 0
        and earlier.decades_back = 1
        and launch.middle - earlier.middle >= 5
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
        exp(-rates.width * reference_groups.mx) as survival
    from rates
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
),

changes as (
    select * from own_changes
    union all
    select
        launch_id,
        region_id,
        year,
        sex,
        age_start,
        survival - first_value(survival)
            over (partition by launch_id, region_id, source, sex, age_start order by year) as change
    from foreseen
),

mean_changes as (
    select
        launch_id,
        region_id,
        year,
        sex,
        age_start,
        avg(change) as change
    from changes
    group by all
)

select
    years.launch_id,
    years.region_id,
    years.year,
    rates.sex,
    rates.age_start,
    rates.age_end,
    -- A straight line would take survival past 1: a rate stays from a quarter to twice its launch
    -- value.
    case
        when mean_changes.change is null
            then rates.mx * exp(
                (years.year - years.census_year)
                * {{ assumed_mortality_slope('if(age_start = 85, 90, age_start)') }}
            )
        when mean_changes.change = 0 then rates.mx
        else least(greatest(
            -ln(greatest(rates.survival + mean_changes.change, 0.000001)) / rates.width,
            rates.mx / 4
        ), rates.mx * 2)
    end as mx,
    mean_changes.change is not null as has_trend
from rates
cross join {{ ref('settings') }} as settings
inner join years using (launch_id, region_id)
left join mean_changes using (launch_id, region_id, year, sex, age_start)
where rates.decades_back = 0
