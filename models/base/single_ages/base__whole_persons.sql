-- Each count in whole persons, with the signs of special populations in each cell.
{{ config(tags=['temporary']) }}

with

ages as (
    select * from {{ ref('base__single_ages') }}
),

counts as (
    select
        * exclude (sex, age, race, bulge_share, population),
        sum(population) as population,
        launch_id = 'current' and role = 'census' as has_races
    from ages
    group by all
),

rounded as (
    select
        * exclude (population),
        {{ round_to_total(
            'population', 'round(sum(population) over (partition by launch_id, region_id, role))',
            'launch_id, region_id, role', 'area_id'
        ) }} / population as to_whole
    from counts
),

bulges as (
    select
        count_id,
        sex,
        age,
        weighted_avg(bulge_share, population) as bulge_share
    from ages
    where age between 18 and 24
    group by all
),

with_races as (
    select
        area_id,
        count_id
    from counts
    where has_races
),

cells as (
    select * from {{ ref('base__races') }}  -- noqa: RF02
    inner join with_races using (area_id)
    union all by name
    select ages.* replace (coalesce(ages.race, 'all') as race) from ages
    anti join with_races using (count_id)
),

whole as (
    select
        rounded.* exclude (to_whole, has_races),  -- noqa: RF02
        cells.sex,
        cells.age,
        cells.race,
        {{ round_running('cells.population * to_whole', 'count_id', 'race, sex, age') }} as persons
    from cells
    inner join rounded using (count_id)
),

sexes as (
    select
        *,
        sum(if(sex = 'male', persons, 0)) over by_group as men,
        sum(if(sex = 'female', persons, 0)) over by_group as women
    from whole
    where persons > 0
    window by_group as (partition by count_id, race, age // 5)
)

select
    sexes.* exclude (men, women),  -- noqa: RF02
    coalesce(bulges.bulge_share, 0) as bulge_share,
    -- Prisons and barracks show as a surplus of one sex. Women outnumber men anyway as they age.
    case
        when
            sex = 'male' and age between 18 and 74
            then greatest(1 - 1.05 * sexes.women / sexes.men, 0)
        when
            sex = 'female' and age between 25 and 54
            then greatest(1 - 1.25 * sexes.men / sexes.women, 0)
        else 0
    end as surplus_share
from sexes
left join bulges using (count_id, sex, age)
