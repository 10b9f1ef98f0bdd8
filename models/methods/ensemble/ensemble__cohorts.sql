-- What each run of ages starts from, and how its cells change in a decade. One run starts from the
-- latest ages. Where those are an estimate, which is no count, another starts from the census.
with

launches as (
    select * from {{ launches_of('ensemble') }}
),

ratios as (
    select * from {{ ref('ensemble__ratios') }}
),

cells as (
    select
        launch_id,
        region_id,
        area_id,
        ages.date as run_date,
        ages.date = launches.ages_date as is_latest,
        ages.sex,
        ages.age_start,
        -- Children are measured against the women of the same day.
        if(ages.age_start < 10, ages.date, launches.ratios_date) as date,
        coalesce(sum(ages.counted) over (partition by launch_id, area_id, ages.date) > 0, false)
            as has_own_ages,
        if(has_own_ages, ages.counted, ages.region_share * greatest(bases.base_population, 1))
            as population
    from {{ ref('base__ages') }} as ages
    inner join launches using (launch_id, region_id)
    inner join {{ ref('launch_bases') }} as bases using (launch_id, region_id, area_id)
    where ages.date in (launches.ages_date, launches.counted_ages_date)
),

region_ratios as (
    select distinct * exclude (area_id, origin, ratio) from ratios
),

earlier_ratios as (
    select * rename (date as decade_before) from ratios
),

-- With three censuses, the latest decade counts more.
decades as (
    select
        later.* replace (
            if(
                later.age_start < 10,
                later.ratio,
                pow(later.ratio, constants.latest_decade_weight)
                * pow(coalesce(earlier.ratio, later.ratio), 1 - constants.latest_decade_weight)
            ) as ratio
        )
    from ratios as later
    inner join {{ ref('launch_age_dates') }} using (launch_id, region_id, date)
    left join earlier_ratios as earlier
        using (launch_id, area_id, decade_before, sex, age_start)
    cross join {{ ref('constants') }} as constants
),

changes as (
    select
        cells.* exclude (date),  -- noqa: RF02
        {{ standard_ratio('sex', 'age_start') }} as standard_ratio,
        decades.origin,
        count(decades.origin) filter (where age_start >= 10) over (partition by launch_id, area_id)
        > 0
            as has_own_ratios,
        coalesce(decades.ratio, region_ratios.region_ratio, standard_ratio) as change_ratio
    from cells
    left join region_ratios using (launch_id, region_id, date, sex, age_start)
    left join decades using (launch_id, region_id, area_id, date, sex, age_start)
)

select
    * exclude (origin, change_ratio),
    -- A growing cohort gains the same number again: as a ratio, its growth would compound.
    if(age_start >= 10 and origin is not null, least(change_ratio, 1), change_ratio) as ratio,
    if(age_start >= 10, greatest(change_ratio - 1, 0) * coalesce(origin, 0), 0) as gain
from changes
