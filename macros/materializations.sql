{#
    A table made by one statement, which DuckDB applies whole or not at all. dbt's own `table`
    builds a copy and renames it, and that takes longer than most of these models' SQL.
#}
{% materialization step, adapter='duckdb' %}
    {% if pre_hooks %}{{ run_hooks(pre_hooks) }}{% endif %}
    {% call statement('main', auto_begin=false) %}
        create or replace table {{ this }} as ({{ compiled_code }}
        )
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
        create or replace table {{ this }} as ({{ compiled_code }}
        );
        {{ check_contract() }};
        comment on table {{ this }} is {{ sql_literal(model.description) }};
        {%- for name, column in model.columns.items() %}
        comment on column {{ this }}."{{ name }}" is '{{ column.description | replace("'", "''") }}';
        {%- endfor %}
    {% endcall %}
    {{ run_hooks(post_hooks) if post_hooks }}
    {{ adapter.commit() }}
    {{ return({'relations': [this.incorporate(type='table')]}) }}
{% endmaterialization %}

{% macro check_contract() -%}
    select error(concat(
        'The column ', column_name, ' is ', coalesce(built.column_type, 'missing'),
        '; its contract expects ', coalesce(promised.column_type, 'no such column')
    )) as breach
    from (describe {{ this }}) as built
    full join (
        describe select {% for name, column in model.columns.items() %}null::{{ column.data_type }} as "{{ name }}", {% endfor %}
    ) as promised using (column_name)
    where built.column_type is distinct from promised.column_type
{%- endmacro %}
