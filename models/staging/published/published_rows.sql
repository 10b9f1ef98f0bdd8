-- One row per figure of any publisher's file, for its area as the file has it.
with

coded as (
    select * from {{ ref('stg_census_county_series') }}
    union all by name
    select * from {{ ref('stg_census_county_characteristics') }}
    union all by name
    select * from {{ ref('stg_census_decennial_tables') }}
    union all by name
    select * from {{ ref('stg_census_town_crosswalk') }}
),

names as (
    select
        unnest([left(area_id, 2), area_id]) as area_id,
        unnest([state_name, if(length(area_id) = 5, area_name || ', ' || state_name, null)]) as name
    from (
        select distinct
            area_id,
            area_name,
            state_name
        from coded
        where length(area_id) <= 5
    ) as seen
    union distinct
    select
        areas.area_id,
        concat_ws(', ', areas.name, parents.name) as name
    from {{ ref('stg_areas') }} as areas
    left join {{ ref('stg_areas') }} as parents on areas.parent_id = parents.area_id
    where areas.level != 'place'
),

-- Whole names, because Richmond County is not Richmond city.
codes as (
    select
        lower(strip_accents(name)) as plain_name,
        max(area_id) as area_id
    from names
    group by plain_name
    having count(distinct area_id) = 1
),

-- A town has the same last five digits under Connecticut's counties and its planning regions. It
-- goes by the user's id, or else by its planning region's.
town_ids as (
    select
        area_id,
        true as is_own
    from {{ ref('stg_areas') }}
    union distinct
    select
        county_id || right(area_id, 5) as area_id,
        false as is_own
    from coded
    where length(area_id) = 10 and {{ is_planning_region('county_id') }}
),

towns as (
    select
        '09' || right(area_id, 5) as town,
        arg_max(area_id, (is_own, area_id)) as area_id
    from town_ids
    where length(area_id) = 10 and area_id like '09%'
    group by town
    having count_if(is_own) <= 1
),

named as (
    select
        tables.*,
        codes.area_id
    from {{ ref('stg_census_annual_tables') }} as tables
    left join codes on lower(strip_accents(tables.label)) = codes.plain_name
)

select coded.* replace (coalesce(towns.area_id, coded.area_id) as area_id)
from coded
left join towns
    on
        if(length(coded.area_id) = 10, left(coded.area_id, 2) || right(coded.area_id, 5), null)
        = towns.town
union all by name
select * from named
union all by name
select * from {{ ref('stg_census_county_adjacency') }}
union all by name
select * from {{ ref('stg_census_projected_rates') }}
union all by name
select * from {{ ref('stg_ssa_life_tables') }}
union all by name
select * from {{ ref('stg_cdc_wonder') }}
