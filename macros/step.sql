{#
    A table made by one statement, which DuckDB applies whole or not at all. dbt's own `table`
    builds a copy and renames it, and that takes longer than most of these models' SQL.
#}
{% materialization step, adapter='duckdb' %}
    {{ run_hooks(pre_hooks) }}
    {% call statement('main') %}
        create or replace table {{ this }} as ({{ compiled_code }}
        )
    {% endcall %}
    {{ run_hooks(post_hooks) }}
    {{ adapter.commit() }}
    {{ return({'relations': [this.incorporate(type='table')]}) }}
{% endmaterialization %}
