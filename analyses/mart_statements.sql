-- What the materialization `mart` runs after each mart, so that `cohortcast build` can run it too.
{%- set marts = graph.nodes.values()
    | selectattr('config.materialized', '==', 'mart') | list if execute else [] %}
{%- set statements = [] %}
{%- for mart in marts %}
    {%- do statements.append(finish_mart(mart.relation_name, mart)) %}
{%- endfor %}
select
    unnest({{ sql_literal(marts | map(attribute='unique_id') | list) }}) as unique_id,
    unnest({{ sql_literal(statements) }}) as statements
