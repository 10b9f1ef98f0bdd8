{#
    The migration that leads the `cohorts` toward `wanted_groups`, the ensemble's age groups `wait`
    years on. Adds `moved`.

    The two differ in more than migration: the ensemble foresees no gain in survival after its first
    decade, and takes its children from a ratio, not from births. `excess` is each cohort's size
    over what it would be without those differences, and that part of it is not compared.
#}
{% macro follow_ages(cohorts) -%}
    with

    -- The young come and go at the same ages as they did before the launch.
    aging as (
        select
            * replace ({{ each_age('if(i = 1, 1, excess[i - 1])
                * coalesce(exp(ensemble_death_rates[i] - death_rates[i]), 1)') }} as excess),
            aged[1:18] || list_transform(
                range(19, 28), lambda i: aged[i] * youth_pattern[i] / youth_pattern[i - 1]
            ) || aged[28:] as turned,
            coalesce(ensemble_death_rates, death_rates) as later_rates
        from {{ cohorts }}
    ),

    carried as (
        select
            *,
            {{ each_age('turned[i] / excess[i] * youth_pattern[least(i + wait, 101)] / youth_pattern[i]'
                ~ ' * exp(-wait * later_rates[least(i + (wait + 1) // 2, 101)])') }} as survivors
        from aging
    ),

    -- Of a group that is partly unborn, only the part that is born can be compared.
    grouped as (
        select
            * replace (
                {{ each_group('wanted_groups[g] * least(greatest(5 * g - wait, 0) / 5, 1)') }} as wanted_groups
            ),
            {{ age_group_sums('survivors', 'wait') }} as expected_groups,
            list_dot_product(survivors, excess) - list_sum(survivors) as all_excess
        from carried
    ),

    -- The region's gap in children under 10 is one of births, and no one moves to close it.
    children as (
        select
            *,
            [
                {%- for g in (1, 2) %}
                (sum(expected_groups[{{ g }}]) over region + 1)
                / (sum(wanted_groups[{{ g }}]) over region + 1){{ ',' if g == 1 }}
                {%- endfor %}
            ] as child_excess
        from grouped
        window region as ({{ peers('launch_id, region_id, sex') }})
    ),

    -- The total is the ensemble's all the same, so all ages make room for the excess.
    compared as (
        select
            *,
            1 - (all_excess + wanted_groups[1] * (child_excess[1] - 1) + wanted_groups[2] * (child_excess[2] - 1))
            / (list_sum(wanted_groups) + 1) as room,
            {{ each_group('wanted_groups[g] * coalesce(child_excess[g], greatest(room, 0.5)) - expected_groups[g]') }}
                as shortfalls
        from children
    ),

    relative as (
        select
            *,
            {{ each_group('shortfalls[g] / (expected_groups[g] + greatest(shortfalls[g], 0) + 1)') }} as gaps
        from compared
    ),

    smoothed as (
        select
            *,
            {{ each_age('gaps[own_group[i]] * (1 - next_weight[i])
                + gaps[next_group[i]] * next_weight[i]') }} as age_gaps,
            -- A factor cannot refill a group that is nearly empty, so a shortfall adds people.
            {{ each_group('if(g < 18, greatest(shortfalls[g], 0) / 5, 0)') }} as missing
        from relative
        inner join {{ ref('forecast__paces') }} using (wait)
    )

    select
        * replace (
            excess[1:5] || list_transform(excess[6:10], lambda x: x * if(wait = 0, child_excess[2], 1)) || excess[11:]
                as excess
        ),
        0::double as adjustment,
        {{ each_age('turned[i] + (turned[i] + missing[own_group[i]]) * age_gaps[i] * pace[i]') }} as moved
    from smoothed
{%- endmacro %}
