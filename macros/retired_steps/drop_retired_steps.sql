{#
    Before a whole build: drops the steps that the last one recorded and this one lacks, and the
    schemas that this empties, then records this one's. Nothing else is touched.
#}
{% macro drop_retired_steps() -%}
    {%- if execute and 'model.cohortcast.build_info' in selected_resources -%}
        {%- set steps = [] -%}
        {%- set checks = layer_schema('checks') -%}
        {%- for node in graph.nodes.values() | list + graph.sources.values() | list
            if node.package_name == 'cohortcast' and node.schema != target.schema
            and node.config.get('materialized', 'table') in ('step', 'table', 'seed') -%}
            {%- do steps.append(node.schema ~ '.' ~ (node.alias or node.identifier)) -%}
        {%- endfor -%}
        {%- set tables = "(select schema_name, table_name, schema_name || '.' || table_name as step"
            ~ ' from duckdb_tables() where database_name = current_database())' -%}
        {%- set present = run_query('select step from ' ~ tables).columns[0].values() -%}
        {%- set recorded = run_query('from "' ~ checks ~ '".built_steps').columns[0].values()
            if checks ~ '.built_steps' in present
            else first_release_steps() if project_name == 'cohortcast' and 'checks.input_gate' in present else [] -%}
        {%- set retired = recorded | select('in', present) | reject('in', steps) | list -%}
        {%- for step in retired %}
    drop table "{{ step.replace('.', '"."') }}";
        {%- endfor -%}
        {%- if retired -%}
            {%- set emptied -%}
    select schema_name from {{ tables }} group by all having bool_and(step in {{ sql_literal(retired) }})
    except select split_part(unnest({{ sql_literal(steps) }}), '.', 1)
                {%- for kind in ('views', 'functions', 'sequences', 'types') %}
    except select schema_name from duckdb_{{ kind }}()
                {%- endfor -%}
            {%- endset -%}
            {%- for row in run_query(emptied) %}
    drop schema "{{ row[0] }}";
            {%- endfor -%}
        {%- endif %}
    create schema if not exists "{{ checks }}";
    create or replace table "{{ checks }}".built_steps as select unnest({{ sql_literal(steps | sort) }}) as step;
    {%- endif -%}
{%- endmacro %}
