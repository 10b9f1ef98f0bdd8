-- The tracts of 2020, with their counts.
select
    area_id,
    min(area_name) as name,
    coalesce(
        max(figure) filter (where measure = 'population'),
        sum(figure) filter (where measure = 'ages')
    ) as population
from {{ ref('published_rows') }}
where
    length(area_id) = 11 and date = date '2020-04-01'
    and left(area_id, 2) in (select states.state from {{ ref('tract_states') }} as states)
group by area_id
