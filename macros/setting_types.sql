{#
    Each setting's name and type. SQL cannot take its columns from a table, so dbt reads them from
    the seed's file as it compiles.
#}
{% macro setting_types() %}
    {% if not execute %}
        {{ return([]) }}
    {% endif %}
    {% set seed = graph.nodes['seed.cohortcast.setting_rules'] %}
    {% set path = sql_literal(seed.root_path ~ '/' ~ seed.original_file_path) %}
    {{ return(run_query('select name, type from read_csv(' ~ path ~ ', header = true)').rows) }}
{% endmacro %}

{# A select list that makes a typed column of each setting's row of text. #}
{% macro typed_settings() -%}
    {%- set types = {
        'number': '[1]::double', 'integer': '[1]::bigint', 'boolean': '[1]::boolean', 'date': '[1]::date',
        'text': '[1]', 'texts': '', 'integers': '::integer[]',
    } -%}
    {%- for name, type in setting_types() if name != 'replace' -%}
        (any_value(items) filter (where name = '{{ name }}')){{ types[type] }} as "{{ name }}"{{ ', ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}
