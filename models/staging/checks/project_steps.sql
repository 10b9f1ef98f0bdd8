-- The tables that this version of the project makes, apart from the marts.
{%- set steps = [] %}
{%- for node in (graph.nodes.values() | list + graph.sources.values() | list if execute else [])
    if node.package_name == 'cohortcast' and node.schema != target.schema
    and node.config.get('materialized', 'table') in ('step', 'table', 'seed') %}
    {%- do steps.append(node.schema ~ '.' ~ (node.alias or node.identifier)) %}
{%- endfor %}
select unnest({{ sql_literal(steps | sort) }}) as step
