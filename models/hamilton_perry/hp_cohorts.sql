-- Each locality's age groups at the launch census, with their ratios and female shares.
with

launches as (
    select * from {{ ref('hp_launches') }}
),

censuses as (
    select
        region_id,
        area_id,
        date,
        age_start,
        sum(population) as population,
        sum(population) filter (where sex = 'female') as females
    from {{ ref('input_age_groups') }}
    where level = 'locality' and basis = 'census'
    group by all
),

cells as (
    select
        launches.launch_id,
        launches.region_id,
        totals.area_id,
        launches.census_year,
        age_groups.age_start,
        totals.population as total,
        at_launch.population,
        at_launch.females,
        earlier.population as earlier_population
    from launches
    inner join {{ ref('hp_decade_totals') }} as totals using (launch_id, region_id)
    cross join {{ ref('age_groups') }} as age_groups
    -- The ratios span ten years, whatever other censuses lie between.
    left join {{ ref('input_censuses') }} as decade_ago
        on
            launches.region_id = decade_ago.region_id
            and launches.census_year - 10 = year(decade_ago.date)
    left join censuses as at_launch
        on
            totals.area_id = at_launch.area_id
            and launches.census_date = at_launch.date
            and age_groups.age_start = at_launch.age_start
    left join censuses as earlier
        on
            totals.area_id = earlier.area_id
            and decade_ago.date = earlier.date
            and age_groups.age_start = earlier.age_start
    where totals.step = 0
),

denominators as (
    select
        *,
        case
            when age_start < 10 then {{ parents('population', 'partition by launch_id, area_id') }}
            when population is not null
                then {{ origin_cohort('earlier_population', 'partition by launch_id, area_id') }}
        end as denominator
    from cells
    window region as (partition by launch_id, region_id)
    -- A region gets ages where the localities with both censuses hold half of its people.
    qualify
        2 * sum(total) filter (where population + earlier_population is not null) over region
        >= nullif(sum(total) over region, 0)
),

region_values as (
    select
        *,
        sum(population) filter (where denominator is not null) over region_group
        / nullif(sum(denominator) over region_group, 0) as region_ratio,
        sum(females) over region_group
        / nullif(sum(population) over region_group, 0) as region_female_share,
        sum(population) over region_group
        / sum(population) over (partition by launch_id, region_id) as region_share
    from denominators
    window region_group as (partition by launch_id, region_id, age_start)
)

select
    launch_id,
    region_id,
    area_id,
    census_year,
    age_start,
    {{ rake('coalesce(population, region_share)', 'total', 'launch_id, area_id') }} as population,
    -- An empty origin cohort has no ratio of its own.
    coalesce(population / nullif(denominator, 0), region_ratio, if(age_start < 10, 0, 1)) as ratio,
    coalesce(females / nullif(population, 0), region_female_share, 0.5) as female_share,
    region_share,
    population is not null as has_launch_ages,
    earlier_population is not null as has_earlier_ages
from region_values
