-- Indicators, added up like counts where areas merged.
with

moved as (
    {{ on_todays_boundaries(ref('stg_indicators'), 'make_date(year, 7, 1)') }}
)

select
    region_id,
    area_id,
    level,
    year,
    indicator,
    {{ sum_if_complete('value') }} as value,
    observed_on
from moved
group by all
