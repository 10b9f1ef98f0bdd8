-- The last two censuses in whole persons, with the signs of special populations in each cell.
with

ages as (
    select * from {{ ref('ms_census_ages') }}
),

censuses as (
    select
        region_id,
        area_id,
        is_last,
        census_date,
        has_bulge,
        {{ round_to_total(
            'sum(population)',
            'round(sum(sum(population)) over (partition by region_id, is_last))',
            'region_id, is_last',
            'area_id',
        ) }} / sum(population) as to_whole
    from ages
    group by region_id, area_id, is_last, census_date, has_bulge
),

bulges as (
    select
        area_id,
        is_last,
        sex,
        age,
        sum(bulge_share * population) / sum(population) as bulge_share
    from ages
    group by all
),

cells as (
    select
        area_id,
        true as is_last,
        sex,
        age,
        race,
        population
    from {{ ref('ms_census_races') }}
    union all
    select
        area_id,
        is_last,
        sex,
        age,
        coalesce(race, 'all') as race,
        population
    from ages
    where not is_last
),

whole as (
    select
        censuses.* exclude (to_whole),  -- noqa: RF02
        cells.sex,
        cells.age,
        cells.race,
        {{ round_running(
            'cells.population * censuses.to_whole',
            'censuses.area_id, censuses.is_last',
            'cells.race, cells.sex, cells.age',
        ) }} as persons
    from cells
    inner join censuses using (area_id, is_last)
),

sexes as (
    select
        *,
        sum(if(sex = 'male', persons, 0)) over by_group as men,
        sum(if(sex = 'female', persons, 0)) over by_group as women
    from whole
    where persons > 0
    window by_group as (partition by area_id, is_last, race, age // 5)
)

select
    sexes.* exclude (men, women),  -- noqa: RF02
    bulges.bulge_share,
    -- Prisons and barracks show as a surplus of one sex. Women outnumber men anyway as they age.
    case
        when sexes.sex = 'male' and sexes.age between 18 and 74
            then greatest(1 - 1.05 * sexes.women / sexes.men, 0)
        when sexes.sex = 'female' and sexes.age between 25 and 54
            then greatest(1 - 1.25 * sexes.men / sexes.women, 0)
        else 0
    end as surplus_share
from sexes
inner join bulges using (area_id, is_last, sex, age)
