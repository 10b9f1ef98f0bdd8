{#
    The factor at which each case's rates, `fixed` + factor x `free` by sex and age, meet its path:
    `given` plus `own_weight` times their own value at the launch. Returns the case's keys with the
    target, the factor, and the value reached, which is the nearest possible.
#}
{% macro solve_targets(cases) -%}
    {%- set series = 'method, launch_id, scenario, measure, area_id' -%}
    {%- set key = series ~ ', year' -%}
    {%- set at_launch = 'over (partition by ' ~ series ~ ' order by year)' -%}
    with recursive

    fertility as (
        select
            {{ key }},
            sum(fixed * (age_end - age_start + 1)) as fixed_tfr,
            sum(free * (age_end - age_start + 1)) as free_tfr,
            given + own_weight * first_value(fixed_tfr + free_tfr) {{ at_launch }} as target,
            -- A woman gives birth at most once a year.
            if(free_tfr > 0, least(greatest(target - fixed_tfr, 0) / free_tfr, 1 / max(free)), 1) as factor
        from {{ cases }}
        where measure = 'tfr'
        group by {{ key }}, own_weight, given
    ),

    -- Life expectancy, the mean of the two sexes', falls by 8 to 20 years for each unit of the log
    -- factor, so steps that assume 14 close at least half of the gap. None moves it over
    -- twentyfold.
    steps as (
        select distinct
            {{ key }}, own_weight, given,
            0 as step, 1::double as factor, null::double as reached, null::double as target
        from {{ cases }}
        where measure = 'life_expectancy'
        union all
        (
            with

            trials as (
                select * replace (
                    least(greatest(factor * exp(coalesce(reached - target, 0) / 14), 0.05), 20) as factor
                )
                from steps
                where step = 0 or (abs(reached - target) > 0.001 and step < 25)
            ),

            scaled as (
                select {{ key }}, sex, age_start, age_end, fixed + factor * free as mx
                from trials
                inner join {{ cases }} using ({{ key }})
            )

            select
                {{ key }}, own_weight, given, step + 1, factor,
                sum(person_years) / sum(if(age_start = 0, lx, 0)) as expectancy,
                coalesce(target, given + own_weight * first_value(expectancy) {{ at_launch }})
            from trials
            inner join ({{ life_table('scaled', key.split(', ')) }}) using ({{ key }})
            group by {{ key }}, own_weight, given, step, factor, target
        )
    )

    select {{ key }}, target, factor, fixed_tfr + factor * free_tfr as reached from fertility
    union all
    select {{ key }}, max(target), arg_max(factor, step), arg_max(reached, step) from steps
    group by all
{%- endmacro %}
