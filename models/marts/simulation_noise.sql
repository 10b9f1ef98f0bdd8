{% call publish('scenario, area_id, year', method='microsimulation') %}
with

localities as (
    select
        scenario,
        region_id,
        area_id,
        year,
        population_end,
        generate_subscripts(run_totals, 1) as run,
        unnest(run_totals) as total
    from {{ ref('microsimulation__population') }}
),

runs as (
    select
        scenario,
        coalesce(area_id, region_id) as area_id,
        year,
        sum(population_end) as population,
        sum(total) as total
    from localities
    group by scenario, region_id, year, run, rollup(area_id)
)

select
    'microsimulation' as method,
    runs.scenario,
    runs.area_id,
    runs.year,
    count(*)::integer as runs,
    runs.population::double as population,
    min(runs.total)::bigint as lowest_run,
    max(runs.total)::bigint as highest_run,
    -- Sums of whole numbers are exact, so this repeats to the last bit on any number of
    -- threads.
    sqrt(
        (count(*) * sum(runs.total * runs.total) - sum(runs.total) * sum(runs.total))
        / nullif(count(*) * (count(*) - 1), 0)
    ) as standard_deviation
from runs
group by all
{% endcall %}
