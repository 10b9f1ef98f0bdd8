{#
    Shares each partition's `total` among its `cells` by their `weight`, giving none more than its
    `room`. Adds `filled`. Cells fill up in order of room per weight, and the others take their
    overflow: the factor that reaches the total is the largest of those found by assuming that the
    cells before each are full.
#}
{% macro fill_cells(cells, total, partition_by) -%}
    select * exclude (factor), least(weight * max(factor) over (partition by {{ partition_by }}), room) as filled
    from (
        select
            *,
            ({{ total }} - sum(room) over so_far + room) / sum(weight) over from_here as factor
        from {{ cells }}
        window
            in_order as (partition by {{ partition_by }} order by room / weight),
            so_far as (in_order rows unbounded preceding),
            from_here as (in_order rows between current row and unbounded following)
    )
{%- endmacro %}
