{#
    The totals of `localities` (launch_id, scenario, region_id, area_id, year, population), with
    their sum for each region. Any `places` (launch_id, area_id, parent_id, share) keep their share of
    each locality that they lie in.
#}
{% macro all_levels(localities, places=none) -%}
    select
        launch_id, scenario, region_id, coalesce(given.area_id, region_id) as area_id, year,
        sum(population) as population
    from {{ localities }} as given
    group by launch_id, scenario, region_id, year, rollup(given.area_id)
    {%- if places %}
    union all
    select launch_id, scenario, region_id, places.area_id, year, sum(population * places.share)
    from {{ localities }} as given
    inner join {{ places }} as places using (launch_id)
    where given.area_id = places.parent_id
    group by all
    {%- endif %}
{%- endmacro %}
