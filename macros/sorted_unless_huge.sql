{# A state's rows are sorted. A whole nation's are not, since that sort can run out of memory. #}
{% macro sorted_unless_huge(order_by) -%}
    with

    unsorted as not materialized (
        {{ caller() }}
    ),

    size as (
        select count(*) > 4000000 as is_huge from unsorted
    )

    (select * from unsorted where not (select is_huge from size) order by {{ order_by }})
    union all
    select * from unsorted where (select is_huge from size)
{%- endmacro %}
