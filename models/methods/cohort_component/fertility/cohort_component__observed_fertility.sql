-- Each locality's total fertility and its age pattern before any repair, beside its region's.
-- Both are those of women who are not students, so that a college is not mistaken for a fault.
with

schedule as (
    {{ model_fertility() }}
),

model_pattern as (
    select
        age // 5 * 5 as age_start,
        sum(share) as share
    from schedule
    group by all
),

cells as (
    select
        *,
        births / nullif(non_students, 0) as rate
    from {{ ref('cohort_component__recent_births') }}
),

-- The region's own rows hold over the sum of its localities'.
region_rates as (
    select
        launch_id,
        region_id,
        decades_back,
        age_start,
        coalesce(
            max(rate) filter (where level = 'region'),
            sum(births) filter (where rate is not null)
            / sum(non_students) filter (where rate is not null)
        ) as rate
    from cells
    group by all
),

region_heights as (
    select
        region_rates.*,
        if(
            sum(region_rates.rate) over region > 0,
            coalesce(
                region_rates.rate / sum(region_rates.rate) over region
                * sum(model_pattern.share) filter (where region_rates.rate is not null) over region,
                model_pattern.share
            ),
            model_pattern.share
        ) as region_share
    from region_rates
    inner join model_pattern using (age_start)
    window region as (
        partition by region_rates.launch_id, region_rates.region_id, region_rates.decades_back
    )
),

patterned as (
    select
        cells.*,
        region_heights.region_share
    from cells
    inner join region_heights using (launch_id, region_id, decades_back, age_start)
),

children as (
    select
        launch_id,
        area_id,
        decades_back,
        sum(population) as children
    from {{ ref('cohort_component__population') }}
    where age_start = 0
    group by all
),

areas as (
    select
        patterned.launch_id,
        patterned.region_id,
        patterned.area_id,
        patterned.level,
        patterned.decades_back,
        patterned.total_births,
        patterned.years,
        children.children,
        sum(patterned.non_students) as women,
        -- A year's births at the region's pattern and a total fertility of 1.
        sum(patterned.non_students * patterned.region_share) / 5 as unit_births,
        -- An age group without women, or without a row, is taken to follow the region's pattern.
        5 * sum(patterned.rate)
        / nullif(sum(patterned.region_share) filter (where patterned.rate is not null), 0)
            as tfr_by_age
    from patterned
    inner join children using (launch_id, area_id, decades_back)
    group by all
),

measured as (
    select
        *,
        coalesce(tfr_by_age, total_births / nullif(unit_births, 0)) as tfr
    from areas
),

regions as (
    select
        launch_id,
        region_id,
        decades_back,
        coalesce(
            max(tfr) filter (where level = 'region'),
            sum(tfr * unit_births) / nullif(sum(unit_births) filter (where tfr is not null), 0)
        ) as region_tfr,
        max(children / nullif(women, 0)) filter (where level = 'region') as child_woman_ratio
    from measured
    group by all
),

-- A total without ages is shrunk toward the region's, by adding 25 births to what is observed and
-- to what is expected: as many as make chance equal the 20% by which localities differ.
localities as (
    select
        measured.*,
        regions.region_tfr,
        case
            when measured.tfr_by_age is not null then 'births by age'
            when measured.total_births is not null then 'total births'
            else 'child-woman ratio'
        end as source,
        coalesce(
            measured.tfr_by_age,
            regions.region_tfr * (measured.total_births * measured.years + 25)
            / (regions.region_tfr * measured.unit_births * measured.years + 25),
            regions.region_tfr * (measured.children + 25)
            / (regions.child_woman_ratio * measured.women + 25),
            regions.region_tfr,
            0
        ) as own_tfr
    from measured
    inner join regions using (launch_id, region_id, decades_back)
    where measured.level = 'locality'
)

select
    patterned.launch_id,
    patterned.region_id,
    patterned.area_id,
    patterned.decades_back,
    patterned.age_start,
    patterned.women,
    patterned.non_students,
    localities.source,
    localities.own_tfr as tfr,
    coalesce(localities.region_tfr, 0) as region_tfr,
    case
        when localities.tfr_by_age = 0 then 0
        else coalesce(5 * patterned.rate / localities.tfr_by_age, patterned.region_share)
    end as share,
    patterned.region_share
from patterned
inner join localities using (launch_id, area_id, decades_back)
