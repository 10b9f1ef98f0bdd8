{# A layer's schema has the layer's name, without dbt's usual prefix. #}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ custom_schema_name or target.schema }}
{%- endmacro %}

{# The model ensemble__totals is the table ensemble.totals. #}
{% macro generate_alias_name(custom_alias_name, node) -%}
    {{ custom_alias_name or node.name.split('__')[-1] }}
{%- endmacro %}
