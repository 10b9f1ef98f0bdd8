-- The workbooks CO-EST*-HU and CO-EST*-POP, which give a county's name and not its code.
{{ config(materialized='ephemeral') }}
with

cells as (
    select
        source_file,
        source_row,
        ltrim(area, '.') as label,
        unnest(cells, recursive := true)  -- noqa: AL03
    from {{ source('dataset', 'census_annual_tables') }}
),

typed as (
    select
        *,
        regexp_extract(heading, '\d{4}')::integer as year,
        {{ standing('heading') }} as standing,
        bool_or(heading like 'housing%') over (partition by source_file) as is_housing
    from cells
)

select
    source_file,
    source_row,
    label,
    if(is_housing, 'housing', 'population') as measure,
    make_date(year, if(is_housing or standing = 'estimate', 7, 4), 1) as date,
    standing,
    -- An intercensal series ends in a census, and is newer than that year's other vintage.
    max(year + if(standing = 'count', 0.5, 0)) over (partition by source_file) as vintage,
    {{ parse_amount('value') }} as figure,
    {{ cell_fault('figure', 'value', 'heading') }} as fault
from typed
where value is not null
