{#
    A mart: the columns of its contract, from the caller's rows and their areas' labels. It waits
    for every test. A mart of one `method` is emptied when that is left out, so no old rows stay.
    Rows that may lack an area say that each `has_region` of its own.
#}
{% macro publish(order_by=none, method=none, has_region=false) -%}
    -- depends_on: {{ ref('publish_gate') }}, {{ ref('input_areas') }}
    {%- set labels = ['area_name', 'level'] + ([] if has_region else ['region_id']) if 'area_name' in model.columns else [] %}
    {%- set is_empty = method and not method_enabled(method) %}
    select
    {%- for name, column in model.columns.items() %}
        {{ 'null::' ~ column.data_type if is_empty else ('areas' if name in labels else 'given') ~ '."' ~ name ~ '"' }}
        as "{{ name }}"{{ ',' if not loop.last }}
    {%- endfor %}
    {%- if is_empty %}
    where false
    {%- else %}
    from ({{ caller() }}
    ) as given
    {{ 'left join ' ~ ref('input_areas') ~ ' as areas using (area_id)' if labels }}
    {{ 'order by ' ~ order_by if order_by }}
    {%- endif %}
{%- endmacro %}
