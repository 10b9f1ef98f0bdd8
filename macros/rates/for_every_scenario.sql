{# The rows of `rates`, with the baseline's repeated for each scenario that has no rates of its own. #}
{% macro for_every_scenario(rates) -%}
    select given.* replace (scenarios.scenario as scenario)
    from {{ rates }} as given
    inner join {{ ref('rates__scenarios') }} as scenarios on given.scenario = scenarios.rates_from
    where given.launch_id = 'current' or scenarios.scenario = 'baseline'
{%- endmacro %}
