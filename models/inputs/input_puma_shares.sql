-- The share of each microdata area that lies in a locality.
with

given as (
    {{ for_todays_areas(ref('stg_puma_shares')) }}
)

select
    puma,
    region_id,
    area_id,
    level,
    share,
    vintage
from given
