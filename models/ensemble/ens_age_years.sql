-- The years that get ages, and where each lies among the ten-year steps from the latest ages.
with

years as (
    select
        *,
        unnest(years) as year
    from {{ ref('ens_launches') }}
    where ages_date is not null
)

select
    launch_id,
    region_id,
    year::integer as year,
    greatest(
        year - base_year + {{ decimal_year('base_date') }} - {{ decimal_year('ages_date') }}, 0
    ) / 10 as decades,
    floor(decades)::integer as earlier_step,
    ceil(decades)::integer as later_step,
    decades - earlier_step as fraction
from years
where (year - census_year) % 5 = 0
