-- Each locality's births in the latest five years that its launch sees, and in the five before.
with

spans as (
    select
        region_id,
        area_id,
        first_year,
        last_year,
        observed_on,
        sum(births_min + births_max) / 2 as births
    from {{ ref('input_births') }}
    where level = 'locality'
    group by all
),

years as (
    select
        'births' as source,
        region_id,
        area_id,
        unnest(generate_series(first_year, last_year)) as year,
        last_year - first_year as span,
        observed_on,
        births / (last_year - first_year + 1) as births
    from spans
    union all
    select
        'components' as source,
        region_id,
        area_id,
        year,
        0 as span,
        observed_on,
        births
    from {{ ref('input_components') }}
    where level = 'locality' and births is not null
),

seen as (
    select
        launches.launch_id,
        launches.census_year,
        years.*,
        max(years.year) over (partition by launches.launch_id, years.area_id, years.source)
        - years.year as years_back
    from years
    inner join {{ launches_of('hamilton_perry') }} as launches
        on years.region_id = launches.region_id and years.observed_on <= launches.cutoff
    -- A year's own count holds over its part of a pooled one.
    qualify row_number() over (
        partition by launches.launch_id, years.area_id, years.source, years.year
        order by years.span asc, years.observed_on desc
    ) = 1
)

select
    launch_id,
    area_id,
    source,
    sum(births) filter (where years_back < 5) as latest_births,
    sum(births) filter (where years_back >= 5) as earlier_births
from seen
where years_back < 10
group by launch_id, area_id, source, census_year
-- Births that end long before the census say nothing of the children after it.
having count(*) = 10 and max(year) >= census_year - 5
qualify row_number() over (partition by launch_id, area_id order by source) = 1
