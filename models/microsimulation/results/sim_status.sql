-- Whether each region was simulated, and what it had to do without.
with

newer_estimates as (
    select
        region_id,
        're-benchmarked to the estimates of ' || max(year) as note
    from {{ ref('sim_steps') }}
    where newer_estimate is not null
    group by region_id
)

select
    launches.region_id,
    if(launches.can_run, 'ran', 'skipped') as status,
    launches.reason,
    if(launches.can_run, launches.launch_year, null) as launch_year,
    nullif(concat_ws('; ', rates.fallbacks, migration.fallbacks, newer_estimates.note), '')
        as fallbacks
from {{ ref('vr_launches') }} as launches
left join {{ ref('vr_fallbacks') }} as rates using (region_id)
left join {{ ref('vr_migration_fallbacks') }} as migration using (region_id)
left join newer_estimates using (region_id)
