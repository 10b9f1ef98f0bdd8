{#
    Each step's components for localities and their regions: the sums of `events` (births, deaths,
    net_migration and adjustment, by locality and year), between the `totals` at its two ends.
#}
{% macro step_components(events, totals) -%}
    select * exclude (population), population as population_end
    from (
        select *, lag(population) over (partition by launch_id, scenario, area_id order by year) as population_start
        from {{ totals }}
    )
    inner join (
        select
            launch_id, scenario, coalesce(events.area_id, region_id) as area_id, year,
            sum(births) as births, sum(deaths) as deaths, sum(net_migration) as net_migration,
            sum(adjustment) as adjustment
        from {{ events }} as events
        group by launch_id, scenario, region_id, year, rollup(events.area_id)
    ) using (launch_id, scenario, area_id, year)
    where population_start is not null
{%- endmacro %}
