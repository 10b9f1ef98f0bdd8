-- A census's tables of people, ages, group quarters and housing, from American FactFinder,
-- data.census.gov or the redistricting file.
{{ config(materialized='ephemeral') }}
with

cells as (
    select
        source_file,
        source_row,
        name,
        split_part(geo_id, 'US', 2) as area_id,
        unnest(cells, recursive := true)  -- noqa: AL03
    from {{ source('dataset', 'census_decennial_tables') }}
    -- Whole states, counties, towns, tracts, block groups and places, and not their rural parts.
    where regexp_matches(geo_id, '^[01][456]00000US')
),

headings as (
    select
        source_file,
        heading,
        case
            when heading like 'vd%' then 2000
            when regexp_matches(heading, '^h?d\d') then 2010
            -- The codes of 2000 and 2010 are the same on data.census.gov.
            when regexp_matches(heading, '^(p|pct|h)0')
                then
                    try_cast(
                        regexp_extract(
                            lower(source_file), '(?:sf1|pl|\b|_)(20[01]0)(?:\b|_)', 1
                        ) as integer
                    )
            else
                coalesce(
                    try_cast(
                        regexp_extract(
                            lower(source_file), '^decennial[a-z]+(20[2-9]0)', 1
                        ) as integer
                    ),
                    2020
                )
        end as year,
        nullif(regexp_extract(heading, '/((?:fe)?male)', 1), '') as sex,
        regexp_extract(heading, '[^/]*$') as label,
        if(
            heading like '%institutionalized%',
            coalesce({{ quarters_kind('heading') }}, 'other'),
            null
        ) as type,
        unnest(case
            when sex is not null then ['ages']
            when label = 'in group quarters' or type is not null then ['group_quarters']
            when label in ('occupied', 'total households') then ['households']
            -- A count of housing units is also that year's indicator.
            when label = 'total housing units' or regexp_matches(heading, '^h\d')
                then ['housing', 'housing_units']
            else ['population']
        end) as measure,
        {{ parse_age('label') }} as age
    from (
        select distinct
            cells.source_file,
            cells.heading
        from cells
    ) as seen
)

select
    source_file,
    cells.source_row,
    cells.area_id,
    regexp_replace(cells.name, if(length(cells.area_id) = 11, '[,;] .*', '[,;] [^,;]*$'), '')
        as area_name,
    regexp_replace(cells.name, '^.*[,;] ', '') as state_name,
    headings.measure,
    make_date(headings.year, if(headings.measure = 'housing', 7, 4), 1) as date,
    'count' as standing,
    -- Any file of estimates that starts from this census is newer.
    headings.year - 0.5 as vintage,
    headings.sex,
    headings.type,
    -- Two columns are of the type `other`, and neither repeats the other.
    if(headings.type is null, null, heading) as label,
    headings.age['age_start'] as age_start,
    headings.age['age_end'] as age_end,
    {{ parse_amount('cells.value') }} as figure,
    case
        when headings.year is null
            then
                'does not say whether it is of 2000 or of 2010; expected the year in its name, '
                || 'as in DECENNIALSF12010.P12-Data.csv'
        else {{ cell_fault('figure', 'cells.value', "upper(split_part(heading, '/', 1))") }}
    end as fault
from cells
inner join headings using (source_file, heading)
where
    length(cells.area_id) = 2
    or headings.sex is null
    or (length(cells.area_id) in (5, 7, 10, 11) and {{ is_wanted('left(cells.area_id, 2)') }})
    or {{ is_listed('cells.area_id') }}
