-- Files with a column a year: co-est*-alldata, -tot and -agesex-5yr, hu-est* and sub-est*.
{{ config(materialized='ephemeral') }}
with

areas as (
    select
        source_file,
        source_row,
        cells,
        {{ state_name() }} as state_name,
        ctyname as area_name,
        try_cast(sumlev as integer) as summary_level,
        {{ state_code() }} || case summary_level
            when 40 then ''
            when 50 then {{ county_code() }}
            when 61 then {{ county_code() }} || {{ fips('cousub', 5) }}
            else {{ fips('place', 5) }}
        end as area_id,
        {{ state_code() }} || {{ county_code() }} as county_id,
        {{ county_fault() }} as code_fault,
        {{ is_wanted(state_code()) }} as is_wanted,
        -- SEX 0 and AGEGRP 0 are totals.
        coalesce(try_cast(sex as integer), 0) as sex_code,
        coalesce(try_cast(agegrp as integer), 0) as age_code
    from {{ source('dataset', 'census_county_series') }}
    where
        -- States, counties, towns, places' parts in a county, and whole places. The levels overlap.
        summary_level in (40, 50, 61, 157, 162)
        -- The place 99990 is the balance of a county.
        and try_cast(place as integer) is distinct from 99990
        and (summary_level <= 50 or is_wanted)
        and coalesce(origin, '0') = '0'
        and coalesce(race, '0') = '0'
        and (sex_code = 0) = (age_code = 0)
        and (sex_code = 0 or is_wanted)
),

cells as (
    select
        * exclude (cells),
        unnest(cells, recursive := true)  -- noqa: AL03
    from areas
),

headings as (
    select distinct
        source_file,
        heading,
        regexp_extract(heading, '\d{4}')::integer as year,
        {{ standing('heading') }} as standing,
        case
            when heading like 'gq%' then 'group_quarters'
            when heading like 'hu%' or heading like '%hu' then 'housing'
            when heading like 'births%' then 'component_births'
            when heading like 'deaths%' then 'component_deaths'
            when heading like 'netmig%' then 'component_migration'
            when heading like 'internationalmig%' then 'component_international_migration'
            else 'population'
        end as measure
    from (
        select distinct
            cells.source_file,
            cells.heading
        from cells
    ) as seen
),

dated as (
    select
        *,
        case
            when measure like 'component%' then make_date(year, 6, 30)
            when measure = 'housing' or standing = 'estimate' then make_date(year, 7, 1)
            else make_date(year, 4, 1)
        end as date,
        -- An intercensal series ends in a census, and is newer than that year's other vintage.
        max(year + if(standing = 'count', 0.5, 0)) over (partition by source_file) as vintage,
        measure in ('population', 'housing')
        and year = min(year) over (partition by source_file, measure, standing) as is_first
    from headings
    -- A vintage begins on a census day, so its first components cover only April to June.
    qualify
        not (
            measure like 'component%'
            and year % 10 = 0
            and year = min(year) over (partition by source_file)
        )
)

select
    source_file,
    cells.source_row,
    cells.area_id,
    cells.area_name,
    cells.state_name,
    case
        when cells.summary_level = 157 then 'part'
        when cells.sex_code > 0 then 'ages'
        else dated.measure
    end as measure,
    if(cells.summary_level in (61, 157), cells.county_id, null) as county_id,
    dated.date,
    if(cells.summary_level = 157, null, dated.standing) as standing,
    dated.vintage,
    ['male', 'female'][cells.sex_code] as sex,
    if(cells.age_code = 0, null, 5 * cells.age_code - 5) as age_start,
    if(cells.age_code in (0, 18), null, 5 * cells.age_code - 1) as age_end,
    if(
        dated.measure like '%migration',
        {{ parse_number('cells.value') }},
        {{ parse_amount('cells.value') }}
    ) as figure,
    coalesce(cells.code_fault, {{ cell_fault('figure', 'cells.value', 'upper(heading)') }}) as fault
from cells
inner join dated using (source_file, heading)
where
    -- A marks a place that came into being after the census.
    (cells.summary_level <= 50 or cells.value != 'A')
    -- One year of every state is enough to list its counties.
    and (cells.is_wanted or dated.is_first)
