-- The years that get ages, and where each lies among the ten-year steps of each run. Over five
-- years from an estimate of ages, the run from the census comes to count as much as the run from
-- that.
with

years as (
    select
        *,
        unnest(generate_series(first_year, horizon_year)) as year,
        year - first_year + {{ decimal_year('base_date') }} as time
    from {{ launches_of('ensemble') }}
    where missing_ages is null and is_published
),

runs as (
    select
        years.*,
        starts.run_date,
        greatest(time - {{ decimal_year('starts.run_date') }}, 0) / 10 as decades,
        if(
            counted_ages_date < ages_date,
            least((time - {{ decimal_year('ages_date') }}) / 10, 0.5),
            0
        )
            as census_weight
    from years
    cross join
        unnest(list_distinct([years.ages_date, years.counted_ages_date])) as starts (run_date)
    where (years.year - years.census_year) % years.age_step = 0
)

select
    launch_id,
    region_id,
    run_date,
    year::integer as year,
    if(run_date = ages_date, 1 - greatest(census_weight, 0), greatest(census_weight, 0)) as weight,
    floor(decades)::integer as earlier_step,
    ceil(decades)::integer as later_step,
    decades - earlier_step as fraction
from runs
