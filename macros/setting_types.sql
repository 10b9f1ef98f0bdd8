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
