{# Each step's events account for its change, and it starts where the step before it ended. #}
{% test balancing_equation(model, keys=['launch_id', 'scenario', 'area_id']) %}
with

steps as (
    select
        *,
        lag(population_end, 1, population_start)
            over (partition by {{ keys | join(', ') }} order by year) as previous_end
    from {{ model }}
),

checks as (
    select
        {{ keys | join(', ') }},
        year,
        unnest(['population_end', 'population_start']) as checked,
        unnest([population_start + births - deaths + net_migration + adjustment, previous_end]) as expected,
        unnest([population_end, population_start]) as actual
    from steps
)

select *, actual - expected as gap
from checks
where not coalesce(abs(actual - expected) < 0.01, false)
{% endtest %}
