-- The user's rates of participation. An assumption, so `as_of` does not hide them.
-- depends_on: {{ ref('input_gate') }}
select
    area_id,
    year,
    sex,
    age['age_start'] as age_start,
    age['age_end'] as age_end,
    rate
from {{ ref('stg_participation_rates') }}
