{#
    Every step is simulated, ends on its estimate, and has the births and deaths that were
    observed, less any deaths that found no one. Without an estimate it has no adjustment beyond
    what keeps an emptied locality at zero, so the balancing equation cannot hide behind one.
#}
{% test steps_keep_to_observations(model, steps, records) %}
with

recorded as (
    select
        area_id, year,
        sum(records) filter (where event = 'birth') as births,
        sum(records) filter (where event = 'death') as deaths
    from {{ records }}
    group by all
),

checks as (
    select
        scenario, area_id, year,
        unnest(['steps', 'estimate', 'births', 'deaths', 'adjustment']) as measure,
        unnest([
            1,
            coalesce(steps.estimate, steps.newer_estimate),
            steps.births + coalesce(recorded.births, 0),
            if(simulated.unmet_deaths > 0, null, steps.deaths + coalesce(recorded.deaths, 0)),
            if(
                coalesce(steps.estimate, steps.newer_estimate) is null
                and least(simulated.population_start, simulated.population_end, list_min(simulated.run_totals)) > 0,
                0,
                null
            )
        ]) as expected,
        unnest([
            count(simulated.year) over (partition by scenario, area_id, year),
            simulated.population_end,
            simulated.births,
            simulated.deaths,
            simulated.adjustment
        ]) as actual
    from {{ steps }} as steps
    left join {{ model }} as simulated using (scenario, area_id, year)
    left join recorded using (area_id, year)
)

select *, actual - expected as gap
from checks
where expected is not null and actual is distinct from expected
{% endtest %}
