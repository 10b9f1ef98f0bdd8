{#
    The `paths` of the localities (launch_id, region_id, area_id, year, base_year, population) in
    regions that have `controls`, bent through them. A locality meets its own. The others share what
    is left of the region's; one that `is_steered` takes no share, unless the rest would lose half.
#}
{% macro meet_controls(paths, controls) -%}
    with

    own as (
        select paths.*, controls.population as target, controls.population is not null as is_fixed
        from {{ paths }} as paths
        semi join {{ controls }} as in_region using (launch_id, region_id)
        left join {{ controls }} as controls using (launch_id, region_id, area_id, year)
    ),

    judged as (
        select
            bent.*,
            controls.population as control,
            sum(if(is_fixed or is_steered, 0, bent.population)) over region as unsteered,
            is_fixed or (
                is_steered and unsteered > 1
                and control - sum(bent.population) over region >= -unsteered / 2
            ) as is_held
        from ({{ bend_to_targets('own') }}) as bent
        left join {{ controls }} as controls
            on (bent.launch_id, bent.region_id, bent.year) = (controls.launch_id, controls.area_id, controls.year)
        window region as (partition by bent.launch_id, bent.region_id, bent.year)
    ),

    shared as (
        select
            *,
            case
                when is_held and (is_fixed or control is not null) then population
                when control is not null
                    then greatest(control - sum(if(is_held, population, 0)) over region, 0)
                        * population / sum(if(is_held, 0, population)) over region
            end as target
        from judged
        window region as (partition by launch_id, region_id, year)
    )

    select * from ({{ bend_to_targets('shared') }})
{%- endmacro %}

{#
    Bends each locality's path of `population` through the years that have a `target`. The ratio of
    target to path runs in a line from 1 at the base through each target, and stays after the last.
#}
{% macro bend_to_targets(paths) -%}
    with

    ratios as (
        select
            *,
            -- A path at zero has no ratio, so it counts as a trace of a person.
            greatest(population, 1e-9) as path,
            coalesce(target / path, if(year = base_year, 1, null)) as ratio,
            if(ratio is null, null, {'year': year, 'ratio': ratio}) as knot
        from {{ paths }}
    ),

    knots as (
        select
            *,
            last_value(knot ignore nulls) over (in_order rows unbounded preceding) as earlier,
            first_value(knot ignore nulls)
                over (in_order rows between current row and unbounded following) as later
        from ratios
        window in_order as (partition by launch_id, area_id order by year)
    )

    select
        * exclude (population, target, path, ratio, knot, earlier, later),
        coalesce(target, path * (earlier.ratio + coalesce(
            (later.ratio - earlier.ratio) * (year - earlier.year)
            / nullif(later.year - earlier.year, 0),
            0
        ))) as population
    from knots
{%- endmacro %}
