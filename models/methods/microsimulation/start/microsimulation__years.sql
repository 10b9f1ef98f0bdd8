-- What is known of each step of the simulation, in whole persons. The first runs from census day.
with

steps as (
    select
        years.*,
        least(years.year + 0.5 - {{ decimal_year('launches.census_date') }}, 1)::double as share
    from {{ ref('base__years') }} as years
    inner join {{ launches_of('microsimulation') }} as launches using (launch_id, region_id)
    where years.year between launches.first_year and launches.horizon_year
)

select
    region_id,
    area_id,
    year,
    greatest(share, 0) as fraction,
    round(births * fraction)::bigint as births,
    round(deaths * fraction)::bigint as deaths,
    round(net_migration * fraction)::bigint as net_migration,
    {{ round_running('if(is_estimate, population, null)', 'region_id, year', 'area_id') }}
        as estimate,
    group_quarters,
    students
from steps
order by area_id, year
