-- The national projections' survival ratios, as probabilities of dying, and their fertility rates.
{{ config(materialized='ephemeral') }}
with

cells as (
    select
        source_file,
        source_row,
        {{ parse_year('year') }} as year,
        ['male', 'female'][try_cast(sex as integer)] as sex,
        unnest(cells, recursive := true)  -- noqa: AL03
    from {{ source('dataset', 'census_projected_rates') }}
    -- Code 0 is everyone.
    where race_group = '0' and coalesce(nativity, '0') = '0'
),

rates as (
    select
        *,
        split_part(heading, '_', 2)::integer as age,
        {{ parse_share('value') }} as rate,
        -- A ratio printed as 1.0000 is rounded: nobody is sure to survive.
        least(rate, 0.99997) as survival,
        min(year) over (partition by source_file) as vintage
    from cells
),

-- The ratio of age x carries people from x - 1 to x, so it straddles the birthday; that of age 0
-- starts at birth, and the last is of the open group.
straddled as (
    select
        *,
        case
            when age = 0 then survival * sqrt(lead(survival) over ages)
            when
                lead(age, 2) over ages is null
                then survival * sqrt(survival / lag(survival) over ages)
            else sqrt(survival * lead(survival) over ages)
        end as px
    from rates
    where heading like 'srat%' and sex is not null
    window ages as (partition by source_file, source_row order by age)
    qualify lead(age) over ages is not null
)

select
    source_file,
    source_row,
    if(heading like 'srat%', 'qx', 'fertility_rate') as measure,
    'census_' || vintage as label,
    make_date(year, 12, 31) as date,
    vintage,
    sex,
    age as age_start,
    if(measure = 'qx', 1 - px, rate) as figure,
    {{ cell_fault('rate', 'value', 'upper(heading)') }} as fault
from (
    select * from straddled
    union all by name
    select * from rates
    where heading like 'asfr%'
) as both_kinds
