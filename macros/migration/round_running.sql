{#
    Whole numbers from rounding the running sum: every run of rows keeps its sum to within one, and
    a whole value stays as it is. Largest remainders would erase a race that is a fraction in every
    cell.
#}
{% macro round_running(value, partition_by, order_by) -%}
    {%- set window = 'partition by ' ~ partition_by ~ ' order by ' ~ order_by ~ ' rows unbounded preceding' -%}
    {#- Decimals add up exactly, in whatever order. -#}
    {%- set exact = '(' ~ value ~ ')::decimal(18, 7)' -%}
    (round(sum({{ exact }}) over ({{ window }})) - round(sum({{ exact }}) over ({{ window }}) - {{ exact }}))::bigint
{%- endmacro %}
