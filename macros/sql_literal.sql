{# A value as a quoted literal, so that no text ever becomes SQL. #}
{% macro sql_literal(value) -%}
    {%- if value is none or value is mapping -%}
        null
    {%- elif value is sequence and value is not string -%}
        [{% for item in value %}{{ sql_literal(item) }}{{ ', ' if not loop.last }}{% endfor %}]
    {%- else -%}
        '{{ value | string | replace("'", "''") }}'
    {%- endif -%}
{%- endmacro %}
