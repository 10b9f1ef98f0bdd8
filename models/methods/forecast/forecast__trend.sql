-- The first pass, without overrides. Migration steers each cohort toward the ensemble's next ages,
-- and then makes up the ensemble's total.
with

ensemble_ages as (
    select
        launch_id,
        area_id,
        sex,
        year as target_year,
        groups as ensemble
    from {{ ref('ensemble__locality_ages') }}
),

steps as (
    select
        launch_id,
        'baseline' as scenario,
        area_id,
        totals.year,
        start.sex,
        totals.population as total,
        null::double as kept,
        start.all_set_aside as set_aside,
        {{ age_group_sums('start.set_aside') }} as set_aside_groups,
        region_id,
        if(totals.year > start.year + 10, start.ensemble_death_rates, null) as ensemble_death_rates,
        start.youth_pattern,
        -- Ages under three years from the launch are too near to steer by.
        launches.census_year
        + 5 * ceil((greatest(totals.year, start.year + 3) - launches.census_year) / 5)::integer
            as target_year
    from {{ ref('forecast__start') }} as start
    inner join {{ launches_of('forecast') }} as launches using (launch_id, region_id)
    inner join
        {{ ref('ensemble__locality_totals') }} as totals
        using (launch_id, region_id, area_id)
    where totals.year between start.year + 1 and launches.horizon_year
),

years as (
    select
        * exclude (ensemble, set_aside_groups),  -- noqa: RF02
        target_year - steps.year as wait,
        {{ each_group('greatest(ensemble[g] - set_aside_groups[g], 0)') }} as wanted_groups
    from steps
    inner join ensemble_ages using (launch_id, area_id, sex, target_year)
)

select * from ({{ forecast_pass('years', follow_ages('advanced')) }})
