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
    A table, or with the tag `view` a view, that must have the columns and types of its contract,
    and carries its descriptions. It is one transaction and one request, where dbt's own make a dozen.
#}
{% materialization mart, adapter='duckdb' %}
    {% set kind = mart_kind(model) %}
    {% set old = load_cached_relation(this) %}
    {{ run_hooks(pre_hooks) if pre_hooks }}
    {% call statement('main') %}
        {{ 'drop ' ~ old.type ~ ' ' ~ this ~ ';' if old and old.type != kind }}
        create or replace {{ kind }} {{ this }} as ({{ compiled_code }}
        );
        {{ finish_mart(this, model) }}
    {% endcall %}
    {{ run_hooks(post_hooks) if post_hooks }}
    {{ adapter.commit() }}
    {{ return({'relations': [this.incorporate(type=kind)]}) }}
{% endmaterialization %}

{% macro mart_kind(model) %}
    {{ return('view' if 'view' in model.tags else 'table') }}
{% endmacro %}

{# The statements that hold a new mart to its contract, and describe it. #}
{% macro finish_mart(mart, model) -%}
    select error(concat(
        'The column ', column_name, ' is ', coalesce(built.column_type, 'missing'),
        '; its contract expects ', coalesce(promised.column_type, 'no such column')
    )) as breach
    from (describe {{ mart }}) as built
    full join (
        describe select {% for name, column in model.columns.items() %}null::{{ column.data_type }} as "{{ name }}", {% endfor %}
    ) as promised using (column_name)
    where built.column_type is distinct from promised.column_type;
    comment on {{ mart_kind(model) }} {{ mart }} is {{ sql_literal(model.description) }};
    {%- for name, column in model.columns.items() %}
    comment on column {{ mart }}."{{ name }}" is {{ sql_literal(column.description) }};
    {%- endfor %}
{%- endmacro %}
