-- Social Security's period life tables. The sex, the report and the alternative are in the title.
{{ config(materialized='ephemeral') }}
with

titled as (
    select
        *,
        -- A file that lost its title may have kept its name, as in PerLifeTables_F_Alt2_TR2020.
        lower(concat(title, ' ', source_file)) as clues,
        try_cast(
            regexp_extract(regexp_extract(clues, '\d{4} trustees|tr\d{4}'), '\d{4}') as integer
        ) as vintage,
        regexp_extract(clues, 'alt(?:ernative )?([13])', 1) as alternative
    from {{ source('dataset', 'ssa_life_tables') }}
)

select
    source_file,
    source_row,
    'qx' as measure,
    concat_ws('_', 'ssa', vintage, 'alt' || nullif(alternative, '')) as label,
    make_date({{ parse_year('year') }}, 12, 31) as date,
    vintage,
    case
        when regexp_matches(clues, '\bfemales?\b|_f_') then 'female'
        when regexp_matches(clues, '\bmales?\b|_m_') then 'male'
    end as sex,
    {{ parse_single_age('age') }} as age_start,
    {{ parse_share('qx') }} as figure,
    case
        when
            sex is null
            then 'does not say which sex it is of; expected Females or Males in its title'
        else coalesce(
            {{ cell_fault('date', 'year', "'Year'") }},
            {{ cell_fault('age_start', 'age', "'x'") }},
            {{ cell_fault('figure', 'qx', "'q(x)'") }}
        )
    end as fault
from titled
