{#
    A staging model's rows as the build sees them: moved to today's areas, limited to the chosen
    regions and to what was observed by `as_of`. Adds region_id, level, observed_on and `weight`,
    the part of the row that belongs to the area.

    observed_on: the expression that dates a row.
#}
{% macro on_todays_boundaries(rows, observed_on='date') -%}
    with recursive

    dated as (
        select *, ({{ observed_on }})::date as observed_on from {{ rows }}
        where ({{ observed_on }}) <= (select coalesce(as_of, date '9999-12-31') from {{ ref('settings') }})
    ),

    present as (
        select distinct area_id, observed_on from dated
    ),

    moves as (
        select dates.observed_on, changes.old_area_id, changes.new_area_id, changes.share
        from {{ ref('input_area_changes') }} as changes
        inner join (select distinct observed_on from present) as dates
            on dates.observed_on < coalesce(changes.date, date '9999-12-31')
        left join present
            on changes.new_area_id = present.area_id and dates.observed_on = present.observed_on
        -- A table that has the new area has made the split already.
        where changes.share = 1 or present.area_id is null
    ),

    steps as (
        select *, false as is_settled from moves
        union all
        select observed_on, old_area_id, old_area_id, 1 - sum(share), true from moves
        group by observed_on, old_area_id
        having sum(share) < 1 - 1e-9
    ),

    paths as (
        select area_id as old_area_id, observed_on, area_id, 1e0 as weight, false as is_settled, 0 as depth
        from present
        union all
        select
            paths.old_area_id, paths.observed_on, steps.new_area_id,
            paths.weight * steps.share, steps.is_settled, paths.depth + 1
        from paths
        inner join steps on paths.area_id = steps.old_area_id and paths.observed_on = steps.observed_on
        where not paths.is_settled and paths.depth < 50
    ),

    destinations as (
        select paths.* from paths
        anti join steps
            on paths.area_id = steps.old_area_id and paths.observed_on = steps.observed_on
                and not paths.is_settled
    )

    select areas.region_id, areas.area_id, areas.level, destinations.weight, dated.* exclude (area_id)
    from dated
    inner join destinations
        on dated.area_id = destinations.old_area_id and dated.observed_on = destinations.observed_on
    inner join {{ ref('input_areas') }} as areas on destinations.area_id = areas.area_id
{%- endmacro %}

{# A weighted sum that is missing where any of its parts is. #}
{% macro sum_if_complete(value) -%}
    case when count({{ value }}) = count(*) then sum({{ value }} * weight) end
{%- endmacro %}

{# Rows that name an area of today and are never moved, with that area's region and level. #}
{% macro for_todays_areas(rows) -%}
    select areas.region_id, areas.area_id, areas.level, given.* exclude (area_id)
    from {{ rows }} as given
    inner join {{ ref('input_areas') }} as areas on given.area_id = areas.area_id
{%- endmacro %}
