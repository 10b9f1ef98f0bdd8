{#
    The migration that leads the `cohorts` toward `wanted_groups`, the ensemble's age groups `wait`
    years on. Adds `moved`.

    The two differ in more than migration: the ensemble foresees no gain in survival after its first
    decade, and takes its children from a ratio, not from births. `excess` is each cohort's size over what it would be
    without those differences, and that part of it is not compared.
#}
{% macro follow_ages(cohorts) -%}
    {%- set later = '(i - 1 + wait)' -%}
    {%- set group = 'least(' ~ later ~ ' // 5, 17) + 1' -%}
    {%- set neighbor = 'least(greatest(' ~ later ~ ' // 5 + sign(' ~ later ~ ' % 5 - 2), 0), 17) + 1' -%}
    with

    -- The young come and go at the same ages as they did before the launch.
    aging as (
        select
            * replace ({{ each_age('if(i = 1, 1, excess[i - 1]) * coalesce(exp(ensemble_death_rates[i] - death_rates[i]), 1)') }} as excess),
            {{ each_age('aged[i] * if(i between 19 and 27, youth_pattern[i] / youth_pattern[i - 1], 1)') }} as turned,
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
                list_transform(wanted_groups, lambda wanted, g: wanted * least(greatest(5 * g - wait, 0) / 5, 1)) as wanted_groups
            ),
            {{ age_group_sums('survivors', 'wait') }} as expected_groups
        from carried
    ),

    -- The region's gap in children under 10 is one of births, and no one moves to close it.
    children as (
        select
            *,
            [
                {%- for g in (1, 2) %}
                (sum(expected_groups[{{ g }}]) over region + 1) / (sum(wanted_groups[{{ g }}]) over region + 1){{ ',' if g == 1 }}
                {%- endfor %}
            ] as child_excess
        from grouped
        window region as (partition by launch_id, region_id, sex)
    ),

    compared as (
        select
            *,
            list_transform(wanted_groups, lambda wanted, g: wanted * coalesce(child_excess[g], 1) - expected_groups[g]) as shortfalls
        from children
    ),

    relative as (
        select
            *,
            list_transform(shortfalls, lambda shortfall, g: shortfall / (expected_groups[g] + greatest(shortfall, 0) + 1)) as gaps
        from compared
    ),

    -- One gap for each group would leave steps in the single ages, so it runs in a line between the
    -- groups' middles. A cohort closes about three quarters of it in five years, in steps that are
    -- even but for its changing mobility.
    smoothed as (
        select
            *,
            {{ each_age('gaps[' ~ group ~ '] + ' ~ var('sm', 1) ~ ' * abs(' ~ later ~ ' % 5 - 2) / 5 * (gaps[' ~ neighbor ~ '] - gaps[' ~ group ~ '])') }}
                as age_gaps,
            {{ each_age('if(i > 90, 1, mobility[i] * (wait + 1) / (mobility_so_far[i + wait] - mobility_so_far[i] + mobility[i]))'
                ~ ' / (wait + ' ~ var('lag', 2.5) ~ ')') }} as paces
        from relative
    )

    -- A factor cannot refill a group that is nearly empty, so a shortfall adds people.
    select
        * replace ({{ each_age('excess[i] * if(wait = 0 and i between 6 and 10, child_excess[2], 1)') }} as excess),
        0::double as adjustment,
        {{ each_age('turned[i] + (turned[i] + if(' ~ later ~ ' < 85, greatest(shortfalls[' ~ group ~ '], 0) / 5, 0)) * age_gaps[i] * paces[i]') }}
            as moved
    from smoothed
{%- endmacro %}
