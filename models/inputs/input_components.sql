-- Births, deaths and net migration in each year ending on 30 June.
with

moved as (
    {{ on_todays_boundaries(ref('stg_components'), 'make_date(year, 6, 30)') }}
)

select
    region_id,
    area_id,
    level,
    year,
    {{ sum_if_complete(midpoint('births')) }} as births,
    {{ sum_if_complete(midpoint('deaths')) }} as deaths,
    {{ sum_if_complete('net_migration') }} as net_migration,
    observed_on
from moved
group by all
