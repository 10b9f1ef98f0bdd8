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

{#
    The same for `rows` with a list `population` and its `total`, without a sort of them all. Adds
    `persons`.
#}
{% macro round_lists_to_totals(rows) -%}
    select
        * exclude (whole, rounded_up),
        list_transform(range(1, len(whole) + 1), lambda i: whole[i] + (i in rounded_up)::integer) as persons
    from (
        select
            *,
            list_slice(list_grade_up(
                list_transform(range(1, len(whole) + 1), lambda i: round(whole[i] - population[i], 6))
            ), 1, greatest(total - list_sum(whole), 0)::bigint) as rounded_up
        from (
            select *, list_transform(population, lambda value: floor(round(value, 6))::bigint) as whole
            from {{ rows }}
        )
    )
{%- endmacro %}
