{#
    An input table's rows: the caller's typed columns, with their file, their row and their faults.
#}
{% macro typed_rows(table) -%}
    with typed as (
        select
            source_file,
            source_row,
            {{ caller() }},
            raw
        from {{ source('dataset', table) }} as raw
    )

    select * exclude (raw), {{ list_faults(**kwargs) }} as faults from typed
{%- endmacro %}
