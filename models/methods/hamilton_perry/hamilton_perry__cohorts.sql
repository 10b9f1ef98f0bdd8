-- Each locality's age groups at the launch census, with their ratios and female shares.
with

cells as (
    select
        launch_id,
        region_id,
        area_id,
        launches.census_year,
        'both' as sex,
        ages.age_start,
        totals.population as total,
        sum(ages.counted) as population,
        sum(ages.counted) filter (where ages.sex = 'female') as females,
        sum(ages.origin) as origin,
        sum(ages.region_share) as region_share
    from {{ ref('base__ages') }} as ages
    inner join {{ launches_of('hamilton_perry') }} as launches using (launch_id, region_id)
    inner join {{ ref('hamilton_perry__decade_totals') }} as totals
        using (launch_id, region_id, area_id)
    where ages.decades_back = 0 and totals.step = 0 and launches.missing_ages is null
    group by all
),

denominators as (
    select
        *,
        case
            when age_start < 10 then {{ parents('population', 'launch_id, area_id') }}
            when population is not null then origin
        end as denominator
    from cells
),

region_values as (
    select
        *,
        sum(population) filter (where denominator is not null) over region_group
        / nullif(sum(denominator) over region_group, 0) as region_ratio,
        sum(females) over region_group
        / nullif(sum(population) over region_group, 0) as region_female_share
    from denominators
    window region_group as (partition by launch_id, region_id, age_start)
)

select
    launch_id,
    region_id,
    area_id,
    census_year,
    sex,
    age_start,
    {{ rake('coalesce(population, region_share)', 'total', 'launch_id, area_id') }} as population,
    -- An empty origin cohort has no ratio of its own.
    coalesce(population / nullif(denominator, 0), region_ratio, if(age_start < 10, 0, 1)) as ratio,
    coalesce(females / nullif(population, 0), region_female_share, 0.5) as female_share,
    region_share,
    population is not null as has_launch_ages,
    count(origin) over (partition by launch_id, area_id) > 0 as has_earlier_ages
from region_values
