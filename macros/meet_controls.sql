{#
    The `paths` of the localities (launch_id, scenario, region_id, area_id, year, base_year,
    population) in regions that have `controls`, bent through them. A locality meets its own. The
    others share what is left of the region's; one that `is_steered` takes no share, unless the rest
    would lose half.
#}
{% macro meet_controls(paths, controls) -%}
    {%- set region = 'launch_id, scenario, region_id' -%}
    with

    own as (
        select paths.*, controls.population as target, controls.population is not null as is_fixed
        from {{ paths }} as paths
        semi join {{ controls }} as in_region using ({{ region }})
        left join {{ controls }} as controls using ({{ region }}, area_id, year)
    ),

    region_controls as (
        select {{ region }}, year, population as control from {{ controls }} where area_id = region_id
    ),

    judged as (
        select
            *,
            sum(if(is_fixed or is_steered, 0, population)) over region as unsteered,
            is_fixed or (
                is_steered and unsteered > 1 and control - sum(population) over region >= -unsteered / 2
            ) as is_held
        from ({{ bend_to_targets('own') }})
        left join region_controls using ({{ region }}, year)
        window region as (partition by {{ region }}, year)
    ),

    shared as (
        select
            *,
            case
                when is_held and (is_fixed or control is not null) then population
                when control is not null then {{ rake(
                    'population',
                    'greatest(control - sum(if(is_held, population, 0)) over (partition by ' ~ region ~ ', year), 0)',
                    region ~ ', year, is_held is true'
                ) }}
            end as target
        from judged
    )

    select * from ({{ bend_to_targets('shared') }})
{%- endmacro %}

{#
    Bends each locality's path of `population` through the years that have a `target`. The ratio of
    target to path runs in a line from 1 at the base through each target, and stays after the last.
    What is beyond three times the path is added as a number, since a path may be near zero there.
#}
{% macro bend_to_targets(paths) -%}
    with

    ratios as (
        select
            *,
            least(coalesce(target / nullif(population, 0), 1), 3) as ratio,
            if(
                target is not null or year = base_year,
                {'year': year, 'ratio': ratio, 'added': coalesce(target - ratio * population, 0)},
                null
            ) as knot
        from {{ paths }}
    ),

    knots as (
        select
            *,
            last_value(knot ignore nulls) over (in_order rows unbounded preceding) as earlier,
            coalesce(
                first_value(knot ignore nulls) over (in_order rows between current row and unbounded following),
                earlier
            ) as later,
            coalesce((year - earlier['year']) / nullif(later['year'] - earlier['year'], 0), 0) as progress
        from ratios
        window in_order as (partition by launch_id, scenario, area_id order by year)
    )

    select
        * exclude (population, target, ratio, knot, earlier, later, progress),
        coalesce(
            target,
            population * (earlier.ratio + (later.ratio - earlier.ratio) * progress)
            + earlier.added + (later.added - earlier.added) * progress
        ) as population
    from knots
{%- endmacro %}
