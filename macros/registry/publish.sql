{#
    A mart: the columns of its contract, from the caller's rows and their areas' labels. It waits
    for every test. A mart of one `method` is empty when that is left out. Rows that may lack an
    area say that each `has_region` of its own.
#}
{% macro publish(order_by=none, method=none, has_region=false) -%}
    -- depends_on: {{ ref('publish_gate') }}, {{ ref('input_areas') }}
    {%- set labels = ['area_name', 'level'] + ([] if has_region else ['region_id']) if 'area_name' in model.columns else [] %}
    select
        {%- for name in model.columns %}
        {{ 'areas' if name in labels else 'given' }}."{{ name }}" as "{{ name }}"{{ ',' if not loop.last }}
        {%- endfor %}
    from ({{ caller() }}
    ) as given
    {{ 'left join ' ~ ref('input_areas') ~ ' as areas using (area_id)' if labels }}
    {{ 'where ' ~ method_is_listed(sql_literal(method)) if method }}
    {{ 'order by ' ~ order_by if order_by }}
{%- endmacro %}

{#
    The table behind a large mart. The caller's rows have a scenario, an area_id, the other `keys`
    and `lists` of figures. Scenarios that have the same lists share one row. It waits for every
    test.
#}
{% macro compact(keys, lists='cells') -%}
    -- depends_on: {{ ref('publish_gate') }}
    select shared.*, areas.area_name, areas.level, areas.region_id, areas.layer
    from (
        select {{ keys }}, {{ lists }}, list_sort(list(scenario)) as scenarios
        from ({{ caller() }}
        )
        group by all
    ) as shared
    inner join {{ ref('input_areas') }} as areas using (area_id)
    order by {{ keys }}, scenarios
{%- endmacro %}

{# An aggregate: a list of cells with these fields, in their order. #}
{% macro cells(fields) -%}
    list_sort(list(struct_pack({{ fields }}))) as cells
{%- endmacro %}

{#
    A large mart, as a view that unnests the `lists` of a compact `table`, and may derive `more`
    columns. It names no catalog, so that the file can be renamed. It may have no lambda and no
    `if`, which DuckDB 1.2 could not read back.
#}
{% macro publish_view(table, lists='unnest(cells, max_depth := 2)', more='') -%}
    {{ config(tags=['view']) }}
    select {% for name in model.columns %}"{{ name }}"{{ ', ' if not loop.last }}{% endfor %}
    from (
        select *, {{ more }}
        from (
            select *, {{ lists }}
            from (select *, unnest(scenarios) as scenario from {{ ref(table).include(database=false) }})
        )
    )
{%- endmacro %}

{# The end and the label of a five-year age group, from its start. #}
{% macro age_group_labels() -%}
    nullif(age_start, 85) + 4 as age_end, {{ age_label('age_start', 'age_end') }} as age_group
{%- endmacro %}
