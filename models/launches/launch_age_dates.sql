-- Which of its dates have ages, as each launch sees them, and how complete those are.
with

given as (
    select
        area_id,
        date,
        bool_and(coalesce(age_end - age_start < 5, age_start >= 85, false)) as is_detailed
    from {{ ref('input_ages') }}
    group by all
),

localities as (
    select
        counts.*,
        given.* exclude (area_id),  -- noqa: RF02
        censuses.date is not null as is_census
    from {{ ref('launch_census_counts') }} as counts
    inner join {{ ref('launches') }} as launches using (launch_id, region_id)
    inner join given on counts.area_id = given.area_id and launches.cutoff >= given.date
    left join {{ ref('input_censuses') }} as censuses
        on counts.region_id = censuses.region_id and given.date = censuses.date
),

regions as (
    select
        launch_id,
        region_id,
        count(*) as all_localities,
        sum(census_population) as all_people
    from {{ ref('launch_census_counts') }}
    group by all
)

select
    later.launch_id,
    later.region_id,
    later.date,
    later.is_census,
    bool_and(later.is_detailed) as is_detailed,
    count(distinct later.area_id) / any_value(regions.all_localities) as share_of_localities,
    max(earlier.date) as decade_before,
    -- The people of the localities that have ages both then and a decade before.
    sum(later.census_population) filter (where earlier.date is not null)
    / nullif(any_value(regions.all_people), 0) as paired_share_of_people
from localities as later
inner join regions using (launch_id, region_id)
left join localities as earlier
    on
        later.launch_id = earlier.launch_id
        and later.area_id = earlier.area_id
        and later.is_census
        and earlier.is_census
        and abs(date_diff('month', earlier.date, later.date) - 120) <= 12
group by all
