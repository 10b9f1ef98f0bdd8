-- Every area's abridged life tables, at the launch and every fifth year.
with

rates as (
    select
        years.launch_id,
        years.scenario,
        years.region_id,
        levels.area_id,
        years.year,
        region_rates.sex,
        region_rates.age_start,
        region_rates.age_end,
        region_rates.mx * coalesce(targets.factor, levels.factor) as mx
    from {{ ref('cc_years') }} as years
    inner join {{ ref('cc_mortality_levels') }} as levels using (launch_id, region_id)
    left join
        {{ ref('cc_mortality_targets') }} as targets
        using (launch_id, scenario, area_id, year)
    inner join {{ ref('cc_projected_death_rates') }} as region_rates
        on
            years.launch_id = region_rates.launch_id
            and years.region_id = region_rates.region_id
            and years.year = region_rates.year
),

life_tables as (
    {{ life_table('rates', ['launch_id', 'scenario', 'region_id', 'area_id', 'year']) }}
)

select * exclude (ax, dx, tx) from life_tables
