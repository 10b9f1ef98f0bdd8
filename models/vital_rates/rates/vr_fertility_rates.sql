-- Birth rates in five-year groups, unless single ages are asked for.
with

localities as (
    select
        scenario,
        region_id,
        area_id,
        year,
        'female' as sex,
        unnest(range(15, 50))::integer as age,
        unnest(birth_rates[16:50]) as rate
    from {{ ref('vr_rates') }}
),

areas as (
    {{ with_region_rates('localities', 15, 49) }}
)

select
    'current' as launch_id,
    scenario,
    region_id,
    area_id,
    year,
    min(age) as age_start,
    max(age) as age_end,
    avg(areas.rate) as rate,
    sum(sum(areas.rate)) over (partition by scenario, area_id, year) as tfr,
    'none' as repair
from areas
group by scenario, region_id, area_id, year, age // {{ published_age_width() }}
