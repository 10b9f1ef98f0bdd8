{#
    A table made by one statement, which DuckDB applies whole or not at all. dbt's own `table`
    builds a copy and renames it, and that takes longer than most of these models' SQL.
#}
{% materialization step, adapter='duckdb' %}
    {% if pre_hooks %}{{ run_hooks(pre_hooks) }}{% endif %}
    {% call statement('main', auto_begin=false) %}
        {{ create_step(this, compiled_code) }}
    {% endcall %}
    {% if post_hooks %}{{ run_hooks(post_hooks) }}{% endif %}
    {% if pre_hooks or post_hooks %}{{ adapter.commit() }}{% endif %}
    {{ return({'relations': [this.incorporate(type='table')]}) }}
{% endmaterialization %}

{#
    A step that must have the columns and types of its contract, and carries its descriptions.
    All of it is one transaction and one request, where dbt's `table` makes a dozen.
#}
{% materialization mart, adapter='duckdb' %}
    {{ run_hooks(pre_hooks) if pre_hooks }}
    {% call statement('main') %}
        {{ create_mart(this, compiled_code, model) }}
    {% endcall %}
    {{ run_hooks(post_hooks) if post_hooks }}
    {{ adapter.commit() }}
    {{ return({'relations': [this.incorporate(type='table')]}) }}
{% endmaterialization %}
