{#
    The k for which k x arrivals - departures / k is the net total. The two forms are equal; each
    avoids subtracting nearly equal numbers. Null where there are no flows to scale.
#}
{% macro flow_factor(net, arrivals, departures) -%}
    {%- set root = 'sqrt(pow(' ~ net ~ ', 2) + 4 * ' ~ arrivals ~ ' * ' ~ departures ~ ')' -%}
    nullif(if(
        {{ net }} >= 0,
        ({{ net }} + {{ root }}) / nullif(2 * {{ arrivals }}, 0),
        2 * {{ departures }} / ({{ root }} - {{ net }})
    ), 0)
{%- endmacro %}

{# The first age of migration's 16 groups, 0-4 to 75 and over. #}
{% macro migration_age_group(age) -%}
    (least(greatest({{ age }}, 0), 75) // 5 * 5)::integer
{%- endmacro %}

{# Rogers and Castro's standard schedule: children with their parents, a peak at 23, and a floor. #}
{% macro rogers_castro(age) -%}
    (0.02 * exp(-0.1 * {{ age }}) + 0.06 * exp(-0.1 * ({{ age }} - 20) - exp(-0.4 * ({{ age }} - 20))) + 0.003)
{%- endmacro %}
