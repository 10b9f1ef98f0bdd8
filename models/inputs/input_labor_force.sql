-- Each area's labor force as a yearly average, added up where areas merged.
with

moved as (
    {{ on_todays_boundaries(
        own_or_published(ref('stg_labor_force'), ref('stg_bls_county_labor_force'), ['year']),
        'make_date(year, 1, 1)'
    ) }}
)

select
    region_id,
    area_id,
    level,
    year,
    sum(labor_force * weight) as labor_force
from moved
group by all
