-- The years that get ages, and where each lies among the ten-year steps from the latest ages.
with

years as (
    select
        *,
        unnest(generate_series(first_year, horizon_year + 5)) as year
    from {{ launches_of('ensemble') }}
    where missing_ages is null
)

select
    launch_id,
    region_id,
    year::integer as year,
    greatest(
        year - first_year + {{ decimal_year('base_date') }} - {{ decimal_year('ages_date') }}, 0
    ) / 10 as decades,
    floor(decades)::integer as earlier_step,
    ceil(decades)::integer as later_step,
    decades - earlier_step as fraction
from years
where (year - census_year) % age_step = 0
