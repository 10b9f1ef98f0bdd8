{#
    Shares out each group's `total` by `weight`, between each row's `lowest` and `highest`, which may
    be null. A row gets clip(factor * weight) as `part`, with one factor for its group.

    The sum is piecewise linear in the factor, with a knot wherever a row leaves its lowest or reaches
    its highest, so the factor lies on the line after the last knot that falls short. Where the bounds
    cannot meet the total, the total holds, and `overflow` says by how much they miss it.
#}
{% macro share_within_bounds(rows, group) -%}
    with

    given as materialized (
        select
            * replace (weight + 1e-12 as weight, coalesce(lowest, 0) as lowest),
            total / sum(weight + 1e-12) over (partition by {{ group }}) as free_factor
        from {{ rows }}
    ),

    bounded as (
        select * from given
        semi join (
            select {{ group }} from given where not free_factor * weight between lowest and coalesce(highest, 'inf')
        ) using ({{ group }})
    ),

    knots as (
        select {{ group }}, total, lowest / weight as knot, weight as slope, -lowest as step, lowest from bounded
        union all
        select {{ group }}, total, highest / weight, -weight, highest, 0 from bounded where highest is not null
    ),

    lines as (
        select
            {{ group }}, total, knot,
            round(sum(slope) over so_far, 13) as rise,
            sum(lowest) over (partition by {{ group }}) + sum(step) over so_far + rise * knot as reached
        from knots
        window so_far as (partition by {{ group }} order by knot)
    ),

    factors as (
        select
            {{ group }},
            coalesce(arg_max(knot + if(rise > 0, (total - reached) / rise, 0), knot) filter (where reached <= total), 0)
                as factor
        from lines
        group by all
    ),

    clipped as (
        select
            given.* exclude (free_factor),
            least(greatest(coalesce(factor, free_factor) * weight, lowest), highest) as part
        from given
        left join factors using ({{ group }})
    )

    select
        * replace ({{ rake('part', 'total', group) }} as part),
        total - sum(part) over (partition by {{ group }}) as overflow
    from clipped
{%- endmacro %}
