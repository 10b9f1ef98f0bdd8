{% call publish('scenario, area_id, year, model', method='microsimulation') %}
with

localities as (
    select
        *,
        rate * household_population as net_migration
    from {{ ref('microsimulation__migration_models') }}
    cross join {{ ref('scenarios') }}
    union all by name
    select
        *,
        'forecast' as model,
        rate * household_population + persons as net_migration
    from {{ ref('microsimulation__net_migration') }}
)

select
    scenario,
    coalesce(localities.area_id, region_id) as area_id,
    year,
    model,
    sum(net_migration) / nullif(sum(household_population), 0) as rate,
    sum(net_migration) as net_migration
from localities
group by scenario, region_id, year, model, rollup(localities.area_id)
{% endcall %}
