{#
    The yearly totals that meet the `controls`, for the localities whose `paths` (scenario, area_id,
    year, total) do not. A path is carried on in a line toward a control past the horizon.
#}
{% macro totals_under_controls(paths, controls) -%}
    with

    own_rows as (
        select distinct scenario, area_id, true as is_steered from {{ ref('forecast__steering') }} where has_own_rows
    ),

    localities as (
        select distinct launch_id, region_id, area_id, year as base_year
        from {{ ref('forecast__start') }} where launch_id = 'current'
    ),

    ends as (
        select
            scenario, area_id, max(year) as last_year, arg_max(total, year, 2) as last_totals
        from {{ paths }}
        group by all
    ),

    extended as (
        select scenario, area_id, year, total as population from {{ paths }}
        union all
        select
            scenario, ends.area_id, later.year,
            greatest(last_totals[1] + coalesce(last_totals[1] - last_totals[2], 0) * (later.year - last_year), 0)
        from ends
        inner join localities using (area_id)
        inner join (select distinct scenario, region_id, year from {{ controls }}) as later using (scenario, region_id)
        where later.year > last_year
    ),

    unbent as (
        select * replace (coalesce(is_steered, false) as is_steered)
        from extended
        inner join localities using (area_id)
        left join own_rows using (scenario, area_id)
    )

    select scenario, area_id, year, bent.population as total
    from ({{ meet_controls('unbent', controls) }}) as bent
    inner join {{ paths }} as paths using (scenario, area_id, year)
    qualify max(abs(bent.population - paths.total)) over (partition by scenario, area_id) > 1e-6
{%- endmacro %}
