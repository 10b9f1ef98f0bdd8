-- County files with a row a year: cc-est*-syasex, -agesex and -alldata, and co-est00int-alldata.
{{ config(materialized='ephemeral') }}
with

dated as (
    select
        coded.*,
        files.decade,
        files.is_assumed,
        files.vintage,
        case
            when files.series = 'postcensal' and coded.year_code = 1 then 'count'
            when files.series in ('with_infants', 'intercensal') and coded.year_code = 12
                then 'count'
            when coded.year_code = if(files.series = 'postcensal', 2, 1) then 'base'
            else 'estimate'
        end as standing,
        files.decade
        + least(greatest(coded.year_code - if(files.series = 'postcensal', 3, 2), 0), 10) as year,
        -- AGEGRP 0 is infants where 99 is the total, and else the total itself.
        case
            when coded.single_age is not null then coded.single_age
            when coded.age_code <= 1 and files.series = 'with_infants' then coded.age_code
            else 5 * coded.age_code - 5
        end as row_age_start,
        case
            when coded.single_age >= 85 and coded.single_age = files.last_age then null
            when coded.single_age is not null then coded.single_age
            when coded.age_code < 18 then greatest(5 * coded.age_code - 1, 0)
        end as row_age_end
    from {{ ref('stg_census_county_years') }} as coded
    inner join {{ ref('stg_census_year_codes') }} as files using (source_file)
    where
        coded.age_code is distinct from if(files.series = 'with_infants', 99, 0)
        -- Of 14 codes, the 13th is an estimate for the next census day, made without the census.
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
        when cells.code_fault is not null then cells.code_fault
        when cells.decade is null
            then
                'the decade of its YEAR codes cannot be told, from it or from the other totals; '
                || 'expected the Census Bureau''s name for it, such as cc-est2024-agesex-51.csv'
        else {{ cell_fault('figure', 'cells.value', 'upper(heading)') }}
    end as fault,
    cells.is_assumed as has_assumed_decade
from cells
inner join headings using (heading)
where cells.has_race = (headings.race is not null)
