-- County files with a row a year: cc-est*-syasex, -agesex and -alldata, and co-est00int-alldata.
{{ config(materialized='ephemeral') }}
with

coded as (
    select
        source_file,
        source_row,
        cells,
        stname as state_name,
        ctyname as area_name,
        {{ fips('state', 2) }} || {{ fips('county', 3) }} as area_id,
        try_cast(year as integer) as year_code,
        try_cast(age as integer) as single_age,
        try_cast(agegrp as integer) as age_code,
        list_contains(list_transform(cells, lambda cell: cell['heading']), 'nhwa_male') as has_race
    from {{ source('dataset', 'census_county_characteristics') }}
    where try_cast(county as integer) > 0
),

-- YEAR is a code whose meaning the header does not give. In the 2010s code 3 follows code 2 by a
-- quarter of a year, and in the 2020s by a year, which shows in how much the figures move.
steps as (
    select
        source_file,
        year_code,
        abs(people - lag(people) over cell) as step,
        year_code - lag(year_code) over cell = 1 as is_next
    from (
        select
            * exclude (cells),
            list_sum(list_transform(cells, lambda cell: try_cast(cell.value as double))) as people
        from coded
        where year_code between 2 and 4
    ) as early
    window cell as (partition by source_file, area_id, single_age, age_code order by year_code)
),

paces as (
    select
        source_file,
        sum(step) filter (where year_code = 4) as fourth,
        sum(step) filter (where year_code = 3) as third
    from steps
    where is_next
    group by source_file
),

clues as (
    select
        source_file,
        max(year_code) as last_code,
        max(single_age) as last_age,
        bool_or(age_code = 99) as has_infants,
        count(distinct year_code) = last_code as has_every_code,
        regexp_extract(lower(source_file), 'cc-est(20[12]\d(?:int)?)', 1) as name,
        try_cast(left(name, 4) as integer) as named_year,
        case
            when name = '2020int' then 'intercensal'
            when named_year > 2020 and last_code <= named_year - 2018 then '2020s'
            when named_year <= 2020 and last_code <= named_year - 2006 then '2010s'
        end as named_series
    from coded
    group by source_file
),

files as (
    select
        source_file,
        clues.last_code,
        clues.last_age,
        case
            when clues.has_infants then '2000s'
            -- Single ages were first published for the 2020s.
            when clues.last_age is not null and clues.last_code < 12 then '2020s'
            when
                clues.named_series = '2020s' and clues.last_code = clues.named_year - 2018
                then '2020s'
            when
                clues.named_series = '2010s' and clues.last_code >= clues.named_year - 2007
                then '2010s'
            when clues.named_series = 'intercensal' then 'intercensal'
            when paces.fourth > 2 * paces.third or clues.last_code > 12 then '2010s'
            when paces.fourth > 0 then if(clues.last_code = 12, 'intercensal', '2020s')
            when clues.named_series is not null then clues.named_series
            when clues.last_code = 3 and clues.has_every_code then '2020s'
        end as series,
        case series
            when '2000s' then 2010.5
            when 'intercensal' then 2020.5
            when '2010s' then least(2007 + clues.last_code, 2020)
            when '2020s' then 2018 + clues.last_code
        end as vintage
    from clues
    left join paces using (source_file)
),

dated as (
    select
        coded.*,
        files.series,
        files.vintage,
        case
            when files.series = '2010s' and coded.year_code = 1 then 'count'
            when files.series in ('2000s', 'intercensal') and coded.year_code = 12 then 'count'
            when coded.year_code = if(files.series = '2010s', 2, 1) then 'base'
            else 'estimate'
        end as standing,
        case files.series
            when '2000s' then least(greatest(1998 + coded.year_code, 2000), 2010)
            when 'intercensal' then greatest(2008 + coded.year_code, 2010)
            when '2010s' then least(greatest(2007 + coded.year_code, 2010), 2020)
            when '2020s' then greatest(2018 + coded.year_code, 2020)
        end as year,
        -- AGEGRP 0 is infants where 99 is the total, and else the total itself.
        case
            when coded.single_age is not null then coded.single_age
            when coded.age_code <= 1 and files.series = '2000s' then coded.age_code
            else 5 * coded.age_code - 5
        end as row_age_start,
        case
            when coded.single_age >= 85 and coded.single_age = files.last_age then null
            when coded.single_age is not null then coded.single_age
            when coded.age_code < 18 then greatest(5 * coded.age_code - 1, 0)
        end as row_age_end
    from coded
    inner join files using (source_file)
    where
        coded.age_code is distinct from if(files.series = '2000s', 99, 0)
        -- Of 14 codes, the 13th is an estimate for the census day of 2020, made without the census.
        and not (files.last_code = 14 and coded.year_code = 13)
        -- One year of every state is enough to list its counties.
        and (coded.year_code = 1 or {{ is_wanted('left(coded.area_id, 2)') }})
),

cells as (
    select
        * exclude (cells),
        unnest(cells, recursive := true)  -- noqa: AL03
    from dated
),

headings as (
    select
        heading,
        if(heading like '%\_male' escape '\', 'male', 'female') as sex,
        case split_part(heading, '_', 1)
            when 'nhwa' then 'white'
            when 'nhba' then 'black'
            when 'nhia' then 'aian'
            when 'nhaa' then 'asian'
            when 'nhna' then 'nhpi'
            when 'nhtom' then 'multiracial'
            when 'h' then 'hispanic'
        end as race,
        -- AGE59_MALE is 5 to 9, and AGE1014_MALE is 10 to 14.
        try_cast(regexp_extract(heading, '^age(\d\d|\d)(\d|plus)', 1) as integer) as age_start
    from (select distinct cells.heading from cells) as seen
)

select
    cells.source_file,
    cells.source_row,
    cells.area_id,
    cells.area_name,
    cells.state_name,
    'ages' as measure,
    make_date(cells.year, if(cells.standing = 'estimate', 7, 4), 1) as date,
    cells.standing,
    cells.vintage,
    headings.sex,
    coalesce(cells.row_age_start, headings.age_start) as age_start,
    coalesce(cells.row_age_end, nullif(headings.age_start, 85) + 4) as age_end,
    headings.race,
    {{ parse_amount('cells.value') }} as figure,
    case
        when cells.year_code is null or cells.year_code not between 1 and 14
            then 'YEAR is not a code from 1 to 14; expected the Census Bureau''s own codes'
        when cells.series is null
            then
                'the decade of its YEAR codes cannot be told; expected all of its years, '
                || 'or the Census Bureau''s name for the file, such as cc-est2024-agesex-51.csv'
        else {{ cell_fault('figure', 'cells.value', 'upper(heading)') }}
    end as fault
from cells
inner join headings using (heading)
where cells.has_race = (headings.race is not null)
