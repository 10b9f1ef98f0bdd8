{# Adds to `rows` of localities and years their own `control` and their `region_control`. #}
{% macro with_controls(rows) -%}
    {%- set controls = "(from " ~ ref('launch_controls') ~ " where method = 'hamilton_perry' and is_used)" -%}
    select given.*, own.population as control, region.population as region_control
    from {{ rows }} as given
    left join {{ controls }} as own using (launch_id, area_id, year)
    left join {{ controls }} as region
        on (given.launch_id, given.region_id, given.year) = (region.launch_id, region.area_id, region.year)
{%- endmacro %}

{#
    Settles one year's totals: each region's, and its localities' raked to it.

    rows: one per launch_id, year and locality, with `trend` and `control` for the locality, and
    `region_trend` and `region_control`. Adds region_population, population and is_region_raised.
#}
{% macro control_localities(rows) -%}
    {%- set region = 'launch_id, region_id, year' -%}
    select
        *,
        coalesce(
            control,
            {{ rake('trend', 'greatest(region_population - controlled, 0)', region ~ ', control is null') }}
        ) as population
    from (
        select
            *,
            coalesce(sum(control) over region, 0) as controlled,
            count(control) over region = count(*) over region as is_all_controlled,
            -- Controls that use up the region's whole trend would leave the others empty.
            region_control is null and not is_all_controlled and controlled > 0
                and controlled >= region_trend as is_region_raised,
            case
                when region_control is not null then region_control
                when is_all_controlled or is_region_raised then sum(coalesce(control, trend)) over region
                else region_trend
            end as region_population
        from {{ rows }}
        window region as (partition by {{ region }})
    )
{%- endmacro %}
