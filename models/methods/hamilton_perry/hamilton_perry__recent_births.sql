-- Each locality's births in the latest five years that its launch sees, and in the five before.
with

seen as (
    select
        launches.launch_id,
        launches.census_year,
        years.*,
        max(years.year) over (partition by launches.launch_id, years.area_id, years.source)
        - years.year as years_back
    from {{ ref('base__yearly_events') }} as years
    inner join {{ launches_of('hamilton_perry') }} as launches
        on years.region_id = launches.region_id and years.observed_on <= launches.cutoff
    where years.measure = 'births' and years.level = 'locality'
    -- A year's own count holds over its part of a pooled one.
    qualify row_number() over (
        partition by launches.launch_id, years.area_id, years.source, years.year
        order by years.years asc, years.observed_on desc
    ) = 1
)

select
    launch_id,
    area_id,
    source,
    sum(events) filter (where years_back < 5) as latest_births,
    sum(events) filter (where years_back >= 5) as earlier_births
from seen
where years_back < 10
group by launch_id, area_id, source, census_year
-- Births that end long before the census say nothing of the children after it.
having count(*) = 10 and max(year) >= census_year - 5
qualify row_number() over (partition by launch_id, area_id order by source desc) = 1
