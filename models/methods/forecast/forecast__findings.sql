-- What the forecast had to do without.
{{ config(tags=['of_baseline']) }}

with

launches as (
    select * from {{ launches_of('forecast') }}
    where is_current
)

{{ finding('warning', "The trend leaves fewer people from {min(year)} on than are students or live
    in group quarters. Those give way, and nobody else is left.") }}
from {{ ref('forecast__cells') }}
where
    launch_id = 'current'
    and scenario = 'baseline'
    and set_aside_share < 1
    and list_sum(population) > 0
group by area_id
having max(unmet_leavers) <= 0.5
union all
{{ fallback('ages carried forward from {year(ages_date)}') }}
from launches
where year(ages_date) < first_year
union all
{{ fallback('launched from the estimates of {origin}') }}
from {{ ref('launch_totals') }} as totals
inner join launches using (launch_id, region_id)
where totals.date = launches.base_date and totals.origin not in ('input', 'sum')
