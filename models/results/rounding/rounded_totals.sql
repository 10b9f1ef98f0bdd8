-- The current launch in whole persons: each region, then its localities to that figure.
{{ config(tags=['by_scenario']) }}

with

totals as (
    select
        *,
        round(round(population, 6))::bigint as nearest
    from {{ ref('method_totals') }}
    where launch_id = 'current'
),

with_regions as (
    select
        *,
        max(nearest) filter (where level = 'region')
            over (partition by method, scenario, region_id, year) as region_persons
    from totals
)

select
    * exclude (nearest, region_persons),
    case
        when level = 'locality'
            then {{ round_to_total(
                'population', 'region_persons', 'method, scenario, region_id, year, level', 'area_id'
            ) }}
        else nearest
    end as persons
from with_regions
