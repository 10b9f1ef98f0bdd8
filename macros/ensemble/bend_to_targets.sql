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
