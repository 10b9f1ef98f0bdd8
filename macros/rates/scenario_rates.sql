{#
    The rows of `rates`, which are of one `measure`, births or deaths, with the baseline's repeated
    for each scenario that has no such rates of its own.
#}
{% macro for_every_scenario(rates, measure) -%}
    select given.* replace (scenarios.scenario as scenario)
    from {{ rates }} as given
    inner join {{ ref('rates__scenarios') }} as scenarios
        on given.scenario = scenarios.rates_from and scenarios.measure = '{{ measure }}'
    where given.launch_id = 'current' or scenarios.scenario = 'baseline'
{%- endmacro %}

{# The current launch's `trends`, under the name of each scenario whose own rates start from them. #}
{% macro before_targets(trends) -%}
    (
        select given.* replace (scenarios.scenario as scenario, scenarios.target as measure)
        from {{ trends }} as given
        inner join {{ ref('rates__scenarios') }} as scenarios
            on given.scenario = scenarios.trend_from and given.measure = scenarios.measure
        where given.launch_id = 'current' and scenarios.scenario = scenarios.rates_from
    )
{%- endmacro %}

{#
    A method's `projected` lists of birth or death rates, for every scenario and under its targets,
    in all localities or in those `among` some.
#}
{% macro scenario_rates(projected, method, measure, among=none) -%}
    {%- set targeted -%}
    (
        select
            launch_id, scenario, trends.region_id, area_id, year, sex,
            list_transform(trends.rates, lambda rate: rate * coalesce(factors.factor, 1)) as rates
        from {{ before_targets('(from ' ~ projected ~ " where measure = '" ~ measure ~ "')") }} as trends
        {{ 'semi join ' ~ among ~ ' using (area_id)' if among }}
        left join {{ ref('rates__factors') }} as factors using (method, launch_id, scenario, area_id, year, measure)
        where method = '{{ method }}'
    )
    {%- endset -%}
    {{ for_every_scenario(targeted, measure) }}
{%- endmacro %}
