{#
    To the person: each simulated step starts where the last ended (the first on the census), its
    components lead to its end, and its cells, none of them negative, add up to that.
#}
{% test steps_balance(model, start) %}
with

census as (
    select area_id, sum(household + group_quarters + students) as population
    from {{ start }}
    group by area_id
),

steps as (
    select
        * exclude (persons, register, run_totals, races),
        if(list_min(persons) >= 0 and list_count(persons) = 202 * len(races), list_sum(persons), null) as cells
    from {{ model }}
),

identities as (
    select
        scenario, area_id, year,
        unnest(['start', 'balancing equation', 'cells']) as identity,
        unnest([
            lag(population_end, 1, coalesce(census.population, 0))
                over (partition by scenario, area_id order by year),
            population_start + births - deaths + net_migration + adjustment,
            population_end
        ]) as expected,
        unnest([population_start, population_end, cells]) as actual
    from steps
    left join census using (area_id)
)

select *, actual - expected as gap
from identities
where not coalesce(actual = expected, false)
{% endtest %}
