{#
    The next decade's change as a share of the later population. Growth continues in a line, so it
    cannot explode, and decline at a constant rate, so it cannot pass zero.
#}
{% macro decade_trend(earlier, later, years) -%}
    case
        when {{ later }} > {{ earlier }} then (1 - {{ earlier }} / {{ later }}) * 10 / ({{ years }})
        when {{ later }} < {{ earlier }} then pow({{ later }} / {{ earlier }}, 10 / ({{ years }})) - 1
        when {{ later }} = {{ earlier }} then 0
    end
{%- endmacro %}
