-- Whether the estimates behind each mid-decade launch were revised to meet the next census, and so
-- knew its count. Unrevised ones miss it by about 2%; revised ones run into it. Null if none is
-- near.
with

unrevised as (
    select * from {{ ref('input_unrevised_estimates') }}
    where sex is null
),

estimates as (
    select
        launches.launch_id,
        region_id,
        totals.area_id,
        censuses.next_census_date as date,
        list(coalesce(unrevised.population, totals.population) order by totals.date desc) as people,
        list({{ decimal_year('totals.date') }} order by totals.date desc) as times
    from {{ ref('launches') }} as launches
    inner join {{ ref('census_series') }} as censuses using (region_id, census_date)
    inner join {{ ref('input_totals') }} as totals using (region_id)
    left join unrevised on (totals.area_id, totals.date) = (unrevised.area_id, unrevised.date)
    where
        launches.is_mid_decade
        and totals.level = 'locality'
        and censuses.next_census_date - totals.date between 1 and 1100
    group by all
)

select
    estimates.launch_id,
    region_id,
    median(abs(
        (
            estimates.people[1]
            + (estimates.people[1] - estimates.people[2])
            / (estimates.times[1] - estimates.times[2])
            * ({{ decimal_year('date') }} - estimates.times[1])
        )
        / nullif(counts.population, 0) - 1
    )) < 0.007 as is_revised
from estimates
inner join {{ ref('input_totals') }} as counts using (region_id, area_id, date)
group by all
