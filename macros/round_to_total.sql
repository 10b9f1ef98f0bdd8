{#
    Controlled rounding by largest remainders: whole numbers that add up to the partition's total,
    each its value rounded down or up. The total must be the values' sum, rounded down or up.

    Remainders count to six decimals, because the last bits of a sum differ between runs on two
    threads. Ties then break by `order_by`, so the result repeats.
#}
{% macro round_to_total(value, total, partition_by, order_by) -%}
    {%- set whole = 'floor(round(' ~ value ~ ', 6))' -%}
    ({{ whole }} + (
        row_number() over (
            partition by {{ partition_by }}
            order by round(({{ value }}) - {{ whole }}, 6) desc, {{ order_by }}
        ) <= ({{ total }}) - sum({{ whole }}) over (partition by {{ partition_by }})
    )::integer)::bigint
{%- endmacro %}
