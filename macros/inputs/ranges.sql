{#
    The least and the most that an override can be. Its net_migration is also held to its area's
    size.
#}
{% macro override_ranges() %}
    {{ return({
        'tfr': [0, 10],
        'life_expectancy': [20, 120],
        'fertility_percentile': [1, 99],
        'mortality_percentile': [1, 99],
        'net_migration': [-100000000, 100000000],
        'migration_scale': [0, 10],
        'immigration_scale': [0, 10],
    }) }}
{% endmacro %}

{# A place this small can empty or fill at once, so every limit has this much room. #}
{% macro small_population() -%}
    1000
{%- endmacro %}

{#
    A change of population over the most that is usual: 23% in a year, or 2.1 times in ten. In a
    hamlet a few families make such a change, so 200 people never count.
#}
{% macro oddness_of_change(before, after, years) -%}
    if(
        abs({{ after }} - {{ before }}) > 200,
        abs(ln(({{ after }} + 1) / ({{ before }} + 1))) / (0.15 + 0.06 * ({{ years }})),
        0
    )
{%- endmacro %}

{# The most people that a place in a locality can have. Estimates of different vintages differ. #}
{% macro most_for_a_place(locality) -%}
    (1.05 * {{ locality }} + 20)
{%- endmacro %}
