{# A layer's schema has the layer's name. Only in another project's database has it a prefix. #}
{% macro layer_schema(layer) -%}
    {{ target.schema ~ '_cohortcast_' if project_name != 'cohortcast' }}{{ layer }}
{%- endmacro %}

{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ cohortcast.layer_schema(custom_schema_name) if custom_schema_name else target.schema }}
{%- endmacro %}

{# The model ensemble__totals is the table ensemble.totals. #}
{% macro generate_alias_name(custom_alias_name, node) -%}
    {{ custom_alias_name or node.name.split('__')[-1] }}
{%- endmacro %}
