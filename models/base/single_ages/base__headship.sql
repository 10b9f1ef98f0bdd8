-- Householders per person in households, by age, at each locality's last count of households.
-- Within the count's own age groups, or without any, they follow a standard schedule.
with

counts as (
    select given.* from {{ ref('input_households') }} as given
    semi join {{ launches_of('forecast') }} using (region_id)
    where given.level != 'place'
    qualify given.date = max(given.date) over (partition by given.area_id)
),

regions as (
    select
        region_id,
        max(date) as date,
        sum(households) filter (where level = 'region') as region_households
    from counts
    group by region_id
),

dates as (
    select distinct
        localities.region_id,
        localities.area_id,
        coalesce(counts.date, regions.date) as counted_on,
        {{ decimal_year('counted_on') }} as time,
        regions.region_households
    from {{ ref('launch_census_counts') }} as localities
    inner join regions using (region_id)
    left join counts using (area_id)
    where localities.launch_id = 'current'
),

totals as (
    select
        area_id,
        {{ decimal_year('date') }} as time,
        population as value
    from {{ ref('input_totals') }}
),

sized as (
    {{ interpolate_series('dates', 'totals', ['area_id'], 'total') }}
),

nearest as (
    select
        area_id,
        least(cells.age // 5 * 5, 85) as age_start,
        sum(cells.persons - cells.group_quarters)
        / sum(sum(cells.persons)) over (partition by area_id, cells.date) as share
    from {{ ref('base__residences') }} as cells
    inner join dates using (area_id)
    where cells.launch_id = 'current'
    group by area_id, cells.date, dates.counted_on, age_start
    qualify rank() over (
        partition by area_id order by abs(cells.date - dates.counted_on), cells.date
    ) = 1
),

residents as (
    select
        sized.*,
        standard.age_start,
        coalesce(sized.total * nearest.share, 0) + 0.000001 as people,
        people * standard.headship as expected
    from sized
    cross join {{ ref('standard_headship') }} as standard
    left join nearest using (area_id, age_start)
),

shared_out as (
    select
        area_id,
        residents.age_start,
        {{ rake(
            'residents.expected * (least(residents.age_start + 4, coalesce(counts.age_end, 89), 89)
                - greatest(residents.age_start, least(coalesce(counts.age_start, 0), 85)) + 1)',
            'counts.households', 'area_id, counts.age_start'
        ) }} as householders
    from residents
    inner join counts using (area_id)
    where
        residents.total >= 1
        and residents.age_start + 4 >= least(coalesce(counts.age_start, 0), 85)
        and residents.age_start <= coalesce(counts.age_end, 85)
),

own as (
    select
        residents.*,
        sum(shared_out.householders) as counted
    from residents
    left join shared_out using (area_id, age_start)
    group by all
),

flagged as (
    select
        *,
        count(counted) over (partition by area_id) = 0 as is_borrowed
    from own
),

-- Localities without a count share what is left of their region's, or else follow the others.
householders as (
    select
        *,
        if(is_borrowed, expected * least(greatest(coalesce(
            (region_households - coalesce(sum(counted) over region, 0))
            / sum(expected) filter (where is_borrowed) over region,
            sum(counted) over region / sum(expected) filter (where not is_borrowed) over region,
            1
        ), 0.7), 1.3), coalesce(counted, 0)) as households
    from flagged
    window region as (partition by region_id)
),

housing as (
    select
        region_id,
        area_id,
        sum(households) as households,
        sum(housing_units) as housing_units
    from {{ ref('input_households') }}
    where level != 'place' and households > 0 and housing_units > 0
    group by region_id, area_id, date
    qualify date = max(date) over (partition by area_id)
),

occupancies as (
    select
        levels.area_id,
        least(sum(housing.households) / sum(housing.housing_units), 1) as occupancy
    from housing
    cross join unnest(list_distinct([housing.area_id, housing.region_id])) as levels (area_id)
    group by levels.area_id
)

select
    householders.region_id,
    householders.area_id,
    householders.counted_on,
    householders.is_borrowed,
    list(householders.households / householders.people order by householders.age_start) as headship,
    sum(householders.households) / sum(householders.people) as per_person,
    coalesce(local_rates.occupancy, region_rates.occupancy) as occupancy
from householders
left join occupancies as local_rates on householders.area_id = local_rates.area_id
left join occupancies as region_rates on householders.region_id = region_rates.area_id
group by all
