{# The statements that make a step or a mart. The materializations and the kept SQL share them. #}
{% macro create_step(table, select) -%}
    create or replace table {{ table }} as ({{ select }}
    )
{%- endmacro %}

{% macro create_mart(table, select, model) -%}
    {{ create_step(table, select) }};
    {{ check_contract(table, model.columns) }};
    comment on table {{ table }} is {{ sql_literal(model.description) }};
    {%- for name, column in model.columns.items() %}
    comment on column {{ table }}."{{ name }}" is '{{ column.description | replace("'", "''") }}';
    {%- endfor %}
{%- endmacro %}

{% macro check_contract(table, columns) -%}
    select error(concat(
        'The column ', column_name, ' is ', coalesce(built.column_type, 'missing'),
        '; its contract expects ', coalesce(promised.column_type, 'no such column')
    )) as breach
    from (describe {{ table }}) as built
    full join (
        describe select {% for name, column in columns.items() %}null::{{ column.data_type }} as "{{ name }}", {% endfor %}
    ) as promised using (column_name)
    where built.column_type is distinct from promised.column_type
{%- endmacro %}
