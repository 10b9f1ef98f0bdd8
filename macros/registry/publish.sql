{#
    A mart: the columns of its contract, from the caller's rows and their areas' labels. It waits
    for every test. A mart of one `method` is emptied when that is left out, so no old rows stay.
    Rows that may lack an area say that each `has_region` of its own. Rows that `may_be_huge` are
    left unsorted when they are, since a whole nation's sort can run out of memory.
#}
{% macro publish(order_by=none, method=none, has_region=false, may_be_huge=false) -%}
    -- depends_on: {{ ref('publish_gate') }}, {{ ref('input_areas') }}
    {%- set labels = ['area_name', 'level'] + ([] if has_region else ['region_id']) if 'area_name' in model.columns else [] %}
    {%- set is_empty = method and not method_enabled(method) %}
    {%- set rows %}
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
        {%- endif %}
    {%- endset %}
    {%- if may_be_huge %}
    with unsorted as not materialized ({{ rows }}), size as (select count(*) > 4000000 as is_huge from unsorted)
    (select * from unsorted where not (select is_huge from size) order by {{ order_by }})
    union all
    select * from unsorted where (select is_huge from size)
    {%- else %}
    {{ rows }}
    {{ 'order by ' ~ order_by if order_by and not is_empty }}
    {%- endif %}
{%- endmacro %}
