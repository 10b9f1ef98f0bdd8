-- National probabilities of dying. An assumption, so `as_of` does not hide them.
select
    source,
    year,
    sex,
    age,
    qx,
    make_date(year, 12, 31) as observed_on
from {{ ref('stg_reference_mortality') }}
