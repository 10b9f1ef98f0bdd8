{# A decade of cohort change. A locality that was empty takes its region's share of its `total`. #}
{% macro advance_decade(rows) -%}
    select *, if(sum(advanced) over (partition by launch_id, area_id) > 0, advanced, region_share * total) as projected
    from ({{ advance_by_ratios(rows) }})
{%- endmacro %}
