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
    The same rule within lists, which is several times as quick as with a row for each part. `rows`
    has the lists `population` and `totals`, and gains the list `persons`. There is one total, or
    else the parts `are_single_ages`, with a total for each age group. Ties go to the earlier part.
#}
{% macro round_within_lists(rows, are_single_ages=false) -%}
    {%- set group = 'least((i + 4) // 5, 18)' if are_single_ages else 1 -%}
    {%- set size = 101 if are_single_ages else 'len(population)' -%}
    with

    counted as (
        select *, list_transform(population, lambda part: (part * 1e6)::bigint) as millionths
        from {{ rows }}
    ),

    -- The parts queue by group, then from the largest remainder, then in their own order. The three
    -- make one number.
    queued as (
        select
            *,
            list_transform(millionths, lambda part: part // 1000000) as whole,
            list_transform(
                range(1, {{ size }} + 1), lambda i: ({{ group }} * 1000000 - millionths[i] % 1000000) * {{ size }} + i
            ) as places
        from counted
    ),

    -- Of 101, the least 101 come in order, in under half the time of list_sort.
    lined_up as (
        select
            *,
            {{ age_group_sums('whole') if are_single_ages else '[list_sum(whole)]' }} as whole_groups,
            {{ "list_aggregate(places, 'min', 101)" if are_single_ages else 'list_sort(places)' }} as queue
        from queued
    ),

    -- A group that is n short rounds up its first n. Five parts queue in each group before it.
    served as (
        select
            *,
            list_select(queue, list_transform(
                range(1, len(totals) + 1), lambda g: (5 * g - 5 + totals[g] - whole_groups[g])::bigint
            )) as last_places
        from lined_up
    )

    select
        * exclude (totals, millionths, whole, places, whole_groups, queue, last_places),
        list_transform(
            range(1, {{ size }} + 1),
            lambda i: whole[i] + coalesce(places[i] <= last_places[{{ group }}], false)::integer
        ) as persons
    from served
{%- endmacro %}
