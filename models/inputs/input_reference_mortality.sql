-- National probabilities of dying. An assumption, so `as_of` does not hide them.
-- depends_on: {{ ref('input_gate') }}
select
    source,
    year,
    sex,
    age,
    qx,
    make_date(year, 12, 31) as observed_on
from {{ ref('stg_reference_mortality') }}
union all
select
    label as source,
    year(date)::integer as year,
    sex,
    age_start as age,
    value as qx,
    date as observed_on
from {{ ref('published_figures') }}
where
    measure = 'qx'
    and label not in (select own.source from {{ ref('stg_reference_mortality') }} as own)
