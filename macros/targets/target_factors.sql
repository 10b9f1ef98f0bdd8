{#
    The factor on all ages that meets each override of `tfr` and `life_expectancy`. A locality's own
    rows are met first. A region's then move its other localities by one factor, so that the region
    meets them and the localities keep their differences.

    `rates` has method, launch_id, scenario, region_id, area_id, year, measure, sex, age_start,
    age_end, rate, and the `share` with which that counts in its region's rate.
#}
{% macro target_factors(rates) -%}
    {%- set key = 'method, launch_id, scenario, measure, year' -%}
    with

    paths as (
        select * from {{ ref('assumptions__paths') }}
    ),

    own_cases as (
        select *, 0 as fixed, rate as free
        from {{ rates }}
        inner join paths using ({{ key }}, region_id, area_id)
        where not is_shared
    ),

    own as (
        {{ solve_targets('own_cases') }}
    ),

    -- Only the rows of the region's own scenario count as fixed, so that a scenario's row for one
    -- locality moves no other.
    region_cases as (
        select
            {{ key }}, region_id as area_id, sex, age_start, age_end, own_weight, given,
            coalesce(sum(share * rate * own.factor), 0) as fixed,
            sum(if(own.factor is null, share * rate, 0)) as free
        from {{ rates }}
        inner join (select * exclude (area_id) from paths where area_id = region_id) using ({{ key }}, region_id)
        left join (select * rename (scenario as given_scenario) from own) as own
            using (method, launch_id, given_scenario, measure, year, area_id)
        group by all
    ),

    solved as (
        select *, false as is_shared from own
        union all
        select *, true from ({{ solve_targets('region_cases') }})
    )

    select {{ key }}, region_id, paths.area_id, is_shared, target, reached, factor
    from paths
    inner join solved using ({{ key }}, is_shared)
    where solved.area_id = if(is_shared, region_id, paths.area_id)
{%- endmacro %}

{# One measure's `rates` under their `factors`, with each region's as the weighted sum. #}
{% macro targeted_rates(rates, factors, measure) -%}
    with

    scaled as not materialized (
        select rates.* replace (rate * coalesce(factor, 1) as rate)
        from {{ rates }} as rates
        left join {{ factors }} using (method, launch_id, scenario, area_id, year, measure)
        where measure = '{{ measure }}'
    )

    select * exclude (share) from scaled where area_id != region_id
    union all by name
    select method, launch_id, scenario, region_id, region_id as area_id, year, sex, age_start, age_end,
        sum(share * rate) as rate
    from scaled
    group by all
{%- endmacro %}

{# The warning for each target that `factors` misses. #}
{% macro unmet_targets(factors) -%}
    {{ finding('warning', "Scenario {scenario}: the {measure} target of {arg_max(target, year):.2f}
        for {max(year)} is out of reach. The rates stop at {arg_max(reached, year):.2f}.", method='method') }}
    from {{ factors }}
    where abs(reached - target) > 0.01 and (area_id = region_id or not is_shared)
    group by method, scenario, area_id, measure
{%- endmacro %}
