{# Each scenario, locality and year has one row, whose three lists hold 101 finite rates each. #}
{% test rates_are_complete(model) %}
with

expected as (
    select
        scenario,
        area_id,
        unnest(generate_series(first_year, horizon_year)) as year,
        303 as expected_rates
    from {{ ref('rates__areas') }}
    cross join {{ ref('scenarios') }}
    where method = 'microsimulation' and not is_region
),

actual as (
    select
        scenario,
        area_id,
        year,
        sum(len(list_filter(
            female_death_rates || male_death_rates || birth_rates,
            lambda rate: isfinite(rate) and rate >= 0
        ))) as actual_rates
    from {{ model }}
    group by all
)

select *
from expected
full join actual using (scenario, area_id, year)
where actual_rates is distinct from expected_rates
{% endtest %}
